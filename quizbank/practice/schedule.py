"""Spaced repetition: mastery and due dates, computed from the rounds alone, with no clock."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta

from fsrs import Card, Rating, Scheduler, State

from quizbank.bank import Entry
from quizbank.bank.practice import LoggedRound
from quizbank.practice.rounds import Outcome

FRESH_IN_MIND = timedelta(hours=1)
_RELEARNING = (timedelta(minutes=10),)
_LONGEST_UNKNOWN = timedelta(days=1)
_FSRS = Scheduler(
    learning_steps=_RELEARNING,
    relearning_steps=_RELEARNING,
    maximum_interval=365,
    enable_fuzzing=False,
)
_RATINGS = {
    Outcome.KNOWN: Rating.Good,
    Outcome.REHEARSED: Rating.Good,
    Outcome.HELPED: Rating.Hard,
    Outcome.MISSED: Rating.Again,
}
_CREDIT = {Outcome.KNOWN: 1.0, Outcome.HELPED: 0.5}


@dataclass(frozen=True)
class Memory:
    """How well a student knows a problem. `level` is from its last informative outcome."""

    card: Card
    level: Outcome
    due: datetime

    def mastery(self, now: datetime) -> float:
        """From 0 to 1. It fades as FSRS expects the memory to."""
        recall: float = _FSRS.get_card_retrievability(self.card, now)
        return _CREDIT.get(self.level, 0.0) * recall


def remembered(before: Memory | None, outcome: Outcome, time: datetime) -> Memory:
    time = time.astimezone(UTC)
    before = before or Memory(Card(card_id=0, due=time), Outcome.MISSED, time)
    if outcome is Outcome.REHEARSED and before.card.state is State.Review:
        # Repeating what was just seen must not strengthen the memory.
        return replace(before, due=max(before.due, time + _LONGEST_UNKNOWN))
    card, _ = _FSRS.review_card(before.card, _RATINGS[outcome], time)
    level = before.level if outcome is Outcome.REHEARSED else outcome
    due = card.due if level is Outcome.KNOWN else min(card.due, time + _LONGEST_UNKNOWN)
    return Memory(card, level, due)


def replay(rounds: Iterable[LoggedRound]) -> Iterator[tuple[datetime, LoggedRound, Memory]]:
    """Each round that counts, with when it ended and the memory of its problem just after."""
    latest: dict[str, Memory] = {}
    ended = [(each.finished, each) for each in rounds if each.finished]
    for time, each in sorted(ended):
        if each.outcome and (outcome := Outcome(each.outcome)) is not Outcome.SKIPPED:
            latest[each.problem] = remembered(latest.get(each.problem), outcome, time)
            yield time, each, latest[each.problem]


def memories(rounds: Iterable[LoggedRound]) -> dict[str, Memory]:
    return {each.problem: memory for _, each, memory in replay(rounds)}


def follows_solution(begun: LoggedRound, rounds: Iterable[LoggedRound]) -> bool:
    """Whether the problem's solution was on show during this round, or shortly before it.

    The end of a round counts as that even if the student left at once: its verdicts tell much.
    """
    told = (e for e in rounds if e.problem == begun.problem and e.outcome != Outcome.SKIPPED)
    times = filter(None, (each.seen or each.finished for each in told))
    return any(time > begun.started - FRESH_IN_MIND for time in times)


def in_practice_order(
    entries: Sequence[Entry], rounds: Sequence[LoggedRound], now: datetime
) -> list[Entry]:
    """The problems in the order in which to offer them."""
    known = memories(rounds)
    last = {each.problem: each for each in rounds}
    begun_in = Counter(entry.topic for entry in entries if entry.id in last)

    def turn(entry: Entry) -> tuple[float, ...]:
        latest, memory = last.get(entry.id), known.get(entry.id)
        if latest and not latest.finished:
            return 0, -latest.number
        recent = latest and latest.finished and now - latest.finished < FRESH_IN_MIND
        put_off = recent and latest and latest.outcome == Outcome.SKIPPED
        if memory and memory.due <= now and not put_off:
            return 1, memory.due.timestamp()
        if latest and recent:
            return 4, latest.number
        if memory:
            return 3, memory.due.timestamp()
        # Easy ones first, and the topics by turns: mixed practice lasts longer.
        return 2, latest is not None, entry.difficulty, begun_in[entry.topic]

    return sorted(entries, key=turn)
