"""Helical springs: pulled, pressed, wound by a couple, or struck by a falling weight."""

from dataclasses import dataclass

from quizbank.figures.description import (
    ANGLE,
    FORCE,
    PROPERTY,
    SIZE,
    TORQUE,
    Entry,
    facts_text,
)
from quizbank.figures.drawing.annotations import (
    arc,
    dimension,
    force,
    leader,
    span,
    torque_ring,
    wall,
)
from quizbank.figures.drawing.canvas import (
    AXIS,
    DARK,
    DOWN,
    LEFT,
    RIGHT,
    THIN,
    UP,
    WHITE,
    Canvas,
    heading,
    step,
)
from quizbank.figures.drawing.labels import Label, upright
from quizbank.figures.values import Amount, clamp, label, ratio, sign_of

_COIL_KEYS = ("mean_diameter", "mean_radius", "wire", "turns", "stiffness", "label")
_KEYS = ("kind", *_COIL_KEYS, "helix_angle", "length", "inner")
_LOAD_KEYS = ("load", "action", "couple", "drop")
_RADIUS = 36


@dataclass(frozen=True)
class _Coil:
    """`size` holds the mean diameter, even where its label gives the radius."""

    size: Amount | None
    is_radius: bool
    wire: Amount | None
    notes: list[Label]

    def thickness(self, radius: float) -> float:
        return clamp(2 * radius * (ratio(self.wire, self.size) or 0.11), 5, 9)

    def facts(self, *more: tuple[str, Amount | None]) -> str:
        size = ("mean radius" if self.is_radius else "mean diameter", self.size)
        return facts_text(size, ("wire diameter", self.wire), *(("", n) for n in self.notes), *more)


def _read_coil(entry: Entry) -> _Coil:
    entry.at_most_one("mean_diameter", "mean_radius")
    radius = entry["mean_radius"].amount(SIZE)
    size = radius.times(2) if radius else entry["mean_diameter"].amount(SIZE)
    wire = entry["wire"].amount(SIZE)
    if (ratio(wire, size) or 0) >= 1:
        entry["wire"].fail("the wire is too thick for its coil", "Add a line to require.")
    notes = [label(entry["turns"].counted("turn")), label(entry["stiffness"].amount(PROPERTY))]
    return _Coil(size, bool(radius), wire, [*notes, *entry["label"].lines()])


def draw_spring(entry: Entry) -> tuple[Canvas, str]:
    entry.allow(*_KEYS, *_LOAD_KEYS)
    entry["inner"].allow(*_COIL_KEYS)
    for key in ("couple", "helix_angle", "length"):
        entry.at_most_one("inner", key)
    entry.at_most_one("drop", "couple")
    canvas, coil = Canvas(), _read_coil(entry)
    angle, length = entry["helix_angle"].amount(ANGLE), entry["length"].amount(SIZE)
    is_pressed = _is_pressed(entry)
    radius = _RADIUS + 12 * bool(entry["inner"])
    thickness = coil.thickness(radius)
    turns, pitch = (3, 50.0) if angle else (5, 26.0) if is_pressed else (9, thickness + 4.5)
    height = turns * pitch
    canvas.line((0, -8), (0, height + 8), pen=AXIS)
    _wind(canvas, radius, thickness, turns, pitch, front=False)
    within = _inner(canvas, entry["inner"], coil, radius, height) if entry["inner"] else ""
    if within:
        # The outer spring is cut down its middle, to show the inner one.
        for half in range(2 * turns + 1):
            canvas.circle(((-radius, radius)[half % 2], pitch * half / 2), thickness / 2, WHITE)
    else:
        _wind(canvas, radius, thickness, turns, pitch, front=True)
    if is_pressed:
        loads = _press(canvas, entry, coil, radius, height)
    else:
        loads = _hang(canvas, entry, coil, radius, height)
    edge = radius + thickness / 2
    leader(canvas, label(coil.wire), (edge, pitch * 1.5), heading(20), 20)
    canvas.stack(coil.notes, (edge + 8, height * 0.62 + 8), RIGHT)
    if angle:
        _mark_angle(canvas, angle.label, radius, pitch)
    offset = 58 + angle.label.width if angle else 24
    dimension(canvas, label(length), ((-edge, 0), (-edge, height)), LEFT, offset)
    facts = coil.facts(("helix angle", angle), ("length", length))
    name = "An open-coiled" if angle else "A" if is_pressed else "A close-coiled"
    return canvas, f"{name} helical spring{facts}{within}{loads}."


def _is_pressed(entry: Entry) -> bool:
    action = entry["action"].choice("tension", "compression")
    for key in ("drop", "inner"):
        if entry[key] and action == "tension":
            entry["action"].fail(f'a spring with "{key}" is drawn in compression', "Remove action.")
    return action == "compression" or bool(entry["drop"] or entry["inner"])


def _wind(
    canvas: Canvas, radius: float, thickness: float, turns: int, pitch: float, *, front: bool
) -> None:
    """The near or far half of each turn. A right-handed helix rises to the right in front."""
    halves = [
        [(-radius, pitch * (turn + front)), (radius, pitch * (turn + 0.5))] for turn in range(turns)
    ]
    canvas.rods(halves, thickness, "#fff" if front else "#c4c4c4")


def _inner(canvas: Canvas, entry: Entry, outer: _Coil, radius: float, height: float) -> str:
    coil = _read_coil(entry)
    share = ratio(coil.size, outer.size) or 0.5
    if share >= 1:
        entry.fail("the inner spring does not fit inside the outer one", "Swap their sizes.")
    inner = radius * clamp(share, 0.35, 0.62)
    for front in (False, True):
        _wind(canvas, inner, 6, 8, height / 8, front=front)
    labels, knee = [label(coil.size), label(coil.wire), *coil.notes], (-radius - 22, height * 5 / 8)
    if any(labels):
        canvas.line((-inner - 3, knee[1]), knee, pen=THIN)
        canvas.stack([upright("inner spring"), *labels], knee, LEFT)
    return f" round a second one{coil.facts()}"


def _mark_angle(canvas: Canvas, text: Label, radius: float, pitch: float) -> None:
    """Between the front of a turn, carried on beyond the coil, and the level."""
    corner, slope = (-radius, 2 * pitch), 199.1
    canvas.line(step(corner, LEFT, 6), step(corner, LEFT, 46), pen=THIN)
    canvas.line(step(corner, heading(slope), 6), step(corner, heading(slope), 46), pen=THIN)
    canvas.curve(arc(corner, 38, 180, slope), THIN)
    canvas.label(text, step(corner, heading(190), 44), LEFT)


def _measure(canvas: Canvas, coil: _Coil, radius: float, start: float, level: float) -> None:
    """The coil's size, on a line at `level` with its label beside it."""
    if text := label(coil.size):
        left, way = 0 if coil.is_radius else -radius, 1 if level > start else -1
        for x in (left, radius):
            canvas.line((x, start), (x, level + 4 * way), pen=THIN)
        span(canvas, (left, level), (radius, level))
        canvas.label(text, (radius + 2, level), RIGHT)


def _hang(canvas: Canvas, entry: Entry, coil: _Coil, radius: float, height: float) -> str:
    thickness, end = coil.thickness(radius), height + (72 if entry["couple"] else 56)
    canvas.rods([[(-radius, 0), (0, -9), (0, -30)]], thickness, "#fff")
    canvas.rods([[(-radius, height), (0, height + 9), (0, end)]], thickness, "#fff")
    canvas.block(-8, -38, 8, -30, WHITE + ' stroke="none"')
    wall(canvas, (0, -30), UP, radius + 10)
    _measure(canvas, coil, radius, height + 7, height + 24)
    load = entry["load"].amount(FORCE)
    force(canvas, (0, end + 4), DOWN, sign_of(load), label(load))
    pull = "pushed" if sign_of(load) < 0 else "pulled"
    said = f", {pull} along its axis{facts_text(('load', load))}" if load else ""
    return f", hung from a support{said}{_couple(canvas, entry, height + 48, 1)}"


def _couple(canvas: Canvas, entry: Entry, y: float, way: int) -> str:
    """A positive couple is right-handed about the outward axis, which winds this coil tighter."""
    if not (couple := entry["couple"].amount(TORQUE)):
        return ""
    torque_ring(canvas, (0, y), (0, way), 12, couple.sign)
    canvas.label(couple.label, (-30, y), LEFT)
    sense = ("", " that winds it tighter", " that unwinds it")[couple.sign]
    return f", with a couple about its axis{sense}{facts_text(('', couple))}"


def _press(canvas: Canvas, entry: Entry, coil: _Coil, radius: float, height: float) -> str:
    half = coil.thickness(radius) / 2
    top, floor = -half - 7, height + half
    canvas.block(-radius - 10, top, radius + 10, -half, DARK)
    wall(canvas, (0, floor), DOWN, radius + 22)
    _measure(canvas, coil, radius, floor + 11, floor + 26)
    load = entry["load"].amount(FORCE)
    if drop := entry["drop"].amount(SIZE):
        canvas.block(-24, top - 88, 24, top - 56, DARK)
        canvas.label(label(load), (0, top - 88), UP)
        dimension(canvas, drop.label, ((24, top - 56), (radius + 10, top)), RIGHT, 16)
        return f" on the ground, under a falling weight{facts_text(('', load), ('height', drop))}"
    if entry["couple"]:
        canvas.block(-4, top - 38, 4, top)
    force(canvas, (0, top - 38 * bool(entry["couple"])), UP, -sign_of(load), label(load))
    push = "pulled" if sign_of(load) < 0 else "pressed"
    said = f", {push} along its axis{facts_text(('load', load))}" if load else ""
    return f" on the ground{said}{_couple(canvas, entry, top - 22, -1)}"
