"""`quizbank paper correct` and `undo`."""

from pathlib import Path

import click

from quizbank.cli import options
from quizbank.cli.output import warn
from quizbank.cli.paper.common import (
    bank_with_attempts_marked,
    dry_run_option,
    one_line,
    print_notes,
    say_stored,
    show_outcome,
)


@click.command()
@click.argument("paper", metavar="NAME")
@click.option("--student", metavar="ID", help="The student to correct.")
@click.option("--name", default="", help="Their name.")
@click.option("--email", default="", help="Their email address.")
@click.option(
    "--copy",
    metavar="ID",
    default="",
    help="The student whose copy they sat; without a roster, the version.",
)
@click.option(
    "--roster",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Take names and emails from this roster instead.",
)
@dry_run_option
@options.json_option
@options.bank_option
def correct(
    paper: str,
    student: str | None,
    name: str,
    email: str,
    copy: str,
    roster: Path | None,
    dry_run: bool,
    as_json: bool,
) -> None:
    """Correct a student's name or email, or record that they sat another's copy."""
    if bool(student) == bool(roster) or bool(student) != bool(name or email or copy):
        raise click.UsageError("Give --student with --name, --email or --copy; or give --roster.")
    from quizbank import sheets
    from quizbank.bank.papers import Papers
    from quizbank.model.exam import Student
    from quizbank.papers import corrections
    from quizbank.sheets.headings import tidied

    students = [Student(tidied(student or ""), tidied(name), tidied(email))]
    if roster:
        students, notes = sheets.read_roster(roster)
        print_notes(notes)
    wanted = [corrections.Correction(each, tidied(copy)) for each in students]
    papers = Papers(bank_with_attempts_marked(paper))
    with (papers.reading if dry_run else papers.editing)(paper) as issued:
        outcome = corrections.correct(issued, wanted, dry_run=dry_run)
    show_outcome(outcome, as_json)
    if outcome.change and outcome.differences:
        say_stored(paper)
    else:
        warn("Stored." if outcome.change else "Nothing was stored.")


@click.command()
@click.argument("name")
@dry_run_option
@options.json_option
@options.bank_option
def undo(name: str, dry_run: bool, as_json: bool) -> None:
    """Undo the last sheet, regrade or correction. Run it again to go further back."""
    from quizbank.bank.marks import MarkStore
    from quizbank.bank.papers import Papers
    from quizbank.papers import undo

    papers = Papers(bank_with_attempts_marked(name))
    with (papers.reading if dry_run else papers.editing)(name) as paper:
        outcome = undo.undo(paper, dry_run=dry_run)
        has_marks = bool(MarkStore(paper).copy_by_student())
    warn(f"{one_line(outcome.description[0].upper() + outcome.description[1:], 300)}.")
    show_outcome(outcome, as_json)
    if dry_run:
        warn("Nothing was stored.")
    elif has_marks:
        say_stored(name)
    else:
        warn("Stored. No one has marks now, so do not use an earlier gradebook or feedback.")
