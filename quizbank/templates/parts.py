"""The parts of a template: what is asked, and how each is answered."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from quizbank.errors import NotationError, did_you_mean
from quizbank.model.template import (
    AnswerPart,
    Choice,
    ChoicePart,
    FigureSpec,
    PartSpec,
    Text,
    Variable,
    WrittenPart,
)
from quizbank.model.tolerance import Tolerance
from quizbank.model.variant import STYLES
from quizbank.notation.arithmetic import settle
from quizbank.notation.expressions import Expr
from quizbank.notation.numbers import format_marks
from quizbank.notation.quantities import parse_number, parse_quantity
from quizbank.notation.units import Unit, convert, convertible
from quizbank.templates.nodes import Node

_COMMON = ("marks", "hints")
_KINDS = {
    "answer": ("tolerance", "style", "unit", "safe"),
    "choices": ("select", "shuffle"),
    "rubric": ("model",),
}
OPTIONS_SHOWN = 4
_MOST_PARTS = 26


def text_of(node: Node) -> Text:
    return Text(node.prose(), node.raw.start_mark.line + 1 + (node.style in ("|", ">")))


@dataclass(frozen=True)
class PartReader:
    unknowns: Mapping[str, Variable]
    condition: Callable[[Node], Expr]
    figure: Callable[[Node], FigureSpec]

    def parts(self, node: Node) -> tuple[PartSpec, ...]:
        items = node.items()
        if not 1 <= len(items) <= _MOST_PARTS:
            node.fail(
                f"a template needs from 1 to {_MOST_PARTS} parts", 'Start each with "- ask:".'
            )
        return tuple(self._part(Node(item.source, item.raw, "a part", item.line)) for item in items)

    def _part(self, node: Node) -> PartSpec:
        every_key = [*_COMMON, *_KINDS, *(key for keys in _KINDS.values() for key in keys)]
        kinds = [key for key in node.fields(("ask",), every_key) if key in _KINDS]
        if len(kinds) != 1:
            node.fail("a part needs exactly one of answer, choices and rubric", "Give it one.")
        (kind,) = kinds
        node = Node(node.source, node.raw, f'a part with "{kind}"', node.line)
        fields = node.fields(("ask", kind), (*_COMMON, *_KINDS[kind]))
        marks = read_marks(fields["marks"]) if "marks" in fields else Fraction(1)
        spec: AnswerPart | ChoicePart | WrittenPart
        if kind == "rubric":
            spec = _written(fields)
            total = sum((share for _, share in spec.rubric), Fraction(0))
            if "marks" in fields and marks != total:
                cause = f"the rubric adds up to {format_marks(total)}, not {format_marks(marks)}"
                fields["marks"].fail(cause, 'Mend the rubric, or leave "marks" out.')
            marks = total
        else:
            spec = self._answer(fields) if kind == "answer" else self._choices(fields)
        hints = _hints(fields["hints"]) if "hints" in fields else ()
        return PartSpec(text_of(fields["ask"]), marks, hints, spec, node.line)

    def _answer(self, fields: Mapping[str, Node]) -> AnswerPart:
        name = fields["answer"].scalar()
        if name not in self.unknowns:
            mend = did_you_mean(name, self.unknowns, "Declare an unknown, with an equation for it.")
            fields["answer"].fail(f'the answer "{name}" is not one of the unknowns', mend)
        unit = self.unknowns[name].unit
        required = "unit" in fields and fields["unit"].choice("required", "optional") == "required"
        if required and not unit.terms:
            fields["unit"].fail(
                f'"{name}" is a pure number, so no unit can be required', "Remove this line."
            )
        return AnswerPart(
            answer=name,
            tolerance=_tolerance(fields, self.unknowns[name]),
            style=fields["style"].choice(*STYLES) if "style" in fields else None,
            unit_required=required,
        )

    def _choices(self, fields: Mapping[str, Node]) -> ChoicePart:
        node = fields["choices"]
        choices = tuple(self._choice(item) for item in node.items())
        many = "select" in fields and fields["select"].choice("one", "many") == "many"
        sure = sum(choice.correct is True for choice in choices)
        if len(choices) < 2:
            node.fail("a part needs at least two choices", "Add more.")
        if all(choice.correct is False for choice in choices):
            node.fail("no choice is correct", 'Mark one with "correct: true".')
        if not many and sure > 1 and len(choices) - sure < OPTIONS_SHOWN - 1:
            node.fail(
                f"{sure} choices are correct, but only one may be selected",
                'Write "select: many", or add wrong choices until there are three.',
            )
        texts = [choice.text.source for choice in choices if choice.text and not choice.figure]
        if len(set(texts)) < len(texts):
            node.fail("two choices have the same text", "Change or remove one.")
        return ChoicePart(choices, many, "shuffle" not in fields or fields["shuffle"].flag())

    def _choice(self, item: Node) -> Choice:
        if not item.is_mapping:
            return Choice(text_of(item), False, None, None, item.line)
        node = Node(item.source, item.raw, "a choice", item.line)
        fields = node.fields((), ("text", "correct", "feedback", "figure"))
        if "text" not in fields and "figure" not in fields:
            node.fail("a choice has neither text nor figure", 'Add "text:".')
        correct: bool | Expr = False
        if "correct" in fields:
            literal = fields["correct"].scalar().lower() in ("true", "false", "yes", "no")
            correct = fields["correct"].flag() if literal else self.condition(fields["correct"])
        return Choice(
            text=text_of(fields["text"]) if "text" in fields else None,
            correct=correct,
            feedback=text_of(fields["feedback"]) if "feedback" in fields else None,
            figure=self.figure(fields["figure"]) if "figure" in fields else None,
            line=item.line,
        )


def _hints(node: Node) -> tuple[Text, ...]:
    """Inside [ ], YAML cuts a sentence at each comma; a piece in lower case is joined on again."""
    hints: list[Text] = []
    for item in node.items():
        hint = text_of(item)
        in_brackets = node.is_list and getattr(node.raw, "flow_style", False) and not item.style
        if (
            in_brackets
            and hints
            and hints[-1].source[-1] not in ".?!"
            and hints[-1].source[0].isupper()
            and not hint.source[0].isupper()
        ):
            earlier = hints.pop()
            hint = Text(f"{earlier.source}, {hint.source}", earlier.line)
        hints.append(hint)
    return tuple(hints)


def read_marks(node: Node) -> Fraction:
    with node.reading():
        marks = parse_number(node.scalar())
    if not 0 < marks <= 1000 or marks.denominator > 100:
        node.fail(
            f"marks cannot be {node.scalar()}",
            "Write a number above 0 and up to 1000, such as 2 or 0.5.",
        )
    return marks


def _written(fields: Mapping[str, Node]) -> WrittenPart:
    lines = [item.fields(("text", "marks")) for item in fields["rubric"].items()]
    if not lines:
        fields["rubric"].fail("the rubric is empty", "Add lines, each with its text and marks.")
    rubric = tuple((text_of(line["text"]), read_marks(line["marks"])) for line in lines)
    return WrittenPart(rubric, text_of(fields["model"]) if "model" in fields else None)


def _tolerance(fields: Mapping[str, Node], unknown: Variable) -> Tolerance:
    if unknown.whole:
        for key in sorted(fields.keys() & {"tolerance", "safe"}):
            fields[key].fail("a whole number is marked exactly", f'Leave "{key}" out.')
        return Tolerance(Decimal(0), relative=False)
    tolerance = Tolerance()
    if node := fields.get("tolerance"):
        with node.reading():
            tolerance = read_tolerance(node.scalar(), unknown.unit)
    return replace(
        tolerance, safe=fields["safe"].choice("up", "down") if "safe" in fields else None
    )


def read_tolerance(text: str, unit: Unit) -> Tolerance:
    amount = parse_quantity(text.removeprefix("±"))
    relative = amount.unit.text == "%"
    if amount.value < 0 or (relative and amount.value >= 100):
        raise NotationError(
            f"the tolerance cannot be {amount.text}", "Write one such as 1% or 0.05 mm."
        )
    if relative or not amount.value:
        return Tolerance(amount.si if relative else amount.value, relative=relative)
    if not amount.unit.terms and unit.terms and unit.text != "%":
        mend = f"Write {amount.text}% for a share of the key, or {amount.text} {unit.text}."
        raise NotationError("the tolerance has no unit", mend)
    if not amount.unit.terms:
        return Tolerance(amount.value, relative=False)
    if not convertible(amount.unit, unit):
        cause = f"the tolerance is {amount.unit.describe()}, but the answer is {unit.describe()}"
        raise NotationError(cause, "Write it in the answer's unit, or as a percentage.")
    return Tolerance(
        settle(convert(amount.value, amount.unit, unit, difference=True)), relative=False
    )
