"""Reading arithmetic on quantities, such as (6 kN)/(40 mm^2)."""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import product
from operator import itemgetter
from typing import NamedTuple

from quizbank.grading.parsing.arithmetic import Arithmetic
from quizbank.grading.parsing.grammar import Word
from quizbank.grading.parsing.unit_arithmetic import (
    Units,
    in_unit_asked,
    unit_of,
    value_in_own_unit,
)
from quizbank.grading.parsing.units import plain_unit, unit_readings
from quizbank.grading.reasons import Reason, Unreadable, ambiguous_answer, over_limit, quoted
from quizbank.notation.expressions import Call, Expr, Name, names_in
from quizbank.notation.units import Unit

_MOST_UNITS = 20
_MOST_READINGS = 32
_MOST_BRACKETS = 2  # one inside another, within a unit
_UNIT_WORD = re.compile(r"[^\W\dπ]+?(?=x ?\d)|[^\W\dπ]+|[°%‰'\"]")
_POWER = r" ?\^ ?(?:[-+]?\d(?:\.\d\d?)?|\([-+]?\d(?:\.\d\d?|/[1-9])?\))"
_POWERS = {
    minus: re.compile(rf"(?:(?:{_POWER}|{'-?' * minus}[1-9])(?!\.?\d))?") for minus in (False, True)
}
_SIGN = re.compile(r" ?[-+*·/] ?(?=[\w(√.])")
_JOIN = re.compile(r" ?[*·./-]? ?")
_AFTER_VALUE = re.compile(r"[\w.)\]!|] ?[*·/]?[ (\[]*$")
_TWO_VALUES = re.compile(r"[\d.,]+ ?[^-+*()\d][^+*()]*?([-/]) ?[\d.,]+ ?[^-+*()\d][^-+*()]*")
_NO_SYMBOLS = "Give a value, with numbers in place of any symbols."


class Evaluated(NamedTuple):
    """`value` is in `unit`, which is the unit asked for if it `fits`."""

    value: Decimal
    unit: Unit
    fits: bool
    note: str


class _Style(NamedTuple):
    """The conventions in which writers differ, and which only the dimensions can tell apart."""

    fractions: bool  # 3/4 m is three quarters of a metre
    minus_powers: bool  # m-2 is a power


class _Quantities(Arithmetic):
    """Each unit is read as a name, which is its text."""

    def __init__(self, text: str, asked: Unit, decimal_comma: bool, style: _Style) -> None:
        super().__init__(text, asked, decimal_comma)
        self.style = style
        self.units: list[tuple[int, int]] = []

    @property
    def holds_arithmetic(self) -> bool:
        """Whether what was read so far is more than a number and then its unit."""
        if not self.units:
            return False
        start, end = self.units[0]
        before = self.text[:start]
        if re.search(r"\d ?[(\[]$", before) and self.text[end:] in (")", "]"):
            return False
        inside = sum(map(before.count, "([")) > sum(map(before.count, ")]")) or "|" in before
        return inside or self.at > end or bool(_SIGN.match(self.text, end))

    def leftover(self) -> Unreadable:
        if sign := _SIGN.match(self.text, self.at):
            self.at = sign.end()
        return self.unexpected("a number" if sign else "a sign such as `*` or `+`")

    def word(self, at: int) -> Word | None:
        if word := super().word(at):
            return word
        end = self._unit_end(at, 0) if self.text[at : at + 1] not in "([" else None
        if end is None or not _AFTER_VALUE.search(self.text[:at][-40:]):
            return None
        # A bracket straight after a unit is a remark, as in 28 MPa (4 ksi).
        return None if self.peek(end)[0] in ("^", "(", "[") else Word(Name(self.text[at:end]), end)

    def _unit_end(self, at: int, depth: int) -> int | None:
        end = self._factor_end(at, depth)
        while end and (join := _JOIN.match(self.text, end)):
            if not (further := self._factor_end(join.end(), depth)):
                break
            end = further
        return end

    def _factor_end(self, at: int, depth: int) -> int | None:
        if word := _UNIT_WORD.match(self.text, at):
            end = None if word[0] in ("x", "X") or super().word(at) else word.end()
        elif self.text.startswith("(", at) and depth < _MOST_BRACKETS:
            inner = self._unit_end(at + 1, depth + 1)
            end = inner + 1 if inner and self.text.startswith(")", inner) else None
        else:
            return None
        power = end and _POWERS[self.style.minus_powers].match(self.text, end)
        return power.end() if power else None

    def _atom(self) -> Expr:
        char, start = self.peek()
        atom = super()._atom()
        if isinstance(atom, Name) and char not in "([":
            self.units.append((start, self.at))
            if len(self.units) > _MOST_UNITS:
                raise over_limit(f"{_MOST_UNITS} units")
        return atom

    def _dividing(self, above: Expr, factors: list[Expr], joins: list[str], tight: bool) -> int:
        """A unit goes with the number before it: 6 kN / 40 mm^2."""
        *numbers, last = factors
        if not (numbers and isinstance(last, Name)) or names_in(*numbers):
            return super()._dividing(above, factors, joins, tight)
        if _ends_in_unit(above) or not self.style.fractions:
            return len(factors)
        return super()._dividing(above, numbers, joins[:-1], tight)


def _ends_in_unit(expr: Expr) -> bool:
    """Whether the last factor has a unit."""
    if isinstance(expr, Call) and expr.op in ("*", "/"):
        return bool(names_in(expr.args[1]))
    return bool(names_in(expr))


def evaluate_quantities(text: str, asked: Unit, *, decimal_comma: bool) -> Evaluated | None:
    """The result of arithmetic on quantities, or None if the text is nothing of the kind."""
    outcomes: list[Evaluated | Unreadable] = []
    for style in _styles(text):
        reader = _Quantities(text, asked, decimal_comma, style)
        try:
            expr = reader.sum()
            if reader.at < len(text):
                raise reader.leftover()
            if reader.holds_arithmetic:
                outcomes.append(_likeliest(expr, reader))
        except Unreadable as refusal:
            outcomes += [refusal] * reader.holds_arithmetic
    worked = [outcome for outcome in outcomes if isinstance(outcome, Evaluated)]
    if fitting := [outcome for outcome in worked if outcome.fits]:
        if any(outcome.value != fitting[0].value for outcome in fitting):
            feedback = "This can be read in two ways. Put brackets round each number and its unit."
            raise Unreadable(Reason.AMBIGUOUS, feedback)
        return fitting[0]
    if outcomes and isinstance(outcomes[0], Unreadable):
        raise outcomes[0]
    return worked[0] if worked else None


def _styles(text: str) -> Iterator[_Style]:
    fractions = (True, False) if re.search(r"/ ?[\d.]", text) else (True,)
    minus_powers = (False, True) if re.search(r"[^\W\d]-\d", text) else (False,)
    return map(_Style._make, product(fractions, minus_powers))


def _likeliest(expr: Expr, reader: _Quantities) -> Evaluated:
    """The dimension asked for settles how the units are spelt, as it does for a single unit."""
    asked, texts = reader.asked, sorted(names_in(expr))
    found: list[tuple[int, Units, Decimal]] = []
    for cost, units in _spellings(texts, asked):
        if found and cost > found[0][0]:
            break
        try:
            fits = unit_of(expr, units).dimension == asked.dimension
        except Unreadable:
            continue
        if fits:
            found.append((cost, units, in_unit_asked(expr, units, asked)))
    if not found:
        units = {text: plain_unit(text, asked) for text in texts}
        _refuse_two_values(expr, units, reader, None)
        for start, end in reader.units:
            if not re.search(r"[\d)] ?$", reader.text[:start]):  # as in 16*T/(pi*L^3)
                word = quoted(reader.text[start:end])
                feedback = f"{word} has no number before it. {_NO_SYMBOLS}"
                raise Unreadable(Reason.UNREADABLE, feedback, start)
        return Evaluated(*value_in_own_unit(expr, units), False, reader.note)
    _, units, value = found[0]
    for _, others, other_value in found:
        if other_value != value:
            text = next(text for text in texts if units[text] != others[text])
            raise ambiguous_answer(text, units[text].pretty, others[text].pretty)
    _refuse_two_values(expr, units, reader, value)
    return Evaluated(value, asked, True, reader.note)


def _spellings(texts: list[str], asked: Unit) -> list[tuple[int, Units]]:
    """The likeliest ways to read all the units together, each with its cost."""
    ways: list[tuple[int, Units]] = [(0, {})]
    for text in texts:
        longer = product(ways, unit_readings(text, asked))
        ways = [(cost + more, {**units, text: unit}) for (cost, units), (more, unit) in longer]
        ways = sorted(ways, key=itemgetter(0))[:_MOST_READINGS]
    return ways


def _refuse_two_values(
    expr: Expr, units: Units, reader: _Quantities, value: Decimal | None
) -> None:
    """28 MPa - 29 MPa may be a range, and 28 MPa / 4 ksi one value said twice."""
    pair = _TWO_VALUES.fullmatch(reader.text)
    if not (pair and isinstance(expr, Call) and len(reader.units) == 2):
        return
    alike = all(unit.dimension == reader.asked.dimension for unit in units.values())
    if alike and (expr.op == "/" if value is None else expr.op == "-" and value < 0):
        feedback = "Give one value, not a list or a range. Put brackets round any arithmetic."
        raise Unreadable(Reason.SEVERAL_ANSWERS, feedback)
