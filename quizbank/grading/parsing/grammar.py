"""The grammar of typed arithmetic, which numbers and formulas share.

It reads as a textbook does where all textbooks agree (TL/GJ), and refuses where they differ (1/2π).
"""

import re
from abc import ABC, abstractmethod
from decimal import Decimal
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

from quizbank import limits
from quizbank.grading.parsing import functions
from quizbank.grading.parsing.numerals import Literal, read_numeral
from quizbank.grading.reasons import (
    Reason,
    Unreadable,
    ambiguous_answer,
    nested_too_deep,
    over_limit,
    quoted,
)
from quizbank.notation.expressions import Call, Expr, Number, call, names_in, number

EULER = call("exp", number(1))
MINUS_ONE = call("neg", number(1))

CLOSERS = {"(": ")", "[": "]", "|": "|"}


_MIXED = re.compile(r"(\d{1,9}) (?:and )?([1-9]\d{0,2})/(\d{1,3})(?![\d.,^])")
_TEN_RAISED = re.compile(r"10 ?\^")
_FACTORIALS = re.compile(r"! ?\d+!")
_TIMES_TEN = re.compile(r" ?[*·xX] ?10 ?\^")
_SHORT_SLASH = re.compile(r"/ ?[\w.^]+(?: [^\W\d][\w^]*)? ?\*")
_BRACKETS = "Only the first factor after a `/` divides, unless there are brackets."


class Word(NamedTuple):
    """`meaning` is a value, or the name of a function. `note` explains a choice made."""

    meaning: Expr | str
    end: int
    note: str = ""


class Grammar(ABC):
    """Reads normalized text from its start while it is arithmetic; `at` is then the rest."""

    loose_exponents = False

    def __init__(self, text: str, decimal_comma: bool) -> None:
        self.text = text
        self.decimal_comma = decimal_comma
        self.at = 0
        self.literals: list[Literal] = []
        self.notes: list[str] = []
        self._separators: set[int] = set()
        self._open: list[str] = []
        self._operands = 0

    @abstractmethod
    def word(self, at: int) -> Word | None:
        """The name that begins at this place, if one does."""

    @abstractmethod
    def is_times(self, at: int) -> bool:
        """Whether the letter x or the stop at this place is a multiplication sign."""

    @abstractmethod
    def _function(self, name: str, start: int) -> Expr:
        """The call of the function whose name has just been read."""

    @property
    def note(self) -> str:
        """The choices that reading made, as Markdown."""
        return " ".join(dict.fromkeys(self.notes))

    def continues(self, at: int) -> bool:
        """Whether what stands from here, after a sign or at a bracket, is more arithmetic."""
        return True

    def peek(self, at: int | None = None) -> tuple[str, int]:
        """The next character that is no space, and its place."""
        at = self.at if at is None else at
        at += self.text.startswith(" ", at)
        return self.text[at : at + 1], at

    def unexpected(self, wanted: str) -> Unreadable:
        char, at = self.peek()
        if not char:
            return Unreadable(Reason.UNREADABLE, f"The answer ends where {wanted} should follow.")
        found = re.match(r"[^\W\d]+|[\d.]+|.", self.text[at:])
        feedback = f"{quoted(found[0] if found else char)} stands where {wanted} should."
        return Unreadable(Reason.UNREADABLE, feedback, at)

    def sum(self) -> Expr:
        expr = self._product()
        while sign := self._operator("+-"):
            expr = call(sign, expr, self._product())
        return expr

    def _operator(self, signs: str) -> str:
        char, at = self.peek()
        if char == "·" or (char in ("x", "X", ".") and self.is_times(at)):
            char = "*"
        if not char or char not in signs or not self.continues(at + 1):
            return ""
        self.at = at + 1
        return char

    def _product(self) -> Expr:
        start = self.peek()[1]
        expr = self._signed(leading=True)
        while True:
            if self._operator("*"):
                expr = call("*", expr, self._signed())
            elif self._operator("/"):
                expr = self._quotient(expr, start)
            elif angle := self._with_angle_unit(expr):
                expr = angle
            elif self._factor_follows():
                expr = call("*", expr, self._power())
            else:
                return expr

    def _with_angle_unit(self, expr: Expr) -> Expr | None:
        """In radians, if the unit of an angle stands next."""
        return None

    def _factor_follows(self) -> bool:
        """Whether a factor stands next with no sign before it."""
        char, at = self.peek()
        if char in CLOSERS:
            return self.continues(at) and not (char == "|" and self._open[-1:] == ["|"])
        if char.isdigit():
            ten = at > self.at and _TEN_RAISED.match(self.text, at)
            return bool(ten or _FACTORIALS.match(self.text, self.at - 1))
        if not char or (char in "xX" and self.is_times(at)):
            return False
        return char in functions.ROOT_SIGNS or self.word(at) is not None

    def _quotient(self, above: Expr, start: int) -> Expr:
        slash, below_start = self.at - 1, self.peek()[1]
        factors = [self._signed()]
        below_end = self.at
        joins = [self.text[below_start]]
        # Those who write 6/4 × 10³ may well take all after the slash for one number.
        scaled = isinstance(factors[0], Number) and _TIMES_TEN.match(self.text, self.at)
        if scaled and self._operator("*"):
            joins.append("(")
            factors.append(self._power())
        # Those who multiply with a dot often write TL/G·J for TL/(GJ).
        while (dotted := self._dot()) or self._factor_follows():
            joins.append(" " if dotted else self.text[self.at])
            factors.append(self._signed() if dotted else self._power())
        if _SHORT_SLASH.match(self.text, slash) and self.peek()[0] == "*":
            self.notes.append(_BRACKETS)
        tight = " " not in self.text[slash - 1 : below_end]
        if dividing := self._dividing(above, factors, joins, tight):
            below = reduce(times, factors[:dividing])
            return reduce(times, [call("/", above, below), *factors[dividing:]])
        top, typed = self.text[start:slash].strip(), self.text[start : self.at]
        whole = f"{top}/({self.text[below_start : self.at]})"
        first = f"({top}/{self.text[below_start:below_end]}){self.text[below_end : self.at]}"
        raise ambiguous_answer(typed, whole, first, slash)

    def _dividing(self, above: Expr, factors: list[Expr], joins: list[str], tight: bool) -> int:
        """How many of the factors after a slash divide, or 0 if that is not plain."""
        if len(factors) == 1:
            return 1
        if isinstance(factors[0], Number) and not names_in(above):
            return int(joins[1] == " " and tight)
        return 0 if set(joins) & {" ", *CLOSERS} else len(factors)

    def _dot(self) -> bool:
        return self.peek()[0] in ("·", ".") and bool(self._operator("*"))

    def _signed(self, *, leading: bool = False) -> Expr:
        char, at = self.peek()
        if char not in ("+", "-"):
            return (self._mixed_number(at) if leading else None) or self._power()
        self.at = at + 1
        self._enter(char)
        inner = self._signed(leading=leading)
        self._open.pop()
        return call("neg", inner) if char == "-" else inner

    def _mixed_number(self, at: int) -> Expr | None:
        match = _MIXED.match(self.text, at)
        if not match or int(match[2]) >= int(match[3]):
            return None
        self.at = match.end()
        self.literals += [Literal(Decimal(match[n]), match.end(n)) for n in (1, 2, 3)]
        return Number(int(match[1]) + Fraction(int(match[2]), int(match[3])))

    def _enter(self, opener: str) -> None:
        self._open.append(opener)
        if len(self._open) > limits.NESTING:
            raise nested_too_deep()

    def _power(self) -> Expr:
        start = self.peek()[1]
        base = self._atom()
        if self._factorial_follows():
            self.at += 1
            base = call("factorial", base)
        char, caret = self.peek()
        if char != "^":
            return base
        self.at = caret + 1
        self._enter("^")
        exponent = self._signed()
        self._open.pop()
        if self.text[self.at - 1] not in ")]":
            self._refuse_open_exponent(base, exponent, start, caret)
        return self._raised(base, exponent, start)

    def _function_follows(self) -> bool:
        at = self.at + (self.text[self.at : self.at + 1] in (" ", "*"))
        word = self.word(at)
        return word is not None and isinstance(word.meaning, str)

    def _factorial_follows(self) -> bool:
        return self.text.startswith("!", self.at) and not self.text.startswith("!!", self.at)

    def _raised(self, base: Expr, exponent: Expr, start: int) -> Expr:
        return call("exp", exponent) if base is EULER else call("^", base, exponent)

    def _refuse_open_exponent(self, base: Expr, exponent: Expr, start: int, caret: int) -> None:
        """Nobody means d^1/2 as half of d, and few mean e^-kt as t times e^-k."""
        rest = self.text[self.at :]
        negative = isinstance(exponent, Call) and exponent.op == "neg"
        more = re.match(r"/\d+", rest) if exponent in (number(1), MINUS_ONE) else None
        if base is EULER and negative and names_in(exponent) and not self._function_follows():
            more = re.match(r"[*/ ]?(?:\w+|\([^()]*\))", rest)
        elif base is EULER or (isinstance(base, Number) and names_in(exponent)):
            more = re.match(r"\w+", rest) if self._factor_follows() else more
        if more:
            typed = self.text[start : self.at]
            inside = f"{self.text[start:caret]}^({self.text[caret + 1 : self.at]}{more[0]})"
            raise ambiguous_answer(typed + more[0], inside, f"({typed}){more[0]}", caret)

    def _atom(self) -> Expr:
        char, at = self.peek()
        if char in CLOSERS:
            self.at = at + 1
            self._enter(char)
            inner = self.sum()
            self._close(CLOSERS[char])
            return call("abs", inner) if char == "|" else inner
        self._operands += 1
        if self._operands > limits.EXPRESSION_TOKENS // 2:
            raise over_limit(f"{limits.EXPRESSION_TOKENS // 2} numbers and names")
        if literal := self._literal(at):
            return literal
        root = functions.ROOT_SIGNS.get(char)
        word = Word(root, at + 1) if root else self.word(at)
        if word is None:
            raise self.unexpected("a number")
        self.at = word.end
        self.notes += filter(None, [word.note])
        return self._function(word.meaning, at) if isinstance(word.meaning, str) else word.meaning

    def _close(self, closer: str) -> None:
        char, at = self.peek()
        if char != closer:
            raise self.unexpected(f"a closing {quoted(closer)}")
        self.at = at + 1
        self._open.pop()

    def _literal(self, at: int) -> Number | None:
        end = min((mark for mark in self._separators if mark >= at), default=None)
        literal = read_numeral(
            self.text[:end], at, decimal_comma=self.decimal_comma, loose=self.loose_exponents
        )
        if literal is None:
            return None
        self.literals.append(literal)
        if literal.grouped_by_comma:
            self.notes.append("The comma was read as a thousands separator.")
        self.at = literal.end
        return Number(Fraction(literal.value))


def times(left: Expr, right: Expr) -> Expr:
    return call("*", left, right)
