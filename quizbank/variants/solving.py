"""One set of givens run through the plan: at one point, or at several where there are symbols."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from quizbank.model.template import Row, Template
from quizbank.notation.arithmetic import settle
from quizbank.notation.evaluation import Values
from quizbank.notation.quantities import Quantity
from quizbank.plans.plan import Condition, Plan
from quizbank.plans.running import NoSolution, SeveralSolutions, nearly_equal, run, run_mistake
from quizbank.variants.points import SymbolPoints

POINTS = 6
_MOST_FURTHER = 16
_MOST_POINTS = 240


class RejectionReason(NamedTuple):
    """Why a draw is drawn again: a line of the template, and what goes wrong there."""

    line: int
    cause: str
    mend: str


class Rejected(Exception):
    def __init__(self, obstacle: RejectionReason, solved: bool = True) -> None:
        self.obstacle = obstacle
        self.solved = solved  # whether equations had to be solved to find this out


@dataclass(frozen=True)
class Solved:
    """Each point has the SI value of every given, symbol and unknown."""

    template: Template
    givens: Mapping[str, Quantity]
    rows: Mapping[str, Row]
    points: tuple[Values, ...]

    @cached_property
    def unknowns(self) -> Mapping[str, Quantity]:
        """The unknowns that are numbers: those that no symbol's value changes."""
        first, *others = self.points
        return {
            name: Quantity(settle(variable.unit.from_si(first[name])), variable.unit)
            for name, variable in self.template.unknowns.items()
            if all(nearly_equal(first[name], point[name]) for point in others)
        }

    def outcomes(self, plan: Plan) -> list[list[Values]]:
        """For each of its plan's mistakes, at each point, the asked unknowns that it reaches."""
        if not self._outcomes:
            asked = self.template.asked
            self._outcomes[:] = [
                [run_mistake(m, p, asked) for p in self.points] for m in plan.mistakes
            ]
        return self._outcomes

    @cached_property
    def _outcomes(self) -> list[list[Values]]:
        return []


def solved(
    template: Template,
    plan: Plan,
    givens: Mapping[str, Quantity],
    rows: Mapping[str, Row],
    runner: Callable[[Plan, Values], Values] = run,
) -> Solved:
    """Raises `Rejected` where there is no solution, and `SeveralSolutions` where there are more."""
    inputs = {name: quantity.si for name, quantity in givens.items()}
    for pick in template.tested_picks:
        inputs[pick] = Decimal(template.picks[pick].rows.index(rows[pick]))
    varying = {*template.symbols, *plan.formulas}
    points: list[Values] = []
    symbol_points = SymbolPoints(plan, template.symbols, inputs)
    for turn in range(_MOST_POINTS):
        try:
            points.append(runner(plan, inputs | symbol_points.at(turn)))
        except NoSolution as failure:
            obstacle, cause = failure.obstacle, _obstacle(failure)
            names = obstacle.names if isinstance(obstacle, Condition) else obstacle.inputs
            if varying.isdisjoint(names):
                early = isinstance(obstacle, Condition) and names <= inputs.keys()
                raise Rejected(cause, solved=not early) from None
        if len(points) == (POINTS if template.symbols else 1):
            for symbols in islice(symbol_points.further(points), _MOST_FURTHER):
                with suppress(NoSolution, SeveralSolutions):
                    points.append(runner(plan, inputs | symbols))
            return Solved(template, givens, rows, tuple(points))
    raise Rejected(cause)


def _obstacle(failure: NoSolution) -> RejectionReason:
    found = failure.obstacle
    if isinstance(found, Condition):
        return RejectionReason(
            found.line, f'"{found.text}" fails', "Change it, or the givens' ranges."
        )
    line = found.equations[0].line
    if failure.not_positive:
        mend = 'If it may be zero or negative, put "signed" before its unit.'
        return RejectionReason(line, f"{failure.not_positive} has no positive value", mend)
    if failure.not_whole:
        mend = "Choose givens that make it whole, or round it with floor or ceil."
        return RejectionReason(line, f"{failure.not_whole} is not a whole number", mend)
    cause = f"there is no real solution for {', '.join(found.targets)}"
    return RejectionReason(line, cause, "Check the equation, and the givens' ranges.")
