"""The options that several commands share, and the bank and problems that they name."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

import click

from quizbank.cli.output import warn
from quizbank.errors import InputError

if TYPE_CHECKING:
    from quizbank.bank import Bank
    from quizbank.problem import Problem

_LOCATION, _OPENED = "quizbank.location", "quizbank.bank"


def _remember(context: click.Context, _: click.Parameter, location: str | None) -> None:
    if location == "":  # as from a shell variable that is not set
        raise click.BadParameter("it is empty. Name a file or a URL, or leave the option out.")
    if location:
        context.meta[_LOCATION] = location


bank_option = click.option(
    "--bank",
    metavar="FILE|URL",
    expose_value=False,
    callback=_remember,
    help="The bank. By default QUIZBANK_BANK, or a file in your data folder.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
yes_option = click.option("--yes", "-y", is_flag=True, help="Do not ask for confirmation.")
style_option = click.option(
    "--style",
    type=click.Choice(["mcq", "typed"], case_sensitive=False),
    help="Offer each number or formula as four options, or have each one typed.",
)
marking_option = click.option(
    "--marking",
    type=click.Choice(["plain", "gate"], case_sensitive=False),
    default="plain",
    show_default=True,
    help="Under gate, a wrong MCQ costs a third of its marks, and there is no partial credit.",
)
topic_option = click.option(
    "--topic", "topics", multiple=True, help="A topic, with all beneath it. May be repeated."
)
tag_option = click.option(
    "--tag", "tags", multiple=True, help="A tag that each problem must have. May be repeated."
)


def confirm(question: str, affected: Iterable[str] = (), *, yes: bool) -> None:
    """List what is affected, and stop unless the user agrees or has given --yes."""
    if yes:
        return
    for line in affected:
        warn(f"  {line}")
    try:
        if click.confirm(question, err=True):
            return
    except click.Abort:
        warn("")
    raise InputError("nothing was changed. To go ahead, answer y or give --yes.")


def open_bank() -> "Bank":
    """The bank that this command was given. It is opened once, and only if it is needed."""
    from quizbank.bank import Bank

    context = click.get_current_context()
    if _OPENED not in context.meta:
        bank = Bank(context.meta.get(_LOCATION))
        context.meta[_OPENED] = context.find_root().with_resource(bank)
        if bank.is_new:
            warn(f"Note: there was no bank at {bank.database.name}, so a new one was made.")
    opened: Bank = context.meta[_OPENED]
    return opened


def open_problem(name: str) -> "Problem":
    from quizbank.problem import is_path, load

    return load(name) if is_path(name) else open_bank().problem(name)
