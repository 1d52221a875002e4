"""The sheets written for a paper: its key, the empty response sheet and the gradebook."""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

from quizbank.exams.sheets.writing import Row, csv_bytes, xlsx_bytes
from quizbank.model.exam import Exam, Script
from quizbank.model.variant import ChoiceKey, FormulaKey, Key, NumericKey, Part
from quizbank.notation.numbers import numeral, usual_exponent
from quizbank.notation.printing import to_plain

_SCALE = 100_000  # five decimal places, as many as Moodle keeps of a grade


def key_csv(rows: Iterable[tuple[str, str, Part]]) -> bytes:
    """The key of every copy, from the copy's id, the label and the part."""
    lines: list[Row] = [("id", "question", "type", "key", "marks")]
    lines += [
        (copy, label, part.type.value, _key_text(part.key), _decimal(part.marks))
        for copy, label, part in rows
    ]
    return csv_bytes(lines)


def _key_text(key: Key) -> str:
    match key:
        case NumericKey():
            exponent = usual_exponent(max(key.low.copy_abs(), key.high.copy_abs()))
            power = f"e{exponent}" if exponent else ""
            return " to ".join(numeral(end, exponent).digits + power for end in (key.low, key.high))
        case ChoiceKey():
            return ";".join(key.letters) or "marks to all"
        case FormulaKey():
            return to_plain(key.formula)
    return "see rubric"


def blank_responses(exam: Exam) -> dict[str, bytes]:
    """The sheet to type answers into, by file name."""
    labels = list(exam.marks)
    rows: list[Row] = [("id", "name", *labels)]
    rows += [(student.id, student.name, *[""] * len(labels)) for student in exam.copies]
    return {
        "responses.csv": csv_bytes(rows),
        "responses.xlsx": xlsx_bytes("Responses", rows, for_typing=True),
    }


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
        cells = [None if absent or score is None else _decimal(score) for score in scores]
        rows.append((*(student.id, student.name, student.email)[:details], *cells))
    return {"gradebook.csv": csv_bytes(rows), "gradebook.xlsx": xlsx_bytes("Gradebook", rows)}


def _decimal(marks: Fraction) -> Decimal:
    if marks.denominator == 1:
        return Decimal(marks.numerator)
    return Decimal(round(marks * _SCALE)) / _SCALE
