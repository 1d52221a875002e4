"""Diagnosing errors common to all problems, such as a wrong sign or a power of ten."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from fractions import Fraction

from quizbank.grading.comparing import Comparison
from quizbank.grading.equivalence import Target
from quizbank.grading.parsing.parsed import Amount
from quizbank.grading.reasons import Finding, Reason, quoted
from quizbank.grading.rounding import Rounded, Span, as_folded
from quizbank.model.variant import NumericKey, Variant
from quizbank.notation.arithmetic import CONTEXT, ONE, PI, settle
from quizbank.notation.dimensions import TEMPERATURE, TIME
from quizbank.notation.expressions import Name, Number
from quizbank.notation.numbers import TO_SUPERSCRIPT
from quizbank.notation.quantities import Quantity
from quizbank.notation.units import Unit, convert, parse_unit
from quizbank.plans.running import NoSolution, SeveralSolutions, run_leniently

_RADIAN = CONTEXT.divide(180, PI)
_TURN = CONTEXT.multiply(2, PI)
_SPEED_FACTORS = (_TURN, Decimal(60), CONTEXT.divide(60, _TURN))
_TURNING = ("rpm", "rps", "rev/min", "rev/s")
_PER_TIME = TIME**-1
_MOST_DECADES = 15
# A wide range would include too many answers that are a slip away from it only by chance.
_SLIP_SHARE = Decimal("0.02")
_NEAR_SHARE = Decimal("0.03")
_UNSAFE_SHARE = Decimal("0.1")

_SIGN = Finding(Reason.WRONG_SIGN, "Check the sign.")
_NEAR = Finding(
    Reason.NEAR_MISS,
    "Close, but not close enough. Rounding early can do this: keep at least four significant "
    "figures until the last step.",
)
_ANGLES = Finding(
    Reason.DEGREES_RADIANS,
    "Degrees and radians seem to be mixed up. Formulas take and give angles in radians.",
)
_SPEEDS = Finding(
    Reason.TURNING_SPEED,
    "Check the unit of the turning speed: rpm, rev/s and rad/s differ by factors of 60 and 2π.",
)
_SCALES = Finding(
    Reason.TEMPERATURE_SCALE,
    "Check the temperature scale: kelvin, Celsius and Fahrenheit start from different zeros.",
)
_NEAR_FACTOR = Finding(
    Reason.NEAR_MISS,
    "Close, but the numerical factor is not right. Give it exactly, or rounded correctly to at "
    "least four significant figures.",
)
_FACTOR = Finding(
    Reason.WRONG_FACTOR, "The symbols are in the right places. Check the numerical factor."
)
_OTHER_FORMULA = Finding(Reason.NOT_EQUIVALENT, "That formula does not give the right values.")
_UNSAFE = {
    "up": (ROUND_FLOOR, "That is rounded to the unsafe side. A least size is rounded up."),
    "down": (ROUND_CEILING, "That is rounded to the unsafe side. A greatest size is rounded down."),
}


def wrong_dimension(unit: Unit, asked: Unit) -> Finding:
    given, wanted = (_described(each) for each in (unit, asked))
    feedback = f"Check the dimension: {quoted(unit.pretty)} is {given}, but {wanted} is asked for."
    return Finding(Reason.WRONG_DIMENSION, feedback)


def _described(unit: Unit) -> str:
    words = unit.describe()
    return words if words.startswith(("a ", "an ")) else quoted(words)


def temperature_or_change(amount: Amount, key: NumericKey) -> Finding | None:
    """35 °C is 308.15 K as a temperature, and 35 K as a change. The key may not say which it is."""
    unit, value = amount.unit, amount.value
    if not (key.may_be_change and unit and unit.offset) or value is None:
        return None
    change = settle(convert(convert(value, key.unit, unit), unit, key.unit, difference=True))
    if not key.low <= change <= key.high:
        return None
    feedback = (
        f"{quoted(amount.text)} can be read in two ways: as a temperature, or as a change of "
        f"temperature. Give the answer in {quoted(key.unit.pretty)}."
    )
    return Finding(Reason.AMBIGUOUS, feedback)


def number_slip(amount: Amount, key: NumericKey, name: str | None, variant: Variant) -> Finding:
    value = amount.value
    assert value is not None
    if key.tolerance.safe and not key.whole:
        rounding, feedback = _UNSAFE[key.tolerance.safe]
        near = abs(value - key.value) <= _UNSAFE_SHARE * abs(key.value)
        if near and value == key.value.to_integral_value(rounding):
            return Finding(Reason.NEAR_MISS, feedback)
    if key.whole and value != value.to_integral_value():
        return Finding(Reason.OUT_OF_RANGE, "That is not the right value. It is a whole number.")
    if key.tolerance.amount and _is_near(value, key):
        return _NEAR
    if not key.low <= 0 <= key.high:
        for corrected, finding in _corrections(value, amount.unit, key, variant):
            if _clearly_matches(corrected, key.value, key):
                return finding
        for reached, finding in _with_unconverted_givens(name, key, variant):
            if _clearly_matches(value, reached, key):
                return finding
    return Finding(Reason.OUT_OF_RANGE, "That is not the right value.")


def _is_near(value: Decimal, key: NumericKey) -> bool:
    width = key.high - key.low
    reach = max(_NEAR_SHARE * abs(key.value), min(width, abs(key.value) / 10))
    return abs(value - key.value) <= min(reach, 10 * width)


def _clearly_matches(value: Decimal, wanted: Decimal, key: NumericKey) -> bool:
    share = min(_SLIP_SHARE, (key.high - key.low) / 2 / abs(key.value))
    return abs(value - wanted) <= share * abs(wanted)


def _corrections(
    value: Decimal, typed: Unit | None, key: NumericKey, variant: Variant
) -> Iterator[tuple[Decimal, Finding]]:
    """What the answer would be with each slip undone."""
    yield -value, _SIGN
    if key.unit.dimension == TEMPERATURE and not key.unit.is_difference:
        number = convert(value, key.unit, typed or key.unit)
        for scale in ("K", "degC", "degF"):
            yield convert(number, parse_unit(scale), key.unit), _SCALES
    if decades := _decades(value, key.value):
        yield value.scaleb(-decades), _power_of_ten(decades, typed, key.unit.written)
    units = [key.unit, *(quantity.unit for quantity in variant.values.values())]
    # Where the equations count turns, it would be false to say that they take radians.
    if any(unit.angle and unit.written == unit for unit in units):
        yield from ((each, _ANGLES) for each in (value * _RADIAN, value / _RADIAN))
    if any(map(_is_rotational_speed, units)):
        for factor in _SPEED_FACTORS:
            yield from ((each, _SPEEDS) for each in (value * factor, value / factor))


def _is_rotational_speed(unit: Unit) -> bool:
    return bool(unit.angle or unit.text.endswith("Hz")) and unit.dimension == _PER_TIME


def _decades(value: Decimal, wanted: Decimal) -> int:
    """The power of ten nearest to their ratio, or 0 if no slip would give so large a one."""
    if not value or not wanted:
        return 0
    decades = (3 * value / wanted).adjusted()
    return decades if abs(decades) <= _MOST_DECADES else 0


def _power_of_ten(decades: int, typed: Unit | None = None, asked: Unit | None = None) -> Finding:
    size = abs(decades)
    factor = str(10**size) if size <= 4 else "10" + str(size).translate(TO_SUPERSCRIPT)
    advice = "Check the powers of ten, and the prefixes of the units."
    if asked and asked.text == "%" and size == 2:
        advice = "A percentage is asked for."
    elif typed and asked and typed != asked and typed.text.lower() == asked.text.lower():
        advice = f"Check the prefix: {quoted(typed.pretty)} is not {quoted(asked.pretty)}."
    elif asked and asked.terms and not typed:
        advice = f"A bare number is in {quoted(asked.pretty)}. {advice}"
    return Finding(Reason.POWER_OF_TEN, f"That is out by a factor of {factor}. {advice}")


def _with_unconverted_givens(
    name: str | None, key: NumericKey, variant: Variant
) -> Iterator[tuple[Decimal, Finding]]:
    """Where the working leads if degrees, turns or Celsius go into the equations as they stand."""
    if variant.working is None or name is None:
        return
    plan, point = variant.working.plan, variant.working.points[0]
    route = plan.narrowed(name)
    inputs = {given: value for given, value in point.items() if given not in plan.targets}
    givens = {given: q for given, q in variant.givens.items() if given in route.inputs}
    for changed, finding in _unconverted(givens):
        with suppress(NoSolution, SeveralSolutions, ArithmeticError):
            reached = run_leniently(route, inputs | changed)[name]
            if not key.low <= (value := key.unit.from_si(reached)) <= key.high:
                yield value, finding


def _unconverted(givens: Mapping[str, Quantity]) -> Iterator[tuple[dict[str, Decimal], Finding]]:
    degrees = {n: q.si * _RADIAN for n, q in givens.items() if dict(q.unit.terms).get("deg") == 1}
    turns = {n: q for n, q in givens.items() if q.unit.written.text in _TURNING}
    celsius = {n: q.value for n, q in givens.items() if q.unit.text == "degC"}
    if degrees:
        yield degrees, _ANGLES
    if turns:
        yield {name: quantity.value for name, quantity in turns.items()}, _SPEEDS
        # Turns where the equations take radians, and radians where they count turns.
        other = {n: q.si / _TURN if q.unit.holds_turn else q.si * _TURN for n, q in turns.items()}
        yield other, _SPEEDS
    if celsius:
        yield celsius, _SCALES


def formula_slip(answer: Rounded, comparison: Comparison) -> Finding:
    pairs = zip(
        comparison.values(answer.written), comparison.values(comparison.key.formula), strict=True
    )
    ratios = [found / wanted for found, wanted in pairs if found and wanted]
    if not ratios:
        return _OTHER_FORMULA
    ratio = sorted(ratios)[len(ratios) // 2]
    factors = [(-ONE, _SIGN), (_RADIAN, _ANGLES), (1 / _RADIAN, _ANGLES)]
    if decades := _decades(ratio, ONE):
        factors.append((ONE.scaleb(decades), _power_of_ten(decades)))
    for factor, finding in factors:
        if abs(ratio / factor - 1) < _NEAR_SHARE and comparison.is_key(answer, factor):
            return finding
    if _is_multiple(answer, ratio, comparison):
        return _NEAR_FACTOR if abs(ratio - 1) <= _NEAR_SHARE else _FACTOR
    return _OTHER_FORMULA


def _is_multiple(answer: Rounded, ratio: Decimal, comparison: Comparison) -> bool:
    """Whether the answer is the key times some constant near the ratio."""
    slack = abs(ratio) * _NEAR_SHARE
    spans = {"factor #": Span(ratio, ratio - slack, ratio + slack)}
    factor = Rounded(Number(Fraction(ratio)), Name("factor #"), spans)
    formulas = (factor, as_folded(comparison.key.formula, "key "))
    return comparison.agrees(answer, Target(formulas, lambda _, values: [values[0] * values[1]]))
