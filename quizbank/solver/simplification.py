"""Rewriting that keeps the value: the shortest form of an expression, and integrals worked out."""

from collections.abc import Collection
from contextlib import suppress

import sympy

from quizbank.solver.deadline import deadline
from quizbank.solver.sympy_conversion import NotConvertible, Sym, SympyConverter

_WORTH_FACTORING = 80
_INTEGRAL_SECONDS = 4


def size(expr: Sym) -> int:
    return sum(1 for _ in sympy.preorder_traversal(expr))


def simplest(expr: Sym) -> Sym:
    """The shortest of a few equal forms, each quick to find."""
    if expr.is_Atom or size(expr) > 4 * _WORTH_FACTORING or expr.has(sympy.Integral):
        return expr
    gathered = sympy.factor_terms(sympy.together(expr))
    forms = [expr, sympy.factor_terms(expr), gathered]
    if (
        size(gathered) <= 2 * _WORTH_FACTORING
        and gathered.has(sympy.Add)
        and _is_cheap_to_expand(gathered)
    ):
        with suppress(sympy.PolynomialError, sympy.polys.polyerrors.BasePolynomialError):
            above, below = sympy.fraction(sympy.cancel(gathered))
            forms.append(sympy.factor_terms(above) / sympy.factor_terms(below))
            if size(forms[-1]) <= _WORTH_FACTORING:
                # (1 - k)(1 + k) is a sign or two shorter than 1 - k^2, but reads no better.
                factored = sympy.factor(forms[-1])
                forms += [factored] * (size(factored) + 2 < min(map(size, forms)))
    return min(forms, key=size)


def _is_cheap_to_expand(expr: Sym) -> bool:
    """Whether multiplying it out is cheap."""
    return all(
        p.exp.is_Rational and abs(p.exp.p) <= 8 and p.exp.q <= 4 for p in expr.atoms(sympy.Pow)
    )


def with_constants_outside(expr: Sym) -> Sym:
    """Move each factor that does not vary out of its integral, where it can be solved for."""

    def outside(integral: Sym) -> Sym:
        constant, varying = integral.function.as_independent(*integral.variables, as_Add=False)
        return constant * sympy.Integral(varying, *integral.limits)

    return expr.replace(lambda node: isinstance(node, sympy.Integral), outside)


def integrated(expr: Sym, converter: SympyConverter, usually_positive: Collection[str]) -> Sym:
    """Work out each integral that has an elementary closed form; leave the others."""

    def closed(integral: Sym) -> Sym:
        to_positive = {
            symbol: sympy.Symbol(symbol.name, positive=True)
            for symbol in integral.free_symbols
            if symbol.name in usually_positive
        }
        with suppress(NotConvertible, TimeoutError, NotImplementedError, sympy.PolynomialError):
            with deadline(_INTEGRAL_SECONDS):
                result = integral.function.xreplace(to_positive)
                for limits in integral.limits:
                    result = _definite(result, *limits.xreplace(to_positive))
            result = result.xreplace({new: old for old, new in to_positive.items()})
            converter.to_tree(result)
            return result
        return integral

    return expr.replace(lambda node: isinstance(node, sympy.Integral), closed)


def _definite(integrand: Sym, variable: Sym, low: Sym, high: Sym) -> Sym:
    # SymPy multiplies (a + b*x)^4 out and is then slow to integrate it, so substitute first.
    inner = sympy.Dummy("u", real=True)
    for part in sorted(integrand.atoms(sympy.Add), key=sympy.default_sort_key):
        slope = part.diff(variable)
        changed = integrand.xreplace({part: inner})
        if slope != 0 and not slope.has(variable) and not changed.has(variable):
            ends = (sympy.expand(part.subs(variable, end)) for end in (low, high))
            return simplest(_definite(changed, inner, *ends) / slope)
    if integrand.has(sympy.Abs, sympy.Min, sympy.Max):
        raise NotConvertible
    primitive = sympy.integrate(integrand, variable, conds="none", meijerg=False)
    if primitive.has(sympy.Integral):
        raise NotConvertible
    primitive = primitive.replace(sympy.log, lambda value: sympy.log(sympy.Abs(value)))
    return simplest(primitive.subs(variable, high) - primitive.subs(variable, low))
