"""Drawing many seeds of one problem, and their statistics."""

import math
from collections import Counter
from collections.abc import Hashable, Iterator
from itertools import product

from quizbank.checks.report import Figures, Share, Spread
from quizbank.errors import TemplateError
from quizbank.model.variant import Variant
from quizbank.notation.printing import to_plain
from quizbank.problem import Problem
from quizbank.variants import VariantGenerator
from quizbank.variants.criteria import governing_criteria, min_max_calls
from quizbank.variants.randomness import SeededRandom
from quizbank.variants.samples import Samples
from quizbank.variants.sampling import Draw, Places
from quizbank.variants.solving import RejectionReason

_COUNTED = 500  # grids with up to this many combinations are tried whole


class Survey:
    """Raises, naming the seed, for the first draw that fails."""

    def __init__(self, problem: Problem, seeds: int) -> None:
        self.template, self.plan = problem.template, problem.plan
        self.generator = VariantGenerator(problem.template, problem.plan)
        self.sampler = self.generator.sampler
        self.draws: list[Draw] = []
        self.distinct: list[tuple[Draw, Variant]] = []
        self._seen: set[Hashable] = set()
        for seed in range(1, seeds + 1):
            self.draws.append(self._try(seed))
        self.rejections: Counter[RejectionReason] = Counter()
        for draw in self.draws:
            self.rejections += draw.rejections
        self.attempts = seeds + self.rejections.total()
        self.counted = self._count() if self.sampler.combinations <= _COUNTED else None

    def _try(self, seed: int) -> Draw:
        try:
            draw = self.sampler.draw(seed)
            if draw.identity not in self._seen:
                self._seen.add(draw.identity)
                self.distinct.append((draw, self.generator.assembled(draw)))
        except TemplateError as error:
            if f"seed {seed}" not in error.cause and (seed > 1 or self.sampler.combinations > 1):
                error.cause += f" (seed {seed})"
            raise
        return draw

    def _count(self) -> int:
        """Count the variants, and try each that the seeds have missed."""
        seen = {draw.places for draw in self.draws}
        missed = set(product(*map(range, self.sampler.counts.values()))) - seen
        draws = {draw.places: draw for draw in self.draws}
        for seed, places in self._seeds_for(missed):
            if not self.sampler.rejects(places):
                draws[places] = self._try(seed)
        return sum(map(_option_sets, draws.values()))

    def _seeds_for(self, wanted: set[Places]) -> Iterator[tuple[int, Places]]:
        seed = len(self.draws)
        while wanted:
            seed += 1
            places = self.sampler.places(SeededRandom(self.template.id).of(seed), 0)
            if places in wanted:
                wanted.remove(places)
                yield seed, places

    def figures(self) -> Figures:
        accepted = len(self.draws) / self.attempts
        sets = sum(map(_option_sets, self.draws)) / len(self.draws)
        estimate = int(float(f"{self.sampler.combinations * accepted * sets:.2g}"))
        return Figures(
            seeds=len(self.draws),
            accepted=accepted,
            rejections=tuple(
                Share(obstacle.line, obstacle.cause, count / self.attempts)
                for obstacle, count in self.rejections.most_common()
            ),
            distinct=self.counted or max(estimate, len(self.distinct)),
            estimated=self.counted is None,
            keys=tuple(self._spreads()),
            governing=tuple(self._governing()),
            dropped=tuple(self._dropped()),
        )

    def _dropped(self) -> Iterator[Share]:
        from quizbank.conventions.roots import dropped_roots

        samples = Samples(self.template, self.plan)
        roots = dropped_roots(samples)
        for name, count in Counter(root.name for root in roots).items():
            root = next(root for root in roots if root.name == name)
            value = root.value(self.template, name, kept=False).text
            what = f"a solution such as {name} = {value} is dropped because {name} is not signed"
            yield Share(self.template.line_of(name), what, count / len(samples.first()))

    def _spreads(self) -> Iterator[Spread]:
        for name in self.template.asked:
            found = (variant.unknowns.get(name) for _, variant in self.distinct)
            values = sorted(filter(None, found), key=lambda quantity: quantity.value)
            if values:
                yield Spread(name, values[0], values[len(values) // 2], values[-1])

    def _governing(self) -> Iterator[Share]:
        for equation in self.template.equations:
            for node in min_max_calls([equation]):
                winners = [
                    governing_criteria(node, draw.context.solved.points) for draw in self.draws
                ]
                for criterion in node.args if any(winners) else ():
                    wins = sum(criterion in found for found in winners)
                    yield Share(equation.line, to_plain(criterion), wins / len(winners))


def _option_sets(draw: Draw) -> int:
    return math.prod(pool.sets for pool in draw.pools.values())
