"""The ways in which a problem's symbols may be typed: tau_max, τ_max, τmax."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from quizbank.grading.parsing.grammar import EULER
from quizbank.grading.parsing.normalizing import normalize
from quizbank.grading.reasons import Unreadable
from quizbank.notation.expressions import PI, Expr, Name
from quizbank.notation.names import GREEK, name_latex

RUN = re.compile(r"[^\W\d_][\w']*")
_WORD_OF = {letter: word for word, letter in GREEK.items()}


class Spelling(NamedTuple):
    meaning: Expr
    loose: bool  # as T1 is for T_1: it gives way to a product of exact spellings


def shown_as(name: str, display: Mapping[str, str]) -> str:
    """A symbol as the student sees it typeset, in a form that can be typed."""
    with suppress(Unreadable):
        shown = normalize(name_latex(name, display)).replace(" ", "")
        shown = shown[1:-1] if shown.startswith("(") else shown
        if RUN.fullmatch(shown):
            return shown
    return name


def in_words(spelling: str) -> str:
    return "".join(_WORD_OF.get(char, char) for char in spelling if char != "_")


def in_both_alphabets(spelling: str) -> set[str]:
    spelt = "".join(_WORD_OF.get(char, char) for char in spelling)
    in_letters = re.sub(r"[A-Za-z]+", lambda word: GREEK.get(word[0], word[0]), spelling)
    return {spelling, spelt, in_letters}


def near_spellings(symbols: tuple[tuple[str, str], ...]) -> dict[str, str]:
    """Each form that one symbol alone takes without its underscore, or with 0 for o."""
    loose: dict[str, set[str]] = {}
    for name, shown in symbols:
        for spelling in in_both_alphabets(name) | in_both_alphabets(shown):
            for near in (spelling, re.sub(r"_o$", "_0", spelling), re.sub(r"_0$", "_o", spelling)):
                for form in (near, near.replace("_", "")):
                    loose.setdefault(form, set()).add(name)
    return {form: min(names) for form, names in sorted(loose.items()) if len(names) == 1}


def spellings_of(symbols: tuple[tuple[str, str], ...]) -> dict[str, Spelling]:
    """Later entries win: a symbol beats a constant, and an exact spelling a loose one."""
    table = {word: Spelling(PI, True) for word in ("Pi", "PI", "Π")}
    table["e"] = Spelling(EULER, False)
    table |= {form: Spelling(Name(name), True) for form, name in near_spellings(symbols).items()}
    for side in (0, 1):
        for pair in symbols:
            table |= dict.fromkeys(
                sorted(in_both_alphabets(pair[side])), Spelling(Name(pair[0]), False)
            )
    return table | dict.fromkeys(("pi", "π"), Spelling(PI, False))
