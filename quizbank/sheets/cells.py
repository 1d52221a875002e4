"""Cell types, and escaping text that a spreadsheet would run as a formula."""

import re
from decimal import Decimal
from fractions import Fraction

_SCALE = 100_000  # five decimal places, as many as Moodle keeps of a grade


class NumberCell(str):
    """A workbook's number as its shortest text. `shown` has the zeros that its format adds."""

    shown: str


class DateCell(str):
    """A workbook's date or time."""


_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_HARMLESS = re.compile(rf"{_NUMBER}(?: to {_NUMBER})?")
# Text that already starts with an apostrophe gets another, so that the guard can be undone.
_LIVE = re.compile(r"['\s]*[-=+@－＝＋＠]")

# English, German, French, Spanish, Portuguese, Italian and Dutch, short and in full.
_MONTH = (
    r"(?:jan(?:v|uary|uar)?|jän|ene|gen|feb(?:r|ruary|ruar)?|f[eé]vr?|mar(?:ch|s|zo)?|märz?|mrz"
    r"|mrt|apr(?:il)?|a[bv]r|ma[yig]|mei|jun[ei]?|juin|giu|jul[yi]?|juil|lug|aug(?:ust)?|ago|août"
    r"|sep(?:t|tember)?|set|o[ck]t(?:ober)?|ott|out|nov(?:ember)?|d[eé][cz](?:ember)?|dic)\.?"
)
_DAY = r"(?:0?[1-9]|[12]\d|3[01])"
_YEAR = r"(?:\d\d|[12]\d{3})"
_CLOCK = r"\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?:\s?[ap]m|Z)?"
_DATES = (
    rf"{_DAY}(?:\. ?|[-/ ]){_MONTH}(?:[-/ ]{_YEAR})?",
    rf"{_MONTH}[-/ ]?(?:{_DAY}(?:,? {_YEAR})?|{_YEAR})",
    rf"{_DAY}(?P<mark>[-/.]){_DAY}(?P=mark){_YEAR}",
    rf"[12]\d{{3}}(?P<sign>[-/.]){_DAY}(?P=sign){_DAY}",
    r"(?:\d{4}年)?\d{1,2}月\d{1,2}日",
)
# 1:16 may be a ratio as it was typed. Nobody types 1:02 or 01:16 for one.
_TIMES = r"\d+:\d\d:\d\d(?:\s?[ap]m)?|\d{1,2}:\d\d\s?[ap]m|0\d:\d\d|\d{1,2}:0\d"
_DATE_OR_TIME = re.compile(rf"(?:{'|'.join(_DATES)})(?:[ T]{_CLOCK})?|{_TIMES}", re.IGNORECASE)


def escape_formula(text: str) -> str:
    """Text that no spreadsheet takes for a formula when it opens a CSV file."""
    return f"'{text}" if _looks_like_formula(text) else text


def unescape_formula(text: str) -> str:
    return text[1:] if text.startswith("'") and _looks_like_formula(text[1:]) else text


def _looks_like_formula(text: str) -> bool:
    return bool(_LIVE.match(text)) and not _HARMLESS.fullmatch(text)


def is_date(cell: str) -> bool:
    """Whether a cell is a date or time, as a workbook holds one or as a spreadsheet prints one."""
    if cell.replace(".", "", 1).isdigit():  # most answers, which need no search
        return False
    return isinstance(cell, DateCell) or bool(_DATE_OR_TIME.fullmatch(cell))


def marks_cell(marks: Fraction) -> Decimal:
    if marks.denominator == 1:
        return Decimal(marks.numerator)
    return Decimal(round(marks * _SCALE)) / _SCALE
