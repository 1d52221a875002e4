"""From a seed to givens that the template accepts."""

import math
from collections import Counter
from collections.abc import Hashable, Mapping
from contextlib import suppress
from copy import copy
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from quizbank.errors import DrawError, TemplateError
from quizbank.model.template import ChoicePart, MatchPart, Row, Template
from quizbank.notation.quantities import Quantity
from quizbank.plans.plan import Plan
from quizbank.plans.running import SeveralSolutions
from quizbank.variants.ambiguity import ambiguity
from quizbank.variants.choices import Pool
from quizbank.variants.context import DrawContext
from quizbank.variants.fairness import unfairness
from quizbank.variants.matching import MatchPool
from quizbank.variants.pins import Pins
from quizbank.variants.randomness import SeededRandom
from quizbank.variants.solving import Rejected, RejectionReason, solved

_MOST_ATTEMPTS = 20_000
_MOST_SOLVES = 2_000
_MOST_UNFAIR = 300
_REMEMBERED = 512

Places = tuple[int, ...]
"""For each given and then each pick, the place of the drawn value among the possible ones."""


class _Accepted(NamedTuple):
    context: DrawContext
    pools: Mapping[int, Pool | MatchPool]
    unfair: RejectionReason | None  # a mistake that would earn the marks


@dataclass(frozen=True)
class Draw:
    """`pools` and `chosen` go by the number of the part. `rejections` count earlier attempts."""

    seed: int
    rng: SeededRandom
    places: Places
    context: DrawContext
    pools: Mapping[int, Pool | MatchPool]
    chosen: Mapping[int, tuple[int, ...]]
    rejections: Counter[RejectionReason]

    @property
    def identity(self) -> Hashable:
        """What makes a variant distinct. The order of its options does not."""
        return self.places, tuple(map(frozenset, self.chosen.values()))


class Sampler:
    def __init__(self, template: Template, plan: Plan, pins: Pins) -> None:
        self.template = template
        self.plan = plan
        self.pins = pins
        self.counts = {
            name: 1 if name in pins.values else given.count
            for name, given in template.givens.items()
        } | {name: len(rows) for name, rows in pins.rows.items()}
        self.combinations = math.prod(self.counts.values())
        # A copy makes no cycle, so what is remembered goes as soon as the sampler does.
        self._outcome = lru_cache(maxsize=_REMEMBERED)(copy(self)._try)

    def draw(self, seed: int) -> Draw:
        rng = SeededRandom(self.template.id).of(seed)
        rejections: Counter[RejectionReason] = Counter()
        tried: set[Places] = set()
        solves = 0
        unfair: list[tuple[Places, _Accepted]] = []
        for attempt in range(_MOST_ATTEMPTS):
            places = self.places(rng, attempt)
            try:
                outcome = self._outcome(places)
            except SeveralSolutions as several:
                raise self.ambiguity(several, f"with seed {seed}") from None
            if isinstance(outcome, Rejected):
                rejections[outcome.obstacle] += 1
                solves += outcome.solved and places not in tried
            elif outcome.unfair:
                rejections[outcome.unfair] += 1
                unfair += [(places, outcome)] * (places not in tried)
            else:
                return _drawn(seed, rng, places, outcome, rejections)
            tried.add(places)
            spent = solves >= _MOST_SOLVES or len(unfair) >= _MOST_UNFAIR
            if spent or len(tried) == self.combinations:
                break
        if unfair:  # pinned values may leave no other
            return _drawn(seed, rng, *unfair[0], rejections)
        raise self._no_draw(seed, rejections)

    def places(self, rng: SeededRandom, attempt: int) -> Places:
        return tuple(
            rng.below(count, f"given\0{name}\0{attempt}") if count > 1 else 0
            for name, count in self.counts.items()
        )

    def values_at(self, places: Places) -> tuple[dict[str, Quantity], dict[str, Row]]:
        place = dict(zip(self.counts, places, strict=True))
        givens = {name: given.at(place[name]) for name, given in self.template.givens.items()}
        rows = {name: rows[place[name]] for name, rows in self.pins.rows.items()}
        for row in rows.values():
            givens |= row.quantities
        return givens | dict(self.pins.values), rows

    def context_at(self, places: Places) -> DrawContext | None:
        """None where the givens have no one solution that the template accepts."""
        with suppress(SeveralSolutions):
            outcome = self._outcome(places)
            return None if isinstance(outcome, Rejected) or outcome.unfair else outcome.context
        return None

    def rejects(self, places: Places) -> bool:
        with suppress(SeveralSolutions, TemplateError):
            outcome = self._outcome(places)
            return isinstance(outcome, Rejected) or bool(outcome.unfair)
        return False

    def _try(self, places: Places) -> _Accepted | Rejected:
        try:
            context = DrawContext(
                solved(self.template, self.plan, *self.values_at(places)), self.plan
            )
            pools: dict[int, Pool | MatchPool] = {}
            for at, part in enumerate(self.template.parts):
                if isinstance(part.kind, ChoicePart):
                    pools[at] = Pool(part.kind, part.line, context)
                elif isinstance(part.kind, MatchPart):
                    pools[at] = MatchPool(part.kind, part.line, context)
        except Rejected as rejected:
            return Rejected(rejected.obstacle, rejected.solved)  # kept, so without its traceback
        return _Accepted(context, pools, unfairness(context.solved, self.plan))

    def ambiguity(self, several: SeveralSolutions, occasion: str) -> TemplateError:
        line, cause, mend = ambiguity(self.template, several)
        return self.template.fault(line, f"{occasion}, {cause}", mend, DrawError)

    def _no_draw(self, seed: int, rejections: Counter[RejectionReason]) -> TemplateError:
        ((obstacle, count),) = rejections.most_common(1)
        total = rejections.total()
        cause = obstacle.cause
        if self.combinations > 1:
            share = "all" if count == total else f"{count} of"
            cause = f"no draw is accepted for seed {seed}: {cause} in {share} {total} tries"
        mend = obstacle.mend
        if self.pins.stated:
            cause, mend = f"with {', '.join(self.pins.stated)}, {cause}", "Set other values."
        return self.template.fault(obstacle.line, cause, mend, DrawError)


def _drawn(
    seed: int,
    rng: SeededRandom,
    places: Places,
    outcome: _Accepted,
    rejections: Counter[RejectionReason],
) -> Draw:
    chosen = {at: pool.drawn(rng.of("choices", at)) for at, pool in outcome.pools.items()}
    return Draw(seed, rng, places, outcome.context, outcome.pools, chosen, rejections)
