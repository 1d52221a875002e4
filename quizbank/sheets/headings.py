"""What the heading of a column means, however it is spelt."""

import re
import unicodedata
from collections.abc import Sequence
from enum import Enum, auto

from quizbank.sheets.cells import unescape_formula


class Role(Enum):
    STUDENT_NUMBER = auto()
    ID = auto()  # a bare "ID", which beside a student number is only some system's row number
    USERNAME = auto()
    EMAIL = auto()
    NAME = auto()
    FIRST_NAME = auto()
    MIDDLE_NAME = auto()
    LAST_NAME = auto()
    VERSION = auto()
    COPY = auto()  # the id of the student whose copy was sat
    COURSE_ROLE = auto()
    STARTED = auto()
    SUBMITTED = auto()
    CLERICAL = auto()


ID_ROLES = (Role.STUDENT_NUMBER, Role.ID, Role.USERNAME, Role.EMAIL)
"""The columns that can tell students apart, the best first."""

NAME_ROLES = (Role.NAME, Role.FIRST_NAME, Role.MIDDLE_NAME, Role.LAST_NAME)
_INCIDENTAL = {Role.CLERICAL, Role.COURSE_ROLE, Role.STARTED, Role.SUBMITTED}

_WHOSE = r"(?:(?:student|candidate|learner|participant|pupil)s?|your)"
_WHERE = r"(?:univ(?:ersity)?|college|institute|class|exam(?:ination)?|campus|school|sis)"
_NUMBER = r"(?:no|nr|num|number|id|code)"
_REGISTER = (
    r"(?:roll|reg(?:n|d|ister|istration)?|enrol(?:l?ment|l)?|adm(?:n|ission)?"
    r"|matric(?:ulation|ule|ula)?|matrikel(?:nummer)?|hallticket)"
)
_PATTERNS = {
    Role.STUDENT_NUMBER: (
        rf"{_WHOSE}?{_WHERE}?(?:{_REGISTER}{_NUMBER}?|(?:usn|prn|urn|uid|sid|id){_NUMBER}"
        rf"|usn|prn|urn|uid|sid|(?:seat|index|entry|scholar|ht|matr){_NUMBER})"
        rf"|(?:{_WHOSE}|{_WHERE})(?:user)?{_NUMBER}|identificationnumber"
    ),
    Role.ID: r"id|identifier",
    Role.USERNAME: rf"(?:{_WHOSE}|sis)?(?:user(?:name|id)|login(?:id)?|netid)",
    Role.EMAIL: rf"{_WHOSE}?(?:{_WHERE}|official)?e?mail(?:address|adresse|id)?",
    Role.NAME: (
        rf"{_WHOSE}?(?:full)?names?(?:of(?:the)?{_WHOSE})?(?:(?:asper|asin|ason|in|with)\w+)?"
        r"|student|candidate|nom|nombre"
    ),
    Role.FIRST_NAME: rf"{_WHOSE}?(?:(?:first|given|fore)names?|first)|vorname|prenom",
    Role.MIDDLE_NAME: rf"{_WHOSE}?middlenames?",
    Role.LAST_NAME: rf"{_WHOSE}?(?:(?:last|family|sur)name|last)|nachname|apellidos?",
    Role.VERSION: rf"(?:paper)?version{_NUMBER}?",
    Role.CLERICAL: rf"(?:s|sl|si|sr|ser|serial){_NUMBER}|sn|sl|sr|serial|no|nr|row",
    Role.COPY: r"(?:copy|paper)(?:of|sat)|satcopyof|copy",
    Role.COURSE_ROLE: r"(?:course|user)?roles?",
    Role.STARTED: r"start(?:time|ed|edon)",
    Role.SUBMITTED: r"timestamp|completiontime|completed|submitted(?:at|on)?|zeitstempel",
}
_ROLES = re.compile("|".join(f"(?P<{role.name}>{words})" for role, words in _PATTERNS.items()))
_LABEL = re.compile(
    r"(?:q|qn|ques|question|ans|answer|response)?[\s._:#-]*(?:no[\s.]*)?0*(\d{1,4})(?:\.0+)?"
    r"[\s._-]*(?:(?:part\s*)?[(\[]?\s*([a-z])\s*[)\]]?)?[.:)]?"
    r"(?:\s*[(\[][\d./]+\s*marks?[)\]])?"
)
NUMBERED = re.compile(r"\d{1,3}[.)]\s+")
"""How a form may number what it asks: "1. Roll number"."""

_PROMPT = re.compile(r"^(?:please\s+)?(?:enter|type|write|what\s+is)\s+(?:the\s+)?")
_UNSEEN = re.compile(r"\x1b\[[\d;]*m|[\x00-\x08\x0e-\x1b\x7f\u200b\u200e\u200f\u202a-\u202e\ufeff]")


def role_of(heading: str) -> Role | None:
    if heading == "#":
        return Role.CLERICAL
    if numbered := NUMBERED.match(heading):
        heading = heading[numbered.end() :]
    if len(heading) < 2 or heading[0].isdigit():  # most cells of the rows tried as a header
        return None
    plain = unicodedata.normalize("NFKD", _UNSEEN.sub("", heading[:100])).casefold()
    plain = re.sub(r"(?<=\w)\s*#", "no", re.sub(r"\(.*?\)|\[.*?\]", "", _PROMPT.sub("", plain)))
    # "Roll No / USN" offers two names for one thing, where "S/N" is one name.
    for words in (plain, *plain.split("/")[:1]):
        if found := _ROLES.fullmatch(re.sub(r"[\W_]", "", words)):
            return Role[str(found.lastgroup)]
    return None


def label_of(heading: str) -> str | None:
    """The part that a heading names: "3a" for "Question 3(a)"."""
    found = _LABEL.fullmatch(unicodedata.normalize("NFKC", heading[:60]).casefold())
    return found[1] + (found[2] or "") if found else None


class Columns:
    """Where a header keeps each thing that is known of a student."""

    def __init__(self, header: Sequence[str]) -> None:
        self.roles = [role_of(heading) for heading in header]
        if Role.STARTED in self.roles and Role.SUBMITTED in self.roles and self.roles[0] is Role.ID:
            self.roles[0] = Role.CLERICAL  # Microsoft Forms numbers its rows under "ID"
        self._places = {role: self.having(role) for role in self.roles if role}

    def having(self, *roles: Role) -> list[int]:
        """The columns with these roles, in the order of the roles."""
        return [at for role in roles for at, held in enumerate(self.roles) if held is role]

    def rating(self) -> int:
        """Higher for more known headings, and for any with an id than for all without."""
        known = len(self._places.keys() - _INCIDENTAL)
        return known + (10_000 if self.having(*ID_ROLES) else 0)

    def text(self, row: Sequence[str], role: Role) -> str:
        for at in self._places.get(role, ()):
            # Microsoft Forms gives this as the email of anyone who has not signed in.
            if row[at] and row[at] != "anonymous":
                return tidied(row[at])
        return ""

    def name(self, row: Sequence[str]) -> str:
        whole = self.text(row, Role.NAME)
        first, last = self.text(row, Role.FIRST_NAME), self.text(row, Role.LAST_NAME)
        if not whole:
            return " ".join(filter(None, (first, self.text(row, Role.MIDDLE_NAME), last)))
        # Beside "Surname" alone, or "First name" alone, "Name" is the other half.
        if bool(first) != bool(last) and (first or last).casefold() not in whole.casefold():
            return f"{first} {whole} {last}".strip()
        return whole


def tidied(cell: str) -> str:
    """A name or an id on one line, without the unseen marks that copying from a page leaves."""
    text = unescape_formula(cell)
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", _UNSEEN.sub("", text))
    return " ".join(text.split())
