"""The scale on which every option is as round as the key."""

from decimal import ROUND_HALF_UP, Decimal
from functools import partial

from quizbank.model.variant import NumericKey
from quizbank.notation.arithmetic import ONE, significant
from quizbank.variants.options.scales import (
    USUAL_STEPS,
    Differences,
    Ratios,
    Scale,
    is_multiple,
    log,
)

_ROUNDEST = tuple(map(Decimal, ("1", "1.5", "2", "2.5", "3", "4", "5", "6", "7", "8", "9", "10")))
_COARSE_STEPS = tuple(log(Decimal(ratio)) for ratio in ("1.2", "1.3", "1.5", "1.7"))
_LEAST_STEP = Decimal("0.01")
_HIGHEST_POWER = 5
_LARGEST_BASE = 4


def scales_for(key: NumericKey, slack: Decimal, base: Decimal | None) -> list[Scale]:
    """The scales to try, in order. `base` is a ratio of which the key is a power."""
    value = key.value
    gap = significant(4 * slack, 1) or ONE.scaleb(last_place(value))
    if key.whole and abs(value) < 10:
        return [Differences(ONE)]
    if not value:
        sizes = (max(gap, ONE.scaleb(place)) for place in (0, -1, -2))
        return [Differences(size) for size in sizes]
    if not key.tolerance.relative and gap > abs(value) / 2:
        return [Differences(gap)]
    least = _smallest_step(key, slack)
    scales: list[Scale] = [Ratios(log(base), (log(base),), only_powers=True)] if base else []
    grid = ONE.scaleb(last_place(value))
    if is_roundest(value):
        scales.append(Ratios(max(least, 10 * _LEAST_STEP), _COARSE_STEPS, _roundest_near))
    if digits(value) == 2 or not slack:
        snap = partial(significant, digits=2) if digits(value) == 2 else partial(to_grid, grid)
        scales.append(Ratios(max(least, grid / abs(value)), snap=snap))
    if slack:
        # Beside a level of 200.85 m, to within 0.01 m, one of 250 m is no option.
        shrink = ONE if key.tolerance.relative else min(ONE, least / _LEAST_STEP)
        scales.append(Ratios(least, [step * shrink for step in USUAL_STEPS]))
    return [*scales, Differences(ONE if key.whole else gap)]


def _smallest_step(key: NumericKey, slack: Decimal) -> Decimal:
    """A step that clears both ranges, with room for half another between them."""
    share = min(Decimal("1.6") * slack / abs(key.value), Decimal("0.9"))
    least = log((1 + share) / (1 - share))
    return max(least, _LEAST_STEP) if key.tolerance.relative and not key.whole else least


def is_power(key: NumericKey, base: Decimal) -> bool:
    if key.whole or key.value <= 0 or not Decimal("1.05") < base <= _LARGEST_BASE:
        return False
    size, step = log(key.quantity.si), log(base)
    return is_multiple(size, step) and round(abs(size / step)) <= _HIGHEST_POWER


def digits(value: Decimal) -> int:
    return len(value.normalize().as_tuple().digits)


def last_place(value: Decimal) -> int:
    """The power of ten of the last digit that is not zero."""
    return int(value.normalize().as_tuple().exponent)


def to_grid(grid: Decimal, value: Decimal) -> Decimal:
    return value.quantize(grid, ROUND_HALF_UP)


def is_roundest(value: Decimal) -> bool:
    return abs(value).scaleb(-value.adjusted()) in _ROUNDEST


def _roundest_near(value: Decimal) -> Decimal:
    size = abs(value).scaleb(-value.adjusted())
    nearest = min(_ROUNDEST, key=lambda each: max(each / size, size / each))
    return nearest.scaleb(value.adjusted()).copy_sign(value)
