"""The answer key: a table for each paper."""

from typing import NamedTuple

from quizbank.export.pdf.blocks import Block, Region, mm, stack, together
from quizbank.export.pdf.escaping import string
from quizbank.export.pdf.metrics import text_width
from quizbank.export.pdf.prose import blocks
from quizbank.markup.markdown import Node

_FONT_SIZE = 3.35  # 9.5 pt
_KEY_SHARE, _NAME_SHARE = 0.26, 0.36  # of the width
_SURELY_FITS = 0.65  # of a page: rows are estimated more closely than prose
_PADDING = 3.2


class KeyRow(NamedTuple):
    number: str
    type: str
    key: tuple[Node, ...]
    marks: str


class KeyedQuestion(NamedTuple):
    problem: str
    seed: str
    rows: tuple[KeyRow, ...]


class KeyTable(NamedTuple):
    label: str
    details: str
    questions: tuple[KeyedQuestion, ...]


def key_body(tables: list[KeyTable], page: Region) -> Block:
    return stack(*(_table(table, page) for table in tables)).inside("text", "size:9.5pt")


def _table(table: KeyTable, page: Region) -> Block:
    column = page._replace(width=_KEY_SHARE * page.width, em=_FONT_SIZE)
    # A cell of one line is as high as a capital letter and its padding.
    padding = _PADDING + 0.3 * _FONT_SIZE - page.line
    cells, height = [], 2 * (page.line + _PADDING)
    for problem, seed, rows in table.questions:
        keys = [blocks(row.key, column) for row in rows]
        for index, (row, key) in enumerate(zip(rows, keys, strict=True)):
            cells += [string(row.number), string(row.type), key.code, string(row.marks)]
            if index == 0:
                cells += [f"shared({len(rows)},{string(text)})" for text in (problem, seed)]
        name_lines = 1 + text_width(problem + seed) * _FONT_SIZE // (_NAME_SHARE * page.width)
        height += max(sum(key.height + padding for key in keys), name_lines * page.line + 1)
    arguments = (mm(column.width), string(table.label), string(table.details), *cells)
    whole = Block(f"key-table({','.join(arguments)})", height)
    return together(whole, page, "spacing:1.4em", sure=_SURELY_FITS)
