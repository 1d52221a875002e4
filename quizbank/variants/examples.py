"""Checking a template's known answers against what its equations give."""

from decimal import Decimal

from quizbank.errors import InputError, NotationError
from quizbank.model.template import Example, Template, Text
from quizbank.notation.arithmetic import ONE, precise
from quizbank.notation.parsing import parse_expression
from quizbank.notation.printing import to_plain
from quizbank.notation.quantities import Quantity
from quizbank.plans.plan import Plan
from quizbank.plans.running import SeveralSolutions, run_leniently
from quizbank.variants.context import DrawContext
from quizbank.variants.formulas import alike, values_of
from quizbank.variants.pins import read_pins, read_value
from quizbank.variants.sampling import Sampler
from quizbank.variants.solving import Rejected, Solved, solved

# A textbook's answer is often a little off in its last digit, from rounding along the way.
_AGREEMENT = Decimal("0.002")


def run_example(template: Template, plan: Plan, example: Example) -> Solved:
    """Raise if the example disagrees. Its values need not meet the template's conditions."""
    try:
        sampler = Sampler(template, plan, read_pins(template, example.given))
    except InputError as error:
        raise template.fault(example.line, f"in this example, {error}") from None
    _refuse_unpinned_givens(template, plan, example, sampler)
    try:
        first = sampler.values_at((0,) * len(sampler.counts))
        outcome = solved(template, plan, *first, run_leniently)
    except Rejected as rejected:
        cause, mend = rejected.obstacle.cause, "Check its values, and the equations."
        raise template.fault(example.line, f"in this example, {cause}", mend) from None
    except SeveralSolutions as several:
        raise sampler.ambiguity(several, f"in the example on line {example.line}") from None
    for name, expected in example.expect.items():
        try:
            if name in outcome.unknowns:
                _compare_number(template, name, expected, outcome.unknowns[name])
            else:
                _compare_formula(name, expected, DrawContext(outcome, plan))
        except NotationError as error:
            raise template.fault(expected.line, error.cause, error.mend) from None
    return outcome


def _refuse_unpinned_givens(
    template: Template, plan: Plan, example: Example, sampler: Sampler
) -> None:
    needed = {name for block in plan.blocks_for(example.expect) for name in block.inputs}
    needed -= sampler.pins.values.keys()
    loose = [name for name in template.givens if name in needed and sampler.counts[name] > 1]
    for rows in sampler.pins.rows.values():
        columns = (name for name in rows[0].quantities if name in needed)
        loose += [name for name in columns if len({row.quantities[name].si for row in rows}) > 1]
    if loose:
        cause = f"the example gives no value for {', '.join(loose)}"
        raise template.fault(example.line, cause, "Add each under its given.")


def _compare_number(template: Template, name: str, expected: Text, found: Quantity) -> None:
    stated = read_value(expected.source, found.unit)
    value = found.to(stated.unit).value
    with precise():
        allowed = max(_AGREEMENT * abs(value), min(_last_digit(expected.source), abs(value) / 50))
        if abs(stated.value - value) <= allowed:
            return
    cause = f"the example expects {name} = {stated.text}, but the equations give "
    raise template.fault(
        expected.line,
        cause + Quantity(value, stated.unit).text,
        "Check the equations, the units and the example's own working.",
    )


def _last_digit(text: str) -> Decimal:
    """Half a unit in the last place that the author wrote."""
    digits = text.split()[0].replace("−", "-")
    try:
        return ONE.scaleb(int(Decimal(digits).as_tuple().exponent)) / 2
    except (ArithmeticError, ValueError):
        return Decimal(0)


def _compare_formula(name: str, expected: Text, context: DrawContext) -> None:
    template, points = context.template, context.solved.points
    formula = parse_expression(expected.source, {*template.symbols, *template.given_units})
    try:
        if alike(values_of(formula, points), [point[name] for point in points], _AGREEMENT):
            return
    except ArithmeticError:
        pass
    found = context.formulas.get(name)
    raise template.fault(
        expected.line,
        f"the example expects {name} = {expected.source}, but the equations give "
        + (to_plain(found.particular) if found else "other values"),
        "Check the equations and the example's own working.",
    )
