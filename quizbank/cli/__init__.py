"""The command line. Modules here import the library inside their commands, so `--help` is quick."""

from quizbank.cli.group import main

__all__ = ["main"]
