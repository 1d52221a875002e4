"""The unit and the value of arithmetic in which each name is a unit."""

from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction

from quizbank.grading.parsing import angles
from quizbank.grading.parsing.constants import value_of
from quizbank.grading.parsing.numerals import bounded
from quizbank.grading.reasons import Reason, Unreadable, over_limit, quoted
from quizbank.notation.arithmetic import settle
from quizbank.notation.dimensions import PURE, TEMPERATURE
from quizbank.notation.expressions import PI, WAVES, Call, Expr, Name, Number, call, names_in, walk
from quizbank.notation.units import NO_UNIT, Unit, compose, convert, convertible, parse_unit

Units = Mapping[str, Unit]

_HIGHEST_POWER = 12
_ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
_OF_LIKE_UNITS = ("+", "-", "neg", "abs", "min", "max", "mod", "atan2")
_TO_MULTIPLES = ("floor", "ceil", "round")
_RADIAN = parse_unit("rad")


def unit_of(expr: Expr, units: Units) -> Unit:
    """Raises `Unreadable` where the dimensions do not agree. An inverse function gives radians."""
    if not isinstance(expr, Call):
        return units[expr.name] if isinstance(expr, Name) else NO_UNIT
    found = [unit_of(arg, units) for arg in expr.args]
    if not any(unit.terms for unit in found):
        return _RADIAN if expr.op in angles.INVERSES else NO_UNIT
    first = found[0]
    if expr.op in ("*", "/"):
        return _product((first, 1), (found[1], 1 if expr.op == "*" else -1))
    if expr.op in _ROOTS:
        return _product((first, _ROOTS[expr.op]))
    if expr.op == "^":
        return _raised(first, expr.args[1], found[1], units)
    if expr.op in _OF_LIKE_UNITS or (expr.op in _TO_MULTIPLES and len(found) > 1):
        for other in found[1:]:
            _check_alike(first, other)
        return _RADIAN if expr.op == "atan2" else first
    if expr.op != "sign":
        for unit in found:
            _check_pure(unit, f"The argument of {quoted(expr.op)}", angle=expr.op in WAVES)
    return _RADIAN if expr.op in angles.INVERSES else NO_UNIT


def _product(*factors: tuple[Unit, Fraction | int]) -> Unit:
    powers: dict[str, Fraction] = defaultdict(Fraction)
    for unit, exponent in factors:
        for symbol, power in unit.terms:
            powers[symbol] += power * exponent
    if any(max(abs(p.numerator), p.denominator) > _HIGHEST_POWER for p in powers.values()):
        raise over_limit(f"{_HIGHEST_POWER} for the power of a unit")
    return compose(powers.items())


def _raised(base: Unit, exponent: Expr, exponent_unit: Unit, units: Units) -> Unit:
    _check_pure(exponent_unit, "An exponent")
    if base.dimension == PURE and not base.angle:
        return NO_UNIT
    value = _in_si(exponent, units)
    power = Fraction(value).limit_denominator(_HIGHEST_POWER)
    if settle(Decimal(power.numerator) / power.denominator) != value:
        feedback = (
            f"{quoted(base.pretty)} can be raised only to a whole power or a simple fraction."
        )
        raise Unreadable(Reason.NO_VALUE, feedback)
    return _product((base, power))


def _check_alike(first: Unit, second: Unit) -> None:
    if bool(first.terms) != bool(second.terms) and not convertible(first, second):
        raise Unreadable(
            Reason.AMBIGUOUS, "One term has a unit and another has none. Give each one."
        )
    if first.dimension != second.dimension:
        kinds = " and ".join(quoted(unit.pretty) for unit in (first, second))
        raise Unreadable(Reason.NO_VALUE, f"{kinds} differ in dimension, so cannot be combined.")
    in_radians = not any(map(_counts_turns, (first, second))) and convertible(first, second)
    if first.angle != second.angle and not in_radians:
        raise _turns_or_radians()


def _check_pure(unit: Unit, what: str, *, angle: bool = False) -> None:
    if unit.dimension != PURE or not (angle or convertible(unit, NO_UNIT)):
        feedback = f"{what} must be a pure number, but here it is in {quoted(unit.pretty)}."
        raise Unreadable(Reason.NO_VALUE, feedback)


def _counts_turns(unit: Unit) -> bool:
    return unit.holds_turn or unit.text.endswith("Hz")


def _turns_or_radians() -> Unreadable:
    feedback = "It is not plain whether this counts turns, radians or degrees. Work it out first."
    return Unreadable(Reason.AMBIGUOUS, feedback)


def refuse_turns_counted_twice(expr: Expr, unit: Unit, asked: Unit) -> None:
    """Whoever writes 2π·50 Hz for a speed in rad/s has converted it already."""
    if _counts_turns(unit) and asked.angle and not _counts_turns(asked) and PI in walk(expr):
        raise _turns_or_radians()


def _in_si(expr: Expr, units: Units) -> Decimal:
    return value_of(expr, {text: unit.factor for text, unit in units.items()})


def value_in_own_unit(expr: Expr, units: Units) -> tuple[Decimal, Unit]:
    """The value in the unit that the arithmetic itself gives."""
    unit = unit_of(expr, units)
    if not unit.terms:  # mm/mm, where a bare number would pass for one in the unit asked for
        symbol = next((symbol for each in units.values() for symbol, _ in each.terms), "m")
        unit = compose([(symbol, Fraction(1)), (symbol, Fraction(-1))])
    return bounded(settle(_in_si(expr, units) / unit.factor)), unit


def in_unit_asked(expr: Expr, units: Units, asked: Unit) -> Decimal:
    """The value, where the arithmetic has the dimension asked for."""
    unit = unit_of(expr, units)
    if asked.text == "deg" and angles.is_converted_by_hand(expr) and _has_no_degrees(units):
        return _in_si(expr, units)
    if not convertible(unit, asked) or (unit.holds_turn and _drops_turn(unit, asked)):
        raise _turns_or_radians()
    refuse_turns_counted_twice(expr, unit, asked)
    if asked.text == "%" and "%" not in unit.text and Number(Fraction(100)) in walk(expr):
        feedback = "It is not plain whether this is a percentage yet. Work it out first."
        raise Unreadable(Reason.AMBIGUOUS, feedback)
    value = settle(convert(_in_si(expr, units) / unit.factor, unit, asked, difference=True))
    if asked.offset or any(each.offset for each in units.values()):
        value = _temperature(expr, units, asked, value)
    return bounded(value)


def _has_no_degrees(units: Units) -> bool:
    return not any(unit.angle and "rad" not in unit.text for unit in units.values())


def _drops_turn(unit: Unit, asked: Unit) -> bool:
    """As in πDN, where a turn is 1, and in Tω, where it is 2π."""
    return unit.angle != asked.angle and not asked.text.endswith("Hz")


def _temperature(expr: Expr, units: Units, asked: Unit, as_changes: Decimal) -> Decimal:
    """20 °C may be a change or count from absolute zero, so it is worked both ways."""
    scales = {unit for unit in units.values() if unit.offset}
    in_kelvin = any(unit.dimension == TEMPERATURE and not unit.offset for unit in units.values())
    if not in_kelvin and (asked.is_difference or scales == {asked}):
        return as_changes
    absolute = _in_si(_from_absolute_zero(expr, units), units)
    value = settle(asked.from_si(absolute))
    if value == as_changes:
        return value
    # A mean of temperatures is the same one on every scale.
    if len(scales) == 1 and not in_kelvin and asked.dimension == TEMPERATURE:
        (scale,) = scales
        if value == settle(convert(_in_si(expr, units) / scale.factor, scale, asked)):
            return value
    feedback = (
        "It is not plain whether a temperature here is a change or counts from absolute zero. "
        "Work it out first."
    )
    raise Unreadable(Reason.AMBIGUOUS, feedback)


def _from_absolute_zero(expr: Expr, units: Units) -> Expr:
    match expr:
        case Call("*", (reading, Name(text))) if units[text].offset and not names_in(reading):
            return call("+", expr, Number(Fraction(units[text].offset)))
        case Call("*", (Call("*", (before, reading)), Name() as scale)) if units[
            scale.name
        ].offset and not names_in(reading):
            return _from_absolute_zero(call("*", before, call("*", reading, scale)), units)
        case Call(op, args):
            return Call(op, tuple(_from_absolute_zero(arg, units) for arg in args))
    return expr
