"""The formula that an unknown has in one draw."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from quizbank.notation.arithmetic import precise
from quizbank.notation.evaluation import Values, compiled
from quizbank.notation.expressions import Expr
from quizbank.notation.folding import folded, nearest_fraction
from quizbank.notation.quantities import Quantity

# Folding rounds a long coefficient to six figures.
_ROUNDING = Decimal("1e-4")


class Formula(NamedTuple):
    general: Expr  # in the symbols and the names of the givens
    particular: Expr  # with the givens' values folded in


def formula_among(
    candidates: Iterable[Expr],
    givens: Mapping[str, Quantity],
    points: Sequence[Values],
    values: Sequence[Decimal],
) -> Formula | None:
    """The candidate that has these values at these points."""
    numbers = {name: nearest_fraction(quantity.si) for name, quantity in givens.items()}
    for candidate in candidates:
        with suppress(ArithmeticError):
            particular = folded(candidate, numbers)
            if alike(values_of(particular, points), values, _ROUNDING):
                return Formula(candidate, particular)
    return None


def values_of(formula: Expr, points: Sequence[Values]) -> list[Decimal]:
    return list(map(compiled(formula), points))


def alike(first: Sequence[Decimal], second: Sequence[Decimal], share: Decimal) -> bool:
    """Whether two formulas agree at every point, to within a share of the larger."""
    with precise():
        pairs = zip(first, second, strict=True)
        return all(abs(a - b) <= share * max(abs(a), abs(b)) for a, b in pairs)
