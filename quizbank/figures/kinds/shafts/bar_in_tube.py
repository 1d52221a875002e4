"""A bar inside a fixed tube, joined to it by an end plate, in section along its length."""

from quizbank.figures.description import SIZE, TORQUE, Entry, facts_text
from quizbank.figures.drawing.annotations import RING_GAP, dimension, span, torque_ring, wall
from quizbank.figures.drawing.canvas import AXIS, DARK, DOWN, LEFT, RIGHT, THIN, UP, Canvas
from quizbank.figures.kinds.round_sizes import read_round
from quizbank.figures.values import clamp, label, ratio, sign_of

_KEYS = ("kind", "diameter", "outer", "inner", "bar_length", "tube_length", "torque", "names")
_RADIUS = 34
_PLATE = 170


def draw_bar_in_tube(entry: Entry) -> tuple[Canvas, str]:
    entry.allow(*_KEYS)
    sizes = {key: entry[key].data for key in ("outer", "inner") if entry[key]}
    tube = read_round(Entry({**sizes, "hollow": "true"}, entry.scene, entry.path))
    diameter, bar_length, tube_length = (
        entry[key].amount(SIZE) for key in ("diameter", "bar_length", "tube_length")
    )
    torque, names = entry["torque"].amount(TORQUE), entry["names"].names(3)
    if (ratio(diameter, tube.inner or tube.outer) or 0) >= 1:
        entry["diameter"].fail("the bar does not fit inside the tube", "Add a line to require.")
    if (ratio(bar_length, tube_length) or 1) < 1:
        entry["bar_length"].fail("the bar is shorter than its tube", "Add a line to require.")
    bore = _RADIUS * clamp(tube.bore, 0.65, 0.86)
    radius = bore * clamp(ratio(diameter, tube.inner) or 0.55, 0.4, 0.72)
    out = clamp(220 * ((ratio(bar_length, tube_length) or 1.6) - 1), 130, 190)
    mouth = _PLATE - 220
    free = mouth - max(out, label(diameter).width + 56)
    canvas = Canvas()
    for side in (-1, 1):
        canvas.block(mouth, side * bore, _PLATE, side * _RADIUS)
        wall(canvas, (mouth, side * (bore + 19)), LEFT, 19)
    canvas.block(free, -radius, _PLATE, radius)
    canvas.block(_PLATE, -_RADIUS, _PLATE + 9, _RADIUS, DARK)
    canvas.line((free - 7, 0), (_PLATE + 16, 0), pen=AXIS)
    for text, x, reach, edge in (
        (label(diameter), (free + mouth) / 2 + 10, radius, radius + 9),
        (label(tube.outer), mouth + 120, _RADIUS, _RADIUS + 9),
        (label(tube.inner), mouth + 100, -bore, -_RADIUS - 9),
    ):
        if text:
            span(canvas, (x, -reach), (x, reach))
            canvas.line((x, reach), (x, edge), pen=THIN)
            canvas.label(text, (x, edge), DOWN if edge > 0 else UP)
    torque_ring(canvas, (free + 20, 0), RIGHT, radius, sign_of(torque))
    canvas.label(label(torque), (free + 20, -radius - RING_GAP), UP)
    canvas.label(names[0], (free - 8, 0), LEFT)
    canvas.label(names[1], (_PLATE + 17, 0), RIGHT)
    canvas.label(names[2], (mouth, -bore - 38), UP)
    ends = (mouth, bore + 38), (_PLATE, _RADIUS)
    dimension(canvas, label(tube_length), ends, DOWN, 16)
    drop = bore + 54 + 32 * bool(label(tube_length)) - _RADIUS
    dimension(canvas, label(bar_length), ((free, radius), (_PLATE, _RADIUS)), DOWN, drop)
    tip, plate, held = (facts_text(("at", name)) for name in names)
    alt = (
        f"A tube{tube.facts(('length', tube_length))} is fixed at its left end{held} and closed "
        f"by a plate at its right end{plate}. "
        f"A bar{facts_text(('diameter', diameter), ('length', bar_length))} runs from the plate "
        f"back through the tube to a free end{tip}."
    )
    if torque:
        sense = ("", ", anticlockwise seen from the right", ", clockwise seen from the right")
        alt += f" A torque{facts_text(('', torque))} acts there{sense[torque.sign]}."
    return canvas, alt
