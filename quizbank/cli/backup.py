"""`quizbank backup`."""

from pathlib import Path

import click

from quizbank.cli import options
from quizbank.cli.output import say


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
@options.bank_option
def backup(file: Path, force: bool) -> None:
    """Copy the whole bank to one SQLite file, even while it is in use.

    The copy is a bank: open it with --bank FILE.
    """
    from quizbank.bank.backups import back_up

    back_up(options.open_bank(), file, replace=force)
    say(f"Wrote {file}")
