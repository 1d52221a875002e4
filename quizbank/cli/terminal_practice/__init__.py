"""Practice in a terminal: input and output only. The rules are in `quizbank.practice`."""

from quizbank.cli.terminal_practice.loop import practise

__all__ = ["practise"]
