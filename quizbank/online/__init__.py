"""Timed papers on screen: mock exams, and issued papers as online tests."""

from quizbank.online.timed_exams import Hall, NoSittingError, RefusedError

__all__ = ["Hall", "NoSittingError", "RefusedError"]
