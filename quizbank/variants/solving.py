"""One set of givens run through the plan: at one point, or at several where there are symbols."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import NamedTuple

from quizbank.model.template import Row, Template
from quizbank.notation.arithmetic import settle
from quizbank.notation.evaluation import Values
from quizbank.notation.quantities import Quantity
from quizbank.plans.plan import Condition, Plan
from quizbank.plans.running import NoSolution, nearly_equal, run
from quizbank.variants.chance import Chance

POINTS = 6
_NEAR_POINTS = 60
_MOST_POINTS = 240


class Obstacle(NamedTuple):
    """Why a draw is drawn again: a line of the template, and what goes wrong there."""

    line: int
    cause: str
    mend: str


class Rejected(Exception):
    def __init__(self, obstacle: Obstacle, solved: bool = True) -> None:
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


def solved(
    template: Template,
    plan: Plan,
    givens: Mapping[str, Quantity],
    rows: Mapping[str, Row],
    runner: Callable[[Plan, Values], Values] = run,
) -> Solved:
    """Raises `Rejected` where there is no solution, and `SeveralSolutions` where there are more."""
    inputs = {name: quantity.si for name, quantity in givens.items()}
    varying = {*template.symbols, *plan.formulas}
    points: list[Values] = []
    for turn in range(_MOST_POINTS):
        symbols = {name: _position(name, turn) for name in template.symbols}
        try:
            points.append(runner(plan, inputs | symbols))
        except NoSolution as failure:
            obstacle, cause = failure.obstacle, _obstacle(failure)
            names = obstacle.names if isinstance(obstacle, Condition) else obstacle.inputs
            if varying.isdisjoint(names):
                early = isinstance(obstacle, Condition) and names <= inputs.keys()
                raise Rejected(cause, solved=not early) from None
        if len(points) == (POINTS if template.symbols else 1):
            return Solved(template, givens, rows, tuple(points))
    raise Rejected(cause)


@lru_cache(maxsize=4096)
def _position(name: str, turn: int) -> Decimal:
    """A symbol's value at a point: of order one, or further out where conditions refuse those."""
    chance = Chance("point").of(name, turn)
    value = Decimal(4000 + chance.below(22000, "digits")).scaleb(-4)
    return value if turn < _NEAR_POINTS else value.scaleb(chance.below(4, "decade") - 2)


def _obstacle(failure: NoSolution) -> Obstacle:
    found = failure.obstacle
    if isinstance(found, Condition):
        return Obstacle(found.line, f'"{found.text}" fails', "Change it, or the givens' ranges.")
    line = found.equations[0].line
    if failure.not_positive:
        mend = 'If it may be zero or negative, put "signed" before its unit.'
        return Obstacle(line, f"{failure.not_positive} has no positive value", mend)
    cause = f"there is no real solution for {', '.join(found.targets)}"
    return Obstacle(line, cause, "Check the equation, and the givens' ranges.")
