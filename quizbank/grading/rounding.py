"""Which numbers of a formula may have been rounded, and what each may stand for."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from quizbank.model.variant import Variant
from quizbank.notation.arithmetic import ONE, from_fraction
from quizbank.notation.expressions import Call, Expr, Measure, Name, Number, names_in, walk
from quizbank.notation.folding import nearest_fraction

_MOST_ROUNDED = 16
_LEAST_ROUNDED_WHOLE = 100
_UNDER_HALF = Decimal("0.499")
_UNDER_ONE = Decimal("0.95")
_FOLDING = Decimal("2e-5")  # six figures, rounded more than once
_PLAIN_DENOMINATOR = 20


class Span(NamedTuple):
    """A number as written, and the least and greatest that it may stand for."""

    written: Decimal
    low: Decimal
    high: Decimal


@dataclass(frozen=True)
class Rounded:
    """A formula as `written`. In `expr`, each number that may be rounded is a name in `spans`."""

    written: Expr
    expr: Expr
    spans: Mapping[str, Span] = field(default_factory=dict)


_Spanner = Callable[[Fraction, Sequence[Fraction] | None], Span | None]
"""Takes a number, and the numbers of its product; None for those if it is in a power."""


def exact(expr: Expr) -> Rounded:
    return Rounded(expr, expr)


def as_typed(
    expr: Expr, numerals: Sequence[Decimal], label: str, *, measured: bool, share: Decimal
) -> Rounded:
    """A student's formula. `label` keeps its numbers apart from those of other formulas.

    A decimal may be rounded, and so may a whole number from 100 up. Where the key is `measured`,
    so may the longest number of any product, and zeros at the end need not be significant.
    """
    typed = {Fraction(each): each for each in sorted(numerals, key=_place)}

    def span(value: Fraction, product: Sequence[Fraction] | None) -> Span | None:
        if not value or (numeral := typed.get(value)) is None:
            return None
        if _place(numeral):
            return _digit_span(numeral, share)
        if product is None:
            return None
        rivals = [typed[other] for other in product if other in typed]
        longest = numeral is max(rivals, key=lambda each: (_length(each), bool(_place(each)), each))
        long = value >= _LEAST_ROUNDED_WHOLE
        if measured and (long or longest):
            return _digit_span(numeral.normalize(), share)
        if long and longest:
            return Span(numeral, numeral - _UNDER_HALF, numeral + _UNDER_HALF)
        return None

    if not measured and all(not _place(n) and n < _LEAST_ROUNDED_WHOLE for n in numerals):
        return exact(expr)
    return _named(expr, span, label)


def as_number(value: Decimal, si: Decimal, label: str, share: Decimal) -> Rounded:
    """A numeric answer, as a constant in SI that is as rounded as its `value` was."""
    constant = Number(Fraction(si))
    if not value or not si:
        return exact(constant)
    slack = abs(si) * min(share, ONE.scaleb(_place(value)) / 2 / abs(value))
    return Rounded(constant, Name(f"{label}#"), {f"{label}#": Span(si, si - slack, si + slack)})


@lru_cache(maxsize=1024)
def as_folded(expr: Expr, label: str) -> Rounded:
    """A formula of the problem's own, whose long coefficients were cut to six figures."""

    def span(value: Fraction, product: Sequence[Fraction] | None) -> Span | None:
        number = from_fraction(value)
        slack = abs(number) * _FOLDING
        return Span(number, number - slack, number + slack) if product and value else None

    return _named(expr, span, label)


def is_measured(name: str | None, variant: Variant) -> bool:
    """Whether an unknown depends on a value that has a unit or is a long decimal, as 9.81 is."""
    if name is None or variant.working is None:
        return False
    route = variant.working.plan.narrowed(name)
    givens = (variant.givens[each] for each in route.inputs if each in variant.givens)
    if any(given.unit.terms or _is_long(nearest_fraction(given.value)) for given in givens):
        return True
    sides = (side for b in route.blocks for e in b.equations for side in (e.left, e.right))
    return any(map(_holds_measure, sides))


@lru_cache(maxsize=4096)
def _holds_measure(expr: Expr) -> bool:
    return any(
        bool(node.value) if isinstance(node, Measure) else _is_long(node.value)
        for node in walk(expr)
        if isinstance(node, Measure | Number)
    )


def _is_long(value: Fraction) -> bool:
    return value.denominator > _PLAIN_DENOMINATOR


def _place(numeral: Decimal) -> int:
    return int(numeral.as_tuple().exponent)


def _length(numeral: Decimal) -> int:
    return len(numeral.as_tuple().digits)


def _digit_span(numeral: Decimal, share: Decimal) -> Span:
    """Half of its last digit each way. Digits may be cut off, as in 0.666, if that costs little."""
    digit = ONE.scaleb(_place(numeral))
    cut = min(digit * _UNDER_ONE, numeral * share / 2)
    return Span(numeral, numeral - digit / 2, numeral + max(digit / 2, cut))


def _named(expr: Expr, span_of: _Spanner, label: str) -> Rounded:
    spans: dict[str, Span] = {}

    def renamed(node: Expr, product: Sequence[Fraction] | None) -> Expr:
        match node:
            case Number(value) if len(spans) < _MOST_ROUNDED and (span := span_of(value, product)):
                name = f"{label}#{len(spans)}"
                spans[name] = span
                return Name(name)
            case Call("*" | "/" | "neg" as op, args):
                return Call(op, tuple(renamed(arg, product) for arg in args))
            case Call("^", args):
                # In 10^9 and d^4 no whole number is rounded; in 2^(-333*t) one may be.
                return Call("^", tuple(apart(arg, not names_in(arg)) for arg in args))
            case Call(op, args):
                return Call(op, tuple(apart(arg, product is None) for arg in args))
        return node

    def apart(node: Expr, in_power: bool) -> Expr:
        return renamed(node, None if in_power else list(_coefficients(node)))

    return Rounded(expr, apart(expr, False), spans)


def _coefficients(expr: Expr) -> Iterator[Fraction]:
    match expr:
        case Number(value):
            yield value
        case Call("*" | "/" | "neg", args):
            for arg in args:
                yield from _coefficients(arg)
