"""A student's own practice: the rules of a round, what comes next, and how it is going."""

from quizbank.practice.learner import NoSuchRoundError, Practice, WithheldError
from quizbank.practice.rounds import Outcome, PartState, PartStatus, Round

__all__ = [
    "NoSuchRoundError",
    "Outcome",
    "PartState",
    "PartStatus",
    "Practice",
    "Round",
    "WithheldError",
]
