"""`quizbank export pdf`."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from quizbank.cli.output import command_line, progress, say, warn
from quizbank.cli.pdf_options import with_pdf_options
from quizbank.cli.selection import Selection, selecting
from quizbank.errors import InputError

if TYPE_CHECKING:
    from quizbank.export.pdf import Look

_PATH = click.Path(path_type=Path)


def _copy_layout(context: click.Context, _: click.Parameter, file: Path | None) -> None:
    if file is None or context.resilient_parsing:
        return
    from quizbank.export.pdf import built_in_layout
    from quizbank.files import staged

    if file.exists():
        raise InputError(f"{file} already exists. Name a new file for the copy.")
    with staged(file) as staging:
        staging.write(file, built_in_layout().encode())
    say(f"Wrote {file}. Edit it, and then:")
    say(f"  {command_line('export', 'pdf', '--layout', file)} PROBLEM...")
    context.exit()


@click.command()
@selecting(default_variants=1)
@click.option(
    "--out",
    type=_PATH,
    metavar="PATH",
    help="A folder, by default a new one under exports/. Or NAME.pdf for all the papers in one "
    "file, with NAME-key.pdf and NAME-solutions.pdf beside it.",
)
@click.option("--title", help="The paper's title. By default, the problems' topic.")
@click.option("--course", default="", help="The line above the title.")
@click.option("--date", default="", help="The date of the test, printed as typed.")
@click.option("--minutes", type=click.IntRange(min=1), metavar="N", help="The time allowed.")
@click.option("--instructions", multiple=True, help="An instruction to students. May be repeated.")
@with_pdf_options
@click.option(
    "--copy-layout",
    type=_PATH,
    metavar="FILE",
    is_eager=True,
    expose_value=False,
    callback=_copy_layout,
    help="Write the built-in layout to FILE for you to edit, and export nothing.",
)
def pdf(selection: Selection, out: Path | None, look: "Look", **options: Any) -> None:
    """Write question papers as PDF, with their key and worked solutions.

    Each paper holds every problem selected. --variants N gives N versions of it.
    """
    from quizbank.export.pdf import Paper, versions, write_folder, write_merged
    from quizbank.notation.numbers import counted

    heading = Paper(
        title=options["title"] or _topic(selection).capitalize() or "Question paper",
        course=options["course"],
        date=options["date"],
        minutes=options["minutes"],
        instructions="\n".join(options["instructions"]),
        marking=selection.marking,
    )
    out = out or _default_folder(selection)
    write = write_merged if out.suffix.lower() == ".pdf" else write_folder
    papers = versions(heading, map(selection.batch, selection.problems))
    export = write(progress(papers, selection.variants, "Papers"), out, look)
    for warning in export.warnings:
        warn(f"Warning: {warning}")
    questions = counted(len(selection.problems), "question")
    say(f"Wrote {counted(export.count, 'version')} of a paper with {questions}.")
    say(f"  To print:   {export.papers}")
    say(f"  Key:        {export.key}")
    say(f"  Solutions:  {export.solutions}")


def _topic(selection: Selection) -> str:
    """The broad topic, if the problems share one. A problem's title could hint at its answer."""
    topics = {problem.topic.split("/")[0] for problem in selection.problems}
    return topics.pop().replace("-", " ") if len(topics) == 1 else ""


def _default_folder(selection: Selection) -> Path:
    """A folder not yet used, so that the key to a paper already printed is never overwritten."""
    from quizbank.export.pdf.naming import safe_name

    first, *others = selection.problems
    name = safe_name((_topic(selection).replace(" ", "-") or "paper") if others else first.id)
    folder, number = Path("exports", name), 1
    while folder.exists():
        number += 1
        folder = folder.with_name(f"{name}-{number}")
    return folder
