"""Rosters and response sheets as offices save them, and the sheets that go back to the office."""

from quizbank.exams.sheets.forms import blank_responses, gradebook, key_csv
from quizbank.exams.sheets.responses import has_answers, read_responses
from quizbank.exams.sheets.rosters import read_roster

__all__ = [
    "blank_responses",
    "gradebook",
    "has_answers",
    "key_csv",
    "read_responses",
    "read_roster",
]
