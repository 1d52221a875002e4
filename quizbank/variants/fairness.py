"""Detecting draws in which a mistake would earn the marks. Format 2 draws these again."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal

from quizbank.model.template import AnswerPart
from quizbank.plans.plan import Plan
from quizbank.plans.running import nearly_equal
from quizbank.variants.formulas import alike
from quizbank.variants.keys import formula_margin, numeric_key
from quizbank.variants.solving import RejectionReason, Solved

SAMPLES = 60
_FEWEST_FAIR = 1 / 25
_SELDOM = 1 / 10

Pair = tuple[int, int]
"""The number of a mistake, and of a part."""


def unfairness(solved: Solved, plan: Plan) -> RejectionReason | None:
    """The first mistake that ought to miss a key's range, and does not."""
    for (mistake, _), earns in _earns_marks(solved, plan, sorted(plan.exposed)).items():
        if earns:
            spec = solved.template.mistakes[mistake]
            mend = "Choose ranges in which it matters, or narrow the tolerance."
            return RejectionReason(
                spec.line, f'the mistake "{spec.name}" would earn the marks', mend
            )
    return None


def _earns_marks(solved: Solved, plan: Plan, pairs: Collection[Pair]) -> dict[Pair, bool]:
    """Whether each mistake falls in its part's range. One that leads nowhere does not."""
    found = {}
    for mistake, part in pairs:
        spec = solved.template.parts[part].kind
        assert isinstance(spec, AnswerPart)
        outcomes = solved.outcomes(plan)[mistake]
        reached = all(spec.answer in outcome for outcome in outcomes)
        found[mistake, part] = reached and _is_accepted(solved, spec, outcomes)
    return found


def _is_accepted(
    solved: Solved, spec: AnswerPart, outcomes: Sequence[Mapping[str, Decimal]]
) -> bool:
    name = spec.answer
    values, truth = ([each[name] for each in points] for points in (outcomes, solved.points))
    if name not in solved.unknowns:
        return alike(values, truth, formula_margin(spec))
    key, wrong = (numeric_key(solved.template, spec, each[0]) for each in (truth, values))
    return all(nearly_equal(values[0], x) for x in values) and key.low <= wrong.value <= key.high


def mistakes_to_distinguish(samples: Sequence[Solved], plan: Plan) -> frozenset[Pair]:
    """Each mistake with each part that it changes in some draws.

    Mistakes that together cover every draw, such as ignoring the one limit and ignoring the
    other, cannot all be exposed at once. Only those that seldom earn the marks then are.
    """
    pairs = [
        (mistake, part)
        for mistake, wrong in enumerate(plan.mistakes)
        for part, spec in enumerate(samples[0].template.parts if samples else ())
        if isinstance(spec.kind, AnswerPart) and spec.kind.answer in wrong.targets
    ]
    draws = [_earns_marks(sample, plan, pairs) for sample in samples]
    earned = Counter(pair for draw in draws for pair in pairs if draw[pair])
    for most in (len(draws) - 1, _SELDOM * len(draws)):
        exposed = frozenset(pair for pair in pairs if earned[pair] <= most)
        fair = sum(not any(draw[pair] for pair in exposed) for draw in draws)
        if fair and fair >= _FEWEST_FAIR * len(draws):
            return exposed
    return frozenset()
