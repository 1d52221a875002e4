"""The roots of equations that repeat with each turn of an angle."""

import math
from collections.abc import Iterator
from decimal import ROUND_FLOOR, Decimal

from quizbank.notation.arithmetic import CONTEXT, PI, add, precise, subtract
from quizbank.notation.evaluation import Values, evaluate
from quizbank.notation.expressions import Name
from quizbank.plans.plan import Block, Plan

TURN = CONTEXT.multiply(2, PI)
_HAIR = 1e-9


def one_turn(low: float, high: float, *, signed: bool) -> tuple[float, float]:
    """The turn in which to look for an angle that its sign and conditions hold between these ends.

    It runs from 0, or from −180° for a signed angle. So `theta > 90 deg`
    does not let 30° back in as 390°.
    """
    start = 2 * _HAIR - math.pi if signed else 0.0
    if math.isfinite(high - low):
        start = min(max(start, low), max(low, high - math.tau))
    elif low >= start + math.tau - 3 * _HAIR or high <= start:
        start = low if low > 0 else high - math.tau
    return start - _HAIR, start - _HAIR + math.tau


def wrap_angle(angle: Decimal, turn: tuple[float, float]) -> Decimal:
    """The same direction, as an angle in this turn."""
    with precise():
        return subtract(angle, TURN * ((angle - Decimal(turn[0])) / TURN).to_integral(ROUND_FLOOR))


def periodic_copies(angle: Decimal, multiple: int) -> Iterator[Decimal]:
    """Where a root of a function of `multiple` times an angle may recur within one turn."""
    for count in range(2 * multiple):
        yield add(angle, CONTEXT.divide(CONTEXT.multiply(PI, count), multiple))


def whole_turns_apart(block: Block, first: Values, second: Values, plan: Plan) -> bool:
    """Whether two solutions of a block are one root, met again in another turn."""
    angles = [*block.phases, *(Name(name) for name in block.targets if name in plan.periodic)]
    with precise():
        try:
            turns = [(evaluate(angle, first) - evaluate(angle, second)) / TURN for angle in angles]
        except (KeyError, ArithmeticError):  # the variable of an integral has no value
            return False
        return any(map(round, turns)) and all(abs(x - round(x)) < _HAIR for x in turns)
