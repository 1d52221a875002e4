"""Solving a problem again under another convention, to find the keys that differ."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from quizbank.errors import TemplateError
from quizbank.model.template import Template
from quizbank.notation.arithmetic import CONTEXT, ONE, ZERO, add, subtract
from quizbank.notation.evaluation import Values, compiled_condition
from quizbank.notation.expressions import Call, Expr, Measure, names_in
from quizbank.notation.quantities import Quantity
from quizbank.plans.plan import Equation, Plan
from quizbank.plans.running import NoSolution, SeveralSolutions, nearly_equal, run_leniently
from quizbank.solver import solve
from quizbank.templates.in_equations import map_literals
from quizbank.templates.validation import shown_unknowns
from quizbank.variants.samples import Samples
from quizbank.variants.solving import Solved


class Scale(NamedTuple):
    """What equations would take in place of an SI value."""

    factor: Decimal = ONE
    offset: Decimal = ZERO

    def of(self, si: Decimal) -> Decimal:
        return add(CONTEXT.multiply(si, self.factor), self.offset)

    def back(self, value: Decimal) -> Decimal:
        return CONTEXT.divide(subtract(value, self.offset), self.factor)


class Difference(NamedTuple):
    """`subject` is a key in words, and `values` what it is as written and the other way.

    `names` are all that it is worked out from, itself included.
    """

    subject: str
    line: int
    names: frozenset[str]
    values: tuple[str, str] | None


@dataclass(frozen=True)
class AlternativeConvention:
    """The problem with each of `scales` on its name's values, and its expressions rewritten."""

    samples: Samples
    scales: Mapping[str, Scale]
    rewritten: Callable[[Expr], Expr] = lambda expr: expr

    @classmethod
    def scaling(
        cls, samples: Samples, scales: Mapping[str, Scale], free: Scale, *, follow: bool = True
    ) -> "AlternativeConvention":
        """A literal is scaled with the name that it follows, or by `free` if it follows none."""

        def scaled(literal: Measure, name: str | None) -> Expr:
            scale = scales.get(name) if name else free
            if scale is None or bool(literal.unit.offset) != bool(free.offset):
                return literal
            si = literal.quantity.si
            if not free.offset:
                scale = Scale(CONTEXT.power(free.factor, int(literal.unit.angle)))
            return Measure(Fraction(literal.unit.from_si(scale.of(si))), literal.unit)

        units = samples.template.units if follow else {}
        return cls(samples, scales, lambda expr: map_literals(expr, units, scaled))

    @cached_property
    def equations(self) -> tuple[Equation, ...]:
        found = []
        for equation in self.samples.template.equations:
            both = self.rewritten(Call("-", (equation.left, equation.right)))
            assert isinstance(both, Call)
            found.append(replace(equation, left=both.args[0], right=both.args[1]))
        return tuple(found)

    @property
    def is_same(self) -> bool:
        template = self.samples.template
        tests = [test for test, _ in template.choice_conditions]
        same_tests = tests == list(map(self.rewritten, tests))
        return not self.scales and same_tests and self.equations == template.equations

    @cached_property
    def plan(self) -> Plan:
        template, plan = self.samples.template, self.samples.plan
        if self.equations != template.equations:
            with suppress(TemplateError):
                plan = solve(replace(template, equations=self.equations, mistakes=()))
        return replace(
            plan,
            conditions=tuple(replace(c, expr=self.rewritten(c.expr)) for c in plan.conditions),
            signed=plan.signed | {name for name, scale in self.scales.items() if scale.offset},
            whole=frozenset(),
        )

    def solution(self, point: Values) -> Values | None:
        """For the givens and symbols of a point; as the equations take them, so still scaled."""
        inputs = {
            name: self.scales[name].of(value) if name in self.scales else value
            for name, value in point.items()
            if name not in self.samples.template.unknowns
        }
        try:
            return run_leniently(self.plan, inputs)
        except (NoSolution, SeveralSolutions):
            return None

    def differences(self, nearby: "AlternativeConvention | None" = None) -> dict[str, Difference]:
        """The keys that differ, by subject.

        Where this way has no solution, a way `nearby` the usual one shows what would have moved.
        """
        found: dict[str, Difference] = {}
        for sample in () if self.is_same else self.samples.first():
            for way in filter(None, (self, nearby)):
                if other := way.solution(sample.points[0]):
                    for each in way._compared(sample, other):
                        if way is nearby and each.values:
                            each = each._replace(values=(each.values[0], "has no value"))
                        found.setdefault(each.subject, each)
                    break
        return found

    def _compared(self, sample: Solved, other: Values) -> Iterable[Difference]:
        template, point = sample.template, sample.points[0]
        for name in shown_unknowns(template):
            value = self.scales.get(name, Scale()).back(other[name])
            if nearly_equal(value, point[name]):
                continue
            variable = template.unknowns[name]
            subject = f'the key of "{name}"' if name in template.asked else f'the value "{name}"'
            values = None
            if usual := sample.unknowns.get(name):
                values = usual.text, Quantity(variable.unit.from_si(value), variable.unit).text
            yield Difference(subject, variable.line, self._sources([name]), values)
        for test, line in template.choice_conditions:
            with suppress(ArithmeticError):
                verdict = compiled_condition(test)(point)
                if verdict != compiled_condition(self.rewritten(test))(other):
                    words = ("right", "wrong") if verdict else ("wrong", "right")
                    subject = f"the choice on line {line}"
                    yield Difference(subject, line, self._sources(names_in(test)), words)

    def _sources(self, names: Collection[str]) -> frozenset[str]:
        blocks = self.samples.plan.blocks_for(names)
        return frozenset(names).union(*(e.names for block in blocks for e in block.equations))


def by_cause(
    found: Iterable[Difference], names: Iterable[str]
) -> dict[tuple[str, ...], list[Difference]]:
    """The differences that each group of these names leads to."""
    groups: dict[tuple[str, ...], list[Difference]] = {}
    for each in found:
        groups.setdefault(tuple(name for name in names if name in each.names), []).append(each)
    return groups


def described(found: Sequence[Difference], matter: str, usual: str, other: str) -> str:
    first, *others = found
    cause = f"{first.subject} depends on {matter}"
    if first.values:
        cause += f": it is {first.values[0]} {usual}, but {first.values[1]} {other}"
    for each in others:
        cause += f". So does {each.subject}"
        cause += f": {each.values[0]} or {each.values[1]}" if each.values else ""
    return cause


def convention_line(template: Template, names: Iterable[str], convention: str) -> str:
    entries = {**template.in_equations, **dict.fromkeys(names, convention)}
    return f"in_equations: {{{', '.join(f'{name}: {word}' for name, word in entries.items())}}}"
