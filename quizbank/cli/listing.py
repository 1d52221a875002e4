"""`quizbank list`."""

from collections.abc import Sequence
from itertools import groupby

import click

from quizbank.cli import options
from quizbank.cli.output import say, say_json, warn

_WIDEST_ID = 52


@click.command("list")
@options.topic_option
@options.tag_option
@click.option("--search", metavar="WORDS", default="", help="Words that each problem must contain.")
@click.option("--retired", is_flag=True, help="List the retired problems instead.")
@options.json_option
@options.bank_option
def list_problems(
    topics: Sequence[str], tags: Sequence[str], search: str, retired: bool, as_json: bool
) -> None:
    """List the problems in the bank."""
    bank = options.open_bank()
    entries = bank.entries(topics=topics, tags=tags, search=search, retired=retired)
    if not entries:
        cause = "no retired problem matches." if retired else bank.unknown_filter(topics, tags)
        cause = cause or "no problem matches."
        warn(cause[0].upper() + cause[1:])
    if as_json:
        say_json([entry.to_dict() for entry in entries])
        return
    width = min(max((len(entry.id) for entry in entries), default=0), _WIDEST_ID)
    for topic, under in groupby(entries, lambda entry: entry.topic):
        say(click.style(topic, bold=True))
        for entry in under:
            revision = f" (revision {entry.revision})" * (entry.revision > 1)
            own = revision if entry.shipped else f" (yours, revision {entry.revision})"
            say(f"  {entry.id:<{width}}  {'*' * entry.difficulty:<3}  {entry.title}{own}")
