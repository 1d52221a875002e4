"""Comparing a formula with a key, a mistake's formula, or a result carried forward."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

from quizbank.grading.equivalence import Equivalence, Target, nearest, within
from quizbank.grading.points import Domain
from quizbank.grading.rounding import Rounded, as_folded, exact
from quizbank.model.tolerance import Tolerance
from quizbank.model.variant import FormulaKey, Working
from quizbank.notation.arithmetic import ZERO
from quizbank.notation.evaluation import Function, Values, compiled
from quizbank.notation.expressions import PI, Call, Expr, Number, walk
from quizbank.plans.running import nearly_equal

_SCHOOL_PI = (Fraction(22, 7), Fraction("3.14"))
_FOLDING = Decimal("1e-4")  # the most that a key as printed is off, at a stored point


def share_allowed(tolerance: Tolerance) -> Decimal:
    """A formula has no unit for an absolute tolerance to be in, so it falls back on the usual."""
    return (tolerance if tolerance.relative else Tolerance()).amount


class Comparison:
    """Compares formulas where the key of one part holds. `name` is the unknown that it asks for."""

    def __init__(self, key: FormulaKey, name: str | None, working: Working | None) -> None:
        if working is None:
            raise ValueError("a variant with a formula part needs its working")
        self.key = key
        self.name = name or ""
        self.share = share_allowed(key.tolerance)
        self.domain = Domain(working, key.symbols)
        self._values: dict[Expr, Sequence[Decimal | None]] = {}

    def values(self, formula: Expr) -> Sequence[Decimal | None]:
        """At each stored point; None where it has no real value."""
        if (values := self._values.get(formula)) is None:
            function = compiled(formula)
            values = self._values[formula] = [_value_at(function, p) for p in self.domain.stored]
        return values

    def is_key(self, answer: Rounded, factor: Decimal | None = None) -> bool:
        """Whether the answer is the key, or the key times a factor."""
        scale, reach = factor or 1, self.share + _FOLDING
        pairs = zip(self.values(answer.written), self.values(self.key.formula), strict=True)
        if not any(
            a is not None and b is not None and within(a, scale * b, reach) for a, b in pairs
        ):
            return False
        return any(
            self.agrees(answer, Target((exact(form),), lambda _, values: [scale * values[0]]))
            for form in self._forms()
        )

    def is_mistake(self, answer: Rounded, mistake: FormulaKey) -> bool:
        return self.agrees(answer, Target((as_folded(mistake.formula, "mistake "),)))

    def agrees(self, answer: Rounded, target: Target) -> bool:
        pairs = list(self._pairs(answer, target))
        # Rounded numbers must not add up to more than the share. One point shows that: at the
        # others, a difference may magnify them.
        if not any(within(found, wanted, self.share) for found, wanted in pairs):
            return False
        written = [each.written for each in (answer, *target.formulas)]
        same = sum(within(found, wanted, ZERO) for found, wanted in pairs)
        if same == len(self.domain.stored) and self.domain.stored_points_suffice(written):
            return True
        return Equivalence(answer, target, self.domain, self._counts).holds(self.share)

    def _pairs(self, answer: Rounded, target: Target) -> Iterator[tuple[Decimal, Decimal]]:
        """The answer and the target as written, at each stored point where both have a value."""
        columns = (self.values(each.written) for each in (answer, *target.formulas))
        for point, found, *values in zip(self.domain.stored, *columns, strict=True):
            if found is not None and None not in values and (ends := target.combine(point, values)):
                yield found, nearest(found, ends)

    def _forms(self) -> Iterator[Expr]:
        """The key as printed, as it truly is, and as it is with a school value of π."""
        yield self.key.formula
        if self.values(self._unfolded) != self.values(self.key.formula):
            yield self._unfolded
        if PI in walk(self._unfolded) and self.share > _FOLDING * 10:
            yield from (_with_pi(self._unfolded, value) for value in _SCHOOL_PI)

    @cached_property
    def _unfolded(self) -> Expr:
        """The key with the names of its givens still in it, so that nothing in it is rounded."""
        name, (first, *others) = self.name, self.domain.stored
        places = [{**first, **{n: point[n] for n in self.key.symbols}} for point in others]
        for form in self.domain.plan.formulas.get(name, ()):
            with suppress(ArithmeticError):
                pairs = zip((first, *places), self.domain.stored, strict=True)
                if all(nearly_equal(compiled(form)(a), b[name]) for a, b in pairs):
                    return form
        return self.key.formula

    def _counts(self, point: Values) -> bool:
        """Whether the problem has a solution at this point, and the key is still that solution."""
        solution = self.domain.solution(point)
        if solution is None or self.name not in solution:
            return solution is not None
        with suppress(ArithmeticError):
            return nearly_equal(compiled(self._unfolded)(point), solution[self.name])
        return False


def _value_at(function: Function, point: Values) -> Decimal | None:
    try:
        return function(point)
    except ArithmeticError:
        return None


def _with_pi(expr: Expr, value: Fraction) -> Expr:
    if expr == PI:
        return Number(value)
    if isinstance(expr, Call):
        return Call(expr.op, tuple(_with_pi(arg, value) for arg in expr.args))
    return expr
