"""Detecting draws in which a mistake would earn the marks. Format 2 draws these again."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from quizbank.model.template import AnswerPart
from quizbank.model.variant import NumericKey
from quizbank.plans.plan import Plan
from quizbank.plans.running import nearly_equal
from quizbank.variants.formulas import alike
from quizbank.variants.keys import formula_margin, key_value, numeric_key
from quizbank.variants.solving import RejectionReason, Solved

SAMPLES = 60
_FEWEST_FAIR = 1 / 25
_SELDOM = 1 / 10

Pair = tuple[int, int]
"""The number of a mistake, and of a part."""


def unfairness(solved: Solved, plan: Plan) -> RejectionReason | None:
    """The first mistake that ought to miss a key's range, and does not."""
    for mistake, _ in _earning_marks(solved, plan, sorted(plan.exposed)):
        spec = solved.template.mistakes[mistake]
        mend = "Choose ranges in which it matters, or narrow the tolerance."
        return RejectionReason(spec.line, f'the mistake "{spec.name}" would earn the marks', mend)
    return None


def _earning_marks(solved: Solved, plan: Plan, pairs: Iterable[Pair]) -> Iterator[Pair]:
    """Those whose mistake falls in the part's range. One that leads nowhere does not."""
    template, keys = solved.template, dict[int, NumericKey]()
    for mistake, part in pairs:
        spec, outcomes = template.parts[part].kind, solved.outcomes(plan)[mistake]
        assert isinstance(spec, AnswerPart)
        name = spec.answer
        values = [outcome[name] for outcome in outcomes if name in outcome]
        if len(values) < len(outcomes):
            continue
        if name not in solved.unknowns:
            earns = alike(values, [point[name] for point in solved.points], formula_margin(spec))
        else:
            key = keys[part] = keys.get(part) or numeric_key(template, spec, solved.points[0][name])
            earns = key.low <= key_value(template.unknowns[name], values[0]) <= key.high
            earns = earns and all(nearly_equal(values[0], value) for value in values)
        if earns:
            yield mistake, part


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
    draws = [set(_earning_marks(sample, plan, pairs)) for sample in samples]
    earned = Counter(pair for draw in draws for pair in draw)
    for most in (len(draws) - 1, _SELDOM * len(draws)):
        exposed = frozenset(pair for pair in pairs if earned[pair] <= most)
        fair = sum(exposed.isdisjoint(draw) for draw in draws)
        if fair and fair >= _FEWEST_FAIR * len(draws):
            return exposed
    return frozenset()
