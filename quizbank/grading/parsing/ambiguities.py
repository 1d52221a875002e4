"""Refusing answers that are valid arithmetic, but often mean something else."""

import re
from contextlib import suppress
from decimal import Decimal

from quizbank.grading.parsing.units import fitting_unit
from quizbank.grading.reasons import Reason, Unreadable, ambiguous_answer, quoted
from quizbank.notation.units import Unit

_Pitfalls = tuple[tuple[re.Pattern[str], str, str], ...]
_NUMBER = r"\d+(?:[.,]\d+)?"
_TIMES = r" ?[*·xX] ?"
_THEN_UNIT = r"(?= ?(?:[^\W\d]|[°%'\"]|$))(?!.*[\s(*/+-]\d)"


def _compiled(*rows: tuple[str, str, str]) -> _Pitfalls:
    return tuple((re.compile(rf"(?<![\d.,]){typed}"), one, other) for typed, one, other in rows)


_ANYWHERE = _compiled(
    (rf"({_NUMBER}){_TIMES}10[eE]([-+]?\d+)", r"\1*10^\2", r"\1*10*10^\2"),
    (r"(?<![\w^])(\d+)\.10\^(\(?[-+]?\d+\)?)", r"\1*10^\2", r"(\1.10)^\2"),
    (r"(?<![\w^/])(\d+)·(?!10 ?\^)(\d+)(?![\d.,])", r"\1.\2", r"\1*\2"),
)
_WITH_DECIMAL_POINT = _compiled((r"(?:sqrt|√)\((\d+),([3-9])\)", r"sqrt(\1.\2)", r"\1^(1/\2)"))
_IN_NUMBERS = _compiled(
    (rf"({_NUMBER}){_TIMES}10(-\d+|[1-9])(?![\d.,^/*])", r"\1*10^\2", r"\1*(10\2)"),
    # What is left of a power of ten when its caret or its raised digits are lost
    (rf"({_NUMBER}){_TIMES}10\(([-+]?\d+)\)", r"\1*10^\2", r"\1*(10)*(\2)"),
    (rf"^(-?\d[.,]\d+){_TIMES}10(\+\d+| -\d+|1\d){_THEN_UNIT}", r"\1*10^\2", r"\1*(10\2)"),
    (rf"^(-?\d[.,]\d+){_TIMES}10\*(-?\d\d?){_THEN_UNIT}", r"\1*10^\2", r"\1*(10*\2)"),
    (rf"({_NUMBER}) ?[eE]\(([-+]?\d+)\)", r"\1e\2", r"\1*exp(\2)"),
    (rf"({_NUMBER}) ?[eE]\^\(?([-+]?\d+)(?![\d.,/])\)?", r"\1e\2", r"\1*exp(\2)"),
    (rf"({_NUMBER}){_TIMES}e([-+]\d+)(?![\d.,])", r"\1e\2", r"\1*exp(1)\2"),
    (rf"({_NUMBER}) ?e ([-+]) (\d+)", r"\1e\2\3", r"\1*exp(1) \2 \3"),
    (r"^(-?\d+)-(\d+/\d+)", r"\1 \2", r"\1 - (\2)"),
    (rf"^(-?\d+) ?\((1/[2-9]|[1-7]/8|[23]/[345])\){_THEN_UNIT}", r"\1 \2", r"\1*(\2)"),
    (r"^(\d+) ?C ?(\d+)$", r"binomial(\1; \2)", r"\1 C^\2"),
    (r"^(\d+) ?P ?(\d+)$", r"\1!/(\1-\2)!", r"\1 P^\2"),
)
# 1.234(5) has an uncertainty, 0.1(6) a recurring digit, and 0.35 (35%) says one value twice.
_ASIDE = re.compile(
    rf"-?\d+[.,]\d+\(\d{{1,3}}\){_THEN_UNIT}|-?{_NUMBER} \(-?(?!1/[^\W\d]|10 ?\^)\d[^-+*()]*\)$"
)
_LIST = re.compile(r"\d.*(?:;|, ).*\d")
_CALL = re.compile(r"[a-z]{2}\d? ?[(\[]", re.IGNORECASE)
_RANGE = re.compile(r"\d.*(?:\b(?:or|to)\b|±|\+/?-|\.\.|~).*\d|^(?:±|\+/? ?-|-/? ?\+)", re.I)
_SPAN = re.compile(r"(\d+(?:\.\d+)?) ?- ?(\d+(?:\.\d+)?)(?![\d.,]| ?[-+^*/])")
_NO_NUMBER = re.compile(r"[-+]?(?:s?nan|inf|infinity|∞)(?![a-z])", re.IGNORECASE)
_UNIT_IN_LABEL = re.compile(r"(?:\((?!t\))(?:in )?([^()]+)\)| in (\S+?))[|.]? ?[=≈:]")


def refuse_ambiguous_numerals(text: str, *, decimal_comma: bool) -> None:
    _refuse(text, _ANYWHERE if decimal_comma else _ANYWHERE + _WITH_DECIMAL_POINT)


def refuse_ambiguous_amount(text: str, *, decimal_comma: bool) -> None:
    if _NO_NUMBER.match(text):
        raise Unreadable(Reason.NO_VALUE, "The answer must be a finite number.")
    span = _SPAN.match(text)
    listed = _LIST.search(text) and not _CALL.search(text)
    if listed or _RANGE.search(text) or (span and Decimal(span[1]) < Decimal(span[2])):
        raise Unreadable(Reason.SEVERAL_ANSWERS, "Give one value, not a list or a range.")
    if "=" in text:
        feedback = "Give the final value alone, without the working."
        raise Unreadable(Reason.UNREADABLE, feedback, text.index("="))
    refuse_ambiguous_numerals(text, decimal_comma=decimal_comma)
    _refuse(text, _IN_NUMBERS)
    if aside := _ASIDE.match(text):
        feedback = (
            f"The bracket in {quoted(aside[0])} may be a factor or a remark on the number. "
            "Give one plain number, or write a product with `*`."
        )
        raise Unreadable(Reason.AMBIGUOUS, feedback, text.index("("))


def _refuse(text: str, pitfalls: _Pitfalls) -> None:
    for pattern, first, second in pitfalls:
        if found := pattern.search(text):
            raise ambiguous_answer(
                found[0], found.expand(first), found.expand(second), found.start()
            )


def refuse_unit_in_label(label: str, answer: str, asked: Unit) -> None:
    """The 28060 of `τ (kPa) = 28060` is not in the unit asked for, though it is a bare number."""
    found, unit = _UNIT_IN_LABEL.search(label), None
    if found and answer[-1].isdigit():
        with suppress(Unreadable):
            unit = fitting_unit(found[1] or found[2], asked)
    if unit and (unit.factor, unit.offset) != (asked.factor, asked.offset):
        raise ambiguous_answer(
            label + answer, f"{answer} {unit.pretty}", f"{answer} {asked.pretty}"
        )
