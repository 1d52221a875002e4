"""Choosing a paper's output folder, so that one paper never overwrites another's files."""

import csv
import hashlib
from contextlib import suppress
from itertools import takewhile
from pathlib import Path

from quizbank import sheets
from quizbank.bank import Bank
from quizbank.bank.papers import Papers
from quizbank.errors import InputError
from quizbank.export.pdf.naming import safe_name
from quizbank.sheets.cells import unescape_formula
from quizbank.sheets.paper_stamp import read_stamp

_RESPONSE_FILES = ("responses.csv", "responses.xlsx")
_ELSEWHERE = "Choose another folder with --out."


def default_folder(bank: Bank, name: str) -> Path:
    """Of two papers whose names give one folder, as "Quiz 1" and "Quiz_1" do, the later moves."""
    plain = safe_name(name)
    apart = Path("exports", f"{plain}~{hashlib.sha256(ascii(name).encode()).hexdigest()[:4]}")
    earlier = takewhile(name.__ne__, (paper.name for paper in Papers(bank).listed()))
    is_shared = any(safe_name(other).casefold() == plain.casefold() for other in earlier)
    # It stays apart once the earlier paper has been deleted.
    return apart if is_shared or apart.is_dir() else Path("exports", plain)


def filled_sheets(folder: Path) -> list[Path]:
    paths = (folder / name for name in _RESPONSE_FILES)
    return [path for path in paths if path.is_file() and sheets.has_answers(path)]


def refuse_for_new_paper(bank: Bank, folder: Path) -> None:
    for path in filled_sheets(folder):
        raise InputError(f"{path} holds answers to another paper. {_ELSEWHERE}")
    refuse_if_marked(bank, folder)


def refuse_if_marked(bank: Bank, folder: Path, own: str | None = None) -> None:
    """Refuse to print in the folder of a marked paper, other than the one named `own`."""
    marked = {paper.name for paper in Papers(bank).listed() if paper.marked}
    owners = {graded_in(folder), *marked.intersection([issued_in(folder)])}
    for other in sorted(filter(None, owners - {own})):
        raise InputError(
            f'{folder} holds the files of "{other}", which has been marked. {_ELSEWHERE}'
        )


def refuse_if_printed(folder: Path, own: str) -> None:
    """Refuse to put the marks of the paper named `own` beside the papers and key of another."""
    if (other := issued_in(folder)) not in (None, own):
        raise InputError(f'{folder} holds the papers and key of "{other}". {_ELSEWHERE}')


def issued_in(folder: Path) -> str | None:
    """The name of the paper that was last printed there."""
    path = folder / "responses.xlsx"
    stamp = read_stamp(path) if path.is_file() else None
    return stamp.name if stamp else None


def graded_in(folder: Path) -> str | None:
    """The name of the paper whose gradebook is there. It heads the column of totals."""
    path = folder / "gradebook.csv"
    with suppress(OSError, csv.Error), path.open(encoding="utf-8-sig", errors="replace") as file:
        header = next(csv.reader(file), [])
        totals = header[3:4] if "Email address" in header else header[2:3]
        return unescape_formula(totals[0]) if totals else None
    return None
