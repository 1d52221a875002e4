"""An author's SVG, written out again from only those parts that are known to be harmless."""

import re
from functools import lru_cache
from io import BytesIO
from typing import NoReturn
from xml.etree.ElementTree import Element, TreeBuilder, iterparse, tostring
from xml.parsers import expat

from quizbank.errors import FigureError

_SVG = "http://www.w3.org/2000/svg"
_XLINK = "http://www.w3.org/1999/xlink"
_XML = "http://www.w3.org/XML/1998/namespace"
_ELEMENT_WORDS = (
    "svg g defs symbol use switch a title desc style path rect circle ellipse line polyline "
    "polygon text tspan textPath image marker pattern clipPath mask linearGradient radialGradient "
    "stop filter feBlend feColorMatrix feComponentTransfer feComposite feDropShadow feFlood "
    "feFuncA feFuncB feFuncG feFuncR feGaussianBlur feMerge feMergeNode feMorphology feOffset"
)
_FUNCTION_WORDS = (
    "url rgb rgba hsl hsla var calc light-dark matrix translate translatex translatey scale "
    "rotate skewx skewy format local rect drop-shadow blur supports media and not"
)
_ELEMENTS = frozenset(_ELEMENT_WORDS.split())
_FUNCTIONS = frozenset(_FUNCTION_WORDS.split())
# These hold an editor's notes, such as draw.io's copy of the whole diagram.
_NOTES = re.compile(r"content|data-.*|aria-.*|role|target|requiredFeatures")
_EMBEDDED = r"data:image/(?:png|jpe?g);base64,"
_LINK = re.compile(rf"\s*(?:#|{_EMBEDDED})")
_STYLE_LINK = re.compile(rf"""\s*["']?(?:#|{_EMBEDDED}|data:(?:application/(?:x-)?)?font)""")
_MM = {"": 25.4 / 96, "px": 25.4 / 96, "pt": 25.4 / 72, "pc": 25.4 / 6}
_MM |= {"mm": 1.0, "cm": 10.0, "in": 25.4}
_NUMBER = r"[-+]?(?:\d{1,12}(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d\d?)?"
_DEEPEST = 100
_MOST_SHAPES = 200_000


def clean_svg(data: bytes) -> tuple[bytes, tuple[float, float]]:
    """The picture without its editor's notes, and its size in millimetres."""
    root = _parse(data)
    if root.tag not in ("svg", f"{_SVG} svg"):
        raise FigureError("is not an SVG picture", "Its outermost element must be <svg>.")
    _clean(root)
    _count(root, {each.get("id", ""): each for each in root.iter()}, {}, 0)
    size = _size(root)
    root.attrib |= {"xmlns": _SVG, "xmlns:xlink": _XLINK}
    return tostring(root, encoding="unicode").encode(), size


@lru_cache(maxsize=64)
def svg_size(data: bytes) -> tuple[float, float]:
    """The size in millimetres of a picture that is already clean."""
    _, root = next(iterparse(BytesIO(data), events=("start",)))
    return _size(root)


def _refuse(what: str, mend: str = "Remove it, or save the picture as a PNG.") -> NoReturn:
    raise FigureError(f"holds {what}, which a figure may not", mend)


def _parse(data: bytes) -> Element:
    builder, parser = TreeBuilder(), expat.ParserCreate(namespace_separator=" ")
    depth = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > _DEEPEST:
            _refuse(f"groups nested past the limit of {_DEEPEST}")
        if tag.rpartition(" ")[2].lower() == "script":
            _refuse("a script")
        for name in attributes:
            if name.lower().startswith("on") and name != "only_selected":
                _refuse(f'the event handler "{name}"')
        builder.start(tag, attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag)

    def instruction(target: str, _: str) -> None:
        if target == "xml-stylesheet":
            _refuse("a link to a style sheet")

    mend = "Save it as plain SVG, without the editor's own data."
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = builder.data
    parser.ProcessingInstructionHandler = instruction
    parser.EntityDeclHandler = lambda *_: _refuse("an entity", mend)
    parser.SkippedEntityHandler = lambda *_: _refuse("an entity", "Type the character itself.")
    parser.AttlistDeclHandler = lambda *_: _refuse("a list of default attributes", mend)
    try:
        parser.Parse(data, True)
    except (expat.ExpatError, ValueError, LookupError) as error:
        raise FigureError(f"is not well-formed XML ({error})", "Save it again as SVG.") from None
    return builder.close()


def _is_unseen(element: Element, parent: Element) -> bool:
    """Whether it is an editor's note, or one of a choice that has a plain SVG form beside it."""
    space, _, tag = element.tag.rpartition(" ")
    if space not in ("", _SVG) or tag == "metadata":
        return True
    if parent.tag != "switch" or len(parent) < 2:
        return False
    # draw.io ends its files with a link, for viewers that lack foreignObject.
    is_notice = tag == "a" and "Extensibility" in parent[0].get("requiredFeatures", "")
    return tag == "foreignObject" or is_notice


def _clean(element: Element) -> None:
    element.tag = element.tag.rpartition(" ")[2]
    if element.tag not in _ELEMENTS:
        _refuse(f"a <{element.tag}> element")
    element[:] = [child for child in element if not _is_unseen(child, element)]
    element.attrib = _attributes(element)
    if element.tag == "style":
        _check_style("".join(element.itertext()))
        if len(element):
            _refuse("an element inside a style sheet")
    for child in element:
        _clean(child)


def _attributes(element: Element) -> dict[str, str]:
    kept = {}
    for full_name, value in element.attrib.items():
        space, _, name = full_name.rpartition(" ")
        if name in ("href", "src") and space in ("", _XLINK):
            if not _LINK.match(value) or (element.tag != "image" and "#" not in value[:2]):
                _refuse(f'the outside link "{value[:60]}"', "Embed it as a PNG, or remove it.")
            kept["xlink:href"] = value
        elif space == _XML and name == "space":
            kept["xml:space"] = value
        elif not space and not _NOTES.fullmatch(name):
            if name not in ("id", "class", "font-family"):
                _check_style(value)
            kept[name] = value
    return kept


def _check_style(style: str) -> None:
    if "\\" in style:
        _refuse("a backslash in a style")
    for rule in re.findall(r"@([a-z-]+)", style.lower()):
        if rule not in ("media", "font-face", "supports"):
            _refuse(f"the style rule @{rule}")
    for match in re.finditer(r"(?<![\w-])([\w-]+)\(", style):
        if match[1].lower() not in _FUNCTIONS:
            _refuse(f'"{match[0][:40]}" in a style')
        if match[1].lower() == "url" and not _STYLE_LINK.match(style, match.end()):
            link = style[match.end() : match.end() + 60].partition(")")[0]
            _refuse(f"the outside link {link}", "Embed it, or remove it.")


def _count(element: Element, ids: dict[str, Element], seen: dict[Element, int], depth: int) -> int:
    """The shapes drawn once copies are made: a few nested copies can stand for billions."""
    if element not in seen:
        if depth > 2 * _DEEPEST:
            _refuse("a copy of a shape inside itself")
        link = element.get("xlink:href", "").strip()[1:]
        parts = [*element, ids[link]] if link and link in ids else [*element]
        seen[element] = 1 + sum(_count(part, ids, seen, depth + 1) for part in parts)
        if seen[element] > _MOST_SHAPES:
            _refuse(f"shapes past the limit of {_MOST_SHAPES:,}", "Save it as a PNG.")
    return seen[element]


def _millimetres(text: str) -> float:
    match = re.fullmatch(rf"({_NUMBER})\s*([a-z]*)", text.strip())
    return float(match[1]) * _MM.get(match[2], 0) if match else 0


def _size(root: Element) -> tuple[float, float]:
    across, down = (_millimetres(root.get(key, "")) for key in ("width", "height"))
    if across > 0 and down > 0:
        root.attrib.setdefault("viewBox", f"0 0 {across / _MM['']:g} {down / _MM['']:g}")
        return across, down
    view = [float(number) for number in re.findall(_NUMBER, root.get("viewBox", ""))]
    if len(view) != 4 or min(view[2:]) <= 0:
        raise FigureError("does not say how large it is", "Give <svg> a viewBox.")
    scale = across / view[2] if across > 0 else down / view[3] if down > 0 else _MM[""]
    root.attrib |= {"width": f"{view[2] * scale:g}mm", "height": f"{view[3] * scale:g}mm"}
    return view[2] * scale, view[3] * scale
