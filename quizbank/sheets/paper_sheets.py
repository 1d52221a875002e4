"""The sheets written for a paper: its key, and the empty response sheet."""

from collections.abc import Iterable, Mapping

from quizbank.model.exam import Exam
from quizbank.model.variant import ChoiceKey, FormulaKey, Key, NumericKey, Part, PartType
from quizbank.notation.numbers import format_marks, numeral, usual_exponent
from quizbank.notation.printing import to_plain
from quizbank.sheets.cells import marks_cell
from quizbank.sheets.paper_stamp import ABOUT_SHEET, stamp_of, stamp_rows
from quizbank.sheets.writing import Row, csv_bytes, xlsx_bytes

_TO_TYPE = {
    PartType.NAT: "number",
    PartType.MCQ: "one letter",
    PartType.MSQ: "letters",
    PartType.FORMULA: "formula",
    PartType.WRITTEN: "mark",
}


def key_csv(exam: Exam, rows: Iterable[tuple[str, str, Part]]) -> bytes:
    """The key of every copy, from the copy's id, the label and the part."""
    problems = {
        label: question.problem + (f"@{question.revision}" if question.revision else "")
        for question in exam.questions
        for label in question.labels
    }
    lines: list[Row] = [("id", "question", "type", "key", "marks", "problem")]
    lines += [
        (copy, label, part.type.value, _key_text(part.key), marks_cell(part.marks), problems[label])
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


def blank_responses(exam: Exam, parts: Mapping[str, Part] | None = None) -> dict[str, bytes]:
    """The sheet to type answers into, by file name. `parts` are those of any copy, by label."""
    labels, parts = list(exam.marks), parts or {}
    rows: list[Row] = [("id", "name", *labels)]
    students = exam.roster if exam.by_roster else exam.copies
    rows += [(student.id, student.name, *[""] * len(labels)) for student in students]
    about = [*stamp_rows(stamp_of(exam)), (None,) * 4, ("Question", "Type", "Unit", "Marks")]
    about += [
        (x, part.type.value, _unit(part), marks_cell(part.marks)) for x, part in parts.items()
    ]
    # Without a roster no one knows beforehand who will sit which version.
    typed = rows if exam.by_roster else [("id", "name", "Version", *labels)]
    hints = {label: _hint(part) for label, part in parts.items()}
    hints["Version"] = f"1 to {len(exam.copies)}"
    return {
        "responses.csv": csv_bytes(rows),
        "responses.xlsx": xlsx_bytes({"Responses": typed, ABOUT_SHEET: about}, hints=hints),
    }


def _unit(part: Part) -> str:
    return part.key.unit.pretty if isinstance(part.key, NumericKey) else ""


def _hint(part: Part) -> str:
    what = _TO_TYPE[part.type]
    if part.type is PartType.WRITTEN:
        return f"{what} out of {format_marks(part.marks)}"
    if isinstance(part.key, NumericKey) and part.key.unit_required:
        return f"{what} and its unit"
    return ", ".join(filter(None, (what, _unit(part))))
