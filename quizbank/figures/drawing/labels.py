"""The text of labels: italic symbols, subscripts, and the room that they take."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from itertools import pairwise
from typing import NamedTuple

from quizbank.notation.expressions import Call, Expr, Measure, Name, Number
from quizbank.notation.names import GREEK, NAME, split_name
from quizbank.notation.numbers import FROM_SUPERSCRIPT, SUPERSCRIPTS, TO_SUPERSCRIPT
from quizbank.notation.quantities import stated_quantity
from quizbank.notation.units import NO_UNIT

SIZE = 14
ASCENT, DESCENT = 12, 5
_SMALL = 10
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
# The italic J of Libertinus has a crossbar, and would not be known for the J of the formulas.
_PLAIN_J = ' font-family="New Computer Modern,Times New Roman,Liberation Serif,Times,serif"'
_DROP = {-1: 3, 0: 0, 1: -4}

# In ems: no less than in Libertinus Serif or Times, upright or italic.
_WIDTHS = {
    letter: width
    for letters, width in (
        (" .,:;·|'′", 0.27),
        ("ijlftI()[]/-!", 0.37),
        ("rs°", 0.43),
        ("0123456789acezτε", 0.5),
        ("bdghknopquvxyJSµ", 0.56),
        ("=+−×FLPTEBZαβγδζηθικλμνξπρσυχ", 0.68),
        ("ACDGHKNOQRUVXYwφϕψωΔΓΘΛΣΦΩ", 0.79),
        ("m", 0.82),
    )
    for letter in letters
}
_WIDEST = 1.05


class Run(NamedTuple):
    text: str
    italic: bool = False
    level: int = 0  # -1 for a subscript, 1 for a power


@dataclass(frozen=True)
class Label:
    """A line of text. `shown` holds the names whose values it prints."""

    runs: tuple[Run, ...] = ()
    shown: frozenset[str] = frozenset()

    def __bool__(self) -> bool:
        return bool(self.runs)

    def __add__(self, other: "Label") -> "Label":
        return Label(self.runs + other.runs, self.shown | other.shown)

    @property
    def width(self) -> float:
        return _width(self.runs)

    @property
    def markup(self) -> str:
        return _markup(self.runs)

    @property
    def alt_text(self) -> str:
        """For alt text, written as a terminal writes the question: `k·d_o`, `k₁ = 5 N/mm²`."""
        pieces = []
        for before, run in pairwise((Run(""), *self.runs)):
            is_factor = run.italic and not run.level and (before.italic or before.level)
            pieces.append("·" * bool(is_factor) + _on_one_line(run))
        return "".join(pieces)

    @property
    def characters(self) -> str:
        return "".join(run.text for run in self.runs)

    def at_level(self, level: int) -> "Label":
        text = self.characters
        return Label((Run(text, _is_symbol(text), level),) if text else (), self.shown)


BLANK = Label()


def _on_one_line(run: Run) -> str:
    if not run.level:
        return run.text
    if run.level < 0:
        return run.text.translate(_LOWERED) if run.text.isdecimal() else f"_{run.text}"
    if re.fullmatch(r"−?[0-9]+", run.text):
        return run.text.replace("−", "-").translate(TO_SUPERSCRIPT)
    return f"^{run.text}" if run.text.isalnum() else f"^({run.text})"


@lru_cache(maxsize=4096)
def _width(runs: tuple[Run, ...]) -> float:
    return sum(
        (_SMALL if run.level else SIZE) * sum(_WIDTHS.get(letter, _WIDEST) for letter in run.text)
        for run in runs
    )


@lru_cache(maxsize=4096)
def _markup(runs: tuple[Run, ...]) -> str:
    pieces, drop = [], 0
    for text, italic, level in runs:
        style = ' font-style="italic"' if italic else ""
        style += _PLAIN_J if italic and "J" in text else ""
        style += f' font-size="{_SMALL}"' if level else ""
        style += f' dy="{_DROP[level] - drop}"' if _DROP[level] != drop else ""
        drop = _DROP[level]
        pieces.append(f"<tspan{style}>{escape(text)}</tspan>" if style else escape(text))
    return "".join(pieces)


@lru_cache(maxsize=4096)
def upright(text: str) -> Label:
    """Plain text. Its powers are raised by hand, since not every font has them."""
    text = re.sub(r"\s+", " ", text)
    text = "".join(c for c in text if unicodedata.category(c) not in ("Cc", "Cs", "Cn"))
    pieces = enumerate(re.split(f"([{SUPERSCRIPTS}]+)", text))
    return Label(
        tuple(
            Run(piece.translate(FROM_SUPERSCRIPT).replace("-", "−"), False, 1)
            if index % 2
            else Run(piece)
            for index, piece in pieces
            if piece
        )
    )


def _is_symbol(word: str) -> bool:
    """Single letters and runs of capitals are italic; words and numbers are upright."""
    return word.isalpha() and not re.search(r"[A-Za-z][a-z]", word)


def symbol(name: str, display: Mapping[str, str]) -> Label:
    return maths(display.get(name, name))


_SIGNS = {"cdot": "·", "times": "×", "circ": "°", "prime": "′", "ell": "ℓ", "infty": "∞"}
_SIGNS |= GREEK | {"phi": "ϕ", "varepsilon": "ε", "varphi": "φ", "vartheta": "θ", "%": "%"}
_SIGNS |= dict.fromkeys(",;: ", " ") | {word: word for word in ("max", "min", "sin", "cos", "tan")}
_UPRIGHT = ("mathrm", "text", "textrm", "operatorname")
_ACCENTS = {"bar": "\u0304", "overline": "\u0304", "hat": "\u0302", "dot": "\u0307"}
_ACCENTS |= {"tilde": "\u0303", "ddot": "\u0308"}


@lru_cache(maxsize=4096)
def maths(text: str) -> Label:
    """A name such as `tau_max`, or LaTeX that fits on one line."""
    if re.fullmatch(NAME, text):
        base, subscript = split_name(text)
        base = base.replace(GREEK["phi"], _SIGNS["phi"])
        return Label((Run(base, _is_symbol(base)),)) + upright(subscript).at_level(-1)
    tokens = re.findall(r"\\[A-Za-z]+|\\.|.", text[:200])[::-1]
    label = BLANK
    while tokens:
        label += _latex_piece(tokens)
    return label


def _latex_piece(tokens: list[str]) -> Label:
    token = tokens.pop() if tokens else "}"
    command = token[1:] if token.startswith("\\") else ""
    if token == "{":
        group = BLANK
        while tokens and tokens[-1] != "}":
            group += _latex_piece(tokens)
        del tokens[-1:]
        return group
    if token in "_^":
        script = _latex_piece(tokens)
        return script if script.characters in "°′" else script.at_level(-1 if token == "_" else 1)
    if command in _UPRIGHT:
        return upright(_latex_piece(tokens).characters)
    if command in _ACCENTS:
        return Label((Run(_latex_piece(tokens).characters + _ACCENTS[command], True),))
    if command in ("frac", "tfrac", "dfrac"):
        above, below = _latex_piece(tokens), _latex_piece(tokens)
        return _whole(above) + upright("/") + _whole(below)
    if command == "sqrt":
        return upright("√") + _whole(_latex_piece(tokens))
    if token == "}" or command in ("left", "right", "!") or command.startswith("math"):
        return BLANK
    sign = _SIGNS.get(command, command) if command else {"-": "−", "'": "′"}.get(token, token)
    return Label((Run(sign, True),)) if _is_symbol(sign) else upright(sign)


def _whole(label: Label) -> Label:
    return _bracketed(label) if sum(not run.level for run in label.runs) > 1 else label


def _bracketed(label: Label) -> Label:
    return upright("(") + label + upright(")")


_BINDING = {"+": 1, "-": 1, "neg": 1, "*": 2, "/": 2, "^": 3}


def formula(expr: Expr, display: Mapping[str, str], binding: int = 0) -> Label:
    """An expression on one line, as in 2d or L/4."""
    match expr:
        case Name(name):
            return symbol(name, display)
        case Number(value):
            return upright(stated_quantity(value, NO_UNIT).text)
        case Measure():
            label = upright(expr.quantity.text)
            return _bracketed(label) if binding > 1 else label
    label = _operation(expr, display)
    return _bracketed(label) if _BINDING.get(expr.op, 4) < binding else label


def _operation(expr: Call, display: Mapping[str, str]) -> Label:
    def part(index: int, binding: int) -> Label:
        return formula(expr.args[index], display, binding)

    match expr.op:
        case "pi":
            return upright("π")
        case "neg":
            return upright("−") + part(0, 2)
        case "+":
            return part(0, 1) + upright(" + ") + part(1, 1)
        case "-":
            return part(0, 1) + upright(" − ") + part(1, 2)
        case "/":
            return part(0, 2) + upright("/") + part(1, 3)
        case "^":
            return part(0, 4) + part(1, 0).at_level(1)
        case "*":
            left, right = part(0, 2), part(1, 2)
            if isinstance(expr.args[0], Call) and expr.args[0].op == "/":
                left = _bracketed(left)
            return left + (upright(" × ") if right.characters[:1].isdigit() else BLANK) + right
    inside = part(0, 0)
    for index in range(1, len(expr.args)):
        inside += upright(", ") + part(index, 0)
    return upright("√" if expr.op == "sqrt" else expr.op) + _bracketed(inside)
