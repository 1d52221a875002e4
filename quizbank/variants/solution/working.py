"""The mathematics of each step: rearranged, with its numbers, and its result, as LaTeX."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from quizbank.notation.arithmetic import CONTEXT, ZERO, precise, settle, significant
from quizbank.notation.evaluation import compiled
from quizbank.notation.expressions import Call, Expr, Measure, Name, Number, call, names_in, number
from quizbank.notation.numbers import SHOWN_DIGITS
from quizbank.notation.printing import to_latex
from quizbank.notation.quantities import Quantity
from quizbank.notation.units import NO_UNIT, Unit, parse_unit
from quizbank.plans.candidates import candidates, candidates_in_one_turn
from quizbank.plans.plan import Equation, Step
from quizbank.plans.roots import polynomial_roots
from quizbank.plans.running import nearly_equal
from quizbank.variants.context import DrawContext
from quizbank.variants.solution.printed_values import (
    PrintedValues,
    conversion,
    intermediate_unit,
    printed,
)
from quizbank.variants.solution.unit_systems import (
    Units,
    decades_between,
    units_for_equations,
    units_for_value,
)

_DEGREE = parse_unit("deg")


class TooFewDigits(Exception):
    """With so few digits, the printed numbers do not lead to the key."""


@lru_cache(maxsize=4096)
def _with_measures_named(expr: Expr) -> tuple[Expr, Mapping[str, Quantity]]:
    """A constant such as 9.81 m/s² must change its unit along with the names around it."""
    found: dict[str, Quantity] = {}

    def named(node: Expr) -> Expr:
        if isinstance(node, Measure):
            found[name := f"#{node.value} {node.unit.text}"] = node.quantity
            return Name(name)
        return Call(node.op, tuple(map(named, node.args))) if isinstance(node, Call) else node

    return named(expr), found


@dataclass
class Working:
    """With `strict`, a result that misses its key raises `TooFewDigits`; else the key is used."""

    context: DrawContext
    printed_values: PrintedValues
    reused: Collection[str]
    strict: bool

    def latex(self, expr: Expr, values: Mapping[str, Quantity] | None = None) -> str:
        return to_latex(expr, self.context.template.display, values, tall=True)

    def law(self, equation: Equation) -> str:
        return f"{self.latex(equation.left)} = {self.latex(equation.right)}"

    def knows(self, names: Iterable[str]) -> bool:
        return all(name in self.printed_values for name in names)

    def branch(self, step: Step) -> Expr:
        """The closed form, of a step's several, that gives this draw's value."""
        if len(step.exprs) > 1:
            point, (target,) = self.context.solved.points[0], step.targets
            values = {}
            for expr, function in zip(step.exprs, step.functions, strict=True):
                with suppress(ArithmeticError):
                    values[expr] = function(point)
                    if nearly_equal(values[expr], point[target]):
                        return expr
            # An angle may lie a part of a turn from every one of them.
            multiple = self.context.plan.periodic.get(target)
            for expr, value in values.items() if multiple else ():
                degrees = float(point[target] - value) * 180 / math.pi
                shift = Fraction(180, multiple) * round(degrees * (multiple or 1) / 180)
                if math.isclose(degrees, shift):
                    return call("+" if shift > 0 else "-", expr, Measure(abs(shift), _DEGREE))
        return step.exprs[0]

    def evaluated(self, target: str, expr: Expr) -> list[str]:
        """The links that follow `target = expr`: the numbers, and then the result."""
        (expr,), stated = self._prepared([expr], [target])
        units = units_for_value(expr, target, stated)
        values = self._values(units, [target])
        found = None
        with suppress(ArithmeticError):
            found = compiled(expr)({name: value.si for name, value in values.items()})
        result = self.result(target, found, units[target])
        return result if isinstance(expr, Name | Number) else [self.latex(expr, values), *result]

    def with_numbers(self, pairs: Sequence[tuple[Expr, Expr]], targets: Sequence[str]) -> "Numbers":
        """Equations with every known value put in, in one system of units."""
        sides, stated = self._prepared([side for pair in pairs for side in pair], targets)
        units = units_for_equations(sides, stated)
        values = self._values(units, targets)
        set_out = [self.latex(side, values) for side in sides]
        lines = [f"{a} = {b}" for a, b in zip(set_out[::2], set_out[1::2], strict=True)]
        return Numbers(lines, units, {name: value.si for name, value in values.items()})

    def roots(self, step: Step, numbers: "Numbers") -> list[list[str]]:
        """The result for each target of a step, solved from the printed numbers."""
        truth = [self.context.solved.points[0][target] for target in step.targets]
        inputs = self._inputs(step, numbers)
        plan = self.context.plan
        found = _nearest(
            candidates(step, inputs, plan, spare=False)
            if plan.periodic.keys().isdisjoint(step.targets)
            else candidates_in_one_turn(step, inputs, plan.within_turn),
            truth,
        )
        return [
            self.result(target, found[at] if found else None, numbers.units[target])
            for at, target in enumerate(step.targets)
        ]

    def polynomial(self, step: Step, numbers: "Numbers") -> tuple[str, Unit, list[str]] | None:
        """The reduced equation with plain coefficients, the unit of its unknown, and its root."""
        (target,) = step.targets
        declared = self.context.template.units[target]
        unit = numbers.units[target] if declared.offset or declared.angle else declared
        inputs = self._inputs(step, numbers)
        try:
            terms = self._monic([function(inputs) for function in step.functions], unit)
        except (ArithmeticError, StopIteration):
            return None
        roots = polynomial_roots([term.value for term in terms], signed=True)
        truth = self.context.solved.points[0][target]
        found = _nearest(((unit.to_si(root),) for root in roots), [truth])
        text = ""
        for power, term in zip(range(len(terms) - 1, -1, -1), terms, strict=True):
            if term.value:
                raised = call("^", Name(target), number(power)) if power > 1 else Name(target)
                size = "" if power and abs(term.value) == 1 else term.latex.lstrip("-") + r"\,"
                text += (
                    f" {'-' if term.value < 0 else '+'} {size}{self.latex(raised) * bool(power)}"
                )
        equation = text.removeprefix(" + ").removesuffix(r"\,") + " = 0"
        return equation, unit, self.result(target, found[0] if found else None, unit)

    def symbols_cancelled(self, step: Step) -> "Numbers | None":
        """Values to reduce a polynomial with, if its symbols only scale it."""
        points = self.context.solved.points
        with suppress(ArithmeticError):
            rows = [[function(point) for function in step.functions] for point in points]
            monic = [[CONTEXT.divide(value, row[0]) for value in row] for row in rows]
            if all(all(map(nearly_equal, monic[0], row)) for row in monic[1:]):
                return Numbers([], self.context.template.units, dict(points[0]))
        return None

    def _inputs(self, step: Step, numbers: "Numbers") -> dict[str, Decimal]:
        return {
            name: self.printed_values[name].si for name in step.inputs - numbers.si.keys()
        } | numbers.si

    def _monic(self, coefficients: list[Decimal], unit: Unit) -> list[Quantity]:
        first = next(at for at, value in enumerate(coefficients) if value)
        with precise():
            return [
                printed(
                    value / coefficients[first] / unit.factor**at,
                    NO_UNIT,
                    self.printed_values.digits,
                )
                for at, value in enumerate(coefficients[first:])
            ]

    def result(self, target: str, si: Decimal | None, unit: Unit) -> list[str]:
        """Enter a value found in `unit`. The links give it in that, and then as it is asked for."""
        key = self.context.solved.unknowns[target]
        asked = target in self.context.template.asked
        if si is None and self.strict:
            raise TooFewDigits
        if si is None or not key.value or not self.strict:
            si = key.si
        digits = self.printed_values.digits
        last = digits if target in self.reused or not asked else SHOWN_DIGITS
        direct = decades_between(unit, key.unit) is not None
        inexact = not nearly_equal(si, key.si)
        first = printed(unit.from_si(si), unit, last if direct else digits, inexact=inexact)
        middle, onward = conversion(
            first, intermediate_unit(key.unit, unit), digits, inexact=inexact
        )
        final, factor = conversion(middle, key.unit, last, inexact=inexact)
        if not direct and not key.prints_rounded and nearly_equal(si, key.si):
            final = key  # 30° exactly, though its radians are rounded
        if self.strict and not _agree(final.value, key.value, SHOWN_DIGITS if asked else 3):
            raise TooFewDigits
        self.printed_values.entries[target] = [final, first]
        links = [first.latex + onward] * (middle.unit != unit) + [middle.latex + factor]
        shown = [link for link in links if link != final.latex]
        if asked and key.prints_rounded and final.value != significant(key.value, SHOWN_DIGITS):
            return [*shown, rf"{final.latex} \approx {_bold(key)}"]
        return [*shown, _bold(final) if asked else final.latex]

    def _prepared(
        self, exprs: Sequence[Expr], targets: Sequence[str]
    ) -> tuple[tuple[Expr, ...], tuple[tuple[str, Unit], ...]]:
        """The expressions with their constants named, and the unit that each name has so far."""
        named = []
        for expr in exprs:
            changed, measures = _with_measures_named(expr)
            named.append(changed)
            self.printed_values.state(measures)
        units = self.context.template.units
        stated = tuple(
            (name, units[name] if name in targets else self.printed_values[name].unit)
            for name in sorted(names_in(*named).union(targets))
        )
        return tuple(named), stated

    def _values(self, units: Units, targets: Sequence[str]) -> dict[str, Quantity]:
        return {
            n: self.printed_values.in_unit(n, unit) for n, unit in units.items() if n not in targets
        }


@dataclass(frozen=True)
class Numbers:
    """Equations as LaTeX with their numbers in, the units used, and those numbers in SI."""

    lines: list[str]
    units: Units
    si: dict[str, Decimal]


def _nearest(
    found: Iterable[tuple[Decimal, ...]], truth: Sequence[Decimal]
) -> tuple[Decimal, ...] | None:
    def distance(values: tuple[Decimal, ...]) -> Decimal:
        pairs = zip(values, truth, strict=True)
        return sum((abs(a - b) / (abs(a) + abs(b)) for a, b in pairs if a != b), ZERO)

    return min(found, key=distance, default=None)


def _agree(shown: Decimal, key: Decimal, digits: int) -> bool:
    """An answer must round as its key does; any other value need only be near."""
    if digits == SHOWN_DIGITS:
        return significant(shown, digits) == significant(settle(key), digits)
    return CONTEXT.subtract(shown, key).copy_abs() <= key.copy_abs().scaleb(-digits)


def _bold(quantity: Quantity) -> str:
    digits = quantity.numeral.latex
    return rf"\mathbf{{{digits}}}" + quantity.latex.removeprefix(digits)
