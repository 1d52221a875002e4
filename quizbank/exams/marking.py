"""Marking a class's responses: all of a sheet, or none of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from quizbank.bank import Bank
from quizbank.bank.marks import Markbook, in_order
from quizbank.bank.papers import IssuedPaper, Papers
from quizbank.cores import shared_out
from quizbank.errors import InputError
from quizbank.exams.copies import Copies, Sat
from quizbank.exams.rulings import Kind
from quizbank.exams.scoring import score_question
from quizbank.model.exam import OVERRIDDEN, Change, Mark, Response, Script, Submission
from quizbank.notation.numbers import counted

_MOST_FAULTS = 20


@dataclass
class Marked:
    """`change` is None if the responses were all there already."""

    change: Change | None = None
    added: int = 0
    replaced: int = 0
    notes: list[str] = field(default_factory=list)


class _Outcome(NamedTuple):
    """`script` is None where it is as it was, or has a fault."""

    script: Script | None
    notes: list[str]
    fault: str = ""


def mark(paper: IssuedPaper, submissions: Sequence[Submission], source: str) -> Marked:
    """Mark and store. Only a question whose responses have changed is marked again."""
    copy = student = None
    if len(submissions) == 1:  # as at the end of an online test: leave the rest of the class unread
        copy, student = submissions[0].copy, submissions[0].student.id
    book = Markbook(paper)
    scripts = {script.student.id: script for script in book.scripts(student)}
    return _mark(book, Copies.within(paper, copy), scripts, submissions, source)


def mark_sheet(
    bank: Bank, name: str, submissions: Sequence[Submission], source: str
) -> tuple[Marked, Sat]:
    """As `mark`, in a transaction of its own, and with the whole paper as it then stands."""
    papers = Papers(bank)
    with papers.editing(name) as paper:
        book, copies = Markbook(paper), Copies.within(paper)
        scripts = {script.student.id: script for script in book.scripts()}
        marked = _mark(book, copies, scripts, submissions, source)
    exam = copies.exam
    return marked, Sat(exam, copies.lasting(papers), in_order(scripts.values(), exam.copies))


def _mark(
    book: Markbook,
    copies: Copies,
    scripts: dict[str, Script],
    submissions: Sequence[Submission],
    source: str,
) -> Marked:
    """It brings `scripts`, which go by student, up to date."""
    marked, faults, changed = Marked(), [], []
    if len(submissions) > 1:
        copies.variants(submissions[0].copy, figures=False)  # a worker cannot fetch their plans
        if not any(was_present(each.responses) for each in submissions):
            marked.notes.append(f"{source} holds no answers. Is it the file that you filled in?")
    outcomes = shared_out(
        lambda each: _outcome(copies, each, scripts.get(each.student.id)), submissions
    )
    for submission, (after, notes, fault) in zip(submissions, outcomes, strict=True):
        marked.notes += notes
        if fault:
            faults.append(f"{source}, {submission.place}: {fault}")
        if after:
            changed.append((scripts.get(after.student.id), after))
    if faults:
        more = [f"and {len(faults) - _MOST_FAULTS} more"] * (len(faults) > _MOST_FAULTS)
        raise InputError("\n".join(["nothing was stored:", *faults[:_MOST_FAULTS], *more]))
    if changed:
        marked.added = sum(before is None for before, _ in changed)
        marked.replaced = len(changed) - marked.added
        counts = f"{counted(marked.added, 'new script')}, {marked.replaced} corrected"
        marked.change = book.record(Kind.SHEET, f"{source}: {counts}", changed)
        scripts |= {after.student.id: after for _, after in changed}
    return marked


def _outcome(copies: Copies, submission: Submission, before: Script | None) -> _Outcome:
    notes: list[str] = []
    try:
        after = _script(copies, submission, before, notes)
    except InputError as error:
        return _Outcome(None, notes, str(error))
    return _Outcome(None if after == before else after, notes)


def was_present(responses: Mapping[str, Response]) -> bool:
    return any(response.text.strip() for response in responses.values())


def _script(
    copies: Copies, submission: Submission, before: Script | None, notes: list[str]
) -> Script:
    had = {label: each.response for label, each in before.marks.items()} if before else {}
    responses = dict.fromkeys(copies.exam.marks, Response())
    if not submission.withdrawn:
        # Two markers may each fill in half of the class, and leave the other half's rows empty.
        if before and was_present(had) and not was_present(submission.responses):
            if submission.responses.keys() == had.keys():
                notes.append(
                    f"{submission.place} is empty, so {before.student.id} keeps the answers "
                    'marked earlier. To clear them, write "absent" in the row.'
                )
            return before
        responses |= had | dict(submission.responses)
    present = was_present(responses)
    same_sitting = before and before.copy == submission.copy and was_present(had) == present
    marks: dict[str, Mark] = {}
    for question in copies.exam.questions:
        if before and same_sitting and all(had[x] == responses[x] for x in question.labels):
            marks |= {label: before.marks[label] for label in question.labels}
            continue
        marks |= score_question(copies, submission.copy, question, responses, present=present)
        for label in question.labels if before else ():
            if before and before.marks[label].result.reason == OVERRIDDEN:
                if before.copy == submission.copy and had[label].text == responses[label].text:
                    marks[label] = before.marks[label]
                else:
                    notes.append(
                        f"{before.student.id} has a new answer to {label}, so its override lapses."
                    )
    return Script(submission.student, submission.copy, marks)
