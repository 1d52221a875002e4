"""The sizes of text and formulas in ems, estimated without a font. They err on the large side."""

from functools import lru_cache
from typing import NamedTuple

from quizbank.markup.markdown import NO_BREAK, Node

RELATIONS = frozenset("=≈≃≅≡≠<>≤≥⩽⩾∝→⇒⟹⇔⟺")
ADDITIONS = frozenset("+−±∓")
_BIG_OPERATORS = frozenset("∑∏∐∫∬∭∮⋂⋃⋀⋁⨁⨂⨀")
_WIDTHS = {
    **dict.fromkeys(map(chr, range(0x530)), 0.75),  # Latin, Greek and Cyrillic
    **dict.fromkeys("abcdeghknopqsuvxyz0123456789°", 0.49),
    **dict.fromkeys(f"fijlrtI.,:;!'()[]|/-·⋅²³⁴ {NO_BREAK}", 0.3),
    **dict.fromkeys("mwMW%@", 0.95),
}
_OTHER_WIDTH = 1.0
_SCRIPT = 0.75
_TALL = 1.45


class Size(NamedTuple):
    width: float
    height: float = 1

    @property
    def is_tall(self) -> bool:
        """Whether it would touch the lines above and below."""
        return self.height > _TALL


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    return sum(_WIDTHS.get(character, _OTHER_WIDTH) for character in text)


@lru_cache(maxsize=8192)
def formula_size(node: Node, display: bool = False) -> Size:
    """`display` is whether it is in the style of a formula on a line of its own."""
    kind = node[0]
    if kind == "row":
        sizes = [formula_size(each, display) for each in node[1]]
        return Size(sum(s.width for s in sizes), max((s.height for s in sizes), default=1))
    if kind in ("letter", "number", "word", "prose", "sign", "middle", "large", "space"):
        return _token_size(node, display)
    if kind == "matrix":
        rows = [[formula_size(cell, display) for cell in row] for row in node[1]]
        width = sum(max(cell.width for cell in column) + 0.9 for column in zip(*rows, strict=True))
        return Size(width, sum(max((c.height for c in row), default=1) + 0.6 for row in rows))
    if kind == "style" and node[2] in ("display", "inline"):
        return formula_size(node[1], node[2] == "display")
    return _compound_size(node, display)


def _token_size(node: Node, display: bool) -> Size:
    match node:
        case ("space", ems):
            return Size(max(ems, 0))
        case ("large", _, ems):
            return Size(0.9, ems)
        case ("sign", sign, _) if sign in _BIG_OPERATORS:
            return Size(1.8, 2.3) if display else Size(1.4, 1.2)
        case ("sign", sign, "usual") if sign not in "()[]|/.!′":
            return Size(0.5 if sign in ",;" else 1.35 * len(sign))
        case ("letter", letter):
            return Size(0.8 * len(letter))
    return Size(text_width(node[1]) + 0.05)


def _compound_size(node: Node, display: bool) -> Size:
    match node:
        case ("fraction", above, below, _):
            top, bottom = formula_size(above), formula_size(below)
            scale = 1 if display else _SCRIPT
            width, height = max(top.width, bottom.width), top.height + bottom.height
            return Size(scale * width + 0.25, scale * height + (0.2 if display else -0.1))
        case ("scripts" | "prescripts" | "limits" as kind, base, *scripts):
            size, sizes = formula_size(base, display), [formula_size(s) for s in scripts if s]
            width = _SCRIPT * max(each.width for each in sizes)
            height = sum(_SCRIPT * each.height for each in sizes)
            if kind == "limits":
                return Size(max(size.width, width), size.height + height)
            return Size(size.width + width, size.height + max(0, height - 0.6 * len(sizes)))
        case ("fenced", _, body, _):
            size = formula_size(body, display)
            return Size(size.width + (1.8 if size.is_tall else 0.9), size.height)
        case ("root", body, index):
            size = formula_size(body, display)
            width = size.width + 1.1 + (formula_size(index).width / 2 if index else 0)
            return Size(width, size.height + 0.25)
        case ("accent", base, name):
            size = formula_size(base, display)
            return Size(size.width, size.height + (0.6 if "brac" in name else 0.2))
        case ("style", body, "box"):
            size = formula_size(body, True)
            return Size(size.width + 0.6, size.height + 0.6)
    return formula_size(node[1], display)
