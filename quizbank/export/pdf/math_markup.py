"""A formula's tree as Typst math markup.

No space is ever written, since Typst prints one beside a word. So each node ends in a way that
nothing can continue: with an escaped character, a digit, a bracket or a semicolon.
"""

import re
import unicodedata
from functools import lru_cache

from quizbank.export.pdf.escaping import string, symbols
from quizbank.markup.markdown import Node

EMPTY = "#empty;"
_ACCENTS = {
    "hat": "\u0302", "tilde": "\u0303", "bar": "\u0304", "dot": "\u0307", "ddot": "\u0308",
    "dddot": "\u20db", "ddddot": "\u20dc", "vec": "\u20d7", "backvec": "\u20d6",
    "bothvec": "\u20e1", "check": "\u030c", "breve": "\u0306", "acute": "\u0301",
    "grave": "\u0300", "ring": "\u030a",
}  # fmt: skip
_STYLES = {"box": "boxed"}  # the others have a function of their own name
_PRIMES = {"′": 1, "″": 2, "‴": 3, "⁗": 4}
_NUMBER = re.compile(r"[0-9]+(\.[0-9]+)?")
_BOLD_NUMBER = re.compile("[𝟎-𝟗.]*[𝟎-𝟗]")


@lru_cache(maxsize=8192)
def markup(node: Node) -> str:
    match node:
        case ("row", nodes):
            return "".join(map(markup, nodes)) or EMPTY
        case ("letter", letter):
            return symbols(letter)
        case ("word" | "number", text):
            return _word(text)
        case ("sign", sign, spacing):
            return _sign(sign, tight=spacing == "tight")
        case ("prose", text, face):
            return _prose(text, face.split())
        case ("space", ems):
            return f"#h({ems:.3f}em);"
        case ("large", sign, ems):
            return f"stretch({symbols(sign)},size:#{ems:.3f}em)"
        case ("middle", sign):
            return f"mid({symbols(sign)})"
        case ("matrix", *_):
            return _matrix(node, display=False)
        case ("style", ("matrix", *_) as matrix, "display"):
            return _matrix(matrix, display=True)
    return _compound(node)


def _compound(node: Node) -> str:
    match node:
        case ("fraction", above, below, ruled):
            return f"{'frac(' if ruled else 'vec(delim:#none,'}{markup(above)},{markup(below)})"
        case ("root", body, index):
            return f"root({markup(index)},{markup(body)})" if index else f"sqrt({markup(body)})"
        case ("scripts", base, below, ("sign", sign, _)) if sign in _PRIMES:
            return f"attach({markup(base)}{_attached(b=below)},tr:primes(#{_PRIMES[sign]}))"
        case ("scripts", base, below, above):
            return f"attach({markup(base)}{_attached(b=below, t=above)})"
        case ("limits", base, below, above):
            return f"attach(limits({markup(base)}){_attached(b=below, t=above)})"
        case ("prescripts", base, below, above):
            return f"attach({markup(base)}{_attached(bl=below, tl=above)})"
        case ("accent", base, name) if name in _ACCENTS:
            return f"accent({markup(base)},#{string(_ACCENTS[name])})"
        case ("accent" | "style", body, name):
            return f"{_STYLES.get(name, name)}({markup(body)})"
        case ("fenced", opening, body, closing):
            return f"lr({_fence(opening, 'opening')}{markup(body)}{_fence(closing, 'closing')})"
        case ("colour", body, colour):
            return f"coloured(#{string(colour)},{markup(body)})"
    raise ValueError(f"a formula holds an unknown {node[0]}")


def _attached(**scripts: Node | None) -> str:
    return "".join(f",{place}:{markup(script)}" for place, script in scripts.items() if script)


def _word(text: str) -> str:
    if _NUMBER.fullmatch(text):
        return text
    if _BOLD_NUMBER.fullmatch(text):
        return f"result(#{string(unicodedata.normalize('NFKC', text))})"
    return f"word(#{string(text)})"


def _sign(sign: str, *, tight: bool) -> str:
    if sum(not unicodedata.combining(character) for character in sign) > 1:
        return _classed("normal" if tight else "relation", f"upright(#{string(sign)})")
    return _classed("normal", symbols(sign)) if tight or sign == "/" else symbols(sign)


def _prose(text: str, face: list[str]) -> str:
    body = f"{'italic' if 'i' in face else 'upright'}(#{string(text)})"
    for tag, function in (("b", "bold"), ("code", "mono")):
        body = f"{function}({body})" if tag in face else body
    return _classed("normal", body)


def _fence(sign: str, side: str) -> str:
    return _classed(side, symbols(sign) if sign else "#[]")


def _classed(name: str, body: str) -> str:
    return f'class(#"{name}",{body})'


def _matrix(node: Node, *, display: bool) -> str:
    _, rows, columns, lines = node
    cell = "$display({})$.body," if display else "${}$.body,"
    cells = "".join(f"({''.join(cell.format(markup(each)) for each in row)})," for row in rows)
    sides = "".join(
        f"({side},{gap},{_flag(left)},{_flag(right)})," for side, gap, left, right in columns
    )
    return f"#matrix(({cells}),({sides}),({''.join(f'{_flag(line)},' for line in lines)}));"


def _flag(value: bool) -> str:
    return "true" if value else "false"
