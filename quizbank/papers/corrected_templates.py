"""Finding the corrected template for each question whose keys are to be recalculated."""

from quizbank.bank import Bank
from quizbank.bank.papers import Papers
from quizbank.errors import InputError
from quizbank.papers.regrading import CorrectedQuestion, find_parts
from quizbank.problem import is_path, load


def corrected_questions(
    bank: Bank, name: str, wanted: str | None, template: str | None
) -> list[CorrectedQuestion]:
    """`template` is an id or a path; without one, each problem's newest revision in the bank.

    Without a `wanted` question, take all that have that problem, or all that have changed.
    """
    with Papers(bank).reading(name) as paper:
        exam = paper.exam
        sources = {question: paper.material(question.number)[0] for question in exam.questions}
    questions = [find_parts(exam, wanted)[0]] if wanted else list(exam.questions)
    revisions = {entry.id: entry.revision for entry in bank.entries()}
    if template:
        problem = load(template) if is_path(template) else bank.problem(template)
        questions = [q for q in questions if wanted or q.problem == problem.id]
        if not questions:
            raise InputError(f'no question is "{problem.id}". Say which to fix with --question.')
        return [CorrectedQuestion(question, problem, problem.revision) for question in questions]
    # A template that came from a file is not replaced by a bank's older problem of the same id.
    changed = [
        question
        for question in questions
        if question.problem in revisions
        and (wanted or question.revision is not None)
        and not bank.holds(sources[question])
    ]
    if not changed:
        which = f"question {wanted}" if wanted else "any question"
        raise InputError(
            f"the bank has no changed template for {which}. Fix the template and store it with "
            "`quizbank add`, or name its file with --template."
        )
    return [CorrectedQuestion(q, bank.problem(q.problem), revisions[q.problem]) for q in changed]
