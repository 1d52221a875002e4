"""`quizbank export moodle`."""

import os
import re
from functools import partial
from itertools import chain
from pathlib import Path

import click

from quizbank.cli.output import progress, say, wrapped
from quizbank.cli.selection import Selection, selecting
from quizbank.errors import ExportError

_SIZE = re.compile(r"(\d{1,9}(?:\.\d+)?)\s*(?:([kmg])b?)?", re.IGNORECASE)
_BYTES_IN = {"k": 10**3, "m": 10**6, "g": 10**9}


def _size(_context: click.Context, _option: click.Parameter, text: str) -> int:
    found = _SIZE.fullmatch(text.strip())
    size = round(float(found[1]) * _BYTES_IN[(found[2] or "m").lower()]) if found else 0
    if not size:
        raise click.BadParameter(f'"{text}" is not a size. Write one such as 2MB or 500kB.')
    return size


@click.command()
@selecting(default_variants=20)
@click.option(
    "--out",
    metavar="PATH",
    default="exports/",
    show_default=True,
    help="The XML file to write, or a folder for it.",
)
@click.option(
    "--max-size",
    "most_bytes",
    metavar="SIZE",
    default="10MB",
    show_default=True,
    callback=_size,
    help="Your site's upload limit. A larger export is split into several files.",
)
@click.option(
    "--category",
    metavar="NAME",
    default="",
    help='A Moodle category to put everything under, such as "Mechanics/Quiz 2".',
)
def moodle(selection: Selection, out: str, most_bytes: int, category: str) -> None:
    """Write problems as Moodle XML, with one category of variants for each.

    With no PROBLEM, topic or tag, the whole bank is written.
    """
    from quizbank.export.moodle import questions_of, write_questions
    from quizbank.notation.numbers import counted

    problems = selection.problems
    questions = selection.each(partial(questions_of, marking=selection.marking, category=category))
    export = write_questions(
        chain.from_iterable(progress(questions, len(problems) * selection.variants, "Writing")),
        _target(out, problems[0].id if len(problems) == 1 else "moodle"),
        most_bytes,
    )
    categories = "1 category" if export.categories == 1 else f"{export.categories} categories"
    say(f"Wrote {counted(export.questions, 'question')} in {categories}:")
    for file in export.files:
        say(f"  {file}")
    say("\nIn Moodle:")
    for number, step in enumerate(export.steps, 1):
        say(wrapped(step, f"  {number}. "))
    if export.notes:
        say("\nNotes:")
    for note in export.notes:
        say(wrapped(note, "  - "))


def _target(out: str, name: str) -> Path:
    """A path with an ending is a file, unless it is a folder already."""
    path = Path(os.path.expanduser(out))
    if not path.suffix or os.path.isdir(path) or out.endswith(("/", os.sep)):
        return path / f"{name}.xml"
    # In `--out shaft.yaml` the user has left out the path, and would lose the template.
    if path.suffix.lower() != ".xml" and os.path.exists(path):
        raise ExportError(f"{out} exists already, and is untouched. Give --out an .xml file.")
    return path
