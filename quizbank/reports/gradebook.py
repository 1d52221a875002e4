"""The marks of a paper as sheets, for an office, for Moodle or for Canvas."""

from collections.abc import Iterable
from pathlib import Path

from quizbank.model.exam import Exam, Script
from quizbank.papers.copies import MarkedPaper
from quizbank.papers.printing import key_csv
from quizbank.sheets.cells import marks_cell
from quizbank.sheets.writing import Row, csv_bytes, xlsx_bytes

CANVAS_FILE = "gradebook-canvas.csv"


def result_files(sat: MarkedPaper, folder: Path, *, canvas: bool) -> dict[str, bytes]:
    """The gradebooks by file name, with any other sheet in the folder that is out of date."""
    files = gradebook(sat.exam, sat.scripts)
    if canvas or (folder / CANVAS_FILE).is_file():
        files[CANVAS_FILE] = canvas_gradebook(sat.exam, sat.scripts)
    # No key is put where there is none: that folder may be one that students can see.
    key = folder / "key.csv"
    if sat.copies.adjustments.regraded and key.is_file():
        data = key_csv(sat.copies)
        files |= {key.name: data} if data != key.read_bytes() else {}
    return files


def gradebook(exam: Exam, scripts: Iterable[Script]) -> dict[str, bytes]:
    """The marks by file name. An absent student has empty cells, which to Moodle are no grade."""
    scripts, labels = list(scripts), list(exam.marks)
    details = 3 if any(script.student.email for script in scripts) else 2
    headings = ("ID number", "Name", "Email address")[:details]
    rows: list[Row] = [(*headings, exam.name, *(f"Q{label}" for label in labels))]
    for script in scripts:
        student, marks = script.student, script.marks
        scores = [script.score, *(marks[x].result.score if x in marks else None for x in labels)]
        absent = script.absent
        cells = [None if absent or score is None else marks_cell(score) for score in scores]
        rows.append((*(student.id, student.name, student.email)[:details], *cells))
    return {"gradebook.csv": csv_bytes(rows), "gradebook.xlsx": xlsx_bytes({"Gradebook": rows})}


def canvas_gradebook(exam: Exam, scripts: Iterable[Script]) -> bytes:
    """The totals as Canvas imports them. It finds a student by SIS id, by login, or by name.

    "ID" stays empty: Canvas would take a roll number there for its own number of someone else.
    """
    rows: list[Row] = [
        ("Student", "ID", "SIS User ID", "SIS Login ID", "Section", exam.name),
        ("Points Possible", "", "", "", "", marks_cell(exam.max_score)),
    ]
    for script in scripts:
        who, total = script.student, None if script.absent else marks_cell(script.score)
        rows.append((who.name or who.id, "", who.id, who.email or who.id, "", total))
    return csv_bytes(rows)
