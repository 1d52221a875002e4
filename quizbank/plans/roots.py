"""Every real root of one equation in one unknown, at any scale."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import pairwise

from quizbank.notation.arithmetic import ONE, ZERO, add, precise

_Sample = tuple[float, float]
_CONVERGED = Decimal("1e-46")
_DECADES = 30
_POINTS_A_DECADE = 10
_POINTS_BETWEEN_BOUNDS = 120
_LADDER = [
    10 ** ((index + 0.37) / _POINTS_A_DECADE)
    for index in range(-_DECADES * _POINTS_A_DECADE, _DECADES * _POINTS_A_DECADE)
]
# A dip must be deeper than float noise to be worth a look.
_DIP = 1 - 1e-6


def polynomial_roots(coefficients: Sequence[Decimal], *, signed: bool) -> list[Decimal]:
    """The real roots, or only the positive ones. Coefficients run from the highest power down."""
    with precise():
        roots = _positive_roots(coefficients)
        if signed and any(coefficients):
            mirrored = [-c if index % 2 else c for index, c in enumerate(coefficients)]
            roots += [-root for root in _positive_roots(mirrored)]
            roots += [] if coefficients[-1] else [ZERO]
    return sorted(roots)


def _positive_roots(coefficients: Sequence[Decimal]) -> list[Decimal]:
    present = [index for index, c in enumerate(coefficients) if c]
    sign_changes = sum((coefficients[a] > 0) != (coefficients[b] > 0) for a, b in pairwise(present))
    if not sign_changes:
        return []
    terms = coefficients[present[0] : present[-1] + 1]

    def value(x: Decimal) -> Decimal:
        total = ZERO
        for term in terms:
            total = add(total * x, term)
        return total

    # Cauchy's bounds hold every root. One change of sign means one root (Descartes); otherwise
    # the polynomial's turning points separate its roots from each other.
    largest = max(map(abs, terms))
    edges = [abs(terms[-1]) / largest / 4, 4 * largest / abs(terms[0])]
    if sign_changes > 1:
        degree = len(terms) - 1
        turns = _positive_roots([c * (degree - index) for index, c in enumerate(terms[:-1])])
        edges[1:1] = sorted(turn for turn in turns if edges[0] < turn < edges[-1])
    touching = [edge for edge in edges if not value(edge)]
    crossing = [refine(value, a, b) for a, b in pairwise(edges) if value(a) * value(b) < 0]
    return touching + crossing


def refine(function: Callable[[Decimal], Decimal], low: Decimal, high: Decimal) -> Decimal:
    """Close in on a change of sign, by the Illinois method with bisection as its guard."""
    with precise():
        f_low, f_high = function(low), function(high)
        for turn in range(400):
            if not f_low or not f_high or abs(high - low) <= _CONVERGED * abs(high):
                break
            if low * high > 0 and not ONE / 2 < low / high < 2:
                middle = (low * high).sqrt().copy_sign(low)
            elif turn % 8 == 7:
                middle = (low + high) / 2
            else:
                middle = high - f_high * (high - low) / (f_high - f_low)
            f_middle = function(middle)
            if f_middle * f_high < 0:
                low, f_low = high, f_high
            else:
                f_low /= 2
            high, f_high = middle, f_middle
    return high if f_low else low


def searched_roots(
    rough: Callable[[float], float],
    fine: Callable[[Decimal], Decimal],
    bounds: tuple[float, float],
    landmarks: Iterable[float],
) -> Iterator[Decimal]:
    """Candidates for the roots of a function that has no closed form, smallest in size first.

    `rough` is the function in floats, which is sampled over sixty decades; `fine` is the same in
    full precision. `landmarks` are the problem's own values, near which a narrow domain may lie.
    A candidate may be a pole or a near miss, so put it back into the equation.
    """
    samples = _with_edge_samples(rough, [(x, rough(x)) for x in _positions(bounds, landmarks)])
    samples = [sample for sample in samples if sample[1] != 0]
    brackets = [(a[0], b[0]) for a, b in pairwise(samples) if _opposite_signs(a[1], b[1])]
    for before, here, after in zip(samples, samples[1:], samples[2:], strict=False):
        if here[1] / before[1] > 0 < here[1] / after[1] and abs(here[1]) < _DIP * min(
            abs(before[1]), abs(after[1])
        ):
            brackets += _roots_between_samples(
                rough, before[0], after[0], math.copysign(1, here[1])
            )
    if bounds[0] <= 0 <= bounds[1] and rough(0.0) == 0:
        yield ZERO
    for low, high in sorted(brackets, key=lambda bracket: abs(bracket[0])):
        with suppress(ArithmeticError):
            yield from _polished(fine, Decimal(low), Decimal(high))


def _opposite_signs(first: float, second: float) -> bool:
    return first < 0 < second or second < 0 < first


def _positions(bounds: tuple[float, float], landmarks: Iterable[float]) -> list[float]:
    low, high = bounds
    marks = sorted({abs(mark) for mark in landmarks if mark})
    sizes = _LADDER + [mark * (1 + side) for mark in marks for side in (-1e-7, 1e-7)]
    sizes += [(a + b) / 2 for a, b in pairwise(marks)]
    positions = {x for size in sizes for x in (size, -size) if low < x < high}
    if math.isfinite(high - low):
        step = (high - low) / _POINTS_BETWEEN_BOUNDS
        positions |= {low + step * index for index in range(1, _POINTS_BETWEEN_BOUNDS)}
    # A root may sit on a bound, and a pole on or just beyond it.
    for bound in filter(math.isfinite, bounds):
        positions |= {bound * (1 + side) for side in (-1e-11, 1e-11) if bound}
    return sorted(positions)


def _with_edge_samples(rough: Callable[[float], float], samples: list[_Sample]) -> list[_Sample]:
    """Add samples that creep up to each end of the domain.

    A root can hide between the last sample and the place where a logarithm or a square root ends.
    """
    extra = []
    for (x, y), (other, other_y) in pairwise(samples):
        if math.isnan(y) != math.isnan(other_y):
            inside, outside = (other, x) if math.isnan(y) else (x, other)
            for _ in range(50):
                middle = (inside + outside) / 2
                value = rough(middle)
                inside, outside = (inside, middle) if math.isnan(value) else (middle, outside)
                extra.append((middle, value))
    return sorted(dict(samples + extra).items())


def _roots_between_samples(
    rough: Callable[[float], float], start: float, end: float, sign: float
) -> list[tuple[float, float]]:
    """Look between two samples of one sign for a pair of close roots, or a double one."""
    low, high = start, end
    for _ in range(80):
        near, far = low + 0.382 * (high - low), low + 0.618 * (high - low)
        at_near, at_far = sign * rough(near), sign * rough(far)
        if at_near < 0 or at_far < 0:
            across = near if at_near < 0 else far
            return [(start, across), (across, end)]
        low, high = (low, far) if at_near < at_far else (near, high)
    touches = abs(rough(low)) < 1e-10 * abs(rough(start))
    return [(low, low)] if touches else []


def _polished(fine: Callable[[Decimal], Decimal], low: Decimal, high: Decimal) -> list[Decimal]:
    with precise():
        if low != high and fine(low) * fine(high) <= 0:
            return [refine(fine, low, high)]
        # Float noise can shift a bracket, or split a double root in two.
        low, high = low - abs(low) / 1000, high + abs(high) / 1000
        if fine(low) * fine(high) <= 0:
            return [refine(fine, low, high)]
        nudge = abs(high) * Decimal("1e-18")

        def slope(x: Decimal) -> Decimal:
            return fine(x + nudge) - fine(x - nudge)

        return [refine(slope, low, high)] if slope(low) * slope(high) < 0 else []
