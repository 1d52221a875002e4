"""`quizbank paper regrade`."""

from typing import TYPE_CHECKING

import click

from quizbank.cli import options
from quizbank.cli.output import say, say_json, warn
from quizbank.cli.paper.common import (
    bank_with_attempts_marked,
    match_student_id,
    print_notes,
    say_stored,
    table,
)

if TYPE_CHECKING:
    from quizbank.papers.regrading import Regrade


@click.command()
@click.argument("name")
@click.option("--question", metavar="Q", help="A question such as 3, or a part such as 3a.")
@click.option("--recompute", is_flag=True, help="Recalculate keys from the newest revision.")
@click.option("--template", metavar="PROBLEM", help="Recalculate keys from this template.")
@click.option("--tolerance", metavar="AMOUNT", help='Widen its tolerance: "2%", or "0.5 mm".')
@click.option("--marks-to-all", is_flag=True, help="Give its marks to everyone who sat the paper.")
@click.option("--student", metavar="ID", help="Set one student's mark for it, with --score.")
@click.option("--score", metavar="MARKS", help="The mark to give that student.")
@click.option(
    "--reset", is_flag=True, help="Remove its wider tolerance, marks to all and overrides."
)
@click.option("--reason", default="", help="The reason, to keep in the history.")
@click.option(
    "--apply", "applying", is_flag=True, help="Store the change. Without this, only show it."
)
@options.json_option
@options.bank_option
def regrade(
    name: str,
    question: str | None,
    recompute: bool,
    template: str | None,
    tolerance: str | None,
    marks_to_all: bool,
    student: str | None,
    score: str | None,
    reset: bool,
    reason: str,
    applying: bool,
    as_json: bool,
) -> None:
    """Fix marks after a wrong key, and see who gains and loses.

    Nothing is stored without --apply. --recompute with no --question takes each question whose
    template has changed in the bank.
    """
    recompute = recompute or template is not None
    if sum(map(bool, (recompute, tolerance, marks_to_all, student, reset))) != 1:
        ways = "--recompute, --template, --tolerance, --marks-to-all, --student and --reset"
        raise click.UsageError(f"Give one of {ways}.")
    if (student is None) != (score is None):
        raise click.UsageError("--student and --score go together.")
    if question is None and not recompute:
        raise click.UsageError("Say which with --question.")
    from quizbank.bank.papers import Papers
    from quizbank.papers.corrected_templates import corrected_questions
    from quizbank.papers.regrading import Regrader

    bank, wanted = bank_with_attempts_marked(name), question or ""
    corrected = corrected_questions(bank, name, question, template) if recompute else []
    with (Papers(bank).editing if applying else Papers(bank).reading)(name) as paper:
        regrader = Regrader(paper)
        if recompute:
            change = regrader.recompute(corrected)
        elif tolerance:
            change = regrader.widen(wanted, tolerance)
        elif student:
            change = regrader.override(wanted, match_student_id(paper, student), score or "")
        else:
            change = (regrader.reset if reset else regrader.marks_to_all)(wanted)
        if applying:
            regrader.apply(change, reason)
    print_notes(change.notes)
    if as_json:
        say_json(change.to_dict() | {"applied": applying})
    else:
        _show(change)
    if applying:
        say_stored(name)
    else:
        warn("Nothing is stored yet. To store this, run it again with --apply.")


def _show(change: "Regrade") -> None:
    from quizbank.notation.numbers import format_score
    from quizbank.papers.regrading import moved_labels

    say(f"{change.description[0].upper()}{change.description[1:]}.")
    rows = [
        (
            *(after.student.id, after.student.name, ", ".join(moved_labels(before, after))),
            *(format_score(before.score), format_score(after.score)),
            "+" * (after.score > before.score) + format_score(after.score - before.score),
        )
        for before, after in change.moves
    ]
    if rows:
        table(("Id", "Name", "Parts", "Before", "After", "Change"), rows, right=[3, 4, 5])
    gain = sum(after.score > before.score for before, after in change.moves)
    loss = sum(after.score < before.score for before, after in change.moves)
    say(f"{gain} gain{'s' * (gain == 1)}, {loss} lose{'s' * (loss == 1)}.")
