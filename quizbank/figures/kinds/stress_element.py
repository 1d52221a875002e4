"""A square element in plane stress, upright or turned."""

import math
from collections.abc import Mapping

from quizbank.figures.description import STRESS, Entry, facts_text
from quizbank.figures.drawing.annotations import arc, arrow
from quizbank.figures.drawing.canvas import LEFT, RIGHT, THIN, UP, Canvas, heading, step
from quizbank.figures.drawing.labels import maths
from quizbank.figures.values import Amount, label, sign_of

_KEYS = ("kind", "sigma_x", "sigma_y", "tau", "shear", "normal", "angle", "axes", "small")
_CENTRE = (0.0, 0.0)
_DEGREES = {"right": 0, "top": 90, "left": 180, "bottom": 270, "up": 90, "down": 270}
_POSITIVE_SHEAR = {"right": "up", "top": "right", "left": "down", "bottom": "left"}
_REVERSED = {"up": "down", "down": "up", "left": "right", "right": "left"}
_PEN = ' stroke-width="1.4"'


def draw_element(entry: Entry) -> tuple[Canvas, str]:
    entry.allow(*_KEYS)
    sigma_x, sigma_y, tau = (entry[key].amount(STRESS) for key in ("sigma_x", "sigma_y", "tau"))
    shear, normal = _shear(entry["shear"], tau), _normal(entry["normal"], sigma_x, sigma_y)
    angle, half = entry["angle"].angle(), 22 if entry["small"].flag() else 38
    turn = _turn(angle)
    canvas, reach = Canvas(), half * 1.7 + 16
    canvas.shape(*(step(_CENTRE, heading(turn + 45 + 90 * i), half * 2**0.5) for i in range(4)))
    for face, sense in shear.items():
        centre = step(_CENTRE, heading(turn + _DEGREES[face]), half + 7)
        way = heading(turn + _DEGREES[sense])
        arrow(canvas, step(centre, way, -0.8 * half), step(centre, way, 0.8 * half), 9, _PEN)
    for face, sense in normal.items():
        way = heading(turn + _DEGREES[face])
        near, far = step(_CENTRE, way, half + (12 if shear else 2)), step(_CENTRE, way, reach)
        arrow(canvas, *((near, far) if sense == "out" else (far, near)), 9, _PEN)
    # The angle is marked on the left, so the stresses are named away from there.
    for stress, faces in ((sigma_x, ("right", "left")), (sigma_y, ("top", "bottom"))):
        face = max(faces, key=lambda f: (f in normal, heading(turn + _DEGREES[f])[0] > -0.8))
        way = heading(turn + _DEGREES[face])
        canvas.label(label(stress), step(_CENTRE, way, reach if face in normal else half + 9), way)
    way = heading(turn + (45 if turn < 60 else -45))
    canvas.label(label(tau), step(_CENTRE, way, half * 2**0.5 + 6), way)
    if angle and turn:
        _mark_angle(canvas, angle, turn, reach)
    if entry["axes"].flag():
        _axes(canvas)
    # A frame of one size keeps a question's options alike, whichever arrows they have.
    edge = reach if normal else half + 12
    canvas.reserve_space((-edge, -edge), (edge, edge))
    facts = facts_text(("normal stress", sigma_x), ("normal stress", sigma_y), ("shear", tau))
    turned = f", turned {'anti' * (turn > 0)}clockwise{facts_text(('by', angle))}" if turn else ""
    return canvas, f"A square stress element{facts}{turned}.{_alt_text(shear, normal)}"


def _turn(angle: Amount | None) -> float:
    if not angle:
        return 0
    degrees = round(math.degrees(angle.number), 6)
    return 30 * angle.sign if angle.factor else math.fmod(degrees, 360)


def _shear(entry: Entry, tau: Amount | None) -> dict[str, str]:
    if entry:
        faces = entry.allow(*_POSITIVE_SHEAR)
        senses = {face: _POSITIVE_SHEAR[face] for face in _POSITIVE_SHEAR if face in faces}
        return {face: entry[face].choice(way, _REVERSED[way]) for face, way in senses.items()}
    if sign_of(tau) < 0:
        return {face: _REVERSED[way] for face, way in _POSITIVE_SHEAR.items()}
    return _POSITIVE_SHEAR if sign_of(tau) else {}


def _normal(entry: Entry, sigma_x: Amount | None, sigma_y: Amount | None) -> dict[str, str]:
    stresses = {"right": sigma_x, "top": sigma_y, "left": sigma_x, "bottom": sigma_y}
    if entry:
        faces = entry.allow(*stresses)
        return {face: entry[face].choice("out", "in") for face in stresses if face in faces}
    return {f: "out" if sign_of(s) > 0 else "in" for f, s in stresses.items() if sign_of(s)}


def _mark_angle(canvas: Canvas, angle: Amount, turn: float, reach: float) -> None:
    canvas.line(_CENTRE, step(_CENTRE, LEFT, reach + 16), pen=THIN)
    canvas.line(_CENTRE, step(_CENTRE, heading(180 + turn), reach + 16), pen=THIN)
    canvas.curve(arc(_CENTRE, reach + 10, 180, 180 + turn), THIN)
    way = heading(180 + turn / 2)
    canvas.label(angle.label, step(_CENTRE, way, reach + 14), way)


def _axes(canvas: Canvas) -> None:
    box = canvas.bounds()
    origin = box.left - 44, box.bottom
    for way, name in ((RIGHT, "x"), (UP, "y")):
        arrow(canvas, origin, step(origin, way, 26), 7, THIN)
        canvas.label(maths(name), step(origin, way, 26), way)


def _alt_text(shear: Mapping[str, str], normal: Mapping[str, str]) -> str:
    said = ""
    for noun, senses in (("Shear", shear), ("Normal", normal)):
        if senses:
            arrows = ", ".join(f"{sense} on the {face} face" for face, sense in senses.items())
            said += f" {noun} arrows point {arrows}."
    return said
