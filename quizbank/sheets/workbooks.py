"""The cells of an xlsx workbook, as text."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache
from io import BytesIO
from typing import Any

from quizbank import limits
from quizbank.errors import InputError
from quizbank.sheets.cells import DateCell, NumberCell

SAVE_AGAIN = "Save it as .xlsx or CSV"
_LAST_ROW = 1_048_576
_LITERAL = r'"[^"]*"|\\.'
_ESCAPED_CONTROL = re.compile(r"_x00[01][0-9A-F]_")

Rows = list[list[str]]


def read_workbook(data: bytes) -> dict[str, Rows]:
    """The rows of each sheet by its name. Hidden sheets count only if there is no other."""
    try:
        _check_package(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            return _read(data)
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise
        raise InputError(f"the workbook is damaged and cannot be read. {SAVE_AGAIN}") from error


def check_size(rows: int, cells: int) -> None:
    """Both counts take in empty ones, of which a sheet may have as many as Excel allows."""
    if rows > _LAST_ROW or cells > limits.SHEET_CELLS:
        limit = f"{limits.SHEET_ROWS:,} rows or {limits.SHEET_CELLS:,} cells"
        raise InputError(f"the sheet is over the limit of {limit}")


def _check_package(data: bytes) -> None:
    with zipfile.ZipFile(BytesIO(data)) as package:
        names = package.namelist()
        # zipfile never unpacks more than the size that an entry declares.
        size = sum(entry.file_size for entry in package.infolist())
    if "content.xml" in names:
        raise InputError(f"OpenDocument (.ods) files cannot be read. {SAVE_AGAIN}")
    if not any(re.fullmatch(r"xl/workbook\d*\.xml", name) for name in names):
        raise InputError(f"the file is not an xlsx workbook. {SAVE_AGAIN}")
    if size > limits.SHEET_BYTES:
        raise InputError(f"the workbook unpacks to over the limit of {limits.SHEET_BYTES >> 20} MB")


def _read(data: bytes) -> dict[str, Rows]:
    sheets: dict[str, Rows] = {}
    has_formulas = False
    for title, _, cells in _walk(data, cached=False):
        sheets.setdefault(title, []).append([_text(cell) for cell in cells])
        has_formulas = has_formulas or any(cell.data_type == "f" for cell in cells)
    # openpyxl gives either formulas or their last values, never both.
    for title, index, cells in _walk(data, cached=True) if has_formulas else ():
        for column, cell in enumerate(cells):
            is_empty_text = cell.data_type == "str"
            if is_empty_text or (cell.value is not None and cell.data_type != "e"):
                sheets[title][index][column] = _text(cell)
    return sheets


def _walk(data: bytes, *, cached: bool) -> Iterator[tuple[str, int, tuple[Any, ...]]]:
    from openpyxl import load_workbook

    count = 0
    book = load_workbook(BytesIO(data), read_only=True, data_only=cached, keep_links=False)
    with closing(book):
        sheets: list[Any] = list(book.worksheets)
        for sheet in [sheet for sheet in sheets if sheet.sheet_state == "visible"] or sheets:
            sheet.reset_dimensions()  # some programs declare a smaller sheet than they write
            for index, cells in enumerate(sheet.iter_rows()):
                count += len(cells)
                check_size(index + 1, count)
                yield sheet.title, index, cells


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, str):
        return _ESCAPED_CONTROL.sub(_control, value).strip()
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return _number(value, cell.number_format or "")
    if isinstance(value, date | time | timedelta):
        return DateCell(str(value).removesuffix(" 00:00:00" if isinstance(value, datetime) else ""))
    return str(getattr(value, "text", None) or "=")  # an array formula


def _control(escape: re.Match[str]) -> str:
    return chr(int(escape[0][2:6], 16)).replace("\r", "")


def _number(value: float, number_format: str) -> NumberCell:
    # Spreadsheets hold 15 digits. Any beyond are the noise of binary arithmetic.
    text = f"{value:.15g}"
    if _is_percentage(number_format):
        text = f"{Decimal(text).scaleb(2):f}%"
    cell = NumberCell(text)
    cell.shown = _padded(text, number_format) if text.isdigit() else text
    return cell


@lru_cache(maxsize=64)
def _is_percentage(number_format: str) -> bool:
    return "%" in re.sub(_LITERAL, "", number_format)


def _padded(digits: str, number_format: str) -> str:
    """A whole number as a format such as 000 or "ME"00-000 shows it."""
    pieces = _mask(number_format)
    if not pieces:
        return digits
    filled = digits.zfill(pieces.count("0"))
    first = len(filled) - pieces.count("0") + 1
    places = iter([filled[:first], *filled[first:]])
    return "".join(next(places) if piece == "0" else piece.strip('"\\') for piece in pieces).strip()


@lru_cache(maxsize=64)
def _mask(number_format: str) -> tuple[str, ...]:
    positive = number_format.partition(";")[0]
    pieces = tuple(re.findall(rf"{_LITERAL}|[-0 ]", positive))
    return pieces if "0" in pieces and "".join(pieces) == positive else ()
