"""Our expression trees to SymPy's and back. No text passes through a SymPy parser."""

import operator
from collections.abc import Callable, Collection, Iterable
from fractions import Fraction
from functools import reduce
from typing import Any, TypeAlias

import sympy

from quizbank.notation.expressions import PI, Call, Expr, Measure, Name, Number, call, number, walk
from quizbank.notation.functions import FURTHER

Sym: TypeAlias = Any
"""A SymPy expression."""

_FUNCTIONS = {
    "exp": sympy.exp,
    "ln": sympy.log,
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
    **{name: getattr(sympy, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan")},
    **{name: getattr(sympy, name) for name in ("sinh", "cosh", "tanh", "asinh", "acosh", "atanh")},
}
# SymPy carries the others along whole, and never rewrites them.
_FUNCTIONS |= {n: sympy.Function(n, real=True) for n in FURTHER if n not in (*_FUNCTIONS, "log2")}
_NAMES = {function: name for name, function in _FUNCTIONS.items()}
_OPERATIONS: dict[str, Callable[..., Sym]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
    "pi": lambda: sympy.pi,
    "sqrt": sympy.sqrt,
    "cbrt": sympy.cbrt,
    "log10": lambda value: sympy.log(value) / sympy.log(10),
    "log2": lambda value: sympy.log(value) / sympy.log(2),
    "integral": lambda integrand, *limits: sympy.Integral(integrand, limits),
    **_FUNCTIONS,
    # Left to itself SymPy refuses to compare what it cannot prove real, such as sqrt(x).
    "min": lambda *args: _extreme(sympy.Min, args),
    "max": lambda *args: _extreme(sympy.Max, args),
}


class NotConvertible(Exception):
    """SymPy's expression is not real, or uses a function that plans do not have."""


def _extreme(function: Any, args: tuple[Sym, ...]) -> Sym:
    try:
        return function(*args)
    except ValueError:
        raise NotConvertible from None


class SympyConverter:
    """Trees come back with their factors in the order in which the author first wrote them."""

    def __init__(self, positive: Collection[str], written: Iterable[Expr]) -> None:
        self.positive = positive
        self.leaves: dict[Sym, Expr] = {}
        self.symbols: dict[Expr, Sym] = {}
        for expr in written:
            for node in walk(expr):
                if isinstance(node, Name | Measure):
                    self._leaf(node)

    def symbol(self, name: str) -> Sym:
        return self._leaf(Name(name))

    def _leaf(self, leaf: Name | Measure) -> Sym:
        if leaf not in self.symbols:
            if isinstance(leaf, Name):
                name, positive = leaf.name, leaf.name in self.positive
            else:
                name, positive = f"{leaf.value} {leaf.unit.text}", leaf.quantity.si > 0
            symbol = (
                sympy.Symbol(name, positive=True) if positive else sympy.Symbol(name, real=True)
            )
            self.symbols[leaf], self.leaves[symbol] = symbol, leaf
        return self.symbols[leaf]

    def to_sympy(self, expr: Expr) -> Sym:
        if isinstance(expr, Number):
            return sympy.Rational(expr.value.numerator, expr.value.denominator)
        if isinstance(expr, Call):
            return _OPERATIONS[expr.op](*map(self.to_sympy, expr.args))
        return self._leaf(expr)

    def to_tree(self, expr: Sym) -> Expr:
        if expr in self.leaves:
            return self.leaves[expr]
        if expr is sympy.pi:
            return PI
        if expr is sympy.E:
            return call("exp", number(1))
        if expr.is_Add:
            return self._sum(expr)
        if expr.is_Mul or expr.is_Pow or expr.is_Rational:
            return self._product(expr)
        if isinstance(expr, sympy.Integral):
            tree = self.to_tree(expr.function)
            for limits in expr.limits:
                tree = call("integral", tree, *map(self.to_tree, limits))
            return tree
        if expr.func in _NAMES:
            unordered = expr.func in (sympy.Min, sympy.Max)
            args = sorted(expr.args, key=self._rank) if unordered else expr.args
            return Call(_NAMES[expr.func], tuple(map(self.to_tree, args)))
        if expr.func is sympy.cot:
            return self.to_tree(
                sympy.Pow(sympy.tan(expr.args[0], evaluate=False), -1, evaluate=False)
            )
        raise NotConvertible

    def _rank(self, expr: Sym) -> tuple[Any, ...]:
        order = list(self.leaves)
        places = sorted(
            order.index(symbol) for symbol in expr.free_symbols if symbol in self.leaves
        )
        base = expr.as_base_exp()[0]
        return (bool(places) and not base.is_Symbol, places, sympy.default_sort_key(expr))

    def _sum(self, expr: Sym) -> Expr:
        def order(term: Sym) -> tuple[Any, ...]:
            coefficient, rest = term.as_coeff_Mul()
            return (bool(coefficient < 0), *self._rank(rest)[1:])

        first, *others = sorted(expr.args, key=order)
        tree = self.to_tree(first)
        for term in others:
            negative = term.as_coeff_Mul()[0] < 0
            tree = call("-" if negative else "+", tree, self.to_tree(-term if negative else term))
        return tree

    def _product(self, expr: Sym) -> Expr:
        coefficient, rest = expr.as_coeff_Mul()
        if not coefficient.is_Rational:
            raise NotConvertible
        powers = [
            (f.base, f.exp) if f.is_Pow else (f, sympy.S.One)
            for f in sympy.Mul.make_args(rest)
            if f != 1
        ]
        coefficient *= _flip_sum_signs(powers, negative=bool(coefficient < 0))
        size = Fraction(abs(coefficient.p), coefficient.q)
        tree = self._with_roots(size, powers)
        return call("neg", tree) if coefficient < 0 else tree

    def _with_roots(self, size: Fraction, powers: list[tuple[Sym, Sym]]) -> Expr:
        """Gather roots of one degree under one sign: SymPy scatters them, 2*2^(1/3)*T^(1/3)."""
        above: list[Expr] = []
        below: list[Expr] = []
        under_roots: dict[int, list[tuple[Sym, Sym]]] = {}
        for base, exponent in sorted(powers, key=lambda power: self._rank(power[0])):
            if exponent.is_Rational and 1 < exponent.q <= 4:
                under_roots.setdefault(exponent.q, []).append((base, exponent))
                continue
            inverted = exponent.as_coeff_Mul()[0] < 0
            tree, exponent = self.to_tree(base), -exponent if inverted else exponent
            raised = tree if exponent == 1 else call("^", tree, self._exponent(exponent))
            (below if inverted else above).append(raised)
        for degree, members in sorted(under_roots.items()):
            inverted = all(exponent < 0 for _, exponent in members)
            sign = -1 if inverted else 1
            inside = sympy.Mul(*(base ** (sign * exponent.p) for base, exponent in members))
            numeric = [base.is_Rational for base, _ in members]
            if any(numeric) and not all(numeric):
                inside = sympy.Mul(
                    sympy.Rational(size) ** (sign * degree),
                    *sympy.Mul.make_args(inside),
                    evaluate=not inside.is_Add,
                )
                size = Fraction(1)
            (below if inverted else above).append(self._root(members, inside, degree))
        return _quotient(size, above, below)

    def _root(self, members: list[tuple[Sym, Sym]], inside: Sym, degree: int) -> Expr:
        (base, exponent), *others = members
        if not others and abs(exponent.p) > 1:
            return call("^", self.to_tree(base), self._exponent(abs(exponent)))
        if degree == 2:
            return call("sqrt", self.to_tree(inside))
        return call("^", self.to_tree(inside), number(Fraction(1, degree)))

    def _exponent(self, exponent: Sym) -> Expr:
        return (
            number(Fraction(exponent.p, exponent.q))
            if exponent.is_Rational
            else self.to_tree(exponent)
        )


def _flip_sum_signs(powers: list[tuple[Sym, Sym]], *, negative: bool) -> int:
    """Change signs in place, to write 1/(1 - k^4) and not -1/(k^4 - 1).

    Returns the sign taken out.
    """

    def minuses(base: Sym) -> Fraction:
        return Fraction(sum(bool(t.as_coeff_Mul()[0] < 0) for t in base.args), len(base.args))

    sums = [at for at, (b, e) in enumerate(powers) if b.is_Add and e.is_odd and minuses(b)]
    sums.sort(key=lambda at: -minuses(powers[at][0]))
    count = sum(minuses(powers[at][0]) > Fraction(1, 2) for at in sums)
    if (count + negative) % 2 and sums:
        count += 1 if count < len(sums) else -1
    for at in sums[:count]:
        powers[at] = (-powers[at][0], powers[at][1])
    return -1 if count % 2 else 1


def _quotient(size: Fraction, above: list[Expr], below: list[Expr]) -> Expr:
    def product(whole: Fraction | int, factors: list[Expr]) -> Expr:
        leading: list[Expr] = [number(whole)] if whole != 1 or not factors else []
        return reduce(lambda left, right: call("*", left, right), leading + factors)

    # The author's 0.023 should not come back as 23/1000.
    decimal = size.denominator > 16 and 10**8 % size.denominator == 0 and size.denominator % 5 == 0
    top, bottom = (
        (size, 1) if decimal and size.numerator > 1 else (size.numerator, size.denominator)
    )
    if bottom == 1 and not below:
        return product(top, above)
    return call("/", product(top, above), product(bottom, below))
