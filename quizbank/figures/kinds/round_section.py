"""Round cross-sections, with their shear stress in solutions."""

from quizbank.figures.description import MODULUS, STRESS, Entry, facts_text
from quizbank.figures.drawing.annotations import arrow, dimension, leader
from quizbank.figures.drawing.canvas import (
    AXIS,
    DARK,
    DOWN,
    HIDDEN,
    LEFT,
    LIGHT,
    RIGHT,
    THIN,
    UP,
    WHITE,
    Canvas,
    arranged,
    heading,
    step,
)
from quizbank.figures.drawing.labels import BLANK
from quizbank.figures.kinds.round_sizes import ROUND_KEYS, Round, core_fact, read_round
from quizbank.figures.values import clamp, label, ratio, shares

_KEYS = (
    *ROUND_KEYS,
    *("caption", "material", "core_material", "modulus", "core_modulus"),
    *("distribution", "stress", "inner_stress"),
)
_RADIUS = 56
_CENTRE = (0.0, 0.0)


def draw_section(entry: Entry) -> tuple[Canvas, str]:
    if entry["sections"]:
        entry.allow("kind", "sections")
        entries = entry["sections"].items(1, 3)
        for each in entries:
            each.allow(*_KEYS)
    else:
        entry.allow("kind", "sections", *_KEYS)
        entries = [entry]
    rounds = [read_round(each) for each in entries]
    sizes = shares([section.outer for section in rounds], 0.5)
    drawn = [_section(e, r, s * _RADIUS) for e, r, s in zip(entries, rounds, sizes, strict=True)]
    canvases, alts = zip(*drawn, strict=True)
    return arranged(canvases, [each["caption"].label() for each in entries]), " ".join(alts)


def _section(entry: Entry, section: Round, radius: float) -> tuple[Canvas, str]:
    canvas, bore = Canvas(), radius * section.bore
    draw_round(canvas, section, radius)
    material, core = entry["material"].label(), section.core_material(entry)
    way = heading(-14)
    leader(canvas, material, step(_CENTRE, way, (radius + bore) / 2), way, (radius - bore) / 2 + 16)
    way = heading(-42)
    leader(canvas, core, step(_CENTRE, way, bore * 0.6), way, radius - bore * 0.6 + 24)
    facts = section.facts(("of", material), core_fact(core), ("marked", entry["caption"].label()))
    stress = _distribution(canvas, entry, section, radius)
    return canvas, f"A {section.adjective} circular cross-section{facts}.{stress}"


def draw_round(canvas: Canvas, section: Round, radius: float) -> None:
    """A round section about the origin, with its sizes to the left of it and below it."""
    canvas.circle(_CENTRE, radius, LIGHT)
    if section.bore:
        canvas.circle(_CENTRE, radius * section.bore, DARK if section.has_core else WHITE)
    canvas.line((-radius - 6, 0), (radius + 6, 0), pen=AXIS)
    canvas.line((0, -radius - 6), (0, radius + 6), pen=AXIS)
    _measure(canvas, section, radius)


def _measure(canvas: Canvas, section: Round, radius: float) -> None:
    outer, inner, wall = section.labels
    bore = radius * section.bore
    reach = (radius + bore) / 2 if section.is_thin else radius
    if section.is_thin:
        canvas.circle(_CENTRE, reach, HIDDEN.replace(".9", ".5"))
    is_below = bool(outer) and not section.outer_key.endswith("radius")
    if is_below:
        dimension(canvas, outer, ((-reach, 0), (reach, 0)), DOWN, radius + 16)
    for text, key, size, angle in (
        (inner, section.inner_key, bore, 155),
        (BLANK if is_below else outer, section.outer_key, reach, 208),
    ):
        if text:
            way = heading(angle)
            for end in (size,) if key.endswith("radius") else (size, -size):
                arrow(canvas, _CENTRE, step(_CENTRE, way, end), 7, THIN)
            knee = step(_CENTRE, way, radius + 14)
            canvas.line(step(_CENTRE, way, size), knee, step(knee, LEFT, 8), pen=THIN)
            canvas.label(text, step(knee, LEFT, 8), LEFT)
    if wall:
        way = heading(122)
        arrow(canvas, step(_CENTRE, way, max(0, bore - 16)), step(_CENTRE, way, bore), 7, THIN)
        leader(canvas, wall, step(_CENTRE, way, radius), way, 20)


def _distribution(canvas: Canvas, entry: Entry, section: Round, radius: float) -> str:
    """Draw the shear stress along one radius, and say so."""
    peak, within = (label(entry[key].amount(STRESS)) for key in ("stress", "inner_stress"))
    stiffer = ratio(entry["core_modulus"].amount(MODULUS), entry["modulus"].amount(MODULUS))
    if not entry["distribution"].is_shown("solution"):
        return ""
    bore = radius * section.bore
    # The stresses stand on the upper radius and point right, clear of the dimensions. The peak
    # has one length, since sections are mostly compared at equal stress.
    scale = _RADIUS / radius
    if section.has_core:
        if stiffer is None:
            return ""
        stiffer = clamp(stiffer, 0.25, 4)
        scale /= max(1, stiffer * section.bore)
        inner = bore * scale * stiffer
        _stresses(canvas, (0, 0), (bore, inner))
        _stresses(canvas, (bore, bore * scale), (radius, radius * scale))
        shape = "rises linearly within each material and jumps where they meet"
    else:
        inner = (radius if section.is_thin else bore) * scale
        _stresses(canvas, (bore, inner), (radius, radius * scale))
        shape = "is uniform through the wall" if section.is_thin else "rises linearly with radius"
    canvas.label(peak, (radius * scale / 4, -radius - 2), (0.31, UP[1]))
    if not bore or section.is_thin:
        return f" The shear stress {shape}{facts_text(('at the surface', peak))}."
    if within:
        end = (max(radius, inner) + 14, -bore)
        canvas.line((inner + 3, -bore), end, pen=THIN)
        canvas.label(within, end, RIGHT)
    return f" The shear stress {shape}{facts_text(('at the surface', peak), ('inside', within))}."


def _stresses(canvas: Canvas, low: tuple[float, float], high: tuple[float, float]) -> None:
    """A block of arrows between two radii, each given with its stress."""
    corners = (0, -low[0]), (low[1], -low[0]), (high[1], -high[0]), (0, -high[0])
    canvas.shape(*corners, pen=WHITE + THIN)
    count = max(1, round((high[0] - low[0]) / 9))
    for index in range(count + 1):
        radius, stress = (a + (b - a) * index / count for a, b in zip(low, high, strict=True))
        if stress > 7:
            arrow(canvas, (0, -radius), (stress, -radius), 6, THIN)
