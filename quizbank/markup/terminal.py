"""Markdown as plain text for a terminal."""

import re
import textwrap
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import suppress

from quizbank.errors import MarkupError
from quizbank.markup.formulas import formula_tree
from quizbank.markup.linear import linear
from quizbank.markup.markdown import NO_BREAK, Formula, Node, outline, restored, split

_NARROWEST = 10
_SET_OFF = NO_BREAK * 4
# "d x" is a product, where "dx" and "\,d x" are differentials; but MathML keeps no such space.
# The group is what to pass over.
_FACTOR = re.compile(
    r"(\\[,;: ] *d|\\(?:text|math|mbox|operator)[a-z]*\{[^{}]*|\\[A-Za-z]+)|(?<![\\_^])d(?= )"
)


def to_terminal(markdown: str, width: int | None = None) -> str:
    """Plain Unicode text with no control characters, wrapped if `width` is given."""
    slotted, formulas = split(markdown)
    lines = _Writer(formulas).blocks(outline(slotted).blocks, width)
    return "\n".join(line.replace(NO_BREAK, " ").rstrip() for line in lines)


class _Writer:
    def __init__(self, formulas: list[Formula]) -> None:
        self.formulas = formulas

    def blocks(self, blocks: Iterable[Node], width: int | None, tight: bool = False) -> list[str]:
        lines: list[str] = []
        for block in blocks:
            lines += [""] * (bool(lines) and not tight) + self._block(block, width)
        return lines

    def _block(self, block: Node, width: int | None) -> list[str]:
        match block:
            case ("paragraph", inlines) | ("heading", inlines, _):
                return _wrapped(self._inlines(inlines), width)
            case ("quote", blocks):
                return [f"│ {line}" for line in self.blocks(blocks, width and width - 2)]
            case ("listing", code):
                lines = restored(code, self.formulas).expandtabs(4).split("\n")
                return [_SET_OFF + line for line in lines]
            case ("list", items, first, tight):
                return self._list(items, first, tight, width)
            case ("table", rows, alignments):
                cells = [[" ".join(self._inlines(cell).split()) for cell in row] for row in rows]
                return _table(cells, alignments)
        return ["─" * min(width or 20, 20)]

    def _list(
        self, items: Sequence[Iterable[Node]], first: int | None, tight: bool, width: int | None
    ) -> list[str]:
        lines: list[str] = []
        for index, item in enumerate(items):
            marker = "• " if first is None else f"{first + index}. "
            head, *rest = self.blocks(item, width and width - len(marker), tight) or [""]
            lines += [""] * (bool(index) and not tight)
            lines += [marker + head, *(" " * len(marker) + line for line in rest)]
        return lines

    def _inlines(self, inlines: Iterable[Node]) -> str:
        return "".join(map(self._inline, inlines))

    def _inline(self, node: Node) -> str:
        match node:
            case ("text", text):
                return str(text)
            case ("formula", index):
                formula = self.formulas[index]
                text = linear(_tree(formula))
                return f"\n{_SET_OFF}{text}\n" if formula.display else text
            case ("code", code):
                return restored(code, self.formulas).replace("\t", " ")
            case (_, inlines):
                return self._inlines(inlines)
        return "\n"


def _tree(formula: Formula) -> Node:
    """With each d that is a factor set in explicit italics, so that it is no differential."""
    if formula.latex:
        marked = _FACTOR.sub(lambda found: found[1] or r"{\mathit{d}}", formula.latex)
        with suppress(MarkupError):
            return formula_tree(formula._replace(latex=marked))
    return formula_tree(formula)


def _wrapped(text: str, width: int | None) -> list[str]:
    lines = [line.strip(" ") for line in text.split("\n") if line.strip(" ")]
    if width is None:
        return lines
    # A number is never cut in two, however narrow the terminal.
    wrapper = textwrap.TextWrapper(
        max(width, _NARROWEST), break_long_words=False, break_on_hyphens=False
    )
    return [wrapped for line in lines for wrapped in wrapper.wrap(line)]


def _columns_taken(text: str) -> int:
    shown = (letter for letter in text if not unicodedata.combining(letter))
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in shown)


def _table(rows: list[list[str]], alignments: Sequence[str]) -> list[str]:
    widths = [max(map(_columns_taken, column)) for column in zip(*rows, strict=True)]

    def padded(cell: str, width: int, alignment: str) -> str:
        spare = width - _columns_taken(cell)
        left = {"right": spare, "center": spare // 2}.get(alignment, 0)
        return " " * left + cell + " " * (spare - left)

    head, *body = ("  ".join(map(padded, row, widths, alignments)) for row in rows)
    return [head, "  ".join("─" * width for width in widths), *body]
