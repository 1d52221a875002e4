"""Self-inverse changes to a formula, so that neither form looks like the original."""

from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from functools import partial
from itertools import combinations
from math import isqrt

from quizbank.model.template import Variable
from quizbank.notation.expressions import (
    Call,
    Expr,
    Name,
    Number,
    call,
    factors_of,
    names_in,
    number,
    substitute,
    walk,
)
from quizbank.notation.folding import fold_constants, with_coefficient
from quizbank.variants.options.limits import same_kind

Rewrite = Callable[[Expr], Expr]

_OPPOSITES = {"sin": "cos", "sinh": "cosh", "asin": "acos", "min": "max", "+": "-"}
_OPPOSITES |= {second: first for first, second in _OPPOSITES.items()}


def swaps(formula: Expr, symbols: Mapping[str, Variable]) -> Iterator[Rewrite]:
    """Those that keep the dimension: a sine for a cosine, plus for minus, m_1 for m_2."""
    calls = [node for node in walk(formula) if isinstance(node, Call) and names_in(node)]
    for ops in dict.fromkeys(_pair(node.op) for node in calls if node.op in _OPPOSITES):
        for place in range(sum(node.op in ops for node in calls)):
            yield partial(_opposite, ops, place)
    for first, second in combinations(sorted(names_in(formula)), 2):
        akin = first[0].lower() == second[0].lower()
        if akin and same_kind(symbols[first].unit, symbols[second].unit):
            yield partial(_exchanged, first, second)


def inversions(formula: Expr) -> Iterator[Rewrite]:
    """A factor moved across the fraction bar; or two that change sides, if each side has two."""
    factors = symbolic_factors(formula)
    moves = [partial(_inverted, base, place) for place, (base, _) in enumerate(factors)]
    above, below = (
        [move for move, (_, sign) in zip(moves, factors, strict=True) if sign == side]
        for side in (1, -1)
    )
    if min(len(above), len(below)) > 1:
        yield from (partial(_both, *pair) for pair in zip(above, below, strict=False))
    elif len(moves) > 1:
        yield from moves


def rescaled(formula: Expr, factor: Fraction) -> Expr:
    """With another coefficient. A square leaves its root, since no key would be √(4gh)."""
    formula = with_coefficient(formula, factor)
    size = coefficient(formula)
    root = Fraction(*map(isqrt, abs(size).as_integer_ratio()))
    if isinstance(formula, Call) and formula.op == "sqrt" and root**2 == size:
        return fold_constants(call("*", number(root), with_coefficient(formula, 1 / size)), {})
    return formula


def coefficient(formula: Expr) -> Fraction:
    """The number that multiplies a formula: the one under its root, if it is all one root."""
    match formula:
        case Call("sqrt" | "cbrt", (inside,)) if names_in(inside):
            return coefficient(inside)
        case Call("^", (inside, Number(power))) if names_in(inside) and 0 < power < 1:
            return coefficient(inside)
    size = Fraction(1)
    for base, sign in factors_of(formula):
        size *= base.value**sign if isinstance(base, Number) else 1
    return size


def _pair(op: str) -> tuple[str, ...]:
    return tuple(sorted((op, _OPPOSITES[op])))


def _opposite(ops: tuple[str, ...], place: int, formula: Expr) -> Expr:
    """The formula with the operation at this place, among those in `ops`, turned to the other."""
    seen = -1

    def turned(node: Expr) -> Expr:
        nonlocal seen
        if not isinstance(node, Call) or not names_in(node):
            return node
        seen += node.op in ops
        op = _OPPOSITES[node.op] if node.op in ops and seen == place else node.op
        return Call(op, tuple(map(turned, node.args)))

    return turned(formula)


def _exchanged(first: str, second: str, formula: Expr) -> Expr:
    """A sum such as m_1 + m_2 stays as it is, or its order would show which came first."""
    if not isinstance(formula, Call):
        return substitute(formula, {first: Name(second), second: Name(first)})
    args = tuple(_exchanged(first, second, arg) for arg in formula.args)
    is_same = formula.op in ("+", "*") and args == formula.args[::-1]
    return formula if is_same else Call(formula.op, args)


def _both(first: Rewrite, second: Rewrite, formula: Expr) -> Expr:
    return first(second(formula))


def symbolic_factors(formula: Expr) -> list[tuple[Expr, int]]:
    return [(base, sign) for base, sign in factors_of(formula) if not isinstance(base, Number)]


def _inverted(factor: Expr, place: int, formula: Expr) -> Expr:
    """Where another change has altered the factor, it is known by its place."""
    factors = symbolic_factors(formula)
    for base, sign in [each for each in factors if each[0] == factor] or factors[place : place + 1]:
        formula = fold_constants(call("*", formula, call("^", base, number(-2 * sign))), {})
    return formula
