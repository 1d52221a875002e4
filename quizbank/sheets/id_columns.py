"""Choosing the column of a response sheet that holds the students' ids."""

from collections.abc import Sequence
from contextlib import suppress

from quizbank.errors import InputError
from quizbank.model.exam import Student
from quizbank.sheets.errors import quoted
from quizbank.sheets.headings import ID_ROLES, Columns, Role
from quizbank.sheets.ids import StudentIndex, read_id
from quizbank.sheets.tables import Table

_TOO_MANY_FOR_SLIPS = 3


def id_column(table: Table, columns: Columns, roster: StudentIndex | None) -> tuple[int, list[str]]:
    """The strongest column of ids, and a note if it was passed over.

    It is passed over only if the roster plainly used another, and never because of a bad row.
    """
    candidates = columns.having(*ID_ROLES)
    filled = [at for at in candidates if any(row[at] for _, row in table.rows)] or candidates
    if roster is None:
        return filled[0], []
    rows = [row for _, row in table.rows]
    filled = [at for at in filled if not _is_counter(at, rows, columns, roster)]
    if not filled:
        raise InputError(
            f"{table.source}: the ids 1, 2, 3 and so on seem only to count the rows, since the "
            "names beside them are other students'. Add a column of roll numbers or emails."
        )
    if len(filled) == 1:
        return filled[0], []
    meant = {at: [_student(roster, row[at]) for row in rows] for at in filled}
    usable = [at for at in filled if any(meant[at])]
    if not usable:
        return filled[0], []
    rivals = [at for at in usable if columns.roles[at] is columns.roles[usable[0]]]
    best = max(rivals, key=lambda at: _count(meant[at]))
    _refuse_disagreement(table, best, {at: meant[at] for at in rivals})
    if columns.roles[best] is columns.roles[filled[0]]:
        return best, []
    by_email = all(
        "@" in row[best] and "@" not in who.id
        for who, row in zip(meant[best], rows, strict=True)
        if who
    )
    if by_email and sum(bool(row[filled[0]]) for row in rows) < _TOO_MANY_FOR_SLIPS:
        return filled[0], []
    passed, used = quoted(table.header[filled[0]]), quoted(table.header[best])
    return best, [f"The column {passed} was not used. The ids are those in the column {used}."]


def _student(roster: StudentIndex, cell: str) -> Student | None:
    with suppress(InputError):
        return next(iter(roster.matching(read_id(cell))), None)
    return None


def _count(students: Sequence[Student | None]) -> int:
    return sum(student is not None for student in students)


def _is_counter(
    at: int, rows: Sequence[Sequence[str]], columns: Columns, roster: StudentIndex
) -> bool:
    """Whether a bare "ID" may be a form's count of its rows, which would pass for 001, 002, ….

    It is not if the names and emails beside it bear it out.
    """
    cells = [row[at] for row in rows if row[at]]
    is_plain = bool(cells) and all(cell.isdigit() and cell[0] != "0" for cell in cells)
    if columns.roles[at] is not Role.ID or not is_plain:
        return False
    agreed = disputed = 0
    for row in rows:
        who, email = _student(roster, row[at]), columns.text(row, Role.EMAIL)
        if owners := roster.matching(email) or roster.named(columns.name(row)):
            agreed, disputed = agreed + (who in owners), disputed + (who not in owners)
    if any(row[other] for other in columns.having(Role.STUDENT_NUMBER) for row in rows):
        return agreed <= disputed
    return agreed < disputed and cells == [str(n) for n in range(1, len(cells) + 1)]


def _refuse_disagreement(table: Table, best: int, meant: dict[int, list[Student | None]]) -> None:
    for at, students in meant.items():
        differ = any(a and b and a != b for a, b in zip(students, meant[best], strict=True))
        is_repeat = table.header[at].casefold() == table.header[best].casefold()  # its own fault
        if differ and not is_repeat and 2 * _count(students) >= _count(meant[best]):
            one, other = (quoted(table.header[each]) for each in sorted((at, best)))
            raise InputError(
                f"{table.source}: the columns {one} and {other} both hold ids of this paper, and "
                "name different students. Remove the one that the roster did not use."
            )
