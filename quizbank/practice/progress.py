"""How practice is going: mastery by topic, the history, and the commonest mistakes."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import cached_property
from typing import NamedTuple

from quizbank.bank import Entry
from quizbank.bank.practice import LoggedRound
from quizbank.practice import schedule
from quizbank.practice.rounds import Outcome
from quizbank.practice.slips import Slip, most_frequent

_FEWEST_SPELLS, _MOST_SPELLS = 14, 28
_MOST_SLIPS = 8


class Topic(NamedTuple):
    """A topic with all beneath it. `mastery` is a percentage."""

    path: str
    entries: tuple[Entry, ...]
    tried: int
    known: int
    due: int
    mastery: int


class Period(NamedTuple):
    """A day, or some weeks: the rounds finished in it, and the problems known at its end."""

    first: date
    last: date
    outcomes: Counter[Outcome]
    known: int


@dataclass(frozen=True)
class Progress:
    entries: Sequence[Entry]
    rounds: Sequence[LoggedRound]
    now: datetime

    @cached_property
    def memories(self) -> dict[str, schedule.Memory]:
        return schedule.memories(self.rounds)

    @cached_property
    def _by_id(self) -> dict[str, Entry]:
        return {entry.id: entry for entry in self.entries}

    @property
    def unfinished(self) -> Entry | None:
        """The problem that going on would return to."""
        left = (each.problem for each in reversed(self.rounds) if not each.finished)
        return next(filter(None, map(self._by_id.get, left)), None)

    def topic(self, path: str = "") -> Topic:
        """With no path, the whole bank."""
        entries = tuple(entry for entry in self.entries if not path or entry.is_under(path))
        held = [self.memories[entry.id] for entry in entries if entry.id in self.memories]
        share = sum(memory.mastery(self.now) for memory in held) / (len(entries) or 1)
        return Topic(
            path=path,
            entries=entries,
            tried=len(held),
            known=sum(memory.level is Outcome.KNOWN for memory in held),
            due=sum(memory.due <= self.now for memory in held),
            mastery=max(round(100 * share), int(share > 0)),
        )

    def topics(self, under: str = "") -> list[Topic]:
        """The topics one level beneath this one."""
        depth = under.count("/") + 2 if under else 1
        steps = (entry.topic.split("/") for entry in self.topic(under).entries)
        paths = ("/".join(each[:depth]) for each in steps if len(each) >= depth)
        return list(map(self.topic, {path.casefold(): path for path in paths}.values()))

    def slips(self) -> list[Slip]:
        return most_frequent(self.rounds, self._by_id)[:_MOST_SLIPS]

    def history(self) -> list[Period]:
        """From the first round to today: by days, or by as many weeks as make it fit one plot."""
        days = [
            (time.astimezone(self.now.tzinfo).date(), each, memory)
            for time, each, memory in schedule.replay(self.rounds)
            if each.problem in self._by_id
        ]
        if not days:
            return []
        today = max(self.now.date(), days[-1][0])
        span = (today - days[0][0]).days + 1
        length = 1 if span <= _MOST_SPELLS else 7 * math.ceil(span / 7 / _MOST_SPELLS)
        spells: list[Period] = []
        levels: dict[str, Outcome] = {}
        for back in reversed(range(max(_FEWEST_SPELLS, math.ceil(span / length)))):
            last = today - timedelta(back * length)
            first = last - timedelta(length - 1)
            within = [(each, memory) for day, each, memory in days if first <= day <= last]
            levels |= {each.problem: memory.level for each, memory in within}
            outcomes = Counter(Outcome(str(each.outcome)) for each, _ in within)
            spells.append(Period(first, last, outcomes, list(levels.values()).count(Outcome.KNOWN)))
        return spells
