"""Streaming variants into XML files, each small enough to upload."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from fractions import Fraction
from itertools import count, takewhile
from pathlib import Path
from typing import NamedTuple

from quizbank.errors import ExportError, MarkupError
from quizbank.export.moodle import names
from quizbank.export.moodle.advice import Advice, notes_on
from quizbank.export.moodle.part_groups import part_groups
from quizbank.export.moodle.questions import category_xml, question_xml, with_idnumber
from quizbank.files import Staging, staged
from quizbank.model.variant import Marking, Variant
from quizbank.notation.numbers import counted

MOST_BYTES = 10_000_000

_OPENING = b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n'
_CLOSING = b"</quiz>\n"


@dataclass(frozen=True)
class MoodleExport:
    """What was written, the steps to take in Moodle, and notes on what it does differently."""

    files: tuple[Path, ...]
    questions: int
    categories: int
    steps: tuple[str, ...]
    notes: tuple[str, ...]


class Question(NamedTuple):
    """A question as far as it can be made with no knowledge of the others."""

    problem: str
    title: str
    levels: tuple[str, ...]
    marks: Fraction
    notes: tuple[str, ...]
    id_ending: str
    xml: bytes


class _CategorizedQuestion(NamedTuple):
    problem: str
    category: bytes
    xml: bytes


def write_moodle(
    variants: Iterable[Variant],
    out: Path,
    *,
    marking: Marking = Marking.PLAIN,
    most_bytes: int = MOST_BYTES,
    category: str = "",
) -> MoodleExport:
    """Write variants to `out`; past `most_bytes`, go on in NAME.part2.xml and so on.

    Each problem's category lies under its topic, and the topics under `category`.
    """
    marking = Marking(marking)
    questions = (each for variant in variants for each in questions_of(variant, marking, category))
    return write_questions(questions, out, most_bytes)


def questions_of(variant: Variant, marking: Marking, category: str = "") -> list[Question]:
    try:
        return [
            Question(
                variant.problem,
                variant.title,
                names.category(category, variant.topic, variant.problem, piece.caption),
                piece.marks,
                tuple(notes_on(piece, marking)),
                names.id_ending(variant, marking, piece.letters),
                question_xml(piece, marking),
            )
            for piece in part_groups(variant)
        ]
    except (ExportError, MarkupError) as error:
        place = f"{variant.problem}, seed {variant.seed}"
        raise ExportError(f"cannot export {place}: {error}") from error


def write_questions(
    questions: Iterable[Question], out: Path, most_bytes: int = MOST_BYTES
) -> MoodleExport:
    advice = Advice()
    with staged(out) as staging:
        written = _write(_categorized(questions, advice), staging, out, most_bytes)
        if not written:
            raise ExportError("there are no variants to export")
        files = tuple(staging.pending)
    notes = (*_stale_file_notes(out, len(files)), *advice.notes())
    return MoodleExport(files, written, len(advice.marks), advice.steps(files), notes)


def _categorized(questions: Iterable[Question], advice: Advice) -> Iterator[_CategorizedQuestion]:
    """Each question under its category, with an ID number that no other has."""
    headings: dict[tuple[str, ...], bytes] = {}
    seen: Counter[str] = Counter()
    for problem, title, levels, marks, notes, id_ending, xml in questions:
        if levels not in headings:
            headings[levels] = category_xml(levels, f"{title} [{counted(marks, 'mark')}]")
        idnumber = names.idnumber(problem, id_ending)
        seen[idnumber] += 1
        if seen[idnumber] > 1:
            idnumber = names.idnumber(problem, id_ending, seen[idnumber])
        advice.add(problem, levels[-1], marks, notes)
        yield _CategorizedQuestion(problem, headings[levels], with_idnumber(xml, idnumber))


def _write(
    questions: Iterable[_CategorizedQuestion], staging: Staging, out: Path, most_bytes: int
) -> int:
    """Fill one file after another, each naming its own categories; count the questions."""
    written, room, category = 0, 0, b""
    with ExitStack() as current:
        for question in questions:
            data = question.xml if question.category == category else _with_category(question)
            if len(data) > room:
                current.close()
                path = staging.path_for(_numbered(out, len(staging.pending) + 1))
                file = current.enter_context(path.open("wb"))
                current.callback(file.write, _CLOSING)
                room = most_bytes - file.write(_OPENING) - len(_CLOSING)
                data = _with_category(question)
            if len(data) > room:
                kilobytes = (most_bytes - room + len(data)) // 1000 + 1
                raise ExportError(
                    f"one question of {question.problem} needs a file of {kilobytes} kB, which is "
                    "past the size limit. Raise the limit, or use a smaller figure."
                )
            room -= file.write(data)
            written, category = written + 1, question.category
    return written


def _with_category(question: _CategorizedQuestion) -> bytes:
    return question.category + question.xml


def _numbered(out: Path, number: int) -> Path:
    return out if number == 1 else out.with_name(f"{out.stem}.part{number}{out.suffix}")


def _stale_file_notes(out: Path, files: int) -> Iterator[str]:
    later = (_numbered(out, number) for number in count(files + 1))
    if stale := [path.name for path in takewhile(Path.exists, later)]:
        which = stale[0] if len(stale) == 1 else f"{stale[0]} to {stale[-1]}"
        yield f"Do not import {which}, left by an earlier export."
