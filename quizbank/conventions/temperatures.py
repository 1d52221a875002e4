"""Whether a value in °C counts from absolute zero, as in p*V = m*R*T, or is a change."""

from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal
from itertools import combinations

from quizbank.conventions.both_ways import (
    AlternativeConvention,
    Difference,
    Scale,
    by_cause,
    convention_line,
    described,
)
from quizbank.model.template import Template
from quizbank.notation.dimensions import TEMPERATURE
from quizbank.notation.expressions import Measure, walk
from quizbank.notation.numbers import listed
from quizbank.notation.units import Unit, parse_unit
from quizbank.plans.plan import Block, Caveat, Kelvin
from quizbank.plans.running import nearly_equal
from quizbank.templates.in_equations import KELVIN
from quizbank.variants.samples import Samples

ZERO_CODE = "temperature_change"
_NUDGE = Decimal(1)
_MOST_NAMES = 6  # of which each set is tried


def unstated_zeros(samples: Samples) -> Iterator[Caveat]:
    template = samples.template
    scaled, in_kelvin = _temperatures(template)
    names = [name for name in scaled if name not in template.in_equations]
    # A difference needs nothing, though its other end is listed already, or is in kelvin.
    first, *others = (
        _differences(samples, moved)
        for moved in dict.fromkeys(map(tuple, (names, scaled, scaled + in_kelvin)))
    )
    found = (each for subject, each in first.items() if all(subject in o for o in others))
    for feeding, differences in by_cause(found, names).items():
        subjects = [each.subject for each in differences]
        group = _without_differences(samples, feeding, subjects)
        alone = _differences(samples, group)
        differences = [alone.get(each.subject, each) for each in differences]
        usual = f"with {listed(group) or 'a constant in the equations'} counted from absolute zero"
        cause = described(differences, "the zero of the scale", usual, "as a change")
        for name in group if 1 < len(group) <= _MOST_NAMES else ():
            if (each := _differences(samples, [name]).get(subjects[0])) and each.values:
                cause += f". With only {name} as a change, it is {each.values[1]}"
        line = template.line_of(group[0]) if group else differences[0].line
        yield Caveat(ZERO_CODE, line, cause, _hint(template, group), group)


def _differences(samples: Samples, names: Sequence[str]) -> dict[str, Difference]:
    """With these names counted from the zero of their own scale."""
    zero = _scale_of(samples.template, *names[:1]).offset
    return _shifted(samples, names, -zero).differences(_shifted(samples, names, _NUDGE))


def _without_differences(
    samples: Samples, names: tuple[str, ...], subjects: Collection[str]
) -> tuple[str, ...]:
    """The names less the largest set of them that these keys take only in differences."""
    for size in range(len(names) - 1 if len(names) <= _MOST_NAMES else 0, 1, -1):
        for some in combinations(names, size):
            if _differences(samples, some).keys().isdisjoint(subjects):
                return tuple(name for name in names if name not in some)
    return names


def _hint(template: Template, names: Sequence[str]) -> str:
    unit = _scale_of(template, *names[:1]).text
    constants = f"A constant in {unit} is a temperature too; write a change in delta_{unit}."
    if not names:
        return constants
    name = names[0] if len(names) == 1 else "T"
    lines = [
        f"Say what {'each of ' * bool(names[1:])}{listed(names)} is.",
        "List a temperature, which counts from absolute zero"
        + ("; leave out any that is not:" if names[1:] else ":"),
        f"  {convention_line(template, names, KELVIN)}",
        f"Declare a change of temperature in delta_{unit}.",
        f"Where a law takes the reading above 0 {unit}, write ({name} - 0 {unit}).",
    ]
    nodes = (n for e in template.equations for side in (e.left, e.right) for n in walk(side))
    has_constant = any(isinstance(n, Measure) and n.unit.offset and n.value for n in nodes)
    return "\n".join(lines + [constants] * has_constant)


def kelvin_answers(samples: Samples) -> dict[str, Kelvin]:
    """What each answer in K is, unless it is plainly a temperature. Answers in °C need this."""
    template, plan = samples.template, samples.plan
    scaled, in_kelvin = _temperatures(template)
    found = {}
    for name in template.asked:
        if template.units[name].text != "K" or name in template.in_equations:
            continue
        block = plan.blocks_for([name])[-1]
        for moved in (scaled, scaled + in_kelvin):
            if _holds_temperature(block, moved, samples) and _is_independent_of_zero(
                name, moved, samples
            ):
                found[name] = Kelvin.CHANGE
        if name not in found and not _holds_temperature(block, scaled, samples):
            found[name] = Kelvin.EITHER
    return found


def _temperatures(template: Template) -> tuple[list[str], list[str]]:
    """The names in °C or °F; and the givens and symbols in kelvin."""
    scaled = [name for name in template.units if any(u.offset for u in template.units_of(name))]
    others = template.units.keys() - template.unknowns.keys() - set(scaled)
    units = {name: template.units[name] for name in sorted(others)}
    return scaled, [
        n for n, u in units.items() if u.dimension == TEMPERATURE and not u.is_difference
    ]


def _scale_of(template: Template, name: str | None = None) -> Unit:
    units = template.units_of(name) if name else ()
    return next((unit for unit in units if unit.offset), parse_unit("degC"))


def _shifted(samples: Samples, names: Collection[str], by: Decimal) -> AlternativeConvention:
    return AlternativeConvention.scaling(
        samples, dict.fromkeys(names, Scale(offset=by)), Scale(offset=by)
    )


def _holds_temperature(block: Block, moved: Collection[str], samples: Samples) -> bool:
    """Whether its equations hold a temperature that is one of `moved`, or is found from them."""
    nodes = (n for e in block.equations for side in (e.left, e.right) for n in walk(side))
    if any(isinstance(node, Measure) and node.unit.offset for node in nodes):
        return True
    inputs = [n for n in block.inputs if samples.template.units[n].dimension == TEMPERATURE]
    return any(
        name in moved or _holds_temperature(samples.plan.blocks_for([name])[-1], moved, samples)
        for name in inputs
        if name in moved or name in samples.plan.targets
    )


def _is_independent_of_zero(name: str, moved: Collection[str], samples: Samples) -> bool:
    """Whether an unknown is the same wherever the scale has its zero."""
    nudge = Scale(offset=_NUDGE)
    way = AlternativeConvention.scaling(samples, dict.fromkeys(moved, nudge), nudge, follow=False)
    pairs = [(each.points[0], way.solution(each.points[0])) for each in samples.first()]
    return bool(pairs) and all(b and nearly_equal(a[name], b[name]) for a, b in pairs)
