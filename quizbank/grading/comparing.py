"""Whether an answer meets a key. A number is one value; a formula has one at each point."""

from collections.abc import Sequence
from decimal import Decimal
from typing import TypeAlias

from quizbank.model.tolerance import Tolerance
from quizbank.model.variant import FormulaKey, NumericKey, Working
from quizbank.notation.arithmetic import settle
from quizbank.notation.evaluation import compiled
from quizbank.notation.expressions import Expr

Values: TypeAlias = Sequence[Decimal]
TypedKey: TypeAlias = NumericKey | FormulaKey


def at_points(expr: Expr, working: Working | None) -> Values:
    """A formula's value at each point; none at all if it has no real value at one of them."""
    if working is None:
        raise ValueError("a variant with a formula part needs its working")
    function = compiled(expr)
    try:
        return [function(point) for point in working.points]
    except ArithmeticError:
        return []


def values_of(key: TypedKey, working: Working | None) -> Values:
    return [key.value] if isinstance(key, NumericKey) else at_points(key.formula, working)


def meets(values: Values, key: TypedKey, working: Working | None) -> bool:
    if isinstance(key, NumericKey):
        return key.low <= values[0] <= key.high
    return agree(values, at_points(key.formula, working), share_allowed(key))


def share_allowed(key: FormulaKey) -> Decimal:
    """A formula has no unit for an absolute tolerance to be in, so it falls back on the usual."""
    return (key.tolerance if key.tolerance.relative else Tolerance()).amount


def agree(values: Values, wanted: Values, share: Decimal) -> bool:
    """Whether each value is within a share of the one wanted."""
    if not values or len(values) != len(wanted):
        return False
    pairs = zip(values, wanted, strict=True)
    return all(settle(abs(settle(a) - settle(b))) <= settle(share * abs(b)) for a, b in pairs)
