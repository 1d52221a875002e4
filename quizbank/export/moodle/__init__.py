"""Variants as Moodle XML, in core question types that mark as quizbank does."""

from quizbank.export.moodle.writing import (
    MOST_BYTES,
    MoodleExport,
    questions_of,
    write_moodle,
    write_questions,
)

__all__ = ["MOST_BYTES", "MoodleExport", "questions_of", "write_moodle", "write_questions"]
