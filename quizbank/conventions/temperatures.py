"""Whether a value in °C counts from absolute zero, as in p*V = m*R*T, or is a change."""

from collections.abc import Collection, Iterator
from decimal import Decimal

from quizbank.conventions.both_ways import OtherWay, Scale, by_cause, settling_line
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


def unstated_zeros(samples: Samples) -> Iterator[Caveat]:
    template = samples.template
    scaled, in_kelvin = _temperatures(template)
    names = [name for name in scaled if name not in template.in_equations]
    scale = _scale_of(template, names[0]) if names else parse_unit("degC")
    # A difference needs nothing, though its other end is listed already, or is in kelvin.
    first, *others = (
        _shifted(samples, moved, -scale.offset).differences(_shifted(samples, moved, _NUDGE))
        for moved in dict.fromkeys(map(tuple, (names, scaled, scaled + in_kelvin)))
    )
    found = (each for subject, each in first.items() if all(subject in o for o in others))
    for group, difference in by_cause(found, names).items():
        about, unit = listed(group) or "the constant", _scale_of(template, *group[:1]).text
        cause = difference.told(
            "the zero of the scale", f"with {about} counted from absolute zero", "as a change"
        )
        mend = f"Write a temperature in K, and a change in delta_{unit}."
        if group:
            mend = (
                f"For a temperature, which counts from absolute zero, add this line:\n"
                f"  {settling_line(template, group, KELVIN)}\n"
                f"For a change of temperature, declare {about} in delta_{unit}.\n"
                f"For a reading above 0 {unit}, write ({group[0]} - 0 {unit})."
            )
        line = template.line_of(group[0]) if group else difference.line
        yield Caveat(ZERO_CODE, line, cause, mend, group)


def kelvin_answers(samples: Samples) -> dict[str, Kelvin]:
    """What each answer in K is, unless it is plainly a temperature. An answer in °C turns on it."""
    template, plan = samples.template, samples.plan
    scaled, in_kelvin = _temperatures(template)
    found = {}
    for name in template.asked:
        if template.units[name].text != "K" or name in template.in_equations:
            continue
        block = plan.blocks_for([name])[-1]
        for moved in (scaled, scaled + in_kelvin):
            if _holds_temperature(block, moved, samples) and _stays(name, moved, samples):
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


def _shifted(samples: Samples, names: Collection[str], by: Decimal) -> OtherWay:
    return OtherWay.scaling(samples, dict.fromkeys(names, Scale(offset=by)), Scale(offset=by))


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


def _stays(name: str, moved: Collection[str], samples: Samples) -> bool:
    """Whether an unknown is the same wherever the scale has its zero."""
    nudge = Scale(offset=_NUDGE)
    way = OtherWay.scaling(samples, dict.fromkeys(moved, nudge), nudge, follow=False)
    pairs = [(each.points[0], way.solution(each.points[0])) for each in samples.first()]
    return bool(pairs) and all(b and nearly_equal(a[name], b[name]) for a, b in pairs)
