"""Reading a numeric answer: a number or some arithmetic, and then perhaps a unit."""

import re
from contextlib import suppress
from decimal import Decimal

from quizbank.grading import functions
from quizbank.grading.constants import value_of
from quizbank.grading.grammar import EULER, Grammar, Word
from quizbank.grading.numerals import bounded
from quizbank.grading.readings import Amount
from quizbank.grading.reasons import Reason, Unreadable, two_ways
from quizbank.grading.typed_units import fitting_unit, read_unit
from quizbank.notation.arithmetic import ONE, settle, significant
from quizbank.notation.expressions import PI, Call, Expr, Number, number
from quizbank.notation.numbers import Numeral, numeral
from quizbank.notation.quantities import with_unit
from quizbank.notation.units import Unit, convert

_SHOWN_DIGITS = 10
_SCALES = {"thousand": 3, "lakh": 5, "lac": 5, "million": 6, "crore": 7, "billion": 9}
_WORDS: dict[str, Expr | str] = {
    **{k: name for k, name in functions.SPELLINGS.items() if name not in functions.OF_SEVERAL},
    **{word + s: number(10**power) for word, power in _SCALES.items() for s in ("", "s")},
    "pi": PI,
    "π": PI,
}
del _WORDS["sec"]  # it is the second far more often than the secant
_PLAIN = re.compile(r"-?(?:0|[1-9][0-9]{0,11})(?:\.[0-9]{1,12})?")
_WORD = re.compile(r"[πΠ]|log_?10|log_e|pi(?=x)|[a-z]+", re.IGNORECASE)
_OPENING = re.compile(r"[-+(\[| ]*")
_PER_UNIT = re.compile(r"[(\[]+1\)? ?/\(? ?")
_SEVERAL = re.compile(r"\d.*(?:\b(?:or|to)\b|±|\+/?-|;|, |\.\.|~).*\d", re.IGNORECASE)
_NO_NUMBER = re.compile(r"[-+]?(?:s?nan|inf|infinity|∞)(?![a-z])", re.IGNORECASE)
_NUMBER = r"\d+(?:[.,]\d+)?"
_TIMES = r" ?[*·xX] ?"
# Each is good arithmetic, but most who type it mean something else.
_TRAPS = tuple(
    (re.compile(rf"(?<![\d.,]){pattern}"), first, second)
    for pattern, first, second in (
        (rf"({_NUMBER}){_TIMES}10(-\d+|[1-9])(?![\d.,^/*])", r"\1*10^\2", r"\1*(10\2)"),
        (rf"({_NUMBER}){_TIMES}10[eE]([-+]?\d+)", r"\1*10^\2", r"\1*10*10^\2"),
        (rf"({_NUMBER}) ?[eE]\^\(?([-+]?\d+)(?![\d.,/])\)?", r"\1e\2", r"\1*exp(\2)"),
        (r"(\d+)\.10\^(\(?[-+]?\d+\)?)", r"\1*10^\2", r"(\1.10)^\2"),
        (r"(\d+)·(?!10 ?\^)(\d+)(?![\d.,])", r"\1.\2", r"\1*\2"),
        (r"^(\d+)-(\d+/\d+)", r"\1 \2", r"\1 - (\2)"),
    )
)
_SPAN = re.compile(r"(\d+(?:\.\d+)?) ?- ?(\d+(?:\.\d+)?)(?![\d.,]| ?[-+^*/])")
_DOT_TIMES_TEN = re.compile(r"(\d[.,]\d+)\.(?=10\^)")
_PIECE = re.compile(r"(\d+(?:\.\d+)?(?: \d+/\d+)?) ?([^\W\d]+\.?|''|[°'\"])[ -]?")


class _Arithmetic(Grammar):
    loose_exponents = True

    def word(self, at: int) -> Word | None:
        match = _WORD.match(self.text, at)
        if match is None:
            return None
        if match[0] == "e" and self.ahead(match.end())[0] == "^":
            return Word(EULER, match.end())
        meaning = _WORDS.get(match[0].lower())
        return None if meaning is None else Word(meaning, match.end())

    def is_times(self, at: int) -> bool:
        return self.text[at] != "." and self.goes_on(at + 1)

    def goes_on(self, at: int) -> bool:
        if at == len(self.text):
            return self.text[-1] not in "xX"
        opening = _PER_UNIT.match(self.text, at) or _OPENING.match(self.text, at)
        at = opening.end() if opening else at
        return bool(re.match(r"[.,]?\d|[√∛]", self.text[at:]) or self.word(at))


def read_amount(text: str, asked: Unit, *, unit_required: bool, decimal_comma: bool) -> Amount:
    if _PLAIN.fullmatch(text) and not (unit_required or decimal_comma):  # most answers are
        return Amount(_said(Decimal(text), asked, decimal_comma), Decimal(text), None)
    _refuse_doubtful(text)
    if whole := _in_several_units(text, asked):
        return Amount(_said(_shortened(whole), asked, decimal_comma), whole, asked)
    arithmetic = _Arithmetic(_respelt(text, asked), decimal_comma)
    value, shown = _number(arithmetic)
    note = ""
    if any(literal.grouped_by_comma for literal in arithmetic.literals):
        note = "The comma was read as a thousands separator."
    if not (rest := arithmetic.text[arithmetic.at :].rstrip()):
        if unit_required and asked.terms:
            raise Unreadable(Reason.UNIT_REQUIRED, "Give the unit as well as the number.")
        return Amount(_said(shown, asked, decimal_comma), value, None, note)
    unit, fits = _unit(arithmetic, rest, asked)
    if fits and unit != asked:
        value = settle(convert(value, unit, asked))
    return Amount(_said(shown, unit, decimal_comma), value if fits else None, unit, note)


def _refuse_doubtful(text: str) -> None:
    if _NO_NUMBER.match(text):
        raise Unreadable(Reason.NO_VALUE, "The answer must be a finite number.")
    span = _SPAN.match(text)
    if _SEVERAL.search(text) or (span and Decimal(span[1]) < Decimal(span[2])):
        raise Unreadable(Reason.SEVERAL_ANSWERS, "Give one value, not a list or a range.")
    if "=" in text:
        feedback = "Give the final value alone, without the working."
        raise Unreadable(Reason.UNREADABLE, feedback, text.index("="))
    for pattern, first, second in _TRAPS:
        if trap := pattern.search(text):
            raise two_ways(trap[0], trap.expand(first), trap.expand(second), trap.start())


def _respelt(text: str, asked: Unit) -> str:
    """With 2,8.10^7 as a product, the ratio 3:2 as a quotient, and (5 mm) out of its brackets."""
    if wrapped := re.fullmatch(r"[(\[]([^()\[\]]+)[)\]]", text):
        text = f" {wrapped[1].strip()}"
    if not asked.terms and text.count(":") == 1:
        text = "({})/({})".format(*text.split(":"))
    return _DOT_TIMES_TEN.sub(r"\1*", text)


def _number(arithmetic: _Arithmetic) -> tuple[Decimal, Decimal]:
    """The value, and the digits to say it back with: all of them, where they were typed."""
    expr = arithmetic.sum()
    match expr, arithmetic.literals:
        case Number(), [literal]:
            return literal.value, literal.value
        case Call("neg", (Number(),)), [literal]:
            return literal.value.copy_negate(), literal.value.copy_negate()
    value = value_of(expr)
    return value, _shortened(value)


def _shortened(value: Decimal) -> Decimal:
    return settle(significant(value, _SHOWN_DIGITS))


def _unit(arithmetic: _Arithmetic, rest: str, asked: Unit) -> tuple[Unit, bool]:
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
            value = convert(value_of(_Arithmetic(digits, False).sum()), unit, asked)
            if (above and settle(value) >= above) or (
                at + 1 < len(pieces) and not digits.isdigit()
            ):
                return None
            total, above = total + value, settle(convert(ONE, unit, asked))
        return bounded(settle(total if unsigned == text else -total))
    return None


def _said(value: Decimal, unit: Unit, decimal_comma: bool) -> str:
    shown = numeral(value)
    # Where a point may group thousands, one more zero shows that this one does not.
    if decimal_comma and re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", shown.digits):
        shown = Numeral(shown.digits + "0", shown.exponent)
    return with_unit(shown, unit)
