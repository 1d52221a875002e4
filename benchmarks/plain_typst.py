"""The baseline for printing: a paper's words, formulas and figures in plain Typst markup.

It is what one would type by hand: Typst's default styles, no function of our own, and nothing
measured or kept together. It shares only the Markdown parser and the sentences with the product.
"""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from string import ascii_lowercase

from quizbank.export.pdf import Paper, wording
from quizbank.markup import to_tree
from quizbank.markup.markdown import Node
from quizbank.model.variant import Figure, NumericKey, Part, Variant

_PAGE = '#set page(paper: "a4", margin: 2cm, numbering: "1 of 1")'


def documents(paper: Paper, folder: Path) -> list[bytes]:
    """The source of the paper, its key and its solutions. The figures are written to `folder`."""
    asked = [f"= {paper.title}", *(f"+ {_text(line)}" for line in wording.instructions(paper))]
    solved = [f"= {paper.title}: Worked solutions"]
    rows = ["[Question], [Type], [Key or range], [Marks], [Problem], [Seed]"]
    for number, variant in enumerate(paper.variants, 1):
        figure = _figure(variant.figure, folder / f"{paper.id}-{number}.svg")
        stem = [f"*Q.{number}* {_text(variant.text)}", figure]
        asked += stem
        solved += stem
        for letter, part in zip(ascii_lowercase, variant.parts, strict=False):
            asked += [*_request(letter, part), _answer_box(part)]
            solved += [*_request(letter, part), _text(wording.full_answer(part))]
            rows.append(_key_row(f"{number}{letter}", part, variant))
        figure = _figure(variant.solution_figure, folder / f"{paper.id}-{number}-solved.svg")
        solved += ["*Solution*", _text(variant.solution), figure]
    key = [f"= {paper.title}: Answer key", f"#table(columns: 6, {', '.join(rows)})"]
    return ["\n\n".join([_PAGE, *blocks]).encode() for blocks in (asked, key, solved)]


def _request(letter: str, part: Part) -> Iterator[str]:
    yield f"({letter}) {_text(part.ask)} #h(1fr) \\[{part.marks}\\]"
    yield _text(wording.direction(part))
    yield from (f"({option.letter}) {_text(option.text)}" for option in part.options)


def _answer_box(part: Part) -> str:
    unit = part.key.unit.pretty if isinstance(part.key, NumericKey) else ""
    return "" if part.options else f"Answer #box(width: 4cm, height: 8mm, stroke: 0.6pt) {unit}"


def _key_row(number: str, part: Part, variant: Variant) -> str:
    key = _text(wording.short_key(part))
    cells = (number, part.type.value, key, part.marks, variant.problem, variant.seed)
    return ", ".join(f"[{cell}]" for cell in cells)


def _figure(figure: Figure | None, file: Path) -> str:
    if not figure:
        return ""
    file.write_bytes(figure.data)
    return f'#align(center, image("{file.name}", width: {figure.width}mm))'


def _text(markdown: str) -> str:
    return "\n\n".join(_inlines(inlines) for _, inlines in to_tree(markdown))


def _inlines(nodes: Iterable[Node]) -> str:
    return "".join(map(_inline, nodes))


def _inline(node: Node) -> str:
    match node:
        case ("text" | "unbroken", text):
            return re.sub(r"[][\\#$*_`<@~]", r"\\\g<0>", text)
        case ("strong", inlines):
            return f"*{_inlines(inlines)}*"
        case ("emphasis", inlines):
            return f"_{_inlines(inlines)}_"
        case ("formula", formula, display):
            return f"$ {_math(formula)} $" if display else f"${_math(formula)}$"
    raise ValueError(f"the baseline has no markup for {node}")


def _math(node: Node) -> str:
    match node:
        case ("row", nodes):
            return " ".join(map(_math, nodes)) or '""'
        case ("letter" | "number", text):
            return text
        case ("word" | "prose", text, *_):
            return f'"{text}"' if len(text) > 1 else f"upright({text})"
        case ("sign", sign, _):
            return f"\\{sign}" if sign in "()[]{}/,;" else sign
        case ("space", _):
            return "thin"
        case ("fraction", above, below, _):
            return f"frac({_math(above)}, {_math(below)})"
        case ("root", body, index):
            return f"root({_math(index)}, {_math(body)})" if index else f"sqrt({_math(body)})"
        case ("scripts" | "limits", base, below, above):
            scripts = (("_", below), ("^", above))
            return _math(base) + "".join(f"{mark}({_math(s)})" for mark, s in scripts if s)
        case ("fenced", opening, body, closing):
            return f"lr({opening} {_math(body)} {closing})"
        case ("style", body, "display" | "inline" as size):
            return f"{size}({_math(body)})"
    raise ValueError(f"the baseline has no markup for {node}")
