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
    MatchPart,
    Pair,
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
from quizbank.templates.yaml_nodes import Node

_COMMON = ("marks", "hints")
_KINDS = {
    "answer": ("tolerance", "style", "unit", "safe"),
    "choices": ("select", "shuffle", "offer"),
    "match": ("offer", "headings"),
    "rubric": ("model",),
}
OPTIONS_SHOWN = 4
_MOST_PARTS = _MOST_CHOICES = 26
_MATCHED = range(3, 9)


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
            node.fail(
                "a part needs exactly one of answer, choices, match and rubric", "Give it one."
            )
        (kind,) = kinds
        node = Node(node.source, node.raw, f'a part with "{kind}"', node.line)
        fields = node.fields(("ask", kind), (*_COMMON, *_KINDS[kind]))
        marks = read_marks(fields["marks"]) if "marks" in fields else Fraction(1)
        spec: AnswerPart | ChoicePart | MatchPart | WrittenPart
        if kind == "rubric":
            spec = _written(fields)
            total = sum((share for _, share in spec.rubric), Fraction(0))
            if "marks" in fields and marks != total:
                cause = f"the rubric adds up to {format_marks(total)}, not {format_marks(marks)}"
                fields["marks"].fail(cause, 'Fix the rubric, or leave "marks" out.')
            marks = total
        elif kind == "match":
            spec = _match(fields)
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
        offer = _offer(fields, len(choices), range(2, _MOST_CHOICES + 1))
        if not many and sure > 1 and len(choices) - sure < offer - 1:
            node.fail(
                f"{sure} choices are correct, but only one may be selected",
                'Write "select: many", or add wrong choices.',
            )
        texts = [choice.text.source for choice in choices if choice.text and not choice.figure]
        if len(set(texts)) < len(texts):
            node.fail("two choices have the same text", "Change or remove one.")
        return ChoicePart(choices, many, "shuffle" not in fields or fields["shuffle"].flag(), offer)

    def _choice(self, item: Node) -> Choice:
        if not item.is_mapping:
            return Choice(text_of(item), False, None, None, item.line)
        node = Node(item.source, item.raw, "a choice", item.line)
        fields = node.fields((), ("text", "correct", "feedback", "figure", "last"))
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
            last="last" in fields and fields["last"].flag(),
        )


def _offer(fields: Mapping[str, Node], written: int, allowed: range) -> int:
    """How many of the `written` entries are printed."""
    if "offer" not in fields:
        return min(OPTIONS_SHOWN, written)
    node = fields["offer"]
    text = str(written) if node.scalar().lower() == "all" else node.scalar()
    if text not in map(str, allowed):
        mend = f"Write all, or a number from {allowed[0]} to {allowed[-1]}."
        node.fail(f"a part cannot offer {text}", mend)
    if int(text) > written:
        node.fail(f"the part is to offer {text}, but has only {written}", "Add more, or write all.")
    return int(text)


def _match(fields: Mapping[str, Node]) -> MatchPart:
    node, pairs = fields["match"], []
    for item in node.items():
        entry = replace(item, name="a pair").fields(("right",), ("left", "feedback"))
        left, feedback = (text_of(entry[k]) if k in entry else None for k in ("left", "feedback"))
        pairs.append(Pair(left, text_of(entry["right"]), feedback))
    lefts = [pair.left.source for pair in pairs if pair.left]
    if len(lefts) < _MATCHED[0]:
        node.fail(f"a part needs at least {_MATCHED[0]} pairs to match", "Add more.")
    for texts in (lefts, [pair.right.source for pair in pairs]):
        for text in (text for at, text in enumerate(texts) if text in texts[:at]):
            node.fail(f'"{text}" stands in two pairs', "Each entry must have one match alone.")
    headings = ("Column I", "Column II")
    written = (
        tuple(each.prose() for each in fields["headings"].items())
        if "headings" in fields
        else headings
    )
    if len(written) != 2:
        fields["headings"].fail("the two lists need two headings", "Write [Test, Property].")
    return MatchPart(tuple(pairs), _offer(fields, len(lefts), _MATCHED), written)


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
