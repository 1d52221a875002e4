"""An issued paper as files: the copies and their keys, and afterwards the feedback sheets."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from quizbank import sheets
from quizbank.export.moodle import MoodleExport, write_moodle
from quizbank.export.pdf import Look, Paper, PdfExport, Section, write_feedback, write_folder
from quizbank.files import staged
from quizbank.model.exam import Script
from quizbank.model.variant import ChoiceKey, Variant
from quizbank.papers.copies import Copies, MarkedPaper
from quizbank.papers.folders import filled_sheets

Progress = Callable[[Iterable[Paper], int], Iterable[Paper]]


def _no_progress(papers: Iterable[Paper], _: int) -> Iterable[Paper]:
    return papers


@dataclass(frozen=True)
class Printed:
    export: PdfExport
    kept: list[Path]  # response sheets that were left as they were, since they hold answers


def paper_of(copies: Copies, copy: str, variants: Sequence[Variant] = ()) -> Paper:
    """With `variants`, they stand in place of the copy's own."""
    exam, cover = copies.exam, copies.exam.cover
    position, student = next((n, c) for n, c in enumerate(exam.copies, 1) if c.id == copy)
    placed = list(zip(exam.questions, variants or copies.variants(copy), strict=True))
    sections = (
        Section(tuple(variant for question, variant in placed if question.section == at), title)
        for at, title in enumerate(cover.sections)
    )
    return Paper(
        title=cover.title,
        sections=tuple(sections),
        version=str(position),
        course=cover.course,
        date=cover.date,
        minutes=cover.minutes,
        instructions=cover.instructions,
        marking=cover.marking,
        student_name=student.name,
        student_id=student.id if exam.by_roster else "",
        issued=True,
    )


def print_copies(
    copies: Copies,
    folder: Path,
    look: Look | None = None,
    *,
    progress: Progress = _no_progress,
    when_ready: Callable[[], object] | None = None,
) -> Printed:
    """Write every copy, its solutions, the keys and an empty response sheet: all, or nothing."""
    exam, kept = copies.exam, filled_sheets(folder)
    blank = sheets.blank_responses(exam, sheets.parts_of(exam, copies.variant))
    empty = {name: data for name, data in blank.items() if folder / name not in kept}
    papers = progress((paper_of(copies, copy.id) for copy in exam.copies), len(exam.copies))
    beside = {"key.csv": key_csv(copies), **empty}
    return Printed(write_folder(papers, folder, look, beside=beside, when_ready=when_ready), kept)


def key_csv(copies: Copies) -> bytes:
    exam, to_all = copies.exam, copies.adjustments.to_all
    keys = (
        (copy.id, label, replace(part, key=ChoiceKey(())) if label in to_all else part)
        for copy in exam.copies
        for question, variant in zip(
            exam.questions, copies.variants(copy.id, figures=False), strict=True
        )
        for label, part in zip(question.labels, variant.parts, strict=True)
    )
    return sheets.key_csv(exam, keys)


def print_marks(
    sat: MarkedPaper,
    folder: Path,
    files: Mapping[str, bytes],
    look: Look | None = None,
    *,
    progress: Progress = _no_progress,
) -> tuple[str, ...]:
    """Write the files, and a feedback sheet for each who sat. Returns the warnings."""
    present = [script for script in sat.scripts if not script.absent]
    papers = progress((_marked_paper(sat.copies, script) for script in present), len(present))
    return write_feedback(papers, folder, look, beside=files)


def print_files(folder: Path, files: Mapping[str, bytes]) -> None:
    with staged(folder) as staging:
        for name, data in files.items():
            staging.write(folder / name, data)


def _marked_paper(copies: Copies, script: Script) -> Paper:
    questions, who = copies.exam.questions, script.student
    marked = (tuple(script.marks[label] for label in question.labels) for question in questions)
    paper = paper_of(copies, script.copy, [copies.as_sat(script, each) for each in questions])
    return replace(paper, student_id=who.id, student_name=who.name, marked=tuple(marked))


def export_moodle(copies: Copies, file: Path) -> MoodleExport:
    """Each question's distinct variants, under a category named after the paper."""
    exam = copies.exam
    return write_moodle(_distinct(copies), file, marking=exam.cover.marking, category=exam.name)


def _distinct(copies: Copies) -> Iterator[Variant]:
    for question in copies.exam.questions:
        seen = set()
        for copy in copies.exam.copies:
            variant = copies.variant(copy.id, question.number)
            shown = (variant.text, variant.figure, tuple((p.ask, p.options) for p in variant.parts))
            if shown not in seen and all(part.key != ChoiceKey(()) for part in variant.parts):
                seen.add(shown)
                yield replace(variant, topic=f"Question {question.number}")
