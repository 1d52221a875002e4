"""Evaluating typed arithmetic, with feedback for the student where it has no value."""

from decimal import Decimal, Overflow

from quizbank.grading.parsing.numerals import bounded, too_large
from quizbank.grading.reasons import Reason, Unreadable
from quizbank.notation.arithmetic import settle
from quizbank.notation.evaluation import Values, evaluate
from quizbank.notation.expressions import Call, Expr, Name


def value_of(expr: Expr, values: Values | None = None) -> Decimal:
    try:
        return bounded(settle(evaluate(expr, values or {})))
    except (Overflow, OverflowError):
        raise too_large() from None
    except ZeroDivisionError:
        raise _divides_by_zero() from None
    except ArithmeticError:
        raise Unreadable(Reason.NO_VALUE, "This has no value among the real numbers.") from None


def check_constants(expr: Expr) -> None:
    """Refuse a formula that has no value whatever its symbols stand for."""
    if _is_constant(expr):
        value_of(expr)


def _is_constant(expr: Expr) -> bool:
    if not isinstance(expr, Call):
        return not isinstance(expr, Name)
    constant = [_is_constant(arg) for arg in expr.args]
    if all(constant):
        return True
    values = [value_of(arg) for arg, fixed in zip(expr.args, constant, strict=True) if fixed]
    if expr.op == "/" and constant[1] and not values[0]:
        raise _divides_by_zero()
    return False


def _divides_by_zero() -> Unreadable:
    return Unreadable(Reason.NO_VALUE, "This divides by zero.")
