"""What the `paper` commands have in common."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

import click

from quizbank.cli.options import open_bank
from quizbank.cli.output import command_line, say, say_json, warn
from quizbank.errors import InputError

if TYPE_CHECKING:
    from quizbank.bank import Bank
    from quizbank.bank.papers import IssuedPaper
    from quizbank.model.exam import Script
    from quizbank.papers.copies import MarkedPaper
    from quizbank.papers.differences import Outcome

out_option = click.option(
    "--out",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="The folder to write in.  [default: exports/NAME]",
)
dry_run_option = click.option(
    "--dry-run", is_flag=True, help="Show what would change, and store nothing."
)


def print_notes(notes: Iterable[str], word: str = "Note") -> None:
    for note in notes:
        warn(f"{word}: {note}")


def say_stored(name: str) -> None:
    warn(f"Stored. For a new gradebook and feedback: {command_line('paper', 'results', name)}")


def show_outcome(outcome: "Outcome", as_json: bool) -> None:
    """Each script that changes, with its total before and after."""
    print_notes(outcome.notes)
    print_notes(outcome.warnings, "Warning")
    if as_json:
        say_json(outcome.to_dict())
    elif outcome.differences:
        rows = [
            (each.student.id, each.student.name, ", ".join(each.labels), *map(total_of, each[1:]))
            for each in outcome.differences
        ]
        table(("Id", "Name", "Parts", "Before", "After"), rows, right=[3, 4])
    else:
        say("No mark changes.")


def total_of(script: "Script | None") -> str:
    from quizbank.notation.numbers import format_score

    if script is None:
        return "unmarked"
    return "absent" if script.absent else format_score(script.score)


def bank_with_attempts_marked(name: str) -> "Bank":
    """The bank, with each finished online attempt at this paper marked, even if no server runs."""
    from quizbank.bank.database import ReadOnlyError
    from quizbank.bank.papers import IssuedPaper
    from quizbank.notation.numbers import counted
    from quizbank.online import TimedExams
    from quizbank.online.background import mark_waiting
    from quizbank.online.late_answers import undecided

    timed_exams = TimedExams(open_bank())
    with suppress(ReadOnlyError):
        timed_exams.end_overdue()
        mark_waiting(timed_exams, name)
    with timed_exams.sittings.reading() as register:
        late = undecided(register, IssuedPaper(register.connection, name).key)
    if late:
        how = "Accept or decline each on the test's page in `quizbank serve`."
        print_notes([f"{counted(len(late), 'late answer')} not counted yet. {how}"])
    return timed_exams.bank


def marked_paper(name: str) -> "MarkedPaper":
    from quizbank.papers.copies import open_paper

    sat = open_paper(bank_with_attempts_marked(name), name)
    if not sat.scripts:
        raise InputError(f'"{name}" has no marks yet. Give its responses to `quizbank paper mark`.')
    return sat


def match_student_id(paper: "IssuedPaper", typed: str) -> str:
    """The id of a marked script, spelt as loosely as on a sheet: 7 for 007."""
    from quizbank.bank.marks import MarkStore
    from quizbank.sheets.ids import StudentIndex

    book = MarkStore(paper)
    if book.scripts(typed):
        return typed
    exam = paper.exam
    students = exam.copies if exam.by_roster else [script.student for script in book.scripts()]
    return StudentIndex(students).find(typed, typed).id


def one_line(text: str, most: int = 60) -> str:
    """A user's text made safe and short for a terminal."""
    line = "".join(c if c.isprintable() or c in "\u200c\u200d" else " " for c in text).strip()
    return line if len(line) <= most else f"{line[: most - 1]}…"


def table(header: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[int] = ()) -> None:
    """`right` has the columns to align to the right."""
    from rich.cells import cell_len

    lines = [header, *([one_line(cell, 100) for cell in row] for row in rows)]
    widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        gaps = [" " * (width - cell_len(cell)) for cell, width in zip(line, widths, strict=True)]
        cells = [
            gaps[at] + cell if at in right else cell + gaps[at] for at, cell in enumerate(line)
        ]
        say(click.style("  ".join(cells).rstrip(), bold=line is header or None))
