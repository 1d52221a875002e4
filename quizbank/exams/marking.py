"""Marking a class's responses: all of a sheet, or none of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from quizbank.bank.marks import Markbook
from quizbank.bank.papers import IssuedPaper
from quizbank.errors import InputError
from quizbank.exams.copies import Copies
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


def mark(paper: IssuedPaper, submissions: Sequence[Submission], source: str) -> Marked:
    """Mark and store. Only a question whose responses have changed is marked again."""
    copy = student = None
    if len(submissions) == 1:  # as at the end of an online test: leave the rest of the class unread
        copy, student = submissions[0].copy, submissions[0].student.id
    copies, book = Copies.within(paper, copy), Markbook(paper)
    earlier = {script.student.id: script for script in book.scripts(student)}
    marked, faults, changed = Marked(), [], []
    if len(submissions) > 1 and not any(was_present(each.responses) for each in submissions):
        marked.notes.append(f"{source} holds no answers. Is it the file that you filled in?")
    for submission in submissions:
        before = earlier.get(submission.student.id)
        try:
            after = _script(copies, submission, before, marked.notes)
        except InputError as error:
            faults.append(f"{source}, {submission.place}: {error}")
            continue
        if after != before:
            changed.append((before, after))
    if faults:
        more = [f"and {len(faults) - _MOST_FAULTS} more"] * (len(faults) > _MOST_FAULTS)
        raise InputError("\n".join(["nothing was stored:", *faults[:_MOST_FAULTS], *more]))
    if changed:
        marked.added = sum(before is None for before, _ in changed)
        marked.replaced = len(changed) - marked.added
        counts = f"{counted(marked.added, 'new script')}, {marked.replaced} corrected"
        marked.change = book.record(Kind.SHEET, f"{source}: {counts}", changed)
    return marked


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
        same = [
            label for label in question.labels if same_sitting and had[label] == responses[label]
        ]
        if before and len(same) == len(question.labels):
            marks |= {label: before.marks[label] for label in same}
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
