"""One number, with its digits grouped and its fraction marked as any country does it."""

import re
from decimal import Decimal
from typing import NamedTuple

from quizbank.grading.reasons import Reason, Unreadable, ambiguous_answer, quoted

LARGEST_POWER = 300

_SPACED = r" \d\d(?= \d{2,3}(?!\d))| \d{3}(?![\d^])"
_DIGITS = re.compile(rf"(?:\d+|(?=[.,]\d))(?:[.,'_]\d+|{_SPACED})*")
# After the point, the last group may be short: 8.154 845 5.
_IN_THREES = re.compile(r"[.,]\d{3}(?: \d{3})*$")
_LAST_GROUP = re.compile(r" \d\d?(?![.,]?\d| ?[/^])")
_EXPONENT = re.compile(r"\.?[eE]([-+]?\d+)")
_LOOSE_EXPONENT = re.compile(r"\.? ?[eE] ?([-+]? ?\d+)")
_TIMES_TEN = re.compile(r" ?[*·xX]? ?10 ?\^")
_GROUPED = re.compile(r"\d*|[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3})*|[1-9]\d?(\D)(?:\d\d\2)+\d{3}")
_FRACTION = re.compile(r"(?:\d{3} )*\d*")
_ONE_GROUP = re.compile(r"[1-9]\d*[.,]\d{3}")


class Literal(NamedTuple):
    """`grouped_by_comma` is true of 8,340 read as 8340, which a European may have meant as 8.34."""

    value: Decimal
    end: int
    grouped_by_comma: bool = False


def read_numeral(
    text: str, start: int, *, decimal_comma: bool, loose: bool = False
) -> Literal | None:
    """The number at `start`, if one begins there.

    With `loose` there may be spaces round the e of 2.8 e 7.
    """
    match = _DIGITS.match(text, start)
    if not match:
        return None
    digits, end = match[0], match.end()
    if _IN_THREES.search(digits) and (last := _LAST_GROUP.match(text, end)):
        digits, end = digits + last[0], last.end()
    power = "0"
    if exponent := (_LOOSE_EXPONENT if loose else _EXPONENT).match(text, end):
        power, end = exponent[1].replace(" ", ""), exponent.end()
    elif digits.isdigit() and text.startswith(". ", end) and not text[end + 2 : end + 3].isdigit():
        end += 1
    plain = digits
    if not digits.isdigit():
        scientific = bool(exponent or _TIMES_TEN.match(text, end))
        plain = _plain(digits, _decimal_mark(digits, decimal_comma, scientific, start), start)
    value = bounded(Decimal(f"{plain}e{max(-9999, min(9999, int(power)))}"))
    return Literal(value, end, digits.count(",") == 1 and "." not in plain)


def is_numeral(digits: str) -> bool:
    """Whether digits with points and commas are one number in some country."""
    return bool(_GROUPED.fullmatch(re.sub(r"[.,]\d+$", "", digits)))


def bounded(value: Decimal) -> Decimal:
    if not value:
        return Decimal(0)
    if abs(value.adjusted()) > LARGEST_POWER:
        raise too_large()
    return value


def too_large() -> Unreadable:
    sizes = f"1e-{LARGEST_POWER} to 1e{LARGEST_POWER}"
    return Unreadable(Reason.OVER_LIMIT, f"A number here is past the limit on size, {sizes}.")


def _decimal_mark(digits: str, decimal_comma: bool, scientific: bool, start: int) -> str:
    """The point or comma that begins the fraction, if there is one."""
    marks: list[str] = re.findall("[.,]", digits)
    if not marks or marks.count(marks[-1]) > 1:
        return ""
    mark = marks[-1]
    if not _ONE_GROUP.fullmatch(digits) or (mark == ",") == decimal_comma:
        return mark
    could_group = len(digits) <= len("999,999")
    if mark == "." and (scientific or not could_group):
        return mark
    if mark == "," and could_group and not scientific:
        return ""
    as_fraction = digits.replace(mark, "," if decimal_comma else ".")
    raise ambiguous_answer(digits, digits.replace(mark, ""), as_fraction, start)


def _plain(digits: str, mark: str, start: int) -> str:
    whole, _, fraction = digits.rpartition(mark) if mark else (digits, "", "")
    if not (_GROUPED.fullmatch(whole) and _FRACTION.fullmatch(fraction)):
        reason = Reason.SEVERAL_ANSWERS if " " in digits else Reason.UNREADABLE
        mend = "Give one number, such as `1500.25`."
        raise Unreadable(reason, f"The digits of {quoted(digits)} are oddly grouped. {mend}", start)
    return re.sub(r"\D", "", whole) + ("." + fraction.replace(" ", "") if mark else "")
