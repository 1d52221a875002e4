"""Parsing Moodle's Responses report. A question's code identifies the student's variant."""

import html
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from string import ascii_lowercase

from quizbank.errors import InputError
from quizbank.export.moodle.names import variant_code
from quizbank.export.moodle.part_groups import PartGroup, is_essay, part_groups
from quizbank.export.moodle.ranges import scale_of
from quizbank.export.moodle.text import prose
from quizbank.markup import to_terminal
from quizbank.model.exam import Exam, Question, Response
from quizbank.model.variant import NumericKey, Option, Part, PartType, Variant
from quizbank.notation.printing import to_plain
from quizbank.sheets.entries import Entries
from quizbank.sheets.errors import quoted, some
from quizbank.sheets.row_checks import left_out
from quizbank.sheets.tables import Table

VariantOf = Callable[[str, int], Variant]
"""From the id of a copy and the number of a question to its variant."""

_CODE = re.compile(r"\s*Variant\s+([A-Z2-7]{7})(?![A-Z2-7])")
_SLOT = re.compile(r"response \d+", re.IGNORECASE)
_OWN_HEADING = re.compile(r"grade/.*|time taken|duration|started on", re.IGNORECASE)
_UNFINISHED = ("in progress", "overdue", "never submitted")
_NOT_ASKED = "[Not asked in this question]"
_PART_MARKS = re.compile(r"\[\S+\smarks?\]")
_UNANSWERED = ("", "-", "Leave this part unanswered")
_SET_OF_LETTERS = re.compile(r"[A-Z] only|(?:[A-Z], )*[A-Z] and [A-Z]")
_LEADING_NUMBER = re.compile(r"[-+]?\d*\.?\d+(?:[eE][-+]?\d{1,3})?(?![\d.,])")


def is_moodle_report(table: Table) -> bool:
    has_slots = any(_SLOT.fullmatch(heading) for heading in table.header)
    return (has_slots and any(map(_OWN_HEADING.fullmatch, table.header))) or bool(
        _variant_code_columns(table)
    )


def _variant_code_columns(table: Table) -> list[int]:
    """The columns of question text, known by their codes whatever the site's language."""
    rows = [row for _, row in table.rows]
    return [at for at in range(len(table.header)) if any(_CODE.match(row[at]) for row in rows)]


class MoodleReport:
    def __init__(
        self, table: Table, exam: Exam, variant_of: VariantOf, decimal_comma: bool | None
    ) -> None:
        self._table, self._comma = table, bool(decimal_comma)
        self._slots = _variant_code_columns(table)
        self._check_columns(exam)
        self._variant_of = variant_of
        self._copies: dict[str, dict[Question, str]] = defaultdict(dict)
        for question in exam.questions:
            for copy in exam.copies:
                variant = variant_of(copy.id, question.number)
                self._copies[variant_code(variant)].setdefault(question, copy.id)
        self.notes = [
            "This is Moodle's Responses report. Each answer is marked by its variant code."
        ]
        read = {at + 1 for at in self._slots}
        responses = (at for at, h in enumerate(table.header) if h.casefold().startswith("response"))
        if foreign := [quoted(table.header[at]) for at in responses if at not in read]:
            self.notes.append(f"These have no variant code, and were left out: {some(foreign)}.")

    def _check_columns(self, exam: Exam) -> None:
        header, report = self._table.header, f"{self._table.source} is Moodle's Responses report"
        if not self._slots and any(h.casefold().startswith("question") for h in header):
            raise InputError(
                f"{report}, but no question in it has a variant code. The quiz must use the file "
                f'that `quizbank paper export --format moodle` writes for "{exam.name}".'
            )
        if not self._slots:
            raise InputError(
                f"{report}, but has no variant codes, which tell whose numbers each student had. "
                'Download it again with "question text" ticked.'
            )
        for after in (at + 1 for at in self._slots):
            if after in (len(header), *self._slots) or header[after].casefold().startswith("right"):
                raise InputError(f'{report}. Download it again with "response" ticked too.')

    def is_filled(self, row: Sequence[str]) -> bool:
        return any(_CODE.match(row[at]) for at in self._slots)

    def entries(self, number: int, row: Sequence[str]) -> Entries | None:
        """None for an attempt that was not finished."""
        states = (cell for cell in row[: self._slots[0]] if cell.casefold() in _UNFINISHED)
        if state := next(states, None):
            self.notes.append(left_out(self._table, number, state, "is not a finished attempt"))
            return None
        responses: dict[str, Response] = {}
        for at in self._slots:
            if _CODE.match(row[at]):
                responses |= self._responses(at, row, responses)
        copy = next((response.copy for response in responses.values()), "")
        cleared = frozenset(label for label, response in responses.items() if not response.text)
        return Entries(responses, cleared=cleared, copy=copy)

    def _responses(
        self, at: int, row: Sequence[str], earlier: dict[str, Response]
    ) -> dict[str, Response]:
        heading, code = quoted(self._table.header[at]), _CODE.findall(row[at])[0]
        if code not in self._copies:
            raise InputError(f"{heading} has the variant {code}, which is not one of this paper")
        # A problem that stands twice on a paper may have one variant in both places.
        for question, copy in self._copies[code].items():
            variant = self._variant_of(copy, question.number)
            piece = _piece_asked(variant, row[at], heading)
            places = [ascii_lowercase.index(letter) for letter, _ in piece.parts]
            if question.labels[places[0]] in earlier:
                continue
            # Newer releases put an apostrophe before what a spreadsheet would take for a formula.
            summaries = _by_part(re.sub(r"^'(?=[-+=@])", "", row[at + 1]), len(places), heading)
            return {
                question.labels[place]: replace(
                    self._response(variant.parts[place], shown, summary, len(places) > 1), copy=copy
                )
                for place, (_, shown), summary in zip(places, piece.parts, summaries, strict=True)
            }
        raise InputError(f"{heading} asks question {question.number} of the paper a second time")

    def _response(self, part: Part, shown: Part, summary: str, in_cloze: bool) -> Response:
        """`shown` is the part as Moodle asked it: a formula is chosen there, and typed here."""
        if summary in _UNANSWERED:
            return Response()
        if is_essay(shown):
            return Response(summary, by_student=True)
        if isinstance(shown.key, NumericKey):
            return Response(_scaled(summary, scale_of(shown.key)), self._comma)
        chosen = _chosen(shown, summary, in_cloze)
        if not chosen:  # it cannot be read as letters either, and so is listed for review
            return Response(f"[{summary}]?")
        if part.type is PartType.FORMULA and chosen[0].formula:
            return Response(to_plain(chosen[0].formula))
        return Response(";".join(option.letter for option in chosen))


def _piece_asked(variant: Variant, text: str, heading: str) -> PartGroup:
    """A variant may be several questions, which differ in the earlier parts that they skip."""
    pieces = part_groups(variant)
    seen = (" ".join(text.split()).count(_NOT_ASKED), bool(_PART_MARKS.search(text)))
    for piece in pieces:
        skipped = ascii_lowercase.index(piece.parts[-1][0]) + 1 - len(piece.parts)
        if len(pieces) == 1 or seen == (skipped, len(piece.parts) > 1):
            return piece
    raise InputError(f"the text under {heading} does not show which parts it asks")


def _by_part(summary: str, count: int, heading: str) -> list[str]:
    """A cloze's response is such as "part 1: 25.3; part 2: 11.1", in the site's language."""
    if count == 1 or summary in _UNANSWERED:
        return [summary] * count
    word = re.match(r"[^\d:;]+(?=\d+\s?:)", summary)
    if not word:
        raise InputError(f"the response to {heading} does not give its {count} parts")
    _, *found = re.split(rf"(?:^|;\s*){re.escape(word[0])}(\d+)\s?:", summary)
    texts = dict(zip(found[::2], found[1::2], strict=True))
    return [texts.get(str(gap), "").strip() for gap in range(1, count + 1)]


def _scaled(typed: str, scale: int) -> str:
    """With the power of ten that the question printed beside its box."""
    number = _LEADING_NUMBER.match(typed) if scale else None
    return f"{Decimal(number[0]).scaleb(scale):e}{typed[number.end() :]}" if number else typed


def _chosen(part: Part, summary: str, in_cloze: bool) -> list[Option]:
    """The options whose texts make up the summary. There are none unless just one set does."""
    for plain in (_unspaced, _unstyled):
        texts = [{plain(text) for text in _texts(each, in_cloze)} - {""} for each in part.options]
        found = {tuple(each) for each in _splits(plain(summary), texts, 0)}
        if part.type is not PartType.MSQ:
            found = {each for each in found if len(each) == 1}
        if len(found) == 1:
            return [part.options[at] for at in found.pop()]
    if part.type is PartType.MSQ and _SET_OF_LETTERS.fullmatch(summary):
        return [option for option in part.options if option.letter in summary]
    return []


def _texts(option: Option, in_cloze: bool) -> list[str]:
    """What Moodle's plain text of an option may be. A picture gives its alt text in brackets."""
    marked_up = html.unescape(re.sub(r"<[^>]*>", "", prose(option.text, inline=True)))
    texts = [marked_up, to_terminal(option.text)]
    if in_cloze:
        return [option.letter, *(f"{option.letter}. {text}" for text in texts)]
    return [text + (f"[{option.figure.alt}]" if option.figure else "") for text in texts]


def _unspaced(text: str) -> str:
    return "".join(text.split())


def _unstyled(text: str) -> str:
    """Moodle puts bold text in capitals, and italics between underscores."""
    return _unspaced(text).replace("_", "").upper().casefold()


def _splits(summary: str, texts: Sequence[set[str]], start: int) -> Iterator[list[int]]:
    """Each way to read the summary as options in order. Their own texts may hold semicolons."""
    for at in range(start, len(texts)):
        for text in texts[at]:
            if summary == text:
                yield [at]
            elif summary.startswith(f"{text};"):
                yield from (
                    [at, *rest] for rest in _splits(summary[len(text) + 1 :], texts, at + 1)
                )
