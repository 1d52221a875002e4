"""Finding the table in a file: its kind, its separator or sheet, and its header row."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from io import StringIO
from itertools import islice
from pathlib import Path

from quizbank import limits
from quizbank.errors import InputError
from quizbank.files import decode
from quizbank.sheets.blocks import stack_blocks
from quizbank.sheets.errors import quoted, some
from quizbank.sheets.paper_stamp import ABOUT_SHEET, Stamp, stamp_in
from quizbank.sheets.workbooks import SAVE_AGAIN, Rows, check_size, read_workbook

_SEPARATORS = ",;\t|"
_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t ]*$', re.IGNORECASE | re.MULTILINE)
_WEB_PAGE = re.compile(r"\s*<(?:!doctype|\?xml|html|table|meta)", re.IGNORECASE)
_TITLE_ROWS = 60
_OTHER_KINDS = {
    b"\xd0\xcf\x11\xe0": "old Excel (.xls) files, and workbooks with a password, cannot be read",
    b"%PDF": "a PDF cannot be read as a sheet",
}

Rating = Callable[[Sequence[str]], int]
"""How much a row looks like the header wanted. It is 0 for a row that cannot be one."""


@dataclass(frozen=True)
class Table:
    """Trimmed cells under a header. Each row has its number, and is as wide as the header or more.

    `separator` is empty for a workbook. `others` names its other sheets that have such a header.
    `stamp` is that of a workbook which was issued with a paper.
    """

    source: str
    header: list[str]
    header_row: int
    rows: list[tuple[int, list[str]]]
    separator: str = ""
    others: tuple[str, ...] = ()
    stamp: Stamp | None = None
    notes: tuple[str, ...] = ()


def read_table(path: Path, rating: Rating, wanted: str) -> Table:
    """`wanted` says what the header should hold, for a file that has none."""
    try:
        data = _contents(path)
        is_workbook = data.startswith(b"PK\x03\x04")
        table = (_from_workbook if is_workbook else _from_text)(data, str(path), rating)
        if table is None:
            raise InputError(f"no header row was found. {wanted}")
    except InputError as error:
        raise InputError(f"{path}: {error}") from error
    return table


def _contents(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limits.SHEET_BYTES + 1)
    except OSError as error:
        raise InputError(f"the file cannot be read: {error.strerror}") from error
    if len(data) > limits.SHEET_BYTES:
        raise InputError(f"the file is over the limit of {limits.SHEET_BYTES >> 20} MB")
    if not data.strip():
        raise InputError("the file is empty")
    for mark, cause in _OTHER_KINDS.items():
        if data.startswith(mark):
            raise InputError(f"{cause}. {SAVE_AGAIN}")
    return data


def _from_workbook(data: bytes, source: str, rating: Rating) -> Table | None:
    sheets = read_workbook(data)
    if stamp := stamp_in(sheets.get(ABOUT_SHEET, ())):
        del sheets[ABOUT_SHEET]
    headers = {title: _best_row(iter(rows), rating) for title, rows in sheets.items()}
    titles = [title for title, (rate, _) in headers.items() if rate]
    if not titles:
        return None
    title = max(titles, key=lambda title: headers[title][0])
    source += f" (sheet {quoted(title)})" if len(sheets) > 1 else ""
    others = tuple(other for other in titles if other != title)
    table = _table(source, sheets[title], headers[title][1], "")
    unread = [f"Only {source} was read, and not {some(list(map(quoted, others)))}."] * bool(others)
    return replace(table, others=others, stamp=stamp, notes=(*unread, *table.notes))


def _from_text(data: bytes, source: str, rating: Rating) -> Table | None:
    text = decode(data)
    if _WEB_PAGE.match(text):
        raise InputError(f"the file is a web page or XML, whatever its name says. {SAVE_AGAIN}")
    declared = _DECLARATION.match(text)
    separators = declared[1] if declared else _SEPARATORS
    headers = {mark: _best_row(_opening(text, mark), rating) for mark in separators}
    separator = max(separators, key=lambda mark: headers[mark][0])
    rate, index = headers[separator]
    if not rate:
        return None
    table = _table(source, _records(text, separator), index, separator)
    return replace(table, notes=(*_encoding_notes(data, text, source), *table.notes))


def _encoding_notes(data: bytes, text: str, source: str) -> Iterator[str]:
    """Nothing in a file tells one code page from another, so a person should check the guess."""
    accented = re.search(r"[A-Za-z]{0,30}[^\0-\x7f\xa0]\w{0,30}", text)
    if accented and b"\0" not in data and not _is_utf8(data):
        yield (
            f"{source} is not in UTF-8, and was read as Windows-1252. "
            f"If {quoted(accented[0])} is wrong, save the file as CSV UTF-8."
        )


def _is_utf8(data: bytes) -> bool:
    return data.decode(errors="replace").encode() == data


def _reader(text: str, separator: str, *, strict: bool) -> Iterator[list[str]]:
    padded = separator != " "
    records = csv.reader(
        StringIO(text), delimiter=separator, skipinitialspace=padded, strict=strict
    )
    return (list(map(str.strip, record)) for record in records)


def _opening(text: str, separator: str) -> Iterator[list[str]]:
    with suppress(csv.Error, ValueError):
        yield from _reader(text[:200_000], separator, strict=False)


def _records(text: str, separator: str) -> Rows:
    # Counting first keeps a file of nothing but separators from filling the memory.
    check_size(text.count("\n"), text.count(separator))
    rows: Rows = []
    with suppress(csv.Error):
        rows.extend(_reader(text, separator, strict=True))
        return rows
    # Loose quotation marks do no harm, unless one runs on and swallows the rows below it.
    with suppress(csv.Error):
        for row in islice(_reader(text, separator, strict=False), len(rows), None):
            if any("\n" in cell for cell in row):
                break
            rows.append(row)
        else:
            return rows
    raise InputError(
        f"row {len(rows) + 1} has a quotation mark that is never closed, "
        f"or a cell of over {csv.field_size_limit():,} characters"
    )


def _best_row(rows: Iterator[list[str]], rating: Rating) -> tuple[int, int]:
    """The rating and index of the first row that looks most like a header."""
    filled = islice(((index, row) for index, row in enumerate(rows) if any(row)), _TITLE_ROWS)
    rated = ((rating(row), index) for index, row in filled)
    return max(rated, key=lambda pair: pair[0], default=(0, 0))


def _table(source: str, rows: Rows, index: int, separator: str) -> Table:
    header = rows[index]
    # Lists that were pasted together, or printed by the page, have their header again.
    numbered = enumerate(rows[index + 1 :], start=index + 2)
    body = [(number, row) for number, row in numbered if any(row) and row != header]
    if len(body) > limits.SHEET_ROWS:
        raise InputError(f"the sheet is over the limit of {limits.SHEET_ROWS:,} rows")
    check_size(len(body), len(body) * len(header))
    for _, row in body:
        row += [""] * (len(header) - len(row))
    if blocks := stack_blocks(header, body):
        header, body, count = blocks
        note = f"{source} has {count} lists side by side. They were read one after another."
        return Table(source, header, index + 1, body, separator, notes=(note,))
    return Table(source, header, index + 1, body, separator)
