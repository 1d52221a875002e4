"""Pieces of a page as Typst code, each with an estimate of its height.

All lengths are in millimetres. The functions that the code calls are in typst/elements.typ.
"""

from typing import NamedTuple

# An estimate would have to be less than half the truth for such a block to run off its page.
_SURELY_FITS = 0.46


class Region(NamedTuple):
    """The width to fill, the height of a page's text, the font's size, and the pitch of lines."""

    width: float = 170
    height: float = 250
    em: float = 3.9
    line: float = 5

    def narrowed(self, by: float) -> "Region":
        return self._replace(width=max(self.width - by, self.em))


class Block(NamedTuple):
    """`height` includes the space above. In less than `least_width` a formula or table suffers."""

    code: str = "none"
    height: float = 0
    least_width: float = 0

    def inside(self, function: str, *arguments: str, extra: float = 0) -> "Block":
        """This as the last argument of a Typst function, which adds `extra` to its height."""
        code = f"{function}({','.join((*arguments, self.code))})"
        return Block(code, self.height + extra, self.least_width)


NOTHING = Block()


def mm(length: float) -> str:
    return f"{length:.2f}mm"


def stack(*blocks: Block) -> Block:
    code = "{" + ";".join(block.code for block in blocks if block != NOTHING) + "}"
    least = max((block.least_width for block in blocks), default=0)
    return NOTHING if code == "{}" else Block(code, sum(block.height for block in blocks), least)


def surely_fits(block: Block, region: Region, share: float = _SURELY_FITS) -> bool:
    return block.height <= share * region.height


def together(block: Block, region: Region, *options: str, sure: float = _SURELY_FITS) -> Block:
    """Keep it on one page, if one can hold it. Typst measures it only past the share `sure`."""
    if surely_fits(block, region, sure):
        return block.inside("unbroken", *options)
    return block.inside("unbroken-if-fits", *options, mm(region.width), mm(region.height))
