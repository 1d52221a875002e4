"""Students' ids: reading them from cells, and matching them to students."""

import difflib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property

from quizbank.errors import InputError
from quizbank.model.exam import Student
from quizbank.sheets.cells import DateCell, NumberCell
from quizbank.sheets.errors import quoted, some
from quizbank.sheets.headings import tidied

_KEPT_AS_TEXT = re.compile(r"""="([^"]*)"|'(\d+)|(\d+)[.,]0{1,2}""")
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?e\+\d+|\d[.,]\d+e\d+", re.IGNORECASE)
_FORMULA_ERROR = re.compile(r"#(?:N/A|REF!|VALUE!|NAME\?|DIV/0!|NUM!|#+)")
_FIX = "Format the column as text, and enter the ids again"
_LOOKALIKES = str.maketrans("OoIl", "0011")
_SUGGESTIONS = 20  # as many as there are faults listed, since each is a search of the class


def read_id(cell: str) -> str:
    """The id in a cell. One that a spreadsheet has spoilt is refused."""
    if isinstance(cell, DateCell):
        raise InputError(f"a spreadsheet has turned the id into the date {cell}. {_FIX}")
    text = cell.shown if isinstance(cell, NumberCell) else tidied(cell)
    if kept := _KEPT_AS_TEXT.fullmatch(text):
        return kept[kept.lastindex or 0].strip()
    if _ROUNDED.fullmatch(text):
        raise InputError(f"a spreadsheet has rounded the id to {text}. {_FIX}")
    if _FORMULA_ERROR.fullmatch(text):
        raise InputError(f"the id is {text}, which is a spreadsheet's error. {_FIX}")
    if not text.isprintable():
        raise InputError(f"the id {quoted(text)} holds a character that cannot be printed")
    return text


def loosely(student_id: str) -> str:
    """What is left of an id that has lost its letter case and its leading zeros."""
    plain = unicodedata.normalize("NFKC", student_id).casefold()
    return (plain.lstrip("0") or "0") if plain.isdigit() else plain


def _name_key(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name).casefold()
    return " ".join(sorted(re.sub("[\u0300-\u036f]", "", letters).replace(",", " ").split()))


def names_differ(one: str, other: str) -> bool:
    """Whether two names, both given, have no word in common."""
    words = [set(_name_key(name).replace(".", " ").split()) for name in (one, other)]
    return all(words) and not set.intersection(*words)


class StudentIndex:
    """The students of a paper, to be looked up as a sheet spells them."""

    def __init__(self, students: Sequence[Student]) -> None:
        self._exact = {student.id: student for student in students}
        self._searches = 0

    def matching(self, student_id: str) -> list[Student]:
        if student_id in self._exact:
            return [self._exact[student_id]]
        key = loosely(student_id)
        return self._loose.get(key) or self._emails.get(key, [])

    def find(self, student_id: str, name: str) -> Student:
        """The one student meant. `name` serves only to suggest whom an unknown id may be."""
        found = self.matching(student_id)
        if len(found) == 1:
            return found[0]
        if found:
            ids = some([quoted(student.id) for student in found])
            raise InputError(f"the id {quoted(student_id)} could be any of {ids}. Give it in full")
        near = " or ".join(map(described, self._near(student_id, name)))
        mend = f". Did you mean {near}?" if near else ""
        raise InputError(f"no student of this paper has the id {quoted(student_id)}{mend}")

    def named(self, name: str) -> list[Student]:
        """Those who have this name, in any order of its words and with or without accents."""
        return self._names.get(_name_key(name), [])

    def _near(self, student_id: str, name: str) -> list[Student]:
        self._searches += 1
        if self._searches > _SUGGESTIONS:
            return []
        close = difflib.get_close_matches(loosely(student_id)[:60], self._loose, n=2)
        retyped = self.matching(student_id.translate(_LOOKALIKES))
        return self.named(name)[:2] or retyped or [self._loose[key][0] for key in close]

    @cached_property
    def _loose(self) -> dict[str, list[Student]]:
        return self._index(lambda student: loosely(student.id))

    @cached_property
    def _emails(self) -> dict[str, list[Student]]:
        return self._index(lambda student: loosely(student.email))

    @cached_property
    def _names(self) -> dict[str, list[Student]]:
        return self._index(lambda student: _name_key(student.name))

    def _index(self, key_of: Callable[[Student], str]) -> dict[str, list[Student]]:
        index = defaultdict(list)
        for student in self._exact.values():
            index[key_of(student)].append(student)
        return {key: students for key, students in index.items() if key}


def described(student: Student) -> str:
    return f"{quoted(student.id)} ({quoted(student.name)[1:-1]})".removesuffix(" ()")
