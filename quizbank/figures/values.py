"""Sizes and loads, as far as a figure may know them.

An amount is a number times a factor that is made of letters. Amounts with the same factor can be
drawn to one scale (d and 2d) without reading the value of any letter, so none can leak.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from quizbank.figures.drawing.labels import BLANK, Label, formula, symbol, upright
from quizbank.figures.scene import Scene
from quizbank.notation.evaluation import compiled
from quizbank.notation.expressions import (
    Call,
    Expr,
    Measure,
    Name,
    Number,
    call,
    names_in,
    substitute,
)
from quizbank.notation.quantities import Quantity
from quizbank.notation.units import NO_UNIT, Unit, compose


@dataclass(frozen=True)
class Amount:
    """`number` is in SI where there is no `factor`. `sketch` is a share that the author chose."""

    expr: Expr
    number: float
    factor: Expr | None
    unit: Unit
    label: Label = BLANK
    sketch: float | None = None

    @property
    def sign(self) -> int:
        return (self.number > 0) - (self.number < 0)

    @property
    def scale(self) -> tuple[Expr | None, bool]:
        """Equal for amounts that can be compared. A bare number is no length."""
        return self.factor, self.factor is None and self.unit == NO_UNIT

    def times(self, multiple: int) -> "Amount":
        size = abs(multiple)
        expr = self.expr if size == 1 else call("*", Number(Fraction(size)), self.expr)
        expr = call("neg", expr) if multiple < 0 else expr
        return replace(self, expr=expr, number=self.number * multiple)


def amount_of(expr: Expr, scene: Scene) -> Amount:
    """Raises `ArithmeticError` where the expression has no value."""
    number, factor = _split(substitute(expr, scene.formulas), scene)
    if not math.isfinite(number):
        raise OverflowError
    return Amount(expr, number, factor, _unit(expr, scene))


def _value(expr: Expr, scene: Scene) -> Decimal:
    if isinstance(expr, Name):
        return scene.values[expr.name].si
    return compiled(expr)({name: scene.values[name].si for name in names_in(expr)})


def _split(expr: Expr, scene: Scene) -> tuple[float, Expr | None]:
    if scene.letters.isdisjoint(names_in(expr)):
        return float(_value(expr, scene)), None
    match expr:
        case Call("neg", (inner,)):
            number, factor = _split(inner, scene)
            return -number, factor
        case Call("*" | "/" | "+" | "-" as op, (left, right)):
            (a, first), (b, second) = _split(left, scene), _split(right, scene)
            if op == "*":
                return a * b, call(op, first, second) if first and second else first or second
            if op == "/":
                return a / b, call(op, first or Number(Fraction(1)), second) if second else first
            if first == second:
                return a + b if op == "+" else a - b, first
    return 1.0, expr


def _unit(expr: Expr, scene: Scene) -> Unit:
    match expr:
        case Name(name):
            return scene.values[name].unit
        case Measure(_, unit):
            return unit
        case Call("neg" | "abs" | "min" | "max" | "+" | "-", (first, *_)):
            return _unit(first, scene)
        case Call("*" | "/" as op, (left, right)):
            above, below = _unit(left, scene), _unit(right, scene)
            return _raised((above, Fraction(1)), (below, Fraction(1 if op == "*" else -1)))
        case Call("sqrt" | "cbrt" as op, (inner,)):
            return _raised((_unit(inner, scene), Fraction(1, 2 if op == "sqrt" else 3)))
        case Call("^", (base, power)) if not names_in(power):
            exponent = Fraction(float(_value(power, scene))).limit_denominator(12)
            return _raised((_unit(base, scene), exponent))
        case Call("integral", (integrand, Name(variable), _, high)):
            inner_scene = Scene(
                {**scene.values, variable: Quantity(Decimal(1), _unit(high, scene))}
            )
            return _unit(call("*", integrand, high), inner_scene)
    return NO_UNIT


@lru_cache(maxsize=256)
def _raised(*factors: tuple[Unit, Fraction]) -> Unit:
    powers: dict[str, Fraction] = {}
    for unit, exponent in factors:
        for name, power in unit.terms:
            powers[name] = powers.get(name, Fraction(0)) + power * exponent
    return compose(powers.items())


def _unsigned(expr: Expr) -> tuple[Expr, int]:
    """The expression without its leading minus, and the sign that was taken off."""
    match expr:
        case Call("neg", (inner,)):
            rest, sign = _unsigned(inner)
            return rest, -sign
        case Call("*" | "/" as op, (left, right)):
            rest, sign = _unsigned(left)
            return call(op, rest, right), sign
    return expr, 1


def _multiple(number: float, factor: Expr) -> Expr | None:
    """As in 2L/3, or None if the number is no simple fraction."""
    ratio = Fraction(abs(number)).limit_denominator(1000)
    if not ratio or not math.isclose(ratio, abs(number)):
        return None
    expr = call("*", Number(Fraction(ratio.numerator)), factor) if ratio.numerator > 1 else factor
    expr = call("/", expr, Number(Fraction(ratio.denominator))) if ratio.denominator > 1 else expr
    return call("neg", expr) if number < 0 else expr


def _with_numbers(expr: Expr, scene: Scene, style: str) -> Expr:
    """n·d as 2d, where the reader knows the pure number n. Decimals stay decimals."""
    names = names_in(expr)
    known = {"": scene.stated, "value": names}.get(style, frozenset())
    pure = {name for name in (names & known) - scene.letters if scene.values[name].unit == NO_UNIT}
    if not pure or pure == names:
        return expr
    number, factor = _split(expr, replace(scene, letters=names - pure))
    if not factor or not pure.isdisjoint(names_in(factor)):
        return expr
    decimal = Fraction(f"{abs(number):.6g}")
    is_decimal = decimal.denominator > 1 and math.isclose(decimal, abs(number))
    if is_decimal and any("." in scene.values[name].text for name in pure):
        product = call("*", Number(decimal), factor)
        return call("neg", product) if number < 0 else product
    return _multiple(number, factor) or expr


def printed_value(name: str, scene: Scene) -> Label:
    if name in scene.letters:
        return symbol(name, scene.display)
    return Label(upright(scene.values[name].text).runs, frozenset({name}))


def label_of(amount: Amount, scene: Scene, style: str = "", *, signed: bool = False) -> Label:
    """The label in a style: `symbol`, `value` or the usual one.

    Beside an arrow, which carries the sign, it gives the size alone.
    """
    expr = amount.expr if signed else _unsigned(amount.expr)[0]
    written = _with_numbers(amount.expr, scene, style)
    written, sign = (written, 1) if signed else _unsigned(written)
    letters = formula(written, scene.display)
    if not signed and sign * amount.number < 0:
        letters = upright("|") + letters + upright("|")
    names = names_in(expr)
    if amount.factor or (names and style == "symbol"):
        return letters
    if not names and amount.unit == NO_UNIT and not style:
        return BLANK
    is_named = isinstance(_unsigned(expr)[0], Name)
    if names and not is_named and not style:
        return letters
    if isinstance(expr, Name):
        quantity, shown = scene.values[expr.name], names
    else:
        quantity = Quantity(amount.unit.from_si(_value(expr, scene)), amount.unit)
        shown = names if is_named else frozenset()
    text = quantity.text if signed else quantity.text.removeprefix("−")
    value = Label(upright(text).runs, shown)
    return letters + upright(" = ") + value if names and not style else value


def total(amounts: Sequence[Amount], scene: Scene) -> Amount | None:
    """The sum with its signed label, or None where letters hide it."""
    if len({amount.scale for amount in amounts}) > 1:
        return None
    number = math.fsum(amount.number for amount in amounts)
    if abs(number) <= 1e-9 * max((abs(amount.number) for amount in amounts), default=0):
        zero = Number(Fraction(0))
        return Amount(zero, 0.0, None, NO_UNIT, upright("0"))
    first = amounts[0]
    expr = first.expr
    if first.factor:
        multiple = _multiple(number, first.factor)
        if not multiple or any(
            not names_in(amount.expr) <= scene.letters or amount.unit != first.unit
            for amount in amounts
        ):
            return None
        expr = multiple
    else:
        for amount in amounts[1:]:
            expr = call("+", expr, amount.expr)
    result = Amount(expr, number, first.factor, first.unit)
    style = "" if first.unit == NO_UNIT else "value"
    return replace(result, label=label_of(result, scene, style, signed=True) if style else BLANK)


def ratio(part: Amount | None, whole: Amount | None) -> float | None:
    """One over the other, if a figure may know it."""
    if part and whole and part.scale == whole.scale and whole.number:
        return part.number / whole.number
    return None


def shares(amounts: Sequence[Amount | None], least: float) -> list[float]:
    """Sizes from `least` to 1, in proportion and in order wherever they can be compared."""
    largest: dict[object, float] = {}
    for amount in filter(None, amounts):
        largest[amount.scale] = max(largest.get(amount.scale, 0.0), abs(amount.number))
    sizes = [
        abs(amount.number) / (largest[amount.scale] or 1) if amount else 1.0 for amount in amounts
    ]
    smallest = min(sizes, default=1.0)
    if smallest < least:
        sizes = [least + (size - smallest) * (1 - least) / (1 - smallest or 1) for size in sizes]
    if len(largest) > 1 or len(set(amounts)) == 1:
        sketches = [amount.sketch if amount else None for amount in amounts]
        return [max(least, sketch or size) for sketch, size in zip(sketches, sizes, strict=True)]
    return sizes


def sign_of(amount: Amount | None) -> int:
    return amount.sign if amount else 0


def label(amount: Amount | None) -> Label:
    return amount.label if amount else BLANK


def clamp(value: float, low: float, high: float) -> float:
    return max(low, min(high, value))
