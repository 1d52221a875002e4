"""Distinguishing a temperature from a change of temperature, which have the same dimension."""

from collections.abc import Mapping

from quizbank.errors import NotationError
from quizbank.notation.expressions import COMPARISONS, Call, Expr, Measure, Name, walk
from quizbank.notation.printing import to_plain
from quizbank.notation.units import Unit

_KELVIN = ("K", "mK", "uK", "degR")


def unit_of(expr: Expr, units: Mapping[str, Unit]) -> Unit | None:
    if isinstance(expr, Measure):
        return expr.unit
    return units.get(expr.name) if isinstance(expr, Name) else None


def zeros_in(expr: Expr, units: Mapping[str, Unit]) -> int | None:
    """How many times the zero of degC or degF counts: once in T, never in T_2 - T_1.

    None where it counts in some other way, as in T^4, or where kelvin leaves it open.
    """
    if not isinstance(expr, Call):
        unit = unit_of(expr, units)
        return None if unit and unit.text in _KELVIN else int(bool(unit and unit.offset))
    counts = [count for arg in expr.args if (count := zeros_in(arg, units)) is not None]
    if len(counts) < len(expr.args):
        return None
    if expr.op in ("+", "-", "neg"):
        return sum(counts) if expr.op == "+" else sum(counts[:-1]) - counts[-1]
    if expr.op in ("min", "max") and len(set(counts)) == 1:
        return counts[0]
    return None if any(counts) else 0


def is_change(expr: Expr, units: Mapping[str, Unit]) -> bool:
    """Whether it is made from changes of temperature, and from no temperature itself."""
    inside = filter(None, (unit_of(node, units) for node in walk(expr)))
    return zeros_in(expr, units) == 0 and any(u.offset or u.is_difference for u in inside)


def check_comparisons(condition: Expr, units: Mapping[str, Unit]) -> None:
    """Catch `T_1 - T_2 > 8 degC`, which would be read as more than 281 K."""
    for node in walk(condition):
        if isinstance(node, Call) and node.op in COMPARISONS:
            for this, other in (node.args, node.args[::-1]):
                unit = unit_of(this, units)
                if unit and unit.offset and is_change(other, units):
                    raise NotationError(
                        f"{to_plain(this)} is a temperature, but is compared with a change",
                        f"{unit.text} counts from its zero. Give a change in delta_{unit.text}.",
                    )
