"""Reading the cells under the questions: answers, marks, blanks or "absent"."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from quizbank.errors import NotationError
from quizbank.grading import preview
from quizbank.model.exam import Response
from quizbank.model.variant import NumericKey, Part, PartType
from quizbank.notation.units import convertible, parse_unit
from quizbank.sheets.cells import NumberCell, is_date, unescape_formula
from quizbank.sheets.commas import decimal_comma_of
from quizbank.sheets.errors import SheetErrors, quoted
from quizbank.sheets.questions import QuestionColumns
from quizbank.sheets.tables import Table

_BLANK = Response()
_ABSENT = re.compile(r"\(?(?:absent|abs|ab|a)\.?\)?", re.IGNORECASE)
_NO_ANSWER = re.compile(
    r"'?[-–—−_]+|n[./]?a\.?|(?:not |un)(?:attempted|answered)|no (?:answer|attempt|response)"
    r"|(?:left )?blank|skipped",
    re.IGNORECASE,
)
_STATED_UNIT = re.compile(r"(?:\bin\s+|[(\[]\s*(?:number,\s*)?)(\S+?)[)\].?]*$")
_BARE_NUMBER = re.compile(r"[-+−]?[\d.,]+(?:[eE][-+]?\d+)?")


@dataclass(frozen=True)
class Entries:
    """One row's share of a submission. `copy` is the first whose variant it answers, if it says."""

    responses: Mapping[str, Response] = field(default_factory=dict)
    scores: Mapping[str, str] = field(default_factory=dict)
    cleared: frozenset[str] = frozenset()
    withdrawn: bool = False
    copy: str = ""


class TypedSheet:
    """A sheet with a column for each part. `parts` are those of any copy, by label."""

    def __init__(
        self,
        table: Table,
        questions: QuestionColumns,
        parts: Mapping[str, Part],
        faults: SheetErrors,
        *,
        is_student: Callable[[str], bool],
        as_marks: bool,
        decimal_comma: bool | None,
    ) -> None:
        self.notes = questions.notes
        self._table, self._parts, self._faults = table, parts, faults
        self._places, self._is_student, self._as_marks = questions.places, is_student, as_marks
        self._units = {} if as_marks else self._other_units(questions)
        if decimal_comma is None and not as_marks:
            answers = [row[at] for _, row in table.rows for at in self._places.values()]
            decimal_comma, notes = decimal_comma_of(answers, table.separator)
            self.notes += notes
        self._comma = bool(decimal_comma)
        self._known: dict[str, Response] = {}

    def _other_units(self, questions: QuestionColumns) -> dict[str, str]:
        """The units that headings state, where they are not those that the paper asks for."""
        units = {}
        for label, at in self._places.items():
            key = self._parts[label].key if label in self._parts else None
            stated = _STATED_UNIT.search(questions.headings[at].rest)
            if not stated or not isinstance(key, NumericKey) or key.unit_required:
                continue
            with suppress(NotationError):
                unit = parse_unit(stated[1])
                is_other = (unit.factor, unit.offset) != (key.unit.factor, key.unit.offset)
                if is_other and key.unit.terms and convertible(unit, key.unit):
                    units[label] = stated[1]
                    self.notes.append(
                        f"A bare number under {quoted(self._table.header[at])} is read in "
                        f"{stated[1]}, though the paper asks for {key.unit.pretty}."
                    )
        return units

    def is_filled(self, row: Sequence[str]) -> bool:
        return any(row[at] for at in self._places.values())

    def entries(self, number: int, row: Sequence[str]) -> Entries | None:
        cells = {label: row[at] for label, at in self._places.items()}
        cleared = frozenset(x for x, cell in cells.items() if self._means(_NO_ANSWER, x, cell))
        filled = {label: cell for label, cell in cells.items() if cell and label not in cleared}
        if self._says_absent(filled):
            return Entries(withdrawn=True)
        given = {label: self._response(number, label, cell) for label, cell in filled.items()}
        if self._as_marks:
            return Entries(scores={x: each.text for x, each in given.items() if each.text})
        return Entries(dict.fromkeys(cells, _BLANK) | given, cleared=cleared)

    def _says_absent(self, filled: Mapping[str, str]) -> bool:
        words = [cell.casefold() for cell in filled.values()]
        if words == ["a"] or not all(map(_ABSENT.fullmatch, words)):
            return False
        if not self._parts:
            return "absent" in words
        return any(self._means(_ABSENT, label, cell) for label, cell in filled.items())

    def _means(self, words: re.Pattern[str], label: str, cell: str) -> bool:
        """Whether the cell has these words, and they are no answer: AB may be two options."""
        if not words.fullmatch(cell):
            return False
        part = self._parts.get(label)
        if self._as_marks or part is None or part.type is PartType.WRITTEN:
            return True
        return not preview(part, cell).read_as

    def _response(self, number: int, label: str, cell: str) -> Response:
        is_number = isinstance(cell, NumberCell)
        if label in self._units and _BARE_NUMBER.fullmatch(cell) and not is_date(cell):
            return Response(f"{cell} {self._units[label]}", self._comma and not is_number)
        if is_number:
            return Response(str(cell))
        if self._table.separator and cell in self._known:
            return self._known[cell]
        if is_date(cell):
            self._faults.add(
                number,
                f"a spreadsheet has turned the answer to {label} into the date or time "
                f"{quoted(cell)}. Format the column as text, and type the answer again",
            )
        elif "\n" in cell and self._spans_rows(cell):
            self._faults.add(number, f"a quotation mark in {label} runs on into the rows below")
        else:
            return self._known.setdefault(cell, Response(unescape_formula(cell), self._comma))
        return _BLANK

    def _spans_rows(self, cell: str) -> bool:
        """Whether a pair of stray quotation marks has made one cell of several students' rows."""
        separator = self._table.separator
        if not separator or cell.count(separator) < len(self._table.header) - 1:
            return False
        lines = (line.split(separator) for line in cell.split("\n")[1:])
        return any(len(cells) > 1 and self._is_student(cells[0].strip()) for cells in lines)
