"""The values, symbols and words that one solved draw gives to its texts and figures."""

import re
from collections.abc import Collection, Mapping
from functools import cached_property, lru_cache
from html import escape

from quizbank import figures
from quizbank.errors import FigureError, InputError, NotationError, TemplateError
from quizbank.files import decode
from quizbank.model.template import FigureSpec, Text
from quizbank.model.variant import Figure
from quizbank.notation.expressions import Name
from quizbank.notation.names import name_latex
from quizbank.notation.printing import to_latex
from quizbank.notation.quantities import parse_quantity
from quizbank.notation.units import parse_unit
from quizbank.plans.plan import Plan
from quizbank.templates.placeholder_values import Letter, PlaceholderValue, Word
from quizbank.templates.text import TextRenderer, check_text
from quizbank.templates.validation import placeholder_names
from quizbank.variants.formulas import Formula, formula_among
from quizbank.variants.solving import Solved


class DrawContext:
    """`question` fills in what is read before answering, and `answer` all other text."""

    def __init__(self, solved: Solved, plan: Plan) -> None:
        self.solved = solved
        self.plan = plan
        self.template = template = solved.template
        self.quantities = {**solved.givens, **solved.unknowns}
        self.words = {name: row.name for name, row in solved.rows.items()}
        for row in solved.rows.values():
            self.words |= row.words
        values: dict[str, PlaceholderValue | Word | Letter] = {
            n: Word(w) for n, w in self.words.items()
        }
        for name in template.units:
            if name in self.quantities:
                values[name] = PlaceholderValue(self.quantities[name], frozenset([name]))
            elif formula := self.formulas.get(name):
                values[name] = Letter(to_latex(formula.particular, template.display))
            else:
                values[name] = Letter(name_latex(name, template.display))
        self.question = TextRenderer(template.source, values)
        self.answer = TextRenderer(template.source, values)
        self.text = self.question.markdown(template.text)
        self.asks = [self.question.markdown(part.ask) for part in template.parts]

    @cached_property
    def formulas(self) -> Mapping[str, Formula]:
        """The closed form of each unknown that is reached through a symbol and has one."""
        found = {
            name: formula_among(forms, name, self.template.symbols, self.solved.points)
            for name, forms in self.plan.formulas.items()
        }
        return {
            name: formula
            for name, formula in found.items()
            if formula and formula.general != Name(name)
        }

    def scene(self, *, solution: bool) -> figures.Scene:
        """In a question's figure, an unknown is a letter unless the text prints it."""
        template = self.template
        letters = template.units.keys() - self.quantities.keys()
        if not solution:
            letters |= template.unknowns.keys() - self.question.printed
        stand_ins = {
            name: parse_quantity(f"1 {template.units[name].text}")
            for name in letters - self.quantities.keys()
        }
        found = self.formulas if solution else {}
        return figures.Scene(
            self.quantities | stand_ins,
            frozenset(letters),
            template.display,
            self.words,
            solution,
            frozenset(self.question.printed),
            {name: formula.particular for name, formula in found.items() if name in letters},
        )

    def figure(self, spec: FigureSpec | None, *, solution: bool = False) -> Figure | None:
        if spec is None:
            return None
        try:
            if "file" in spec.data:
                return self._own(spec, solution)
            return figures.drawn(spec.data, self.scene(solution=solution))
        except FigureError as error:
            paths = (error.path[:length] for length in range(len(error.path), -1, -1))
            line = next(spec.lines[path] for path in paths if path in spec.lines)
            raise self.template.fault(line, error.cause, error.mend) from None

    def _own(self, spec: FigureSpec, solution: bool) -> Figure:
        name, line = str(spec.data["file"]), spec.lines["file",]
        renderer = self.answer if solution else self.question
        secret = () if solution else self.template.asked
        data = self.template.source.attachments[name]
        try:
            if svg := _with_placeholders(data):
                data = renderer.plain(self._checked(Text(svg, line), secret), escape).encode()
        except TemplateError as error:
            raise self.template.fault(line, f"in {name}, {error.cause}", error.mend) from None
        alt = renderer.plain(self._checked(Text(str(spec.data["alt"]), spec.lines["alt",]), secret))
        return _picture_figure(data, name, alt, _millimetres(spec))

    def _checked(self, text: Text, secret: Collection[str]) -> Text:
        check_text(self.template.source, text, placeholder_names(self.template), secret)
        return text


_picture_figure = lru_cache(maxsize=8)(figures.picture_figure)


@lru_cache(maxsize=8)
def _with_placeholders(data: bytes) -> str | None:
    """The text of an SVG file that has values to fill in."""
    try:
        text = decode(data)
    except InputError:
        return None
    if not text.lstrip().startswith("<") or ("{{" not in text and "{%" not in text):
        return None
    return re.sub(r"^\s*<\?xml[^>]*>", "", text)  # its encoding no longer holds


def _millimetres(spec: FigureSpec) -> float | None:
    if "width" not in spec.data:
        return None
    try:
        width = parse_quantity(str(spec.data["width"]))
        return float((width.to(parse_unit("mm")) if width.unit.terms else width).value)
    except NotationError as error:
        raise FigureError(error.cause, "Write a width such as 80 mm.", ("width",)) from None
