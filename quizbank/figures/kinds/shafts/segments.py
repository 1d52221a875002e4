"""The body of a shaft: each segment's outline, bore and sizes."""

from quizbank.figures.drawing.annotations import RING_GAP, dimension, span, torque_ring
from quizbank.figures.drawing.canvas import DARK, HIDDEN, THIN, WHITE, Canvas, Point, stack_size
from quizbank.figures.kinds.shafts.layout import Layout
from quizbank.figures.kinds.shafts.reading import Segment, Shaft
from quizbank.figures.values import label


def draw_body(canvas: Canvas, layout: Layout, index: int, segment: Segment) -> None:
    (start, end), (first, last) = layout.places[index : index + 2], layout.radii[index]

    def corners(share: float) -> list[Point]:
        edge = ((start, -first), (end, -last), (end, last), (start, first))
        return [layout.at(x, y * share) for x, y in edge]

    canvas.shape(*corners(1))
    inside = corners(segment.section.bore)
    if segment.section.has_core:
        canvas.shape(*inside, pen=DARK + THIN)
    elif segment.section.bore:
        canvas.shape(*inside, pen=WHITE + ' stroke="none"')
        canvas.line(*inside[:2], pen=HIDDEN)
        canvas.line(*inside[2:], pen=HIDDEN)
        canvas.shape(*corners(1), pen="")


def measure(canvas: Canvas, layout: Layout, index: int, shaft: Shaft) -> float:
    """Give a segment its sizes, notes and distributed torque. Returns the depth that they reach."""
    segment, (start, end) = shaft.segments[index], layout.places[index : index + 2]
    section, centre = segment.section, (start + end) / 2
    radius = sum(layout.radii[index]) / 2
    clear = max(layout.radii[index]) + (RING_GAP + 3 if segment.spread else 0)
    outer, inner, wall = section.labels
    if segment.spread:
        _spread(canvas, layout, index, segment.spread.sign)
    if segment.end:
        _taper(canvas, layout, index, shaft, clear)
    elif outer:
        reach = radius * (1 + section.bore) / 2 if section.is_thin else radius
        _measure_across(
            canvas, layout, centre - 7 * bool(inner or wall), reach, section.outer_key, clear
        )
    bore, x = radius * section.bore, centre + 7 * bool(outer)
    if inner:
        _measure_across(canvas, layout, x, -bore, section.inner_key, -clear)
    elif wall:
        span(canvas, layout.at(x, -bore), layout.at(x, -radius))
    elif segment.core_material:
        canvas.circle(layout.at(x, -bore / 2), 1, ' fill="#000"')
        canvas.line(layout.at(x, -bore / 2), layout.at(x, -clear - 8), pen=THIN)
    lower = clear + (12 if outer else 2)
    canvas.stack(segment.lower_labels, layout.at(centre, lower - 2), layout.below)
    canvas.stack(segment.upper_labels, layout.at(centre, -clear - 8), layout.above)
    tapers = stack_size([outer, label(segment.end)], layout.below) if segment.end else 0
    return lower + max(stack_size(segment.lower_labels, layout.below), tapers) + 4


def _measure_across(
    canvas: Canvas, layout: Layout, x: float, y: float, key: str, clear: float
) -> None:
    """Measure a diameter or radius, and lead on from it to the side that its label is on."""
    span(canvas, layout.at(x, 0 if key.endswith("radius") else -y), layout.at(x, y))
    canvas.line(layout.at(x, y), layout.at(x, clear + (9 if clear > 0 else -9)), pen=THIN)


def _taper(canvas: Canvas, layout: Layout, index: int, shaft: Shaft, clear: float) -> None:
    """Its diameters are measured beyond the shaft's ends where those are free of other marks."""
    segment = shaft.segments[index]
    for side, size in enumerate((segment.section.outer, segment.end)):
        station, way = shaft.stations[index + side], 2 * side - 1
        x, radius = layout.places[index + side], layout.radii[index][side]
        beyond = layout.at(way, 0)
        is_busy = station.moment or station.axial or (station.torque and shaft.vectors)
        if layout.outward(index + side) and not is_busy:
            dimension(
                canvas, label(size), (layout.at(x, -radius), layout.at(x, radius)), beyond, 24
            )
        elif label(size):
            edge, foot = layout.at(x - 5 * way, radius), layout.at(x - 26 * way, clear + 13)
            span(canvas, layout.at(x - 5 * way, -radius), edge)
            canvas.line(edge, foot, pen=THIN)
            canvas.label(label(size), foot, layout.below if shaft.upright else layout.at(-way, 0))


def _spread(canvas: Canvas, layout: Layout, index: int, sign: int) -> None:
    (start, end), (first, last) = layout.places[index : index + 2], layout.radii[index]
    # An even number of arrows leaves the middle free for the diameter.
    count = 2 * max(1, round((end - start) / 84))
    for share in ((place + 0.5) / count for place in range(count)):
        centre = layout.at(start + (end - start) * share + 5, 0)
        torque_ring(canvas, centre, layout.along, first + (last - first) * share - 3, sign)
