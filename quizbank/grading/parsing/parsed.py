"""A parsed answer, before any judging. `text` shows the student how it was read."""

from dataclasses import dataclass
from decimal import Decimal

from quizbank.notation.expressions import Expr
from quizbank.notation.units import Unit


@dataclass(frozen=True)
class Amount:
    """`value` is in the unit asked for, or None where `unit` measures something else.

    `unit` is None for a bare number. `note` is Markdown about a choice that reading made.
    """

    text: str
    value: Decimal | None
    unit: Unit | None
    note: str = ""


@dataclass(frozen=True)
class Formula:
    """`numerals` are the numbers as typed, in order and with their digits kept: 0.50, 7.5E+10."""

    text: str
    expr: Expr
    note: str = ""
    numerals: tuple[Decimal, ...] = ()


@dataclass(frozen=True)
class ChosenOptions:
    text: str
    letters: frozenset[str]


@dataclass(frozen=True)
class Writing:
    text: str


Reading = Amount | Formula | ChosenOptions | Writing
