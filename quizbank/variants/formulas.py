"""The formula that an unknown has in one draw."""

from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from quizbank.notation.arithmetic import precise
from quizbank.notation.evaluation import Values, compiled
from quizbank.notation.expressions import Expr, names_in
from quizbank.notation.folding import fold_constants, nearest_fraction
from quizbank.plans.running import nearly_equal

# Folding rounds a long coefficient to six figures.
_ROUNDING = Decimal("1e-4")


class Formula(NamedTuple):
    general: Expr  # in the symbols, and in names that are numbers
    particular: Expr  # with those numbers folded in


def formula_among(
    candidates: Iterable[Expr], target: str, symbols: Collection[str], points: Sequence[Values]
) -> Formula | None:
    """The candidate that gives the target at every point, with only symbols left as letters."""
    first, *others = points
    positive = [name for name in symbols if all(point[name] > 0 for point in points)]
    for candidate in candidates:
        fixed = names_in(candidate).difference(symbols)
        if all(nearly_equal(first[name], point[name]) for name in fixed for point in others):
            with suppress(ArithmeticError):
                particular = fold_constants(
                    candidate, {n: nearest_fraction(first[n]) for n in fixed}, positive
                )
                if alike(values_of(particular, points), [p[target] for p in points], _ROUNDING):
                    return Formula(candidate, particular)
    return None


def values_of(formula: Expr, points: Sequence[Values]) -> list[Decimal]:
    return list(map(compiled(formula), points))


def alike(first: Sequence[Decimal], second: Sequence[Decimal], share: Decimal) -> bool:
    """Whether two formulas agree at every point, to within a share of the larger."""
    with precise():
        pairs = zip(first, second, strict=True)
        return all(abs(a - b) <= share * max(abs(a), abs(b)) for a, b in pairs)
