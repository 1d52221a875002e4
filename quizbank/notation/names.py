"""Typesetting a declared name: `tau_allow` as τ with a subscript."""

import re
from collections.abc import Mapping
from functools import lru_cache

_GREEK_WORDS = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma "
    "tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
GREEK = dict(zip(_GREEK_WORDS.split(), "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ", strict=True))
NAME = r"[A-Za-z][A-Za-z0-9_]*"


def split_name(name: str) -> tuple[str, str]:
    """The letter and subscript of a name, in Unicode: `tau_max` is (τ, max), `d1` is (d, 1)."""
    base, *subscripts = [word for word in name.split("_") if word]
    if numbered := re.fullmatch(r"([A-Za-z]+)(\d+)", base):
        base, subscripts = numbered[1], [numbered[2], *subscripts]
    if base == "Delta" and subscripts:
        base = "Δ" + GREEK.get(subscripts[0], subscripts[0])
        subscripts = subscripts[1:]
    return GREEK.get(base, base), ",".join(GREEK.get(word, word) for word in subscripts)


_COMMANDS = {letter: f"\\{word} " for word, letter in GREEK.items()} | {"ε": r"\varepsilon "}


def _latex_word(word: str) -> str:
    # A word is upright; single letters, and runs of capitals such as AB or GJ, are symbols.
    if re.search(r"[A-Za-z][a-z]", word) and not re.fullmatch(r"d[A-Za-z]", word):
        return rf"\mathrm{{{word}}}"
    return "".join(_COMMANDS.get(letter, letter) for letter in word).strip()


@lru_cache(maxsize=4096)
def _latex(name: str) -> str:
    base, subscript = split_name(name)
    if not subscript:
        return _latex_word(base)
    return f"{_latex_word(base)}_{{{','.join(map(_latex_word, subscript.split(',')))}}}"


def name_latex(name: str, display: Mapping[str, str]) -> str:
    """The LaTeX of a name. An entry of `display` is another name, or LaTeX of its own."""
    shown = display.get(name, name)
    return _latex(shown) if re.fullmatch(NAME, shown) else f"{{{shown}}}"
