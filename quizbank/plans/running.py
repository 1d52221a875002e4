"""Running a plan: the one solution that the signs, the equations and the conditions allow."""

from collections.abc import Generator, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial, reduce

from quizbank.notation.arithmetic import CONTEXT, ZERO, precise
from quizbank.notation.evaluation import Values
from quizbank.notation.expressions import names_in
from quizbank.plans.angles import whole_turns_apart
from quizbank.plans.candidates import (
    Candidate,
    candidates,
    candidates_in_one_turn,
    has_stated_range,
)
from quizbank.plans.plan import Block, Condition, Equation, Plan

_RESIDUAL = Decimal("1e-20")
_INTEGRAL_RESIDUAL = Decimal("1e-9")
_SAME = Decimal("1e-9")


@dataclass
class NoSolution(Exception):
    """`obstacle` is the condition that fails, or the block that has no root.

    `not_positive` names an unknown that had a root of the wrong sign, if one did, and `not_whole`
    one whose root was a fraction.
    """

    obstacle: Condition | Block
    not_positive: str | None = None
    not_whole: str | None = None


@dataclass
class SeveralSolutions(Exception):
    """Two solutions that differ in `name`; `angle` is the unknown angle at which they diverge."""

    name: str
    solutions: tuple[Values, Values]
    angle: str | None = None

    def values(self, name: str) -> list[Decimal]:
        return [solution[name] for solution in self.solutions]


def run(plan: Plan, inputs: Values) -> dict[str, Decimal]:
    """The inputs, with the value of each unknown. All are in SI."""
    for condition in plan.conditions:
        if condition.names <= inputs.keys() and not condition.holds(inputs):
            raise NoSolution(condition)
    try:
        return _only_solution(plan, inputs)
    except SeveralSolutions as several:
        if plan.by_turn or not (several.angle and plan.periodic):
            raise
    return _only_solution(plan.within_turn, inputs)  # they may be whole turns apart


def solutions(plan: Plan, inputs: Values) -> Iterator[dict[str, Decimal]]:
    """Every solution that the signs and the conditions on the unknowns allow."""
    return _Search(plan).from_step(0, 0, dict(inputs))


def _only_solution(plan: Plan, inputs: Values) -> dict[str, Decimal]:
    search = _Search(plan)
    found = None
    for solution in search.from_step(0, 0, dict(inputs)):
        if found is None:
            found = solution
        else:
            _refuse_second(plan, found, solution)
    if found is None:
        raise search.failure
    return found


def _refuse_second(plan: Plan, first: Values, second: Values) -> None:
    differing = [name for name, value in second.items() if not nearly_equal(value, first[name])]
    if not differing:
        return
    block = next(block for block in plan.blocks if differing[0] in block.targets)
    in_phase = names_in(*block.phases).intersection(block.targets)
    angle = next((name for name in differing if name in in_phase), None)
    if angle and plan.by_turn:
        if whole_turns_apart(block, first, second, plan):
            return
        differing = [name for name in differing if name in plan.shown]
    if differing:
        raise SeveralSolutions(differing[0], (first, second), angle)


def run_leniently(plan: Plan, inputs: Values) -> dict[str, Decimal]:
    """As `run`, but the conditions serve only to choose among roots."""
    try:
        return run(plan.unconditional or plan, inputs)
    except NoSolution as failure:
        if isinstance(failure.obstacle, Block):
            raise
        kept = tuple(condition for condition in plan.conditions if condition != failure.obstacle)
    return run_leniently(replace(plan, conditions=kept), inputs)


def run_mistake(mistake: Plan, truth: Values, wanted: Iterable[str]) -> dict[str, Decimal]:
    """Where a mistake leads for the wanted unknowns that it touches, where it leads anywhere."""
    changed = mistake.targets
    inputs = {name: value for name, value in truth.items() if name not in changed}
    names = [name for name in wanted if name in changed]
    try:
        solution = run_leniently(mistake.narrowed(*names), inputs)
    except (NoSolution, SeveralSolutions):
        singly = (run_mistake(mistake, truth, [name]) for name in names if len(names) > 1)
        return {name: value for values in singly for name, value in values.items()}
    return {name: solution[name] for name in names}


def nearly_equal(first: Decimal, second: Decimal) -> bool:
    if first == second:
        return True
    with precise():
        return abs(first - second) <= _SAME * max(abs(first), abs(second))


def satisfied(equation: Equation, values: Values, targets: Sequence[str]) -> bool:
    """Whether the values make the two sides of an equation agree."""
    try:
        terms = [term(values) for term in equation.terms]
        residual = reduce(CONTEXT.add, terms, ZERO).copy_abs()
        if not residual:
            return True
        allowed = _INTEGRAL_RESIDUAL if equation.has_integral else _RESIDUAL
        if residual <= CONTEXT.multiply(allowed, max(map(CONTEXT.abs, terms))):
            return True
        with precise():
            # In `f(x) = 0` no term gives a scale, so ask instead how near the root must be.
            for target in equation.names.intersection(targets):
                moved = {**values, target: values[target] * (1 + 10 * allowed)}
                if abs(sum((term(moved) for term in equation.terms), ZERO)) > 10 * residual:
                    return True
    except ArithmeticError:
        pass
    return False


class _Search:
    """A depth-first walk through each step's candidates."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.failures: dict[tuple[int, int], NoSolution] = {}

    @property
    def failure(self) -> NoSolution:
        """What stopped the branch that went furthest."""
        return self.failures[max(self.failures)]

    def from_step(
        self, number: int, index: int, values: dict[str, Decimal]
    ) -> Iterator[dict[str, Decimal]]:
        if number == len(self.plan.blocks):
            yield values
            return
        block = self.plan.blocks[number]
        if index == len(block.steps):
            if self.accepts(number, values):
                yield from self.from_step(number + 1, 0, values)
            return
        step, plan = block.steps[index], self.plan
        branches = partial(self.branches, number, index, values)
        if plan.by_turn and not plan.periodic.keys().isdisjoint(step.targets):
            solved = yield from branches(candidates_in_one_turn(step, values, plan))
        else:
            solved = yield from branches(candidates(step, values, plan, spare=False))
            if step.spare and (
                not solved or has_stated_range(step.targets[0], block, values, plan)
            ):
                solved |= yield from branches(candidates(step, values, plan, spare=True))
        if not solved:
            self.failures.setdefault((number, 0), NoSolution(block))

    def branches(
        self, number: int, index: int, values: dict[str, Decimal], offered: Iterable[Candidate]
    ) -> Generator[dict[str, Decimal], None, bool]:
        block = self.plan.blocks[number]
        step = block.steps[index]
        solved = False
        tried = set()
        for candidate in offered:
            if candidate in tried:
                continue
            tried.add(candidate)
            found = dict(zip(step.targets, candidate, strict=True))
            wrong = [n for n, value in found.items() if value <= 0 and n not in self.plan.signed]
            if wrong:
                self.failures.setdefault((number, 1), NoSolution(block, wrong[0]))
                continue
            for solution in self.from_step(number, index + 1, values | found):
                solved = True
                yield solution
        return solved

    def accepts(self, number: int, values: Values) -> bool:
        block = self.plan.blocks[number]
        for equation in block.equations:
            if not satisfied(equation, values, block.targets):
                return False
        for name in self.plan.whole.intersection(block.targets):
            if not nearly_equal(values[name], values[name].to_integral_value()):
                self.failures.setdefault((number, 2), NoSolution(block, not_whole=name))
                return False
        for condition in self.plan.conditions:
            due = not condition.names.isdisjoint(block.targets) and condition.names <= values.keys()
            if due and not condition.holds(values):
                self.failures.setdefault((number, 2), NoSolution(condition))
                return False
        return True
