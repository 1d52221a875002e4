"""Timed papers on screen: mock exams, and issued papers as online tests."""

from quizbank.online.timed_exams import NoSittingError, RefusedError, TimedExams

__all__ = ["NoSittingError", "RefusedError", "TimedExams"]
