"""Bar charts of the history. x is in percent and y in pixels, so the text never shrinks."""

import math
from collections.abc import Mapping, Sequence
from itertools import count
from typing import NamedTuple

from quizbank.practice import Outcome
from quizbank.practice.progress import Period

ROUNDS = (Outcome.KNOWN, Outcome.HELPED, Outcome.REHEARSED, Outcome.MISSED)
_TOP, _FLOOR = 10, 130
_LEFT = 8.0
_FILLED = 0.7
_MOST_RULES = 4


class Bar(NamedTuple):
    kind: str
    x: float
    y: float
    width: float
    height: float


class Plot(NamedTuple):
    """`rules` are each a value and its height."""

    bars: list[Bar]
    rules: list[tuple[int, float]]
    left: float = _LEFT
    floor: int = _FLOOR


def period_name(spell: Period) -> str:
    first, last = (f"{day.day} {day:%b}" for day in (spell.first, spell.last))
    return first if spell.first == spell.last else f"{first} to {last}"


def rounds_plot(history: Sequence[Period]) -> Plot:
    return _stacked([{kind: spell.outcomes[kind] for kind in ROUNDS} for spell in history])


def known_plot(history: Sequence[Period]) -> Plot:
    return _stacked([{Outcome.KNOWN: spell.known} for spell in history])


def _stacked(columns: Sequence[Mapping[Outcome, int]]) -> Plot:
    most = max(1, *(sum(column.values()) for column in columns))
    steps = (digit * 10**power for power in count() for digit in (1, 2, 5))
    step = next(step for step in steps if step * _MOST_RULES >= most)
    top = step * math.ceil(most / step)
    scale, slot = (_FLOOR - _TOP) / top, (100 - _LEFT) / len(columns)
    bars = []
    for at, column in enumerate(columns):
        x, y = _LEFT + slot * (at + (1 - _FILLED) / 2), float(_FLOOR)
        for kind, number in column.items():
            y -= number * scale
            sizes = (round(size, 2) for size in (x, y, slot * _FILLED, number * scale))
            bars += [Bar(kind.value, *sizes)] if number else []
    return Plot(bars, [(n, round(_FLOOR - n * scale, 2)) for n in range(0, top + 1, step)])
