"""Many variants of one problem, with none repeated until the distinct ones have run out."""

from collections.abc import Collection, Hashable, Iterator
from itertools import chain, count, tee

from quizbank.model.variant import Variant
from quizbank.variants.assembly import VariantGenerator
from quizbank.variants.randomness import SeededRandom
from quizbank.variants.sampling import Draw, Sampler

# After this many misses for each variant seen, the odds that another exists are below 1 in 10^8.
_MISSES_A_VARIANT = 20
_TRIES_TO_AVOID = 20


def seeds_from(rng: SeededRandom, below: int = 10**9) -> Iterator[int]:
    return (rng.below(below, turn) for turn in count(1))


class DistinctSampler:
    """Once the variants have begun to repeat, `distinct` is the number that there are."""

    def __init__(self, sampler: Sampler) -> None:
        self._sampler = sampler
        self._seen: set[Hashable] = set()
        self.distinct: int | None = None

    def next_draw(self, seeds: Iterator[int], avoid: Collection[Hashable] = ()) -> Draw:
        """The first draw not yet used; and, if possible, not one of those to `avoid`."""
        seen, misses, avoided = self._seen, 0, 0
        seeds, again = tee(seeds)
        while True:
            draw = self._sampler.draw(next(seeds))
            all_seen = not draw.pools and len(seen) == self._sampler.combinations
            if (
                all_seen
                or len(seen) == self.distinct
                or misses > _MISSES_A_VARIANT * (len(seen) + 10)
            ):
                self.distinct = self.distinct or len(seen)
                seen.clear()
                # Begin again, so that the draw does not depend on how long it took to find out.
                return self.next_draw(again, avoid)
            # Better that two students share a variant, than that one should have it twice.
            if draw.identity in avoid and avoided < 3 * _TRIES_TO_AVOID:
                avoided += 1
            elif draw.identity in seen and avoided < _TRIES_TO_AVOID:
                misses += 1
            else:
                seen.add(draw.identity)
                return draw

    def remember(self, draw: Draw) -> None:
        """Resume an earlier run: call this with each of its draws, in order."""
        if draw.identity in self._seen:
            self._seen.clear()
        self._seen.add(draw.identity)


class Batch:
    """Iterate over it for the variants. Each is what `draw` gives for its own `seed`.

    The first has the batch's seed, and the others seeds hashed from it, so that batches with
    neighbouring seeds do not overlap. Once the variants have begun to repeat, `distinct` is the
    number that the problem has; until then it is None.
    """

    def __init__(self, generator: VariantGenerator, size: int, seed: int) -> None:
        self._generator = generator
        self._size = size
        self._seed = seed
        self.distinct: int | None = None

    def __len__(self) -> int:
        return self._size

    def __iter__(self) -> Iterator[Variant]:
        return map(self._generator.assembled, self.draws())

    def draws(self) -> Iterator[Draw]:
        """Each variant's draw. Most of the work comes after it, and can be left to a worker."""
        distinct_sampler = DistinctSampler(self._generator.sampler)
        seeds = chain([self._seed], seeds_from(SeededRandom("batch").of(self._seed)))
        for _ in range(self._size):
            draw = distinct_sampler.next_draw(seeds)
            self.distinct = distinct_sampler.distinct
            yield draw
