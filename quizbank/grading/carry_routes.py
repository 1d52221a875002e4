"""The ways in which a student may have continued from their own earlier answers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

from quizbank.grading.reasons import Reason
from quizbank.grading.rounding import Rounded
from quizbank.notation.arithmetic import ONE
from quizbank.notation.evaluation import Values
from quizbank.plans.carry_forward import carry_forward
from quizbank.plans.plan import Plan

_RIGHT = (Reason.IN_RANGE, Reason.EQUIVALENT, Reason.RIGHT_CHOICE)


class EarlierAnswer(NamedTuple):
    """An answer for the unknown `name`: as a formula in SI, and its values at the stored points.

    A numeric one has its `number`, in the unit asked for. `is_stock` is true of a minimum
    or maximum size that was rounded to a whole unit.
    """

    name: str
    formula: Rounded
    values: Sequence[Decimal]
    number: Decimal | None = None
    is_stock: bool = False
    reason: Reason | None = None

    @property
    def is_right(self) -> bool:
        return self.reason in _RIGHT


@dataclass(frozen=True)
class Route:
    """Continuing to `name` from `answers`, with the unknowns in `kept` at their true values.

    `scaled` makes one of the answers larger or smaller by a factor.
    """

    plan: Plan
    name: str
    answers: tuple[EarlierAnswer, ...]
    kept: tuple[str, ...] = ()
    scaled: tuple[str, Decimal] = ("", ONE)

    def ends(self, truth: Values, values: Sequence[Decimal]) -> list[Decimal]:
        """Where it leads from these values of its answers, by each way through the equations."""
        start = {name: truth[name] for name in self.kept}
        for answer, value in zip(self.answers, values, strict=True):
            start[answer.name] = value * self.scaled[1] if answer.name == self.scaled[0] else value
        try:
            return [
                way[self.name] for way in carry_forward(self.plan, truth, start) if self.name in way
            ]
        except ArithmeticError:
            return []

    def ends_at(self, points: Sequence[Values], at: int) -> list[Decimal]:
        return self.ends(points[at], [answer.values[at] for answer in self.answers])

    def with_scaled(self, answer: EarlierAnswer, factor: Decimal) -> "Route":
        return replace(self, scaled=(answer.name, factor))


def wrong_answer_subsets(plan: Plan, name: str, used: Sequence[EarlierAnswer]) -> Iterator[Route]:
    """The choices of wrong answers to continue from. One left out is recomputed.

    A right answer always stands, since the student would not continue from another value of it.
    """
    kept = tuple(answer.name for answer in used if answer.is_right)
    wrong = [answer for answer in used if not answer.is_right]
    own = [answer for answer in wrong if answer.reason != Reason.CARRIED_FORWARD]
    choices = [wrong, own, *([answer] for answer in wrong)]
    choices += [[other for other in wrong if other is not answer] for answer in wrong]
    for chosen in {tuple(a.name for a in choice): choice for choice in choices if choice}.values():
        yield Route(plan, name, tuple(chosen), kept)
