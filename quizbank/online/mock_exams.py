"""Mock exams: newly generated for one learner, and marked as soon as they end."""

import secrets
from dataclasses import replace
from datetime import timedelta
from fractions import Fraction

from quizbank.bank.mocks import MockExams
from quizbank.bank.papers import PaperRecords
from quizbank.bank.sittings import SittingRecords
from quizbank.errors import InputError, TemplateError
from quizbank.grading import grade
from quizbank.model.result import Result
from quizbank.model.sitting import Answer, Outline, Sitting
from quizbank.model.variant import Marking, PartType, Variant
from quizbank.online.mock_blueprints import MockBlueprint, available_blueprints
from quizbank.online.timed_exams import (
    RefusedError,
    SittingState,
    TimedExams,
    checked_minutes,
    new_key,
)
from quizbank.papers.problem_selection import Chosen, choose
from quizbank.papers.student_variants import VariantAssigner


def start_mock(
    timed_exams: TimedExams, learner: str, name: str, minutes: int | None = None
) -> Sitting:
    """Its clock starts once it is drawn. A learner who is at a mock exam gets that one back."""
    with timed_exams.sittings.reading() as records:
        if running := _running(timed_exams, records, learner):
            return running
    entry = available_blueprints(timed_exams.bank).get(name)
    if entry is None:
        raise InputError(f'there is no blueprint "{name}"')
    length = timedelta(minutes=checked_minutes(entry.minutes if minutes is None else minutes))
    seed = secrets.randbelow(10**15)
    chosen, paper_records = _chosen(timed_exams, learner, entry, seed), PaperRecords()
    for number, variant in enumerate(VariantAssigner(chosen, seed).variants(learner), 1):
        paper_records.add_variant(learner, number, variant)
    outline = Outline(entry.blueprint.cover, tuple(question for question, _ in chosen))
    with timed_exams.sittings.editing() as records:
        if running := _running(timed_exams, records, learner):  # the button was pressed twice
            return running
        now = timed_exams.clock()
        sitting = Sitting(new_key(), learner, None, now, now + length)
        records.add(sitting, [len(question.marks) for question in outline.questions])
        MockExams(records).add(sitting.id, outline, paper_records)
    return sitting


def _running(timed_exams: TimedExams, records: SittingRecords, learner: str) -> Sitting | None:
    mocks = (sitting for sitting in records.of_learner(learner) if sitting.paper is None)
    return next((sitting for sitting in mocks if sitting.seconds_left(timed_exams.clock())), None)


def _chosen(timed_exams: TimedExams, learner: str, entry: MockBlueprint, seed: int) -> list[Chosen]:
    withheld = timed_exams.sittings.withheld() if learner else frozenset()
    try:
        chosen = choose(timed_exams.bank, entry.blueprint, seed, withheld)
        if withheld.isdisjoint(question.problem for question, _ in chosen):  # named as ID@N
            return chosen
    except TemplateError:
        if not withheld:
            raise
    # The error quotes the blueprint, and so could name a problem that is on a paper.
    raise RefusedError(
        "too few problems are available for this mock exam at present. "
        "Try another, or come back once your instructor has released the results."
    )


def mock_results(timed_exams: TimedExams, sitting_state: SittingState) -> list[Result]:
    """One for each question of a mock exam that is over. They are worked out once, and kept."""
    key = sitting_state.sitting.id
    with timed_exams.sittings.reading() as records:
        if results := MockExams(records).results(key):
            return results
        packed = MockExams(records).packed(key)
    marking = sitting_state.outline.cover.marking
    results = [
        _graded(timed_exams.unpacker.variant(data, figures=False), answer, marking)
        for data, answer in zip(packed, sitting_state.answers, strict=True)
    ]
    with timed_exams.sittings.editing() as records:
        MockExams(records).record(key, results)
        records.change(sitting_state.sitting, marked=True)
    return results


def _graded(variant: Variant, answer: Answer, marking: Marking) -> Result:
    """No one marks a mock exam's written parts, so they count for nothing."""
    graded = grade(variant, answer.responses, marking=marking).parts
    return Result(
        tuple(
            replace(result, max_score=Fraction(0)) if part.type is PartType.WRITTEN else result
            for part, result in zip(variant.parts, graded, strict=True)
        )
    )
