"""Engineering drawing marks: arrows, dimension lines, leaders and fixed supports."""

import math
from collections.abc import Sequence

from quizbank.figures.drawing.canvas import (
    BOLD,
    INK,
    LEFT,
    RIGHT,
    THIN,
    Canvas,
    Point,
    heading,
    middle,
    opposite,
    step,
    towards,
)
from quizbank.figures.drawing.labels import Label

RING_GAP = 15
"""How far a torque's arrow stands off its shaft."""


def head(canvas: Canvas, tip: Point, way: Point, size: float = 7) -> None:
    base, across = step(tip, way, -size), (-way[1], way[0])
    canvas.shape(tip, step(base, across, size * 0.32), step(base, across, -size * 0.32), pen=INK)


def arrow(canvas: Canvas, tail: Point, tip: Point, size: float = 11, pen: str = BOLD) -> None:
    way = towards(tail, tip)
    canvas.line(tail, step(tip, way, 1 - size), pen=pen)
    head(canvas, tip, way, size)


def signed_arrow(canvas: Canvas, start: Point, end: Point, sign: int) -> None:
    """From start to end if the sign is positive, and back if it is negative."""
    if sign:
        arrow(canvas, *((start, end) if sign > 0 else (end, start)))


def force(canvas: Canvas, at: Point, side: Point, sign: int, label: Label) -> None:
    """An arrow on one side of a point: a pull if the sign is positive, a push if negative."""
    end = step(at, side, 42 if sign else 0)
    signed_arrow(canvas, at, end, sign)
    canvas.label(label, end, side)


def curved_arrow(canvas: Canvas, points: Sequence[Point]) -> None:
    canvas.curve(points, BOLD)
    way = towards(step(points[-2], towards(points[-3], points[-2]), 3), points[-1])
    head(canvas, step(points[-1], way, 9), way, 11)


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    return [step(centre, heading(start + (end - start) * i / 4), radius) for i in range(5)]


_RING = [heading(angle) for angle in (48, 69, 90, 113, 138, 164, 190, 212, 228)]


def torque_ring(canvas: Canvas, centre: Point, axis: Point, radius: float, sign: int) -> None:
    """An arrow from behind a shaft and across its front, right-handed about `axis` if positive."""
    if not sign:
        return
    across, reach = (-axis[1] * sign, axis[0] * sign), radius + RING_GAP
    # A level shaft is seen a little from the right, and an upright one a little from above.
    depth = (7 + radius / 6) * (-1 if axis[1] > 0 else 1)
    curved_arrow(canvas, [step(step(centre, axis, c * depth), across, s * reach) for c, s in _RING])


def span(canvas: Canvas, start: Point, end: Point) -> None:
    """A dimension line. Its heads go outside when there is no room between its ends."""
    way = towards(start, end)
    back = opposite(way)
    if math.dist(start, end) < 17:
        canvas.line(step(start, back, 12), step(end, way, 12), pen=THIN)
        way, back = back, way
    else:
        canvas.line(start, end, pen=THIN)
    head(canvas, start, back)
    head(canvas, end, way)


def dimension(
    canvas: Canvas, label: Label, ends: tuple[Point, Point], side: Point, offset: float
) -> None:
    """Measure between two points, on a line `offset` to one side of the further of them."""
    if not label:
        return
    depths = [point[0] * side[0] + point[1] * side[1] for point in ends]
    feet = [step(p, side, max(depths) - d + offset) for p, d in zip(ends, depths, strict=True)]
    for point, foot in zip(ends, feet, strict=True):
        canvas.line(step(point, side, 3), step(foot, side, 4), pen=THIN)
    span(canvas, *feet)
    canvas.label(label, middle(*feet), side)


def leader(canvas: Canvas, label: Label, tip: Point, way: Point, length: float) -> None:
    """Point at something, from a label that stands `length` away."""
    if label:
        knee, side = step(tip, way, length), RIGHT if way[0] >= 0 else LEFT
        canvas.line(tip, knee, step(knee, side, 8), pen=THIN)
        head(canvas, tip, opposite(way))
        canvas.label(label, step(knee, side, 8), side)


def wall(canvas: Canvas, centre: Point, behind: Point, reach: float) -> None:
    """A fixed support, hatched on the side `behind`."""
    along = (-behind[1], behind[0])
    start, count = step(centre, along, -reach), max(2, int(reach / 4))
    feet = [step(start, along, (2 * reach - 8) * i / count) for i in range(count + 1)]
    canvas.strokes([(foot, step(step(foot, behind, 8), along, 8)) for foot in feet])
    canvas.line(start, step(centre, along, reach), pen=BOLD)


def torque_vector(canvas: Canvas, centre: Point, axis: Point, sign: int) -> None:
    """A torque by the right-hand rule: an arrow with two heads, along `axis` if positive."""
    if sign:
        way = axis if sign > 0 else opposite(axis)
        arrow(canvas, step(centre, way, -20), step(centre, way, 20), 10)
        head(canvas, step(centre, way, 12), way, 10)
