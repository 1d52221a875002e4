"""Warnings that a template's equations and declarations give, with no draw."""

import re
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import NamedTuple

from quizbank.checks.report import Finding
from quizbank.model.template import Template
from quizbank.notation.dimensions import FORCE, LENGTH, PURE, TIME
from quizbank.notation.expressions import (
    PI,
    Call,
    Expr,
    Measure,
    Name,
    Number,
    names_in,
    number,
    walk,
)
from quizbank.notation.units import Unit
from quizbank.plans.plan import Equation, summands
from quizbank.templates.dimensions import DimensionCheck, DimensionMismatch
from quizbank.templates.temperatures import is_change, unit_of


class _Habit(NamedTuple):
    """Numbers with which people convert by hand from the units that `applies` picks out."""

    applies: Callable[[Unit], bool]
    numbers: str
    already: str


def _holds(*symbols: str) -> Callable[[Unit], bool]:
    return lambda unit: any(symbol in symbols for symbol, _ in unit.terms)


_HABITS = (
    _Habit(_holds("rpm", "rev"), "60 9.55 9549 9550 63000 63025 5252 4500 0.1047", "in rad/s"),
    _Habit(_holds("deg"), "180 360 57.3 57.296 57.2958 0.01745 0.017453", "in radians"),
    _Habit(_holds("%"), "100", "a fraction of one"),
    _Habit(_holds("hp", "PS"), "746 745.7 735.5 736 550 33000", "in watts"),
    _Habit(_holds("min", "h", "kph"), "60 3600 3.6", "in SI, with time in seconds"),
    _Habit(lambda unit: bool(unit.offset), "273 273.15 459.67 460", "in kelvin"),
    _Habit(lambda unit: unit.factor != 1, "1e3 1e6 1e9 1e12 1e-3 1e-6 1e-9 1e-12", "in SI"),
)
_TURNING = _holds("rpm", "rps", "rev")
_CHANGE = re.compile(r"(?i)rise|drop|change|diff|increase|decrease|lmtd")
# "Heated by {{ theta }}.", but not "cooled by {{ T }} water".
_TOLD_AS_CHANGE = re.compile(
    r"(?i)\b(?:by|through|(?:rise|drop|fall|change|difference|(?:in|de)crease)"
    r"(?:\s+in\s+temperature)?\s+(?:of|is))\s+{{\s*(\w+)\s*}}"
    r"(?=\s*(?:[.,;:?]|$|(?:and|in|at|as|over|across|while|when|with)\b))"
)


def equation_warnings(template: Template) -> Iterator[Finding]:
    for equation in template.equations:
        if found := _converted_by_hand(template, equation):
            name, already = found
            cause = f'"{equation.label}" seems to convert {name} from {template.units[name].text}'
            mend = f"In an equation, {name} is already {already}. Remove the factor."
            fault = template.fault(equation.line, f"{cause} a second time", mend)
            yield Finding.of("converted_twice", fault)
        elif taken := _turns_for_radians(template, equation):
            cause = f'"{equation.label}" seems to take "{taken}" for another measure of turning'
            mend = "In an equation Hz is 1/s, but rpm and rps are rad/s, and a turn is 2*pi."
            yield Finding.of("turns_or_radians", template.fault(equation.line, cause, mend))
    check = DimensionCheck(template)
    for equation in (e for mistake in template.mistakes for e in mistake.replacements):
        try:
            check.equation(equation)
        except DimensionMismatch as error:
            mend = f"{error.mend}\nIts value is worked out in SI, as few students would have it."
            fault = template.fault(equation.line, f"in this mistake, {error.cause}", mend)
            yield Finding.of("mistake_dimension", fault)
    lines = {name: given.line for name, given in template.givens.items()}
    lines |= {name: unknown.line for name, unknown in template.unknowns.items()}
    used = {name for equation in template.equations for name in _as_changes(template, equation)}
    used.update(_TOLD_AS_CHANGE.findall(template.text.source))
    for name, line in lines.items():
        unit = template.units[name]
        if unit.offset and (name in used or _CHANGE.search(name)):
            cause = f'"{name}" seems to be a change of temperature, but counts from 0 {unit.pretty}'
            mend = f"Declare it in delta_{unit.text}, or subtract the temperature it starts from."
            yield Finding.of("temperature_change", template.fault(line, cause, mend))
        elif unit.text == "K" and name in template.asked and name in used:
            cause = f'"{name}" seems to be a change, but an answer of 10 °C would be read as 283 K'
            fault = template.fault(line, cause, "Declare it in delta_K.")
            yield Finding.of("temperature_change", fault)


def _as_changes(template: Template, equation: Equation) -> Iterator[str]:
    """Names that are set equal to a change of temperature, or multiply a rate per degree."""
    units, sides = template.units, (equation.left, equation.right)
    for this, other in (sides, sides[::-1]):
        if isinstance(this, Name) and is_change(other, units):
            yield this.name
    for node in walk(Call("-", sides)):
        factors = [(f, unit_of(f, units)) for f, _ in _factors(node, 1)]
        if any(u and not u.offset and _holds("degC", "degF")(u) for _, u in factors):
            yield from (f.name for f, _ in factors if isinstance(f, Name))


def _turns_for_radians(template: Template, equation: Equation) -> str | None:
    """A name in Hz used as if in rad/s, or one in rpm as if in turns a second."""
    whole = Call("-", (equation.left, equation.right))
    units = {name: template.units[name] for name in sorted(equation.names)}
    turning = [name for name, unit in units.items() if _TURNING(unit)]
    if any(node == PI or _is_near_two_pi(node) for node in walk(whole)):
        return None
    hertz = [name for name, unit in units.items() if unit.text.endswith("Hz")]
    radial = any(
        u.angle or (u.dimension == FORCE * LENGTH and len(u.terms) > 1) for u in units.values()
    )
    waves = (n for n in walk(whole) if isinstance(n, Call) and n.op in ("sin", "cos"))
    phases = names_in(*waves)
    for name in hertz:
        if radial or name in phases or name.startswith("omega"):
            return name
    # As in n = N*t and t = 1/N: beside the speed stand only times and counts.
    rest = [unit for name, unit in units.items() if name not in turning]
    counting = all(not u.angle and u.dimension in (PURE, TIME, TIME**-1) for u in rest)
    if len(turning) == 1 and counting and not phases and any(u.dimension != PURE for u in rest):
        return turning[0]
    return None


def _is_near_two_pi(node: Expr) -> bool:
    return isinstance(node, Number) and any(abs(node.value / x - 1) < 0.01 for x in (3.14, 6.28))


def _converted_by_hand(template: Template, equation: Equation) -> tuple[str, str] | None:
    whole = Call("-", (equation.left, equation.right))
    literals = {node.value for node in walk(whole) if isinstance(node, Number | Measure)}
    literals -= {
        node.value
        for node in walk(whole)
        if isinstance(node, Measure) and node.unit.text not in ("K", "degR")
    }
    literals |= set(_powers_of_ten(whole))
    if 30 in literals and PI in walk(whole):
        literals.add(Fraction(60))
    for habit in _HABITS:
        for name in sorted(equation.names):
            numbers = map(Fraction, habit.numbers.split())
            if habit.applies(template.units[name]) and literals.intersection(numbers):
                return name, habit.already
    for term in summands(whole):
        factors = list(_factors(term, 1))
        plain = not any(isinstance(f, Call) and f.op == "^" for f, _ in factors)
        for factor, side in factors:
            if plain and isinstance(factor, Name) and (PI, side) in factors:
                rim = any(template.units[n].dimension == LENGTH / TIME for n in equation.names)
                if _TURNING(template.units[factor.name]) and (rim or (number(2), side) in factors):
                    return factor.name, "in radians, not turns"
    return None


def _powers_of_ten(expr: Expr) -> Iterator[Fraction]:
    for node in walk(expr):
        match node:
            case Call("^", (Number(10), Number(power) | Call("neg", (Number(power),)))):
                yield Fraction(10) ** int(power)


def _factors(expr: Expr, side: int) -> Iterator[tuple[Expr, int]]:
    match expr:
        case Call("*" | "/" as op, (left, right)):
            yield from _factors(left, side)
            yield from _factors(right, side if op == "*" else -side)
        case Call("neg", (inner,)):
            yield from _factors(inner, side)
        case _:
            yield expr, side
