"""`quizbank class erase`."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import click

from quizbank.cli import options
from quizbank.cli.output import say, warn
from quizbank.errors import BankError

if TYPE_CHECKING:
    from quizbank.bank.erasing import StudentData


@click.command()
@click.argument("students", metavar="ID...", nargs=-1, required=True)
@options.yes_option
@options.bank_option
def erase(students: Sequence[str], yes: bool) -> None:
    """Erase students permanently: their account, practice, answers, marks and history."""
    from quizbank.bank import erasing
    from quizbank.notation.numbers import counted

    bank = options.open_bank()
    found = erasing.student_data(bank, students)
    size, lines = counted(len(found), "student"), [x for held in found for x in _described(held)]
    options.confirm(f"Erase all this about {size}? It cannot be undone.", lines, yes=yes)
    erasing.erase(bank, students)
    say(f"Erased {size}" + "".join([":", *(f"\n  {line}" for line in lines)] if yes else "."))
    for held in found:
        for other in (other for other in held.alike if other not in students):
            warn(f'Note: "{other}" may be the same person as "{held.id}", and was not erased.')
        for paper in held.titled:
            warn(f'Note: the name or cover of the paper "{paper}" still mentions "{held.id}".')
    warn("Backups, and files that were exported or handed in, are as they were.")
    try:
        bank.database.compact()
    except BankError as error:
        raise BankError(
            f"the bank's files still hold traces of what was erased: {error}. To remove them, run "
            "the SQL command VACUUM on it (on PostgreSQL, VACUUM FULL) while it is not in use."
        ) from error


def _described(held: "StudentData") -> Iterator[str]:
    from quizbank.notation.numbers import counted

    yield held.id
    if held.account:
        yield "  the account" + f" of {held.account.name}" * bool(held.account.name)
    for paper, names in held.papers.items():
        yield f'  any answers and marks in "{paper}"' + f", as {' or '.join(names)}" * bool(names)
    if held.rounds:
        yield f"  {counted(held.rounds, 'round')} of practice"
    if held.sittings:
        yield f"  {counted(held.sittings, 'attempt')} at online tests and mock exams"
