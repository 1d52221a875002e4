"""A part's options, in as many columns as they fit."""

from collections.abc import Sequence
from typing import NamedTuple

from quizbank.export.pdf.blocks import NOTHING, Block, Region, mm, stack, together
from quizbank.export.pdf.escaping import string
from quizbank.export.pdf.pictures import Picture
from quizbank.export.pdf.prose import natural_width, prose

LETTER_WIDTH = 7.5
_GUTTER = 4


class Choice(NamedTuple):
    letter: str
    text: str
    picture: Picture | None


def options(choices: Sequence[Choice], region: Region) -> Block:
    if not choices:
        return NOTHING
    count = _columns(choices, region)
    cell = _cell(region, count)
    # Figures that are to be compared shrink together.
    scale = min((each.picture.scale_to_fit(cell) for each in choices if each.picture), default=1)
    rows = []
    for start in range(0, len(choices), count):
        row = choices[start : start + count]
        cells = [_option(choice, cell, scale) for choice in row]
        if count == 1:
            rows.append(together(cells[0], region, "above:0.9em", "below:0pt"))
            continue
        function = "picture-row" if any(choice.picture for choice in row) else "option-row"
        sizes = f"{mm(cell.width + LETTER_WIDTH - 0.02)},{mm(_GUTTER)}"
        code = f"{function}({sizes},{','.join(each.code for each in cells)})"
        rows.append(Block(code, max(each.height for each in cells), stack(*cells).least_width))
    if any(choice.picture for choice in choices):
        return stack(*rows)._replace(least_width=region.width)
    return stack(*rows)


def _columns(choices: Sequence[Choice], region: Region) -> int:
    # A row of options cannot break across pages, so tall ones each take a row.
    if any(prose(choice.text, region).height > region.height / 4 for choice in choices):
        return 1
    # A figure may shrink a little to share its row; text may not wrap.
    needed = max(
        max(natural_width(text, region), min(0.8 * picture.width, 55) if picture else 0)
        for _, text, picture in choices
    )
    counts = {2: (2,), 5: (3, 2), 6: (3, 2)}.get(len(choices), (4, 2))
    return next((count for count in counts if needed <= _cell(region, count).width), 1)


def _cell(region: Region, count: int) -> Region:
    width = (region.width - _GUTTER * (count - 1)) / count
    return region._replace(width=width, height=region.height / 2).narrowed(LETTER_WIDTH)


def _option(choice: Choice, cell: Region, scale: float) -> Block:
    lead = f"label-at({mm(-LETTER_WIDTH)},{string(f'({choice.letter})')})"
    picture = choice.picture.at(scale) if choice.picture else None
    if picture and not choice.text.strip():
        body = stack(Block(f"place({lead}+hide[X])"), picture)
    else:
        below = picture.inside("block", "above:0.6em") if picture else NOTHING
        body = stack(prose(choice.text, cell, lead), below)
    return body.inside("pad", f"left:{mm(LETTER_WIDTH)}")
