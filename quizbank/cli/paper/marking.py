"""`quizbank paper mark` and `results`."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from quizbank.cli import options
from quizbank.cli.output import command_line, progress, say, say_json, warn
from quizbank.cli.paper.common import (
    bank_with_attempts_marked,
    dry_run_option,
    marked_paper,
    one_line,
    out_option,
    print_notes,
    show_outcome,
    table,
    total_of,
)
from quizbank.cli.pdf_options import with_pdf_options
from quizbank.errors import ExportError, InputError

if TYPE_CHECKING:
    from quizbank.export.pdf import Look
    from quizbank.papers.copies import MarkedPaper

_feedback_option = click.option(
    "--feedback/--no-feedback",
    default=True,
    help="Write a feedback PDF for each student, which takes most of the time.  [default: on]",
)
_canvas_option = click.option(
    "--canvas", is_flag=True, help="Write gradebook-canvas.csv too, for Canvas's grade import."
)


@click.command()
@click.argument("name")
@click.argument("responses", type=click.Path(path_type=Path))
@click.option(
    "--decimal-comma/--decimal-point",
    default=None,
    help="Whether 8,340 is 8.340. By default it is, only in a file with semicolons.",
)
@click.option(
    "--marks", "as_marks", is_flag=True, help="The cells are marks given by hand, not answers."
)
@click.option(
    "--replace",
    "replacing",
    is_flag=True,
    help="Store it, though it looks like another paper's sheet.",
)
@dry_run_option
@_feedback_option
@_canvas_option
@out_option
@with_pdf_options
@options.json_option
@options.bank_option
def mark(
    name: str,
    responses: Path,
    decimal_comma: bool | None,
    as_marks: bool,
    replacing: bool,
    dry_run: bool,
    **output: Any,
) -> None:
    """Mark a sheet of responses, and write the gradebook and each student's feedback.

    The sheet may be the paper's own, a form's export, or Moodle's Responses report. Mark a
    corrected sheet to replace its marks. A faulty sheet stores nothing.
    """
    from quizbank import sheets
    from quizbank.bank.marks import MarkStore
    from quizbank.bank.papers import Papers
    from quizbank.papers import marking
    from quizbank.papers.copies import Copies

    bank = bank_with_attempts_marked(name)
    with Papers(bank).reading(name) as paper:
        copies, marked = (
            Copies.within(paper).lasting(Papers(bank)),
            MarkStore(paper).copy_by_student(),
        )
    submissions, notes = sheets.read_responses(
        responses,
        copies.exam,
        variant_of=copies.variant,
        marked=marked,
        decimal_comma=decimal_comma,
        as_marks=as_marks,
        any_paper=replacing,
    )
    print_notes(notes)
    outcome, sat = marking.mark_sheet(
        bank, name, submissions, responses.name, replacing=replacing, dry_run=dry_run
    )
    if dry_run:
        show_outcome(outcome, output["as_json"])
        _ask_for_review(sat)
        print_notes([outcome.refusal] if outcome.refusal else [], "It would be refused")
        warn("Nothing was stored. To store this, run it again without --dry-run.")
        return
    print_notes(outcome.notes)
    print_notes(outcome.warnings, "Warning")
    warn(f"Stored {outcome.description}." if outcome.change else "No mark has changed.")
    try:
        _write_results(sat, **output)
    except (ExportError, InputError) as error:
        again = command_line("paper", "results", name)
        raise ExportError(
            f"{error}\nThe marks are stored. To write their files, run: {again}"
        ) from None


@click.command()
@click.argument("name")
@_feedback_option
@_canvas_option
@out_option
@with_pdf_options
@options.json_option
@options.bank_option
def results(name: str, **output: Any) -> None:
    """Show a paper's current marks, and write the gradebook and feedback again."""
    _write_results(marked_paper(name), **output)


def _write_results(
    sat: "MarkedPaper", feedback: bool, canvas: bool, out: Path | None, look: "Look", as_json: bool
) -> None:
    from quizbank.papers.folders import default_folder, refuse_if_printed
    from quizbank.papers.printing import print_files, print_marks
    from quizbank.papers.results import results_to_dict
    from quizbank.reports.gradebook import CANVAS_FILE, result_files

    name = sat.exam.name
    folder = out or default_folder(options.open_bank(), name)
    refuse_if_printed(folder, name)
    files = result_files(sat, folder, canvas=canvas)
    if feedback:
        watched = partial(progress, label="Feedback")
        print_notes(print_marks(sat, folder, files, look, progress=watched), "Warning")
    else:
        print_files(folder, files)
        if (folder / "feedback").is_dir():
            print_notes([f"{folder / 'feedback'} was not written again, and may be out of date."])
    if as_json:
        say_json(results_to_dict(sat))
    else:
        _show(sat)
    _ask_for_review(sat)
    if any(script.score < 0 for script in sat.scripts):
        print_notes(
            ["some totals are below zero. Moodle makes these 0 unless its item's minimum is lower."]
        )
    warn(f"Gradebook: {folder / 'gradebook.csv'} and gradebook.xlsx")
    if CANVAS_FILE in files:
        warn(f"Canvas:    {folder / CANVAS_FILE}")
    if feedback:
        warn(f"Feedback:  {folder / 'feedback'}")
    if "key.csv" in files:
        warn(f"Key:       {folder / 'key.csv'}, as regraded")
        again = command_line("paper", "export", name, *(["--out", out] if out else []))
        print_notes([f"key.pdf and the solutions are as they were. To write them again: {again}"])


def _show(sat: "MarkedPaper") -> None:
    from quizbank.notation.numbers import format_marks
    from quizbank.papers.results import unmarked

    rows = [(script.student.id, script.student.name, total_of(script)) for script in sat.scripts]
    table(("Id", "Name", f"Out of {format_marks(sat.exam.max_score)}"), rows, right=[2])
    if missing := unmarked(sat):
        say(f"No responses yet from {one_line(', '.join(missing), 300)}.")


def _ask_for_review(sat: "MarkedPaper") -> None:
    from quizbank.markup import to_terminal
    from quizbank.papers.results import to_review

    if waiting := list(to_review(sat.scripts)):
        warn("\nFor a person to look at. Each scores 0 until you correct it or set its mark:")
        for each in waiting:
            typed, why = one_line(each.response), one_line(to_terminal(each.feedback), 200)
            warn(f'  {one_line(each.student)}, question {each.label}: "{typed}". {why}')
        warn("")
