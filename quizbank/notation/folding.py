"""Constant folding, with no algebra system: T/(1 + 2^4) becomes T/17."""

from collections.abc import Collection, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import reduce

from quizbank.notation.arithmetic import from_fraction, settle, significant
from quizbank.notation.evaluation import evaluate
from quizbank.notation.expressions import (
    PI,
    Call,
    Expr,
    Measure,
    Name,
    Number,
    call,
    names_in,
    number,
    walk,
)

_Powers = dict[Expr, int]
_Product = tuple[Fraction, _Powers]
_LONGEST_WHOLE = 9999
_DECIMAL_DIGITS = 6
_HIGHEST_POWER = 24


def fold_constants(
    expr: Expr, values: Mapping[str, Fraction], positive: Collection[str] = ()
) -> Expr:
    """The formula with `values` put in. `positive` names can come out of a root or of `abs`."""
    return _tree(_Folder(values, positive).product(expr))


def with_coefficient(expr: Expr, factor: Fraction) -> Expr:
    """A formula with another coefficient: the one under its root, if it is all one root."""
    match expr:
        case Call("sqrt" | "cbrt" | "^" as op, (inside, *power)) if names_in(inside):
            if not power or (isinstance(power[0], Number) and 0 < power[0].value < 1):
                return call(op, with_coefficient(inside, factor), *power)
    return fold_constants(call("*", number(factor), expr), {})


def nearest_fraction(value: Decimal) -> Fraction:
    """The short fraction that a decimal stands for, such as 3/7, or else the decimal itself."""
    short = Fraction(value).limit_denominator(10**6)
    return short if settle(from_fraction(short)) == settle(value) else Fraction(settle(value))


class _Folder:
    def __init__(self, values: Mapping[str, Fraction], positive: Collection[str]) -> None:
        self.values = values
        self.positive = {PI, *map(Name, positive)}

    def product(self, expr: Expr) -> _Product:
        match expr:
            case Number(value):
                return value, {}
            case Measure():
                return nearest_fraction(expr.quantity.si), {}
            case Name(name):
                return (self.values[name], {}) if name in self.values else (Fraction(1), {expr: 1})
            case Call("neg", (inner,)):
                return _times((Fraction(-1), {}), self.product(inner), 1)
            case Call("*" | "/" as op, (left, right)):
                return _times(self.product(left), self.product(right), 1 if op == "*" else -1)
            case Call("+" | "-"):
                return self._sum(expr)
        return self._function(expr.op, [self.product(arg) for arg in expr.args])

    def _terms(self, expr: Expr, sign: int) -> list[_Product]:
        if isinstance(expr, Call) and expr.op in ("+", "-"):
            left, right = expr.args
            return self._terms(left, sign) + self._terms(right, sign if expr.op == "+" else -sign)
        size, powers = self.product(expr)
        return [(sign * size, powers)]

    def _sum(self, expr: Expr) -> _Product:
        alike: dict[frozenset[tuple[Expr, int]], _Product] = {}
        for size, powers in self._terms(expr, 1):
            key = frozenset(powers.items())
            earlier, powers = alike.get(key, (Fraction(0), powers))
            alike[key] = (earlier + size, powers)
        terms = sorted((term for term in alike.values() if term[0]), key=lambda term: term[0] < 0)
        if len(terms) < 2:
            return terms[0] if terms else (Fraction(0), {})
        tree = _tree(terms[0])
        for size, powers in terms[1:]:
            tree = call("+" if size > 0 else "-", tree, _tree((abs(size), powers)))
        return Fraction(1), {tree: 1}

    def _function(self, op: str, args: list[_Product]) -> _Product:
        if op == "^" and not args[1][1]:
            exponent = args[1][0]
            if exponent.denominator == 1 and abs(exponent) <= _HIGHEST_POWER:
                return _times((Fraction(1), {}), args[0], int(exponent))
        degree = _degree(op, args)
        size, powers = args[0] if args else (Fraction(0), {})
        whole = degree and powers and all(power % degree == 0 for power in powers.values())
        if whole and size > 0 and self.positive >= powers.keys():
            outside = Fraction(1), {base: power // degree for base, power in powers.items()}
            return _times(self._function(op, [(size, {}), *args[1:]]), outside, 1)
        if op in ("abs", "min", "max") and all(
            p == args[0][1] and self.positive >= p.keys() for _, p in args
        ):
            sizes = [size for size, _ in args]
            return {"abs": abs(sizes[0]), "min": min(sizes), "max": max(sizes)}[op], args[0][1]
        tree = Call(op, tuple(map(_tree, args)))
        if op == "^" and not args[1][1]:
            tree = call(op, tree.args[0], Number(args[1][0]))
        if args and not names_in(tree):
            value = nearest_fraction(evaluate(tree, {}))
            # √2 and ln 3 read better than their decimals; sin(0.523598…) does not.
            numbers = [n.value for n in walk(tree.args[0]) if isinstance(n, Number)]
            long = any(value.denominator > 10 or value > 20 for value in numbers)
            if value.denominator <= 10**6 or long:
                return value, {}
        return Fraction(1), {tree: 1}


def _degree(op: str, args: list[_Product]) -> int:
    """The degree of a root; 0 for any other function."""
    if op == "^" and not args[1][1] and args[1][0].numerator == 1:
        return args[1][0].denominator
    return {"sqrt": 2, "cbrt": 3}.get(op, 0)


def _times(left: _Product, right: _Product, exponent: int) -> _Product:
    powers = dict(left[1])
    for base, power in right[1].items():
        powers[base] = powers.get(base, 0) + power * exponent
    size = left[0] * right[0] ** exponent
    return size, {base: power for base, power in powers.items() if power and size}


def _tree(product: _Product) -> Expr:
    size, powers = product
    top, bottom = Fraction(abs(size.numerator)), size.denominator
    if bottom > 1 and max(top.numerator, bottom) > _LONGEST_WHOLE:
        top, bottom = Fraction(significant(from_fraction(abs(size)), _DECIMAL_DIGITS)), 1

    def side(whole: Fraction | int, sign: int) -> Expr:
        factors = [
            base if sign * power == 1 else call("^", base, number(sign * power))
            for base, power in powers.items()
            if sign * power > 0
        ]
        leading: list[Expr] = [number(whole)] if whole != 1 or not factors else []
        return reduce(lambda left, right: call("*", left, right), leading + factors)

    above, below = side(top, 1), side(bottom, -1)
    tree = above if below == number(1) else call("/", above, below)
    return call("neg", tree) if size < 0 else tree
