"""Conventions that dimensions cannot show: the size of a turn, the zero of °C, and which root.

None is guessed. The problem is worked both ways, and where a key differs the author is asked.
"""

from dataclasses import replace

from quizbank.conventions.angles import bare_angles
from quizbank.conventions.conversions import suspect_conversions
from quizbank.conventions.roots import several_angles, undeclared_signs
from quizbank.conventions.temperatures import kelvin_answers, unstated_zeros
from quizbank.conventions.turns import TURNS_CODE, is_omega, unstated_turns
from quizbank.plans.plan import Caveat, Plan
from quizbank.variants.samples import Samples

__all__ = ["unstated", "with_conventions"]


def unstated(samples: Samples) -> list[Caveat]:
    """Each convention on which a key depends, and which the template does not state."""
    if not samples.first(1) and not samples.ambiguous:
        # The wrong convention may be the very reason why no draw is accepted.
        template, plan = samples.template, samples.plan
        signed = plan.signed.union(template.unknowns)
        loose = replace(plan, conditions=(), whole=plan.whole - plan.targets, signed=signed)
        samples = Samples(template, loose, samples.size)
    tests = (unstated_turns, unstated_zeros, bare_angles, several_angles, undeclared_signs)
    return [caveat for test in tests for caveat in test(samples)]


def with_conventions(samples: Samples) -> Plan:
    """The plan with its warnings. In format 2, an unstated convention is an error."""
    template, found = samples.template, unstated(samples)
    warnings = list(suspect_conversions(template, samples.plan))
    if found and template.format > 1:
        # A factor such as 60 would spoil both of the keys that the error shows.
        also = "".join(f"\nOn line {w.line}, {w.cause}. {w.mend}" for w in warnings)
        raise template.fault(found[0].line, found[0].cause, found[0].mend + also)
    warnings += [
        caveat._replace(mend=f"{caveat.mend}\nUntil then, the key may be wrong.")
        for caveat in found
        if not is_documented(caveat)
    ]
    return replace(samples.plan, warnings=tuple(warnings), kelvin=kelvin_answers(samples))


def is_documented(caveat: Caveat) -> bool:
    """Whether format 1 settles it."""
    return caveat.code == TURNS_CODE and bool(caveat.names) and all(map(is_omega, caveat.names))
