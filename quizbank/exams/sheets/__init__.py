"""Rosters and response sheets as offices save them, and the sheets that go back to the office."""

from quizbank.exams.sheets.forms import blank_responses, canvas_gradebook, gradebook, key_csv
from quizbank.exams.sheets.responses import has_answers, parts_of, read_responses
from quizbank.exams.sheets.rosters import read_roster

__all__ = [
    "blank_responses",
    "canvas_gradebook",
    "gradebook",
    "has_answers",
    "key_csv",
    "parts_of",
    "read_responses",
    "read_roster",
]
