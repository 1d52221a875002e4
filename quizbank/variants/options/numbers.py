"""Four exchangeable options for each number that a variant asks for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise, permutations
from typing import NamedTuple

from quizbank.model.variant import NumericKey, Option, Part
from quizbank.notation.arithmetic import ONE, ZERO, precise
from quizbank.notation.numbers import numeral, usual_exponent
from quizbank.notation.quantities import with_unit
from quizbank.notation.units import Unit
from quizbank.plans.running import nearly_equal
from quizbank.variants.choices import Offer
from quizbank.variants.context import DrawContext
from quizbank.variants.options.limits import Limits, same_kind
from quizbank.variants.options.roundness import (
    digits,
    is_power,
    is_roundest,
    last_place,
    scales_for,
    to_grid,
)
from quizbank.variants.options.scales import Scale
from quizbank.variants.options.sets import Candidate, Sets
from quizbank.variants.randomness import SeededRandom

_DIGITS_SHOWN = 3
_TWO = Decimal(2)


class _EarlierOptions(NamedTuple):
    """The options of an earlier part: in SI, and in the order of a `Candidate`."""

    unit: Unit
    values: list[Decimal]
    mistakes: tuple[str, ...]


class NumberOptions:
    """Ask it for the parts of one variant in their order, since each looks to those before it."""

    def __init__(self, context: DrawContext) -> None:
        self.context = context
        self.earlier: list[_EarlierOptions] = []

    def offers(self, part: Part, rng: SeededRandom) -> list[Offer]:
        """The key comes first. Empty where no four fit."""
        key = part.key
        assert isinstance(key, NumericKey) and part.answer
        with precise():
            bases = [*self._printed_ratios(), _TWO] if key.unit.text in ("", "%") else []
            base = next((base for base in bases if is_power(key, base)), None)
            scales = scales_for(key, _absolute_tolerance(key, key.value), base)
            limits = Limits(
                self.context, part.answer, is_scaling=bool(base) and key.quantity.si > 1
            )
            for allowed in limits.tiers(self._neighbours(key)):
                for scale in scales:
                    for candidate in self._candidates(part, key, scale, limits, rng):
                        printed = _printed(key, candidate.values)
                        wrong = [key.unit.to_si(value) for value in (printed or ())[1:]]
                        if printed and all(map(allowed, wrong)) and _equally_round(printed, scale):
                            values = [key.unit.to_si(value) for value in candidate.values]
                            self.earlier.append(
                                _EarlierOptions(key.unit, values, candidate.mistakes)
                            )
                            return _offers(part, key, printed)
        return []

    def _candidates(
        self, part: Part, key: NumericKey, scale: Scale, limits: Limits, rng: SeededRandom
    ) -> Iterator[Candidate]:
        sets = Sets(key.value, scale, rng)
        used = {name for earlier in self.earlier for name in earlier.mistakes}
        totals = [ZERO, *map(key.unit.from_si, (*limits.wholes, *limits.like.values()))]
        mistakes, mirrors = {}, []
        for mistake in part.mistakes:
            assert isinstance(mistake.key, NumericKey)
            value = mistake.key.value
            if found := [total for total in totals if nearly_equal(total - key.value, value)]:
                mirrors.append((found[0], mistake.name))
            elif not limits.is_pure or not _reveals_key(key, value, scale):
                mistakes[mistake.name] = value
        for turn, tied in enumerate(self._tied(key)):
            yield from Sets(key.value, scale, rng.of(turn)).following(tied, mistakes, used)
        if mirrors and (not mistakes or rng.below(2, "mirror")):
            yield sets.mirrored(*mirrors[rng.below(len(mirrors), "which mirror")])
        yield from sets.with_mistakes(mistakes, used)
        yield from sets.with_fillers()

    def _printed_ratios(self) -> list[Decimal]:
        """The pure numbers that are given, and the ratios of givens of one kind."""
        givens = [given for given in self.context.solved.givens.values() if given.si]
        pure = [abs(given.si) for given in givens if given.unit.text in ("", "%")]
        like = (abs(a.si / b.si) for a, b in permutations(givens, 2) if same_kind(a.unit, b.unit))
        return [*pure, *(1 / ratio for ratio in pure), *like]

    def _tied(self, key: NumericKey) -> list[Decimal]:
        """Where two wrong options of an earlier part lead, if one printed number ties the two keys.

        Were the keys the only options so tied, a student could find them both by that alone.
        """
        value = key.unit.to_si(key.value)
        if not value or not self.earlier:
            return []
        givens = [abs(given.si) for given in self.context.solved.givens.values() if given.si]
        factors = [ONE, _TWO, 1 / _TWO, *self._printed_ratios(), *givens, *(1 / g for g in givens)]
        for earlier in reversed(self.earlier):
            right, *wrong = earlier.values[:3]
            if right and all(wrong):
                if any(nearly_equal(abs(value / right), factor) for factor in factors):
                    return [key.unit.from_si(value * each / right) for each in wrong]
                if any(nearly_equal(abs(value * right), given) for given in givens):
                    return [key.unit.from_si(value * right / each) for each in wrong]
        return []

    def _neighbours(self, key: NumericKey) -> Iterator[Decimal]:
        """No bore may be wider than every outside diameter that an earlier part offers."""
        value = key.unit.to_si(key.value)
        for earlier in self.earlier:
            if same_kind(earlier.unit, key.unit) and not nearly_equal(value, earlier.values[0]):
                yield (max if value < earlier.values[0] else min)(earlier.values)


def _reveals_key(key: NumericKey, wrong: Decimal, scale: Scale) -> bool:
    """Whether a pure number is the key's reciprocal, square or root, as the other pair is not."""
    a, b = key.unit.to_si(key.value), key.unit.to_si(wrong)
    related = nearly_equal(a * b, ONE) or nearly_equal(a * a, b) or nearly_equal(a, b * b)
    return related and not scale.only_powers


def _absolute_tolerance(key: NumericKey, value: Decimal) -> Decimal:
    if key.whole:
        return ZERO
    return key.tolerance.amount * (abs(value) if key.tolerance.relative else 1)


def _equally_round(printed: Sequence[Decimal], scale: Scale) -> bool:
    """Beside a key of 74, no option is 80: being rounder, it would be obviously wrong."""
    if not scale.snap or is_roundest(printed[0]):
        return True
    return digits(printed[0]) > 2 or not any(map(is_roundest, printed))


def _printed(key: NumericKey, values: Sequence[Decimal]) -> list[Decimal] | None:
    """The values to one decimal place, or None if they are too close.

    The place depends on the set alone. It is coarse, so that an exact key does not stand out.
    """
    sizes = [abs(value) for value in values if value]
    if not sizes:
        return None
    place = min(map(last_place, sizes))
    if slack := _absolute_tolerance(key, min(sizes)):
        enough = min(min(sizes).adjusted() + 1 - _DIGITS_SHOWN, (2 * slack).adjusted())
        place = max(place, enough)
    elif key.whole and place < 0:
        return None
    elif not key.whole:
        place = max(place, last_place(key.low), max(sizes).adjusted() - 13)
    printed = [to_grid(ONE.scaleb(place), value) for value in values]
    if place > 0 and not usual_exponent(max(sizes)):
        printed = [value.quantize(ONE) for value in printed]
    tolerance = replace(key.tolerance, amount=ZERO, safe=None) if key.whole else key.tolerance
    ranges = [tolerance.range_around(value) for value in sorted(printed)]
    apart = all(high < low for (_, high), (low, _) in pairwise(ranges))
    in_range = [key.low <= value <= key.high for value in printed]
    return printed if apart and in_range == [True, False, False, False] else None


def _offers(part: Part, key: NumericKey, printed: Sequence[Decimal]) -> list[Offer]:
    exponent = usual_exponent(max(map(abs, printed)))
    offers = []
    for at, value in enumerate(printed):
        option = Option("", with_unit(numeral(value, exponent), key.unit), value=value)
        named = [
            (abs(mistake.key.value - value), place)
            for place, mistake in enumerate(part.mistakes)
            if isinstance(mistake.key, NumericKey) and mistake.key.low <= value <= mistake.key.high
        ]
        if at and named:
            mistake = part.mistakes[min(named)[1]]
            option = replace(option, feedback=mistake.feedback, mistake=mistake.name)
        offers.append(Offer(option, correct=not at))
    return offers
