"""A shaft seen end on, with forces on arms to either side of it."""

from quizbank.figures.description import FORCE, SIZE, Entry, facts_text
from quizbank.figures.drawing.annotations import force, span
from quizbank.figures.drawing.canvas import (
    DARK,
    DOWN,
    RIGHT,
    THIN,
    UP,
    Canvas,
    arranged,
    stack_size,
)
from quizbank.figures.kinds.round_section import draw_round
from quizbank.figures.kinds.round_sizes import ROUND_KEYS, read_round
from quizbank.figures.values import clamp, label, ratio, sign_of

_RADIUS = 34
_LEVEL = -_RADIUS - 34
"""The height of the arms' dimension line, which clears the section's own labels."""


def draw_couple(entry: Entry) -> tuple[Canvas, str]:
    entry.allow("kind", *ROUND_KEYS, "arm", "arms", "from", "force", "caption")
    section, arm, load = read_round(entry), entry["arm"].amount(SIZE), entry["force"].amount(FORCE)
    origin = entry["from"].choice("axis", "surface", default="axis")
    sides = (1,) if entry["arms"].choice("1", "2") == "1" else (1, -1)
    start = _RADIUS if origin == "surface" else 0
    least = max(110, start + label(arm).width + 20, stack_size(section.labels, RIGHT) + 76)
    reach = clamp(start + 2 * _RADIUS * (ratio(arm, section.outer) or 0), least, least + 50)
    canvas = Canvas()
    for side in sides:
        canvas.block(0, -4, side * (reach + 6), 4, DARK)
        # Both arrows stand below the arms, out of the way of the dimensions.
        force(canvas, (side * reach, 4), DOWN, side * sign_of(load), label(load))
        if label(arm):
            for x, y in ((start, -7 if start else -_RADIUS - 8), (reach, -7)):
                canvas.line((side * x, y), (side * x, _LEVEL - 4), pen=THIN)
            span(canvas, (side * start, _LEVEL), (side * reach, _LEVEL))
            canvas.label(label(arm), (side * (start + reach) / 2, _LEVEL), UP)
    draw_round(canvas, section, _RADIUS)
    arms = "a level arm on its right" if len(sides) == 1 else "a level arm on each side"
    reaching = facts_text((f"reaching from the {origin}", arm))
    alt = f"A {section.adjective} shaft seen end on{section.facts()}, with {arms}{reaching}."
    if load:
        # The view may be a plan, so "down" would not always be true.
        tips = "the tip" if len(sides) == 1 else "each tip"
        sense = "anticlockwise" if load.sign < 0 else "clockwise"
        alt += f" A force{facts_text(('', load))} acts at {tips}, square to the arm and {sense}."
    caption = entry["caption"].label()
    return arranged([canvas], [caption]), f"{caption.alt_text}: {alt}" if caption else alt
