"""Which columns of a response sheet hold which questions."""

import re
import unicodedata
from collections.abc import Sequence
from string import ascii_lowercase
from typing import NamedTuple

from quizbank.sheets.errors import SheetErrors, column_letters, quoted, some
from quizbank.sheets.headings import ID_ROLES, NAME_ROLES, NUMBERED, Columns, Role, label_of
from quizbank.sheets.tables import Table

WANTED = 'A response sheet needs a column headed "id", and one for each question: 1, 2, 3a, 3b'

# A label with words after it. In "1. A shaft…" the letter is an article, and no part.
_WORDED = re.compile(
    r"(?P<q>(?:question|ques|qn|q|answer|ans)[\s._:#-]*(?:no[\s.]*)?)?0*(?P<number>\d{1,3})"
    r"(?:[\s._-]*(?:part\s*)?[(\[](?P<bracketed>[a-z])[)\]]|[._-]?(?P<joined>[a-z])(?![^\W_])"
    r"|\s+(?:part\s+)?(?P<spaced>[a-z])(?=[.:)]|\s[(\[]|\sin\s)|(?![^\W_]|[.,/-]\d))"
    r"(?P<rest>.+)",
    re.IGNORECASE | re.DOTALL,
)
_MARKS = r"(?:marks?|scores?|points?|pts)"
_MARKS_BEFORE = re.compile(rf"{_MARKS}(?:\s+(?:for|in|of))?[\s:_-]+", re.IGNORECASE)
_MARKS_AFTER = re.compile(
    rf"(?:^|.*\[)\W*_?{_MARKS}(?:\W|\d|out of|max)*$", re.IGNORECASE | re.DOTALL
)
_ASIDE = re.compile(
    r"(?:^|.*\[)\W*_?(?:total|feedback|remarks?|comments?)\W*$", re.IGNORECASE | re.DOTALL
)


class Heading(NamedTuple):
    """`rest` is what follows the label."""

    label: str
    rest: str = ""
    holds_marks: bool = False


def question_in(heading: str, *, numbered_form: bool = False) -> Heading | None:
    """The part that a heading names, though words follow: 2a for "Q2(a) in N/mm".

    On a `numbered_form`, the number before a heading is the form's own.
    """
    text = unicodedata.normalize("NFKC", heading).strip()
    if label := label_of(text):
        return Heading(label)
    if before := _MARKS_BEFORE.match(text):
        inner = question_in(text[before.end() :])
        return inner and inner._replace(holds_marks=True)
    if number := NUMBERED.match(text):
        after = text[number.end() :]
        if numbered_form or (after[0] in "Qq" and question_in(after)):
            return question_in(after)
    found = _WORDED.match(text)
    if not found or _ASIDE.match(found["rest"]):
        return None
    letter = found["bracketed"] or found["joined"] or found["spaced"] or ""
    holds_marks = bool(_MARKS_AFTER.match(found["rest"]))
    is_set_off = re.match(r"[.:)]|\s*[-–—(\[/]|\sin\s", found["rest"])
    if not (found["q"] or letter or is_set_off or holds_marks):
        return None
    return Heading(found["number"] + letter.lower(), found["rest"], holds_marks)


class QuestionColumns:
    """`places` has the column of each part that has one, by label. Faults go to `faults`."""

    def __init__(
        self,
        table: Table,
        columns: Columns,
        labels: Sequence[str],
        faults: SheetErrors,
        as_marks: bool,
    ) -> None:
        self._table, self._faults = table, faults
        header, roles = table.header, columns.roles
        numbered = any(role and NUMBERED.match(h) for h, role in zip(header, roles, strict=True))
        others = [at for at, heading in enumerate(header) if heading and not roles[at]]
        named = {at: h for at in others if (h := question_in(header[at], numbered_form=numbered))}
        with_marks = {each.label for each in named.values() if each.holds_marks}
        self.headings = {
            at: each
            for at, each in named.items()
            if each.holds_marks == (as_marks and each.label in with_marks)
        }
        self.places = self._places(labels)
        self._check_ids_once(columns)
        self._check_unheaded()
        if not self.headings:
            hint = "If these are marks, add --marks" if with_marks else WANTED
            if columns.having(*NAME_ROLES) and not others:
                hint += ". To correct names from a roster, use `quizbank paper correct`"
            self._fault(f"no column holds {'marks' if as_marks else 'answers'}. {hint}")
        self.notes = []
        if unread := [quoted(header[at]) for at in others if at not in self.headings]:
            self.notes.append(
                f"These columns are not questions, and were left out: {some(unread)}."
            )
        if missing := [label for label in labels if label not in self.places]:
            self.notes.append(f"The sheet has no column for {some(missing, 20)}.")

    def _places(self, labels: Sequence[str]) -> dict[str, int]:
        places: dict[str, int] = {}
        for at, (label, _, _) in self.headings.items():
            if label not in labels:
                self._fault(_unknown(self._table.header[at], label, labels))
            elif places.setdefault(label, at) != at:
                self._repeats(at, places[label])
        return {label: places[label] for label in labels if label in places}

    def _check_ids_once(self, columns: Columns) -> None:
        seen: dict[str, int] = {}
        for at in columns.having(*ID_ROLES, Role.VERSION, Role.COPY):
            first = seen.setdefault(self._table.header[at].casefold(), at)
            # A form that collects emails may ask for one as well.
            if first != at and columns.roles[at] is not Role.EMAIL:
                self._repeats(at, first)

    def _check_unheaded(self) -> None:
        header, rows = self._table.header, self._table.rows
        # In a text file, a cell past the header's end is a fault of its row.
        width = len(header) if self._table.separator else max((len(r) for _, r in rows), default=0)
        for at in (at for at in range(width) if at >= len(header) or not header[at]):
            filled = [(number, row[at]) for number, row in rows if at < len(row) and row[at]]
            # A table saved with its row numbers has them in a first column with no heading.
            if filled and not (at == 0 and all(cell.isdigit() for _, cell in filled)):
                number, cell = filled[0]
                cause = f"{quoted(cell)} is in column {column_letters(at)}, which has no heading"
                more = f", and so are {len(filled) - 1} more below it" if filled[1:] else ""
                self._faults.add(number, cause + more)

    def _repeats(self, at: int, first: int) -> None:
        later, earlier = (
            f"{column_letters(n)}, {quoted(self._table.header[n])}" for n in (at, first)
        )
        self._fault(f"column {later}, repeats column {earlier}")

    def _fault(self, cause: str) -> None:
        self._faults.add(self._table.header_row, cause)


def _unknown(heading: str, label: str, labels: Sequence[str]) -> str:
    number = label.rstrip(ascii_lowercase)
    if parts := [each for each in labels if each.rstrip(ascii_lowercase) == number]:
        return f"the column {quoted(heading)} is unknown. Question {number} takes {some(parts)}"
    span = labels[0] if len(labels) == 1 else f"{labels[0]} to {labels[-1]}"
    return f"the column {quoted(heading)} is unknown. Remove it, or head it with a question: {span}"
