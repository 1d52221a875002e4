"""How one option is reached from another: by a ratio, or by a difference."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Context, Decimal
from functools import lru_cache

from quizbank.notation.arithmetic import ONE

# Logarithms to the usual 50 digits would take most of the time of a draw.
_SHORT = Context(prec=20)
_EXACT = Context(prec=16)


@lru_cache(maxsize=1024)
def log(ratio: Decimal) -> Decimal:
    return _SHORT.ln(ratio)


@lru_cache(maxsize=1024)
def _exp(step: Decimal) -> Decimal:
    return _SHORT.exp(step)


USUAL_STEPS = tuple(log(ONE + ONE / n) for n in (10, 8, 5, 4, 3))


@dataclass(frozen=True)
class Ratios:
    """A step is the logarithm of a ratio.

    `fillers` are the steps that stand in for a mistake, and `least` is the smallest that keeps
    two options apart. `snap` moves a value to the nearest one that is as round as the key.
    """

    least: Decimal
    fillers: Sequence[Decimal] = USUAL_STEPS
    snap: Callable[[Decimal], Decimal] | None = None
    only_powers: bool = False  # every step is a multiple of the first filler

    def step(self, start: Decimal, end: Decimal) -> Decimal | None:
        if start * end <= 0:
            return None
        step = log(_SHORT.divide(end, start))
        return None if self.only_powers and not is_multiple(step, self.fillers[0]) else step

    def moved(self, value: Decimal, step: Decimal) -> Decimal:
        value = _EXACT.multiply(value, _exp(step))
        return self.snap(value) if self.snap and value else value

    def width(self, step: Decimal) -> float:
        return abs(float(step))


@dataclass(frozen=True)
class Differences:
    """For zero and small whole numbers, which have no ratios near one."""

    least: Decimal
    snap = None
    only_powers = False

    @property
    def fillers(self) -> Sequence[Decimal]:
        return (self.least,)

    def step(self, start: Decimal, end: Decimal) -> Decimal | None:
        return end - start if is_multiple(end - start, self.least) else None

    def moved(self, value: Decimal, step: Decimal) -> Decimal:
        return value + round(step / self.least) * self.least

    def width(self, step: Decimal) -> float:
        return abs(float(step / self.least)) / 5


Scale = Ratios | Differences


def is_multiple(step: Decimal, unit: Decimal) -> bool:
    return abs(step / unit - round(step / unit)) < Decimal("1e-9")
