"""A shaft seen from the side, with its torque diagram under it if that is wanted."""

from quizbank.figures.description import Entry
from quizbank.figures.drawing.annotations import span
from quizbank.figures.drawing.canvas import AXIS, DOWN, THIN, Canvas, middle, stack_size
from quizbank.figures.kinds.shafts.alt_text import shaft_alt
from quizbank.figures.kinds.shafts.diagram import min_segment_width, plot
from quizbank.figures.kinds.shafts.layout import Layout, lay_out, spaced
from quizbank.figures.kinds.shafts.reading import Shaft, read_shaft
from quizbank.figures.kinds.shafts.segments import draw_body, measure
from quizbank.figures.kinds.shafts.statics import internal_torques
from quizbank.figures.kinds.shafts.stations import draw_fittings, draw_loads
from quizbank.figures.kinds.shafts.twist import draw_twist
from quizbank.figures.values import Amount, label


def draw_shaft(entry: Entry) -> tuple[Canvas, str]:
    shaft = read_shaft(entry)
    steps = internal_torques(entry, shaft)
    layout = lay_out(shaft, 0 if shaft.upright else min_segment_width(steps))
    canvas, alt = _drawn(shaft, layout), shaft_alt(shaft)
    if steps:
        places = layout.places
        if shaft.upright:
            places = spaced(
                [segment.length for segment in shaft.segments], min_segment_width(steps), 300
            )
        diagram, said = plot(places, steps, [station.name for station in shaft.stations])
        canvas.paste(diagram, 0, canvas.bounds().bottom + 18 - diagram.bounds().top)
        alt += f" {said}"
    return canvas, alt


def _drawn(shaft: Shaft, layout: Layout) -> Canvas:
    canvas, places = Canvas(), layout.places
    for index, segment in enumerate(shaft.segments):
        draw_body(canvas, layout, index, segment)
    canvas.line(layout.at(places[0] - 7, 0), layout.at(places[-1] + 7, 0), pen=AXIS)
    reaches = [draw_fittings(canvas, layout, *each) for each in enumerate(shaft.stations)]
    depths = [measure(canvas, layout, index, shaft) for index in range(len(shaft.segments))]
    feet = [draw_loads(canvas, layout, index, shaft, reach) for index, reach in enumerate(reaches)]
    lengths = [(i, i + 1, segment.length) for i, segment in enumerate(shaft.segments)]
    depth = max(*depths, *feet) + 10
    for row in (lengths, [(0, len(shaft.segments), shaft.length)]):
        depth = _measure_lengths(canvas, layout, row, feet, depth)
    if shaft.twist:
        draw_twist(canvas, layout, shaft, shaft.twist)
    if shaft.notes:
        canvas.stack(shaft.notes, (0, canvas.bounds().bottom + 2), DOWN)
    return canvas


def _measure_lengths(
    canvas: Canvas,
    layout: Layout,
    lengths: list[tuple[int, int, Amount | None]],
    feet: list[float],
    depth: float,
) -> float:
    """One row of dimensions between stations. Returns the depth for the next row."""
    row = [(first, last, label(length)) for first, last, length in lengths if label(length)]
    for index in sorted({index for first, last, _ in row for index in (first, last)}):
        x = layout.places[index]
        canvas.line(layout.at(x, feet[index] + 2), layout.at(x, depth + 4), pen=THIN)
    for first, last, text in row:
        ends = layout.at(layout.places[first], depth), layout.at(layout.places[last], depth)
        span(canvas, *ends)
        canvas.label(text, middle(*ends), layout.below)
    return depth + max((stack_size([text], layout.below) + 14 for *_, text in row), default=0)
