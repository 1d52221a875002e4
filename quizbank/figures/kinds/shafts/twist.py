"""A view of a shaft's last end, which shows its angle of twist."""

from quizbank.figures.drawing.annotations import arc, head
from quizbank.figures.drawing.canvas import (
    DARK,
    DOWN,
    HIDDEN,
    THIN,
    UP,
    WHITE,
    Canvas,
    heading,
    step,
)
from quizbank.figures.drawing.labels import upright
from quizbank.figures.kinds.shafts.layout import Layout
from quizbank.figures.kinds.shafts.reading import Shaft
from quizbank.figures.values import Amount

_TURN = 40
"""In degrees. A real twist is mostly too small to see."""


def draw_twist(canvas: Canvas, layout: Layout, shaft: Shaft, twist: Amount) -> None:
    """A radius before the twist, dashed, and after it."""
    section, radius = shaft.segments[-1].section, layout.radii[-1][1]
    reach, turn = radius + 16, _TURN * twist.sign
    clear = max(reach, twist.label.width / 2 + 12) + 14
    centre = canvas.bounds().right + clear, layout.at(layout.places[-1], 0)[1]
    canvas.circle(centre, radius)
    if section.bore:
        canvas.circle(centre, radius * section.bore, DARK if section.has_core else WHITE)
    canvas.line(centre, step(centre, UP, reach + 5), pen=HIDDEN)
    if turn:
        tip = step(centre, heading(90 + turn), reach)
        canvas.line(centre, step(centre, heading(90 + turn), reach + 5))
        canvas.curve(arc(centre, reach, 90, 90 + turn), THIN)
        head(canvas, tip, heading(90 + turn + 85 * twist.sign))
    canvas.label(twist.label, step(centre, heading(90 + turn / 2), reach + 5), UP)
    canvas.label(upright("End view"), step(centre, DOWN, radius + 2), DOWN)
