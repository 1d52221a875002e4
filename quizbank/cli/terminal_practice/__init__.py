"""Practice in a terminal. The rules are in `quizbank.practice`; this only asks and tells."""

from quizbank.cli.terminal_practice.loop import practise

__all__ = ["practise"]
