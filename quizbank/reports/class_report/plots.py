"""The positions of a plot's bars and labels.

Across the page they are placed in percentages, so that a narrow screen squeezes the bars and
keeps the text's size.
"""

import math
from dataclasses import dataclass
from fractions import Fraction

from quizbank.reports.class_report.wording import score
from quizbank.reports.statistics.findings import Spread

_BASE, _TALLEST = 190, 145
_MOST_TICKS = 14
_GAP = Fraction(1, 20)


@dataclass(frozen=True)
class Bar:
    x: str
    middle: str
    width: str
    top: int
    height: int
    students: int
    scores: str


@dataclass(frozen=True)
class Histogram:
    base: int
    bars: list[Bar]
    ticks: list[tuple[str, str]]
    mean: str
    mean_anchor: str


def length(share: float | Fraction) -> str:
    """A share of a plot's width."""
    return f"{min(max(float(share), 0), 1):.2%}"


def histogram_of(spread: Spread) -> Histogram:
    bands = spread.histogram
    left, span = bands[0].low, bands[-1].high - bands[0].low
    width, fullest = bands[0].high - left, max(band.students for band in bands)
    bars = []
    for band in bands:
        height = math.ceil(_TALLEST * band.students / fullest)
        bars.append(
            Bar(
                x=length((band.low + width * _GAP - left) / span),
                middle=length((band.low + width / 2 - left) / span),
                width=length(width * (1 - 2 * _GAP) / span),
                top=_BASE - height,
                height=height,
                students=band.students,
                scores=f"{score(band.low)} to {score(band.high)}",
            )
        )
    step = int(width) * (1 if len(bands) <= _MOST_TICKS else 2)
    ticks = range(math.ceil(left / step) * step, math.floor(left + span) + 1, step)
    mean = (spread.mean - left) / span
    return Histogram(
        base=_BASE,
        bars=bars,
        ticks=[(length((tick - left) / span), score(tick)) for tick in ticks],
        mean=length(mean),
        mean_anchor="start" if mean < 0.1 else "end" if mean > 0.9 else "middle",
    )
