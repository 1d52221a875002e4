"""Many variants of one problem, with none repeated until the distinct ones have run out."""

from collections.abc import Hashable, Iterator
from itertools import count, islice

from quizbank.model.variant import Variant
from quizbank.variants.assembly import Drawer
from quizbank.variants.chance import Chance
from quizbank.variants.sampling import Draw

SEEDS = 10**9
# After this many misses for each variant seen, the odds that another exists are below 1 in 10^8.
_PATIENCE = 20


class Batch:
    """Iterate over it for the variants. Each is what `draw` gives for its own `seed`.

    The first has the batch's seed, and the others seeds hashed from it, so that batches with
    neighbouring seeds do not overlap. Once the variants have begun to repeat, `distinct` is the
    number that the problem has; until then it is None.
    """

    def __init__(self, drawer: Drawer, size: int, seed: int) -> None:
        self._drawer = drawer
        self._size = size
        self._seed = seed
        self.distinct: int | None = None

    def __len__(self) -> int:
        return self._size

    def __iter__(self) -> Iterator[Variant]:
        return map(self._drawer.assembled, islice(self._draws(), self._size))

    def _draws(self) -> Iterator[Draw]:
        sampler, chance = self._drawer.sampler, Chance("batch").of(self._seed)
        seen: set[Hashable] = set()
        misses, distinct = 0, None
        for turn in count():
            draw = sampler.draw(chance.below(SEEDS, turn) if turn else self._seed)
            all_seen = not draw.pools and len(seen) == sampler.combinations
            if all_seen or len(seen) == distinct or misses > _PATIENCE * (len(seen) + 10):
                self.distinct = distinct = distinct or len(seen)
                seen.clear()
            if draw.identity in seen:
                misses += 1
            else:
                misses = 0
                seen.add(draw.identity)
                yield draw
