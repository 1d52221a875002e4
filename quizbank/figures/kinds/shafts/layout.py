"""Where a shaft's stations are on the canvas, and how thick it is drawn."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from quizbank.figures.drawing.canvas import DOWN, LEFT, RIGHT, Point, opposite, stack_size
from quizbank.figures.drawing.labels import Label
from quizbank.figures.kinds.shafts.reading import Segment, Shaft
from quizbank.figures.values import Amount, label, shares

_RADIUS = 22
_LONGEST = 560


@dataclass(frozen=True)
class Layout:
    """Measured along the axis and below it. An upright shaft is the same, turned clockwise."""

    along: Point
    below: Point
    places: list[float]
    radii: list[tuple[float, float]]

    @property
    def above(self) -> Point:
        return opposite(self.below)

    def at(self, x: float, y: float) -> Point:
        return x * self.along[0] + y * self.below[0], x * self.along[1] + y * self.below[1]

    def radius(self, station: int) -> float:
        """The larger of the two that meet at a station."""
        before = self.radii[station - 1][1] if station else 0
        return max(before, self.radii[station][0] if station < len(self.radii) else 0)

    def outward(self, station: int) -> int:
        """−1 at the first end, 1 at the last, and 0 between them."""
        return (station == len(self.radii)) - (station == 0)


def lay_out(shaft: Shaft, least: float) -> Layout:
    along, below = (DOWN, LEFT) if shaft.upright else (RIGHT, DOWN)
    count = len(shaft.segments)
    loads = [stack_size(load_labels(shaft, index), along) for index in range(count + 1)]
    names = max(stack_size([station.name], along) for station in shaft.stations)
    needs = [
        max(_width_needed(segment, along, names), (loads[index] + loads[index + 1]) / 2 + 8)
        for index, segment in enumerate(shaft.segments)
    ]
    usual = min(200 + 80 * count, 460) * (0.6 if shaft.upright else 1)
    lengths = [segment.length for segment in shaft.segments]
    ends = [size for s in shaft.segments for size in (s.section.outer, s.end or s.section.outer)]
    radii = [_RADIUS * share for share in shares(ends, 0.42)]
    pairs = [_tapered(s, *radii[2 * i : 2 * i + 2]) for i, s in enumerate(shaft.segments)]
    return Layout(along, below, spaced(lengths, max(least, *needs), usual), pairs)


def _tapered(segment: Segment, start: float, end: float) -> tuple[float, float]:
    """A taper whose ends cannot be compared still has to look like one."""
    first, last = segment.section.outer, segment.end
    if first and last and first.scale != last.scale and start == end:
        return start * 0.6, end
    return start, end


def _width_needed(segment: Segment, along: Point, names: float) -> float:
    lower = stack_size(segment.lower_labels, along)
    if segment.end:
        lower += 2 * stack_size([label(segment.section.outer), label(segment.end)], along) + 40
    upper = stack_size(segment.upper_labels, along)
    return max(
        lower + max(names + 14, 30),
        upper + (60 if upper else 0),
        stack_size([label(segment.length)], along) + 12,
        64,
    )


def load_labels(shaft: Shaft, index: int) -> list[Label]:
    """What is written above a station. At an end, some loads are drawn and named beyond it."""
    station = shaft.stations[index]
    loads = [station.torque, station.force]
    if 0 < index < len(shaft.segments):
        loads = [station.moment, station.axial, *loads]
    return [*station.notes, *map(label, loads)]


def spaced(lengths: Sequence[Amount | None], least: float, usual: float) -> list[float]:
    """Places about zero: in proportion if each length then gets `least`, and always in order."""
    true = shares(lengths, 0.001)
    longest = max(usual / sum(true), min(least / min(true), least * 2))
    while True:
        widths = [longest * share for share in shares(lengths, min(1, least / longest))]
        if sum(widths) <= _LONGEST or longest < least * 1.3:
            return list(accumulate(widths, initial=-sum(widths) / 2))
        longest *= 0.92
