"""The stamp in an issued workbook that identifies its paper."""

import hashlib
from collections.abc import Iterable, Sequence
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from quizbank.model.exam import Exam
from quizbank.sheets.writing import Row

ABOUT_SHEET = "About this paper"
_CAPTIONS = ("Paper", "Issue code")


class Stamp(NamedTuple):
    """`code` tells a paper from a deleted one of the same name, or from one in another bank."""

    name: str
    code: str


def stamp_of(exam: Exam) -> Stamp:
    drawn = [exam.seed, *((question.problem, question.labels) for question in exam.questions)]
    return Stamp(exam.name, hashlib.sha256(ascii(drawn).encode()).hexdigest()[:8])


def stamp_rows(stamp: Stamp) -> list[Row]:
    return [(caption, text, None, None) for caption, text in zip(_CAPTIONS, stamp, strict=True)]


def stamp_in(rows: Iterable[Sequence[object]]) -> Stamp | None:
    """The stamp at the top of the sheet about the paper."""
    found = {row[0]: str(row[1]) for row in islice(rows, len(_CAPTIONS)) if len(row) > 1}
    return Stamp(*found.values()) if tuple(found) == _CAPTIONS else None


def read_stamp(path: Path) -> Stamp | None:
    from openpyxl import load_workbook

    try:
        with closing(load_workbook(path, read_only=True)) as book:
            return stamp_in(book[ABOUT_SHEET].iter_rows(values_only=True))
    except Exception:  # no such file or sheet, or whatever openpyxl's parsers raise
        return None
