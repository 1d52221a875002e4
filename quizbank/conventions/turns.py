"""Whether a turn counts as 1, as in V = pi*D*N, or as 2π, as in P = T*omega."""

import re
from collections.abc import Iterator
from decimal import Decimal

from quizbank.conventions.both_ways import (
    AlternativeConvention,
    Scale,
    by_cause,
    convention_line,
    described,
)
from quizbank.notation.arithmetic import CONTEXT, from_fraction
from quizbank.notation.numbers import listed
from quizbank.plans.angles import TURN
from quizbank.plans.plan import Caveat
from quizbank.templates.in_equations import RADIANS, TURNS
from quizbank.variants.samples import Samples

TURNS_CODE = "turns_or_radians"


def is_omega(name: str) -> bool:
    """Format 1 says that `omega` in rpm is in rad/s."""
    return bool(re.match(r"omega(?![A-Za-z])", name))


def unstated_turns(samples: Samples) -> Iterator[Caveat]:
    template = samples.template
    names = [
        name
        for name in template.units
        if name not in template.in_equations and any(u.holds_turn for u in template.units_of(name))
    ]

    def way(radian: Decimal) -> AlternativeConvention:
        powers = {name: from_fraction(template.units[name].angle) for name in names}
        scales = {name: Scale(CONTEXT.power(radian, power)) for name, power in powers.items()}
        return AlternativeConvention.scaling(samples, scales, Scale(radian))

    found = way(CONTEXT.divide(1, TURN)).differences(way(Decimal("0.99")))
    for group, differences in by_cause(found.values(), names).items():
        about = listed(group) or "the constant"
        cause = described(differences, "the size of a turn", f"with {about} in radians", "in turns")
        if group:
            mend = (
                f"Say which {'each' if group[1:] else about} is, with one of these lines:\n"
                f"  {convention_line(template, group, TURNS)}  # a turn is 1, as in V = pi*D*N\n"
                f"  {convention_line(template, group, RADIANS)}  # a turn is 2π, as in P = T*omega"
            )
            if differences[1:]:
                mend += (
                    f"\nIf equations need it both ways, list {group[0]} as turns, and write "
                    f"2*pi*{group[0]} where radians are meant."
                )
        else:
            mend = "Make the constant a given, and list it under in_equations as turns or radians."
        line = template.line_of(group[0]) if group else differences[0].line
        yield Caveat(TURNS_CODE, line, cause, mend, group)
