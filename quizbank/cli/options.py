"""The options that several commands share, and the bank and problems that they name."""

from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from quizbank.bank import Bank
    from quizbank.problem import Problem

_LOCATION, _OPENED = "quizbank.location", "quizbank.bank"


def _remember(context: click.Context, _: click.Parameter, location: str | None) -> None:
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


def open_bank() -> "Bank":
    """The bank that this command was given. It is opened once, and only if it is needed."""
    from quizbank.bank import Bank

    context = click.get_current_context()
    if _OPENED not in context.meta:
        bank = Bank(context.meta.get(_LOCATION))
        context.meta[_OPENED] = context.find_root().with_resource(bank)
    opened: Bank = context.meta[_OPENED]
    return opened


def open_problem(name: str) -> "Problem":
    from quizbank.problem import is_path, load

    return load(name) if is_path(name) else open_bank().problem(name)
