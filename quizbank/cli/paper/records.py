"""`quizbank paper report`, `list`, `history` and `release`."""

from datetime import datetime
from functools import partial
from pathlib import Path

import click

from quizbank.cli import options
from quizbank.cli.output import say, say_json, warn
from quizbank.cli.paper.common import (
    bank_with_attempts_marked,
    marked_paper,
    match_student_id,
    table,
)
from quizbank.errors import InputError


def _local(time: datetime) -> str:
    return f"{time.astimezone():%Y-%m-%d %H:%M}"


@click.command()
@click.argument("name")
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    metavar="PATH",
    help="An .html file, or a folder for report.html.  [default: exports/NAME]",
)
@options.json_option
@options.bank_option
def report(name: str, out: Path | None, as_json: bool) -> None:
    """Write one page on how the class did, and on what to teach again.

    With --json, print its figures instead.
    """
    from quizbank.files import staged
    from quizbank.papers.folders import default_folder
    from quizbank.reports.class_report import report_html
    from quizbank.reports.statistics import statistics_of

    sat = marked_paper(name)
    variants = partial(sat.copies.variants, figures=False)
    if as_json:
        say_json(statistics_of(sat.exam, sat.scripts, variants).to_dict())
        return
    file = out or default_folder(options.open_bank(), name)
    if file.suffix.lower() == ".pdf":
        raise InputError(
            "the report is a web page: name an .html file. A browser prints it as PDF."
        )
    file = file if file.suffix.lower() in (".html", ".htm") else file / "report.html"
    with staged(file) as staging:
        staging.write(file, report_html(sat.exam, sat.scripts, variants).encode())
    say(f"Wrote {file}")


@click.command("list")
@options.json_option
@options.bank_option
def list_papers(as_json: bool) -> None:
    """List the papers that have been issued."""
    from quizbank.bank.papers import Papers

    papers = Papers(options.open_bank()).listed()
    if as_json:
        say_json([each._asdict() | {"issued": each.issued.isoformat()} for each in papers])
    elif papers:
        rows = [(p.name, p.title, _local(p.issued), *map(str, p[3:])) for p in papers]
        table(("Name", "Title", "Issued", "Questions", "Copies", "Marked"), rows, right=[3, 4, 5])
    else:
        warn("No paper has been issued. Try: quizbank paper issue quiz --name first --versions 3")


@click.command()
@click.argument("name")
@click.option("--student", metavar="ID", help="Show every response and mark of one student.")
@options.json_option
@options.bank_option
def history(name: str, student: str | None, as_json: bool) -> None:
    """Show the record of each sheet, regrade, correction and undo."""
    from quizbank.bank.marks import MarkStore
    from quizbank.bank.papers import Papers
    from quizbank.notation.numbers import format_score

    with Papers(bank_with_attempts_marked(name)).reading(name) as paper:
        book, student = MarkStore(paper), student and match_student_id(paper, student)
        changes, marks = book.changes(), list(book.history(student)) if student else []
    if student and not marks:
        raise InputError(f'"{name}" has no marked script for "{student}".')
    if as_json:
        entries = [vars(change) | {"time": change.time.isoformat()} for change in changes]
        given = [{"change": n, "question": label} | mark.to_dict() for _, label, n, mark in marks]
        say_json({"changes": entries} | ({"marks": given} if student else {}))
        return
    table(
        ("Change", "When", "What"),
        [(str(c.number), _local(c.time), c.description) for c in changes],
        [0],
    )
    if student:
        say()
        rows = [
            (str(n), label, mark.response.text, format_score(mark.result.score), mark.result.reason)
            for _, label, n, mark in marks
        ]
        table(("Change", "Question", "Response", "Score", "Reason"), rows, right=[0, 3])


@click.command()
@click.argument("name")
@options.bank_option
def release(name: str) -> None:
    """Let a class that signs in see their scripts, and practise this paper's problems again."""
    from quizbank.online import TimedExams, online_tests

    online_tests.release(TimedExams(options.open_bank()), name)
    say(f'Released "{name}".')
