"""Reading a response sheet."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from quizbank.errors import InputError
from quizbank.model.exam import Exam, Student, Submission
from quizbank.model.variant import Part
from quizbank.sheets.entries import TypedSheet
from quizbank.sheets.errors import SheetErrors, quoted
from quizbank.sheets.headings import ID_ROLES, Columns, Role, label_of
from quizbank.sheets.ids import names_differ
from quizbank.sheets.moodle import MoodleReport, VariantOf, is_moodle_report
from quizbank.sheets.paper_stamp import stamp_of
from quizbank.sheets.questions import WANTED, QuestionColumns
from quizbank.sheets.row_checks import aligned_rows, is_remark, is_summary, left_out
from quizbank.sheets.student_matching import StudentMatcher
from quizbank.sheets.tables import Table, read_table
from quizbank.sheets.times import is_earlier


def read_responses(
    path: str | Path,
    exam: Exam,
    *,
    variant_of: VariantOf | None = None,
    marked: Mapping[Student, str] | None = None,
    decimal_comma: bool | None = None,
    as_marks: bool = False,
    any_paper: bool = False,
) -> tuple[list[Submission], list[str]]:
    """A submission for each row, and notes to show. One InputError lists all the faults.

    `marked` has those who have a script already, each with the copy that they sat. Without
    `decimal_comma`, the sheet's separator and its answers settle it. With `as_marks` the cells
    are marks given by hand, and with `any_paper` the workbook may have been issued for another.
    """
    table = read_table(Path(path), _rating, WANTED)
    if not any_paper:
        _refuse_other_paper(table, exam)
    faults, columns = SheetErrors(table.source), Columns(table.header)
    if not columns.having(*ID_ROLES) and (exam.by_roster or not columns.having(Role.VERSION)):
        raise InputError(f"{table.source}, row {table.header_row}: no column holds ids. {WANTED}")
    matcher = StudentMatcher(table, columns, exam, marked or {})
    sheet: MoodleReport | TypedSheet
    if variant_of and not as_marks and is_moodle_report(table):
        sheet = MoodleReport(table, exam, variant_of, decimal_comma)
    else:
        sheet = TypedSheet(
            table,
            QuestionColumns(table, columns, list(exam.marks), faults, as_marks),
            parts_of(exam, variant_of) if variant_of else {},
            faults,
            is_student=matcher.knows,
            as_marks=as_marks,
            decimal_comma=decimal_comma,
        )
    rows = _Rows(table, columns, exam, matcher, sheet)
    for number, row in aligned_rows(table, faults, has_decimals=True):
        try:
            rows.take(number, row)
        except InputError as error:
            faults.add(number, str(error))
    faults.refuse_if_any()
    if not rows.taken:
        raise InputError(f"{table.source}: there are no students under the header")
    notes = [*table.notes, *matcher.notes, *sheet.notes, *rows.notes]
    return [submission for submission, _ in rows.taken.values()], notes


def parts_of(exam: Exam, variant_of: VariantOf) -> dict[str, Part]:
    """The parts of the first copy, by label. Every copy's are of the same types and units."""
    return {
        label: part
        for question in exam.questions
        for label, part in zip(
            question.labels, variant_of(exam.copies[0].id, question.number).parts, strict=True
        )
    }


def has_answers(path: str | Path) -> bool:
    """Whether writing over this response sheet could lose anything that a person entered."""
    path = Path(path)
    try:
        if not path.stat().st_size:
            return False
        table = read_table(path, _rating, WANTED)
    except (FileNotFoundError, NotADirectoryError):
        return False
    except (OSError, InputError):
        return True
    columns = Columns(table.header)
    # Beside a Version column, the ids and names too were typed in.
    kept = [] if columns.having(Role.VERSION) else columns.having(*ID_ROLES, Role.NAME)
    entries = (cell for _, row in table.rows for at, cell in enumerate(row) if at not in kept)
    return bool(table.others) or any(entries)


def _rating(row: Sequence[str]) -> int:
    known = Columns(row).rating()
    return known and known + sum(label_of(heading) is not None for heading in row)


def _refuse_other_paper(table: Table, exam: Exam) -> None:
    if table.stamp and table.stamp != stamp_of(exam):
        same_name = table.stamp.name == exam.name
        other = "another paper of the same name" if same_name else quoted(table.stamp.name)
        raise InputError(
            f"{table.source} was issued for {other}, so nothing was stored. "
            f'If it does hold the answers to this "{exam.name}", add --replace.'
        )


class _Rows:
    """`taken` has each student's submission, with its row."""

    def __init__(
        self,
        table: Table,
        columns: Columns,
        exam: Exam,
        matcher: StudentMatcher,
        sheet: MoodleReport | TypedSheet,
    ) -> None:
        self._table, self._columns, self._exam = table, columns, exam
        self._matcher, self._sheet = matcher, sheet
        self.taken: dict[str, tuple[Submission, Sequence[str]]] = {}
        self.notes: list[str] = []

    def take(self, number: int, row: list[str]) -> None:
        is_filled, place = self._sheet.is_filled(row), f"{self._table.source}, row {number}"
        if self._is_no_student(row, is_filled):
            self.notes.append(left_out(self._table, number, next(filter(None, row))))
            return
        if not is_filled and not self._matcher.has_id(row):
            return
        entries = self._sheet.entries(number, row)
        if entries is None:
            return
        # Moodle lists those with no attempt too, and they have no version.
        if (
            not is_filled
            and isinstance(self._sheet, MoodleReport)
            and not self._matcher.has_known_id(row)
        ):
            self.notes.append(f"{place}: it has no attempt, and was left out.")
            return
        student, copy = self._matcher.of(row, entries.copy)
        if copy is None and not entries.withdrawn:
            if is_filled:
                raise InputError(f"{quoted(student.id)} has answers but no version")
            self.notes.append(f"{place}: it has no version and no answers, and was left out.")
            return
        if (
            self._exam.by_roster
            and copy != student.id
            and self._columns.having(Role.VERSION, Role.COPY)
        ):
            self.notes.append(f"{place}: {student.id} is marked by the copy made for {copy}.")
        if warning := self._matcher.identity_warning(row, student):
            self.notes.append(f"{place}: {warning}")
        submission = Submission(
            student,
            copy or self._exam.copies[0].id,
            entries.responses,
            f"row {number}",
            entries.withdrawn,
            entries.scores,
            entries.cleared,
        )
        key = self._matcher.identity(student)
        taken = (submission, row)
        self.taken[key] = self._later(self.taken[key], taken) if key in self.taken else taken

    def _is_no_student(self, row: Sequence[str], is_filled: bool) -> bool:
        if self._matcher.has_known_id(row) or self._columns.text(row, Role.VERSION).isdigit():
            return False
        return is_summary(row) if is_filled else is_remark(row)

    def _later(self, *both: tuple[Submission, Sequence[str]]) -> tuple[Submission, Sequence[str]]:
        """Of two submissions to a form, the later counts. On any other sheet they are a fault."""
        (first, upper), (second, lower) = both
        columns, who = self._columns, quoted(second.student.id)
        if not columns.having(Role.SUBMITTED):
            raise InputError(f"the id {who} is also in {first.place}")
        emails = {columns.text(row, Role.EMAIL).casefold() for row in (upper, lower)} - {""}
        names = [columns.name(row).casefold() for row in (upper, lower)]
        if len(emails) > 1 or (not emails and names_differ(*names)):
            raise InputError(f"the id {who} is also in {first.place}, which someone else sent")
        times = [columns.text(row, Role.SUBMITTED) for row in (lower, upper)]
        earlier, later = both[::-1] if is_earlier(*times) else both
        self.notes.append(
            f"{who} submitted again in {later[0].place}, so {earlier[0].place} was left out."
        )
        return later
