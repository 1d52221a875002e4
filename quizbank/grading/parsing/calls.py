"""The part of the grammar that reads calls of functions, with their arguments and angles."""

import re
from abc import ABC
from fractions import Fraction

from quizbank.grading.parsing import angles, functions
from quizbank.grading.parsing.commas import separators
from quizbank.grading.parsing.grammar import CLOSERS, EULER, MINUS_ONE, Grammar, times
from quizbank.grading.reasons import Reason, Unreadable, ambiguous_answer, quoted
from quizbank.notation.expressions import Expr, Number, call, names_in, number
from quizbank.notation.printing import to_plain

_BASE = re.compile(r"_(\d+(?:\.\d+)?)|(\d+)(?= ?[(\[^|]| [\w√])")
_DEGREE_FIRST = re.compile(r"(?:\[(\d+)\]|(?<=root)\((\d+)\)|(?<=root) ?(\d+)) ?(?=\()")
_MORE = re.compile(r" ?(?:\([^()]*\)|[\w.]+|.)")
_USUAL_DEGREES = frozenset(map(number, range(2, 13)))
_WANTED = {(1, 1): "one value", (2, 2): "two values", (1, 2): "one or two values"}
_POWERS = "Name the function that you mean, or put the power after its bracket."


class Calls(Grammar, ABC):
    def _function(self, name: str, start: int) -> Expr:
        typed = self.text[start : self.at]
        if name == "atan" and re.match(r"2 ?[(\[]", self.text[self.at :]):
            name, self.at = "atan2", self.at + 1
        self._enter(name)
        base = self._base() if name == "log" else None
        raised = self._signed_atom() if self._operator("^") else None
        if raised == MINUS_ONE and name in functions.INVERSES:
            name, raised = functions.INVERSES[name], None
            self._open[-1] = name
        elif raised == MINUS_ONE or (raised and name in functions.ROOTS):
            feedback = f"A power on {quoted(typed)} itself can be read in two ways. {_POWERS}"
            raise Unreadable(Reason.AMBIGUOUS, feedback, start)
        if name in functions.ROOTS and (found := _DEGREE_FIRST.match(self.text, self.at)):
            degree = found[1] or found[2] or found[3]
            ways = f"sqrt({degree})*(…)", f"(…)^(1/{degree})"
            raise ambiguous_answer(f"{typed}{found[0]}(…)", *ways, start)
        if self.peek()[0] in ("(", "["):
            args = self._arguments("ln" if base else name, start)
        elif typed.lower() in functions.NEED_BRACKETS or not self.peek()[0]:
            raise self.unexpected("a bracket")
        else:
            args = [self._bare_argument(name, start)]
        if not base:
            _refuse_two_conventions(name, args, self.text[start : self.at], start)
        value = functions.applied(name, [*args, base] if base else args)
        return call("^", value, raised) if raised else value

    def _signed_atom(self) -> Expr:
        return call("neg", self._atom()) if self._operator("-") else self._atom()

    def _base(self) -> Expr | None:
        """Of a logarithm: log10, log_2, log_e or log_b."""
        if found := _BASE.match(self.text, self.at):
            self.at = found.end()
            return Number(Fraction(found[1] or found[2]))
        if self.text.startswith("_e", self.at):
            self.at += 2
            return EULER
        if self.text.startswith("_", self.at):
            self.at += 1
            return self._atom()
        return None

    def _arguments(self, name: str, start: int) -> list[Expr]:
        bracket, opening = self.peek()
        marks = separators(self.text, opening, name, decimal_comma=self.decimal_comma)
        self._separators.update(marks)
        self.at = opening + 1
        args = [self.sum()]
        self._check_angle(name, args[0], start, opening + 1)
        while (at := self.peek()[1]) in marks:
            self.at = at + 1
            args.append(self.sum())
        self._close(CLOSERS[bracket])
        least, most = functions.arity(name)
        if not least <= len(args) <= most:
            wanted = _WANTED.get((least, most), "two or more values")
            feedback = f"{quoted(self.text[start:opening])} takes {wanted}."
            raise Unreadable(Reason.UNREADABLE, feedback, start)
        return args

    def _bare_argument(self, name: str, start: int) -> Expr:
        """As in √2 or sin θ. How far it reaches must be plain."""
        begin = self.peek()[1]
        argument = self._power()
        argument = self._with_angle_unit(argument) or argument
        self._check_angle(name, argument, start, begin)
        self._open.pop()
        if self.text[start:begin].strip().lower() == "log":
            return argument  # it has no base, and is refused for that
        if self._may_reach_further(name, argument, begin) and (
            more := _MORE.match(self.text, self.at)
        ):
            head, inside = self.text[start:begin].strip(), self.text[begin : self.at]
            rest = self.text[self.at : more.end()]
            if rest.endswith("/"):
                rest += "".join(_MORE.findall(self.text, more.end())[:1])
            ways = [f"{head}({inside}{rest})", f"{head}({inside}){rest}"]
            if head + inside in functions.USUAL and rest[0] != "/":
                ways[0] = f"{head}{inside}(…)"
            elif inside.isdigit() and rest[0] == "(" and name in functions.INVERSES:
                ways[1] = f"{head}^{inside}{rest}"
            raise ambiguous_answer(self.text[start : self.at] + rest, ways[0], ways[1], start)
        return argument

    def _may_reach_further(self, name: str, argument: Expr, begin: int) -> bool:
        """Whether what stands next could be more of the argument, as in √2gh and cos ω t."""
        char, at = self.peek()
        if name in functions.ROOTS:
            close = at == self.at or self.text[begin - 1] == " "
            return close and (self._value_at(at) or (char == "(" and bool(names_in(argument))))
        if self.text[self.at - 1] in "°|":
            return False
        if char == "/" and at == self.at:
            return self.text[at + 1 : at + 2].isdigit() or self._value_at(at + 1)
        if char in ("(", "["):
            return self.continues(at)
        return bool(char) and not (char in "xX" and self.is_times(at)) and self._value_at(at)

    def _value_at(self, at: int) -> bool:
        word = self.word(at)
        return word is not None and not isinstance(word.meaning, str)

    def _in_angle(self) -> bool:
        return any(name in functions.OF_ANGLES for name in self._open)

    def _factor_follows(self) -> bool:
        if self._in_angle() and angles.UNIT.match(self.text, self.at):
            return False
        return super()._factor_follows()

    def _with_angle_unit(self, expr: Expr) -> Expr | None:
        unit = angles.UNIT.match(self.text, self.at) if self._in_angle() else None
        if unit is None:
            return None
        if unit["degrees"] and names_in(expr):
            feedback = "Write an angle that holds a symbol in radians."
            raise Unreadable(Reason.UNREADABLE, feedback, self.at)
        self.at = unit.end()
        return angles.from_degrees(expr) if unit["degrees"] else expr

    def _check_angle(self, name: str, angle: Expr, start: int, begin: int) -> None:
        if name in functions.OF_ANGLES:
            self.notes += angles.check_bare_numbers(angle, self.text[begin : self.at], start)


def _refuse_two_conventions(name: str, args: list[Expr], typed: str, start: int) -> None:
    """Refuse a call to which books or programs give different meanings."""
    match name, args:
        case "log", [_]:
            feedback = "The base of `log` is not plain. Write `ln(…)`, `log10(…)` or `log2(…)`."
            raise Unreadable(Reason.AMBIGUOUS, feedback, start)
        case "log", [first, second] if _could_be_index(first, second) or first == number(10):
            a, b = to_plain(first), to_plain(second)
            raise ambiguous_answer(typed, f"ln({a})/ln({b})", f"ln({b})/ln({a})", start)
        case "root", [first, second] if _could_be_index(first, second):
            ways = (functions.applied(name, pair) for pair in (args, [second, first]))
            raise ambiguous_answer(typed, to_plain(next(ways)), to_plain(next(ways)), start)
        case "round", [value, Number(count) as step] if count.denominator == 1:
            shifted = to_plain(times(value, call("^", number(10), step)))
            to_multiple = times(step, call("round", call("/", value, step)))
            raise ambiguous_answer(
                typed, f"round({shifted})/10^{count}", to_plain(to_multiple), start
            )


def _could_be_index(first: Expr, second: Expr) -> bool:
    """Whether the base or degree may have been put first, as some programs have it."""
    if second in _USUAL_DEGREES and isinstance(first, Number) and isinstance(second, Number):
        return first in _USUAL_DEGREES and first.value < second.value
    return second is not EULER and (first in _USUAL_DEGREES or first is EULER)
