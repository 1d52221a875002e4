"""Reading what a class answered."""

from collections.abc import Sequence
from pathlib import Path
from string import ascii_lowercase

from quizbank.errors import InputError
from quizbank.exams.sheets.cells import NumberCell, is_date, unguarded
from quizbank.exams.sheets.commas import decimal_comma_of
from quizbank.exams.sheets.faults import Faults, column_letters, quoted, some
from quizbank.exams.sheets.headings import ID_ROLES, Columns, Role, label_of
from quizbank.exams.sheets.shapes import remark_note, sound_rows
from quizbank.exams.sheets.sitters import Sitters
from quizbank.exams.sheets.tables import Table, read_table
from quizbank.model.exam import Exam, Response, Submission

_WANTED = 'A response sheet needs a column headed "id", and one for each question: 1, 2, 3a, 3b'
_BLANK = Response()


def read_responses(
    path: str | Path, exam: Exam, *, decimal_comma: bool | None = None
) -> tuple[list[Submission], list[str]]:
    """A submission for each row, and notes to show. One InputError lists all the faults.

    Without `decimal_comma`, the sheet's separator and its answers settle it.
    """
    table = read_table(Path(path), _rating, _WANTED)
    reading = _Reading(table, exam, decimal_comma)
    for number, row in sound_rows(table, reading.faults, has_decimals=True):
        try:
            reading.take(number, row)
        except InputError as error:
            reading.faults.add(number, str(error))
    reading.faults.refuse_if_any()
    if not reading.submissions:
        raise InputError(f"{table.source}: there are no students under the header")
    return list(reading.submissions.values()), reading.notes


def has_answers(path: str | Path) -> bool:
    """Whether writing over this response sheet could lose anything that a person entered."""
    path = Path(path)
    try:
        if not path.stat().st_size:
            return False
        table = read_table(path, _rating, _WANTED)
    except (FileNotFoundError, NotADirectoryError):
        return False
    except (OSError, InputError):
        return True
    kept = Columns(table.header).having(*ID_ROLES, Role.NAME)
    entries = (cell for _, row in table.rows for at, cell in enumerate(row) if at not in kept)
    return bool(table.others) or any(entries)


def _rating(row: Sequence[str]) -> int:
    known = Columns(row).rating()
    return known and known + sum(label_of(heading) is not None for heading in row)


class _Reading:
    def __init__(self, table: Table, exam: Exam, decimal_comma: bool | None) -> None:
        self.table = table
        self.faults = Faults(table.source)
        self.notes = table.notes
        self.submissions: dict[str, Submission] = {}
        columns = Columns(table.header)
        self._places = self._question_columns(columns, exam)
        if not columns.having(*ID_ROLES) and (exam.by_roster or not columns.having(Role.VERSION)):
            self.faults.add(table.header_row, f"no column holds ids. {_WANTED}")
            self.faults.refuse_if_any()
        self._sitters = Sitters(table, columns, exam)
        self._comma = self._guess_comma() if decimal_comma is None else decimal_comma
        self._known = {"": _BLANK}
        self._check_unheaded()

    def _question_columns(self, columns: Columns, exam: Exam) -> dict[str, int]:
        places: dict[str, int] = {}
        labels, header = list(exam.marks), self.table.header
        causes = []
        for at, (heading, role) in enumerate(zip(header, columns.roles, strict=True)):
            label = label_of(heading)
            if label in labels:
                first = places.setdefault(str(label), at)
            elif role and not (role is Role.VERSION and exam.by_roster):
                first = [other.casefold() for other in header].index(heading.casefold())
            else:
                causes += [_unknown(heading, labels)] if heading else []
                continue
            if first != at:
                causes.append(
                    f"column {column_letters(at)}, {quoted(heading)}, repeats "
                    f"column {column_letters(first)}, {quoted(header[first])}"
                )
        for cause in causes or ([] if places else [f"no column holds answers. {_WANTED}"]):
            self.faults.add(self.table.header_row, cause)
        if missing := [label for label in labels if label not in places]:
            self.notes.append(f"The sheet has no column for {some(missing, 20)}.")
        return {label: places[label] for label in labels if label in places}

    def _guess_comma(self) -> bool:
        places = list(self._places.values())
        answers = [row[at] for _, row in self.table.rows for at in places]
        setting, notes = decimal_comma_of(answers, self.table.separator)
        self.notes += notes
        return setting

    def _check_unheaded(self) -> None:
        header, rows = self.table.header, self.table.rows
        # In a text file, a cell past the header's end is a fault of its row.
        width = len(header) if self.table.separator else max((len(r) for _, r in rows), default=0)
        for at in (at for at in range(width) if at >= len(header) or not header[at]):
            filled = [(number, row[at]) for number, row in rows if at < len(row) and row[at]]
            # A table saved with its row numbers has them in a first column with no heading.
            if filled and not (at == 0 and all(cell.isdigit() for _, cell in filled)):
                number, cell = filled[0]
                cause = f"{quoted(cell)} is in column {column_letters(at)}, which has no heading"
                more = f", and so are {len(filled) - 1} more below it" if filled[1:] else ""
                self.faults.add(number, cause + more)

    def take(self, number: int, row: list[str]) -> None:
        cells = [row[at] for at in self._places.values()]
        if not self._sitters.has_id(row) and not any(cells):
            return
        withdrawn = any(cells) and all(cell.casefold() == "absent" for cell in cells if cell)
        place = f"{self.table.source}, row {number}"
        if not any(cells) and self._is_remark(number, row):
            return
        responses = {} if withdrawn else self._responses(number, cells)
        student, copy = self._sitters.of(row)
        if not withdrawn and not self._sitters.has_version(row):
            if any(cells):
                raise InputError(f"{quoted(student.id)} has answers but no version")
            self.notes.append(f"{place}: it has no version and no answers, and was left out.")
            return
        if earlier := self.submissions.get(student.id):
            raise InputError(f"the id {quoted(student.id)} is also in {earlier.place}")
        if doubt := self._sitters.doubt(row, student):
            self.notes.append(f"{place}: {doubt}")
        self.submissions[student.id] = Submission(
            student, copy, responses, f"row {number}", withdrawn
        )

    def _is_remark(self, number: int, row: list[str]) -> bool:
        note = remark_note(self.table, number, row)
        if note is None or any(map(self._sitters.knows, filter(None, row))):
            return False
        self.notes.append(note)
        return True

    def _responses(self, number: int, cells: list[str]) -> dict[str, Response]:
        known = self._known if self.table.separator else {}
        return {
            label: known.get(cell) or self._response(number, label, cell)
            for label, cell in zip(self._places, cells, strict=True)
        }

    def _response(self, number: int, label: str, cell: str) -> Response:
        if not cell:
            return _BLANK
        if isinstance(cell, NumberCell):
            return Response(str(cell))
        if is_date(cell):
            self.faults.add(
                number,
                f"a spreadsheet has turned the answer to {label} into the date or time "
                f"{quoted(cell)}. Format the column as text, and type the answer again",
            )
        elif "\n" in cell and self._runs_on(cell):
            self.faults.add(number, f"a quotation mark in {label} runs on into the rows below")
        else:
            return self._known.setdefault(cell, Response(unguarded(cell), self._comma))
        return _BLANK

    def _runs_on(self, cell: str) -> bool:
        """Whether a pair of stray quotation marks has made one cell of several students' rows."""
        separator = self.table.separator
        if not separator or cell.count(separator) < len(self.table.header) - 1:
            return False
        lines = (line.split(separator) for line in cell.split("\n")[1:])
        return any(len(cells) > 1 and self._sitters.knows(cells[0].strip()) for cells in lines)


def _unknown(heading: str, labels: Sequence[str]) -> str:
    number = (label_of(heading) or "").rstrip(ascii_lowercase)
    parts = [label for label in labels if label.rstrip(ascii_lowercase) == number]
    if parts:
        return f"the column {quoted(heading)} is unknown. Question {number} takes {some(parts)}"
    span = labels[0] if len(labels) == 1 else f"{labels[0]} to {labels[-1]}"
    return f"the column {quoted(heading)} is unknown. Remove it, or head it with a question: {span}"
