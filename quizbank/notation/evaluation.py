"""Expression trees turned into functions of their names' values, in coherent SI."""

import math
import operator
from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any, TypeAlias

from quizbank.notation import arithmetic
from quizbank.notation.arithmetic import CONTEXT, from_fraction, settle
from quizbank.notation.expressions import Call, Expr, Measure, Name, Number, names_in
from quizbank.notation.functions import FURTHER, in_floats
from quizbank.notation.quadrature import integrate

Values: TypeAlias = Mapping[str, Decimal]
Function: TypeAlias = Callable[[Values], Decimal]
FloatFunction: TypeAlias = Callable[[Mapping[str, float]], float]
_Operations: TypeAlias = Mapping[str, Callable[..., Any]]


def _comparison(holds: Callable[[Decimal, Decimal], bool]) -> Callable[[Decimal, Decimal], bool]:
    return lambda left, right: holds(settle(left), settle(right))


def _float_power(base: float, exponent: float) -> float:
    if base >= 0 or exponent.is_integer():
        return math.pow(base, exponent)
    return float(arithmetic.power(Decimal(base), _nearest_ratio(exponent)))


def _nearest_ratio(exponent: float) -> Decimal:
    return from_fraction(Fraction(exponent).limit_denominator(1000))


_PRECISE: _Operations = {
    "+": arithmetic.add,
    "-": arithmetic.subtract,
    "*": CONTEXT.multiply,
    "/": CONTEXT.divide,
    "^": arithmetic.power,
    "neg": CONTEXT.minus,
    "sqrt": CONTEXT.sqrt,
    "cbrt": lambda value: arithmetic.root(value, 3),
    "exp": CONTEXT.exp,
    "ln": arithmetic.logarithm(CONTEXT.ln),
    "log10": arithmetic.logarithm(CONTEXT.log10),
    "abs": CONTEXT.abs,
    "min": min,
    "max": max,
    **{name: getattr(arithmetic, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan")},
    **FURTHER,
    "<": _comparison(operator.lt),
    "<=": _comparison(operator.le),
    ">": _comparison(operator.gt),
    ">=": _comparison(operator.ge),
    "==": _comparison(operator.eq),
    "!=": _comparison(operator.ne),
    "not": operator.not_,
}

_FLOAT: _Operations = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": _float_power,
    "neg": operator.neg,
    "ln": math.log,
    "abs": abs,
    "min": min,
    "max": max,
    **{name: getattr(math, name) for name in ("sqrt", "cbrt", "exp", "log10")},
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan")},
    **{name: in_floats(name) for name in FURTHER},
}


@lru_cache(maxsize=4096)
def compiled(expr: Expr) -> Function:
    """A function in 50 digits. It raises `ArithmeticError` where there is no real value."""
    return _build(expr, _PRECISE, Decimal)


def compiled_condition(expr: Expr) -> Callable[[Values], bool]:
    return _build(expr, _PRECISE, Decimal)


def compiled_float(expr: Expr) -> FloatFunction:
    """A quick function for searches. It gives NaN where there is no real value."""
    function = _build(expr, _FLOAT, float)

    def guarded(values: Mapping[str, float]) -> float:
        try:
            return float(function(values))
        except (ArithmeticError, ValueError):
            return math.nan

    return guarded


def evaluate(expr: Expr, values: Values) -> Decimal:
    return compiled(expr)(values)


def _build(expr: Expr, operations: _Operations, kind: Callable[[Any], Any]) -> Callable[[Any], Any]:
    match expr:
        case Name(name):
            return operator.itemgetter(name)
        case Number(value):
            return _constant(kind(from_fraction(value)))
        case Measure():
            return _constant(kind(expr.quantity.si))
        case Call("pi"):
            return _constant(kind(arithmetic.PI))
        case Call("integral"):
            return _integral(expr, kind)
        case Call("^", (base, Number(power))) if kind is Decimal and power > 0:
            return _compile_power(_build(base, operations, kind), power)
    args = [_build(arg, operations, kind) for arg in expr.args]
    if expr.op in ("and", "or"):
        combine = all if expr.op == "and" else any
        return lambda values: combine(arg(values) for arg in args)
    apply = operations[expr.op]
    if len(args) == 1:
        (only,) = args
        return lambda values: apply(only(values))
    if len(args) == 2:
        left, right = args
        return lambda values: apply(left(values), right(values))
    return lambda values: apply(*[arg(values) for arg in args])


def _compile_power(base: Function, power: Fraction) -> Function:
    """What `arithmetic.power` would do, decided once."""
    whole, degree, exponent = Decimal(power.numerator), power.denominator, from_fraction(power)
    if degree == 1:
        return lambda values: CONTEXT.power(base(values), whole)
    if degree <= arithmetic.HIGHEST_ROOT:
        return lambda values: CONTEXT.power(arithmetic.root(base(values), degree), whole)
    return lambda values: arithmetic.power(base(values), exponent)


def _constant(value: Any) -> Callable[[Any], Any]:
    return lambda _: value


def _integral(expr: Call, kind: Callable[[Any], Any]) -> Callable[[Any], Any]:
    variable = expr.args[1]
    assert isinstance(variable, Name)
    integrand, low, high = (compiled_float(expr.args[index]) for index in (0, 2, 3))
    needed = names_in(expr)

    def integral(values: Any) -> Any:
        inner = {name: float(values[name]) for name in needed}

        def at(position: float) -> float:
            inner[variable.name] = position
            return integrand(inner)

        # Twelve digits are reliable, and the same whatever the machine's last bit.
        return kind(f"{integrate(at, low(inner), high(inner)):.12e}")

    return integral
