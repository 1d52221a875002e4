"""Markdown as plain data, from which the PDF's Typst code is written."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from quizbank.errors import MarkupError
from quizbank.markup.formulas import formula_tree
from quizbank.markup.html import to_html
from quizbank.markup.markdown import NO_BREAK, Formula, Node, outline, restored, split

# A line may end after a slash or a hyphen, but not within 30 kN/m.
_VALUE_WITH_SLASH = re.compile(
    rf"((?<![^ ])[^ {NO_BREAK}]{{1,20}}{NO_BREAK}[^ /-]*[/-][^ ]{{1,20}})"
)


@lru_cache(maxsize=256)
def to_tree(markdown: str) -> tuple[Node, ...]:
    """The blocks of `markdown` as nested tuples, each formula in its place as a tree."""
    slotted, formulas = split(markdown)
    return _Filler(formulas).blocks(outline(slotted).blocks)


def validate(markdown: str) -> None:
    """Raise MarkupError for whatever a page, a paper or Moodle could not set."""
    for address in outline(split(markdown)[0]).images:
        mend = "Give the problem a `figure: {file: ..., alt: ...}` instead."
        raise MarkupError(f'the picture "{address[:80]}" cannot stand in the text. {mend}')
    to_tree(markdown)
    to_html(markdown, maths="tex")


class _Filler:
    def __init__(self, formulas: list[Formula]) -> None:
        self.formulas = formulas

    def blocks(self, blocks: Iterable[Node]) -> tuple[Node, ...]:
        return tuple(map(self._block, blocks))

    def _block(self, block: Node) -> Node:
        match block:
            case ("paragraph" | "heading" as kind, inlines, *rest):
                return (kind, tuple(self._inlines(inlines)), *rest)
            case ("quote", blocks):
                return ("quote", self.blocks(blocks))
            case ("listing", code):
                return ("listing", restored(code, self.formulas))
            case ("list", items, *rest):
                return ("list", tuple(map(self.blocks, items)), *rest)
            case ("table", rows, alignments):
                cells = tuple(tuple(tuple(self._inlines(cell)) for cell in row) for row in rows)
                return ("table", cells, alignments)
        return block

    def _inlines(self, inlines: Iterable[Node]) -> Iterator[Node]:
        for node in inlines:
            match node:
                case ("text", text):
                    pieces = enumerate(_VALUE_WITH_SLASH.split(text))
                    yield from (("unbroken" if i % 2 else "text", p) for i, p in pieces if p)
                case ("formula", index):
                    formula = self.formulas[index]
                    yield ("formula", formula_tree(formula), formula.display)
                case ("code", code):
                    yield ("code", restored(code, self.formulas))
                case (kind, inner):
                    yield (kind, tuple(self._inlines(inner)))
                case _:
                    yield node
