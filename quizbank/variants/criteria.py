"""Which criterion of a `min` or `max` governs a draw."""

from collections.abc import Iterable, Sequence

from quizbank.notation.evaluation import Values, evaluate
from quizbank.notation.expressions import Call, Expr, walk
from quizbank.plans.plan import Equation
from quizbank.plans.running import nearly_equal


def min_max_calls(equations: Iterable[Equation]) -> list[Call]:
    nodes = (node for e in equations for side in (e.left, e.right) for node in walk(side))
    return list(dict.fromkeys(n for n in nodes if isinstance(n, Call) and n.op in ("min", "max")))


def governing_criteria(extreme: Call, points: Sequence[Values]) -> list[Expr]:
    """Several at a tie; none inside an integral, or where it depends on a symbol's value."""
    try:
        values = [evaluate(extreme, point) for point in points]
        return [
            criterion
            for criterion in extreme.args
            if all(map(nearly_equal, (evaluate(criterion, point) for point in points), values))
        ]
    except (KeyError, ArithmeticError):
        return []
