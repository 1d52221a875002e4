"""`quizbank retire` and `quizbank restore`."""

from collections.abc import Sequence

import click

from quizbank.cli import options
from quizbank.cli.output import command_line, say, warn
from quizbank.errors import InputError

_names_argument = click.argument("names", metavar="[PROBLEM]...", nargs=-1)


@click.command()
@_names_argument
@options.topic_option
@options.tag_option
@options.yes_option
@options.bank_option
def retire(names: Sequence[str], topics: Sequence[str], tags: Sequence[str], yes: bool) -> None:
    """Take problems out of lists, exports, new papers and practice.

    Nothing is deleted. Papers already issued are printed and marked as before.
    """
    if ids := _change(names, topics, tags, yes, retired=True):
        say(f"To take this back: {command_line('restore', *ids)}")


@click.command()
@_names_argument
@options.topic_option
@options.tag_option
@options.yes_option
@options.bank_option
def restore(names: Sequence[str], topics: Sequence[str], tags: Sequence[str], yes: bool) -> None:
    """Bring retired problems back into use. `quizbank list --retired` shows them."""
    _change(names, topics, tags, yes, retired=False)


def _change(
    names: Sequence[str], topics: Sequence[str], tags: Sequence[str], yes: bool, *, retired: bool
) -> list[str]:
    """Retire or restore those named and those that the filters find. Returns their ids."""
    if not (names or topics or tags):
        raise click.UsageError("name the problems by their ids, or give --topic or --tag.")
    from quizbank.notation.numbers import counted

    bank, verb = options.open_bank(), "Retire" if retired else "Restore"
    ids = []
    for name in dict.fromkeys(names):
        if bank.is_retired(name) == retired:
            warn(f"Note: {name} is {'retired already' if retired else 'not retired'}.")
        else:
            ids.append(name)
    if topics or tags:
        found = bank.entries(topics=topics, tags=tags, retired=not retired)
        if not found:
            cause = bank.unknown_filter(topics, tags) if retired else ""
            raise InputError(cause or f"no problem that matches can be {verb.lower()}d.")
        ids += [entry.id for entry in found if entry.id not in ids]
    if ids:
        size = counted(len(ids), "problem")
        options.confirm(f"{verb} {size}?", ids, yes=yes)
        bank.set_retired(ids, retired)
        say(f"{verb}d {size}.")
    return ids
