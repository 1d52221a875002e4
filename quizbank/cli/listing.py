"""`quizbank list`."""

from collections.abc import Sequence
from itertools import groupby
from typing import TYPE_CHECKING

import click

from quizbank.cli import options
from quizbank.cli.output import say, say_json, warn
from quizbank.errors import did_you_mean

if TYPE_CHECKING:
    from quizbank.bank import Bank

_WIDEST_ID = 52


@click.command("list")
@options.topic_option
@options.tag_option
@click.option("--search", metavar="WORDS", default="", help="Words that each problem must hold.")
@options.json_option
@options.bank_option
def list_problems(topics: Sequence[str], tags: Sequence[str], search: str, as_json: bool) -> None:
    """List the problems in the bank."""
    bank = options.open_bank()
    entries = bank.entries(topics=topics, tags=tags, search=search)
    if not entries:
        cause = nothing_found(bank, topics, tags)
        warn(cause[0].upper() + cause[1:])
    if as_json:
        say_json([entry.to_dict() for entry in entries])
        return
    width = min(max((len(entry.id) for entry in entries), default=0), _WIDEST_ID)
    for topic, under in groupby(entries, lambda entry: entry.topic):
        say(click.style(topic, bold=True))
        for entry in under:
            own = "" if entry.shipped else f" (yours, revision {entry.revision})"
            say(f"  {entry.id:<{width}}  {'*' * entry.difficulty:<3}  {entry.title}{own}")


def nothing_found(bank: "Bank", topics: Sequence[str], tags: Sequence[str]) -> str:
    """Why a search found nothing: a misspelt topic or tag, if there is one."""
    entries = bank.entries()
    for topic in topics:
        if not any(entry.is_under(topic) for entry in entries):
            known = {entry.topic for entry in entries} | {e.topic.split("/")[0] for e in entries}
            ending = sorted(name for name in known if name.endswith(f"/{topic}"))
            listed = f"The topics are {', '.join(sorted(known))}."
            mend = f'Did you mean "{ending[0]}"?' if ending else did_you_mean(topic, known, listed)
            return f'there is no topic "{topic}". {mend}'
    known = {tag.casefold() for entry in entries for tag in entry.tags}
    for tag in tags:
        if tag.casefold() not in known:
            listed = f"The tags are {', '.join(sorted(known))}."
            return f'there is no tag "{tag}". {did_you_mean(tag, known, listed)}'
    return "no problem matches."
