"""`quizbank paper mark` and `results`."""

import shlex
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from quizbank.cli import options
from quizbank.cli.looks import looking
from quizbank.cli.output import progress, say, say_json, warn
from quizbank.cli.paper.shared import caught_up, marked_paper, one_line, out_option, table, tell
from quizbank.errors import ExportError, InputError

if TYPE_CHECKING:
    from quizbank.exams.copies import Sat
    from quizbank.export.pdf import Look

_feedback_option = click.option(
    "--feedback/--no-feedback",
    default=True,
    help="Write a feedback PDF for each student, which takes most of the time.  [default: on]",
)


@click.command()
@click.argument("name")
@click.argument("responses", type=click.Path(path_type=Path))
@click.option(
    "--decimal-comma/--decimal-point",
    default=None,
    help="Whether 8,340 is 8.340. By default it is, only in a file that is parted by semicolons.",
)
@_feedback_option
@out_option
@looking
@options.json_option
@options.bank_option
def mark(name: str, responses: Path, decimal_comma: bool | None, **output: Any) -> None:
    """Mark a sheet of responses, and write the gradebook and each student's feedback.

    Mark a corrected sheet to replace its marks. A faulty sheet stores nothing.
    """
    from quizbank.bank.papers import Papers
    from quizbank.exams import marking, sheets

    bank = caught_up(name)
    with Papers(bank).reading(name) as paper:
        exam = paper.exam
    submissions, notes = sheets.read_responses(responses, exam, decimal_comma=decimal_comma)
    marked, sat = marking.mark_sheet(bank, name, submissions, responses.name)
    tell([*notes, *marked.notes])
    warn(f"Stored {marked.change.description}." if marked.change else "No mark has changed.")
    try:
        _put_out(sat, **output)
    except (ExportError, InputError) as error:
        again = f"quizbank paper results {shlex.quote(name)}"
        raise ExportError(
            f"{error}\nThe marks are stored. To write their files, run: {again}"
        ) from None


@click.command()
@click.argument("name")
@_feedback_option
@out_option
@looking
@options.json_option
@options.bank_option
def results(name: str, **output: Any) -> None:
    """Show a paper's marks as they now stand, and write the gradebook and feedback again."""
    _put_out(marked_paper(name), **output)


def _put_out(sat: "Sat", feedback: bool, out: Path | None, look: "Look", as_json: bool) -> None:
    from quizbank.exams.printing import default_folder, print_gradebook, print_marks
    from quizbank.exams.results import results_to_dict

    folder = out or default_folder(sat.exam.name)
    if feedback:
        warnings = print_marks(sat, folder, look, progress=lambda p, n: progress(p, n, "Feedback"))
        tell(warnings, "Warning")
    else:
        print_gradebook(sat, folder)
        if (folder / "feedback").is_dir():
            tell([f"{folder / 'feedback'} was not written again, and may be out of date."])
    if as_json:
        say_json(results_to_dict(sat))
    else:
        _show(sat)
    _ask_for_review(sat)
    if any(script.score < 0 for script in sat.scripts):
        tell(
            ["some totals are below zero. Moodle makes these 0 unless its item's minimum is lower."]
        )
    warn(f"Gradebook: {folder / 'gradebook.csv'} and gradebook.xlsx")
    if feedback:
        warn(f"Feedback:  {folder / 'feedback'}")


def _show(sat: "Sat") -> None:
    from quizbank.exams.results import unmarked
    from quizbank.notation.numbers import format_marks, format_score

    rows = [
        (s.student.id, s.student.name, "absent" if s.absent else format_score(s.score))
        for s in sat.scripts
    ]
    table(("Id", "Name", f"Out of {format_marks(sat.exam.max_score)}"), rows, right=[2])
    if missing := unmarked(sat):
        say(f"No responses yet from {one_line(', '.join(missing), 300)}.")


def _ask_for_review(sat: "Sat") -> None:
    from quizbank.exams.results import to_review
    from quizbank.markup import to_terminal

    if waiting := list(to_review(sat.scripts)):
        warn("\nFor a person to look at. Each scores 0 until you correct it or set its mark:")
        for each in waiting:
            typed, why = one_line(each.response), one_line(to_terminal(each.feedback), 200)
            warn(f'  {one_line(each.student)}, question {each.label}: "{typed}". {why}')
        warn("")
