"""Four options for a number: the key, the mistakes that fit, and fillers."""

from collections.abc import Iterator, Sequence
from decimal import ROUND_HALF_UP, Decimal
from itertools import combinations, count
from typing import NamedTuple

from quizbank.model.variant import Mistake, NumericKey, Option
from quizbank.notation.arithmetic import ONE, precise, settle, significant
from quizbank.notation.numbers import numeral, usual_exponent
from quizbank.notation.quantities import with_unit
from quizbank.templates.parts import OPTIONS_SHOWN
from quizbank.variants.choices import Offer
from quizbank.variants.context import DrawContext
from quizbank.variants.randomness import SeededRandom

_FACTORS = tuple(map(Decimal, ("1.2", "1.25", "1.333", "1.414", "1.5", "1.571", "1.75", "2")))
_SIMPLE_FACTORS = tuple(map(Decimal, ("1.25", "1.5", "2", "3", "4")))
_CLOSE_FACTORS = tuple(map(Decimal, ("1.15", "1.1", "1.06", "1.04")))
# No student picks an option so far from the others, and it would stretch their digits.
_WIDEST_SPREAD = 30
_ROUND_DIGITS = 3
_MOST_PLACES = 14


class _Entry(NamedTuple):
    value: Decimal
    mistake: Mistake | None = None


def number_offers(
    key: NumericKey,
    mistakes: Sequence[Mistake],
    visible_bounds: Sequence[Decimal],
    rng: SeededRandom,
) -> list[Offer]:
    """The key comes first. Its rank among the values is drawn before any wrong one is chosen.

    Where there is room, no filler lies beyond a visible bound: no bore is wider than its shaft.
    """
    wrong = [
        _Entry(mistake.key.value, mistake)
        for mistake in rng.shuffled(mistakes, "mistakes")
        if isinstance(mistake.key, NumericKey)
    ]
    with precise():
        for rank in rng.shuffled(range(OPTIONS_SHOWN), "rank"):
            # Only a tolerance as wide as the key leaves no room below it, and needs a second rank.
            entries = _OptionCollector(key, wrong, visible_bounds, rng).around(rank)
            if entries and (printed := _printed(key, [entry.value for entry in entries])):
                break
        else:
            return []
    exponent = usual_exponent(max(map(abs, printed)))
    return [
        Offer(
            Option(
                letter="",
                text=with_unit(numeral(value, exponent), key.unit),
                feedback=entry.mistake.feedback if entry.mistake else "",
                value=value,
                mistake=entry.mistake.name if entry.mistake else None,
            ),
            correct=entry is entries[0],
        )
        for entry, value in zip(entries, printed, strict=True)
    ]


def visible_bounds(context: DrawContext, name: str) -> list[Decimal]:
    """Values that a student can see an answer will not pass, in the answer's unit.

    They are the whole, for a share; and givens of its kind that meet it in an equation.
    """
    unit, solved = context.template.units[name], context.solved
    beside = {n for e in context.template.equations if name in e.names for n in e.names}
    like = (
        given.si
        for other, given in solved.givens.items()
        if other in beside
        and (given.unit.dimension, given.unit.angle) == (unit.dimension, unit.angle)
    )
    visible_bounds = [Decimal(1)] if unit.text in ("", "%") else list(like)
    return [
        x for x in map(unit.from_si, visible_bounds) if settle(x) != solved.unknowns[name].value
    ]


def _digits(value: Decimal) -> int:
    return len(value.normalize().as_tuple().digits)


def _ranges_are_separate(
    key: NumericKey, first: Decimal, second: Decimal, clearance: Decimal
) -> bool:
    """Whether the ranges of two values stay apart, by a share of the values' size."""
    (_, high), (low, _) = (key.tolerance.range_around(value) for value in sorted((first, second)))
    return low - high > clearance * max(abs(first), abs(second))


class _OptionCollector:
    def __init__(
        self,
        key: NumericKey,
        wrong: list[_Entry],
        visible_bounds: Sequence[Decimal],
        rng: SeededRandom,
    ) -> None:
        self.key = key
        self.wrong = wrong
        self.visible_bounds = visible_bounds
        self.rng = rng
        self.entries = [_Entry(key.value)]
        self.is_round = _digits(key.value) <= _ROUND_DIGITS

    def around(self, rank: int) -> list[_Entry] | None:
        room = {-1: rank, 1: OPTIONS_SHOWN - 1 - rank}
        for entry in self.wrong:
            side = 1 if entry.value > self.key.value else -1
            if room[side] and self._is_within_spread(entry.value) and self._fits(entry.value, side):
                self.entries.append(entry)
                room[side] -= 1
        for side, left in room.items():
            for _ in range(left):
                filler = next((v for v in self._fillers(side) if self._fits(v, side)), None)
                if filler is None:
                    return None
                self.entries.append(_Entry(filler))
        return self.entries

    def _is_within_spread(self, value: Decimal) -> bool:
        sizes = [abs(v) for v in (value, *(entry.value for entry in self.entries)) if v]
        return not sizes or max(sizes) <= _WIDEST_SPREAD * min(sizes)

    def _fits(self, value: Decimal, side: int) -> bool:
        key = self.key
        possible = key.signed or key.unit.to_si(value) > 0
        return (
            possible
            and (value - key.value) * side > 0
            and all(
                _ranges_are_separate(key, value, entry.value, Decimal("0.01"))
                for entry in self.entries
            )
        )

    def _fillers(self, side: int) -> Iterator[Decimal]:
        """Ever less plausible values. They grow from any option, so that none is the centre."""
        key, turn = self.key, len(self.entries)
        anchors = self.rng.shuffled((entry.value for entry in self.entries), f"anchor {turn}")
        factors = self.rng.shuffled(_SIMPLE_FACTORS if self.is_round else _FACTORS, f"by {turn}")
        if key.signed and self.rng.below(3, f"sign {turn}") == 0:
            factors.insert(0, -ONE)
        near = [
            self._as_round_as_key(value)
            for group in (factors, _CLOSE_FACTORS)
            for anchor in anchors
            for factor in group
            for value in (anchor * factor, anchor / factor)
        ]
        likely = [
            value
            for value in near
            if abs(key.value) / 4 <= abs(value) <= abs(key.value) * 4
            and all((value - bound) * (key.value - bound) > 0 for bound in self.visible_bounds)
        ]
        yield from (v for v in likely if all(abs(v - a) > abs(a) / 10 for a in anchors))
        yield from likely
        yield from near
        sizes = [abs(entry.value) for entry in (*self.entries, *self.wrong) if entry.value]
        step = significant(max(2 * (key.high - key.low), min(sizes, default=4 * ONE) / 4), 1)
        yield from (key.value + side * step * times for times in range(1, 13))
        yield from (key.value * Decimal(3) ** (side * times) for times in range(1, 30))

    def _as_round_as_key(self, value: Decimal) -> Decimal:
        return significant(value, max(2, _digits(self.key.value))) if self.is_round else value


def _printed(key: NumericKey, values: list[Decimal]) -> list[Decimal] | None:
    """The values to one decimal place: the coarsest that is precise enough for each."""
    sizes = [value.adjusted() for value in values if value]
    usual = min(min(sizes) - 2, max(sizes) - 3)
    exact = min(int(value.normalize().as_tuple().exponent) for value in values if value)
    if _digits(key.value) <= _ROUND_DIGITS:
        # Beside 11.31 and 22.63, a key of 16.00 would stand out; beside 11 and 23, 16 does not.
        usual = max(usual, min(int(key.value.normalize().as_tuple().exponent), min(sizes) - 1))
    start = max(usual, exact)
    if not usual_exponent(max(map(abs, values))):
        start = min(start, 0)
    for place in count(start, -1):
        printed = [value.quantize(ONE.scaleb(place), ROUND_HALF_UP) for value in values]
        in_range = [key.low <= value <= key.high for value in printed]
        apart = all(
            _ranges_are_separate(key, a, b, Decimal(0)) for a, b in combinations(printed, 2)
        )
        if apart and in_range[0] and not any(in_range[1:]):
            return printed
        if place < start - _MOST_PLACES:
            break
    return None
