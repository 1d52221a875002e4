"""How a class did, how well each question worked, and what to teach again."""

from collections.abc import Callable, Iterable, Sequence

from quizbank.model.exam import Exam, Script
from quizbank.model.variant import Variant
from quizbank.notation.numbers import counted
from quizbank.reports.statistics.findings import Statistics
from quizbank.reports.statistics.items import Items
from quizbank.reports.statistics.measures import ROUGH_BELOW, SMALLEST_CLASS, spread_of
from quizbank.reports.statistics.tallies import Tallies

__all__ = ["Statistics", "VariantsOf", "statistics_of"]

VariantsOf = Callable[[str], Sequence[Variant]]
"""From the id of a copy to its variants, in the order of the questions."""


def statistics_of(exam: Exam, scripts: Iterable[Script], variants: VariantsOf) -> Statistics:
    """Absent students are counted, and left out of everything else."""
    scripts = list(scripts)
    sat = [script for script in scripts if not script.absent]
    tallies = Tallies(exam)
    by_copy: dict[str, dict[str, list[Script]]] = {}
    for script in sat:
        for label in exam.marks:
            by_copy.setdefault(script.copy_for(label), {}).setdefault(label, []).append(script)
    for copy, scripts_by_label in by_copy.items():
        tallies.add(scripts_by_label, variants(copy))
    items = Items(exam, sat, tallies)
    questions = tuple(map(items.question, exam.questions))
    waiting = sum(part.unmarked for question in questions for part in question.parts)
    marked = {script.student.id for script in scripts}
    return Statistics(
        paper=exam.name,
        max_score=exam.max_score,
        sat=len(sat),
        absent=len(scripts) - len(sat),
        not_marked=sum(student.id not in marked for student in exam.roster),
        scores=spread_of([script.score for script in sat], exam.max_score),
        reliability=items.reliability(),
        questions=questions,
        flags=tuple(flag for question in questions for flag in items.flags(question)),
        mistakes=tallies.mistakes(),
        slips=tallies.slips(),
        notes=tuple(_notes(len(sat), waiting)),
    )


def _notes(sat: int, waiting: int) -> Iterable[str]:
    if not sat:
        yield "No script has any answers yet, so there is nothing to measure."
    elif sat < SMALLEST_CLASS:
        yield (
            f"A class of {sat} is too small for discrimination and reliability, which need at "
            f"least {SMALLEST_CLASS} students."
        )
    elif sat < ROUGH_BELOW:
        yield (
            f"A class of {sat} is small: take discrimination and reliability as rough. "
            "Another class could give quite different values."
        )
    if waiting:
        yield f"The figures count {counted(waiting, 'written answer')}, not yet marked, as 0."
