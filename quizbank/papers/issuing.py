"""Issuing a paper to a class, and to students who come late."""

import secrets
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime

from quizbank.bank import Bank
from quizbank.bank.papers import PaperRecords, Papers
from quizbank.errors import InputError
from quizbank.model.exam import Exam, Student
from quizbank.papers.blueprints import Blueprint
from quizbank.papers.copies import Copies
from quizbank.papers.key_adjustments import KeyAdjustments
from quizbank.papers.problem_selection import Chosen, choose
from quizbank.papers.student_variants import VariantAssigner
from quizbank.problem import Problem
from quizbank.templates import parse_template

Progress = Callable[[Sequence[Student]], Iterable[Student]]
_LONGEST_NAME = 80


@dataclass(frozen=True)
class DrawnCopies:
    """Copies that are drawn, but not in the bank until `store` is called.

    Print them in between: then a paper that cannot be printed is not issued.
    """

    copies: Copies
    added: Sequence[Student]
    notes: list[str]
    store: Callable[[], None]


def versions(count: int) -> list[Student]:
    return [Student(str(number)) for number in range(1, count + 1)]


def draw_paper(
    bank: Bank,
    blueprint: Blueprint,
    name: str,
    students: Sequence[Student],
    *,
    by_roster: bool = True,
    seed: int | None = None,
    progress: Progress = iter,
) -> DrawnCopies:
    """Without a seed, the paper gets one that no student can guess."""
    if (
        not name.strip()
        or name != name.strip()
        or len(name) > _LONGEST_NAME
        or not name.isprintable()
    ):
        raise InputError(
            f"a paper's name is 1 to {_LONGEST_NAME} characters, with no space at an end"
        )
    papers = Papers(bank)
    papers.refuse_used(name)
    seed = secrets.randbelow(10**15) if seed is None else seed
    chosen = choose(bank, blueprint, seed)
    questions = tuple(question for question, _ in chosen)
    exam = Exam(
        name, seed, blueprint.cover, questions, tuple(students), by_roster, datetime.now(UTC)
    )
    assigner = VariantAssigner(chosen, seed)
    paper_records = _deferred(assigner, students, progress)
    for question, problem in chosen:
        paper_records.add_question(question, problem.template.source, problem.plan)
    copies = Copies(
        exam, KeyAdjustments(), paper_records.variants, paper_records.packer.blobs.__getitem__
    )
    return DrawnCopies(
        copies, students, assigner.notes(), lambda: papers.store(exam, paper_records)
    )


def draw_late(
    bank: Bank, name: str, students: Sequence[Student], progress: Progress = iter
) -> DrawnCopies:
    """Copies for those of these students who have none. No one else's changes."""
    papers = Papers(bank)
    with papers.reading(name) as paper:
        exam = paper.exam
        earlier = Copies.within(paper).lasting(papers)
        material = [paper.material(question.number) for question in exam.questions]
    chosen = [
        Chosen(question, Problem(parse_template(source), plan, question.revision))
        for question, (source, plan) in zip(exam.questions, material, strict=True)
    ]
    added = _new(students, exam.copies)
    assigner = VariantAssigner(chosen, exam.seed)
    for copy in exam.copies if added else ():
        assigner.remember(earlier.seeds(copy.id))
    paper_records = _deferred(assigner, added, progress)

    def store() -> None:
        with papers.editing(name) as paper:
            now = [paper.material(question.number)[0] for question in exam.questions]
            if paper.exam != exam or now != [source for source, _ in material]:
                raise InputError(f'someone else has just changed "{name}". Run this again.')
            paper.add(paper_records)

    return DrawnCopies(earlier.amended(paper_records), added, assigner.notes(), store)


def _new(students: Sequence[Student], known: Sequence[Student]) -> list[Student]:
    """A spreadsheet may have dropped the zeros of an id since; that is no new student."""

    def loosely(student: Student) -> str:
        return student.id.casefold().lstrip("0")

    exact, loose = {each.id for each in known}, {loosely(each): each for each in known}
    listed = {each.id for each in students}
    for student in students:
        twin = loose.get(loosely(student))
        if student.id not in exact and twin and twin.id not in listed and twin.name != student.name:
            raise InputError(
                f'"{student.id}" looks like the id "{twin.id}", but has another name. '
                "If these are two students, give a roster that lists both."
            )
    return [
        each
        for each in students
        if each.id not in exact
        and (loosely(each) not in loose or loose[loosely(each)].id in listed)
    ]


def _deferred(
    assigner: VariantAssigner, students: Sequence[Student], progress: Progress
) -> PaperRecords:
    paper_records = PaperRecords(copies=list(students))
    for student in progress(students):
        for number, variant in enumerate(assigner.variants(student.id), 1):
            paper_records.add_variant(student.id, number, variant)
    return paper_records
