"""A variant: one problem with its numbers drawn. Every output, and the grader, reads this."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from fractions import Fraction
from typing import Any

from quizbank.model.tolerance import Tolerance
from quizbank.notation.expressions import Expr
from quizbank.notation.numbers import json_number, numeral, usual_exponent
from quizbank.notation.printing import to_latex, to_plain
from quizbank.notation.quantities import Quantity
from quizbank.notation.units import Unit
from quizbank.plans.plan import Plan

STYLES = ("mcq", "typed")


class PartType(StrEnum):
    NAT = "NAT"
    MCQ = "MCQ"
    MSQ = "MSQ"
    FORMULA = "FORMULA"
    WRITTEN = "WRITTEN"


class Marking(StrEnum):
    PLAIN = "plain"
    GATE = "gate"


@dataclass(frozen=True)
class Figure:
    """An SVG, PNG or JPEG picture. `width` is the width to print it at, in millimetres."""

    data: bytes
    media_type: str
    alt: str
    width: float


@dataclass(frozen=True)
class NumericKey:
    """A value in `unit` and its closed range. `low` and `high` hold the digits to print.

    `may_be_change` is for kelvin, where the equations do not tell a temperature from a change.
    """

    value: Decimal
    low: Decimal
    high: Decimal
    unit: Unit
    tolerance: Tolerance = field(default_factory=Tolerance)
    signed: bool = False
    unit_required: bool = False
    whole: bool = False
    may_be_change: bool = False

    @property
    def quantity(self) -> Quantity:
        return Quantity(self.value, self.unit)

    @property
    def range_text(self) -> str:
        """Such as "44.07 to 44.97", with no unit."""
        exponent = usual_exponent(max(self.low.copy_abs(), self.high.copy_abs()))
        return f"{numeral(self.low, exponent).text} to {numeral(self.high, exponent).text}"

    def to_dict(self) -> dict[str, Any]:
        numbers = {"value": self.value, "low": self.low, "high": self.high}
        return {name: json_number(x) for name, x in numbers.items()} | {"unit": self.unit.outward}


@dataclass(frozen=True)
class ChoiceKey:
    letters: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        return {"letters": list(self.letters)}


@dataclass(frozen=True)
class FormulaKey:
    """A formula in the problem's `symbols`, compared by value at the points of the `Working`."""

    formula: Expr
    symbols: tuple[str, ...]
    display: Mapping[str, str] = field(default_factory=dict)
    tolerance: Tolerance = field(default_factory=Tolerance)
    signed: bool = False

    @property
    def latex(self) -> str:
        return to_latex(self.formula, self.display)

    def to_dict(self) -> dict[str, Any]:
        return {"formula": to_plain(self.formula)}


@dataclass(frozen=True)
class RubricLine:
    text: str
    marks: Fraction


@dataclass(frozen=True)
class WrittenKey:
    rubric: tuple[RubricLine, ...]
    model: str

    def to_dict(self) -> dict[str, Any]:
        rubric = [{"text": line.text, "marks": json_number(line.marks)} for line in self.rubric]
        return {"rubric": rubric, "model": self.model}


Key = NumericKey | ChoiceKey | FormulaKey | WrittenKey


@dataclass(frozen=True)
class Mistake:
    """Where one of the author's mistakes leads in one part, as the key it would have had."""

    name: str
    feedback: str
    key: NumericKey | FormulaKey


@dataclass(frozen=True)
class Option:
    """A generated option has its `value` as printed, or its `formula`; `mistake` is a name.

    A written one has `choice`, its place among the template's choices.
    """

    letter: str
    text: str
    feedback: str = ""
    figure: Figure | None = None
    value: Decimal | None = None
    formula: Expr | None = None
    mistake: str | None = None
    choice: int | None = None

    def to_dict(self) -> dict[str, Any]:
        data: dict[str, Any] = {"letter": self.letter, "text": self.text}
        if self.value is not None:
            data["value"] = json_number(self.value)
        if self.formula is not None:
            data["formula"] = to_plain(self.formula)
        if self.figure:
            data["figure"] = {"alt": self.figure.alt}
        return data


@dataclass(frozen=True)
class Part:
    """One thing asked. All text is Markdown, with LaTeX between dollar signs.

    `ask` does not name the unit: each output prints the key's unit beside the answer's place.
    """

    type: PartType
    ask: str
    marks: Fraction
    key: Key
    options: tuple[Option, ...] = ()
    hints: tuple[str, ...] = ()
    mistakes: tuple[Mistake, ...] = ()
    answer: str | None = None  # the unknown asked for
    typed_key: NumericKey | FormulaKey | None = None  # what generated options were made from
    as_choice: "Part | None" = None  # a FORMULA part as an MCQ, for where none can be typed

    def to_dict(self, *, key: bool = True) -> dict[str, Any]:
        data: dict[str, Any] = {
            "type": self.type.value,
            "ask": self.ask,
            "marks": json_number(self.marks),
            "options": [option.to_dict() for option in self.options],
            "hints": list(self.hints),
        }
        if isinstance(self.key, NumericKey):
            data |= {"unit": self.key.unit.outward, "unit_required": self.key.unit_required}
        if isinstance(self.key, FormulaKey):
            data["symbols"] = list(self.key.symbols)
        return data | {"key": self.key.to_dict()} if key else data


@dataclass(frozen=True)
class Working:
    """What the grader needs to compare formulas and to carry an error forward.

    A point has the SI value of every given, symbol and unknown. There is one point, or several
    where the problem has symbols.
    """

    plan: Plan
    points: tuple[Mapping[str, Decimal], ...]


@dataclass(frozen=True)
class Variant:
    problem: str
    seed: int
    title: str
    topic: str
    text: str
    parts: tuple[Part, ...]
    solution: str = ""
    givens: Mapping[str, Quantity] = field(default_factory=dict)
    unknowns: Mapping[str, Quantity] = field(default_factory=dict)
    picks: Mapping[str, str] = field(default_factory=dict)
    tags: tuple[str, ...] = ()
    difficulty: int = 1
    figure: Figure | None = None
    solution_figure: Figure | None = None  # only where it shows more than `figure`
    working: Working | None = None
    style: str | None = None  # what it was drawn with
    revision: int | None = field(default=None, compare=False)  # its problem's, in a bank

    @property
    def values(self) -> Mapping[str, Quantity]:
        return {**self.givens, **self.unknowns}

    @property
    def marks(self) -> Fraction:
        return sum((part.marks for part in self.parts), Fraction(0))

    def to_dict(self, *, key: bool = True) -> dict[str, Any]:
        """The variant as JSON data. Without `key` it holds no key, solution or unknown."""
        values = self.values if key else self.givens
        data: dict[str, Any] = {
            "problem": self.problem,
            "seed": self.seed,
            "title": self.title,
            "topic": self.topic,
            "text": self.text,
            "values": {name: value.to_dict() for name, value in values.items()},
            "picks": dict(self.picks),
            "parts": [part.to_dict(key=key) for part in self.parts],
        }
        if self.figure:
            data["figure"] = {"alt": self.figure.alt}
        return data | {"solution": self.solution} if key else data
