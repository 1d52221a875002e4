"""The key of a part that asks for an unknown, and where each mistake leads in it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal

from quizbank.errors import DrawError
from quizbank.model.template import AnswerPart, Template, Variable
from quizbank.model.variant import FormulaKey, Mistake, NumericKey
from quizbank.notation.arithmetic import settle
from quizbank.notation.evaluation import Values, evaluate
from quizbank.notation.expressions import Expr, Measure, Name, names_in, walk
from quizbank.notation.units import parse_unit
from quizbank.plans.plan import Kelvin
from quizbank.plans.running import nearly_equal, run_mistake
from quizbank.variants.context import DrawContext
from quizbank.variants.formulas import alike, formula_among

# Formulas closer than this are one formula to the eye, whatever the part's tolerance.
_INDISTINCT = Decimal("0.01")


class Keys:
    def __init__(self, context: DrawContext) -> None:
        self.context = context
        self.template = context.template
        self.points = context.solved.points

    def key(self, part: AnswerPart, line: int) -> NumericKey | FormulaKey:
        name = part.answer
        if name in self.context.solved.unknowns:
            return self._number(part, self.points[0][name])
        if name not in self.context.formulas:
            cause = f'"{name}" depends on a symbol, but has no closed form to be its key'
            mend = "Give the symbols values under given, or ask for something else."
            raise self.template.fault(line, cause, mend, DrawError)
        return self._formula(part, self.context.formulas[name].particular)

    def mistakes(self, part: AnswerPart, key: NumericKey | FormulaKey) -> Iterator[Mistake]:
        """Those that lead to an answer of the key's kind, outside the key's range."""
        for at, spec in enumerate(self.template.mistakes):
            if not all(part.answer in outcome for outcome in self.outcomes[at]):
                continue
            values = [outcome[part.answer] for outcome in self.outcomes[at]]
            wrong = (
                self._wrong_number(part, key, values)
                if isinstance(key, NumericKey)
                else self._wrong_formula(part, at, values)
            )
            if wrong:
                yield Mistake(spec.name, self.context.answer.markdown(spec.feedback), wrong)

    def unit_note(self, name: str) -> str:
        """What a student must be told, since a formula holds in coherent SI."""
        units, zeros = self.template.units, dict.fromkeys(self.template.symbols, Decimal(0))
        fixed = [
            node.unit if isinstance(node, Measure) else units[node.name]
            for node in walk(self.context.formulas[name].general)
            if isinstance(node, Measure | Name) and evaluate(node, {**self.points[0], **zeros})
        ]
        used = [units[each] for each in (name, *self.template.symbols)]
        counted = any(unit.written != unit for unit in used)
        if any(any(unit.dimension.powers) for unit in fixed):
            angles = "count revolutions" if counted else "angles in radians"
            return f"Take every quantity in SI units without prefixes, and {angles}."
        if any(unit.written != unit and unit.dimension.powers[2] for unit in used):
            return "Take turning speeds in revolutions a second."
        used = [unit for unit in used if unit.written == unit]
        if any(unit.angle and "rad" not in dict(unit.terms) for unit in used):
            return "Measure angles in radians."
        return "Give a fraction of one, not a percentage." if units[name].text == "%" else ""

    @property
    def outcomes(self) -> list[list[Values]]:
        return self.context.solved.outcomes(self.context.plan)

    def _number(self, part: AnswerPart, si: Decimal) -> NumericKey:
        key, kelvin = (
            numeric_key(self.template, part, si),
            self.context.plan.kelvin.get(part.answer),
        )
        if kelvin is Kelvin.CHANGE:
            return replace(key, unit=parse_unit("delta_K"))
        return replace(key, may_be_change=True) if kelvin else key

    def _formula(self, part: AnswerPart, formula: Expr) -> FormulaKey:
        template = self.template
        signed = template.unknowns[part.answer].signed
        return FormulaKey(
            formula, tuple(template.symbols), template.display, part.tolerance, signed
        )

    def _wrong_number(
        self, part: AnswerPart, key: NumericKey, values: Sequence[Decimal]
    ) -> NumericKey | None:
        wrong = self._number(part, values[0])
        constant = all(nearly_equal(values[0], value) for value in values[1:])
        return wrong if constant and not key.low <= wrong.value <= key.high else None

    def _wrong_formula(
        self, part: AnswerPart, at: int, values: Sequence[Decimal]
    ) -> FormulaKey | None:
        truth = [point[part.answer] for point in self.points]
        if alike(values, truth, formula_margin(part)):
            return None
        plan = self.context.plan.mistakes[at]
        candidates = plan.formulas.get(part.answer, ())
        wanted = sorted(names_in(*candidates) | {part.answer})
        points = [{**point, **run_mistake(plan, point, wanted)} for point in self.points]
        formula = formula_among(candidates, part.answer, self.template.symbols, points)
        return self._formula(part, formula.particular) if formula else None


def key_value(variable: Variable, si: Decimal) -> Decimal:
    value = settle(variable.unit.from_si(si))
    # Where a mistake leads to a fraction, a student gives the nearest whole number.
    return Decimal(int(value.to_integral_value(ROUND_HALF_UP))) if variable.whole else value


def numeric_key(template: Template, part: AnswerPart, si: Decimal) -> NumericKey:
    variable = template.unknowns[part.answer]
    value = key_value(variable, si)
    low, high = (value, value) if variable.whole else part.tolerance.range_around(value)
    return NumericKey(
        *(value, low, high, variable.unit, part.tolerance, variable.signed),
        unit_required=part.unit_required,
        whole=variable.whole,
    )


def formula_margin(part: AnswerPart) -> Decimal:
    return max(part.tolerance.amount, _INDISTINCT) if part.tolerance.relative else _INDISTINCT
