"""Extra points at which to compare formulas, beyond the few that a variant holds.

Those lie near each other, where a small term, a kink or a change of sign may not show. These
ignore the problem's conditions: one counts against an answer only if `Domain` holds it.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import ROUND_DOWN, ROUND_UP, Decimal
from functools import cached_property, lru_cache
from hashlib import sha256
from itertools import combinations, count, cycle, islice
from typing import NamedTuple, TypeAlias

from quizbank.model.variant import Working
from quizbank.notation.arithmetic import CONTEXT, PI, significant
from quizbank.notation.evaluation import Values, compiled, compiled_float
from quizbank.notation.expressions import WAVES, Call, Expr, Name, Number, names_in, walk
from quizbank.plans.roots import searched_roots
from quizbank.plans.running import NoSolution, SeveralSolutions, run

Place: TypeAlias = tuple[Decimal, ...]  # the value of each symbol

_SCATTERED = 12
_DECADES = (-20, -8, -3, -1, 1, 3, 8, 20)
_WHOLES = (1, 2, 3, 4, 5, 8, 13, 40, 101)
_TWELFTHS = tuple(Decimal(2 * at + 1) / 24 + Decimal("0.0037") for at in range(12))
_TURN = CONTEXT.multiply(2, PI)
# Close, for a narrow stretch; and further, since a rounded number may move the kink.
_SIDES = tuple(map(Decimal, ("0.999", "1.001", "0.9", "1.1")))
_REACH = 1e6  # how far from a stored point a kink is looked for, as a ratio
_BASES = 3
_MOST_SEARCHES = 24
_MOST_ROOTS = 6
_MOST_VALUES = 1500
_PRODUCTS = ("*", "/", "^", "neg", "pi", "sqrt", "cbrt")
_SMOOTH = ("+", "-", "*", "/", "neg", "exp", "atan", "sinh", "cosh", "tanh", *WAVES)


class _Symbol(NamedTuple):
    name: str
    signed: bool
    whole: bool
    angle: bool

    @property
    def limit(self) -> Decimal:
        """An angle goes once round: up from zero, or half a turn each way."""
        return (PI if self.signed else _TURN) if self.angle else Decimal("Infinity")

    def both_ways(self, sizes: Sequence[Decimal]) -> list[Decimal]:
        return [*sizes, *(-size for size in sizes if self.signed)]

    def sweep(self, start: Decimal) -> list[Decimal]:
        if self.whole:
            return self.both_ways([Decimal(whole) for whole in _WHOLES])
        sizes = [abs(start).scaleb(decades) for decades in (0, *_DECADES)]
        sizes += [share * self.limit for share in _TWELFTHS if self.angle]
        return self.both_ways([size for size in sizes if size < self.limit])

    def scattered(self, start: Decimal, turn: int) -> Decimal:
        """Up to three decades from `start`, by a hash, so that no two symbols move together."""
        digest = sha256(f"{self.name}\0{turn}".encode()).digest()
        share = Decimal(1 + int.from_bytes(digest[:2])) / 65537
        if self.whole:
            size = Decimal(1 + digest[2] % 24)
        elif self.angle:
            size = significant(share * self.limit, 6)
        else:
            size = significant(abs(start) * (1 + 2 * share), 6).scaleb(digest[2] % 7 - 3)
        return -size if self.signed and digest[3] % 2 else size

    def beside(self, root: Decimal) -> list[Decimal]:
        places = [significant(root * side, 8) for side in _SIDES]
        if self.whole:
            places = list(map(Decimal.to_integral_value, places, cycle((ROUND_DOWN, ROUND_UP))))
        return [place for place in places if 0 < abs(place) < self.limit]


class Domain:
    """The values of a problem's symbols for which it has one solution."""

    def __init__(self, working: Working, symbols: Sequence[str]) -> None:
        self.plan = working.plan
        self.stored = working.points
        self.names = tuple(symbols)
        self._solutions: dict[Place, Values | None] = {}

    @cached_property
    def symbols(self) -> tuple[_Symbol, ...]:
        plan = self.plan
        return tuple(
            _Symbol(name, name in plan.signed, name in plan.whole, name in plan.angles)
            for name in self.names
        )

    def solution(self, point: Values) -> Values | None:
        """The true value of every name, where the symbols are as at this point."""
        if not self._solutions:
            self._solutions = {self._place(each): each for each in self.stored}
        place = self._place(point)
        if place not in self._solutions:
            inputs = {name: point[name] for name in self.stored[0].keys() - self.plan.targets}
            try:
                self._solutions[place] = run(self.plan, inputs)
            except (NoSolution, SeveralSolutions, ArithmeticError):
                self._solutions[place] = None
        return self._solutions[place]

    def _place(self, point: Values) -> Place:
        return tuple(map(point.__getitem__, self.names))

    def stored_points_suffice(self, formulas: Sequence[Expr]) -> bool:
        """Products of powers of positive symbols agree everywhere, if at the stored points."""
        plain = self.plan.signed.isdisjoint(self.names) and self.plan.whole.isdisjoint(self.names)
        return plain and all(map(_is_product, formulas))

    def spread(self, formulas: Sequence[Expr]) -> Iterator[Values]:
        """Points at which to compare these formulas. Only their symbols differ from the first."""
        if self.stored_points_suffice(formulas):
            return
        first, used = self.stored[0], names_in(*formulas)
        for moved in _scattered(self.symbols, self._place(first)):
            yield {**first, **moved}
        for symbol in self.symbols:
            for value in symbol.sweep(first[symbol.name]) if symbol.name in used else ():
                yield {**first, symbol.name: value}
        yield from self._beside_kinks(formulas)

    def _beside_kinks(self, formulas: Sequence[Expr]) -> Iterator[Values]:
        kinks = dict.fromkeys(kink for each in formulas for kink in _kinks(each, self.plan.signed))
        searches = (
            (base, kink, symbol)
            for base in self.stored[:_BASES]
            for kink in kinks
            for symbol in self.symbols
            if symbol.name in names_in(kink)
        )
        for base, kink, symbol in islice(searches, _MOST_SEARCHES):
            for root in _roots(kink, symbol, tuple((n, base[n]) for n in sorted(names_in(kink)))):
                yield from ({**base, symbol.name: place} for place in symbol.beside(root))


@lru_cache(maxsize=256)
def _scattered(symbols: tuple[_Symbol, ...], starts: Place) -> list[Values]:
    return [
        {each.name: each.scattered(x, turn) for each, x in zip(symbols, starts, strict=True)}
        for turn in range(_SCATTERED)
    ]


def _is_product(formula: Expr) -> bool:
    if not isinstance(formula, Call):
        return True
    return all(map(_is_product, formula.args)) if formula.op in _PRODUCTS else not names_in(formula)


@lru_cache(maxsize=1024)
def _kinks(formula: Expr, signed: frozenset[str]) -> list[Expr]:
    """Expressions that are zero where the formula may take another course."""
    found: list[Expr] = []
    for node in walk(formula):
        match node:
            case Call("^", (_, Number(power))) if power.denominator == 1:
                continue
            case Call(op, args) if op not in _SMOOTH:
                if op in ("min", "max"):
                    found += (Call("-", pair) for pair in combinations(args, 2))
                inside = (inner for arg in args for inner in walk(arg))
                found += (inner for inner in inside if _may_cross_zero(inner, signed))
    return found


def _may_cross_zero(expr: Expr, signed: frozenset[str]) -> bool:
    """A product does so only where a factor does, so it is the factors that are searched."""
    if not isinstance(expr, Call) or expr.op in (*_PRODUCTS, "exp", "abs"):
        return False
    return any(
        node.name in signed if isinstance(node, Name) else node.op in ("-", "neg", *WAVES, "ln")
        for node in walk(expr)
        if isinstance(node, Name | Call)
    ) or expr.op not in ("+", "min", "max")


@lru_cache(maxsize=4096)
def _roots(kink: Expr, symbol: _Symbol, base: tuple[tuple[str, Decimal], ...]) -> list[Decimal]:
    """The first few zeros that are met as one symbol moves, on each side of zero."""
    point = dict(base)
    floats = {name: float(value) for name, value in base}
    quick, fine, calls = compiled_float(kink), compiled(kink), count()

    def rough(x: float) -> float:
        """A periodic function has endless zeros, so stop after the first."""
        return quick({**floats, symbol.name: x}) if next(calls) < _MOST_VALUES else math.nan

    size = abs(floats[symbol.name])
    low, high = size / _REACH, min(size * _REACH, float(symbol.limit))
    roots: list[Decimal] = []
    for bounds in ((low, high), (-high, -low))[: 1 + symbol.signed]:
        calls = count()
        with suppress(ArithmeticError):
            found = searched_roots(rough, lambda x: fine({**point, symbol.name: x}), bounds, ())
            roots += islice(found, _MOST_ROOTS)
    return roots
