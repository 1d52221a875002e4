"""Results go to standard output; progress, warnings and errors to standard error."""

import io
import json
import os
import re
import shlex
import shutil
import sys
import textwrap
import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

import click

Item = TypeVar("Item")
_WIDEST = 100
_REDRAW_SECONDS = 0.1


def prepare_streams() -> None:
    """Let τ and mm⁴ through where the system's own encoding has no such letters."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="replace")


def say(text: str = "") -> None:
    click.echo(text)


def say_json(data: object) -> None:
    say(json.dumps(data, indent=2, ensure_ascii=not sys.stdout.isatty()))


def warn(text: str) -> None:
    # Click's own stream would go round a progress bar's, which prints above the bar.
    click.echo(text, sys.stderr)


def command_line(*arguments: object) -> str:
    """A quizbank command, quoted so that it can be pasted into the user's shell."""
    # Git Bash sets MSYSTEM, and quotes as a POSIX shell does.
    is_windows = sys.platform == "win32" and "MSYSTEM" not in os.environ
    quote = _quoted_for_windows if is_windows else shlex.quote
    return " ".join(["quizbank", *(quote(str(argument)) for argument in arguments)])


def _quoted_for_windows(word: str) -> str:
    """Double quotes serve both cmd.exe and PowerShell, but for what PowerShell expands in them."""
    if re.fullmatch(r"[\w.:/\\-][\w.:/\\@-]*", word):
        return word
    is_cmd = "PROMPT" in os.environ
    if not is_cmd and re.search('[$`"“”]', word):
        return "'" + re.sub("['‘’]", r"\g<0>\g<0>", word) + "'"
    # Backslashes before a quote are halved as the program reads its arguments.
    return '"' + re.sub(r'(\\+)(?="|$)', r"\1\1", word).replace('"', '""') + '"'


def wrapped(text: str, first: str = "") -> str:
    """Lines that fit a terminal, hanging under `first`. Piped text keeps its paragraphs whole."""
    indent, lines = " " * len(first), []
    width = min(shutil.get_terminal_size().columns, _WIDEST) if sys.stdout.isatty() else 10**6
    for at, line in enumerate(text.split("\n")):
        lead = indent if at else first
        parts = textwrap.wrap(line, width, initial_indent=lead, subsequent_indent=indent)
        lines += parts or [lead.rstrip()]
    return "\n".join(lines)


def progress(items: Iterable[Item], total: int, label: str) -> Iterator[Item]:
    """The items, with a bar on a terminal while there are several to wait for."""
    if total < 2 or not sys.stderr.isatty():
        yield from items
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    console = Console(stderr=True)
    with Progress(
        console=console, transient=True, redirect_stdout=False, auto_refresh=False
    ) as bar:
        task, redraw_at = bar.add_task(escape(label), total=total), 0.0
        for item in items:
            yield item
            bar.advance(task)
            if time.monotonic() >= redraw_at:
                bar.refresh()
                redraw_at = time.monotonic() + _REDRAW_SECONDS
