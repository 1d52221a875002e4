"""The limits on options: values that a student could rule out without solving the problem."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from itertools import permutations

from quizbank.notation.arithmetic import ONE, PI, ZERO
from quizbank.notation.evaluation import evaluate
from quizbank.notation.expressions import Call, Expr, names_in, walk
from quizbank.notation.units import Unit
from quizbank.plans.plan import Equation, summands
from quizbank.plans.running import nearly_equal
from quizbank.variants.context import DrawContext

Test = Callable[[Decimal], bool]


class Limits:
    """What one unknown cannot be. All values are in SI.

    `is_scaling` is for a ratio above one, such as n³, which could as well be n, 1 or 1/n.
    """

    def __init__(self, context: DrawContext, name: str, *, is_scaling: bool = False) -> None:
        self.context = context
        self.name = name
        self.variable = variable = context.template.unknowns[name]
        self.point = context.solved.points[0]
        self.key = self.point[name]
        unit, givens = variable.unit, context.solved.givens
        self.like = {n: given.si for n, given in givens.items() if same_kind(given.unit, unit)}
        self.is_pure = unit.text in ("", "%") and not variable.whole
        self.wholes = [ONE] if self.is_pure else [PI / 2, PI, 2 * PI] if _is_angle(unit) else []
        if is_scaling:
            self.like, self.wholes = {}, []

    def tiers(self, neighbours: Iterable[Decimal]) -> Iterator[Test]:
        """Tests of a value, the strictest first. The next serves where four options do not fit.

        Nothing tells which givens are true limits, so at first every like given is one, and so
        are `neighbours`. Those that meet the answer in an equation are kept longer.
        """
        equations = [e for e in self.context.template.equations if self.name in e.names]
        wholes = [sign * whole for whole in self.wholes for sign in (1, -1)]
        met = [value for n, value in self.like.items() if any(n in e.names for e in equations)]
        terms = self._terms_keep_order(equations)
        conditions = [c for c in self.context.plan.conditions if self.name in c.names]

        def allowed(value: Decimal) -> bool:
            point = {**self.point, self.name: value}
            return terms(value) and all(condition.holds(point) for condition in conditions)

        every = [*wholes, *self.like.values()]
        yield self._within([*every, *neighbours], allowed)
        yield self._within(every, terms)
        yield self._within([*wholes, *met], terms)
        yield self._within(limit for limit in (*wholes, *met) if limit > self.key)
        yield self._within(limit for limit in wholes if abs(limit) > abs(self.key))

    def _within(self, limits: Iterable[Decimal], also: Test = lambda _: True) -> Test:
        key, unit = self.key, self.variable.unit
        limits = [limit for limit in limits if not nearly_equal(limit, key)]
        limits += [ZERO] if unit.offset or not self.variable.signed else []
        low = max((limit for limit in limits if limit < key), default=Decimal("-Infinity"))
        high = min((limit for limit in limits if limit > key), default=Decimal("Infinity"))
        most = key if unit.text == "%" and nearly_equal(key, ONE) else high
        return lambda value: low < value < high and value <= most and also(value)

    def _terms_keep_order(self, equations: list[Equation]) -> Test:
        """In `d_i = d_o - 2*t`, the term 2t must stay below the given `d_o`."""
        givens, pairs = self.context.solved.givens.keys(), []
        for term, bound in (pair for equation in equations for pair in _terms(equation)):
            if names_in(term) - givens == {self.name} and names_in(bound) <= givens:
                with suppress(ArithmeticError):
                    size, limit = (abs(evaluate(each, self.point)) for each in (term, bound))
                    if limit and not nearly_equal(size, limit):
                        pairs.append((term, limit, size < limit))

        def kept(value: Decimal) -> bool:
            point = {**self.point, self.name: value}
            try:
                return all((abs(evaluate(t, point)) < limit) == less for t, limit, less in pairs)
            except ArithmeticError:
                return False

        return kept


def same_kind(first: Unit, second: Unit) -> bool:
    return (first.dimension, first.angle) == (second.dimension, second.angle)


def _is_angle(unit: Unit) -> bool:
    return unit.text in ("deg", "rad")


@lru_cache(maxsize=512)
def _terms(equation: Equation) -> list[tuple[Expr, Expr]]:
    """Every two terms that are added or subtracted, across the equals sign too."""
    whole = Call("-", (equation.left, equation.right))
    sums = (node for node in walk(whole) if isinstance(node, Call) and node.op in ("+", "-"))
    return list(dict.fromkeys(pair for node in sums for pair in permutations(summands(node), 2)))
