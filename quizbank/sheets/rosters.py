"""Reading a roster."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from quizbank.errors import InputError
from quizbank.model.exam import Student
from quizbank.sheets.errors import SheetErrors, column_letters, quoted, some
from quizbank.sheets.headings import ID_ROLES, NAME_ROLES, Columns, Role
from quizbank.sheets.ids import loosely, read_id
from quizbank.sheets.non_students import NonStudents
from quizbank.sheets.row_checks import aligned_rows
from quizbank.sheets.tables import Table, read_table

_WANTED = 'A roster needs a column headed "ID", "Roll No", "Student ID", "Email" or the like'


def read_roster(path: str | Path) -> tuple[list[Student], list[str]]:
    """The students in order, and notes to show. One InputError lists all the faults."""
    table = read_table(Path(path), lambda row: Columns(row).rating(), _WANTED)
    columns = Columns(table.header)
    faults, notes = SheetErrors(table.source), list(table.notes)
    at = _id_column(table, columns, notes)
    others = NonStudents(table, columns, at)
    students: list[Student] = []
    rows: dict[str, int] = {}
    for number, row in aligned_rows(table, faults):
        try:
            if note := others.note(number, row):
                notes.append(note)
                continue
            student = _student(row, at, columns, table)
        except InputError as error:
            faults.add(number, str(error))
            continue
        if student is None:
            continue
        key = student.id.casefold() if columns.roles[at] is Role.EMAIL else student.id
        if key in rows:
            faults.add(number, f"the id {quoted(student.id)} is also in row {rows[key]}")
        rows.setdefault(key, number)
        students.append(student)
    faults.refuse_if_any()
    if not students:
        raise InputError(f"{table.source}: there are no students under the header")
    return students, notes + _unnamed(table, columns) + _unheaded(
        table, rows.values()
    ) + _similar_id_notes(students)


def _id_column(table: Table, columns: Columns, notes: list[str]) -> int:
    candidates = columns.having(*ID_ROLES)
    if not candidates:
        found = some([quoted(heading) for heading in table.header if heading])
        place = f"{table.source}, row {table.header_row}"
        raise InputError(f"{place}: none of the columns {found} holds ids. {_WANTED}")
    # Moodle exports an "ID number" column even where nobody has one.
    filled = [at for at in candidates if any(row[at] for _, row in table.rows)] or candidates
    rivals = [at for at in filled if columns.roles[at] is not Role.EMAIL]
    if len(rivals) != 1:
        notes.append(f"The ids are those in the column {quoted(table.header[filled[0]])}.")
    return filled[0]


def _unnamed(table: Table, columns: Columns) -> list[str]:
    """A note if there are no names, though a column that was not understood may hold them."""
    unknown = [
        quoted(h) for h, role in zip(table.header, columns.roles, strict=True) if h and not role
    ]
    if columns.having(*NAME_ROLES) or not unknown:
        return []
    return [f'No names were read. If they are under {some(unknown)}, head that column "Name".']


def _unheaded(table: Table, numbers: Iterable[int]) -> list[str]:
    """A note of cells beside the students, with no heading, which may be a second list."""
    wanted, headed = set(numbers), {at for at, heading in enumerate(table.header) if heading}
    rows = (row for number, row in table.rows if number in wanted)
    found = {at for row in rows for at, cell in enumerate(row) if cell and at and at not in headed}
    letters = some([column_letters(at) for at in sorted(found)])
    return [f"These columns have no heading, and were left out: {letters}."] if found else []


def _student(row: Sequence[str], at: int, columns: Columns, table: Table) -> Student | None:
    known = (cell for cell, role in zip(row, columns.roles, strict=False) if role)
    if table.separator and any(table.separator in cell.partition("\n")[2] for cell in known):
        raise InputError("a quotation mark runs on into the rows below")
    student = Student(read_id(row[at]), columns.name(row), columns.text(row, Role.EMAIL))
    if student.id:
        return student
    if who := student.name or student.email:
        raise InputError(f"{quoted(who)} has no id in the column {quoted(table.header[at])}")
    return None


def _similar_id_notes(students: Sequence[Student]) -> list[str]:
    first: dict[str, str] = {}
    pairs = []
    for later in (student.id for student in students):
        if (earlier := first.setdefault(loosely(later), later)) != later:
            pairs.append(f"{quoted(earlier)} and {quoted(later)}")
    cause = "These ids differ only in letter case or zeros, and are taken as different students"
    return [f"{cause}: {some(pairs)}."] if pairs else []
