"""Reading a formula in a problem's symbols."""

import re

from quizbank.grading.constants import check_constants
from quizbank.grading.grammar import Grammar, Word
from quizbank.grading.readings import Formula
from quizbank.grading.reasons import Reason, Unreadable
from quizbank.grading.symbols import Symbols, symbols_of
from quizbank.model.variant import FormulaKey
from quizbank.notation.expressions import Name, substitute
from quizbank.notation.printing import to_plain

_SEVERAL = re.compile(r" or |±|\+/-")
_STOP = re.compile(r"\. ?(?:[^\W\d]|[(√])")
_TIMES_TEN = re.compile(r"(?:(?<=\d)|(?<=\d )). ?10 ?\^")
_CROSS = re.compile(r"(?:(?<=\d)|(?<=\d )). ?\d|(?<= ). [\w(√]")
_SHORT_SLASH = re.compile(r"/ ?[\w^]+ ?\*")
_RADIANS = re.compile(r"(?<=\S)(?: |(?<=\)))(\()?(?:in )?(rad(?:ians?)?)(?(1)\))$")
_BRACKETS = "Only the first factor after a `/` divides, unless there are brackets."


class _Algebra(Grammar):
    def __init__(self, text: str, symbols: Symbols, decimal_comma: bool) -> None:
        super().__init__(text, decimal_comma)
        self.symbols = symbols
        self.words: dict[int, Word] = {}

    def word(self, at: int) -> Word | None:
        if at not in self.words:
            self.words |= self.symbols.words(self.text, at)
        return self.words.get(at)

    def is_times(self, at: int) -> bool:
        if self.text[at] == ".":
            sign = _STOP
        else:
            sign = _TIMES_TEN if self.text[at] in self.symbols.spellings else _CROSS
        return bool(sign.match(self.text, at))


def read_formula(text: str, key: FormulaKey, *, decimal_comma: bool) -> Formula:
    if _SEVERAL.search(text):
        raise Unreadable(Reason.SEVERAL_ANSWERS, "Give one formula.")
    if "=" in text:
        feedback = "Give the formula alone: one side of the equation."
        raise Unreadable(Reason.UNREADABLE, feedback, text.index("="))
    symbols = symbols_of(tuple(key.symbols), tuple(key.display.items()))
    # A question may ask for an angle in radians, which multiply by one.
    if (unit := _RADIANS.search(text)) and not symbols.can_spell(unit[2]):
        text = text[: unit.start()]
    algebra = _Algebra(text, symbols, decimal_comma)
    expr = algebra.sum()
    if algebra.at < len(text):
        raise algebra.unexpected("a sign such as `*` or `^`")
    check_constants(expr)
    as_shown = {
        name: Name(shown)
        for name, shown in zip(key.symbols, symbols.shown, strict=True)
        if name in key.display
    }
    note = _BRACKETS if _SHORT_SLASH.search(text) else ""
    numerals = tuple(literal.value for literal in algebra.literals)
    return Formula(to_plain(substitute(expr, as_shown)), expr, note, numerals)
