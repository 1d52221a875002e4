"""Streaming variants into XML files, each small enough to upload."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import count, takewhile
from pathlib import Path
from typing import NamedTuple

from quizbank.errors import ExportError, MarkupError
from quizbank.export.moodle import names
from quizbank.export.moodle.advice import Advice
from quizbank.export.moodle.pieces import pieces_of
from quizbank.export.moodle.questions import category_xml, question_xml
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


class _Question(NamedTuple):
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
    advice = Advice(Marking(marking))
    with staged(out) as staging:
        written = _write(_questions(variants, advice, category), staging, out, most_bytes)
        if not written:
            raise ExportError("there are no variants to export")
        files = tuple(staging.pending)
    notes = (*_left_over(out, len(files)), *advice.notes())
    return MoodleExport(files, written, len(advice.marks), advice.steps(files), notes)


def _questions(variants: Iterable[Variant], advice: Advice, parent: str) -> Iterator[_Question]:
    headings: dict[tuple[str, ...], bytes] = {}
    seen: Counter[str] = Counter()
    for variant in variants:
        for piece in pieces_of(variant):
            levels = names.category(parent, variant.topic, variant.problem, piece.caption)
            if levels not in headings:
                details = f"{variant.title} [{counted(piece.marks, 'mark')}]"
                headings[levels] = category_xml(levels, details)
            idnumber = names.idnumber(variant, advice.marking, piece.letters)
            seen[idnumber] += 1
            if seen[idnumber] > 1:
                idnumber = names.idnumber(variant, advice.marking, piece.letters, seen[idnumber])
            try:
                xml = question_xml(piece, advice.marking, idnumber)
            except (ExportError, MarkupError) as error:
                place = f"{variant.problem}, seed {variant.seed}"
                raise ExportError(f"cannot export {place}: {error}") from error
            advice.add(piece, levels[-1])
            yield _Question(variant.problem, headings[levels], xml)


def _write(questions: Iterable[_Question], staging: Staging, out: Path, most_bytes: int) -> int:
    """Fill one file after another, each naming its own categories; count the questions."""
    written, room, category = 0, 0, b""
    with ExitStack() as current:
        for question in questions:
            data = question.xml if question.category == category else _headed(question)
            if len(data) > room:
                current.close()
                path = staging.path_for(_numbered(out, len(staging.pending) + 1))
                file = current.enter_context(path.open("wb"))
                current.callback(file.write, _CLOSING)
                room = most_bytes - file.write(_OPENING) - len(_CLOSING)
                data = _headed(question)
            if len(data) > room:
                kilobytes = (most_bytes - room + len(data)) // 1000 + 1
                raise ExportError(
                    f"one question of {question.problem} needs a file of {kilobytes} kB, which is "
                    "past the size limit. Raise the limit, or use a smaller figure."
                )
            room -= file.write(data)
            written, category = written + 1, question.category
    return written


def _headed(question: _Question) -> bytes:
    return question.category + question.xml


def _numbered(out: Path, number: int) -> Path:
    return out if number == 1 else out.with_name(f"{out.stem}.part{number}{out.suffix}")


def _left_over(out: Path, files: int) -> Iterator[str]:
    later = (_numbered(out, number) for number in count(files + 1))
    if stale := [path.name for path in takewhile(Path.exists, later)]:
        which = stale[0] if len(stale) == 1 else f"{stale[0]} to {stale[-1]}"
        yield f"Do not import {which}, left by an earlier export."
