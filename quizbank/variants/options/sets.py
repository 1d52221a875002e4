"""Sets of four values in which the key has no special place.

A set is two steps, each taken or not: {k, k+a, k+b, k+a+b} on its scale. Each step takes a
random direction, so any of the four would have led to the same set, and with the same chance.
A step of a mistake's size thus brings that mistake in half the time, and otherwise its reverse.
"""

import math
from collections.abc import Collection, Iterator, Mapping
from decimal import Decimal
from itertools import combinations, product
from typing import NamedTuple

from quizbank.notation.arithmetic import ZERO
from quizbank.variants.options.scales import Scale
from quizbank.variants.randomness import SeededRandom

# Widths are logarithms of the ratio of the largest option to the smallest. In a wide set a
# student picks the value of a likely size, so width is traded against the chance of a mistake.
_FREE_WIDTH = 0.5
_GREATEST_WIDTH = 2.4
_COST_OF_WIDTH = 0.3
# Two parts with the same steps would let any pick in the first be carried forward.
_COST_OF_REPEAT = 0.15
_VARIETY = 0.25
_TRIES = 4


class Shape(NamedTuple):
    first: Decimal
    second: Decimal
    mistakes: tuple[str, ...] = ()


class Candidate(NamedTuple):
    """The key, the key after the first step, and both of those after the second."""

    values: tuple[Decimal, Decimal, Decimal, Decimal]
    mistakes: tuple[str, ...] = ()  # those whose steps it has


class Sets:
    """The sets to try for one key. Each is drawn afresh: turning round one that does not fit
    would leave the key at the end that is nearest to a limit.
    """

    def __init__(self, key: Decimal, scale: Scale, rng: SeededRandom) -> None:
        self.key = key
        self.scale = scale
        self.rng = rng

    def with_mistakes(
        self, mistakes: Mapping[str, Decimal], used: Collection[str] = ()
    ) -> Iterator[Candidate]:
        """`mistakes` are their values by name, and `used` those whose steps other parts have."""
        steps = self._steps(mistakes)
        shapes = [Shape(step, 2 * step, (name,)) for step, name in steps.items()]
        shapes += [Shape(step, self._filler(name), (name,)) for step, name in steps.items()]
        for pair in combinations(steps, 2):
            wide, narrow = sorted(pair, key=abs, reverse=True)
            shapes.append(Shape(wide, narrow, (steps[wide], steps[narrow])))
        for turn, shape in enumerate(self._best(shapes, steps, used)):
            yield self._placed(shape, self.rng.below(4, f"place {turn}"))

    def following(
        self, value: Decimal, mistakes: Mapping[str, Decimal], used: Collection[str]
    ) -> Iterator[Candidate]:
        """Sets whose first step leads to `value`, its direction having been drawn already."""
        if first := self.scale.step(self.key, value):
            steps = self._steps(mistakes)
            shapes = [
                Shape(first, step, (name,)) for step, name in steps.items() if name not in used
            ]
            shapes += [Shape(first, self._filler(turn)) for turn in range(2)]
            for turn, shape in enumerate(self._best(shapes, steps, used)):
                yield self._placed(shape, self.rng.below(2, f"following {turn}"))

    def mirrored(self, total: Decimal, name: str) -> Candidate:
        """Two pairs that add up to `total`, for a mistake of sign or the other share."""
        step = self._filler(name) * (-1) ** self.rng.below(2, f"mirror {name}")
        # The step is taken from the smaller, whichever of the two is the key.
        start = min(self.key, total - self.key, key=abs)
        if total:  # shares are spread evenly over the whole, and not by their ratios
            start, step = start + total * step / 3, ZERO
        other = self.scale.moved(start, step)
        return Candidate((self.key, other, total - self.key, total - other), (name,))

    def with_fillers(self) -> Iterator[Candidate]:
        """Ever narrower sets; and at last the narrowest, with the key wherever it fits."""
        scale = self.scale
        # Snapping spoils some sets, and leaves no room for narrower ones.
        for turn in range(_TRIES if scale.snap else 1):
            first, second = self._filler(f"first {turn}"), self._filler(f"second {turn}")
            shape = Shape(first, second)
            shape = shape if self._is_open(shape) else Shape(first, 2 * first)
            yield self._placed(shape, self.rng.below(4, f"filler place {turn}"))
        step = max(min(scale.fillers), scale.least)
        while step > 2 * scale.least:
            step /= Decimal("1.5")
            yield self._placed(Shape(step, 2 * step), self.rng.below(4, f"narrow {step:.3g}"))
        for size, place in product((step, scale.least), self.rng.shuffled(range(4), "last")):
            yield self._placed(Shape(size, 2 * size), place)

    def _steps(self, mistakes: Mapping[str, Decimal]) -> dict[Decimal, str]:
        steps = {self.scale.step(self.key, value): name for name, value in mistakes.items()}
        return {step: name for step, name in steps.items() if step}

    def _filler(self, name: object) -> Decimal:
        fillers = self.scale.fillers
        return max(fillers[self.rng.below(len(fillers), f"filler {name}")], self.scale.least)

    def _is_open(self, shape: Shape) -> bool:
        first, second = abs(shape.first), abs(shape.second)
        return min(first, second, abs(first - second)) >= self.scale.least

    def _best(
        self, shapes: list[Shape], steps: Collection[Decimal], used: Collection[str]
    ) -> list[Shape]:
        named = {_rounded(step) for step in steps}
        scored = []
        for at, shape in enumerate(shapes):
            width = self.scale.width(shape.first) + self.scale.width(shape.second)
            if width <= _GREATEST_WIDTH and self._is_open(shape):
                signs = product((shape.first, -shape.first), (shape.second, -shape.second))
                hits = sum(not named.isdisjoint(map(_rounded, (a, b, a + b))) for a, b in signs)
                score = hits / 4 - _COST_OF_WIDTH * max(0, width - _FREE_WIDTH)
                score -= _COST_OF_REPEAT * sum(name in used for name in shape.mistakes)
                score += _VARIETY * self.rng.below(1000, f"shape {at}") / 1000
                scored.append((-score, at, width))
        # After a set that does not fit, one as wide would fit only when turned from the limit.
        best, room = [], math.inf
        for _, at, width in sorted(scored):
            if width < room - 0.01:
                best.append(shapes[at])
                room = width
        return best[:_TRIES]

    def _placed(self, shape: Shape, place: int) -> Candidate:
        """In places 0 and 1 the first step keeps its direction."""
        first = -shape.first if place > 1 else shape.first
        second = -shape.second if place % 2 else shape.second
        moved, key = self.scale.moved, self.key
        # Where values are snapped, this order keeps the first step exact in both pairs.
        other = moved(key, second)
        return Candidate((key, moved(key, first), other, moved(other, first)), shape.mistakes)


def _rounded(step: Decimal) -> float:
    return round(float(step), 7)
