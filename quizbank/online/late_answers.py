"""Answers that reached an online test after its end, and the instructor's decision on each."""

from collections.abc import Collection
from dataclasses import replace
from datetime import datetime
from fractions import Fraction
from hashlib import sha256
from typing import NamedTuple

from quizbank.bank.marks import MarkStore
from quizbank.bank.papers import IssuedPaper
from quizbank.bank.sittings import SittingRecords
from quizbank.model.exam import Response, Submission
from quizbank.model.sitting import Answer, LateResponse, Sitting, milliseconds
from quizbank.online.background import mark_waiting
from quizbank.online.saving import restored
from quizbank.online.timed_exams import RefusedError, TimedExams
from quizbank.papers.copies import MarkedPaper
from quizbank.papers.marking import mark, was_present
from quizbank.papers.scoring import score_question


class Late(NamedTuple):
    sitting: Sitting
    answer: Answer
    response: LateResponse

    @property
    def id(self) -> str:
        """It covers the text, so that a decision is never applied to one that came since."""
        late = self.response
        told = (self.sitting.id, self.answer.question, late.part, late.stamp, late.text)
        return sha256(ascii(told).encode()).hexdigest()[:24]

    @property
    def saved(self) -> str:
        """What the part held when the test ended."""
        return self.answer.responses[self.response.part]


def late_answers(records: SittingRecords, paper: int) -> list[Late]:
    pairs = records.late_answers(paper)
    return [Late(sitting, answer, each) for sitting, answer in pairs for each in answer.late]


def undecided(records: SittingRecords, paper: int) -> list[Late]:
    return [late for late in late_answers(records, paper) if late.response.accepted is None]


def question_scores(sat: MarkedPaper, late: Late) -> tuple[Fraction, Fraction]:
    """What the grader gives the whole question without this response, and with it."""
    question = sat.exam.questions[late.answer.question - 1]

    def score(text: str) -> Fraction:
        texts = dict(zip(question.labels, late.answer.counted, strict=True))
        texts[question.labels[late.response.part]] = text
        given = {label: Response(each, by_student=True) for label, each in texts.items()}
        marks = score_question(sat.copies, late.sitting.learner, question, given, present=True)
        return sum((each.result.score for each in marks.values()), Fraction(0))

    return score(late.saved), score(late.response.text)


def decide(timed_exams: TimedExams, name: str, ids: Collection[str], *, accept: bool) -> None:
    """All of them or none. The marks follow at once, and a decision can be changed at any time."""
    timed_exams.end_overdue()
    mark_waiting(timed_exams, name)
    with timed_exams.sittings.editing() as records:
        paper = IssuedPaper(records.connection, name)
        records.of_paper(paper.key, hold=True)
        chosen = [late for late in late_answers(records, paper.key) if late.id in ids]
        if len(chosen) < len(set(ids)):
            raise RefusedError(
                "a late answer has changed since that page was shown, so nothing was decided. "
                "Look at them again."
            )
        for late in chosen:
            _decide(records, paper, late, accept)


def resume(records: SittingRecords, sitting: Sitting) -> None:
    """Put the late answers back on the screen of a student who has been given time to go on."""
    for answer in records.answers(sitting.id):
        if answer.late:
            records.keep(sitting.id, restored(answer))


def accept_within(
    records: SittingRecords, paper: IssuedPaper, deadlines: dict[str, datetime]
) -> None:
    """Accept what arrived within extra time that is given only now. `deadlines` go by sitting."""
    for late in undecided(records, paper.key):
        deadline = deadlines.get(late.sitting.id)
        if deadline and late.response.arrived < milliseconds(deadline):
            _decide(records, paper, late, accept=True)


def _decide(records: SittingRecords, paper: IssuedPaper, late: Late, accept: bool) -> None:
    sitting, number, part = late.sitting, late.answer.question, late.response.part
    before = records.answers(sitting.id)[number - 1]  # another of its parts may just have changed
    decided = (replace(x, accepted=accept) if x == late.response else x for x in before.late)
    after = replace(before, late=tuple(decided))
    records.keep(sitting.id, after)
    if not sitting.marked or after.counted == before.counted:
        return
    # The rest of the script stays as it is now marked, which a sheet may have changed.
    label = paper.exam.questions[number - 1].labels[part]
    student = next(copy for copy in paper.exam.copies if copy.id == sitting.learner)
    scripts = MarkStore(paper).scripts(student.id)
    responses = {x: each.response for script in scripts for x, each in script.marks.items()}
    responses[label] = Response(after.counted[part], by_student=True)
    copy = scripts[0].copy if scripts else student.id
    submission = Submission(student, copy, responses, student.id, not was_present(responses))
    source = f"the late answer of {student.id} to {label}, {'accepted' if accept else 'declined'}"
    mark(paper, [submission], source)
