"""`quizbank class`: who may sign in to a server in class mode."""

import os
import sys
from collections.abc import Sequence
from contextlib import AbstractContextManager, ExitStack
from dataclasses import asdict
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

import click

from quizbank.cli import options
from quizbank.cli.erasing import erase
from quizbank.cli.output import say, say_json, warn
from quizbank.errors import InputError

if TYPE_CHECKING:
    from quizbank.bank.accounts import Accounts, IssuedCode

_out_option = click.option(
    "--out",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="The new CSV file for the codes. By default exports/access-codes.csv.",
)


def _accounts() -> "Accounts":
    from quizbank.bank.accounts import Accounts

    return Accounts(options.open_bank())


@click.group("class")
@options.bank_option
def classes() -> None:
    """Set the instructor's password and the students' access codes, for `quizbank serve`."""


@classes.command()
@options.bank_option
def password() -> None:
    """Set or change the instructor's password. It is asked for, or read from a pipe."""
    accounts = _accounts()
    if sys.stdin.isatty():
        typed = click.prompt("New password", hide_input=True, confirmation_prompt=True, err=True)
    else:
        typed = sys.stdin.readline().rstrip("\r\n")
    had_one = accounts.password_hash() is not None
    accounts.set_password(typed)
    if had_one:
        say("The password is changed, and the instructor is signed out everywhere.")
    else:
        say("The password is set. Next: quizbank class roster ROSTER.csv")


@classes.command()
@click.argument("file", type=click.Path(path_type=Path))
@_out_option
@options.bank_option
def roster(file: Path, out: Path | None) -> None:
    """Give an access code to each student of a CSV or Excel roster who has none."""
    from quizbank.notation.numbers import counted
    from quizbank.sheets import read_roster

    students, notes = read_roster(file)
    for note in notes:
        warn(f"Note: {note}")
    accounts = _accounts()
    issued = _write_codes(accounts.enrolling(students), out)
    if kept := len(students) - len(issued):
        say(f"{counted(kept, 'student')} had a code already, which still works.")
    if others := len(accounts.students()) - len(students):
        say(f"{counted(others, 'student')} not on this roster can still sign in.")


@classes.command()
@click.argument("student", metavar="ID")
@click.option("--name", default="", help="The student's name.")
@click.option("--email", default="", help="The student's email address.")
@options.bank_option
def add(student: str, name: str, email: str) -> None:
    """Add one student, and print their access code."""
    from quizbank.model.exam import Student

    _print_code(_accounts().add(Student(student.strip(), name.strip(), email.strip())))


@classes.command()
@click.argument("students", metavar="[ID]...", nargs=-1)
@click.option("--all", "everyone", is_flag=True, help="Every student, as when the codes are lost.")
@_out_option
@options.bank_option
def reset(students: Sequence[str], everyone: bool, out: Path | None) -> None:
    """Give students new access codes, and sign them out. Their work stays.

    One code is printed. Several are written to a file.
    """
    if everyone == bool(students):
        raise click.UsageError("name the students by their ids, or give --all.")
    accounts = _accounts()
    ids = students or [student.id for student in accounts.students()]
    if not ids:
        raise InputError("the class has no students. Add them with `quizbank class roster`.")
    if len(students) == 1 and out is None:
        with accounts.resetting(ids) as (issued,):
            _print_code(issued)
    else:
        _write_codes(accounts.resetting(ids), out)


@classes.command()
@click.argument("students", metavar="ID...", nargs=-1, required=True)
@options.bank_option
def remove(students: Sequence[str]) -> None:
    """Stop students from signing in. Their work and marks stay; `class erase` removes those."""
    for student in _accounts().remove(students):
        say(f"Removed {student.id} {student.name}".rstrip())


classes.add_command(erase)


@classes.command("list")
@options.json_option
@options.bank_option
def list_students(as_json: bool) -> None:
    """List the students who can sign in."""
    students = _accounts().students()
    if as_json:
        say_json([asdict(student) for student in students])
        return
    width = max((len(student.id) for student in students), default=0)
    for student in students:
        say(f"{student.id:{width}}  {student.name}".rstrip())
    if not students:
        warn("The class has no students. Add them with `quizbank class roster`.")


def _print_code(issued: "IssuedCode") -> None:
    say(f"The access code of {issued.student.id} is {issued.code}")
    warn("Hand it on now. The bank keeps only its hash, and cannot show it again.")


def _write_codes(
    issuing: AbstractContextManager[list["IssuedCode"]], out: Path | None
) -> list["IssuedCode"]:
    """The codes are in the file and in the bank, or in neither."""
    from quizbank.notation.numbers import counted
    from quizbank.sheets.codes import codes_csv

    file = _unused_file(out)
    with ExitStack() as undo:
        with issuing as issued:
            if not issued:
                return []
            file.parent.mkdir(parents=True, exist_ok=True)
            with open(file, "xb", opener=lambda path, flags: os.open(path, flags, 0o600)) as sheet:
                undo.callback(file.unlink)
                sheet.write(codes_csv(issued))
        undo.pop_all()
    say(f"Wrote {counted(len(issued), 'access code')} to {file}")
    warn("Give each student their own, then delete the file. The bank cannot show them again.")
    return issued


def _unused_file(out: Path | None) -> Path:
    if out and not out.is_dir():
        if out.exists():
            raise InputError(f"{out} exists already, and may hold codes. Name another file.")
        return out
    names = (f"access-codes{f'-{number}' if number > 1 else ''}.csv" for number in count(1))
    return next(file for name in names if not (file := (out or Path("exports")) / name).exists())
