"""The torque along a shaft, in steps and slopes."""

from collections.abc import Sequence
from itertools import pairwise
from typing import TypeAlias

from quizbank.figures.description import SIZE, TORQUE, Entry
from quizbank.figures.drawing.annotations import arrow, dimension
from quizbank.figures.drawing.canvas import DOWN, LEFT, THIN, UP, Canvas
from quizbank.figures.drawing.labels import Label, maths
from quizbank.figures.kinds.shafts.layout import spaced
from quizbank.figures.kinds.shafts.reading import MOST_SEGMENTS, station_entries
from quizbank.figures.values import Amount, shares

Step: TypeAlias = tuple[Amount, Amount]
"""The torque at the start and at the end of a segment."""

_HEIGHT = 46


def draw_torque_diagram(entry: Entry) -> tuple[Canvas, str]:
    entry.allow("kind", "segments", "stations")
    segments = entry["segments"].needed("[{length: L, torque: T}]").items(1, MOST_SEGMENTS)
    stations = station_entries(entry, len(segments) + 1)
    for each in segments:
        each.allow("length", "torque")
    for each in stations:
        each.allow("name")
    steps = [read_step(each["torque"].needed("T_AB")) for each in segments]
    lengths = [each["length"].amount(SIZE) for each in segments]
    least = max([min_segment_width(steps), *(each.label.width + 12 for each in lengths if each)])
    places = spaced(lengths, least, min(140 + 70 * len(steps), 420))
    canvas, alt = plot(places, steps, [each["name"].label() for each in stations])
    floor = canvas.bounds().bottom
    for length, (start, end) in zip(lengths, pairwise(places), strict=True):
        if length:
            dimension(canvas, length.label, ((start, floor), (end, floor)), DOWN, 10)
    if said := [length.label.alt_text for length in lengths if length and length.label]:
        alt += f" Lengths: {', '.join(said)}."
    return canvas, alt


def read_step(entry: Entry) -> Step:
    """One torque, or a list of the two at the ends of a slope."""
    entries = entry.items(2, 2) if isinstance(entry.data, list | tuple) else [entry]
    torques = [torque for each in entries if (torque := each.amount(TORQUE, signed=True))]
    return torques[0], torques[-1]


def min_segment_width(steps: Sequence[Step]) -> float:
    """The least width of a segment that holds its labels."""
    widths = [a.label.width + (b.label.width + 10 if a != b else 0) for a, b in steps]
    return max(48, max(widths) + 16) if steps else 0


def plot(places: list[float], steps: list[Step], names: list[Label]) -> tuple[Canvas, str]:
    canvas, torques = Canvas(), [torque for step in steps for torque in step]
    loaded = iter(shares([torque for torque in torques if torque.sign], 0.12))
    ys = [-_HEIGHT * torque.sign * next(loaded) if torque.sign else 0 for torque in torques]
    said = []
    for index, (start, end) in enumerate(pairwise(places)):
        (first, last), (y_1, y_2) = steps[index], ys[2 * index : 2 * index + 2]
        canvas.shape((start, 0), (start, y_1), (end, y_2), (end, 0))
        if first == last:
            canvas.label(first.label, ((start + end) / 2, y_1), DOWN if y_1 > 0 else UP)
        else:
            canvas.label(first.label, (start + 2, y_1), (0.31, 0.95 if y_1 > 0 else -0.95))
            canvas.label(last.label, (end - 2, y_2), (-0.31, 0.95 if y_2 > 0 else -0.95))
        said.append(_alt_text(steps[index], names[index : index + 2]))
    axis, top = places[0] - 14, min(*ys, -10) - 14
    arrow(canvas, (axis, max(*ys, 0) + 6), (axis, top), 7, THIN)
    canvas.line((axis, 0), (places[-1] + 14, 0), pen=THIN)
    canvas.label(maths("T"), (axis - 2, top + 4), LEFT)
    canvas.label(maths("0"), (axis, 0), LEFT)
    floor = max(ys) + 24 if max(ys) > 0 else 4
    for index, (x, name) in enumerate(zip(places, names, strict=True)):
        if name:
            lowest = max(0, *ys[max(0, 2 * index - 1) : 2 * index + 1])
            canvas.line((x, lowest), (x, floor), pen=' stroke-width=".5" stroke-dasharray="2 2"')
            canvas.label(name, (x, floor), DOWN)
    return canvas, f"A torque diagram, from the left: {'; '.join(said)}."


def _alt_text(step: Step, names: list[Label]) -> str:
    first, last = (
        each.label.alt_text or ("zero", "positive", "negative")[each.sign] for each in step
    )
    where = f" from {names[0].alt_text} to {names[1].alt_text}" if all(names) else ""
    if step[0] == step[1]:
        return first + where
    trend = "rising" if step[1].number > step[0].number else "falling"
    return (
        f"{first} {trend if step[0].scale == step[1].scale else 'changing'} evenly to {last}{where}"
    )
