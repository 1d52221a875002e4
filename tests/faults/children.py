"""A command run in a process of its own, where it can be killed or starved."""

import contextlib
import multiprocessing
import os
import shlex
import signal
import sqlite3
import sys
import tempfile
from pathlib import Path

import pytest

from quizbank import limits, shipped
from quizbank.cli import main

needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's signals and limits")
_HEAVY = [
    "quizbank.solver",
    "quizbank.checks",
    "quizbank.papers.printing",
    "alembic.command",
    "openpyxl",
]


def begin(line, *hardships):
    """Start a command, with no shipped problems. Each hardship is (function, *arguments).

    Call what this returns for the exit code, or minus the signal, and the output.
    """
    # Typst's threads do not survive a fork of the tests' own process, so a clean one is forked.
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(_HEAVY)
    output = tempfile.NamedTemporaryFile("r", encoding="utf-8")  # noqa: SIM115
    arguments = (line, hardships, os.environ["QUIZBANK_BANK"], output.name)
    process = context.Process(target=_child, args=arguments)
    process.start()

    def finish():
        process.join()
        with output:
            return process.exitcode, output.read()

    return finish


def _child(line, hardships, bank, output):
    os.environ["QUIZBANK_BANK"] = bank
    shipped.PROBLEMS = Path("none")
    sys.stdout = sys.stderr = Path(output).open("w", encoding="utf-8", buffering=1)  # noqa: SIM115
    for hardship, *arguments in hardships:
        hardship(*arguments)
    main(shlex.split(line), prog_name="quizbank")


def run(line, *hardships):
    return begin(line, *hardships)()


def killed_at(turn):
    """Have the process killed just before its `turn`th write to the bank, or commit."""
    import sqlalchemy as sa

    left = [turn]

    def count(*_):
        left[0] -= 1
        if not left[0]:
            os.kill(os.getpid(), signal.SIGKILL)

    def on_statement(_connection, _cursor, statement, *_):
        if statement.split()[0] in ("INSERT", "UPDATE", "DELETE", "CREATE"):
            count()

    sa.event.listen(sa.Engine, "before_cursor_execute", on_statement)
    sa.event.listen(sa.Engine, "commit", count)


def disk_of(size):
    """No file can grow past this size."""
    import resource

    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


def capped(solving_seconds=limits.SOLVING_SECONDS):
    """A gigabyte of memory, and a minute of the processor."""
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
    limits.SOLVING_SECONDS = solving_seconds


def contents(bank):
    """Every table's rows, without the times at which they were made."""
    if not Path(bank).exists():
        return {}
    with contextlib.closing(sqlite3.connect(bank)) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        tables = connection.execute(
            "SELECT name FROM sqlite_master WHERE type = 'table'"
        ).fetchall()
        found = {}
        for (table,) in tables:
            columns = connection.execute(f"PRAGMA table_info({table})").fetchall()
            names = ", ".join(f'"{c[1]}"' for c in columns if c[2] != "DATETIME")
            found[table] = sorted(connection.execute(f"SELECT {names} FROM {table}"), key=repr)
        return found
