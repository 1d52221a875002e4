"""The mistakes that a student makes most often."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from quizbank.bank import Entry
from quizbank.bank.practice import LoggedRound
from quizbank.grading import Reason
from quizbank.practice.rounds import Round

# A wrong answer that the grader could not explain is no habit to be shown.
_NAMES: dict[str, str] = {
    Reason.WRONG_DIMENSION: "A unit of the wrong kind",
    Reason.WRONG_SIGN: "The wrong sign",
    Reason.POWER_OF_TEN: "Out by a power of ten",
    Reason.DEGREES_RADIANS: "Degrees and radians mixed up",
    Reason.TURNING_SPEED: "Units of turning speed mixed up",
    Reason.TEMPERATURE_SCALE: "Temperature scales mixed up",
    Reason.NEAR_MISS: "Just outside the range",
    Reason.WRONG_FACTOR: "A formula out by a constant factor",
}
_OF_ONE_PROBLEM = (Reason.WRONG_CHOICE, Reason.PARTLY_RIGHT)


class Slip(NamedTuple):
    """Made in `rounds` rounds, and last in `problem`, where `feedback` (Markdown) was given."""

    name: str
    rounds: int
    feedback: str
    problem: Entry


def slips_in(current: Round) -> list[list[str]]:
    """The reason, the mistake's name and the feedback of each wrong answer that has a cause."""
    results = (each.result for work in current.work for each in work.tries)
    return [
        [result.reason, result.mistake or "", result.feedback]
        for result in results
        if result.mistake or result.reason in (*_NAMES, *_OF_ONE_PROBLEM)
    ]


def most_frequent(rounds: Iterable[LoggedRound], entries: Mapping[str, Entry]) -> list[Slip]:
    """Each counts once a round. Of two that are as frequent, the later comes first."""
    found: dict[str, Slip] = {}
    for each in rounds:
        if entry := entries.get(each.problem):
            named = {
                mistake or _NAMES.get(reason) or f"A wrong choice in “{entry.title}”": feedback
                for reason, mistake, feedback in each.slips
            }
            for name, feedback in named.items():
                before = found.pop(name, None)
                found[name] = Slip(name, before.rounds + 1 if before else 1, feedback, entry)
    return sorted(found.values(), key=lambda slip: slip.rounds)[::-1]
