"""One step of a plan, run on numbers: the candidates for its targets."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal

from quizbank.notation.arithmetic import settle, subtract
from quizbank.notation.evaluation import Values, evaluate
from quizbank.notation.expressions import Call, Expr, Name, names_in
from quizbank.plans.angles import one_turn, periodic_copies, wrap_angle
from quizbank.plans.plan import Block, Method, Plan, Step
from quizbank.plans.roots import polynomial_roots, searched_roots
from quizbank.plans.systems import newton, solve_linear

Candidate = tuple[Decimal, ...]

_STARTS = 48
_ANGLES = (0.3, 0.8, 1.3, 2.0, 2.8, 4.0, 5.3)


def candidates(step: Step, values: Values, plan: Plan, *, spare: bool) -> Iterator[Candidate]:
    """Values for the step's targets, not yet checked for sign or against the equations."""
    if step.method is Method.CLOSED:
        principal = len(step.functions) - step.spare
        for function in step.functions[principal:] if spare else step.functions[:principal]:
            try:
                value = function(values)
            except ArithmeticError:
                continue
            yield (value,)
    elif not spare:
        with suppress(ArithmeticError):
            yield from _METHODS[step.method](step, values, plan)


def candidates_in_one_turn(step: Step, values: Values, plan: Plan) -> list[Candidate]:
    """Those of a step that finds an angle: each root within the turn, the smallest first."""
    found = list(candidates(step, values, plan, spare=False))
    if step.method is Method.CLOSED:
        found += candidates(step, values, plan, spare=True)
        multiple = plan.periodic[step.targets[0]]
        found = [(angle,) for (root,) in found for angle in periodic_copies(root, multiple)]
    turns = [_turn(t, values, plan) if t in plan.periodic else None for t in step.targets]
    turned = (
        tuple(wrap_angle(x, turn) if turn else x for x, turn in zip(candidate, turns, strict=True))
        for candidate in found
    )
    distinct = {tuple(map(settle, candidate)): candidate for candidate in turned}
    return sorted(distinct.values(), key=lambda candidate: [x.copy_abs() for x in candidate])


def has_stated_range(target: str, block: Block, values: Values, plan: Plan) -> bool:
    """Whether the author has said between what ends an angle lies: then every root there counts.

    So it does wherever the plan goes by the turn.
    """
    in_phase = target in names_in(*block.phases)
    return in_phase and (
        plan.by_turn or all(map(math.isfinite, _allowed_interval(target, values, plan)))
    )


def _polynomial(step: Step, values: Values, plan: Plan) -> Iterator[Candidate]:
    coefficients = [function(values) for function in step.functions]
    for root in polynomial_roots(coefficients, signed=step.targets[0] in plan.signed):
        yield (root,)


def _linear(step: Step, values: Values, _: Plan) -> Iterator[Candidate]:
    entries = [function(values) for function in step.functions]
    width = len(step.targets) + 1
    yield tuple(solve_linear([entries[at : at + width] for at in range(0, len(entries), width)]))


class _Residuals:
    """Left minus right for each of a step's equations, as a function of its targets."""

    def __init__(self, step: Step, values: Values) -> None:
        self.step = step
        self.exact = dict(values)
        self.floats = {name: float(values[name]) for name in step.inputs}
        self.landmarks = sorted(self.floats.values())

    def rough(self, point: Sequence[float]) -> list[float]:
        self.floats.update(zip(self.step.targets, point, strict=True))
        sides = [function(self.floats) for function in self.step.float_functions]
        return [left - right for left, right in zip(sides[::2], sides[1::2], strict=True)]

    def fine(self, point: Sequence[Decimal]) -> list[Decimal]:
        self.exact.update(zip(self.step.targets, point, strict=True))
        sides = [function(self.exact) for function in self.step.functions]
        return [subtract(left, right) for left, right in zip(sides[::2], sides[1::2], strict=True)]


def _search(step: Step, values: Values, plan: Plan) -> Iterator[Candidate]:
    residuals = _Residuals(step, values)
    (target,), (left, right), floats = step.targets, step.float_functions, residuals.floats

    def rough(x: float) -> float:
        floats[target] = x
        return left(floats) - right(floats)

    bounds = _bounds(target, values, plan)
    for root in searched_roots(
        rough, lambda x: residuals.fine([x])[0], bounds, residuals.landmarks
    ):
        yield (root,)


def _system(step: Step, values: Values, plan: Plan) -> Iterator[Candidate]:
    residuals = _Residuals(step, values)
    positive = [target not in plan.signed for target in step.targets]
    sizes = [*_ANGLES, *(abs(mark) for mark in residuals.landmarks if mark)]
    bounds = [_bounds(target, values, plan) for target in step.targets]
    reached: list[list[float]] = []
    for turn in range(_STARTS):
        start = [_starting_value(turn, index, sizes, limits) for index, limits in enumerate(bounds)]
        with suppress(ArithmeticError):
            point = newton(residuals.rough, start, positive)
            if not any(all(map(math.isclose, point, other)) for other in reached):
                reached.append(point)
                yield tuple(newton(residuals.fine, [Decimal(x) for x in point], positive))


def _starting_value(
    turn: int, index: int, sizes: Sequence[float], bounds: tuple[float, float]
) -> float:
    """A starting value from a fixed, evenly spread sequence."""
    share = (turn + 1) * math.sqrt(4 * index + 2) % 1
    low, high = bounds
    if math.isfinite(high - low):
        return low + share * (high - low)
    size = sizes[int(share * len(sizes))] * (0.6 + 0.8 * (share * 97 % 1))
    return -size if low < 0 and share * 31 % 1 < 0.5 else size


def _bounds(target: str, values: Values, plan: Plan) -> tuple[float, float]:
    """The interval to search."""
    low, high = _allowed_interval(target, values, plan)
    if plan.by_turn and target in plan.periodic:
        start, end = _turn(target, values, plan)
        return max(low, start), min(high, end)
    return low, high


def _turn(target: str, values: Values, plan: Plan) -> tuple[float, float]:
    return one_turn(*_allowed_interval(target, values, plan), signed=target in plan.signed)


def _allowed_interval(target: str, values: Values, plan: Plan) -> tuple[float, float]:
    """The interval that the target's sign and the plain conditions on it leave."""
    lows, highs = [-math.inf if target in plan.signed else 0.0], [math.inf]
    pending: list[Expr] = [condition.expr for condition in plan.conditions]
    while pending:
        match pending.pop():
            case Call("and", both):
                pending += both
            case Call("<" | "<=" | ">" | ">=" as sign, sides):
                lesser, greater = sides if "<" in sign else sides[::-1]
                for this, other, ends in ((lesser, greater, highs), (greater, lesser, lows)):
                    if this == Name(target) and names_in(other) <= values.keys():
                        with suppress(ArithmeticError):
                            ends.append(float(evaluate(other, values)))
    return max(lows), min(highs)


_METHODS = {
    Method.POLYNOMIAL: _polynomial,
    Method.SEARCH: _search,
    Method.LINEAR: _linear,
    Method.SYSTEM: _system,
}
