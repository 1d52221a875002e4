"""Regrading a marked paper. Each regrade is computed first, and stored only if applied."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from quizbank.bank.marks import MarkStore
from quizbank.bank.papers import IssuedPaper, PaperRecords
from quizbank.errors import InputError, NotationError, did_you_mean
from quizbank.model.exam import OVERRIDDEN, Change, Exam, Question, Script
from quizbank.model.variant import ChoiceKey, FormulaKey, NumericKey
from quizbank.notation.numbers import counted, format_marks, json_number
from quizbank.papers.copies import Copies
from quizbank.papers.key_adjustments import Kind, widened
from quizbank.papers.key_recalculation import KeyRecalculator
from quizbank.papers.scoring import by_hand, score_question
from quizbank.papers.student_variants import with_marks
from quizbank.problem import Problem


class CorrectedQuestion(NamedTuple):
    question: Question
    problem: Problem
    revision: int | None


@dataclass
class Regrade:
    """`scripts` has each script that would change: as it is, and as it would be."""

    kind: Kind
    description: str
    terms: dict[str, str]
    scripts: list[tuple[Script, Script]]
    notes: list[str] = field(default_factory=list)
    corrected: PaperRecords | None = None

    @property
    def moves(self) -> list[tuple[Script, Script]]:
        """Those in which a mark moves, though the total may not."""
        return [(before, after) for before, after in self.scripts if moved_labels(before, after)]

    def to_dict(self) -> dict[str, Any]:
        students = [
            {
                "id": after.student.id,
                "name": after.student.name,
                "questions": moved_labels(before, after),
                "before": json_number(before.score),
                "after": json_number(after.score),
            }
            for before, after in self.moves
        ]
        return {"kind": self.kind.value, "description": self.description, "students": students}


def moved_labels(before: Script, after: Script) -> list[str]:
    return [
        x for x, mark in after.marks.items() if mark.result.score != before.marks[x].result.score
    ]


def find_parts(exam: Exam, wanted: str) -> tuple[Question, tuple[str, ...]]:
    """The question, and its labels, that "3", "3a" or "Q3(a)" names."""
    label = re.sub(r"^q(uestion)?|[\s().]", "", wanted.casefold())
    for question in exam.questions:
        if label == str(question.number):
            return question, question.labels
        if label in question.labels:
            return question, (label,)
    raise InputError(f'"{exam.name}" has no question "{wanted}". It has {", ".join(exam.marks)}.')


class Regrader:
    def __init__(self, paper: IssuedPaper) -> None:
        self.paper = paper
        self.exam = paper.exam
        self.book = MarkStore(paper)
        self.copies = Copies.within(paper)
        self.scripts = self.book.scripts()

    def apply(self, regrade: Regrade, reason: str = "") -> Change:
        description = f"{regrade.description} ({reason})" if reason else regrade.description
        change = self.book.record(regrade.kind, description, regrade.scripts, regrade.terms)
        if regrade.corrected:
            self.paper.add(regrade.corrected, change.number)
        return change

    def recompute(self, corrected: Sequence[CorrectedQuestion]) -> Regrade:
        """Key these questions again, from the numbers that each student had."""
        paper_records, notes = PaperRecords(), []
        for question, problem, revision in corrected:
            notes += self._recalculate_keys(question, problem, paper_records)
            source = replace(problem.template.source, id=question.problem)
            paper_records.add_question(replace(question, revision=revision), source, problem.plan)
        self.copies = self.copies.amended(paper_records)
        questions = [question for question, _, _ in corrected]
        numbers = ", ".join(str(question.number) for question in questions)
        description = f"keys of question {numbers} recomputed from the mended template"
        regrade = self._regrade(
            Kind.RECOMPUTE, description, questions, [x for q in questions for x in q.labels]
        )
        return replace(regrade, notes=notes + regrade.notes, corrected=paper_records)

    def _recalculate_keys(
        self, question: Question, problem: Problem, into: PaperRecords
    ) -> list[str]:
        recalculator, number, optionless = KeyRecalculator(problem), question.number, 0
        for copy in self.exam.copies:
            try:
                variant = recalculator.recalculated(self.copies.variant(copy.id, number))
            except InputError as error:
                raise InputError(
                    f"cannot key question {number} again for {copy.id}: {error}"
                ) from None
            optionless += any(part.key == ChoiceKey(()) for part in variant.parts)
            into.add_variant(copy.id, number, with_marks(variant, question))
        notes = [
            f"on {optionless} of the copies, no option of question {number} is right; "
            "those students get its marks."
        ] * bool(optionless)
        notes += [
            f'the template has another value of "{name}", but question {number} is still keyed '
            "with the value that each paper had."
            for name in sorted(recalculator.kept)
        ]
        notes += [
            f'question {number} does not show "{name}", so it is keyed with its new value.'
            for name in sorted(recalculator.taken - recalculator.kept)
        ]
        reworded = (
            f"the text of question {number} has changed. Students keep the text that they had."
        )
        return notes + [reworded] * recalculator.reworded

    def widen(self, wanted: str, tolerance: str) -> Regrade:
        question, labels = find_parts(self.exam, wanted)
        copies = [
            self.copies.variant(c.id, question.number, figures=False) for c in self.exam.copies
        ]
        typed = []
        for label in labels:
            parts = [variant.parts[question.labels.index(label)] for variant in copies]
            if isinstance(parts[0].key, NumericKey | FormulaKey):
                try:
                    keys = [(part.key, widened(part, tolerance).key) for part in parts]
                except NotationError as error:
                    raise InputError(f"for question {label}, {error}") from None
                typed += [label] * any(_is_wider(*pair) for pair in keys)
        if not typed:
            raise InputError(
                f'question {wanted} has no typed answer whose range "{tolerance}" widens'
            )
        self.copies.adjustments.add(Kind.TOLERANCE, typed, tolerance)
        description = f"tolerance of question {', '.join(typed)} widened to {tolerance}"
        regrade = self._regrade(Kind.TOLERANCE, description, [question], typed)
        regrade.terms["tolerance"] = tolerance
        return regrade

    def marks_to_all(self, wanted: str) -> Regrade:
        return self._adjust_key(Kind.MARKS_TO_ALL, wanted, "marks to all for {}")

    def reset(self, wanted: str) -> Regrade:
        """Take back wider tolerances, marks to all and overrides."""
        return self._adjust_key(Kind.RESET, wanted, "the key alone again for {}")

    def _adjust_key(self, kind: Kind, wanted: str, description: str) -> Regrade:
        question, labels = find_parts(self.exam, wanted)
        self.copies.adjustments.add(kind, labels)
        described = description.format(", ".join(labels))
        return self._regrade(kind, described, [question], labels, lifted=labels)

    def override(self, wanted: str, student: str, text: str) -> Regrade:
        _, labels = find_parts(self.exam, wanted)
        if len(labels) > 1:
            raise InputError(f"question {wanted} has several parts. Name one: {', '.join(labels)}.")
        scripts = {script.student.id: script for script in self.scripts}
        if student not in scripts:
            mend = did_you_mean(student, scripts, "Mark their responses first.")
            raise InputError(f'"{self.exam.name}" has no marked script for "{student}". {mend}')
        (label,), before = labels, scripts[student]
        mark = by_hand(before.marks[label], text, label)
        after, score = replace(before, marks={**before.marks, label: mark}), mark.result.score
        description = f"mark of {student} for {label} set to {format_marks(score)}"
        terms = {"labels": label, "student": student}
        return Regrade(Kind.OVERRIDE, description, terms, [(before, after)])

    def _regrade(
        self,
        kind: Kind,
        description: str,
        questions: Sequence[Question],
        labels: Sequence[str],
        lifted: Collection[str] = (),
    ) -> Regrade:
        """Mark the questions again. Overrides stand, but for those of the `lifted` labels."""
        changed, kept = [], 0
        for before in self.scripts:
            responses = {label: mark.response for label, mark in before.marks.items()}
            marks = dict(before.marks)
            present = any(mark.entered for mark in marks.values())
            for question in questions:
                fresh = score_question(
                    self.copies, before.copy, question, responses, present=present
                )
                standing = [
                    x for x in fresh if marks[x].result.reason == OVERRIDDEN and x not in lifted
                ]
                marks |= {label: mark for label, mark in fresh.items() if label not in standing}
                kept += len(standing)
            if marks != before.marks:
                changed.append((before, replace(before, marks=marks)))
        notes = [f"{counted(kept, 'mark')} that you set by hand will stay."] * bool(kept)
        return Regrade(kind, description, {"labels": " ".join(labels)}, changed, notes)


def _is_wider(old: object, new: object) -> bool:
    if isinstance(old, NumericKey) and isinstance(new, NumericKey):
        return (old.low, old.high) != (new.low, new.high)
    return old != new
