"""Degrees and radians in typed arithmetic."""

import re
from collections.abc import Iterator

from quizbank.grading.parsing.constants import value_of
from quizbank.grading.reasons import Reason, Unreadable, quoted
from quizbank.notation.expressions import PI, Call, Expr, Number, call, number, walk
from quizbank.notation.printing import to_plain

UNIT = re.compile(r" ?(?:(?P<degrees>°|deg(?:rees?)?\b)|rad(?:ians?)?\b)")
INVERSES = ("asin", "acos", "atan", "atan2")

_ARITHMETIC = ("+", "-", "*", "/", "neg")
_MOST_RADIANS = 7  # a bare angle beyond a whole turn is likelier to be in degrees
_RAISED_ZERO = re.compile(r"(?<=\d) ?\^(?:0|\(0\))(?![.,]?\d)")
_TEN_AS_FACTOR = re.compile(r"(?:[*·xX]|\d[ .]) ?10$")
_OF_FUNCTION = re.compile(
    r"(?:sin|cos|tan|sec|csc|cot|tg|sen)(?:\^\(?\d\)?)? ?(?:\([^()]*|[\d.,]+)$"
)
_SCALE = re.compile(r" ?[CFK]\b")


def with_degree_signs(text: str, *, asked: bool) -> str:
    """A raised zero stands in for the degree sign where degrees are `asked` for or expected."""

    def sign(zero: re.Match[str]) -> str:
        before = text[: zero.start()]
        expected = asked or _SCALE.match(text, zero.end()) or _OF_FUNCTION.search(before)
        return "°" if expected and not _TEN_AS_FACTOR.search(before) else zero[0]

    return _RAISED_ZERO.sub(sign, text)


def from_degrees(angle: Expr) -> Expr:
    return call("/", call("*", angle, PI), number(180))


def check_bare_numbers(angle: Expr, typed: str, position: int) -> list[str]:
    """An angle is in radians unless it says otherwise, but sin(30) is surely not meant so.

    Returns a note where a smaller number might be in degrees too.
    """
    units = list(UNIT.finditer(typed))
    if any(not unit["degrees"] for unit in units):
        return []
    sums = [node for node in walk(angle) if units and _is_sum(node)]
    terms = [term for node in (angle, *sums) for term in _terms(node) if _is_bare(term)]
    for term in terms:
        if units or abs(value_of(term)) > _MOST_RADIANS:
            shown = to_plain(term)
            feedback = (
                f"It is not plain whether {quoted(shown)} is in degrees or radians. "
                f"Write {quoted(shown + '°')} or {quoted(shown + ' rad')}."
            )
            raise Unreadable(Reason.AMBIGUOUS, feedback, position)
    return ["The angle was read in radians."] if terms == [angle] and value_of(angle) else []


def _is_sum(expr: Expr) -> bool:
    return isinstance(expr, Call) and expr.op in ("+", "-")


def _terms(expr: Expr) -> Iterator[Expr]:
    if isinstance(expr, Call) and expr.op in ("+", "-", "neg"):
        for arg in expr.args:
            yield from _terms(arg)
    else:
        yield expr


def _is_bare(expr: Expr) -> bool:
    return all(
        isinstance(node, Number) or (isinstance(node, Call) and node.op in _ARITHMETIC)
        for node in walk(expr)
    )


def _outside_inverses(expr: Expr) -> Iterator[Expr]:
    """The nodes down to each inverse function, but not what it is applied to."""
    yield expr
    if isinstance(expr, Call) and expr.op in _ARITHMETIC:
        for arg in expr.args:
            yield from _outside_inverses(arg)


def is_converted_by_hand(expr: Expr) -> bool:
    """Whether it holds a factor that turns radians into degrees: 180/π or 57.3."""
    factors = [node for node in _outside_inverses(expr) if isinstance(node, Number) or node == PI]
    values = [abs(value_of(factor)) for factor in factors]
    has_pi = any(3.139 < value < 3.143 for value in values)
    return any(57 < value < 58 or (has_pi and value in (180, 360)) for value in values)


def gives_radians(expr: Expr) -> bool:
    """Whether arithmetic given for degrees is an inverse function's radians, as atan(1) is."""
    nodes = list(_outside_inverses(expr))
    inverses = [node for node in nodes if isinstance(node, Call) and node.op in INVERSES]
    if not inverses or is_converted_by_hand(expr):
        return False
    if _is_multiple(expr):
        return True
    feedback = (
        "An inverse function gives radians, and the other numbers may be degrees. "
        "Give the angle as one number."
    )
    raise Unreadable(Reason.AMBIGUOUS, feedback)


def _is_multiple(expr: Expr) -> bool:
    """Whether it is a sum of inverse functions, each perhaps times a small number."""
    match expr:
        case Call("*", (factor, angle)) if _is_small(factor):
            return _is_multiple(angle)
        case Call("*" | "/", (angle, factor)) if _is_small(factor):
            return _is_multiple(angle)
        case Call("+" | "-" | "neg", args):
            return all(map(_is_multiple, args))
    return isinstance(expr, Call) and expr.op in INVERSES


def _is_small(factor: Expr) -> bool:
    return _is_bare(factor) and 0.1 < abs(value_of(factor)) < 10
