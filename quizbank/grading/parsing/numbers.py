"""Reading a numeric answer: a number or some arithmetic, and then perhaps a unit."""

import re
from contextlib import suppress
from decimal import Decimal

from quizbank.grading.parsing import angles
from quizbank.grading.parsing.ambiguities import refuse_ambiguous_amount
from quizbank.grading.parsing.arithmetic import Arithmetic
from quizbank.grading.parsing.constants import value_of
from quizbank.grading.parsing.numerals import Literal, bounded
from quizbank.grading.parsing.parsed import Amount
from quizbank.grading.parsing.quantities import evaluate_quantities
from quizbank.grading.parsing.unit_arithmetic import refuse_turns_counted_twice
from quizbank.grading.parsing.units import fitting_unit, read_unit
from quizbank.grading.reasons import Reason, Unreadable, ambiguous_answer, quoted
from quizbank.notation.arithmetic import ONE, settle, significant
from quizbank.notation.dimensions import PURE, TEMPERATURE
from quizbank.notation.expressions import PI, Call, Expr, Number, walk
from quizbank.notation.numbers import Numeral, numeral
from quizbank.notation.quantities import with_unit
from quizbank.notation.units import Unit, convert, parse_unit

_SHOWN_DIGITS = 10
_PLAIN = re.compile(r"-?(?:0|[1-9][0-9]{0,11})(?:\.[0-9]{1,12})?")
_DOT_TIMES_TEN = re.compile(r"(\d[.,]\d+)\.(?=10\^)")
_PIECE = re.compile(r"(\d+(?:\.\d+)?(?: \d+/\d+)?) ?([^\W\d]+\.?|''|[°'\"])(?: - |[ -])?")
_FEET_AND_INCHES = re.compile(r"-?\d+ ?(?:' ?|ft\.?|feet)-")
_OVER_NUMBER = re.compile(r"(.+)/ ?([\d.,]+(?:[eE][-+]?\d+)?) ?$")
_TWO_SIZES = {
    "tf": "the weight of 1000 kg",
    "kip": "1000 lb",
    "gal": "the US gallon",
    "gal/min": "US gallons a minute",
    "mil": "a thousandth of an inch",
}
_RADIAN = parse_unit("rad")


def read_amount(text: str, asked: Unit, *, unit_required: bool, decimal_comma: bool) -> Amount:
    if _PLAIN.fullmatch(text) and not (unit_required or decimal_comma):  # most answers are
        return Amount(_read_as_text(Decimal(text), asked, decimal_comma), Decimal(text), None)
    in_degrees = bool(asked.angle) or asked.dimension == TEMPERATURE
    text = angles.with_degree_signs(text, asked=in_degrees)
    refuse_ambiguous_amount(text, decimal_comma=decimal_comma)
    if (whole := _in_several_units(text, asked)) and _has_no_minus(text):
        return Amount(_read_as_text(_shortened(whole), asked, decimal_comma), whole, asked)
    try:
        amount = _number_and_unit(Arithmetic(_rewritten(text, asked), asked, decimal_comma))
    except Unreadable:
        if worked := _from_quantities(text, asked, decimal_comma):
            return worked
        raise
    if unit_required and asked.terms and amount.unit is None:
        raise Unreadable(Reason.UNIT_REQUIRED, "Give the unit as well as the number.")
    if amount.value is None:  # as 5 m-2 m is, where m-2 passes for a power
        try:
            worked = _from_quantities(text, asked, decimal_comma)
        except Unreadable as refusal:
            if refusal.reason == Reason.SEVERAL_ANSWERS:
                raise
        else:
            return worked if worked and worked.value is not None else amount
    return amount


def _from_quantities(text: str, asked: Unit, decimal_comma: bool) -> Amount | None:
    worked = evaluate_quantities(
        _DOT_TIMES_TEN.sub(r"\1*", text), asked, decimal_comma=decimal_comma
    )
    if worked is None:
        return None
    said = _read_as_text(_shortened(worked.value), worked.unit, decimal_comma)
    return Amount(said, worked.value if worked.fits else None, worked.unit, worked.note)


def _number_and_unit(arithmetic: Arithmetic) -> Amount:
    asked, expr = arithmetic.asked, arithmetic.sum()
    value, shown = _number(expr, arithmetic.literals)
    unit, fits = None, True
    if rest := arithmetic.text[arithmetic.at :].rstrip():
        unit, fits = _unit(arithmetic, rest, asked)
        _refuse_ambiguous_unit_scope(expr, arithmetic, unit, fits)
        if unit.text in _TWO_SIZES and unit.text not in asked.text:
            arithmetic.notes.append(f"{quoted(rest)} was read as {_TWO_SIZES[unit.text]}.")
    counted_in = unit or asked
    if counted_in.is_angle and counted_in != _RADIAN and angles.gives_radians(expr):
        value = settle(convert(value, _RADIAN, counted_in))
        shown = _shortened(value)
    if fits and counted_in != asked:
        value = settle(convert(value, counted_in, asked))
    said = _read_as_text(shown, counted_in, arithmetic.decimal_comma)
    return Amount(said, value if fits else None, unit, arithmetic.note)


def _refuse_ambiguous_unit_scope(
    expr: Expr, arithmetic: Arithmetic, unit: Unit, fits: bool
) -> None:
    """A unit at the end is that of the whole, unless it may well be the last number's alone."""
    text, asked = arithmetic.text.strip(), arithmetic.asked
    numbers = arithmetic.text[: arithmetic.at].strip()
    if fits:
        refuse_turns_counted_twice(expr, unit, asked)
    is_sum = isinstance(expr, Call) and expr.op in ("+", "-") and numbers[-1] not in ")]"
    # 1 - 20% and π/2 - 30°, but not 90 - 30°
    mixed = PI in walk(expr) if unit.angle else unit != asked
    if is_sum and mixed and unit.dimension == PURE and unit.factor != ONE:
        feedback = "Give each term its unit, or put brackets round the sum."
        raise Unreadable(Reason.AMBIGUOUS, f"The unit may be the last term's alone. {feedback}")
    quotient = None if fits else _OVER_NUMBER.match(numbers)
    if quotient and unit.dimension**-1 == asked.dimension != PURE:
        below = f"{quotient[1]}/({quotient[2]} {unit.pretty})"
        raise ambiguous_answer(text, below, f"({numbers}) {unit.pretty}")


def _rewritten(text: str, asked: Unit) -> str:
    """With 2,8.10^7 as a product, the ratio 3:2 as a quotient, and (5 mm) out of its brackets."""
    if wrapped := re.fullmatch(r"[(\[]([^()\[\]]+)[)\]]", text):
        text = f" {wrapped[1].strip()}"
    if not asked.terms and text.count(":") == 1:
        text = "({})/({})".format(*text.split(":"))
    return _DOT_TIMES_TEN.sub(r"\1*", text)


def _number(expr: Expr, literals: list[Literal]) -> tuple[Decimal, Decimal]:
    """The value, and the digits to show it with: all of them, where they were typed."""
    match expr, literals:
        case Number(), [literal]:
            return literal.value, literal.value
        case Call("neg", (Number(),)), [literal]:
            return literal.value.copy_negate(), literal.value.copy_negate()
    value = value_of(expr)
    return value, _shortened(value)


def _shortened(value: Decimal) -> Decimal:
    return settle(significant(value, _SHOWN_DIGITS))


def _unit(arithmetic: Arithmetic, rest: str, asked: Unit) -> tuple[Unit, bool]:
    if re.match(r" ?(?:[)\]|^!:,+]|\.\d|[-*/] ?[-+*/^])", rest):
        raise arithmetic.unexpected("a unit or the end")
    typed = re.sub(r"^ ?[*·.-] ?(?=[^\W\d])", " ", rest)
    try:
        return read_unit(typed, asked)
    except Unreadable as refusal:
        if refusal.position is not None:
            refusal.position += arithmetic.at + len(rest) - len(typed)
        raise


def _in_several_units(text: str, asked: Unit) -> Decimal | None:
    """The sum that 5 ft 6 in, 1 h 30 min or 1°20'24" stands for, in the unit asked for."""
    unsigned = text.removeprefix("-")
    pieces = _PIECE.findall(unsigned)
    if not 1 < len(pieces) <= 4 or _PIECE.sub("", unsigned):
        return None
    with suppress(Unreadable):
        total, above = Decimal(0), None
        for at, (digits, word) in enumerate(pieces):
            unit = fitting_unit(word, asked)
            if not unit or unit.offset or asked.offset:
                return None
            value = convert(value_of(Arithmetic(digits, asked, False).sum()), unit, asked)
            if (above and settle(value) >= above) or (
                at + 1 < len(pieces) and not digits.isdigit()
            ):
                return None
            total, above = total + value, settle(convert(ONE, unit, asked))
        return bounded(settle(total if unsigned == text else -total))
    return None


def _has_no_minus(text: str) -> bool:
    """In 5'-6" a hyphen joins the units, and in 2 m - 30 cm it subtracts."""
    if "-" not in text[1:] or _FEET_AND_INCHES.match(text):
        return True
    if " - " in text and not re.search("ft|f[eo]+t|°", text):
        return False
    sign, rest = text[0], text[1:]
    joined, apart = (sign + re.sub(" ?- ?", join, rest) for join in (" ", ") - ("))
    raise ambiguous_answer(text, joined, f"({apart})", text.index("-", 1))


def _read_as_text(value: Decimal, unit: Unit, decimal_comma: bool) -> str:
    shown = numeral(value)
    # Where a point may group thousands, one more zero shows that this one does not.
    if decimal_comma and re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", shown.digits):
        shown = Numeral(shown.digits + "0", shown.exponent)
    return with_unit(shown, unit)
