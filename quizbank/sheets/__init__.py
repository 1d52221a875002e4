"""Reading rosters and response sheets, and writing CSV and xlsx files."""

from quizbank.sheets.paper_sheets import blank_responses, key_csv
from quizbank.sheets.responses import has_answers, parts_of, read_responses
from quizbank.sheets.rosters import read_roster

__all__ = [
    "blank_responses",
    "has_answers",
    "key_csv",
    "parts_of",
    "read_responses",
    "read_roster",
]
