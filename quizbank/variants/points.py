"""Choosing values for a problem's symbols, at which formulas are compared.

Points of order one serve a formula in symbols alone. A given can hide a term there: at t = 1 s,
V*(1 - exp(-t/(2 ms))) is V. So the points follow the scales that the formulas themselves have.
A signed symbol is put on both sides of zero, and a whole one at odd and even numbers.
"""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from quizbank.notation.arithmetic import ONE, precise, significant
from quizbank.notation.evaluation import Values, evaluate
from quizbank.notation.expressions import Call, Expr, names_in, walk
from quizbank.plans.plan import Plan, summands
from quizbank.plans.running import NoSolution, SeveralSolutions, run_leniently
from quizbank.variants.randomness import SeededRandom

_NEAR_POINTS = 60
# A term that is a twentieth of its neighbour still shows through the usual tolerance.
_LOPSIDED = 20
_ASIDE = Decimal(3)
_NUDGE = Decimal("1.01")


class _Balance(NamedTuple):
    """A pure number near whose size of one a formula changes its behaviour."""

    ratio: Expr
    corner: bool = False  # as in min, max and abs
    steep: bool = False  # as in exp and sin, where a large one magnifies all rounding


class SymbolPoints:
    def __init__(self, plan: Plan, symbols: Collection[str], inputs: Values) -> None:
        self.symbols = symbols
        self.whole = sorted(plan.whole.intersection(symbols))
        self.signed = sorted(plan.signed.intersection(symbols))
        self.balances = _balances(tuple(f for forms in plan.formulas.values() for f in forms))
        self.scales = dict.fromkeys(symbols, ONE)
        steep = [balance.ratio for balance in self.balances if balance.steep]
        fixed = names_in(*steep).difference(symbols, plan.formulas)
        for ratio in steep:
            with suppress(ArithmeticError, NoSolution, SeveralSolutions):
                known = run_leniently(plan.narrowed(*sorted(fixed)), inputs)
                point = known | self.scales
                if names_in(ratio) <= point.keys() and _size(ratio, point) > _LOPSIDED:
                    self.scales |= self._moved(ratio, point, ONE)

    def at(self, turn: int) -> dict[str, Decimal]:
        """Near each symbol's scale; or further out, where conditions refuse those."""
        place = {
            name: _position(name, turn) * (scale if turn < _NEAR_POINTS else ONE)
            for name, scale in self.scales.items()
        }
        for at, name in enumerate(self.whole, len(self.signed)):
            place[name] = _whole_position(name, turn) + _sign_bit(at, turn)
        for at, name in enumerate(self.signed):
            place[name] = place[name].copy_negate() if _sign_bit(at, turn) else place[name]
        return place

    def further(self, points: Sequence[Values]) -> Iterator[dict[str, Decimal]]:
        """A place on each side of every balance that the points, as they grow, do not test."""
        first = points[0]
        for balance in self.balances:
            with suppress(ArithmeticError):
                sizes = [_size(balance.ratio, point) for point in points]
                tested = (
                    min(sizes) < 1 < max(sizes)
                    if balance.corner
                    else any(ONE / _LOPSIDED <= size <= _LOPSIDED for size in sizes)
                )
                for size in () if tested else (1 / _ASIDE, _ASIDE):
                    if moved := self._moved(balance.ratio, first, size):
                        yield {name: first[name] for name in self.symbols} | moved

    def _moved(self, ratio: Expr, point: Values, size: Decimal) -> dict[str, Decimal]:
        """A value of one symbol that brings the ratio to about this size, if any moves it."""
        with precise():
            here = _size(ratio, point)
            for name in sorted(names_in(ratio).intersection(self.symbols).difference(self.whole)):
                nudged = _size(ratio, {**point, name: point[name] * _NUDGE})
                power = (nudged / here).ln() / _NUDGE.ln()
                if abs(power) > Decimal("0.2"):
                    return {name: significant(point[name] * (size / here) ** (1 / power), 4)}
        return {}


def _size(ratio: Expr, point: Values) -> Decimal:
    return evaluate(ratio, point).copy_abs()


@lru_cache(maxsize=256)
def _balances(formulas: tuple[Expr, ...]) -> list[_Balance]:
    free = names_in(*formulas)
    found = (each for formula in formulas for node in walk(formula) for each in _within(node))
    # The variable of an integral has no value at a point.
    return [each for each in dict.fromkeys(found) if set() < names_in(each.ratio) <= free]


def _within(node: Expr) -> Iterator[_Balance]:
    match node:
        case Call("exp" | "sin" | "cos" | "tan", (inside,)) | Call("^", (_, inside)):
            yield _Balance(inside, steep=True)
        case Call("ln" | "log10" | "asin" | "acos" | "atan", (inside,)):
            yield _Balance(inside)
        case Call("+" | "-" | "abs" | "min" | "max" as op, args):
            if op not in ("min", "max"):
                args = tuple(summands(args[0] if op == "abs" else node))
            for pair in combinations(args, 2):
                yield _Balance(Call("/", pair), corner=op not in ("+", "-"))


@lru_cache(maxsize=4096)
def _position(name: str, turn: int) -> Decimal:
    rng = SeededRandom("point").of(name, turn)
    value = Decimal(4000 + rng.below(22000, "digits")).scaleb(-4)
    return value if turn < _NEAR_POINTS else value.scaleb(rng.below(4, "decade") - 2)


def _whole_position(name: str, turn: int) -> Decimal:
    """An odd number: a small one at first, and then one of up to four digits."""
    rng = SeededRandom("whole point").of(name, turn)
    halves = 5 if turn < _NEAR_POINTS else 5 * 10 ** rng.below(4, "decade")
    return Decimal(1 + 2 * rng.below(halves, "digits"))


def _sign_bit(at: int, turn: int) -> int:
    """0 or 1. The first three count in binary, so that u*v and (-1)^(m + n) take both signs too."""
    return turn >> at & 1 if at < 3 else SeededRandom("toss").of(at).below(2, turn)
