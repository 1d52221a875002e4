"""Leaf springs, semi-elliptic and quarter-elliptic, with a section through their plates."""

from quizbank.figures.description import FORCE, SIZE, Entry, facts_text
from quizbank.figures.drawing.annotations import dimension, force, wall
from quizbank.figures.drawing.canvas import DARK, DOWN, LEFT, RIGHT, UP, WHITE, Canvas, Point
from quizbank.figures.values import Amount, clamp, label, sign_of

_KEYS = ("kind", "shape", "length", "plates", "width", "thickness", "load", "label")
_MOST_PLATES = 12
_RISE = 30


def draw_leaf_spring(entry: Entry) -> tuple[Canvas, str]:
    entry.allow(*_KEYS)
    shape = entry["shape"].choice("semi-elliptic", "quarter-elliptic", default="semi-elliptic")
    length, width, thickness = (entry[key].amount(SIZE) for key in ("length", "width", "thickness"))
    plates, load = entry["plates"].counted("plate"), entry["load"].amount(FORCE)
    count = round(clamp(plates.number, 1, _MOST_PLATES)) if plates and not plates.factor else 5
    canvas, pitch = Canvas(), min(6, 48 / count)
    draw = _semi if shape == "semi-elliptic" else _quarter
    draw(canvas, count, pitch, length, load)
    notes = [label(plates), *entry["label"].lines()]
    if draw is _semi:
        canvas.stack(notes, (70, count * pitch / 2), (0.31, 0.95))
    else:
        canvas.stack(notes, (-30, -14), UP)
    if label(width) or label(thickness):
        section = _section(count, pitch, width, thickness)
        canvas.paste(section, canvas.bounds().right + 24 - section.bounds().left, -10)
    sizes = ("length", length), ("plate width", width), ("plate thickness", thickness)
    facts = facts_text(*sizes, *(("", note) for note in notes))
    held = "held at both ends" if draw is _semi else "fixed at its thick end"
    where = "centre" if draw is _semi else "tip"
    loaded = f" and loaded at its {where}{facts_text(('', load))}" if load else ""
    return canvas, f"A {shape} leaf spring{facts}, {held}{loaded}."


def _plates(
    canvas: Canvas, count: int, pitch: float, root: float, reach: float, sides: tuple[int, int]
) -> None:
    """Graduated plates on one parabola, whose vertex is at `root`."""
    for index in range(count):
        extent = 1 - index / count
        spots = [extent * (sides[0] + (sides[1] - sides[0]) * i / 10) for i in range(11)]
        upper: list[Point] = [(root + s * reach, index * pitch - _RISE * s * s) for s in spots]
        canvas.shape(
            *upper,
            *((x, y + pitch) for x, y in reversed(upper)),
            pen=' fill="#eee" stroke-width="1"',
        )


def _semi(
    canvas: Canvas, count: int, pitch: float, length: Amount | None, load: Amount | None
) -> None:
    """The load pushes up at the buckle, as an axle does, and so flattens the spring."""
    reach, eye = 150, -_RISE - 1
    _plates(canvas, count, pitch, 0, reach, (-1, 1))
    canvas.block(-9, -3, 9, count * pitch + 3, DARK)
    for x in (-reach, reach):
        canvas.shape((x, eye), (x - 10, eye - 20), (x + 10, eye - 20), pen=WHITE)
        wall(canvas, (x, eye - 20), UP, 18)
        canvas.circle((x, eye), 7)
        canvas.circle((x, eye), 2.5, WHITE)
    force(canvas, (0, count * pitch + 3), DOWN, -sign_of(load), label(load))
    dimension(canvas, label(length), ((-reach, eye - 28), (reach, eye - 28)), UP, 14)


def _quarter(
    canvas: Canvas, count: int, pitch: float, length: Amount | None, load: Amount | None
) -> None:
    reach, depth = 110, count * pitch
    _plates(canvas, count, pitch, -reach, 2 * reach, (0, 1))
    wall(canvas, (-reach, depth / 2), LEFT, depth / 2 + 18)
    force(canvas, (reach - 2, -_RISE), UP, -sign_of(load), label(load))
    dimension(canvas, label(length), ((-reach, depth + 18), (reach, pitch - _RISE)), DOWN, 14)


def _section(count: int, pitch: float, width: Amount | None, thickness: Amount | None) -> Canvas:
    canvas = Canvas()
    for index in range(count):
        canvas.block(0, index * pitch, 40, (index + 1) * pitch, ' fill="#eee" stroke-width="1"')
    dimension(canvas, label(width), ((0, count * pitch), (40, count * pitch)), DOWN, 14)
    dimension(canvas, label(thickness), ((40, 0), (40, pitch)), RIGHT, 12)
    return canvas
