"""Exporting a problem set as files. The same request always gives the same files."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

from quizbank.model.variant import Marking, Variant
from quizbank.notation.numbers import counted
from quizbank.problem import Problem


@dataclass(frozen=True)
class File:
    label: str
    name: str
    data: bytes


@dataclass(frozen=True)
class Made:
    summary: str
    files: Sequence[File]
    notes: Sequence[str]
    steps: Sequence[str] = ()


@dataclass
class ProblemSet:
    problems: Sequence[Problem]
    variants: int
    seed: int
    style: str | None
    marking: Marking
    title: str
    _repeating: dict[str, int] = field(default_factory=dict)

    def as_pdf(self, course: str, date: str, minutes: int | None, size: str, room: int) -> Made:
        from quizbank.export.pdf import Look, Paper, PaperSize, versions, write_merged

        heading = Paper(self.title, course=course, date=date, minutes=minutes, marking=self.marking)
        papers = versions(heading, map(self._batch, self.problems))
        with TemporaryDirectory() as folder:
            export = write_merged(papers, self._path(folder, "pdf"), Look(PaperSize(size), room))
            paths = {"Paper": export.papers, "Key": export.key, "Solutions": export.solutions}
            files = [File(label, path.name, path.read_bytes()) for label, path in paths.items()]
        questions = counted(len(self.problems), "question")
        summary = f"{counted(export.count, 'version')} of a paper with {questions}"
        return Made(summary, files, [*export.warnings, *self._repeats()])

    def as_moodle(self) -> Made:
        from quizbank.export.moodle import write_moodle

        variants = (variant for problem in self.problems for variant in self._batch(problem))
        with TemporaryDirectory() as folder:
            export = write_moodle(variants, self._path(folder, "xml"), marking=self.marking)
            files = [File("Moodle XML", path.name, path.read_bytes()) for path in export.files]
        problems = counted(len(self.problems), "problem")
        summary = f"{counted(export.questions, 'Moodle question')} from {problems}"
        return Made(summary, files, [*export.notes, *self._repeats()], export.steps)

    def _path(self, folder: str, ending: str) -> Path:
        from quizbank.export.pdf.naming import safe_name

        return Path(folder, f"{safe_name('-'.join(self.title.lower().split()))}.{ending}")

    def _batch(self, problem: Problem) -> Iterator[Variant]:
        batch = problem.batch(self.variants, self.seed, style=self.style)
        for variant in batch:
            if batch.distinct:
                self._repeating[problem.title] = batch.distinct
            yield variant

    def _repeats(self) -> Iterator[str]:
        for title, distinct in self._repeating.items():
            yield f"“{title}” has only {counted(distinct, 'distinct variant')}, so some repeat."
