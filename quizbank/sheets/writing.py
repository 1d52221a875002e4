"""Rows as the bytes of a CSV file or a workbook, in which text stays text."""

import csv
import re
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from io import BytesIO, StringIO
from typing import Any

from quizbank.sheets.cells import escape_formula
from quizbank.sheets.errors import column_letters

Row = Sequence[str | Decimal | None]
"""An empty text is a cell to type text in. None is no cell."""

_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_FIXED_TIME = datetime(2000, 1, 1)
_TEXT_FORMAT = "@"
_WIDEST = 40


def csv_bytes(rows: Iterable[Row]) -> bytes:
    out = StringIO()
    csv.writer(out).writerows(map(_csv_cell, row) for row in rows)
    text = out.getvalue()
    # Excel needs the mark to see UTF-8, and simple scripts trip on it.
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def _csv_cell(value: str | Decimal | None) -> str:
    return f"{value:f}" if isinstance(value, Decimal) else escape_formula(_xml_safe(value or ""))


def _xml_safe(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)


def xlsx_bytes(
    sheets: Mapping[str, Sequence[Row]], *, hints: Mapping[str, str] | None = None
) -> bytes:
    """A workbook of these sheets, by title. Equal rows give equal bytes.

    The first has its header and two columns held in view. With `hints` it is for typing in: whole
    columns are text, for the rows that a person may add, and each hint shows after its heading.
    """
    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook()
    book.remove(book.worksheets[0])
    for title, rows in sheets.items():
        _fill(book.create_sheet(title), rows)
    book.worksheets[0].freeze_panes = "C2"
    if hints is not None:
        _prepare_for_typing(book.worksheets[0], hints)
    book.properties.creator = "quizbank"
    book.properties.created = book.properties.modified = _FIXED_TIME
    out = BytesIO()
    # Workbook.save would stamp the time of day on it.
    ExcelWriter(book, zipfile.ZipFile(out, "w")).save()
    return _undated(out)


def _fill(sheet: Any, rows: Sequence[Row]) -> None:
    from openpyxl.styles import Font

    for number, row in enumerate(rows, start=1):
        for column, value in enumerate(row, start=1):
            if isinstance(value, str):
                cell = sheet.cell(number, column, _xml_safe(value) or None)
                cell.number_format = _TEXT_FORMAT
                cell.data_type = "s" if value else "n"
            elif value is not None:
                sheet.cell(number, column, value)
    for at, values in enumerate(zip(*rows, strict=True)):
        sheet.cell(1, at + 1).font = Font(name="Calibri", size=11, bold=True)
        width = max(10, *(len(str(value or "")) + 2 for value in values))
        sheet.column_dimensions[column_letters(at)].width = min(width, _WIDEST)


def _prepare_for_typing(sheet: Any, hints: Mapping[str, str]) -> None:
    for cell in sheet[1]:
        dimension = sheet.column_dimensions[cell.column_letter]
        dimension.number_format = _TEXT_FORMAT
        if hint := hints.get(cell.value):
            # As a number format, the hint is shown but the cell still holds the bare heading.
            cell.number_format = f'{_TEXT_FORMAT}" ({hint.replace(chr(34), "″")})"'
            dimension.width = max(dimension.width, len(f"{cell.value} ({hint})") + 2)


def _undated(package: BytesIO) -> bytes:
    out = BytesIO()
    with zipfile.ZipFile(package) as source, zipfile.ZipFile(out, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return out.getvalue()
