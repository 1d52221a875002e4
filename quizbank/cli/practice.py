"""`quizbank practice`."""

from collections.abc import Sequence

import click

from quizbank.cli import options
from quizbank.errors import InputError


@click.command()
@options.topic_option
@click.option("--problem", metavar="ID", help="Start with this problem.")
@options.bank_option
def practice(topics: Sequence[str], problem: str | None) -> None:
    """Practise in the terminal, on the same record as the pages of `quizbank serve`.

    Each answer is saved as you give it. Type :help at a prompt for the commands.
    """
    from quizbank.cli.terminal_practice import practise
    from quizbank.practice import Practice

    bank = options.open_bank()
    if unknown := bank.unknown_filter(topics, ()):
        raise InputError(unknown)
    practise(Practice(bank), topics, problem)
