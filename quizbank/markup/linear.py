"""A formula on one line of Unicode: τ_max = T·(d/2)/J."""

import re
import unicodedata
from collections.abc import Sequence

from quizbank.markup.markdown import Node

_RAISED = dict(zip("0123456789+−()niT", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵀ", strict=True))
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_ALREADY_RAISED = {"∘": "°", "∗": "*"} | {mark: mark for mark in "′″‴⁗°†"}
_ROOTS = {"": "√", "2": "√", "3": "∛", "4": "∜"}
_MARKS = {
    "hat": "\u0302", "tilde": "\u0303", "bar": "\u0304", "overline": "\u0305", "dot": "\u0307",
    "ddot": "\u0308", "dddot": "\u20db", "ddddot": "\u20dc", "vec": "\u20d7", "backvec": "\u20d6",
    "bothvec": "\u20e1", "check": "\u030c", "breve": "\u0306", "acute": "\u0301",
    "grave": "\u0300", "ring": "\u030a", "underline": "\u0332",
}  # fmt: skip
_OPENING, _CLOSING = "([{⟨⌊⌈⟦", ")]}⟩⌋⌉⟧"
_DERIVATIVE = re.compile(r"([d∂])·?[A-Za-zΑ-ϵ]/\1·?[A-Za-zΑ-ϵ]")
_POWERS = "".join(_RAISED.values())
_FUNCTIONS = {
    "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "coth", "arcsin", "arccos",
    "arctan", "exp", "ln", "lg", "log", "max", "min", "det", "arg",
}  # fmt: skip
_UNSPACED = {*_OPENING, *_CLOSING, *"|‖/!.′″‴⁗⋅·∂∇%"}


def linear(node: Node) -> str:
    return re.sub(" +", " ", _written(node)).strip()


def _written(node: Node) -> str:
    match node:
        case ("row", nodes):
            return _row(nodes)
        case ("letter" | "word" | "number", text):
            return "".join(map(_plain_letter, text))
        case ("prose", text, _):
            return str(text).replace("\u00a0", " ")
        case ("sign", text, spacing):
            return _sign(text, spacing)
        case ("large", text, _) | ("middle", text):
            return str(text)
        case ("space", ems):
            return " " if ems > 0 else ""
        case ("fraction", above, below, ruled):
            if not ruled:
                return f"{linear(above)}; {linear(below)}"
            derivative = f"{linear(above)}/{linear(below)}"
            if _DERIVATIVE.fullmatch(derivative):
                return derivative.replace("·", "")
            return f"{_grouped(above, product=True)}/{_grouped(below)}"
        case ("root", body, index):
            degree = linear(index) if index else ""
            return (_ROOTS.get(degree) or f"{_raised(index)}√") + _grouped(body, power=False)
        case ("limits", ("accent", base, name), below, above) if name not in _MARKS:
            # What labels a brace must not read as a power.
            return f"({linear(base)}) [{linear(below or above)}] "
        case ("scripts" | "limits", base, below, above):
            body = _grouped(base, power=False) if _kind(base) == "fraction" else linear(base)
            scripted = f"{body}{_lowered(below)}{_raised(above)}"
            return f" {scripted} " if base[0] == "sign" and body not in _UNSPACED else scripted
        case ("prescripts", base, below, above):
            return f"{_lowered(below)}{_raised(above)} {linear(base)}"
        case ("accent", base, name):
            return _accented(base, name)
        case ("fenced", opening, body, closing):
            return f"{opening}{linear(body)}{closing}"
        case ("matrix", rows, columns, _):
            return "; ".join(_matrix_row(row, columns) for row in rows)
        case ("style", _, "phantom"):
            return ""
        case ("style", body, name) if name.endswith("cancel"):
            return "".join(f"{letter}\u0336" for letter in linear(body))
    return _written(node[1])


def _plain_letter(letter: str) -> str:
    """Terminal fonts seldom have the bold and italic letters of mathematics."""
    return unicodedata.normalize("NFKC", letter) if ord(letter) >= 0x1D400 else letter


def _sign(text: str, spacing: str) -> str:
    if text in ",;":
        return f"{text} " if spacing == "usual" else text
    return text.replace("⋅", "·") if text in _UNSPACED or spacing == "tight" else f" {text} "


def _bare(node: Node) -> Node:
    return _bare(node[1]) if node[0] in ("style", "colour") else node


def _kind(node: Node) -> str:
    return str(_bare(node)[0])


def _row(nodes: Sequence[Node]) -> str:
    text = ""
    for index, node in enumerate(nodes):
        before = _neighbour(nodes[index - 1 :: -1] if index else ())
        piece = _written(node)
        if index > 1 and piece[:1] == "(" and _is_function(*nodes[index - 2 : index]):
            text = text.rstrip()
        if _kind(node) == "fraction" and (
            _is_factor(before, _CLOSING)
            or _is_factor(_neighbour(nodes[index + 1 :]), _OPENING)
            or (before and before[:2] in (("sign", "/"), ("sign", "÷")))
        ):
            piece = f"({piece})"
        if index and _needs_dot(nodes[index - 1], node, text, piece):
            text += "·"
        text += piece
    return text


def _is_function(name: Node, gap: Node) -> bool:
    """Whether these are a function's name and the thin space that TeX puts after it."""
    base = name[1] if name[0] == "scripts" else name
    return gap[0] == "space" and base[0] == "word" and base[1] in _FUNCTIONS


def _neighbour(nodes: Sequence[Node]) -> Node | None:
    return next((node for node in nodes if node[0] != "space"), None)


def _is_factor(node: Node | None, brackets: str) -> bool:
    return node is not None and (node[0] != "sign" or node[1] in brackets + "!")


def _needs_dot(before: Node, after: Node, text: str, piece: str) -> bool:
    """Whether two factors side by side would read as one: c·d, d_o·k, but 2x and f(x)."""
    if not text or not piece or not (piece[0].isalnum() or piece[0] in _ROOTS.values()):
        return False
    if _kind(before) in ("space", "prose") or _kind(after) in ("prose", "sign"):
        return False
    if before[0] in ("sign", "large", "middle"):
        return before[1] in _CLOSING
    if before[0] == "number":
        return piece[0].isdigit() and after[0] != "number" and not _is_empty_base(after)
    is_prefix = before in (("letter", "d"), ("letter", "δ")) or before[0] == "word"
    is_mark = text[-1] in " °Δ∂∇∠" or _is_empty_base(after)
    return not (is_prefix or is_mark or piece[0] in _RAISED.values())


def _is_empty_base(node: Node) -> bool:
    return node[0] == "scripts" and not linear(node[1])


def _grouped(node: Node, *, product: bool = False, power: bool = True) -> str:
    """In brackets, unless it is one symbol; or a product or a power, where those may stand."""
    node, text = _bare(node), linear(node)
    if node[0] == "row":
        outside = _outside_brackets(text)
        is_product = not re.search("[ /]", outside)
        alone = _is_one_factor(outside, power) or (product and is_product)
    elif node[0] in ("scripts", "limits"):
        alone = power or node[3] is None
    else:
        alone = node[0] not in ("fraction", "matrix") and (node[0] == "fenced" or " " not in text)
    return text if alone else f"({text})"


def _outside_brackets(text: str) -> str:
    depth, kept = 0, ""
    for letter in text:
        depth -= letter in _CLOSING
        kept += letter if depth <= 0 else ""
        depth += letter in _OPENING
    return re.sub("(?<=.)[+−±∓]", " ", kept)


def _is_one_factor(outside: str, power: bool) -> bool:
    """A bracket; or, where a power may stand, a function's value or the power of a bracket."""
    if power:
        outside = outside.rstrip(_POWERS)
    name = outside[:-2].rstrip(_POWERS + "₀₁₂₃₄₅₆₇₈₉")
    return outside[-2:] in ("()", "[]") and (len(outside) == 2 or (power and name in _FUNCTIONS))


def _script(node: Node) -> str:
    return linear(node).replace(", ", ",")


def _lowered(node: Node | None) -> str:
    text = _script(node).replace("·", "") if node else ""
    if re.fullmatch("[0-9]*", text):
        return text.translate(_LOWERED)
    return f"_{text}" if re.fullmatch(r"[\w,]+", text) else f"_({text})"


def _raised(node: Node | None) -> str:
    text = _script(node) if node else ""
    if text in _ALREADY_RAISED:
        return _ALREADY_RAISED[text]
    if all(letter in _RAISED for letter in text):
        return "".join(_RAISED[letter] for letter in text)
    return f"^{text}" if re.fullmatch(r"\w|[\d.]+", text) else f"^({text})"


def _accented(base: Node, name: str) -> str:
    text = linear(base)
    if name not in _MARKS:
        return f"({text})"
    if name.endswith("line"):
        return "".join(letter + _MARKS[name] for letter in text.replace("·", ""))
    if base[0] == "scripts":
        return _written(("scripts", ("accent", base[1], name), *base[2:]))
    return text + _MARKS[name] if len(text) == 1 else f"{name}({text})"


def _matrix_row(cells: Sequence[Node], columns: Sequence[Node]) -> str:
    text = ""
    for cell, (_, gap, *_rules) in zip(cells, columns, strict=True):
        if written := linear(cell):
            written = re.sub("^([−+±]) ", r"\1", written) if gap else written
            text += (", " if gap and text and text[-1] != "," else " ") + written
    return text.strip()
