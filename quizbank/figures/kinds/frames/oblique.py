"""Levers and cranked brackets, which lie level and are seen from above at an angle."""

from itertools import pairwise

from quizbank.figures.description import FORCE, SIZE, Entry, facts_text
from quizbank.figures.drawing.annotations import force, leader, span
from quizbank.figures.drawing.canvas import (
    DARK,
    DOWN,
    LEFT,
    RIGHT,
    THIN,
    UP,
    Canvas,
    Point,
    heading,
    middle,
    opposite,
    step,
)
from quizbank.figures.drawing.labels import Label, upright
from quizbank.figures.values import label, shares, sign_of

# The two level directions: out of the wall, and to the left of that as seen from above.
_OUT, _ASIDE = heading(-18), heading(32)
_ROOT = (-110.0, 0.0)
_SHORTEST_LEG = 105


def _wall(canvas: Canvas, name: Label) -> None:
    def at(aside: float, up: float) -> Point:
        return step(step(_ROOT, _ASIDE, aside), UP, up)

    back = [step(p, _OUT, -7) for p in (at(-28, -30), at(-28, 30), at(28, 30))]
    canvas.shape(at(-28, -30), *back, at(28, 30), pen=' fill="#888"')
    canvas.shape(at(-28, -30), at(-28, 30), at(28, 30), at(28, -30), pen=DARK)
    canvas.label(name, step(_ROOT, LEFT, 32), LEFT)


def _measure(canvas: Canvas, text: Label, ends: tuple[Point, Point], way: Point) -> None:
    """A dimension that lies in the level plane, moved `way` from the bar that it measures."""
    if text:
        feet = [step(end, way, 44) for end in ends]
        for end, foot in zip(ends, feet, strict=True):
            canvas.line(end, step(foot, way, 5), pen=THIN)
        span(canvas, *feet)
        canvas.label(
            text, middle(*feet), (0.7 if way[0] > 0 else -0.7, 0.7 if way[1] > 0 else -0.7)
        )


def draw_lever(entry: Entry) -> tuple[Canvas, str]:
    entry.allow("kind", "length", "diameter", "arm", "arms", "force", "names")
    length, diameter, arm = (entry[key].amount(SIZE) for key in ("length", "diameter", "arm"))
    load, names = entry["force"].amount(FORCE), entry["names"].names(3)
    is_double = entry["arms"].choice("1", "2") == "2"
    along, across = shares([length, arm], 0.6) if length and arm else (1, 0.6)
    canvas, joint = Canvas(), step(_ROOT, _OUT, 110 + 110 * along)
    near, far = (step(joint, _ASIDE, way * 130 * across) for way in (-1, 1))
    _wall(canvas, names[0])
    _measure(canvas, label(length), (_ROOT, joint), _ASIDE)
    for tip in (near, far)[: 1 + is_double]:
        _measure(canvas, label(arm), (joint, tip), _OUT)
    canvas.rods([(_ROOT, joint)], 20)
    canvas.rods([(far if is_double else joint, near)], 10, "#c4c4c4")
    force(canvas, step(near, DOWN, 5), DOWN, sign_of(load), label(load))
    if is_double:
        force(canvas, step(far, UP, 5), UP, sign_of(load), label(load))
    leader(canvas, label(diameter), step(step(_ROOT, _OUT, 62), DOWN, 11), heading(250), 44)
    canvas.label(names[1], step(joint, DOWN, 10), DOWN)
    canvas.label(names[2], step(near, LEFT, 6), LEFT)
    held, end, tip_name = (facts_text(("at", name)) for name in names)
    alt = (
        f"A level shaft{facts_text(('length', length), ('diameter', diameter))} is fixed at one "
        f"end{held}. Its other end{end} has a level {'cross-arm' if is_double else 'arm'}"
        f"{facts_text(('reaching from the axis', arm))}, square to it."
    )
    if load:
        alt += f" A force{facts_text(('', load))} acts {_sense(load.sign)} at the tip{tip_name}"
        alt += ", and an equal and opposite one at the other tip." if is_double else "."
    return canvas, alt


def _sense(sign: int) -> str:
    return "up" if sign < 0 else "down"


def draw_bracket(entry: Entry) -> tuple[Canvas, str]:
    entry.allow("kind", "legs", "turns", "names", "force", "diameter")
    legs = [each.amount(SIZE) for each in entry["legs"].needed("[L, 2*L]").items(1, 3)]
    given = entry["turns"].items(len(legs) - 1, len(legs) - 1)
    turns = [each.choice("left", "right") for each in given] or ["left", "right"][: len(legs) - 1]
    names, load = entry["names"].names(len(legs) + 1), entry["force"].amount(FORCE)
    diameter = entry["diameter"].amount(SIZE)
    aside = _ASIDE if turns[:1] == ["left"] else opposite(_ASIDE)
    ways = [_OUT, aside, _OUT if len(set(turns)) > 1 else opposite(_OUT)]
    canvas, corners = Canvas(), [_ROOT]
    sizes = shares(legs, 1 / 3)
    for way, share in zip(ways, sizes, strict=False):
        corners.append(step(corners[-1], way, share * max(190, _SHORTEST_LEG / min(sizes))))
    _wall(canvas, names[0])
    for leg, ends, way in zip(
        legs, pairwise(corners), (opposite(aside), _OUT, aside), strict=False
    ):
        _measure(canvas, label(leg), ends, way)
    canvas.rods([corners], 12)
    # The load keeps to the side of the tip that the last dimension leaves free.
    doubles_back = turns in (["left", "left"], ["right", "right"])
    side = UP if doubles_back or turns == ["left"] else DOWN
    force(canvas, step(corners[-1], side, 6), side, sign_of(load) * int(side[1]), label(load))
    for name, corner in zip(names[1:-1], corners[1:-1], strict=True):
        canvas.label(name, step(corner, UP, 7), (-0.31, -0.95))
    beyond = LEFT if doubles_back or turns == ["right"] else RIGHT
    canvas.label(names[-1], step(corners[-1], beyond, 7), beyond)
    if label(diameter):
        canvas.label(upright("Diameter ") + label(diameter), (0, canvas.bounds().bottom), DOWN)
    alt = _bracket_alt([label(leg) for leg in legs], turns, names)
    alt += f" Its diameter: {label(diameter).alt_text}." if label(diameter) else ""
    alt += f" A force{facts_text(('', load))} acts {_sense(load.sign)} at the tip." if load else ""
    return canvas, alt


def _bracket_alt(legs: list[Label], turns: list[str], names: list[Label]) -> str:
    said = [f"A level bar is fixed at one end{facts_text(('at', names[0]))}. Seen from above it"]
    for leg, turn, name in zip(legs, ["", *turns], names[1:], strict=True):
        move = f", turns square to the {turn} and runs on" if turn else " runs straight out"
        said.append(move + facts_text(("length", leg), ("to", name)))
    return "".join(said) + "."
