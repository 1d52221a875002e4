"""Undoing the last change to a paper's marks. The history keeps the change and the undo."""

from dataclasses import replace
from fractions import Fraction
from functools import partial

from quizbank.bank.marks import MarkStore
from quizbank.bank.papers import IssuedPaper, PaperRecords
from quizbank.errors import InputError
from quizbank.grading import Reason
from quizbank.model.exam import Change, Mark, Response, Script
from quizbank.model.result import PartResult, Verdict
from quizbank.papers.copies import Copies
from quizbank.papers.differences import Difference, Outcome
from quizbank.papers.key_adjustments import Kind, in_force, is_online
from quizbank.papers.key_recalculation import KeyRecalculator
from quizbank.papers.student_variants import with_marks
from quizbank.problem import Problem
from quizbank.templates import parse_template


def undo(paper: IssuedPaper, *, dry_run: bool = False) -> Outcome:
    """Each call goes one change further back."""
    book, name = MarkStore(paper), paper.exam.name
    standing = in_force(book.changes())
    if not standing:
        raise InputError(f'"{name}" has no change to undo.')
    last = standing[-1]
    if is_online(last):
        raise InputError(
            f'the last change to "{name}" is the marking of answers given online, which cannot be '
            "undone. To alter marks, use `quizbank paper regrade`, or mark a sheet."
        )
    differences = _differences(book, last, {change.number for change in standing[:-1]})
    outcome = Outcome(f"undo of change {last.number} ({last.description})", differences)
    if dry_run:
        return outcome
    unmarked = [before for _, before, after in differences if before and not after]
    roster = {copy.id: copy for copy in paper.exam.copies if paper.exam.by_roster}
    outcome.change = book.record(
        Kind.UNDO,
        outcome.description,
        [*outcome.scripts, *((script, _emptied(script)) for script in unmarked)],
        {"change": str(last.number)},
        [(roster[was.id], was) for was in book.former_details(last.number) if was.id in roster],
    )
    book.remove_scripts(script.student.id for script in unmarked)
    _restore_keys(paper, last.number, outcome.change.number)
    return outcome


def _differences(book: MarkStore, last: Change, earlier: set[int]) -> list[Difference]:
    """`earlier` has the numbers of the other changes that stand."""
    had: dict[str, dict[str, Mark]] = {}
    for student, label, number, mark in book.history():
        if number in earlier:
            had.setdefault(student, {})[label] = mark
    former = {who.id: (who, copy) for who, copy in book.former_details(last.number).items()}
    differences = []
    for now in book.scripts():
        who, copy = former.get(now.student.id, (now.student, now.copy))
        marks = had.get(who.id)
        then = Script(who, copy, {label: marks[label] for label in now.marks}) if marks else None
        if then != now:
            differences.append(Difference(who, now, then))
    return differences


def _emptied(script: Script) -> Script:
    nothing = partial(PartResult, Verdict.BLANK, Reason.BLANK.value, Fraction(0))
    marks = {
        label: Mark(Response(), nothing(mark.result.max_score, "", ""))
        for label, mark in script.marks.items()
    }
    return replace(script, marks=marks)


def _restore_keys(paper: IssuedPaper, undone: int, edition: int) -> None:
    """After a recompute. Those who came later have only ever had the corrected template's keys."""
    late = PaperRecords()
    for number, later in paper.restore_edition(undone, edition).items():
        if not later:
            continue
        question, (source, plan) = paper.exam.questions[number - 1], paper.material(number)
        recalculator = KeyRecalculator(Problem(parse_template(source), plan, question.revision))
        for copy in later:
            variant = Copies.within(paper, copy).widenings(copy, number)[0]
            try:
                late.add_variant(
                    copy, number, with_marks(recalculator.recalculated(variant), question)
                )
            except InputError as error:
                raise InputError(
                    f"cannot key question {number} as before for {copy}: {error}"
                ) from None
    paper.add(late, edition)
