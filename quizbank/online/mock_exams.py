"""A mock exam: drawn afresh for one learner, and marked as soon as it is over."""

import secrets
from dataclasses import replace
from datetime import timedelta
from fractions import Fraction

from quizbank.bank.mocks import MockBook
from quizbank.bank.papers import Consignment
from quizbank.bank.sittings import Register
from quizbank.errors import InputError, TemplateError
from quizbank.grading import grade
from quizbank.model.result import Result
from quizbank.model.sitting import Answer, Outline, Sitting
from quizbank.model.variant import Marking, PartType, Variant
from quizbank.online.mock_blueprints import Shelved, shelved
from quizbank.online.timed_exams import Desk, Hall, RefusedError, checked_minutes, new_key
from quizbank.papers.problem_selection import Chosen, choose
from quizbank.papers.student_variants import Dealing


def start_mock(hall: Hall, learner: str, name: str, minutes: int | None = None) -> Sitting:
    """Its clock starts once it is drawn. A learner who is at a mock exam gets that one back."""
    with hall.sittings.reading() as register:
        if running := _running(hall, register, learner):
            return running
    entry = shelved(hall.bank).get(name)
    if entry is None:
        raise InputError(f'there is no blueprint "{name}"')
    length = timedelta(minutes=checked_minutes(entry.minutes if minutes is None else minutes))
    seed = secrets.randbelow(10**15)
    chosen, consignment = _chosen(hall, learner, entry, seed), Consignment()
    for number, variant in enumerate(Dealing(chosen, seed).variants(learner), 1):
        consignment.add_variant(learner, number, variant)
    outline = Outline(entry.blueprint.cover, tuple(question for question, _ in chosen))
    with hall.sittings.editing() as register:
        if running := _running(hall, register, learner):  # the button was pressed twice
            return running
        now = hall.clock()
        sitting = Sitting(new_key(), learner, None, now, now + length)
        register.add(sitting, [len(question.marks) for question in outline.questions])
        MockBook(register).add(sitting.id, outline, consignment)
    return sitting


def _running(hall: Hall, register: Register, learner: str) -> Sitting | None:
    mocks = (sitting for sitting in register.of_learner(learner) if sitting.paper is None)
    return next((sitting for sitting in mocks if sitting.seconds_left(hall.clock())), None)


def _chosen(hall: Hall, learner: str, entry: Shelved, seed: int) -> list[Chosen]:
    withheld = hall.sittings.withheld() if learner else frozenset()
    try:
        chosen = choose(hall.bank, entry.blueprint, seed, withheld)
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


def mock_results(hall: Hall, desk: Desk) -> list[Result]:
    """One for each question of a mock exam that is over. They are worked out once, and kept."""
    key = desk.sitting.id
    with hall.sittings.reading() as register:
        if results := MockBook(register).results(key):
            return results
        packed = MockBook(register).packed(key)
    marking = desk.outline.cover.marking
    results = [
        _graded(hall.unpacker.variant(data, figures=False), answer, marking)
        for data, answer in zip(packed, desk.answers, strict=True)
    ]
    with hall.sittings.editing() as register:
        MockBook(register).record(key, results)
        register.change(desk.sitting, marked=True)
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
