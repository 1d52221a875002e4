"""From a figure's description to the finished figure."""

from collections.abc import Callable, Mapping

from quizbank.figures.canvas import WIDEST, Canvas, arranged
from quizbank.figures.entries import Entry
from quizbank.figures.own import WIDEST_MM
from quizbank.figures.scene import Scene
from quizbank.figures.section import draw_section
from quizbank.model.template import PlainData
from quizbank.model.variant import Figure

KINDS: Mapping[str, Callable[[Entry], tuple[Canvas, str]]] = {
    "section": draw_section,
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


def _drawn(entry: Entry) -> tuple[Canvas, str]:
    kind = entry["kind"].needed("shaft").choice(*KINDS, "group")
    return _group(entry) if kind == "group" else KINDS[kind](entry)


def _group(entry: Entry) -> tuple[Canvas, str]:
    entry.allow("kind", "figures", "captions")
    members = entry["figures"].needed("[{kind: shaft}, {kind: section}]").items(1, 4)
    given = entry["captions"].items(len(members), len(members))
    captions = [each.label() for each in given or [entry["captions"]] * len(members)]
    drawn = [KINDS[each["kind"].needed("shaft").choice(*KINDS)](each) for each in members]
    alts = [
        f"{caption.spoken}: {alt}" if caption else alt
        for caption, (_, alt) in zip(captions, drawn, strict=True)
    ]
    return arranged([canvas for canvas, _ in drawn], captions), " ".join(alts)
