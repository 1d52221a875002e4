"""`quizbank paper`: a whole class, from roster to gradebook."""

import click

from quizbank.cli.options import bank_option
from quizbank.cli.paper import correcting, issuing, marking, records, regrading


@click.group()
@bank_option
def paper() -> None:
    """Issue a paper to a class, mark it, regrade it and report on it."""


for command in (
    issuing.issue,
    issuing.add,
    issuing.export,
    issuing.delete,
    marking.mark,
    marking.results,
    regrading.regrade,
    correcting.correct,
    correcting.undo,
    records.release,
    records.report,
    records.list_papers,
    records.history,
):
    paper.add_command(command)
