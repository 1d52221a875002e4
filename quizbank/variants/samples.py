"""A few fixed draws of a problem, from which to learn what holds in all of them."""

from collections.abc import Iterator
from itertools import count, islice

from quizbank.model.template import Template
from quizbank.plans.plan import Plan
from quizbank.plans.running import SeveralSolutions
from quizbank.variants.pins import read_pins
from quizbank.variants.randomness import SeededRandom
from quizbank.variants.sampling import Places, Sampler
from quizbank.variants.solving import Rejected, Solved, solved

USUAL_SIZE = 12
_MOST_ATTEMPTS = 4000
_MOST_SOLVES = 600


class Samples:
    """Distinct draws that meet the conditions, worked out as they are wanted. Seed 1's is first."""

    def __init__(self, template: Template, plan: Plan, size: int = USUAL_SIZE) -> None:
        self.template = template
        self.plan = plan
        self.size = size
        self.ambiguous: list[SeveralSolutions] = []  # what was met on the way
        self._found: list[Solved] = []
        self._more = self._search()

    def first(self, size: int | None = None) -> list[Solved]:
        size = size or self.size
        self._found += islice(self._more, max(0, size - len(self._found)))
        return self._found[:size]

    def _search(self) -> Iterator[Solved]:
        sampler = Sampler(self.template, self.plan, read_pins(self.template, {}))
        rng = SeededRandom(self.template.id).of(1)
        tried: set[Places] = set()
        solves = count()
        for attempt in range(_MOST_ATTEMPTS):
            if (places := sampler.places(rng, attempt)) in tried:
                continue
            tried.add(places)
            try:
                yield solved(self.template, self.plan, *sampler.values_at(places))
            except Rejected as rejected:
                if rejected.solved and next(solves) > _MOST_SOLVES:
                    return
            except SeveralSolutions as several:
                self.ambiguous.append(several)
                return
            if len(tried) == sampler.combinations:
                return
