"""Roots that the author has not chosen between: another angle, or one of the other sign."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from quizbank.errors import TemplateError
from quizbank.model.template import Template
from quizbank.notation.evaluation import Values
from quizbank.notation.expressions import Name
from quizbank.notation.quantities import Quantity
from quizbank.plans.plan import Block, Caveat, Method
from quizbank.plans.running import nearly_equal, solutions
from quizbank.solver import solve
from quizbank.variants.ambiguity import ambiguity
from quizbank.variants.samples import Samples

_MOST_SOLUTIONS = 32


class DroppedRoot(NamedTuple):
    """A real solution that is left out only because `name` is not signed."""

    name: str
    kept: Values
    dropped: Values

    def value(self, template: Template, name: str, *, kept: bool) -> Quantity:
        unit = template.units[name]
        return Quantity(unit.from_si((self.kept if kept else self.dropped)[name]), unit)


def several_angles(samples: Samples) -> Iterator[Caveat]:
    template, plan = samples.template, samples.plan
    if any(block.phases for block in plan.blocks):
        whole_turn = samples if plan.by_turn else Samples(template, plan.within_turn, samples.size)
        whole_turn.first()
        if plan.by_turn or samples.first(1):  # else each draw says so itself
            for several in (each for each in whole_turn.ambiguous if each.angle):
                line, cause, mend = ambiguity(template, several)
                yield Caveat("several_angles", line, cause, mend, (several.name,))


def dropped_roots(samples: Samples) -> list[DroppedRoot]:
    """For each sample, the first that each unknown has."""
    template, plan = samples.template, samples.plan
    unsigned = [name for block in plan.blocks for name in block.targets if name not in plan.signed]
    if all(_is_definition(block) or plan.signed >= {*block.targets} for block in plan.blocks):
        return []
    found: list[DroppedRoot] = []
    with suppress(TemplateError):
        signed = {name: replace(each, signed=True) for name, each in template.unknowns.items()}
        free = solve(replace(template, unknowns=signed, mistakes=())).within_turn
        for kept in (sample.points[0] for sample in samples.first()):
            inputs = {name: value for name, value in kept.items() if name not in signed}
            firsts: dict[str, DroppedRoot] = {}
            for other in islice(solutions(free, inputs), _MOST_SOLUTIONS):
                # An angle below zero is the same direction as one above it.
                wrong = (n for n in unsigned if other[n] <= 0 and n not in plan.periodic)
                if name := next(wrong, None):
                    firsts.setdefault(name, DroppedRoot(name, kept, other))
            found += firsts.values()
    return found


def undeclared_signs(samples: Samples) -> Iterator[Caveat]:
    """Where the root that is kept merely repeats a given, as in a collision that never happens."""
    template = samples.template
    blocks = [block for block in samples.plan.blocks if not _is_definition(block)]
    points = [sample.points[0] for sample in samples.first()] if blocks else []
    repeated = {
        name: unchanged
        for block in blocks
        for name in block.targets
        if points and name not in samples.plan.signed
        for unchanged in _unchanged(name, block, points, template)
    }
    for root in dropped_roots(samples) if repeated else ():
        name = root.name
        if name in repeated and not nearly_equal(root.dropped[name], -root.kept[name]):
            differ = [n for n in template.asked if not nearly_equal(root.kept[n], root.dropped[n])]
            (same, given), dropped = repeated[name], root.value(template, name, kept=False).text
            cause = f"the solution kept merely repeats a given, {same} = {given}, "
            cause += f'and {name} = {dropped} is dropped only because "{name}" is not signed'
            for key in differ[:1]:
                first, second = (root.value(template, key, kept=k).text for k in (True, False))
                cause += (
                    f'. The key of "{key}" is {first} with the one, but {second} with the other'
                )
            unit = template.units[name].written.text or "1"
            mend = (
                f"For the other solution, declare {name}: signed {unit}, and add\n"
                f"  require: [{same} != {given}]\n"
                f"Only if {same} is meant to equal {given}, keep it with\n"
                f"  require: [{name} > 0]"
            )
            if differ or template.choice_conditions:
                yield Caveat("undeclared_sign", template.line_of(name), cause, mend, (name,))
                return


def _unchanged(
    name: str, block: Block, points: Sequence[Values], template: Template
) -> Iterator[tuple[str, str]]:
    """The unknown and a given that it always equals; or 0, and one found with it that always is."""
    for other in block.targets:
        if not any(point[other] for point in points):
            yield other, "0"
    for given in sorted(block.inputs):
        alike = template.units[name].dimension == template.units[given].dimension
        if alike and all(nearly_equal(point[name], point[given]) for point in points):
            yield name, given


def _is_definition(block: Block) -> bool:
    """Whether it gives its unknown directly, so that there is no other root."""
    (equation, *others), step = block.equations, block.steps[0]
    sides = {equation.left, equation.right}
    return (
        not others and step.method is Method.CLOSED and sides == {Name(*step.targets), *step.exprs}
    )
