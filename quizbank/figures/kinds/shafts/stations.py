"""Drawing the supports, wheels and loads at a shaft's stations."""

from quizbank.figures.drawing.annotations import (
    RING_GAP,
    arc,
    arrow,
    curved_arrow,
    signed_arrow,
    torque_ring,
    torque_vector,
    wall,
)
from quizbank.figures.drawing.canvas import DARK, LIGHT, THIN, WHITE, Canvas, stack_size
from quizbank.figures.kinds.shafts.layout import Layout, load_labels
from quizbank.figures.kinds.shafts.reading import Shaft, Station
from quizbank.figures.values import label, sign_of

_STUB = 24


def _block(
    canvas: Canvas, layout: Layout, xs: tuple[float, float], ys: tuple[float, float], pen: str
) -> None:
    canvas.block(*layout.at(xs[0], ys[0]), *layout.at(xs[1], ys[1]), pen=pen)


def _overhang(station: Station) -> float:
    """How far the shaft runs on past a bearing or wheel at its end. A plate closes it."""
    runs_on = station.support or station.wheel not in ("", "plate")
    return _STUB if runs_on and station.support != "fixed" else 0


def draw_fittings(canvas: Canvas, layout: Layout, index: int, station: Station) -> float:
    """Draw the support and wheel. Returns how far from the axis they reach."""
    x, radius, outward = layout.places[index], layout.radius(index), layout.outward(index)
    reach = radius
    if _overhang(station) and outward:
        # A torque's arrow shows which way it turns only by passing in front of the shaft.
        stub = ((-1, -radius), (_STUB, -radius), (_STUB, radius), (-1, radius))
        canvas.line(*(layout.at(x + dx * outward, y) for dx, y in stub), pen=LIGHT)
    if station.support == "fixed":
        reach = radius + 22
        wall(canvas, layout.at(x, 0), layout.at(outward, 0), reach)
    elif station.support == "bearing":
        reach = radius + 11
        for near, far in ((radius, reach), (-radius, -reach)):
            _block(canvas, layout, (x - 10, x + 10), (near, far), WHITE)
            canvas.line(layout.at(x - 10, near), layout.at(x + 10, far), pen=THIN)
            canvas.line(layout.at(x - 10, far), layout.at(x + 10, near), pen=THIN)
    if station.wheel:
        rim = max(max(ends) for ends in layout.radii) + 17
        _wheel(canvas, layout, x, rim, station.wheel)
        reach = max(reach, rim)
    return reach


def _wheel(canvas: Canvas, layout: Layout, x: float, rim: float, kind: str) -> None:
    if kind == "pulley":
        edge = [(-7, rim), (-4, rim), (0, rim - 7), (4, rim), (7, rim)]
        edge += [(-dx, -y) for dx, y in edge]
        canvas.shape(*(layout.at(x + dx, y) for dx, y in edge), pen=DARK)
        return
    if kind == "coupling":
        for y in (rim - 8, 8 - rim):
            _block(canvas, layout, (x - 11, x + 11), (y - 3, y + 3), WHITE)
        _block(canvas, layout, (x - 6, x), (-rim, rim), DARK)
        _block(canvas, layout, (x, x + 6), (-rim, rim), DARK)
        return
    _block(canvas, layout, (x - 6, x + 6), (-rim, rim), DARK)
    if kind == "gear":
        # Teeth seen edge on crowd together towards the rim.
        teeth = [rim * share * (1.45 - 0.45 * share**2) for share in (i / 6 for i in range(-5, 6))]
        canvas.strokes([(layout.at(x - 6, y), layout.at(x + 6, y)) for y in teeth])


def _has_vector_beyond(end: Station) -> bool:
    return bool(end.torque and not (end.axial or end.support or end.wheel))


def draw_loads(canvas: Canvas, layout: Layout, index: int, shaft: Shaft, reach: float) -> float:
    """Draw and name a station's loads and letter. Returns the depth that they reach."""
    station, x, outward = shaft.stations[index], layout.places[index], layout.outward(index)
    top = bottom = reach
    if sign := sign_of(station.torque):
        if shaft.vectors:
            y = 0 if outward and _has_vector_beyond(station) else -reach - 10
            centre = x + (26 * outward if not y else 0)
            torque_vector(canvas, layout.at(centre, y), layout.along, sign)
            top = reach + (16 if y else 0)
        else:
            radius = reach - 1 if station.wheel else layout.radius(index)
            inset = (
                0 if station.wheel else -outward * (20 if (outward > 0) == shaft.upright else 12)
            )
            torque_ring(canvas, layout.at(x + inset, 0), layout.along, radius, sign)
            top = bottom = max(reach, radius + RING_GAP)
    if outward:
        _beyond_end(canvas, layout, index, shaft)
    else:
        top = max(top, _within(canvas, layout, index, station, reach))
    if sign := sign_of(station.force):
        top = max(top + 14, reach + 40)
        ends = layout.at(x, -top), layout.at(x, -reach)
        signed_arrow(canvas, *ends, sign)
    canvas.stack(load_labels(shaft, index), layout.at(x, -top), layout.above)
    canvas.label(station.name, layout.at(x, bottom), layout.below)
    return bottom + (stack_size([station.name], layout.below) + 8 if station.name else 1)


def _draw_moment(
    canvas: Canvas, layout: Layout, x: float, radius: float, about: float, sign: int
) -> None:
    """A bending moment's arrow, centred on the direction `about` and anticlockwise if positive."""
    points = arc((0, 0), radius, about - 50 * sign, about + 38 * sign)
    curved_arrow(canvas, [layout.at(x + dx, y) for dx, y in points])


def _within(canvas: Canvas, layout: Layout, index: int, station: Station, reach: float) -> float:
    x = layout.places[index]
    if sign := sign_of(station.axial):
        canvas.circle(layout.at(x, 0), 1.6, ' fill="#000"')
        arrow(canvas, layout.at(x, 0), layout.at(x + 30 * sign, 0))
    if sign := sign_of(station.moment):
        reach += 30 if station.torque else 18
        _draw_moment(canvas, layout, x, reach, 90, sign)
    return reach


def _beyond_end(canvas: Canvas, layout: Layout, index: int, shaft: Shaft) -> None:
    station, outward = shaft.stations[index], layout.outward(index)
    x = layout.places[index] + outward * (
        _overhang(station) or 10 * bool(station.support or station.wheel)
    )
    reached = 44 if shaft.vectors and _has_vector_beyond(station) else 0
    if sign := sign_of(station.moment):
        _draw_moment(canvas, layout, x + outward * (reached - 8), 34, 90 - 90 * outward, sign)
        reached += 28
    if sign := sign_of(station.axial):
        reached = max(reached + 22, 44)
        ends = layout.at(x + 2 * outward, 0), layout.at(x + reached * outward, 0)
        signed_arrow(canvas, *ends, sign * outward)
    labels = [label(station.moment), label(station.axial)]
    if station.moment and station.axial:
        canvas.label(
            labels.pop(0), layout.at(x + 22 * outward, -22), layout.at(outward * 0.9, -0.4)
        )
    canvas.stack(labels, layout.at(x + reached * outward, 0), layout.at(outward, 0))
