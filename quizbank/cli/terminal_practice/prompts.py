"""Reading a line of input, and detecting whether it is a command or an answer."""

import io
import sys
from contextlib import suppress

from quizbank.cli.output import say

COMMANDS = {
    "hint": "the next hint",
    "figure": "open the figures in a browser",
    "solution": "give up, and see the solution",
    "skip": "leave this problem for another",
    "progress": "your mastery, and your most frequent mistakes",
    "quit": "stop; all your answers are saved",
    "help": "this list",
}


def prepare_input() -> None:
    if sys.stdin.isatty():
        with suppress(ImportError):
            import readline  # noqa: F401  (importing it gives `input` its arrow keys)
    if isinstance(sys.stdin, io.TextIOWrapper):
        with suppress(io.UnsupportedOperation):
            sys.stdin.reconfigure(errors="replace")


def printable(text: str) -> str:
    return "".join(char if char.isprintable() or char == "\n" else " " for char in text)


def ask(prompt: str) -> str:
    line = input(prompt)
    if not sys.stdin.isatty():
        say(printable(line))
    return line.strip()


def command_in(line: str, *, bare: bool = True) -> str | None:
    """A command is its word, or a colon and the start of it. Help is given for one in doubt."""
    word = line.lower()
    if word.startswith(":"):
        meant = [name for name in COMMANDS if name.startswith(word[1:])]
        return "hint" if word == ":h" else meant[0] if len(meant) == 1 else "help"
    named = {"?": "help", "exit": "quit"}.get(word, word)
    return named if bare and named in COMMANDS else None


def say_help() -> None:
    for name, meaning in COMMANDS.items():
        say(f"  :{name:<9} {meaning}")
    say("  The start of a word is enough, as in :h. An empty line moves on to the next part.")
