"""Markdown as Typst code. What the variants of a problem share is converted once."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from quizbank.export.pdf.blocks import Block, Region, stack
from quizbank.export.pdf.escaping import string
from quizbank.export.pdf.line_breaking import pieces
from quizbank.export.pdf.metrics import text_width
from quizbank.markup import to_tree
from quizbank.markup.markdown import Node

_LONG_WORD = re.compile("[!-~]{45,}")
_QUOTE_INDENT, _LIST_INDENT = 4, 8
_CELL_PADDING = 4.3
_NUMBER_COLUMN = 22
_CODE_WIDTH = 0.5  # of each character, in ems


@lru_cache(maxsize=1024)
def prose(markdown: str, region: Region, lead: str = "") -> Block:
    """`lead` is code that opens the first line, so that a label beside it shares its baseline."""
    nodes = to_tree(markdown)
    if not lead:
        return blocks(nodes, region)
    match nodes:
        case (("paragraph", inlines), *rest) if not inlines or inlines[0][::2] != ("formula", True):
            return stack(_paragraph(inlines, region, lead), blocks(rest, region))
    alone = Block(f"block(sticky:{'true' if nodes else 'false'},{{{lead};hide[X]}})", region.line)
    return stack(alone, blocks(nodes, region))


@lru_cache(maxsize=1024)
def natural_width(markdown: str, region: Region) -> float:
    """The width in which no line wraps. It is the region's own for any but plain paragraphs."""
    return max(
        (
            _Lines(node[1], region).longest if node[0] == "paragraph" else region.width
            for node in to_tree(markdown)
        ),
        default=0,
    )


@lru_cache(maxsize=2048)
def block(node: Node, region: Region) -> Block:
    match node:
        case ("paragraph", inlines):
            return _paragraph(inlines, region)
        case ("heading", inlines, _):
            return _Lines(inlines, region).block.inside("subheading", extra=region.em)
        case ("quote", nodes):
            return blocks(nodes, region.narrowed(_QUOTE_INDENT)).inside("quotation", extra=2)
        case ("listing", text):
            lengths = [len(line) * _CODE_WIDTH * region.em for line in text.split("\n")]
            height = region.line * sum(1 + length // region.width for length in lengths)
            return Block(f"raw(block:true,{_text(text)})", height, max(lengths))
        case ("list", items, start, tight):
            bodies = [blocks(item, region.narrowed(_LIST_INDENT)) for item in items]
            opening = "list(" if start is None else f"enum(start:{start},"
            code = "".join(f",[#{body.code}]" for body in bodies)
            whole = stack(*bodies)
            return whole._replace(code=f"{opening}tight:{'true' if tight else 'false'}{code})")
        case ("table", rows, alignments):
            return _table(rows, alignments, region)
    return Block("line(length:100%,stroke:0.4pt)", region.em)


def blocks(nodes: Iterable[Node], region: Region) -> Block:
    return stack(*(block(node, region) for node in nodes))


def _paragraph(inlines: Iterable[Node], region: Region, lead: str = "none") -> Block:
    code, height, least_width = _Lines(inlines, region).block
    return Block(f"{{{lead};{code};parbreak()}}", height + 0.4 * region.em, least_width)


def _table(
    rows: tuple[tuple[Node, ...], ...], alignments: tuple[str, ...], region: Region
) -> Block:
    cells = [[_Lines(cell, region) for cell in row] for row in rows]
    columns = zip(*cells, strict=True)
    natural = sum(max(cell.longest for cell in column) + _CELL_PADDING for column in columns)
    scale = 1.0
    if natural > region.width:
        # Columns too narrow for their numbers would print them over each other.
        scale = min(1, region.width / min(natural, len(alignments) * _NUMBER_COLUMN))
        width = region.width / len(alignments) - scale * _CELL_PADDING
        narrow = region._replace(width=width, em=scale * region.em)
        cells = [[_Lines(cell, narrow) for cell in row] for row in rows]
    height = sum(max(cell.block.height for cell in row) + 2 for row in cells)
    code = ",".join(f"[#{cell.block.code}]" for row in cells for cell in row)
    return Block(f"data-table(({','.join(alignments)},),{scale:.3f},{code})", height, natural)


def _text(text: str) -> str:
    """A line may end inside a word too long for any line, such as an address."""
    return string(_LONG_WORD.sub(lambda word: re.sub("(.{15})(?!$)", "\\1\u200b", word[0]), text))


class _Lines:
    """Inline nodes as code, with their lines filled by estimate as they are converted."""

    def __init__(self, inlines: Iterable[Node], region: Region) -> None:
        self._region = region
        self._heights = [region.line]
        self._used = self._unwrapped = self._widest_piece = self.longest = 0.0
        code = self._joined(inlines)
        self.block = Block(code, sum(self._heights), self._widest_piece)

    def _joined(self, inlines: Iterable[Node]) -> str:
        return "{" + ";".join(code for node in inlines for code in self._inline(node)) + "}"

    def _inline(self, node: Node) -> Iterator[str]:
        match node:
            case ("text", text):
                self._add_text(text_width(text))
                yield _text(text)
            case ("formula", tree, False):
                yield from self._formula(tree, display=False)
            case ("formula", tree, True):
                self._break()
                yield f"displayed({{{';'.join(self._formula(tree, display=True))}}})"
                self._break()
            case ("unbroken", text):
                self._add_box(text_width(text), 1)
                yield f"box({string(text)})"
            case ("strong" | "emphasis" as kind, inlines):
                yield f"{'strong' if kind == 'strong' else 'emph'}([#{self._joined(inlines)}])"
            case ("code", text):
                self._add_text(len(text) * _CODE_WIDTH)
                yield f"raw({_text(text)})"
            case _:
                self._break()
                yield "linebreak()"

    def _formula(self, tree: Node, *, display: bool) -> Iterator[str]:
        for code, size in pieces(tree, self._region.width / self._region.em, display=display):
            self._add_box(*size)
            yield code

    def _add_text(self, ems: float) -> None:
        more, self._used = divmod(self._used + self._lengthen(ems), self._region.width)
        self._heights += [self._region.line] * int(more)

    def _add_box(self, ems: float, ems_high: float) -> None:
        region, width = self._region, self._lengthen(ems)
        self._widest_piece = max(self._widest_piece, width)
        if self._used and self._used + width > region.width:
            self._heights.append(region.line)
            self._used = 0
        self._used += min(width, region.width)
        height = (region.line + (ems_high - 1) * region.em) * max(1, width / region.width)
        self._heights[-1] = max(self._heights[-1], height)

    def _lengthen(self, ems: float) -> float:
        self._unwrapped += ems * self._region.em
        self.longest = max(self.longest, self._unwrapped)
        return ems * self._region.em

    def _break(self) -> None:
        self._heights.append(self._region.line)
        self._used = self._unwrapped = 0
