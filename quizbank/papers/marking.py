"""Marking a class's responses. A sheet is stored completely or not at all."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from quizbank.bank import Bank
from quizbank.bank.marks import MarkStore, in_order
from quizbank.bank.papers import IssuedPaper, Papers
from quizbank.errors import InputError
from quizbank.model.exam import OVERRIDDEN, Mark, Response, Script, Submission
from quizbank.notation.numbers import counted
from quizbank.papers import safeguards
from quizbank.papers.copies import Copies, MarkedPaper
from quizbank.papers.differences import Difference, Outcome
from quizbank.papers.key_adjustments import ONLINE, Kind
from quizbank.papers.results import needs_review
from quizbank.papers.scoring import by_hand, score_question

_MOST_FAULTS = 20
_GRADEBOOK_STEP = Fraction(1, 100_000)


def mark(paper: IssuedPaper, submissions: Sequence[Submission], source: str) -> Outcome:
    """Mark and store what students answered online."""
    # For one student, as at the end of a test, the rest of the class is left unread.
    only = submissions[0] if len(submissions) == 1 else None
    book = MarkStore(paper)
    scripts = {
        script.student.id: script for script in book.scripts(only.student.id if only else None)
    }
    needed = {only.copy}.union(*(each.copies for each in scripts.values())) if only else set()
    outcome = compute_differences(Copies.within(paper, *needed), scripts, submissions, source)
    if outcome.differences:
        outcome.change = book.record(Kind.SHEET, outcome.description, outcome.scripts, ONLINE)
    return outcome


def mark_sheet(
    bank: Bank,
    name: str,
    submissions: Sequence[Submission],
    source: str,
    *,
    replacing: bool = False,
    dry_run: bool = False,
) -> tuple[Outcome, MarkedPaper]:
    """Mark and store a sheet. The paper is returned as it then stands, or as it would.

    A sheet that undoes much of what is stored is refused, unless `replacing`.
    """
    papers = Papers(bank)
    with (papers.reading if dry_run else papers.editing)(name) as paper:
        book, copies = MarkStore(paper), Copies.within(paper)
        scripts = {script.student.id: script for script in book.scripts()}
        submissions, notes = safeguards.without_empty_columns(submissions, scripts, source)
        outcome = compute_differences(copies, scripts, submissions, source)
        scripts |= {after.student.id: after for _, after in outcome.scripts}
        outcome.warnings = safeguards.marks_for_answers(submissions, scripts)
        outcome.notes += [*notes, *safeguards.reported(outcome.differences)]
        outcome.refusal = "" if replacing else safeguards.refusal(outcome.differences, source)
        if outcome.refusal and not dry_run:
            raise InputError(
                "\n".join([f"nothing was stored: {outcome.refusal}", *outcome.warnings])
            )
        if outcome.differences and not dry_run:
            outcome.change = book.record(Kind.SHEET, outcome.description, outcome.scripts)
    exam = copies.exam
    return outcome, MarkedPaper(
        exam, copies.lasting(papers), in_order(scripts.values(), exam.copies)
    )


def compute_differences(
    copies: Copies, scripts: Mapping[str, Script], submissions: Sequence[Submission], source: str
) -> Outcome:
    """What the submissions make of `scripts`, which go by student. Nothing is stored.

    Only a question whose responses have changed is marked again.
    """
    outcome, faults = Outcome(), []
    for submission in submissions:
        before = scripts.get(submission.student.id)
        try:
            after = _script(copies, submission, before, outcome.notes)
        except InputError as error:
            faults.append(f"{source}, {submission.place}: {error}")
            continue
        if after != before:
            outcome.differences.append(Difference(after.student, before, after))
    if faults:
        more = [f"and {len(faults) - _MOST_FAULTS} more"] * (len(faults) > _MOST_FAULTS)
        raise InputError("\n".join(["nothing was stored:", *faults[:_MOST_FAULTS], *more]))
    added = sum(each.before is None for each in outcome.differences)
    corrected = len(outcome.differences) - added
    outcome.description = f"{source}: {counted(added, 'new script')}, {corrected} corrected"
    return outcome


def _script(
    copies: Copies, submission: Submission, before: Script | None, notes: list[str]
) -> Script:
    old = before.marks if before else {}
    had_entries = any(mark.entered for mark in old.values())
    given = submission.responses
    # Two markers may each fill in half of the class, and leave the other half's rows empty.
    if before and had_entries and given and _is_empty(submission):
        if given.keys() == old.keys():
            notes.append(
                f"{submission.place} is empty, so {before.student.id} keeps the answers "
                'marked earlier. To clear them, write "absent" in the row.'
            )
        if any(response.by_student for response in given.values()):
            return before
        given = {}
    responses = dict.fromkeys(copies.exam.marks, Response())
    if not submission.withdrawn:
        responses |= {label: mark.response for label, mark in old.items()}
        responses |= {
            label: _to_same_variant(new, responses[label]) for label, new in given.items()
        }
    same_copy = before is not None and before.copy == submission.copy
    is_absent = submission.withdrawn and not submission.responses
    overrides = {label: mark for label, mark in old.items() if mark.result.reason == OVERRIDDEN}
    standing = {
        label: mark
        for label, mark in overrides.items()
        if same_copy and not is_absent and mark.response.text == responses[label].text
    }
    notes += [
        f"{submission.student.id} has a new answer to {label}, so its override is removed."
        for label in overrides
        if label not in standing
    ]
    present = was_present(responses) or bool(standing or submission.scores)
    marks: dict[str, Mark] = {}
    for question in copies.exam.questions:
        is_same = same_copy and had_entries == present and standing == overrides
        if is_same and all(old[x].response == responses[x] for x in question.labels):
            marks |= {label: old[label] for label in question.labels}
        else:
            marks |= score_question(copies, submission.copy, question, responses, present=present)
    marks |= standing
    for label, text in submission.scores.items():
        new = by_hand(marks[label], text, label, copies.exam.cover.marking)
        # A gradebook with a few cells changed must not pin every other mark against a regrade.
        agrees = abs(new.result.score - marks[label].result.score) < _GRADEBOOK_STEP
        if not (agrees and had_entries) or needs_review(marks[label].result):
            marks[label] = new
    return Script(submission.student, submission.copy, marks)


def was_present(responses: Mapping[str, Response]) -> bool:
    return any(response.text.strip() for response in responses.values())


def _is_empty(submission: Submission) -> bool:
    return not (was_present(submission.responses) or submission.cleared or submission.withdrawn)


def _to_same_variant(new: Response, old: Response) -> Response:
    """A marker who corrects an answer from Moodle means the variant that Moodle gave."""
    return replace(new, copy=old.copy) if old.copy and not (new.copy or new.by_student) else new
