"""The error message for equations that have more than one solution."""

from collections.abc import Iterable
from decimal import Decimal

from quizbank.model.template import Template
from quizbank.notation.arithmetic import precise, significant
from quizbank.notation.quantities import Quantity
from quizbank.notation.units import Unit
from quizbank.plans.running import SeveralSolutions
from quizbank.variants.solving import RejectionReason


def ambiguity(template: Template, several: SeveralSolutions) -> RejectionReason:
    name, angle = several.name, several.angle
    variable = template.unknowns[name]
    cause = f'"{name}" has more than one solution: {_both(several.values(name), variable.unit)}'
    if angle and angle != name:
        cause += f", at {angle} = {_both(several.values(angle), template.units[angle])}"
    low, high = sorted(map(variable.unit.from_si, several.values(name)))
    limit = f"{_between(low, high, variable.unit):f} {variable.unit.written.text}".strip()
    mend = (
        "Add a condition that only the right one meets, in every draw. In this one,\n"
        f"  require: [{name} < {limit}]  # rules out the larger\n"
        f"  require: [{name} > {limit}]  # rules out the smaller"
    )
    if angle:
        mend += (
            "\nOr give the angle outright. atan2(y, x) knows its quadrant; atan keeps within ±90°."
        )
    if angle and template.units[angle].is_angle and not template.unknowns[angle].signed:
        mend += f'\nIf {angle} may be negative, declare it "signed".'
    return RejectionReason(variable.line, cause, mend)


def _both(values: Iterable[Decimal], unit: Unit) -> str:
    return " and ".join(Quantity(unit.from_si(value), unit).text for value in values)


def _between(low: Decimal, high: Decimal, unit: Unit) -> Decimal:
    """A round number between two values."""
    with precise():
        middle = (low + high) / 2
        rounded = (significant(middle, digits) for digits in range(1, 12))
        right_angles = (90, 180, -90, 270) if unit.text == "deg" else ()
        choices = (*map(Decimal, (0, *right_angles)), *rounded)
        return next((x for x in choices if low < x < high), middle)
