"""Finding what rounded numbers stand for: least squares within bounds, by Gauss-Newton steps."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from typing import TypeAlias

from quizbank.grading.rounding import Span
from quizbank.notation.arithmetic import ZERO
from quizbank.notation.evaluation import Values
from quizbank.plans.systems import solve_linear

Sides: TypeAlias = Callable[[Values], tuple[Decimal, Decimal]]

_MOST_STEPS = 8
_NUDGE = Decimal("1e-22")
_SETTLED = Decimal("1e-16")
# Numbers that multiply each other cannot be told apart. This shares the change among them.
_RIDGE = Decimal("1e-28")


def fitted(sides: Sides, points: Sequence[Values], spans: Mapping[str, Span]) -> Values:
    """A value in each span, such that the two sides come as near as they can at the points.

    `sides` takes a point that also holds those values. It may raise `ArithmeticError`.
    """
    values = {name: span.written for name, span in spans.items()}
    widths = {name: span.high - span.low for name, span in spans.items() if span.high > span.low}
    for _ in range(_MOST_STEPS if widths else 0):
        rows = [_linearized(sides, {**point, **values}, widths) for point in points]
        room = [
            ((spans[name].low - values[name]) / width, (spans[name].high - values[name]) / width)
            for name, width in widths.items()
        ]
        steps = _bounded_steps(rows, room)
        for (name, width), step in zip(widths.items(), steps, strict=True):
            values[name] += step * width
        if max(map(abs, steps)) < _SETTLED:
            break
    return values


def _linearized(sides: Sides, point: Values, widths: Values) -> list[Decimal]:
    """How much of the gap at a point each whole span would close, and then the gap itself."""
    found, wanted = sides(point)
    slopes = []
    for name, width in widths.items():
        moved, moved_wanted = sides({**point, name: point[name] + _NUDGE * width})
        slopes.append(((moved - found) - (moved_wanted - wanted)) / _NUDGE)
    scale = abs(wanted) + sum(map(abs, slopes)) or 1
    return [each / scale for each in (*slopes, wanted - found)]


def _bounded_steps(
    rows: Sequence[Sequence[Decimal]], room: Sequence[tuple[Decimal, Decimal]]
) -> list[Decimal]:
    """The step that oversteps most is held at its bound, and the others are found again."""
    held: dict[int, Decimal] = {}
    while free := [at for at in range(len(room)) if at not in held]:
        gaps = [row[-1] - sum(row[at] * step for at, step in held.items()) for row in rows]
        normal = [
            [sum((row[a] * row[b] for row in rows), _RIDGE if a == b else ZERO) for b in free]
            + [sum((row[a] * gap for row, gap in zip(rows, gaps, strict=True)), ZERO)]
            for a in free
        ]
        steps = dict(zip(free, solve_linear(normal), strict=True))
        kept = {at: min(max(step, room[at][0]), room[at][1]) for at, step in steps.items()}
        worst = max((abs(steps[at] - kept[at]), at) for at in free)
        held |= {worst[1]: kept[worst[1]]} if worst[0] else kept
    return [held[at] for at in range(len(room))]
