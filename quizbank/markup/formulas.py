"""MathML read into a small tree, from which the terminal and the PDF set a formula.

Whatever is not understood is an error, so that no output loses part of a formula.
"""

import re
from functools import lru_cache
from xml.etree.ElementTree import Element, ParseError, fromstring

from quizbank.limits import NESTING
from quizbank.markup.latex import checked, fault
from quizbank.markup.markdown import Formula, Node

# Nodes: (row, nodes), (letter, text), (word, text), (number, text), (prose, text, face),
#   (sign, text, spacing), (space, ems), (fraction, above, below, ruled), (root, body, index),
#   (scripts, base, below, above), (limits, base, below, above), (prescripts, base, below, above),
#   (accent, base, name), (fenced, open, body, close), (large, sign, ems), (middle, sign),
#   (matrix, rows, columns, lines above), (style, body, name), (colour, body, hex).
EMPTY: Node = ("row", ())
_INVISIBLE = dict.fromkeys(map(ord, "\u2061\u2062\u2063\u2064\ufe00\ufe01"))
_ABOVE = {
    "ˆ": "hat", "\u0302": "hat", "^": "hat", "˜": "tilde", "~": "tilde", "\u0303": "tilde",
    "¯": "bar", "‾": "overline", "\u0332": "overline", "\u0305": "overline", "˙": "dot",
    "¨": "ddot", "\u20db": "dddot", "\u20dc": "ddddot", "\u20d7": "vec", "→": "vec",
    "←": "backvec", "↔": "bothvec", "ˇ": "check", "\u030c": "check", "˘": "breve", "´": "acute",
    "ˊ": "acute", "`": "grave", "ˋ": "grave", "˚": "ring", "⏞": "overbrace", "⎴": "overbracket",
}  # fmt: skip
_BELOW = {"\u0332": "underline", "_": "underline", "⏟": "underbrace", "⎵": "underbracket"}
_ENCLOSURES = {
    "box": "box",
    "updiagonalstrike": "cancel",
    "downdiagonalstrike": "bcancel",
    "updiagonalstrike downdiagonalstrike": "xcancel",
}
_FENCES = {*"()[]{}|‖⟨⟩⌊⌋⌈⌉⟦⟧", "\u2063"}
_EMS = {"em": 1, "rem": 1, "ex": 0.43, "pt": 0.1, "px": 0.075, "": 1}
_WIDEST = 30


class _UnknownError(Exception):
    """MathML that this reader has no node for."""


@lru_cache(maxsize=1024)
def formula_tree(formula: Formula) -> Node:
    try:
        return _row(fromstring(checked(formula).mathml), 0)
    except (_UnknownError, ParseError) as error:
        raise fault(formula, f"it cannot be printed ({error})", "Write it more plainly.") from None


def _node(element: Element, depth: int) -> Node:
    if depth > NESTING:
        raise _UnknownError(f"it is nested more than {NESTING} deep")
    if element.tag in ("mi", "mn", "mo", "mtext", "mspace"):
        return _token(element)
    if element.tag in ("mrow", "mpadded", "mstyle"):
        return _styled(_row(element, depth), element)
    if element.tag == "mtable":
        return _styled(_matrix(element, depth), element)
    if element.tag in ("msqrt", "mphantom", "menclose"):
        return _enclosed(element, _row(element, depth))
    if element.get("accent") == "true" or element.get("accentunder") == "true":
        return _accent(element, _node(element[0], depth + 1))
    parts = [None if c.tag == "mprescripts" else _node(c, depth + 1) for c in element]
    return _arranged(element, parts)


def _arranged(element: Element, parts: list[Node | None]) -> Node:
    kind = "scripts" if element.tag.startswith("ms") else "limits"
    if element.tag in ("munder", "mover", "munderover") and _has_movable_limits(element[0]):
        kind = "scripts"
    match element.tag, parts:
        case "mfrac", [above, below]:
            ruled = _ems(element.get("linethickness", "1")) > 0
            return _styled(("fraction", above, below, ruled), element)
        case "mroot", [body, index]:
            return ("root", body, index)
        case "msub" | "munder", [base, below]:
            return (kind, base, below, None)
        case "msup" | "mover", [base, above]:
            return (kind, base, None, above)
        case "msubsup" | "munderover", [base, below, above]:
            return (kind, base, below, above)
        case "mmultiscripts", [base, None, below, above]:
            return ("prescripts", base, below, above)
        case "mmultiscripts", [base, right_below, right_above, None, below, above]:
            return ("prescripts", ("scripts", base, right_below, right_above), below, above)
    raise _UnknownError(f"<{element.tag}> is unknown")


def _has_movable_limits(base: Element) -> bool:
    return base.text in (*"∑∏∐⋂⋃⋀⋁⨁⨂⨀",) and base.get("movablelimits") != "false"


def _token(element: Element) -> Node:
    if element.tag == "mspace":
        margin = re.search(r"margin-left:([^;]+)", element.get("style", ""))
        width = _ems(margin[1] if margin else element.get("width", "0"))
        return ("space", width) if width else EMPTY
    inner = [child.tag for child in element.iter()][1:]
    if not set(inner) <= {"b", "i", "code"}:
        raise _UnknownError(f"<{inner[0]}> is unknown")
    text = "".join(element.itertext()).translate(_INVISIBLE)
    if element.tag == "mo":
        return _sign(element, text)
    if not text:
        return EMPTY
    if element.tag == "mtext":
        return ("prose", text, " ".join(inner))
    if element.tag == "mn":
        return ("number", text)
    upright = len(text) > 1 or element.get("mathvariant") == "normal"
    return ("word" if upright else "letter", text)


def _sign(element: Element, text: str) -> Node:
    left, right = element.get("lspace"), element.get("rspace")
    if not text:
        width = _ems(left or "0") + _ems(right or "0")
        return ("space", width) if width else EMPTY
    if size := element.get("minsize"):
        return ("large", text, _ems(size))
    if element.get("stretchy") == "true" and text in _FENCES:
        return ("middle", text)
    # A comma, as in 1{,}000, has no space on its left to take away.
    tight = right == "0" and (left == "0" or text in ",;")
    return ("sign", text, "tight" if tight else "usual")


def _ems(length: str) -> float:
    match = re.fullmatch(r"\s*(-?\d*\.?\d+)(r?em|ex|pt|px|)\s*", length)
    if not match or abs(ems := float(match[1]) * _EMS[match[2]]) > _WIDEST:
        raise _UnknownError(f"the length {length} is out of range")
    return round(ems, 3)


def _row(element: Element, depth: int) -> Node:
    children = list(element)
    if len(children) > 1 and _is_fence(children[0]) and _is_fence(children[-1]):
        opening, closing = ((c.text or "").translate(_INVISIBLE) for c in (element[0], element[-1]))
        return ("fenced", opening, _flat(children[1:-1], depth), closing)
    return _flat(children, depth)


def _is_fence(element: Element) -> bool:
    fixed = element.get("stretchy") == "false" or "minsize" in element.attrib
    tight = element.get("lspace") == element.get("rspace") == "0" and not element.get("stretchy")
    return element.tag == "mo" and element.text in _FENCES and not fixed and not tight


def _flat(children: list[Element], depth: int) -> Node:
    nodes: list[Node] = []
    for child in children:
        node = _node(child, depth + 1)
        nodes += node[1] if node[0] == "row" else [node]
    return nodes[0] if len(nodes) == 1 else ("row", tuple(nodes))


def _styled(node: Node, element: Element) -> Node:
    if not element.attrib:
        return node
    if element.tag == "mpadded" and element.get("width") == "0":
        node = ("style", node, "overlap")
    if colour := re.search(r"(?<![-\w])color: ?(#[0-9A-Fa-f]{6})", element.get("style", "")):
        node = ("colour", node, colour[1])
    if (level := element.get("scriptlevel")) in ("1", "2"):
        return ("style", node, "script" if level == "1" else "sscript")
    if display := element.get("displaystyle"):
        return ("style", node, "display" if display == "true" else "inline")
    return node


def _enclosed(element: Element, body: Node) -> Node:
    if element.tag == "msqrt":
        return ("root", body, None)
    if element.tag == "mphantom":
        return ("style", body, "phantom")
    if (notation := element.get("notation", "")) not in _ENCLOSURES:
        raise _UnknownError(f"the enclosure {notation} is unknown")
    return ("style", body, _ENCLOSURES[notation])


def _accent(element: Element, base: Node) -> Node:
    mark = "".join(element[1].itertext())
    names = _ABOVE if element.tag == "mover" else _BELOW
    if mark not in names:
        raise _UnknownError(f"the accent {mark} is unknown")
    return ("accent", base, names[mark])


def _matrix(element: Element, depth: int) -> Node:
    """Each column is (alignment, gap before it in ems, whether ruled on its left and right)."""
    rows = [list(row) for row in element]
    widest: list[Element] = max(rows, key=len, default=[])
    cells = tuple(
        tuple(_row(cell, depth + 1) for cell in row) + (EMPTY,) * (len(widest) - len(row))
        for row in rows
    )
    lines = tuple("border-top" in "".join(c.get("style", "") for c in row) for row in rows)
    return ("matrix", cells, tuple(_column(cell.get("style", "")) for cell in widest), lines)


def _column(style: str) -> Node:
    alignment = re.search(r"text-align: ?(left|right)", style)
    gap = 0 if re.search(r"padding-left: ?0;", style) else 1
    sides = ("border-left" in style, "border-right" in style)
    return (alignment[1] if alignment else "center", gap, *sides)
