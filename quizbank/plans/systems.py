"""Several equations solved together, on numbers."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import TypeVar

from quizbank.notation.arithmetic import precise, subtract

Real = TypeVar("Real", float, Decimal)

_NEWTON_TURNS = 80
_GROWTH = 4


def solve_linear(rows: Sequence[Sequence[Real]]) -> list[Real]:
    """Gauss-Jordan elimination of an augmented matrix. A singular one raises `ArithmeticError`."""
    matrix = [list(row) for row in rows]
    size = len(matrix)
    with precise():
        for column in range(size):
            best = max(range(column, size), key=lambda index: abs(matrix[index][column]))
            matrix[column], matrix[best] = matrix[best], matrix[column]
            pivot = matrix[column]
            for index, row in enumerate(matrix):
                if index != column and row[column]:
                    share = row[column] / pivot[column]
                    matrix[index] = [_less(a, share * b) for a, b in zip(row, pivot, strict=True)]
        return [row[-1] / row[index] for index, row in enumerate(matrix)]


def _less(left: Real, right: Real) -> Real:
    return subtract(left, right) if isinstance(left, Decimal) else left - right


def newton(
    residuals: Callable[[list[Real]], list[Real]], start: Sequence[Real], positive: Sequence[bool]
) -> list[Real]:
    """The root that Newton's method reaches from `start`; `ArithmeticError` if there is none."""
    point = list(start)
    kind = type(point[0])
    nudge, close = map(kind, ("1e-7", "1e-10") if kind is float else ("1e-20", "1e-32"))
    with precise():
        for _ in range(_NEWTON_TURNS):
            sizes = [
                max(abs(x), abs(first) * nudge) or kind(1)
                for x, first in zip(point, start, strict=True)
            ]
            here = residuals(point)
            columns = []
            for index, size in enumerate(sizes):
                moved = residuals([x + nudge * size * (at == index) for at, x in enumerate(point)])
                columns.append([(b - a) / (nudge * size) for a, b in zip(here, moved, strict=True)])
            steps = solve_linear([[*row, -r] for *row, r in zip(*columns, here, strict=True)])
            point = [
                min(max(x + step, x / _GROWTH), x * _GROWTH) if bounded else _less(x, -step)
                for x, step, bounded in zip(point, steps, positive, strict=True)
            ]
            if all(abs(step) <= close * size for step, size in zip(steps, sizes, strict=True)):
                return point
    raise ArithmeticError("Newton's method does not converge")
