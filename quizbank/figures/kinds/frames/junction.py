"""Bars that meet at one rigid joint and lie in the plane of the page."""

import math

from quizbank.figures.description import TORQUE, Entry, facts_text
from quizbank.figures.drawing.annotations import arc, torque_vector
from quizbank.figures.drawing.canvas import DARK, THIN, Canvas, heading, step
from quizbank.figures.drawing.labels import upright
from quizbank.figures.values import label, sign_of

_JOINT = (0.0, 0.0)
_LENGTH = 100
_CLOSEST = 40


def draw_junction(entry: Entry) -> tuple[Canvas, str]:
    entry.allow("kind", "bars")
    bars = entry["bars"].needed("[{angle: 0 deg}, {angle: 90 deg}]").items(2, 5)
    angles = [_degrees(bar) for bar in bars]
    canvas, ordered = Canvas(), sorted(angles)
    for start, end in zip(ordered, [*ordered[1:], ordered[0] + 360], strict=True):
        if end - start < _CLOSEST:
            entry["bars"].fail(f"two bars are less than {_CLOSEST}° apart", "Spread them out.")
        if end - start <= 180:
            way = heading((start + end) / 2)
            canvas.curve(arc(_JOINT, 28, start, end), THIN)
            canvas.label(upright(f"{end - start:.4g}°"), step(_JOINT, way, 28), way)
    canvas.rods([(_JOINT, step(_JOINT, heading(angle), _LENGTH - 3)) for angle in angles], 11)
    said = [_end(canvas, bar, angle) for bar, angle in zip(bars, angles, strict=True)]
    return canvas, f"Bars meet at a rigid joint in one plane. From the right: {'; '.join(said)}."


def _degrees(bar: Entry) -> float:
    bar.allow("angle", "name", "label", "torque")
    angle = bar["angle"].needed("90 deg").angle()
    if not angle or angle.factor:
        bar["angle"].fail("a bar cannot be drawn at an unknown angle", "Give a value: 120 deg.")
    return round(math.degrees(angle.number), 6) % 360


def _end(canvas: Canvas, bar: Entry, angle: float) -> str:
    way, across = heading(angle), heading(angle + 90)
    corners = ((-4, -20), (4, -20), (4, 20), (-4, 20))
    canvas.shape(*(step(step(_JOINT, way, _LENGTH + a), across, b) for a, b in corners), pen=DARK)
    torque, name, note = bar["torque"].amount(TORQUE), bar["name"].label(), bar["label"].label()
    sign = sign_of(torque)
    torque_vector(canvas, step(_JOINT, way, _LENGTH + 28), way, sign)
    canvas.stack([label(torque), note], step(_JOINT, way, _LENGTH + (50 if sign else 6)), way)
    canvas.label(name, step(step(_JOINT, way, 74), across, 7), across)
    vector = ("", " with its torque vector outward", " with its torque vector inward")[sign]
    facts = facts_text(("", torque), ("", note))
    return f"{f'bar {name.alt_text}'.strip()} at {angle:.4g}° anticlockwise{vector}{facts}"
