"""The section of a thin rectangular tube, with its shear flow in solutions."""

from itertools import pairwise

from quizbank.figures.description import SIZE, STRESS, Entry, facts_text
from quizbank.figures.drawing.annotations import arrow, dimension, leader
from quizbank.figures.drawing.canvas import (
    DOWN,
    LEFT,
    RIGHT,
    THIN,
    UP,
    WHITE,
    Canvas,
    Point,
    middle,
    step,
    towards,
)
from quizbank.figures.values import Amount, label, ratio, shares

_SIZES = ("width", "height", "wall", "side_wall")


def draw_box(entry: Entry) -> tuple[Canvas, str]:
    entry.allow("kind", *_SIZES, "distribution", "stress")
    width, height, wall, side_wall = (entry[key].amount(SIZE) for key in _SIZES)
    stress = entry["stress"].amount(STRESS)
    for thickness, size in ((wall, height), (side_wall or wall, width)):
        if (ratio(thickness, size) or 0) >= 1:
            entry["wall"].fail("the walls leave no hole in this tube", "Add a line to require.")
    x, y = (80 * share for share in shares([width, height], 0.45))
    top, side = (5 * share for share in shares([wall, side_wall or wall], 0.7))
    canvas = Canvas()
    canvas.block(-x - side, -y - top, x + side, y + top)
    canvas.block(side - x, top - y, x - side, y - top, WHITE)
    dimension(canvas, label(width), ((-x, y + top), (x, y + top)), DOWN, 16)
    dimension(canvas, label(height), ((-x - side, -y), (-x - side, y)), LEFT, 16)
    _thickness(canvas, wall, (x / 2, -y), UP, top)
    _thickness(canvas, side_wall, (x, y / 2), RIGHT, side)
    facts = facts_text(
        ("mean width", width), ("mean height", height), ("wall", wall), ("side wall", side_wall)
    )
    alt = f"The section of a thin rectangular tube{facts}."
    corners = [(-x, y), (x, y), (x, -y), (-x, -y), (-x, y)]
    if not entry["distribution"].is_shown("solution"):
        canvas.line(*corners, pen=' stroke-width=".5" stroke-dasharray="5 3"')
        return canvas, alt
    for start, end in pairwise(corners):
        for centre in (middle(start, middle(start, end)), middle(middle(start, end), end)):
            way = towards(start, end)
            arrow(canvas, step(centre, way, -12), step(centre, way, 12), 7, THIN)
    leader(canvas, label(stress), (x + side, -y / 2), (0.87, -0.5), 20)
    return (
        canvas,
        f"{alt} One shear flow runs all round the wall{facts_text(('stress', stress))}.",
    )


def _thickness(canvas: Canvas, wall: Amount | None, at: Point, out: Point, half: float) -> None:
    if label(wall):
        for reach in (half, -half):
            end = step(at, out, reach + (16 if reach > 0 else -16))
            arrow(canvas, end, step(at, out, reach), 7, THIN)
        canvas.label(label(wall), step(at, out, half + 16), out)
