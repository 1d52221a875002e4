"""`quizbank export templates`."""

from collections.abc import Sequence
from pathlib import Path

import click

from quizbank.cli import options
from quizbank.cli.output import say, warn
from quizbank.errors import InputError


@click.command()
@click.argument("names", metavar="[PROBLEM]...", nargs=-1)
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    metavar="DIR",
    default="exports/templates",
    show_default=True,
    help="The folder to write in.",
)
@click.option("--force", is_flag=True, help="Replace files that differ from the bank's.")
@options.bank_option
def templates(names: Sequence[str], out: Path, force: bool) -> None:
    """Write templates back out of the bank, with their pictures.

    With no PROBLEM, all of your own are written, retired ones too.
    """
    from quizbank.export.templates import write_templates
    from quizbank.model.template import Source
    from quizbank.notation.numbers import counted

    bank = options.open_bank()
    own = [e for e in (*bank.entries(), *bank.entries(retired=True)) if not e.shipped]
    if not (names or own):
        raise InputError("the bank has no templates of your own. Name a shipped one by its id.")
    sources: dict[str, Source] = {}
    for name in dict.fromkeys(names or [entry.id for entry in own]):
        source = bank.source(name, even_retired=True)
        if sources.setdefault(source.id, source) != source:
            raise InputError(f'two revisions of "{source.id}" would share a file. Name one.')
    paths = write_templates(sources.values(), out, replace=force)
    say(f"Wrote {counted(len(paths), 'template')}:")
    for path in paths:
        say(f"  {path}")
    if retired := list(filter(bank.is_retired, sources)):
        warn(f"Note: retired in this bank: {', '.join(retired)}.")
