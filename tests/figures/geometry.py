"""A drawn figure read back from its SVG alone: where its lines, arrowheads and labels are."""

import math
import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

from quizbank.figures.drawing.labels import Label, Run

# Libertinus Serif and Times stay within these, at 14 px and with a subscript.
_ABOVE, _BELOW = 10.5, 4.5


class Drawing:
    def __init__(self, figure):
        root = ElementTree.fromstring(figure.data)
        left, top, width, height = map(float, root.get("viewBox").split())
        self.sheet = left, top, left + width, top + height
        self.lines, self.heads, self.labels, self.curves = [], [], [], []
        self._read(root, 0, 0)

    @property
    def texts(self):
        return [text for text, _ in self.labels]

    def _read(self, element, dx, dy):
        tag = element.tag.rpartition("}")[2]
        if moved := element.get("transform"):
            x, y = _numbers(moved)
            dx, dy = dx + x, dy + y
        if tag == "text":
            self.labels.append(("".join(element.itertext()), _box(element, dx, dy)))
        elif tag == "circle":
            x, y, r = (float(element.get(key)) for key in ("cx", "cy", "r"))
            turns = [i * math.pi / 16 for i in range(33)]
            self.lines.append([(dx + x + r * math.cos(t), dy + y + r * math.sin(t)) for t in turns])
        elif tag == "path":
            for piece in element.get("d").split("M")[1:]:
                self._path(piece, element, dx, dy)
        for child in element:
            self._read(child, dx, dy)

    def _path(self, piece, element, dx, dy):
        numbers = _numbers(piece)
        points = [(x + dx, y + dy) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]
        if "C" in piece:
            points = points[::3]
            self.curves.append(points)
        if element.get("fill") == "#000" and len(points) == 3:
            (x, y), (ax, ay), (bx, by) = points
            self.heads.append(((x, y), (x - (ax + bx) / 2, y - (ay + by) / 2)))
        self.lines.append(points + points[:1] * piece.endswith("Z"))

    @property
    def load_heads(self):
        """The tip and direction of each arrowhead that is larger than a dimension's."""
        return [(tip, way) for tip, way in self.heads if math.hypot(*way) > 8]

    def faults(self):
        found = [f"{a} on {b}" for (a, p), (b, q) in combinations(self.labels, 2) if _meet(p, q)]
        left, top, right, bottom = self.sheet
        corners = [corner for _, box in self.labels for corner in (box[:2], box[2:])]
        for x, y in corners + [point for line in self.lines for point in line]:
            if not (left < x < right and top < y < bottom):
                found.append(f"clipped at {x}, {y}")
        pieces = [ends for line in self.lines for ends in pairwise(line)]
        found += [
            f"{text} on a line" for text, box in self.labels if any(_cuts(*p, box) for p in pieces)
        ]
        return found


def _numbers(text):
    return [float(number) for number in re.findall(r"-?[\d.]+", text)]


def _box(text, dx, dy):
    runs = [Run(text.text or "")]
    for span in text:
        runs += [Run(span.text, level=bool(span.get("font-size"))), Run(span.tail or "")]
    width = Label(tuple(runs)).width
    share = {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
    left, base = float(text.get("x")) + dx - share * width, float(text.get("y")) + dy
    return left, base - _ABOVE, left + width, base + _BELOW


def _meet(a, b):
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def _cuts(start, end, box):
    """Whether any of a line is left once it is clipped to the box."""
    low, high = 0, 1
    for a, b, least, most in zip(start, end, box[:2], box[2:], strict=True):
        if a == b:
            if not least < a < most:
                return False
            continue
        first, last = sorted(((least - a) / (b - a), (most - a) / (b - a)))
        low, high = max(low, first), min(high, last)
    return low < high
