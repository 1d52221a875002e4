"""Formatting statistics as text."""

from fractions import Fraction

from quizbank.reports.statistics.findings import PartStatistics

_ALPHA_MEANINGS = (
    (0.8, "High: a similar paper would rank this class in much the same way."),
    (0.7, "Good enough for a class test."),
    (0.5, "Modest, as is usual for a short paper. Small differences in score mean little."),
    (0.0, "Low: a similar paper could rank this class quite differently."),
)


def fixed(value: float | Fraction, places: int = 2) -> str:
    return f"{float(value):z.{places}f}".replace("-", "−")


def score(value: float | Fraction) -> str:
    return fixed(value).rstrip("0").rstrip(".")


def percent(share: float | Fraction) -> str:
    return f"{fixed(share * 100, 0)}%"


def alpha_meaning(alpha: float) -> str:
    meanings = (meaning for least, meaning in _ALPHA_MEANINGS if round(alpha, 2) >= least)
    return next(meanings, "The questions disagree on who did well. Check their keys.")


def outcomes(part: PartStatistics) -> list[str]:
    counts = {
        "right": part.right,
        "partly right": part.partly_right,
        "wrong": part.wrong,
        "unreadable": part.unreadable,
        "blank": part.blank,
        "not yet marked": part.unmarked,
        "given the marks": part.excused,
    }
    return [f"{count} {words}" for words, count in counts.items() if count]
