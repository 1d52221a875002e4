"""Whether two formulas are the same, once their rounded numbers are allowed for.

They are, if one choice of what those numbers stand for makes them equal at every point.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from decimal import Decimal, Overflow
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import count
from typing import NamedTuple

from quizbank.grading.fitting import fitted
from quizbank.grading.points import Domain
from quizbank.grading.rounding import Rounded
from quizbank.notation.evaluation import Function, Values, compiled, compiled_float
from quizbank.notation.expressions import Call, Expr, Name, Number, walk

_EQUAL = Decimal("1e-11")  # an integral is good to twelve digits
_NEGLIGIBLE = Decimal("1e-300")
_SHAKE = Fraction(1, 10**30)
_FITTED_SHAKE = Decimal("1e-18")
_STEPPED = ("floor", "ceil", "round", "mod", "sign", "factorial", "binomial", "integral")


def _unchanged(point: Values, values: Sequence[Decimal]) -> Sequence[Decimal]:
    return values


class Target(NamedTuple):
    """What an answer is compared with. `combine` takes a point and the values of the formulas
    there, and gives each value that would be right."""

    formulas: tuple[Rounded, ...]
    combine: Callable[[Values, Sequence[Decimal]], Sequence[Decimal]] = _unchanged


def within(found: Decimal, wanted: Decimal, share: Decimal) -> bool:
    return abs(found - wanted) <= (share + _EQUAL) * abs(wanted) + _NEGLIGIBLE


def nearest(found: Decimal, wanted: Sequence[Decimal]) -> Decimal:
    if not wanted:
        raise ArithmeticError("no value would be right here")
    return wanted[0] if len(wanted) == 1 else min(wanted, key=lambda each: abs(each - found))


class Equivalence:
    """One answer against one target. `counts` tells whether a point is one of the problem's."""

    def __init__(
        self, answer: Rounded, target: Target, domain: Domain, counts: Callable[[Values], bool]
    ) -> None:
        self.answer = answer
        self.target = target
        self.domain = domain
        self.counts = counts
        self.formulas = (answer, *target.formulas)
        self.spans = {name: span for each in self.formulas for name, span in each.spans.items()}
        self.written = {name: span.written for name, span in self.spans.items()}
        self.functions = [compiled(each.expr) for each in self.formulas]
        self.agreed: list[Values] = []
        self.undefined: list[Values] = []

    def holds(self, share: Decimal) -> bool:
        """`share` is the most that rounding may cost."""
        numbers: Values = self.written
        fitted_at: list[Values] = []
        for _ in range(len(self.spans) + 2):
            self.agreed, self.undefined = [], []
            miss = self._first_mismatch(self.domain.stored, numbers)
            miss = miss or self._first_mismatch(self._spread, numbers)
            if miss is None:
                return self._is_rounding_small(numbers, share) and self._has_both_sides(numbers)
            if not self.spans or miss in fitted_at:
                break
            stored = (point for point in self.domain.stored if self._is_defined(point))
            fitted_at = [*(fitted_at or stored), miss]
            try:
                numbers = fitted(self._sides, fitted_at, self.spans)
            except ArithmeticError:
                break
        return False

    @cached_property
    def _spread(self) -> list[Values]:
        return list(self.domain.spread([each.written for each in self.formulas]))

    def _sides(self, point: Values, functions: Sequence[Function] = ()) -> tuple[Decimal, Decimal]:
        found, *values = (function(point) for function in functions or self.functions)
        return found, nearest(found, self.target.combine(point, values))

    def _is_defined(self, point: Values) -> bool:
        with suppress(ArithmeticError):
            return bool(self._sides({**point, **self.written}))
        return False

    def _first_mismatch(self, points: Iterable[Values], numbers: Values) -> Values | None:
        for point in points:
            try:
                found, wanted = self._sides({**point, **numbers} if numbers else point)
            except (Overflow, OverflowError):
                continue
            except ArithmeticError:
                self.undefined.append(point)
                continue
            if found == wanted or within(found, wanted, Decimal(0)):
                self.agreed.append(point)
            elif self.counts(point) and self._truly_differ(point, numbers, found, wanted):
                return point
        return None

    def _truly_differ(
        self, point: Values, numbers: Values, found: Decimal, wanted: Decimal
    ) -> bool:
        """Whether the gap is more than the arithmetic's own: 1 - tanh(100) comes out as zero."""
        floats = {name: float(value) for name, value in point.items()}
        if not all(math.isfinite(compiled_float(each.written)(floats)) for each in self.formulas):
            return point in self.domain.stored
        moved = {n: x * (1 - at * _FITTED_SHAKE) for at, (n, x) in enumerate(numbers.items(), 1)}
        try:
            functions = [compiled(_perturbed(each.expr)) for each in self.formulas]
            other, other_wanted = self._sides({**point, **moved}, functions)
        except ArithmeticError:
            return point in self.domain.stored
        return abs(found - wanted) > abs(other - found) + abs(other_wanted - wanted)

    def _is_rounding_small(self, numbers: Values, share: Decimal) -> bool:
        """Whether the answer's rounding is within the share: in each number, or in the result."""
        if all(within(self.written[name], numbers[name], share) for name in self.answer.spans):
            return True
        as_typed = {**numbers, **{name: self.written[name] for name in self.answer.spans}}
        with suppress(ArithmeticError):
            return all(within(*self._sides({**p, **as_typed}), share) for p in self.agreed)
        return False

    def _has_both_sides(self, numbers: Values) -> bool:
        """An answer may lack a value here and there, as ln(a) - ln(b) does where ln(a/b) has one.

        It may not lack a whole side of a change of sign, as ln(u) does for ln(abs(u)).
        """
        if not self.undefined:
            return bool(self.agreed)
        nodes = (node for each in self.target.formulas for node in walk(each.written))
        marks = [n.args[0] for n in nodes if isinstance(n, Call) and n.op == "abs"]
        marks += [Name(symbol.name) for symbol in self.domain.symbols if symbol.signed]

        def signs(point: Values) -> set[tuple[int, bool]]:
            with suppress(ArithmeticError):
                point = {**point, **numbers}
                wanted = self.target.combine(point, [f(point) for f in self.functions[1:]])
                values = [*wanted[:1], *(compiled(mark)(point) for mark in marks)]
                return {(at, value > 0) for at, value in enumerate(values) if value and wanted}
            return set()

        seen = set().union(*map(signs, self.agreed))
        return bool(self.agreed) and all(
            signs(point) <= seen or not self.counts(point) for point in self.undefined
        )


@lru_cache(maxsize=256)
def _perturbed(formula: Expr) -> Expr:
    """The formula with a tiny error put in wherever cancellation could magnify one."""
    sizes = count(1)

    def off(node: Expr) -> Expr:
        return Call("*", (node, Number(1 - _SHAKE * next(sizes) ** 2)))

    def perturb(node: Expr) -> Expr:
        if not isinstance(node, Call) or node.op in _STEPPED:
            return node
        if node.op == "^":  # a negative base needs its power whole
            return Call("^", (perturb(node.args[0]), node.args[1]))
        args = tuple(map(perturb, node.args))
        if node.op in ("+", "-", "ln", "log10", "log2", "asin", "acos"):
            args = (off(args[0]), *args[1:])
        return Call(node.op, args)

    return perturb(formula)
