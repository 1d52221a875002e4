"""One equation solved for one unknown, the way a person would rearrange it.

Every real solution is among the candidates. Some candidates may be no solution (after squaring,
say); running the plan puts each back into the equation.
"""

import math
from collections.abc import Iterable
from typing import NamedTuple

import sympy

from quizbank.solver.simplification import simplest, size
from quizbank.solver.sympy_conversion import Sym

_HIGHEST_DEGREE = 24
_LARGEST_TO_EXPAND = 400
_INVERSES = {
    sympy.exp: sympy.log,
    sympy.log: sympy.exp,
    sympy.asin: sympy.sin,
    sympy.acos: sympy.cos,
    sympy.atan: sympy.tan,
    sympy.sinh: sympy.asinh,
    sympy.tanh: sympy.atanh,
    sympy.asinh: sympy.sinh,
    sympy.acosh: sympy.cosh,
    sympy.atanh: sympy.tanh,
}


class Candidate(NamedTuple):
    value: Sym
    spare: bool = False  # an angle beyond the principal values


class NoClosedForm(Exception):
    pass


class Cancels(Exception):
    """The unknown drops out of the equation."""


def closed_forms(left: Sym, right: Sym, unknown: Sym) -> list[Candidate]:
    if not left.has(unknown):
        left, right = right, left
    if right.has(unknown):
        left, right = left - right, sympy.S.Zero
    if not left.has(unknown):
        raise Cancels
    return list(dict.fromkeys(_undo_outer_operation(left, right, unknown)))


def _each(inner: Sym, values: Iterable[Candidate], unknown: Sym) -> list[Candidate]:
    return [
        Candidate(found.value, found.spare or value.spare)
        for value in values
        if not value.value.has(sympy.I, sympy.zoo, sympy.nan)
        for found in _undo_outer_operation(inner, value.value, unknown)
    ]


def _undo_outer_operation(left: Sym, right: Sym, unknown: Sym) -> list[Candidate]:
    """Undo the outermost operation of `left`, the only side that holds the unknown."""
    if left == unknown:
        return [Candidate(right)]
    if left.is_Add or left.is_Mul:
        constant, rest = left.as_independent(unknown, as_Add=left.is_Add)
        if rest != left:
            return _undo_outer_operation(
                rest, right - constant if left.is_Add else right / constant, unknown
            )
        return _solve_repeated_unknown(left - right, unknown)
    if left.is_Pow and not left.exp.has(unknown):
        return _each(left.base, _roots(left.base, left.exp, right), unknown)
    if left.is_Pow and not left.base.has(unknown):
        return _each(left.exp, [Candidate(sympy.log(right) / sympy.log(left.base))], unknown)
    if left.func in (sympy.Min, sympy.Max):
        varying = (arg for arg in left.args if arg.has(unknown))
        return [found for arg in varying for found in _undo_outer_operation(arg, right, unknown)]
    return _each(left.args[0], _inverse(left, right), unknown)


def _roots(base: Sym, exponent: Sym, value: Sym) -> list[Candidate]:
    if exponent.is_Rational and exponent < 0:
        exponent, value = -exponent, 1 / value
    if not exponent.is_Rational:
        return [Candidate(value ** (1 / exponent))]
    # SymPy takes the complex root of a negative number, and plans the real one; so that the two
    # agree, SymPy is not left to split or merge what it cannot see to be positive.
    value = simplest(value)
    if value.is_negative and exponent.p % 2:
        return [Candidate(-((-value) ** (1 / exponent)))]
    root = value ** (1 / exponent)
    both = exponent.p % 2 == 0 and not base.is_nonnegative
    return [Candidate(root), Candidate(-root)] if both else [Candidate(root)]


def _inverse(left: Sym, value: Sym) -> list[Candidate]:
    pi = sympy.pi
    if left.func in _INVERSES:
        return [Candidate(_INVERSES[left.func](value))]
    if left.func is sympy.Abs:
        return [Candidate(value), Candidate(-value)]
    if left.func is sympy.cosh:
        return [Candidate(sympy.acosh(value)), Candidate(-sympy.acosh(value))]
    if left.func is sympy.sin:
        principal, period = [sympy.asin(value), pi - sympy.asin(value)], 2 * pi
    elif left.func is sympy.cos:
        principal, period = [sympy.acos(value), -sympy.acos(value)], 2 * pi
    elif left.func is sympy.tan:
        principal, period = [sympy.atan(value)], pi
    else:
        raise NoClosedForm
    beyond = [Candidate(angle + turn * period, True) for turn in (1, -1) for angle in principal]
    return [*map(Candidate, principal), *beyond]


def _solve_repeated_unknown(expr: Sym, unknown: Sym) -> list[Candidate]:
    """Solve `expr = 0`, in which the unknown stands more than once."""
    for kink in sorted(expr.atoms(sympy.Abs, sympy.Min, sympy.Max), key=sympy.default_sort_key):
        if kink.has(unknown):
            cases = (kink.args[0], -kink.args[0]) if kink.func is sympy.Abs else kink.args
            return [
                found for case in cases for found in _case(expr.xreplace({kink: case}), unknown)
            ]
    stand_in = sympy.Dummy("u", real=True)
    for kernel in _kernels(expr, unknown):
        changed = expr.xreplace({kernel: stand_in}) if kernel != unknown else expr
        variable = stand_in if kernel != unknown else unknown
        if variable == unknown or not changed.has(unknown):
            found = coefficients(changed, variable)
            if found is not None:
                return _low_degree(found, kernel, unknown)
    above, _ = sympy.fraction(sympy.factor_terms(sympy.together(sympy.expand_power_base(expr))))
    ratio = _two_term_ratio(above, unknown)
    if ratio is None:
        raise NoClosedForm
    return _undo_outer_operation(*ratio, unknown)


def _case(expr: Sym, unknown: Sym) -> list[Candidate]:
    try:
        return closed_forms(expr, sympy.S.Zero, unknown)
    except Cancels:
        return []


def _kernels(expr: Sym, unknown: Sym) -> list[Sym]:
    """The unknown, and each function of it, that the equation might be a polynomial in."""
    parts = (
        *expr.atoms(sympy.Function),
        *(p for p in expr.atoms(sympy.Pow) if not p.exp.is_Integer),
    )
    inner = [part for part in parts if part.has(unknown)]
    return sorted(inner, key=sympy.default_sort_key) if inner else [unknown]


def _two_term_ratio(expr: Sym, unknown: Sym) -> tuple[Sym, Sym] | None:
    """Turn `a*x^m - b*x^n` or `a*sin(x) - b*cos(x)` into a form with the unknown once."""
    terms = sympy.Add.make_args(expr.as_independent(unknown, as_Add=False)[1])
    if len(terms) != 2:
        return None
    (a, first), (b, second) = (term.as_independent(unknown, as_Add=False) for term in terms)
    if first.func is sympy.cos:
        a, first, b, second = b, second, a, first
    if first.func is sympy.sin and second == sympy.cos(first.args[0]):
        return sympy.tan(first.args[0]), -b / a
    ratio = sympy.powsimp(first / second)
    if (
        unknown.is_positive
        and ratio.count(unknown) == 1
        and (first.is_positive or second.is_positive)
    ):
        return ratio, -b / a
    return None


def coefficients(expr: Sym, unknown: Sym) -> list[Sym] | None:
    """Those of the polynomial that `expr = 0` clears to, from the highest power down."""
    if not expr.is_rational_function(unknown) or size(expr) > _LARGEST_TO_EXPAND:
        return None
    if any(p.has(unknown) and abs(p.exp) > _HIGHEST_DEGREE for p in expr.atoms(sympy.Pow)):
        return None
    # Each part that is free of the unknown stays whole, as the author wrote it.
    whole: dict[Sym, Sym] = {}

    def masked(node: Sym) -> Sym:
        if node.is_Atom:
            return node
        if not node.has(unknown) and not node.is_Mul and not (node.is_Pow and node.exp.is_Integer):
            return whole.setdefault(node, sympy.Dummy())
        return node.func(*map(masked, node.args))

    above = sympy.fraction(sympy.together(masked(expr)))[0]
    above = sympy.factor_terms(above).as_independent(unknown, as_Add=False)[1]
    back = {dummy: node for node, dummy in whole.items()}
    found = [c.xreplace(back) for c in sympy.Poly(above, unknown).all_coeffs()]
    while unknown.is_positive and len(found) > 1 and found[-1] == 0:
        found.pop()
    while found and (found[0] == 0 or (size(found[0]) < 60 and sympy.expand(found[0]) == 0)):
        found.pop(0)
    if len(found) < 2:
        raise Cancels
    return [simplest(c) for c in found] if len(found) <= _HIGHEST_DEGREE + 1 else None


def _low_degree(found: list[Sym], kernel: Sym, unknown: Sym) -> list[Candidate]:
    """Solve a polynomial that is linear or quadratic in some power of `kernel`."""
    stride = math.gcd(*(power for power, c in enumerate(reversed(found)) if c != 0))
    reduced = found[::stride]
    if reduced[0].could_extract_minus_sign():
        reduced = [-c for c in reduced]
    if len(reduced) == 2:
        values = [Candidate(-reduced[1] / reduced[0])]
    elif len(reduced) == 3:
        a, b, c = reduced
        spread = sympy.sqrt(sympy.factor_terms(b**2 - 4 * a * c))
        # Where a draw makes the square term vanish, what is left is linear.
        values = [Candidate((-b + sign * spread) / (2 * a)) for sign in (1, -1)]
        values += [] if a.is_nonzero or b == 0 else [Candidate(-c / b, True)]
    else:
        raise NoClosedForm
    return _each(kernel**stride, values, unknown)
