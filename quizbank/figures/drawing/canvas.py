"""An SVG canvas that finds a clear place for each label and grows to hold everything."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from quizbank.figures.drawing.labels import ASCENT, DESCENT, SIZE, Label

Point: TypeAlias = tuple[float, float]
UP, DOWN, LEFT, RIGHT = (0.0, -1.0), (0.0, 1.0), (-1.0, 0.0), (1.0, 0.0)
LINE_HEIGHT = ASCENT + DESCENT
WIDEST = 660
"""The width of a page's text, in the drawing's units."""

# Pens, as attributes. Greys differ enough to stay apart on a black-and-white printer.
OUTLINE = ""
THIN = ' stroke-width=".7"'
BOLD = ' stroke-width="1.8"'
HIDDEN = ' stroke-width=".9" stroke-dasharray="5 3"'
AXIS = ' stroke-width=".5" stroke-dasharray="12 3 2 3"'
WHITE = ' fill="#fff"'
LIGHT = ' fill="#eee"'
DARK = ' fill="#c4c4c4"'
INK = ' fill="#000" stroke="none"'

_GAP = 4
_CLEARANCE = 2
_MARGIN = 6
_FURTHEST = 45
"""A label that is moved further than this no longer reads as belonging to its place."""
_FONTS = "Libertinus Serif,Times New Roman,Liberation Serif,Times,serif"
_ROUND = [(math.cos(math.pi * i / 12), math.sin(math.pi * i / 12)) for i in range(25)]


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


class Canvas:
    """Draw first. Labels are placed afterwards, in the order asked for, clear of everything."""

    def __init__(self) -> None:
        self.shown: frozenset[str] = frozenset()
        self.strayed: list[Label] = []
        self._marks: list[str] = []
        self._taken: list[tuple[Box, Sequence[Point]]] = []
        self._waiting: list[tuple[list[Label], Point, Point]] = []

    def line(self, *points: Point, pen: str = OUTLINE) -> None:
        self.path(f"M{_listed(points)}", points, pen)

    def shape(self, *points: Point, pen: str = LIGHT) -> None:
        self.path(f"M{_listed(points)}Z", (*points, points[0]), pen)

    def block(self, left: float, top: float, right: float, bottom: float, pen: str = LIGHT) -> None:
        self.shape((left, top), (right, top), (right, bottom), (left, bottom), pen=pen)

    def strokes(self, lines: Sequence[tuple[Point, Point]], pen: str = THIN) -> None:
        """Many short lines, such as hatching. Labels keep off the whole patch."""
        self._marks.append(f'<path d="{"".join(f"M{_listed(ends)}" for ends in lines)}"{pen}/>')
        self._taken.append((_around([point for ends in lines for point in ends]), ()))

    def circle(self, centre: Point, radius: float, pen: str = LIGHT) -> None:
        x, y = centre
        self._marks.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}"{pen}/>')
        reach = radius * 1.01
        box = Box(x - reach, y - reach, x + reach, y + reach)
        self._taken.append((box, [(x + reach * c, y + reach * s) for c, s in _ROUND]))

    def curve(self, points: Sequence[Point], pen: str = OUTLINE) -> None:
        """A smooth line through evenly spaced points."""
        ends = [_beyond(*points[:3]), *points, _beyond(*points[:-4:-1])]
        handles: list[Point] = []
        for a, b, c, d in zip(ends, ends[1:], ends[2:], ends[3:], strict=False):
            handles.append((b[0] + (c[0] - a[0]) / 6, b[1] + (c[1] - a[1]) / 6))
            handles += [(c[0] - (d[0] - b[0]) / 6, c[1] - (d[1] - b[1]) / 6), c]
        self.path(f"M{_listed(points[:1])}C{_listed(handles)}", [points[0], *handles], pen)

    def rods(self, lines: Sequence[Sequence[Point]], width: float, shade: str = "#eee") -> None:
        """Round bars or wire with rounded ends, which merge where they meet."""
        commands = "".join(f"M{_listed(points)}" for points in lines)
        self._marks.append(
            f'<g stroke-linecap="round"><path d="{commands}" stroke-width="{width + 1.2:.1f}"/>'
            f'<path d="{commands}" stroke-width="{width - 1.2:.1f}" stroke="{shade}"/></g>'
        )
        reach = width / 2 + 0.6
        for start, end in (ends for points in lines for ends in pairwise(points)):
            way = towards(start, end)
            across, start, end = (-way[1], way[0]), step(start, way, -reach), step(end, way, reach)
            rim = [step(start, across, reach), step(end, across, reach)]
            rim += [step(end, across, -reach), step(start, across, -reach), rim[0]]
            self._taken.append((_around(rim), rim))

    def path(self, commands: str, points: Sequence[Point], pen: str) -> None:
        self._marks.append(f'<path d="{commands}"{pen}/>')
        self._taken.append((_around(points), points))

    def reserve_space(self, *corners: Point) -> None:
        """Make the canvas reach these points, though nothing is drawn there."""
        self._taken += [(Box(x, y, x, y), [(x, y)]) for x, y in corners]

    def label(self, label: Label, at: Point, side: Point) -> None:
        """Place a label on one side of a point, and further that way if the place is taken."""
        self.stack([label], at, side)

    def stack(self, labels: Sequence[Label], at: Point, side: Point) -> None:
        """Place labels one under another, and move them as one."""
        if lines := [label for label in labels if label]:
            self._waiting.append((lines, at, side))

    def bounds(self) -> Box:
        """Place the waiting labels, and give the extent of all that is drawn."""
        for waiting in self._waiting:
            self._place(*waiting)
        self._waiting.clear()
        lefts, tops, rights, bottoms = zip(*(box for box, _ in self._taken), strict=True)
        return Box(min(lefts), min(tops), max(rights), max(bottoms))

    def paste(self, other: "Canvas", x: float, y: float) -> None:
        left, top, right, bottom = other.bounds()
        self._marks += [f'<g transform="translate({x:.1f} {y:.1f})">', *other._marks, "</g>"]
        self._taken.append((Box(left + x, top + y, right + x, bottom + y), ()))
        self.shown |= other.shown
        self.strayed += other.strayed

    def svg(self) -> tuple[str, int]:
        """The document and its width."""
        box = self.bounds()
        x, y = math.floor(box.left) - _MARGIN, math.floor(box.top) - _MARGIN
        width, height = math.ceil(box.right) + _MARGIN - x, math.ceil(box.bottom) + _MARGIN - y
        size = f'width="{width}" height="{height}"'
        document = (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{x} {y} {width} {height}">'
            f'<rect x="{x}" y="{y}" {size} fill="#fff"/>'
            '<g fill="none" stroke="#000" stroke-width="1.3" stroke-linejoin="round" '
            f'font-family="{_FONTS}" font-size="{SIZE}">{"".join(self._marks)}</g></svg>'
        )
        return document, width

    def _place(self, lines: list[Label], at: Point, side: Point) -> None:
        width, height = stack_size(lines, RIGHT), stack_size(lines, DOWN)
        across, down = ((value > 0.3) - (value < -0.3) for value in side)
        x = at[0] + side[0] * _GAP + (across - 1) * width / 2
        y = at[1] + side[1] * _GAP + (down - 1) * height / 2
        moved = 0
        while not self._is_clear(x, y, x + width, y + height):
            x, y, moved = x + 3 * side[0], y + 3 * side[1], moved + 3
        if moved > _FURTHEST:
            self.strayed += lines
        self._taken.append((Box(x, y, x + width, y + height), ()))
        # Anchor the end that faces the drawing, so that a narrower font leaves no gap there.
        anchor = ("end", "middle", "start")[across + 1]
        for row, label in enumerate(lines):
            place = (
                f'x="{x + (1 - across) * width / 2:.1f}" y="{y + ASCENT + row * LINE_HEIGHT:.1f}"'
            )
            self._marks.append(f'<text {place} text-anchor="{anchor}"{INK}>{label.markup}</text>')
            self.shown |= label.shown

    def _is_clear(self, left: float, top: float, right: float, bottom: float) -> bool:
        left, right = left - _CLEARANCE, right + _CLEARANCE
        top, bottom = top - _CLEARANCE / 2, bottom + _CLEARANCE / 2
        for (x0, y0, x1, y1), points in self._taken:
            if x0 > right or x1 < left or y0 > bottom or y1 < top:
                continue
            box = Box(left, top, right, bottom)
            if not points or any(_crosses(a, b, box) for a, b in pairwise(points)):
                return False
        return True


def stack_size(labels: Sequence[Label], way: Point) -> float:
    """The width of a stack of labels, or its height if `way` is up or down."""
    if abs(way[0]) > abs(way[1]):
        return max((label.width for label in labels), default=0)
    return LINE_HEIGHT * sum(map(bool, labels))


def opposite(way: Point) -> Point:
    return -way[0], -way[1]


def _crosses(a: Point, b: Point, box: Box) -> bool:
    (ax, ay), (bx, by), (left, top, right, bottom) = a, b, box
    if (ax < left and bx < left) or (ax > right and bx > right):
        return False
    if (ay < top and by < top) or (ay > bottom and by > bottom):
        return False
    sides = [(bx - ax) * (y - ay) - (by - ay) * (x - ax) for x in box[::2] for y in box[1::2]]
    return min(sides) <= 0 <= max(sides)


def _beyond(end: Point, second: Point, third: Point) -> Point:
    return 3 * (end[0] - second[0]) + third[0], 3 * (end[1] - second[1]) + third[1]


def _around(points: Sequence[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def _listed(points: Sequence[Point]) -> str:
    return " ".join([f"{x:.1f} {y:.1f}" for x, y in points]).replace(".0", "")


def step(point: Point, way: Point, distance: float) -> Point:
    return point[0] + way[0] * distance, point[1] + way[1] * distance


def heading(degrees: float) -> Point:
    """A unit step at an angle, anticlockwise from the right as the reader sees it."""
    # Rounding keeps the bytes the same whatever the machine's last bit.
    angle = math.radians(degrees)
    return round(math.cos(angle), 6), round(-math.sin(angle), 6)


def towards(start: Point, end: Point) -> Point:
    distance = math.dist(start, end) or 1
    return (end[0] - start[0]) / distance, (end[1] - start[1]) / distance


def middle(start: Point, end: Point) -> Point:
    return (start[0] + end[0]) / 2, (start[1] + end[1]) / 2


def arranged(canvases: Sequence[Canvas], captions: Sequence[Label]) -> Canvas:
    """Side by side with their captions in line, or one under another if too wide for a page.

    Every kind is drawn about x = 0, which is where its caption goes.
    """
    if len(canvases) == 1 and not captions[0]:
        return canvases[0]
    boxes = [canvas.bounds() for canvas in canvases]
    needed = sum(
        max(b.right, c.width / 2) - min(b.left, -c.width / 2) + 30
        for b, c in zip(boxes, captions, strict=True)
    )
    sheet, reached = Canvas(), 0.0
    for canvas, caption, box in zip(canvases, captions, boxes, strict=True):
        floor = box.bottom if needed > WIDEST else max(other.bottom for other in boxes)
        canvas.label(caption, (0, floor + 4), DOWN)
        left, top, right, bottom = canvas.bounds()
        if needed > WIDEST:
            sheet.paste(canvas, 0, reached - top)
            reached += bottom - top + 20
        else:
            sheet.paste(canvas, reached - left, 0)
            reached += right - left + 30
    centred = Canvas()
    centred.paste(sheet, 0 if needed > WIDEST else 15 - reached / 2, 0)
    return centred
