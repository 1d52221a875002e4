"""A formula as pieces between which a line may end, none of them wider than the line."""

import re
from collections.abc import Iterator, Set
from functools import lru_cache
from typing import NamedTuple

from quizbank.export.pdf.math_markup import EMPTY, markup
from quizbank.export.pdf.metrics import ADDITIONS, RELATIONS, Size, formula_size
from quizbank.markup.markdown import NO_BREAK, Node

_OPENINGS, _CLOSINGS = frozenset("([{"), frozenset(")]}")
_WORDS = re.compile(f"{NO_BREAK}*[^{NO_BREAK}]+{NO_BREAK}*")
_SURELY_FITS = 0.85  # of the line, by the estimate
_LONG = 0.6  # kept whole, a longer formula would leave most of the line before it empty
# Below this share of its size, a formula reads better over several lines than shrunk.
_SMALLEST, _SMALLEST_ROW = 0.72, 0.9
_ATOMS = ("letter", "number", "word", "scripts")
_JOINER = "sym.wj"


class Piece(NamedTuple):
    code: str
    size: Size


@lru_cache(maxsize=2048)
def pieces(node: Node, width: float, *, display: bool, follows: bool = False) -> tuple[Piece, ...]:
    """`width` is in ems. Typst measures only a piece that may not fit and has no sign to break at.

    It then keeps the piece, shrinks it, or takes the same formula written out along the line.
    """
    size = formula_size(node, display)
    in_doubt = size.width > _SURELY_FITS * width
    if node[0] == "row" and (in_doubt or (size.width > _LONG * width and not display)):
        runs = _cut_before(node[1], RELATIONS)
        if len(runs) == 1 and in_doubt:
            runs = _cut_before(node[1], ADDITIONS)
        if len(runs) > 1:
            return tuple(_each(runs, width, display, follows))
    # A sign at either end of a piece still stands between two things.
    body = EMPTY * follows + markup(node) + EMPTY * _is_sign(node, RELATIONS | ADDITIONS)
    body = f"display({body})" if display else body
    if not in_doubt:
        # Outside a box, Typst may end a line after any sign.
        whole = f"${body}$" if node[0] in _ATOMS and not display else f"box(${body}$)"
        return (Piece(f"tall(${body}$)" if size.is_tall else whole, size),)
    parts = _each(_unfolded(node), width, display, follows)
    otherwise = ";".join(piece.code for piece in parts)
    unfolded = f"()=>{{{otherwise}}}" if otherwise else "none"
    smallest = _SMALLEST_ROW if node[0] == "row" else _SMALLEST
    return (Piece(f"fitted(${body}$,{width:.2f}em,{smallest},{unfolded})", size),)


def _each(nodes: list[Node], width: float, display: bool, follows: bool) -> Iterator[Piece]:
    for index, node in enumerate(nodes):
        if _is_sign(_base(node), _CLOSINGS):
            yield Piece(_JOINER, Size(0))
        yield from pieces(node, width, display=display, follows=follows or index > 0)
        if _is_sign(_base(node), _OPENINGS):
            yield Piece(_JOINER, Size(0))


def _unfolded(node: Node) -> list[Node]:
    """The same formula as a run of smaller ones, or nothing where it is all of a piece."""
    match node:
        case ("row", nodes):
            cuts = (_cut_before(nodes, signs) for signs in (RELATIONS, ADDITIONS, _OPENINGS))
            return next((runs for runs in cuts if len(runs) > 1), list(nodes))
        case ("fenced", opening, body, closing) if opening and closing:
            return [] if _base(body)[0] == "matrix" else [_sign(opening), body, _sign(closing)]
        case ("fraction", above, below, True):
            top, bottom = (("fenced", "[", each, "]") for each in (above, below))
            return [_sign("{"), top, _sign("/"), bottom, _sign("}")]
        case ("root", body, index):
            degree = ("fenced", "(", index, ")") if index else ("number", "2")
            power = ("row", (("number", "1"), _sign("/"), degree))
            return [_sign("["), body, ("scripts", _sign("]"), None, power)]
        case ("scripts", ("fenced", *_) as base, below, above) if parts := _unfolded(base):
            return [*parts[:-1], ("scripts", parts[-1], below, above)]
        case ("colour", body, how) | ("style", body, "display" | "inline" as how):
            return [(node[0], part, how) for part in _unfolded(body)]
        case ("prose", text, face) if len(words := _WORDS.findall(text)) > 1:
            return [("prose", word, face) for word in words]
    return []


def _cut_before(nodes: tuple[Node, ...], signs: Set[str]) -> list[Node]:
    """A row in runs that each begin at one of `signs`, outside any brackets."""
    runs: list[list[Node]] = [[]]
    depth = 0
    for node in nodes:
        if depth <= 0 and _is_sign(node, signs) and runs[-1]:
            runs.append([])
        depth += _is_sign(_base(node), _OPENINGS) - _is_sign(_base(node), _CLOSINGS)
        runs[-1].append(node)
    return [run[0] if len(run) == 1 else ("row", tuple(run)) for run in runs]


def _sign(text: str) -> Node:
    return ("sign", text, "usual")


def _base(node: Node) -> Node:
    return _base(node[1]) if node[0] in ("scripts", "style", "colour") else node


def _is_sign(node: Node, signs: Set[str]) -> bool:
    return bool(node[0] == "sign" and node[1] in signs and node[2] == "usual")
