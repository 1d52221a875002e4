"""A template as its author wrote it, read and checked but not yet solved."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import TypeAlias

from quizbank.errors import TemplateError
from quizbank.model.tolerance import Tolerance
from quizbank.notation.expressions import Expr, names_in
from quizbank.notation.quantities import Quantity, stated_quantity
from quizbank.notation.units import Unit
from quizbank.plans.plan import Condition, Equation

PlainData: TypeAlias = "str | list[PlainData] | dict[str, PlainData]"
_REMEMBERED = 256


@dataclass(frozen=True)
class Source:
    """All that a template is read from: its text, and the figure files that it names."""

    id: str
    file: str  # what messages call it
    text: str
    attachments: Mapping[str, bytes] = field(default_factory=dict)


@dataclass(frozen=True)
class Text:
    """Markdown with placeholders, and the line on which it starts."""

    source: str
    line: int


@dataclass(frozen=True)
class Grid:
    start: Fraction
    step: Fraction
    count: int
    unit: Unit

    def at(self, index: int) -> Quantity:
        if len(self._known) > _REMEMBERED:
            self._known.clear()
        found = self._known.get(index) or stated_quantity(self.start + index * self.step, self.unit)
        self._known[index] = found
        return found

    @cached_property
    def _known(self) -> dict[int, Quantity]:
        """Draws share the values of a grid, and so the work of converting and printing them."""
        return {}


@dataclass(frozen=True)
class Given:
    """The values that a given may take: single ones and grids, all equally likely."""

    entries: tuple[Quantity | Grid, ...]
    line: int

    @property
    def unit(self) -> Unit:
        return self.entries[0].unit

    @property
    def count(self) -> int:
        return sum(entry.count if isinstance(entry, Grid) else 1 for entry in self.entries)

    def at(self, index: int) -> Quantity:
        for entry in self.entries:
            size = entry.count if isinstance(entry, Grid) else 1
            if index < size:
                return entry.at(index) if isinstance(entry, Grid) else entry
            index -= size
        raise IndexError(index)

    @property
    def least(self) -> Decimal:
        """The smallest value, in SI."""
        return min((e.at(0) if isinstance(e, Grid) else e).si for e in self.entries)


@dataclass(frozen=True)
class Row:
    """One row of a pick: its name, quantities that act as givens, and words for the text."""

    name: str
    quantities: Mapping[str, Quantity]
    words: Mapping[str, str]


@dataclass(frozen=True)
class Pick:
    rows: tuple[Row, ...]
    line: int


@dataclass(frozen=True)
class Variable:
    """An unknown, or a symbol that stays a letter."""

    unit: Unit
    signed: bool
    line: int
    whole: bool = False


@dataclass(frozen=True)
class FigureSpec:
    """A `figure:` mapping. Every scalar is text; `lines` has the line of each path into it."""

    data: Mapping[str, PlainData]
    lines: Mapping[tuple[str | int, ...], int]


@dataclass(frozen=True)
class Choice:
    text: Text | None
    correct: bool | Expr
    feedback: Text | None
    figure: FigureSpec | None
    line: int
    last: bool = False


@dataclass(frozen=True)
class AnswerPart:
    """A part answered by an unknown's value, or by its formula."""

    answer: str
    tolerance: Tolerance
    style: str | None
    unit_required: bool


@dataclass(frozen=True)
class ChoicePart:
    choices: tuple[Choice, ...]
    many: bool
    shuffle: bool
    offer: int  # how many are printed


@dataclass(frozen=True)
class Pair:
    """With no `left`, the `right` entry matches nothing."""

    left: Text | None
    right: Text
    feedback: Text | None


@dataclass(frozen=True)
class MatchPart:
    pairs: tuple[Pair, ...]
    offer: int  # how many pairs are printed
    headings: tuple[str, ...]


@dataclass(frozen=True)
class WrittenPart:
    rubric: tuple[tuple[Text, Fraction], ...]
    model: Text | None


@dataclass(frozen=True)
class PartSpec:
    ask: Text
    marks: Fraction
    hints: tuple[Text, ...]
    kind: AnswerPart | ChoicePart | MatchPart | WrittenPart
    line: int


@dataclass(frozen=True)
class MistakeSpec:
    """A wrong method: equations that replace those with the same labels."""

    name: str
    replacements: tuple[Equation, ...]
    feedback: Text
    line: int


@dataclass(frozen=True)
class Example:
    given: Mapping[str, str]
    expect: Mapping[str, Text]
    line: int


@dataclass(frozen=True)
class Template:
    source: Source
    title: str
    topic: str
    tags: tuple[str, ...]
    difficulty: int
    givens: Mapping[str, Given]
    picks: Mapping[str, Pick]
    unknowns: Mapping[str, Variable]
    symbols: Mapping[str, Variable]
    display: Mapping[str, str]
    equations: tuple[Equation, ...]
    conditions: tuple[Condition, ...]
    text: Text
    figure: FigureSpec | None
    approach: Text | None
    solution: Text | None
    solution_figure: FigureSpec | None
    parts: tuple[PartSpec, ...]
    mistakes: tuple[MistakeSpec, ...]
    examples: tuple[Example, ...]
    format: int = 1
    in_equations: Mapping[str, str] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return self.source.id

    @cached_property
    def given_units(self) -> Mapping[str, Unit]:
        """The unit of each given, those of the picks included."""
        units = {name: given.unit for name, given in self.givens.items()}
        for pick in self.picks.values():
            units |= {name: value.unit for name, value in pick.rows[0].quantities.items()}
        return units

    @cached_property
    def units(self) -> Mapping[str, Unit]:
        """The unit of every name that an equation may use."""
        variables = {**self.symbols, **self.unknowns}
        return {**self.given_units, **{name: v.unit for name, v in variables.items()}}

    @cached_property
    def asked(self) -> tuple[str, ...]:
        """The unknowns that parts ask for, in their order."""
        kinds = (part.kind for part in self.parts)
        return tuple(dict.fromkeys(kind.answer for kind in kinds if isinstance(kind, AnswerPart)))

    @cached_property
    def choice_conditions(self) -> tuple[tuple[Expr, int], ...]:
        """Each condition on which a choice is right, with its line."""
        kinds = (part.kind for part in self.parts if isinstance(part.kind, ChoicePart))
        choices = (choice for kind in kinds for choice in kind.choices)
        return tuple((c.correct, c.line) for c in choices if not isinstance(c.correct, bool))

    @cached_property
    def tested_picks(self) -> frozenset[str]:
        """The picks whose row a condition tests. Each then has its row's place as its value."""
        tests = [*(c.expr for c in self.conditions), *(test for test, _ in self.choice_conditions)]
        return names_in(*tests).intersection(self.picks)

    def units_of(self, name: str) -> list[Unit]:
        """Every unit that a name's values are written in."""
        if name in self.givens:
            return [entry.unit for entry in self.givens[name].entries]
        rows = (row for pick in self.picks.values() for row in pick.rows)
        return [r.quantities[name].unit for r in rows if name in r.quantities] or [self.units[name]]

    def line_of(self, name: str) -> int:
        """Where a name is declared."""
        columns = {n: pick for pick in self.picks.values() for n in pick.rows[0].quantities}
        declared: dict[str, Given | Pick | Variable]
        declared = {**self.givens, **columns, **self.symbols, **self.unknowns}
        return declared[name].line

    def fault(
        self, line: int, cause: str, mend: str = "", kind: type[TemplateError] = TemplateError
    ) -> TemplateError:
        """An error at a line of this template, which it quotes."""
        return fault_at(self.source, line, cause, mend, kind)


def fault_at(
    source: Source, line: int, cause: str, mend: str = "", kind: type[TemplateError] = TemplateError
) -> TemplateError:
    excerpt = "".join(source.text.split("\n")[line - 1 : line]).strip()
    return kind(source.file, line, cause, mend, excerpt[:157] + "..." * (len(excerpt) > 157))
