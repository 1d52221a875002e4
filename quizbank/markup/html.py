"""Markdown as HTML, for a web page or for Moodle."""

import re
from collections.abc import Iterable
from functools import lru_cache
from html import escape
from typing import Literal

from quizbank.markup.formulas import formula_tree
from quizbank.markup.latex import checked
from quizbank.markup.markdown import SLOT, Formula, Node, outline, restored, split

_GAP = "\0"  # marks off a formula's number, or code that holds dollar signs, in a cached page
_TAGS = {"strong": "strong", "emphasis": "em"}
_TALL = re.compile(r"\\(?:dfrac|cfrac|displaystyle|begin)")
_ROOM = "padding:0.25em 0"
_MATHJAX_DELIMITER = re.compile(r"\\(?=[][()]|begin|(?:eq)?ref)|\$(?=\$)")
# Browsers that follow MathML Core draw no <menclose>.
_STRIKE = "linear-gradient(to {},transparent 47%,currentcolor 47% 53%,transparent 53%)"
_ENCLOSURES = {
    "box": "border:0.06em solid;padding:0.25em",
    "updiagonalstrike": f"background:{_STRIKE.format('top left')}",
    "downdiagonalstrike": f"background:{_STRIKE.format('top right')}",
    "updiagonalstrike downdiagonalstrike": (
        f"background:{_STRIKE.format('top left')},{_STRIKE.format('top right')}"
    ),
}


def to_html(
    markdown: str, *, maths: Literal["mathml", "tex"] = "mathml", inline: bool = False
) -> str:
    r"""HTML with no link, picture or raw HTML of the author's.

    `maths="tex"` leaves formulas between \( \) and \[ \] for MathJax. `inline` drops the <p>
    around a single paragraph.
    """
    slotted, formulas = split(markdown)
    pieces = list(_page(slotted, inline))
    write = _tex if maths == "tex" else _mathml
    for index in range(1, len(pieces), 2):
        gap = pieces[index]
        is_formula = gap.isdigit()
        pieces[index] = write(formulas[int(gap)]) if is_formula else _text(restored(gap, formulas))
    return "".join(pieces)


@lru_cache(maxsize=4096)
def _tex(formula: Formula) -> str:
    latex = escape(" ".join(checked(formula).latex.split()), quote=False)
    if (len(latex) - len(latex.rstrip("\\"))) % 2:
        latex += " "
    if formula.display:
        return rf"\[{latex}\]"
    if _TALL.search(latex):
        return rf'<span style="display:inline-block;{_ROOM}">\({latex}\)</span>'
    return rf"\({latex}\)"


@lru_cache(maxsize=4096)
def _mathml(formula: Formula) -> str:
    formula_tree(formula)  # refuses links, and whatever else a paper could not show
    latex, mathml = checked(formula)
    for notation, style in _ENCLOSURES.items() if "<menclose" in mathml else ():
        mathml = mathml.replace(f'<menclose notation="{notation}">', f'<mrow style="{style}">')
        mathml = mathml.replace("</menclose>", "</mrow>")
    return mathml.replace("<math", f'<math style="{_ROOM}"', 1) if _TALL.search(latex) else mathml


@lru_cache(maxsize=2048)
def _page(slotted: str, inline: bool) -> tuple[str, ...]:
    """HTML at the even places, and what each variant fills in at the odd ones."""
    blocks = outline(slotted).blocks
    return tuple(_blocks(blocks, bare=inline and len(blocks) == 1).split(_GAP))


def _blocks(blocks: Iterable[Node], *, bare: bool = False) -> str:
    return "\n".join(_block(block, bare) for block in blocks)


def _block(block: Node, bare: bool) -> str:
    match block:
        case ("paragraph", inlines):
            return _inlines(inlines) if bare else f"<p>{_inlines(inlines)}</p>"
        case ("heading", inlines, level):
            return f"<h{level}>{_inlines(inlines)}</h{level}>"
        case ("quote", blocks):
            return f"<blockquote>{_blocks(blocks)}</blockquote>"
        case ("listing", code):
            return f"<pre>{_code(code)}</pre>"
        case ("list", items, first, tight):
            body = "".join(f"<li>{_blocks(item, bare=tight)}</li>" for item in items)
            start = "" if first == 1 else f' start="{first}"'
            return f"<ul>{body}</ul>" if first is None else f"<ol{start}>{body}</ol>"
        case ("table", (head, *rows), alignments):
            body = "".join(_table_row(row, alignments, "td") for row in rows)
            header = _table_row(head, alignments, "th")
            return f"<table><thead>{header}</thead><tbody>{body}</tbody></table>"
    return "<hr>"


def _table_row(cells: Iterable[Iterable[Node]], alignments: Iterable[str], tag: str) -> str:
    # Moodle's themes give the cells of a plain table no padding.
    written = (
        f'<{tag} style="text-align:{alignment};padding:0.2em 0.6em">{_inlines(cell)}</{tag}>'
        for cell, alignment in zip(cells, alignments, strict=True)
    )
    return f"<tr>{''.join(written)}</tr>"


def _inlines(inlines: Iterable[Node]) -> str:
    return "".join(map(_inline, inlines))


def _inline(node: Node) -> str:
    match node:
        case ("text", text):
            return _text(text)
        case ("formula", index):
            return f"{_GAP}{index}{_GAP}"
        case ("code", code):
            return _code(code)
        case (kind, inlines):
            return f"<{_TAGS[kind]}>{_inlines(inlines)}</{_TAGS[kind]}>"
    return "<br>"


def _code(code: str) -> str:
    return f"<code>{f'{_GAP}{code}{_GAP}' if SLOT.search(code) else _text(code)}</code>"


def _text(text: str) -> str:
    # MathJax finds no delimiter that a tag parts in two.
    return _MATHJAX_DELIMITER.sub(r"<span>\g<0></span>", escape(text, quote=False))
