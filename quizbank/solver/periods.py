"""Finding the unknown angles whose equations repeat with every turn."""

import math
from collections.abc import Collection, Iterable

import sympy

from quizbank.notation.expressions import WAVES, Call, Expr, Name, names_in
from quizbank.plans.plan import Block
from quizbank.solver.sympy_conversion import NotConvertible, SympyConverter

_HIGHEST_MULTIPLE = 24


def periodic_angles(blocks: Iterable[Block], angles: Collection[str]) -> dict[str, int]:
    """Each such angle, with the least common multiple of its factors: 2 for tan(2*theta)."""
    found = {}
    for block in blocks:
        for name in names_in(*block.phases).intersection(block.targets, angles):
            sides = (side for e in block.equations for side in (e.left, e.right))
            multiple = math.lcm(*(_multiple(side, name) for side in sides))
            if 0 < multiple <= _HIGHEST_MULTIPLE:
                found[name] = multiple
    return dict(sorted(found.items()))


def _multiple(expr: Expr, name: str) -> int:
    """0 where a turn of the angle changes the expression."""
    if name not in names_in(expr):
        return 1
    if not isinstance(expr, Call):
        return 0
    if expr.op not in WAVES:
        return math.lcm(*(_multiple(arg, name) for arg in expr.args))
    converter = SympyConverter((), [expr, Name(name)])
    try:
        factor = sympy.diff(converter.to_sympy(expr.args[0]), converter.symbol(name))
    except NotConvertible:
        return 0
    repeats = (2 * factor if expr.op == "tan" else factor).is_Integer
    return abs(int(factor.p)) if repeats else 0
