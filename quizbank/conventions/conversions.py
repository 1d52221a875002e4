"""Detecting equations that seem to convert a unit a second time.

These are only warnings, since a law may hold such a number. An example that is worked through the
equation, and agrees, settles it.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from quizbank.conventions.turns import is_omega
from quizbank.errors import TemplateError
from quizbank.model.template import Template
from quizbank.notation.arithmetic import precise, settle
from quizbank.notation.dimensions import FORCE, LENGTH, TIME
from quizbank.notation.evaluation import evaluate
from quizbank.notation.expressions import (
    PI,
    WAVES,
    Call,
    Expr,
    Measure,
    Name,
    Number,
    factors_of,
    names_in,
    number,
    walk,
)
from quizbank.notation.units import Unit, compose
from quizbank.plans.plan import Caveat, Equation, Plan, summands
from quizbank.plans.running import nearly_equal
from quizbank.variants.examples import run_example


class _ManualConversion(NamedTuple):
    """Numbers with which people convert by hand from the units that `applies` picks out."""

    applies: Callable[[Unit], bool]
    numbers: str
    already: str


def _holds(*symbols: str) -> Callable[[Unit], bool]:
    return lambda unit: any(symbol in symbols for symbol, _ in unit.written.terms)


def _has_prefix(unit: Unit) -> bool:
    factors = (settle(compose([term]).factor) for term in unit.terms)
    return any(factor != 1 and factor.as_tuple().digits == (1,) for factor in factors)


_MANUAL_CONVERSIONS = (
    _ManualConversion(
        _holds("rpm"),
        "60 120 3600 6e4 6e7 9.55 9549 9550 63000 63025 5252 4500 0.1047",
        "per second: in turns, 2*pi*N*T/60 is 2*pi*N*T and 120*f/p is 2*f/p; in radians, "
        "pi*N/30 is N",
    ),
    _ManualConversion(
        _holds("deg"),
        "180 360 57.3 57.296 57.2958 0.01745 0.017453",
        "in radians: theta*pi/180 is theta, and a right angle is 90 deg",
    ),
    _ManualConversion(_holds("%"), "100", "a fraction of one"),
    _ManualConversion(_holds("hp", "PS"), "746 745.7 735.5 736 550 33000", "in watts"),
    _ManualConversion(_holds("min", "h", "kph"), "60 3600 3.6", "in SI, with time in seconds"),
    _ManualConversion(_holds("degC", "degF"), "273 273.15 459.67 460", "in kelvin"),
    _ManualConversion(
        _holds("degF"), "32 1.8", "in kelvin: the same temperature in degC and degF is F = C"
    ),
    _ManualConversion(
        _has_prefix, "1e3 1e6 1e9 1e12 1e-3 1e-6 1e-9 1e-12", "in SI, with no prefix"
    ),
)


def suspect_conversions(template: Template, plan: Plan) -> Iterator[Caveat]:
    expected = [name for example in template.examples for name in example.expect]
    settled = {equation for block in plan.blocks_for(expected) for equation in block.equations}
    for equation in template.equations:
        found = _converted_by_hand(template, equation)
        hertz = _hertz_for_radians(template, equation)
        mixed = _turns_for_radians(template, equation)
        if (found or hertz or mixed) and equation in settled and _examples_pass(template, plan):
            continue
        if found:
            name, factor, already = found
            unit = template.units[name].written.text
            yield Caveat(
                "converted_twice",
                equation.line,
                f'"{equation.label}" seems to convert {name} from {unit} again, by {factor}',
                f"In an equation, {name} is already {already}. Write the law as it holds in SI, "
                "and add an example with an answer that you know.",
            )
        elif hertz:
            yield Caveat(
                "turns_or_radians",
                equation.line,
                f'"{equation.label}" seems to take "{hertz}", which is in Hz, for rad/s',
                "In an equation Hz is 1/s, so an angular speed is 2*pi*f. Check the law, and add "
                "an example with an answer that you know.",
            )
        elif mixed:
            name, how = mixed
            yield Caveat(
                "turns_or_radians",
                equation.line,
                f'"{equation.label}" seems to take "{name}" {how}',
                f"A turn is 2π radians: in turns, the angle is 2*pi*{name}; in radians, "
                f"{name} itself. Check in_equations, and add an example with a known answer.",
            )


def _turns_for_radians(template: Template, equation: Equation) -> tuple[str, str] | None:
    """A name that an equation takes the other way from that in which it is declared."""
    whole = Call("-", (equation.left, equation.right))
    units = {name: template.units[name] for name in sorted(equation.names)}
    counted = [name for name, unit in units.items() if unit.written != unit]
    radial = [name for name, unit in units.items() if unit.angle and name not in counted]
    if not any(node == PI or _is_near_pi(node) for node in walk(whole)):
        # One that is not listed yet is asked about when the problem is worked both ways.
        stated = [n for n in radial if not units[n].holds_turn or n in template.in_equations]
        phases = names_in(*(n for n in walk(whole) if isinstance(n, Call) and n.op in WAVES))
        converts = any(isinstance(n, Measure) and n.unit.angle for n in walk(whole))
        beside = (name for name in counted if (stated or name in phases) and not converts)
        return next(((name, "for radians, though it is in turns") for name in beside), None)
    rim = any(unit.dimension == LENGTH / TIME for unit in units.values())
    for factors in (list(factors_of(term)) for term in summands(whole)):
        plain = not any(isinstance(factor, Call) and factor.op == "^" for factor, _ in factors)
        for name in (n for n in radial if units[n].holds_turn and plain):
            stated_so = name in template.in_equations or is_omega(name)
            for side in (side for factor, side in factors if factor == Name(name) and stated_so):
                if (PI, side) in factors and (rim or (number(2), side) in factors):
                    return name, "for turns, though it is in radians"
    return None


def _examples_pass(template: Template, plan: Plan) -> bool:
    try:
        return all(run_example(template, plan, example) for example in template.examples)
    except TemplateError:
        return False


def _hertz_for_radians(template: Template, equation: Equation) -> str | None:
    whole = Call("-", (equation.left, equation.right))
    if any(node == PI or _is_near_pi(node) for node in walk(whole)):
        return None
    units = {name: template.units[name] for name in sorted(equation.names)}
    radial = any(
        (u.angle and u.written == u and not u.holds_turn)
        or (u.dimension == FORCE * LENGTH and len(u.terms) > 1)
        for u in units.values()
    )
    phases = names_in(*(n for n in walk(whole) if isinstance(n, Call) and n.op in WAVES))
    hertz = (name for name, unit in units.items() if unit.text.endswith("Hz"))
    return next((n for n in hertz if radial or n in phases or n.startswith("omega")), None)


def _is_near_pi(node: Expr) -> bool:
    return isinstance(node, Number) and any(abs(node.value / x - 1) < 0.01 for x in (3.14, 6.28))


def _converted_by_hand(template: Template, equation: Equation) -> tuple[str, str, str] | None:
    """A name, a number with which people convert its unit, and what it is already."""
    whole = Call("-", (equation.left, equation.right))
    literals = {
        node.value
        for node in walk(whole)
        if isinstance(node, Number)
        or (isinstance(node, Measure) and node.unit.text in ("K", "degR", "degF"))
    }
    literals |= set(_powers_of_ten(whole))
    in_degrees = any(isinstance(n, Measure) and n.unit.text == "deg" for n in walk(whole))
    for conversion in _MANUAL_CONVERSIONS:
        if in_degrees and conversion is _MANUAL_CONVERSIONS[1] and PI not in walk(whole):
            continue  # as in (360/n)*(1 deg)
        numbers = conversion.numbers.split() + ["30"] * (
            conversion is _MANUAL_CONVERSIONS[0] and PI in walk(whole)
        )
        for name in sorted(equation.names):
            used = [each for each in numbers if Fraction(each) in literals]
            applies = used and conversion.applies(template.units[name])
            if applies and not _unit_cancels(template, equation, name):
                return name, used[0], conversion.already
    return None


def _unit_cancels(template: Template, equation: Equation, name: str) -> bool:
    """Whether the equation would hold in any unit for this name and its like, as (C/P)^3 does."""
    unit = template.units[name]
    usual = {each: Decimal(137 + 6 * at) / 100 for at, each in enumerate(sorted(equation.names))}
    with precise(), suppress(ArithmeticError):
        other = {n: unit.to_si(x) if template.units[n] == unit else x for n, x in usual.items()}
        ratio = Call("/", (equation.left, equation.right))
        cancels = nearly_equal(evaluate(ratio, usual), evaluate(ratio, other))
        return cancels and not any(isinstance(node, Measure) for node in walk(ratio))
    return False


def _powers_of_ten(expr: Expr) -> Iterator[Fraction]:
    for node in walk(expr):
        match node:
            case Call("^", (Number(10), Number(power) | Call("neg", (Number(power),)))):
                yield Fraction(10) ** int(power)
