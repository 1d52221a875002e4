"""The formulas. Sums are exact, so that "no variance" is never a matter of rounding."""

import math
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from itertools import count
from statistics import mean, median, stdev

from quizbank.reports.statistics.findings import Band, Reliability, Spread

SMALLEST_CLASS = 10
ROUGH_BELOW = 30
TOO_SMALL = "the class is too small"
_MOST_BANDS = 20
_HALF = Fraction(1, 2)


def spread_of(scores: Sequence[Fraction], most: Fraction) -> Spread | None:
    if not scores:
        return None
    deviation = float(stdev(scores)) if len(scores) > 1 else None
    bands = _histogram(scores, most)
    return Spread(mean(scores), median(scores), deviation, min(scores), max(scores), bands)


def _histogram(scores: Sequence[Fraction], most: Fraction) -> tuple[Band, ...]:
    least, most = min(Fraction(0), *scores), max(most, *scores)
    widths = (factor * 10**power for power in count() for factor in (1, 2, 5))
    width = next(width for width in widths if most - least <= width * _MOST_BANDS)
    # Bands of one mark are centred on whole marks, or full marks would share a bar.
    offset = _HALF if width == 1 else Fraction(0)
    first = math.floor((least + offset) / width)
    last = math.floor(most + offset) if offset else math.ceil(most / width) - 1
    counts = Counter(min(math.floor((score + offset) / width), last) for score in scores)
    return tuple(
        Band(at * width - offset, (at + 1) * width - offset, counts[at])
        for at in range(first, last + 1)
    )


def _comoment(xs: Sequence[int], ys: Sequence[int]) -> int:
    """The sample covariance, times n(n − 1)."""
    return len(xs) * sum(x * y for x, y in zip(xs, ys, strict=True)) - sum(xs) * sum(ys)


def item_rest_correlation(item: Sequence[int], totals: Sequence[int]) -> tuple[float | None, str]:
    """The correlation, or None and why there is none."""
    if len(item) < SMALLEST_CLASS:
        return None, TOO_SMALL
    rest = [total - score for score, total in zip(item, totals, strict=True)]
    own, others = _comoment(item, item), _comoment(rest, rest)
    if not own:
        return None, "everyone has the same mark"
    if not others:
        return None, "the rest of the paper tells nobody apart"
    shared = _comoment(item, rest)
    return math.copysign(math.sqrt(Fraction(shared**2, own * others)), shared), ""


def reliability_of(items: Sequence[Sequence[int]], scale: int) -> Reliability:
    """Cronbach's alpha, from each question's scores in units of 1/`scale` of a mark."""
    totals = [sum(scores) for scores in zip(*items, strict=True)]
    size, variation = len(totals), _comoment(totals, totals)
    if len(items) < 2:
        return Reliability(None, None, "the paper has only one question")
    if size < SMALLEST_CLASS:
        return Reliability(None, None, TOO_SMALL)
    if not variation:
        return Reliability(None, None, "everyone has the same total")
    separate = Fraction(sum(_comoment(item, item) for item in items), variation)
    alpha = Fraction(len(items), len(items) - 1) * (1 - separate)
    if alpha < 0:
        return Reliability(float(alpha), None, "alpha is negative")
    variance = Fraction(variation, size * (size - 1) * scale**2)
    return Reliability(float(alpha), math.sqrt(variance * (1 - alpha)))
