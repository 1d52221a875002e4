"""Reading a formula in a problem's symbols."""

import re

from quizbank.grading.parsing.ambiguities import refuse_ambiguous_numerals
from quizbank.grading.parsing.angles import with_degree_signs
from quizbank.grading.parsing.calls import Calls
from quizbank.grading.parsing.constants import check_constants
from quizbank.grading.parsing.grammar import EULER, Word
from quizbank.grading.parsing.parsed import Formula
from quizbank.grading.parsing.symbols import Symbols, symbols_of
from quizbank.grading.reasons import Reason, Unreadable, ambiguous_answer, quoted
from quizbank.model.variant import FormulaKey
from quizbank.notation.expressions import Call, Expr, Name, Number, names_in, substitute
from quizbank.notation.printing import to_plain

_SEVERAL = re.compile(r" or |±|∓|\+/-|^\+ ?-")
_STOP = re.compile(r"\. ?(?:[^\W\d]|[(√])")
_TIMES_TEN = re.compile(r"(?:(?<=\d)|(?<=\d )). ?10 ?\^")
_CROSS = re.compile(r"(?:(?<=\d)|(?<=\d )). ?\d|(?<= ). [\w(√]")
_RADIANS = re.compile(r"(?<=\S)(?: |(?<=\)))(\()?(?:in )?(rad(?:ians?)?)(?(1)\))$")
_EXPONENT = re.compile(r"([\d.,]+)([eE])([-+]?)(\d+)")


class _Algebra(Calls):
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

    def _literal(self, at: int) -> Number | None:
        """Beside a symbol E, 3E-6G may be a difference; beside E_1, 2E1 may be a product."""
        if found := _EXPONENT.match(self.text, at):
            digits, letter, sign, power = found.groups()
            if _is_symbol(letter if sign else letter + power, self.symbols):
                product = (
                    f"{digits}{letter} {sign} {power}" if sign else f"{digits} {letter}{power}"
                )
                raise ambiguous_answer(
                    found[0], product, f"({digits}*10^{sign.strip('+')}{power})", at
                )
            if letter == "e" and sign and digits.isdigit() and len(power) == 1:
                self.notes.append(f"{quoted(found[0])} was read as a power of ten.")
        return super()._literal(at)

    def _raised(self, base: Expr, exponent: Expr, start: int) -> Expr:
        """Beside a symbol e, e^(2n) is its power, but e^(-kt) may be an exponential."""
        if self.text.startswith("e^", start) and base is not EULER and names_in(exponent):
            typed = self.text[start : self.at]
            negative = isinstance(exponent, Call) and exponent.op == "neg"
            if negative or len(names_in(exponent)) > 1:
                raise ambiguous_answer(
                    typed, f"exp({to_plain(exponent)})", f"(e){typed[1:]}", start
                )
            self.notes.append("`e` was read as the symbol. For an exponential, write `exp`.")
        return super()._raised(base, exponent, start)


def _is_symbol(word: str, symbols: Symbols) -> bool:
    return word in symbols.spellings and isinstance(symbols.spellings[word].meaning, Name)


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
    refuse_ambiguous_numerals(text, decimal_comma=decimal_comma)
    algebra = _Algebra(with_degree_signs(text, asked=False), symbols, decimal_comma)
    expr = algebra.sum()
    if algebra.at < len(algebra.text):
        raise algebra.unexpected("a sign such as `*` or `^`")
    check_constants(expr)
    as_shown = {
        name: Name(shown)
        for name, shown in zip(key.symbols, symbols.shown, strict=True)
        if name in key.display
    }
    numerals = tuple(literal.value for literal in algebra.literals)
    return Formula(_read_as_text(substitute(expr, as_shown), symbols), expr, algebra.note, numerals)


def _read_as_text(expr: Expr, symbols: Symbols) -> str:
    """As plain text, in spellings that these symbols leave with one reading."""
    text = to_plain(expr)
    if _is_symbol("e", symbols):
        text = re.sub(r"(?<![\w.])([\d.]+)e(-\d+)", r"(\1*10^\2)", text)
        text = re.sub(r"\be\^(?![\d.])", "(e)^", text)
    if _is_symbol("a", symbols):
        text = re.sub(r"\ba(?=(?:sin|cos|tan)h?\()", "arc", text)
    return re.sub(r"\bpi\b", "π", text) if _is_symbol("p_i", symbols) else text
