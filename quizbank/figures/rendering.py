"""From a figure's description to the finished figure."""

from collections.abc import Callable, Mapping

from quizbank.figures.description import Entry
from quizbank.figures.drawing.canvas import WIDEST, Canvas, arranged
from quizbank.figures.kinds.box_section import draw_box
from quizbank.figures.kinds.frames.couple import draw_couple
from quizbank.figures.kinds.frames.junction import draw_junction
from quizbank.figures.kinds.frames.oblique import draw_bracket, draw_lever
from quizbank.figures.kinds.round_section import draw_section
from quizbank.figures.kinds.shafts.bar_in_tube import draw_bar_in_tube
from quizbank.figures.kinds.shafts.diagram import draw_torque_diagram
from quizbank.figures.kinds.shafts.shaft import draw_shaft
from quizbank.figures.kinds.springs.helical import draw_spring
from quizbank.figures.kinds.springs.leaf import draw_leaf_spring
from quizbank.figures.kinds.springs.network import draw_network
from quizbank.figures.kinds.stress_element import draw_element
from quizbank.figures.pictures import WIDEST_MM
from quizbank.figures.scene import Scene
from quizbank.model.template import PlainData
from quizbank.model.variant import Figure

_LEAST_SCALE = 0.7  # text of just under 7 pt
KINDS: Mapping[str, Callable[[Entry], tuple[Canvas, str]]] = {
    "shaft": draw_shaft,
    "torque_diagram": draw_torque_diagram,
    "section": draw_section,
    "box": draw_box,
    "bar_in_tube": draw_bar_in_tube,
    "lever": draw_lever,
    "couple": draw_couple,
    "bracket": draw_bracket,
    "junction": draw_junction,
    "element": draw_element,
    "spring": draw_spring,
    "leaf_spring": draw_leaf_spring,
    "spring_network": draw_network,
}


def draw(spec: Mapping[str, PlainData], scene: Scene) -> Figure:
    """Draw a template's `figure:` mapping as SVG."""
    canvas, alt = _drawn(Entry(spec, scene))
    document, width = canvas.svg()
    return Figure(
        document.encode(), "image/svg+xml", alt, round(WIDEST_MM * min(1, width / WIDEST), 1)
    )


def names_shown(spec: Mapping[str, PlainData], scene: Scene) -> frozenset[str]:
    """The names whose values the figure prints."""
    canvas, _ = _drawn(Entry(spec, scene))
    canvas.bounds()
    return canvas.shown


def collisions(spec: Mapping[str, PlainData], scene: Scene) -> list[str]:
    """A sentence for each problem that crowding causes in the figure; none if it reads well.

    Labels never overlap: they move, and the canvas grows. This reports where that went too far.
    """
    canvas, _ = _drawn(Entry(spec, scene))
    _, width = canvas.svg()
    found = [
        f'the label "{label.alt_text}" collides with others and was moved far from its place'
        for label in canvas.strayed
    ]
    if WIDEST / width < _LEAST_SCALE:
        found.append(f"the figure fits a page only at {WIDEST / width:.0%} of its size")
    return found


def _drawn(entry: Entry) -> tuple[Canvas, str]:
    kind = entry["kind"].needed("shaft").choice(*KINDS, "group")
    return _group(entry) if kind == "group" else KINDS[kind](entry)


def _group(entry: Entry) -> tuple[Canvas, str]:
    entry.allow("kind", "figures", "captions")
    members = entry["figures"].needed("[{kind: shaft}, {kind: section}]").items(1, 4)
    captions = entry["captions"].names(len(members))
    drawn = [KINDS[each["kind"].needed("shaft").choice(*KINDS)](each) for each in members]
    alts = [
        f"{caption.alt_text}: {alt}" if caption else alt
        for caption, (_, alt) in zip(captions, drawn, strict=True)
    ]
    return arranged([canvas for canvas, _ in drawn], captions), " ".join(alts)
