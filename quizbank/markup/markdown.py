"""Markdown read into a small tree, with its formulas held apart.

The formulas come out first. So a `|` or `_` in one is never taken for Markdown, and the variants
of a worked solution, which differ only in their formulas, are parsed once.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from quizbank.errors import MarkupError
from quizbank.notation.numbers import SUPERSCRIPTS

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.token import Token

# A node is its kind and then its parts.
# Blocks: (paragraph, inlines), (heading, inlines, level), (quote, blocks), (listing, text),
#   (list, items, first number or None, tight), (table, rows, alignments), (rule,).
# Inlines: (text, text), (strong, inlines), (emphasis, inlines), (code, text), (break,),
#   (formula, index).
Node: TypeAlias = tuple[Any, ...]

NO_BREAK = "\u00a0"
_MARK = "\ufdd0"  # a noncharacter, which neither cleaned text nor an entity can hold
SLOT = re.compile(rf"\${_MARK}(\d+)\$")
_UNPRINTABLE = re.compile(
    "[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff]"
)
_NOT_BLANK = r"\n(?![ \t>]*\n)"
_INSIDE = rf"(?:[^$\\\n]++|\\[^\n]|\\?{_NOT_BLANK})++"
_TWO_PRICES = r"\$\d[^$\\]*[\s(–-]\$\d"  # "$5 or $6" holds no formula
_PIECES = re.compile(
    r"(?=[$\\`~])(?:"
    r"\\."
    r"|(?P<fence>`{3,}+|~{3,}+)[^`\n]*+\n(?:[^\n]*+\n)*?[ \t>]*+(?P=fence)"
    rf"|(?<!`)(?P<ticks>`++)(?:[^`\n]++|{_NOT_BLANK}|(?!(?P=ticks)(?!`))`++)*+(?P=ticks)"
    rf"|\$\$(?P<display>{_INSIDE})\$\$"
    rf"|(?!{_TWO_PRICES})\$(?P<inline>{_INSIDE})\$"
    r"|(?P<unclosed>\$[^\n$`]{0,30})"
    r")"
)
_DIGIT = rf"[\d{SUPERSCRIPTS}]"
_BINDING_SPACE = re.compile(rf"(?<={_DIGIT}) (?=[^\W\d_]|[°%×]|1/[^\W\d])|(?<={_DIGIT} ×) (?=\d)")
_SPECIAL = re.compile(r"[\\`*_\[\]<>&$|~#]|^[-+=:]|(?<=\d)[.)](?=\s|$)|!$", re.MULTILINE)
_FACTOR = re.compile(r"[0-9A-Za-zΑ-ω)]$")
_DEEPEST = 16


class Formula(NamedTuple):
    """`latex` is None where a dollar sign is never closed. `source` is as it was typed."""

    latex: str | None
    display: bool
    source: str


class Outline(NamedTuple):
    blocks: tuple[Node, ...]
    images: tuple[str, ...]


def printable(text: str) -> str:
    """Text without control characters, other than new lines and tabs."""
    return _UNPRINTABLE.sub("", text.replace("\r\n", "\n").replace("\r", "\n"))


def escape(text: str) -> str:
    """Markdown that prints as the plain `text` was typed."""
    lines = (line.strip() for line in printable(text).strip().split("\n"))
    return "\\\n".join(_SPECIAL.sub(r"\\\g<0>", line) for line in lines)


def split(markdown: str) -> tuple[str, list[Formula]]:
    """The text with a numbered slot in place of each formula, and the formulas."""
    text = printable(markdown)
    formulas: list[Formula] = []
    if "$" not in text:
        return text, formulas

    def take(match: re.Match[str]) -> str:
        kind = match.lastgroup
        if kind not in ("display", "inline", "unclosed"):
            return match[0]
        latex = None if kind == "unclosed" else match[kind]
        if latex and "\n" in latex and _is_quoted(text, match.start()):
            latex = re.sub(r"\n[ \t]*>[ \t>]*", "\n", latex)
        formulas.append(Formula(latex, kind == "display", match[0]))
        return f"${_MARK}{len(formulas) - 1}$"

    return _PIECES.sub(take, text), formulas


def _is_quoted(text: str, position: int) -> bool:
    return text[text.rfind("\n", 0, position) + 1 : position].lstrip().startswith(">")


def restored(code: str, formulas: list[Formula]) -> str:
    """Code as it was typed: dollar signs in it are not formulas after all."""
    return SLOT.sub(lambda slot: formulas[int(slot[1])].source, code)


@cache
def _parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"html": False, "maxNesting": 4 * _DEEPEST})
    # An address is only ever printed, so it stays as typed.
    parser.normalizeLink = str  # type: ignore[method-assign,assignment]
    parser.normalizeLinkText = str  # type: ignore[method-assign,assignment]
    return parser.enable("table")


@lru_cache(maxsize=2048)
def outline(slotted: str) -> Outline:
    """The blocks of a text that `split` gave."""
    reader = _Reader()
    return Outline(reader.blocks(iter(_parser().parse(slotted)), 0), tuple(reader.images))


def _inside(tokens: Iterator["Token"], depth: int) -> Iterator["Token"]:
    """The tokens up to the one that closes the present level."""
    if depth > _DEEPEST:
        raise MarkupError(f"lists, quotations or emphasis are nested more than {_DEEPEST} deep")
    for token in tokens:
        if token.nesting < 0:
            return
        yield token


class _Reader:
    def __init__(self) -> None:
        self.images: list[str] = []
        self.before = ""  # the end of the text so far, across any change of type
        self.tight = True

    def blocks(self, tokens: Iterator["Token"], depth: int) -> tuple[Node, ...]:
        return tuple(self._block(token, tokens, depth + 1) for token in _inside(tokens, depth))

    def _block(self, token: "Token", tokens: Iterator["Token"], depth: int) -> Node:
        match token.type:
            case "paragraph_open":
                self.tight = token.hidden
                return ("paragraph", self._line(tokens))
            case "heading_open":
                return ("heading", self._line(tokens), int(token.tag[1]))
            case "blockquote_open":
                return ("quote", self.blocks(tokens, depth))
            case "bullet_list_open" | "ordered_list_open":
                items = tuple(self.blocks(tokens, depth) for _ in _inside(tokens, depth))
                first = int(token.attrs.get("start", 1)) if token.tag == "ol" else None
                return ("list", items, first, self.tight)
            case "table_open":
                return self._table(tokens)
            case "hr":
                return ("rule",)
        return ("listing", token.content.rstrip("\n"))

    def _table(self, tokens: Iterator["Token"]) -> Node:
        rows: list[list[tuple[Node, ...]]] = []
        alignments = []
        while (token := next(tokens)).type != "table_close":
            if token.type == "tr_open":
                rows.append([])
            if token.type == "th_open":
                alignments.append(str(token.attrs.get("style", "left")).split(":")[-1])
            if token.type in ("th_open", "td_open"):
                rows[-1].append(self._line(tokens))
        return ("table", tuple(map(tuple, rows)), tuple(alignments))

    def _line(self, tokens: Iterator["Token"]) -> tuple[Node, ...]:
        content, _closing = next(tokens), next(tokens)
        self.before = ""
        return tuple(self._inlines(iter(_joined(content.children or ())), 0))

    def _inlines(self, tokens: Iterator["Token"], depth: int) -> Iterator[Node]:
        for token in _inside(tokens, depth):
            match token.type:
                case "em_open" if _FACTOR.search(self.before) and token.markup == "*":
                    # The stars of 2*3*4 or N*m are products, and without them it reads 234.
                    yield from self._text("*")
                    yield from self._inlines(tokens, depth + 1)
                    yield from self._text("*")
                case "strong_open" | "em_open":
                    kind = "strong" if token.tag == "strong" else "emphasis"
                    yield (kind, tuple(self._inlines(tokens, depth + 1)))
                case "link_open":
                    label = tuple(self._inlines(tokens, depth + 1))
                    yield from label
                    if token.markup != "autolink" and token.attrs["href"]:
                        yield from self._text(f" ({token.attrs['href']})")
                case "image":
                    self.images.append(str(token.attrs["src"]))
                    yield from self._text(f"[{token.content}]")
                case "code_inline":
                    yield ("code", token.content)
                case "hardbreak":
                    self.before = ""
                    yield ("break",)
                case _:
                    yield from self._text(token.content)

    def _text(self, text: str) -> Iterator[Node]:
        for index, piece in enumerate(SLOT.split(text)):
            if index % 2:
                self.before = ""
                yield ("formula", int(piece))
            elif piece := re.sub("[\n\t]", " ", printable(piece)):
                bound = _BINDING_SPACE.sub(NO_BREAK, self.before + piece)[len(self.before) :]
                self.before = piece[-3:]
                yield ("text", bound)


def _joined(tokens: Iterable["Token"]) -> list["Token"]:
    """Tokens with each soft line end made a space, so that a number finds its unit across one."""
    joined: list[Token] = []
    for token in tokens:
        if token.type == "softbreak":
            token.type, token.content = "text", " "
        if token.type == "text" and joined and joined[-1].type == "text":
            joined[-1].content += token.content
        else:
            joined.append(token)
    return joined
