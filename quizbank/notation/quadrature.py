"""Definite integrals in floating point, to a relative error that holds at any scale.

mpmath's own driver stops at an absolute error, which an integrand of 1e-20 meets at once, and
returns its best guess for a kink or a pole. Here the worst panel is halved until the sum settles.
"""

import heapq
import math
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from itertools import pairwise

_RELATIVE_ERROR = 1e-12
# What floats can still reach beside an end where the integrand is infinite.
_ACCEPTABLE_ERROR = 1e-10
_MOST_PANELS = 300


@cache
def _gauss_legendre_rule() -> list[tuple[float, float]]:
    """The nodes and weights of Gauss and Legendre's twelve-point rule."""
    from mpmath import mp
    from mpmath.calculus.quadrature import GaussLegendre

    return [(float(x), float(w)) for x, w in GaussLegendre(mp.clone()).calc_nodes(3, 60)]


def integrate(function: Callable[[float], float], low: float, high: float) -> float:
    """Raises `ArithmeticError` if the integral does not converge."""
    if low == high:
        return 0.0
    # A narrow peak or a fast decay is most often at zero, so make that the start.
    if min(low, high) < 0 < max(low, high) or high == 0:
        upper, lower = integrate(function, 0, high), integrate(function, 0, low)
        return 0.0 if abs(upper - lower) < 10 * _RELATIVE_ERROR * abs(upper) else upper - lower

    def smoothed(t: float) -> float:
        # This change of variable flattens both ends, which tames a square-root singularity.
        near, far, u = (low, high, t) if t < 0.5 else (high, low, 1 - t)
        return function(near + (far - near) * u * u * (3 - 2 * u)) * 6 * u * (1 - u)

    def area(start: float, end: float) -> float:
        half = (end - start) / 2
        return half * sum(
            weight * smoothed(start + half * (1 + x)) for x, weight in _gauss_legendre_rule()
        )

    def panel(start: float, end: float, whole: float) -> tuple[float, ...]:
        # Cutting off centre keeps the two sides of a central pole from cancelling.
        cut = start + 0.4813 * (end - start)
        left, right = area(start, cut), area(cut, end)
        return -abs(left + right - whole), start, cut, end, left, right

    edges = [0.0, 1.0]
    with suppress(ArithmeticError, ValueError):
        if low == 0 and abs(function(high * 1e-18)) > 2 * abs(function(high * 1e-4)):
            edges[1:1] = [10.0**-decade for decade in range(9, 0, -1)]
    panels = sorted(panel(start, end, area(start, end)) for start, end in pairwise(edges))
    while True:
        size = sum(abs(left) + abs(right) for *_, left, right in panels)
        error = -sum(entry[0] for entry in panels)
        exhausted = len(panels) >= _MOST_PANELS
        if not math.isfinite(size + error) or (exhausted and error > _ACCEPTABLE_ERROR * size):
            raise ArithmeticError("the integral does not converge")
        if exhausted or error <= _RELATIVE_ERROR * size:
            total = math.fsum(left + right for *_, left, right in panels)
            return 0.0 if abs(total) < 10 * _RELATIVE_ERROR * size else total * (high - low)
        _, start, cut, end, left, right = heapq.heappop(panels)
        heapq.heappush(panels, panel(start, cut, left))
        heapq.heappush(panels, panel(cut, end, right))
