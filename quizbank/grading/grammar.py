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
from quizbank.grading import functions
from quizbank.grading.numerals import Literal, read_numeral
from quizbank.grading.reasons import (
    Reason,
    Unreadable,
    nested_too_deep,
    over_limit,
    quoted,
    two_ways,
)
from quizbank.notation.expressions import PI, Expr, Number, call, names_in, number

EULER = call("exp", number(1))

_CLOSERS = {"(": ")", "[": "]", "|": "|"}
_MIXED = re.compile(r"(\d{1,9}) (?:and )?([1-9]\d{0,2})/(\d{1,3})(?![\d.,^])")
_TEN_RAISED = re.compile(r"10 ?\^")
_ANGLE_UNIT = re.compile(r" ?(?:(°|deg(?:rees?)?\b)|rad(?:ians?)?\b)")


class Word(NamedTuple):
    """`meaning` is a value, or the name of a function."""

    meaning: Expr | str
    end: int


class Grammar(ABC):
    """Reads tidy text from its start for as long as it is arithmetic; `at` is then the rest."""

    loose_exponents = False

    def __init__(self, text: str, decimal_comma: bool) -> None:
        self.text = text
        self.decimal_comma = decimal_comma
        self.at = 0
        self.literals: list[Literal] = []
        self._open: list[str] = []
        self._operands = 0

    @abstractmethod
    def word(self, at: int) -> Word | None:
        """The name that begins at this place, if one does."""

    @abstractmethod
    def is_times(self, at: int) -> bool:
        """Whether the letter x or the stop at this place is a multiplication sign."""

    def goes_on(self, at: int) -> bool:
        """Whether what stands from here, after a sign or at a bracket, is more arithmetic."""
        return True

    def ahead(self, at: int | None = None) -> tuple[str, int]:
        """The next character that is no space, and its place."""
        at = self.at if at is None else at
        at += self.text.startswith(" ", at)
        return self.text[at : at + 1], at

    def unexpected(self, wanted: str) -> Unreadable:
        char, at = self.ahead()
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
        char, at = self.ahead()
        if char == "·" or (char in ("x", "X", ".") and self.is_times(at)):
            char = "*"
        if not char or char not in signs or not self.goes_on(at + 1):
            return ""
        self.at = at + 1
        return char

    def _product(self) -> Expr:
        start = self.ahead()[1]
        expr = self._signed(leading=True)
        while True:
            if self._operator("*"):
                expr = call("*", expr, self._signed())
            elif self._operator("/"):
                expr = self._quotient(expr, start)
            elif self._factor_follows():
                expr = call("*", expr, self._power())
            else:
                return expr

    def _factor_follows(self) -> bool:
        """Whether a factor stands next with no sign before it."""
        char, at = self.ahead()
        if char in _CLOSERS:
            return self.goes_on(at) and not (char == "|" and self._open[-1:] == ["|"])
        if char.isdigit():
            return at > self.at and bool(_TEN_RAISED.match(self.text, at))
        if not char or (char in "xX" and self.is_times(at)):
            return False
        if _ANGLE_UNIT.match(self.text, at) and set(self._open) & set(functions.OF_ANGLES):
            return False
        return char in functions.ROOT_SIGNS or self.word(at) is not None

    def _quotient(self, above: Expr, start: int) -> Expr:
        slash, below_start = self.at - 1, self.ahead()[1]
        factors = [self._signed()]
        below_end = self.at
        joins = [self.text[below_start]]
        # Those who multiply with a dot often write TL/G·J for TL/(GJ).
        while (dotted := self._dot()) or self._factor_follows():
            joins.append(" " if dotted else self.text[self.at])
            factors.append(self._signed() if dotted else self._power())
        if len(factors) == 1:
            return call("/", above, factors[0])
        coefficient = isinstance(factors[0], Number) and not names_in(above)
        if coefficient and joins[1] == " " and " " not in self.text[slash - 1 : below_end]:
            return reduce(_times, [call("/", above, factors[0]), *factors[1:]])
        if not coefficient and not set(joins) & {" ", *_CLOSERS}:
            return call("/", above, reduce(_times, factors))
        top, typed = self.text[start:slash].strip(), self.text[start : self.at]
        whole = f"{top}/({self.text[below_start : self.at]})"
        first = f"({top}/{self.text[below_start:below_end]}){self.text[below_end : self.at]}"
        raise two_ways(typed, whole, first, slash)

    def _dot(self) -> bool:
        return self.ahead()[0] in ("·", ".") and bool(self._operator("*"))

    def _signed(self, *, leading: bool = False) -> Expr:
        char, at = self.ahead()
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
        start = self.ahead()[1]
        base = self._atom()
        char, caret = self.ahead()
        if char != "^":
            return base
        self.at = caret + 1
        self._enter("^")
        exponent = self._signed()
        self._open.pop()
        if self.text[self.at - 1] not in ")]":
            self._refuse_open_exponent(base, exponent, start, caret)
        return call("exp", exponent) if base is EULER else call("^", base, exponent)

    def _refuse_open_exponent(self, base: Expr, exponent: Expr, start: int, caret: int) -> None:
        """Nobody means d^1/2 as half of d, and few mean e^-kt as t times e^-k."""
        rest = self.text[self.at :]
        more = re.match(r"/\d+", rest) if exponent == number(1) else None
        if base is EULER and self._factor_follows():
            more = re.match(r"\w+", rest)
        if more:
            typed = self.text[start : self.at]
            inside = f"{self.text[start:caret]}^({self.text[caret + 1 : self.at]}{more[0]})"
            raise two_ways(typed + more[0], inside, f"({typed}){more[0]}", caret)

    def _atom(self) -> Expr:
        char, at = self.ahead()
        if char in _CLOSERS:
            self.at = at + 1
            self._enter(char)
            inner = self.sum()
            self._close(_CLOSERS[char])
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
        return self._function(word.meaning, at) if isinstance(word.meaning, str) else word.meaning

    def _close(self, closer: str) -> None:
        char, at = self.ahead()
        if char != closer:
            raise self.unexpected(f"a closing {quoted(closer)}")
        self.at = at + 1
        self._open.pop()

    def _literal(self, at: int) -> Number | None:
        literal = read_numeral(
            self.text,
            at,
            decimal_comma=self.decimal_comma,
            in_list=any(name in self._open for name in functions.OF_SEVERAL),
            loose=self.loose_exponents,
        )
        if literal is None:
            return None
        self.literals.append(literal)
        self.at = literal.end
        return Number(Fraction(literal.value))

    def _function(self, name: str, start: int) -> Expr:
        if name == "log":
            raise two_ways("log", "ln", "log10", start)
        self._enter(name)
        raised = self._signed_atom() if self._operator("^") else None
        if raised == call("neg", number(1)) and name in functions.INVERSES:
            name, raised = functions.INVERSES[name], None
        char, at = self.ahead()
        if char in ("(", "["):
            self.at = at + 1
            args = [self._argument(name, self.sum(), at + 1)]
            while name in functions.OF_SEVERAL and self._operator(",;"):
                args.append(self.sum())
            self._close(_CLOSERS[char])
        else:
            args = [self._bare_argument(name, start)]
            self._open.pop()
        if name in functions.OF_SEVERAL and len(args) < 2:
            feedback = f"{quoted(name)} needs two or more values, as in {quoted(name + '(a, b)')}."
            raise Unreadable(Reason.UNREADABLE, feedback, start)
        value = functions.applied(name, args)
        return call("^", value, raised) if raised else value

    def _signed_atom(self) -> Expr:
        return call("neg", self._atom()) if self._operator("-") else self._atom()

    def _bare_argument(self, name: str, start: int) -> Expr:
        """As in √2 or sin θ. How far it reaches must be plain."""
        begin = self.ahead()[1]
        if name == "exp" or begin == len(self.text):
            raise self.unexpected("a bracket")
        argument = self._argument(name, self._power(), begin)
        is_root = name in functions.ROOT_SIGNS.values()
        more = re.match(r"\w+" if is_root else r"/?\w+", self.text[self.at :])
        following = self.word(self.at) if more else None
        if more and (more[0][0] == "/" or (following and not isinstance(following.meaning, str))):
            head, inside = self.text[start:begin].strip(), self.text[begin : self.at]
            ways = f"{head}({inside}{more[0]})", f"{head}({inside}){more[0]}"
            raise two_ways(self.text[start : self.at] + more[0], *ways, start)
        return argument

    def _argument(self, name: str, argument: Expr, start: int) -> Expr:
        """An angle is in radians unless it says otherwise, but sin(30) is surely not meant so."""
        if name not in functions.OF_ANGLES:
            return argument
        if unit := _ANGLE_UNIT.match(self.text, self.at):
            if unit[1] and names_in(argument):
                feedback = "Write an angle that holds a symbol in radians."
                raise Unreadable(Reason.UNREADABLE, feedback, self.at)
            self.at = unit.end()
            return call("/", _times(argument, PI), number(180)) if unit[1] else argument
        if isinstance(argument, Number) and argument.value > 7:
            typed = self.text[start : self.at].strip()
            raise two_ways(f"{name}({typed})", f"{name}({typed}°)", f"{name}({typed} rad)", start)
        return argument


def _times(left: Expr, right: Expr) -> Expr:
    return call("*", left, right)
