"""The bank. All SQL, and the only commits, are in this package."""

from quizbank.bank.problems import Bank, Entry, Stored

__all__ = ["Bank", "Entry", "Stored"]
