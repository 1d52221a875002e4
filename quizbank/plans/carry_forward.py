"""Recomputing later unknowns from a student's own earlier answers."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from itertools import combinations, islice

from quizbank.notation.arithmetic import ZERO
from quizbank.notation.evaluation import Values
from quizbank.plans.plan import Block, Equation, Plan
from quizbank.plans.running import NoSolution, SeveralSolutions, run_leniently
from quizbank.plans.systems import newton

_MOST_WAYS = 24


def carry_forward(
    plan: Plan, point: Values, answers: Mapping[str, Decimal]
) -> list[Mapping[str, Decimal]]:
    """Each way of continuing from `answers`, as the values that it reaches.

    `point` is the true solution; all values are in SI. There is more than one way where an answer
    belongs to simultaneous equations, since the student may continue with any of them.
    """
    unknowns = [target for block in plan.blocks for target in block.targets]
    ways = [{name: value for name, value in point.items() if name not in unknowns}]
    for block in plan.blocks:
        stated = {name: answers[name] for name in block.targets if name in answers}
        onward = (
            {**way, **stated, **found}
            for way in ways
            for found in list(_through(block, plan, point, way, stated)) or [{}]
        )
        ways = list(islice(onward, _MOST_WAYS))
    return list(ways)


def _through(
    block: Block, plan: Plan, point: Values, way: Values, stated: Values
) -> Iterator[Values]:
    free = [name for name in block.targets if name not in stated]
    if not free or not block.inputs <= way.keys():
        return
    if stated:
        for equations in islice(combinations(block.equations, len(free)), _MOST_WAYS):
            with suppress(ArithmeticError):
                yield _solve_near(equations, free, {**way, **stated}, point, plan)
    elif all(way[name] == point[name] for name in block.inputs):
        yield {name: point[name] for name in free}
    else:
        # From a wrong value, a count need not come out whole.
        with suppress(NoSolution, SeveralSolutions):
            yield run_leniently(replace(plan, blocks=(block,), whole=frozenset()), way)


def _solve_near(
    equations: tuple[Equation, ...], free: list[str], known: Values, point: Values, plan: Plan
) -> Values:
    def residuals(trial: list[Decimal]) -> list[Decimal]:
        values = {**known, **dict(zip(free, trial, strict=True))}
        return [sum((term(values) for term in equation.terms), ZERO) for equation in equations]

    positive = [name not in plan.signed for name in free]
    return dict(zip(free, newton(residuals, [point[n] for n in free], positive), strict=True))
