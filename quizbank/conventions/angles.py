"""Detecting an angle with no unit, which equations would take in radians: cos(30)."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from fractions import Fraction

from quizbank.conventions.both_ways import AlternativeConvention, Scale, by_cause, described
from quizbank.model.template import Template
from quizbank.notation.evaluation import evaluate
from quizbank.notation.expressions import (
    COMPARISONS,
    PI,
    WAVES,
    Call,
    Expr,
    Measure,
    Name,
    Number,
    call,
    names_in,
    walk,
)
from quizbank.notation.names import NAME
from quizbank.notation.numbers import listed
from quizbank.notation.printing import to_plain
from quizbank.notation.units import Unit, parse_unit
from quizbank.plans.plan import Caveat, summands
from quizbank.templates.validation import answer_texts, question_texts
from quizbank.variants.samples import Samples

_CODE = "bare_angle"
_DEGREE = parse_unit("deg")
_MANY_RADIANS = 10
_ARCS = ("asin", "acos", "atan", "atan2")
_WITH_DEGREE_SIGN = re.compile(
    rf"{{{{\s*({NAME})\s*(?:\|[^}}]*)?}}}}\}}?\$?[\s-]*\$?"
    r"(?:[°º˚]|&deg;|(?:\{\})?\^\{?(?:\\circ|o\b)\}?|\\degree|(?:\(in )?deg(?:rees?)?\b)"
    r"(?!\$?\s*(?:\\,|\\\w+\{)?(?:[CFK]\b|Celsius|Fahrenheit|of freedom))"
)


def bare_angles(samples: Samples) -> Iterator[Caveat]:
    yield from _in_expressions(samples)
    yield from _in_text(samples)


def _in_expressions(samples: Samples) -> Iterator[Caveat]:
    template = samples.template
    places = [(Call("-", (e.left, e.right)), e.line) for e in template.equations]
    found = [
        (bare[0], line)
        for expr, line in (*places, *template.choice_conditions)
        if (bare := _bare_terms(expr, template.units))
    ]
    # Where no key can be compared, or only the draw turns on it, the angle still needs its unit.
    unsure = [] if samples.first(1) else found
    if found and not unsure:
        way = AlternativeConvention(
            samples, {}, lambda expr: _Degrees(template.units).rewritten(expr)
        )
        for difference in list(way.differences().values())[:1]:
            term, line = found[0]
            cause = described(
                [difference], f"the unit of the angle {to_plain(term)}", "in radians", "in degrees"
            )
            yield Caveat(_CODE, line, cause, _hint(term))
    for condition in template.conditions:
        unsure += [(term, condition.line) for term in _bare_terms(condition.expr, template.units)]
    for term, line in unsure:
        yield Caveat(_CODE, line, f"the angle {to_plain(term)} has no unit", _hint(term))


def _hint(term: Expr) -> str:
    plain = to_plain(term)
    if isinstance(term, Number):
        return f"Give it its unit: {plain} deg, or {plain} rad."
    return f"Give it its unit: ({plain})*(1 deg), or ({plain})*(1 rad)."


def _bare_terms(expr: Expr, units: Mapping[str, Unit]) -> list[Expr]:
    degrees = _Degrees(units)
    degrees.rewritten(expr)
    return degrees.bare


class _Degrees:
    """Rewrites an expression with each bare angle in degrees, and lists those in `bare`."""

    def __init__(self, units: Mapping[str, Unit]) -> None:
        self.units = units
        self.bare: list[Expr] = []

    def rewritten(self, expr: Expr, *, is_angle: bool = False, in_degrees: bool = False) -> Expr:
        """`in_degrees` is for an angle that is added to, or compared with, one in degrees."""
        if is_angle and self._is_bare(expr, in_degrees):
            self.bare.append(expr)
            return call("*", expr, Measure(Fraction(1), _DEGREE))
        if not isinstance(expr, Call):
            return expr
        if expr.op in ("+", "-", "neg", *COMPARISONS):
            terms = [term for arg in expr.args for term in summands(arg)]
            in_degrees = in_degrees or any(map(self._is_in_degrees, terms))
            is_angle = is_angle or in_degrees
        elif expr.op in ("*", "/") and is_angle:
            # In 2*(90 - alpha), the bracket is the angle.
            sums = [isinstance(a, Call) and a.op in ("+", "-") for a in expr.args]
            angles = [s and self._holds_angle(a) for s, a in zip(sums, expr.args, strict=True)]
            args = (self.rewritten(a, is_angle=s) for s, a in zip(angles, expr.args, strict=True))
            return Call(expr.op, tuple(args))
        else:
            is_angle, in_degrees = expr.op in WAVES, False
        args = (self.rewritten(a, is_angle=is_angle, in_degrees=in_degrees) for a in expr.args)
        return Call(expr.op, tuple(args))

    def _is_bare(self, term: Expr, in_degrees: bool) -> bool:
        """A constant with no π and no unit; or a count of degrees, as in 180/z and 15*h.

        A ratio of like quantities, such as T*L/(G*J), is in radians by the physics.
        """
        if isinstance(term, Call) and term.op in ("+", "-", "neg"):
            return False
        numbers = [node.value for node in walk(term) if isinstance(node, Number | Measure)]
        if _converts(term) or self._holds_angle(term) or not any(numbers):
            return False
        if not names_in(term):
            return not any(isinstance(node, Measure) for node in walk(term))
        measured = [n for n in names_in(term) if n in self.units and self.units[n].terms]
        if in_degrees and len(measured) <= 1:
            return any(number not in (0, 1, 2, 3, 4) for number in numbers)
        leading = next(node for node in walk(term) if not isinstance(node, Call))
        return isinstance(leading, Number) and leading.value >= 30 and not leading.value % 15

    def _angle_units(self, expr: Expr) -> list[Unit]:
        found = [node.unit for node in walk(expr) if isinstance(node, Measure)]
        found += [self.units[name] for name in names_in(expr) if name in self.units]
        return [unit for unit in found if unit.angle]

    def _holds_angle(self, expr: Expr) -> bool:
        arcs = any(isinstance(node, Call) and node.op in _ARCS for node in walk(expr))
        return arcs or bool(self._angle_units(expr))

    def _is_in_degrees(self, term: Expr) -> bool:
        """Whether it is an angle in degrees, or a plain multiple of one."""
        leaves = [node for node in walk(term) if isinstance(node, Name | Measure)]
        plain = all(node.op in ("*", "/", "neg") for node in walk(term) if isinstance(node, Call))
        return plain and len(leaves) == 1 and self._angle_units(term) == [_DEGREE]


def _converts(term: Expr) -> bool:
    """Whether it holds π, or a number that stands for it, as 30*3.1416/180 does."""
    for node in walk(term):
        match node:
            case Number(value) if any(abs(value / x - 1) < 0.002 for x in (3.1416, 6.2832, 57.296)):
                return True
            case Call("/", (_, Number(value))) if value == 180:
                return True
    return PI in walk(term)


def _in_text(samples: Samples) -> Iterator[Caveat]:
    """`{{ theta }}°` for a pure number; or one of several turns as the whole of a sine's angle."""
    template = samples.template
    texts = (*question_texts(template), *answer_texts(template))
    printed = {name for text in texts for name in _WITH_DEGREE_SIGN.findall(text.source)}
    sides = (side for e in template.equations for side in (e.left, e.right))
    waves = (n for side in sides for n in walk(side) if isinstance(n, Call) and n.op in WAVES)
    for term in (term for wave in waves for term in summands(wave.args[0])):
        printed |= _given_in_degrees(term, template)
    names = [
        name
        for name, unit in template.units.items()
        if name in printed and not unit.terms and not _is_worked_in_degrees(name, template)
    ]
    found = AlternativeConvention(
        samples, dict.fromkeys(names, Scale(_DEGREE.factor))
    ).differences()
    for group, differences in by_cause(found.values(), names).items():
        matter = f"the unit of {listed(group)}, which is an angle but has none"
        mend = (
            f"Declare {listed(group)} in deg or rad. {{{{ {group[0]} }}}} then prints the unit too."
        )
        cause = described(differences, matter, "in radians", "in degrees")
        yield Caveat(_CODE, template.line_of(group[0]), cause, mend, group)


def _given_in_degrees(term: Expr, template: Template) -> frozenset[str]:
    """The one given in a term of an angle, if it would make that term well over a turn."""
    names = names_in(term)
    given = template.givens.get(*names) if len(names) == 1 else None
    if not given or _converts(term) or _bare_terms(call("sin", term), template.units):
        return frozenset()
    with suppress(ArithmeticError):
        if abs(evaluate(term, dict.fromkeys(names, given.at(given.count - 1).si))) >= _MANY_RADIANS:
            return names
    return frozenset()


def _is_worked_in_degrees(name: str, template: Template) -> bool:
    """As in theta*pi/180, theta/360 and 180 - theta, wherever it stands."""

    def converted(expr: Expr) -> bool:
        if isinstance(expr, Call) and name in names_in(expr):
            waves = [n for n in walk(expr) if isinstance(n, Call) and n.op in WAVES]
            if inside := [wave.args[0] for wave in waves if name in names_in(wave)]:
                return all(_converts(angle) or _has_degrees(angle) for angle in inside)
        return _converts(expr) or _has_degrees(expr, 90, 180, 360)

    sides = (Call("-", (e.left, e.right)) for e in template.equations if name in e.names)
    return all(map(converted, sides))


def _has_degrees(expr: Expr, *counts: int) -> bool:
    return any(
        (isinstance(node, Measure) and node.unit == _DEGREE)
        or (isinstance(node, Number) and node.value in counts)
        for node in walk(expr)
    )
