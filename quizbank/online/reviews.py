"""A finished paper as its student may see it, and the instructor's marks for written answers."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from quizbank.bank.mocks import MockExams
from quizbank.bank.online import OnlineTestStore
from quizbank.bank.papers import Papers
from quizbank.errors import InputError
from quizbank.grading import Reason
from quizbank.model.exam import Cover, Mark, Question, Response
from quizbank.model.result import PartResult, Verdict
from quizbank.model.variant import Variant
from quizbank.online.mock_exams import mock_results
from quizbank.online.online_tests import find_assigned_test, find_attempt
from quizbank.online.timed_exams import NoSittingError, RefusedError, SittingState, TimedExams
from quizbank.papers.copies import open_paper
from quizbank.papers.regrading import Regrader


@dataclass(frozen=True)
class Reviewed:
    """One question. It has no `variant` if it is withheld, and no `marks` if it is not marked."""

    question: Question
    variant: Variant | None
    marks: tuple[Mark, ...]
    seconds: int | None = None

    @property
    def score(self) -> Fraction:
        return sum((mark.result.score for mark in self.marks), Fraction(0))

    @property
    def max_score(self) -> Fraction:
        return sum((mark.result.max_score for mark in self.marks), Fraction(0))

    @property
    def verdict(self) -> Verdict:
        """That of its parts, where they agree."""
        verdicts = {mark.result.verdict for mark in self.marks}
        if len(verdicts) == 1:
            return verdicts.pop()
        return Verdict.PARTIAL if self.score > 0 else Verdict.INCORRECT


@dataclass(frozen=True)
class Review:
    cover: Cover
    questions: list[Reviewed]
    absent: bool = False

    @property
    def parts(self) -> list[PartResult]:
        return [mark.result for each in self.questions for mark in each.marks]

    @property
    def gained(self) -> Fraction:
        return sum((part.score for part in self.parts if part.score > 0), Fraction(0))

    @property
    def lost(self) -> Fraction:
        return -sum((part.score for part in self.parts if part.score < 0), Fraction(0))

    @property
    def score(self) -> Fraction:
        return self.gained - self.lost

    @property
    def max_score(self) -> Fraction:
        return sum((part.max_score for part in self.parts), Fraction(0))

    @property
    def waiting(self) -> int:
        """How many written answers have no mark."""
        return sum(part.reason == Reason.NEEDS_MARKING for part in self.parts)


def score_mock(timed_exams: TimedExams, sitting_state: SittingState) -> Review:
    """Its marks alone. A withheld question shows nothing, not even through the total."""
    if sitting_state.sitting.paper is not None or not sitting_state.sitting.ended:
        raise RefusedError("this exam has no results yet")
    questions = []
    for question, answer, result in zip(
        sitting_state.outline.questions,
        sitting_state.answers,
        mock_results(timed_exams, sitting_state),
        strict=True,
    ):
        parts = () if question.number in sitting_state.withheld else result.parts
        marks = tuple(map(Mark, map(Response, answer.responses), parts))
        questions.append(Reviewed(question, None, marks, answer.seconds))
    return Review(sitting_state.outline.cover, questions)


def review_mock(timed_exams: TimedExams, sitting_state: SittingState) -> Review:
    scored = score_mock(timed_exams, sitting_state)
    with timed_exams.sittings.reading() as records:
        packed = MockExams(records).packed(sitting_state.sitting.id)
    questions = [
        replace(each, variant=timed_exams.unpacker.variant(data)) if each.marks else each
        for each, data in zip(scored.questions, packed, strict=True)
    ]
    return Review(scored.cover, questions)


def review_released(timed_exams: TimedExams, student: str, name: str) -> Review:
    """A question that is also on a paper not yet released shows only its marks."""
    with timed_exams.sittings.reading() as records:
        if not find_assigned_test(records, student, name).released:
            raise RefusedError("the results of this test have not been released")
        withheld = records.withheld()
    return review_script(timed_exams, student, name, withheld)


def review_script(
    timed_exams: TimedExams, student: str, name: str, withheld: frozenset[str] = frozenset()
) -> Review:
    """A student's copy as it is now marked, released or not: for the instructor."""
    sat = open_paper(timed_exams.bank, name, student if student.isprintable() else "")
    if not sat.exam.by_roster or student not in (copy.id for copy in sat.exam.copies):
        raise NoSittingError
    with timed_exams.sittings.reading() as records:
        assigned = next(
            assigned
            for assigned in OnlineTestStore(records).assigned_tests(student)
            if assigned.name == name
        )
        sitting = find_attempt(records, student, assigned)
        answers = records.answers(sitting.id) if sitting else []
    script = sat.scripts[0] if sat.scripts else None
    marks = script.marks if script else {}

    def shown(question: Question) -> Variant:
        """They may have sat someone else's copy, or in Moodle another's numbers."""
        copies = sat.copies
        return (
            copies.as_sat(script, question) if script else copies.variant(student, question.number)
        )

    seconds = {answer.question: answer.seconds for answer in answers}
    questions = [
        Reviewed(
            question,
            None if question.problem in withheld else shown(question),
            tuple(marks[label] for label in question.labels if marks),
            seconds.get(question.number),
        )
        for question in sat.exam.questions
    ]
    return Review(sat.exam.cover, questions, bool(script and script.absent))


def give_marks(
    timed_exams: TimedExams, name: str, marks: Mapping[tuple[str, str], str]
) -> list[str]:
    """`marks` go by student and label. Each good one is stored; the others' faults are returned."""
    faults = []
    with Papers(timed_exams.bank).editing(name) as paper:
        regrader = Regrader(paper)
        for (student, label), text in marks.items():
            try:
                regrader.apply(regrader.override(label, student, text))
            except InputError as error:
                faults.append(f"{student}: {error}")
    return faults
