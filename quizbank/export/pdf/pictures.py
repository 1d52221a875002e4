"""Figures on the page: their size, and whether they stand below their text or beside it."""

from collections.abc import Callable
from typing import NamedTuple

from quizbank.export.pdf.blocks import Block, Region, mm, surely_fits

_TALLEST = 0.55  # of a page
_BESIDE = 0.85  # the scale of a figure beside text; its labels are then still 8 pt
_GUTTER = 4
_NARROWEST_TEXT = 16  # ems


class Picture(NamedTuple):
    """`image` is a Typst function that takes a size."""

    image: str
    width: float
    height: float

    def scale_to_fit(self, region: Region) -> float:
        return min(1, region.width / self.width, _TALLEST * region.height / self.height)

    def at(self, scale: float) -> Block:
        width, height = scale * self.width, scale * self.height
        return Block(f"{self.image}(width:{mm(width)},height:{mm(height)})", height)

    def centred(self, region: Region) -> Block:
        return self.at(self.scale_to_fit(region)).inside("centred", extra=0.7 * region.em)

    def beside(self, text: Callable[[Region], Block], region: Region) -> Block | None:
        """This on the right of some text, or None where they would be cramped."""
        column = region.narrowed(_BESIDE * self.width + _GUTTER)
        if column.width < _NARROWEST_TEXT * region.em:
            return None
        if (alone := text(region)).least_width > column.width or not surely_fits(alone, region):
            return None
        words, picture = text(column), self.at(_BESIDE)
        both = words.inside("beside", mm(column.width), mm(_GUTTER), picture.code)
        both = both._replace(height=max(words.height, picture.height + 0.7 * region.em))
        return both if surely_fits(both, region) else None


def shortest(*arrangements: Block) -> Block:
    """The first, unless a later one is clearly shorter."""
    return min((each.height + 2 * index, each) for index, each in enumerate(arrangements))[1]
