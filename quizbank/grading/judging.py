"""Judging the parts of one variant in order, so that each can build on those before it."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction

from quizbank.grading import rounding, slips
from quizbank.grading.carry_forward import LaterAnswer, LaterFormula, LaterNumber
from quizbank.grading.carry_routes import EarlierAnswer
from quizbank.grading.choices import judge_choices
from quizbank.grading.comparing import Comparison, share_allowed
from quizbank.grading.parsing.parsed import Amount, ChosenOptions, Formula, Reading
from quizbank.grading.reasons import Finding, Reason
from quizbank.model.variant import (
    ChoiceKey,
    FormulaKey,
    Key,
    Marking,
    NumericKey,
    Part,
    Variant,
)

_IN_RANGE = Finding(Reason.IN_RANGE, "Correct.")
_EQUIVALENT = Finding(Reason.EQUIVALENT, "Correct.")
_WRITTEN = Finding(Reason.NEEDS_MARKING, "A person will mark this answer.", share=Fraction(0))


class Judge:
    def __init__(self, variant: Variant, marking: Marking) -> None:
        self.variant = variant
        self.marking = marking
        # Only where an error may be carried forward.
        carries = marking == Marking.PLAIN and len(variant.parts) > 1
        self.working = variant.working if carries else None
        self.earlier: list[EarlierAnswer] = []

    def judge(self, part: Part, reading: Reading) -> Finding:
        match reading, part.key:
            case Amount() as amount, NumericKey() as key:
                return self._amount(part, amount, key)
            case Formula() as formula, FormulaKey() as key:
                return self._formula(part, formula, key)
            case ChosenOptions(_, letters), ChoiceKey() as key:
                return self._choices(part, letters, key)
        return _WRITTEN

    def _amount(self, part: Part, amount: Amount, key: NumericKey) -> Finding:
        value = amount.value
        if value is None:
            return slips.wrong_dimension(amount.unit or key.unit, key.unit)

        def meets(other: Key) -> bool:
            return isinstance(other, NumericKey) and other.low <= value <= other.high

        later = self._number(part, value, key)
        if meets(key):
            return self._record_answer(later, _IN_RANGE)
        if doubt := slips.temperature_or_change(amount, key):
            return doubt
        finding = self._carried(later) or _mistake(part, meets)
        finding = finding or slips.number_slip(amount, key, part.answer, self.variant)
        return self._record_answer(later, _with_note(finding, amount.note))

    def _formula(self, part: Part, formula: Formula, key: FormulaKey) -> Finding:
        comparison = Comparison(key, part.answer, self.variant.working)
        answer = rounding.as_typed(
            formula.expr,
            formula.numerals,
            part.answer or "",
            measured=rounding.is_measured(part.answer, self.variant),
            share=comparison.share,
        )

        def meets(other: Key) -> bool:
            return isinstance(other, FormulaKey) and comparison.is_mistake(answer, other)

        later = self._in_symbols(part, answer, comparison)
        if comparison.is_key(answer):
            return self._record_answer(later, _EQUIVALENT)
        finding = self._carried(later) or _mistake(part, meets)
        finding = finding or slips.formula_slip(answer, comparison)
        return self._record_answer(later, _with_note(finding, formula.note))

    def _choices(self, part: Part, letters: frozenset[str], key: ChoiceKey) -> Finding:
        finding = judge_choices(letters, part, key, self.marking)
        # A generated option is a number or a formula like any other, and carries like one.
        option = next((each for each in part.options if each.letter in letters), None)
        later: LaterAnswer | None = None
        if option and option.value is not None and isinstance(part.typed_key, NumericKey):
            later = self._number(part, option.value, part.typed_key)
        elif option and option.formula and isinstance(part.typed_key, FormulaKey) and self.working:
            answer = rounding.as_folded(option.formula, part.answer or "")
            comparison = Comparison(part.typed_key, part.answer, self.working)
            later = self._in_symbols(part, answer, comparison)
        if finding.reason != Reason.RIGHT_CHOICE:
            finding = self._carried(later) or finding
        return self._record_answer(later, finding)

    def _number(self, part: Part, value: Decimal, key: NumericKey) -> LaterAnswer | None:
        if not (self.working and part.answer):
            return None
        si = key.unit.to_si(value)
        formula = rounding.as_number(value, si, part.answer, share_allowed(key.tolerance))
        is_stock = bool(key.tolerance.safe) and value == value.to_integral_value()
        stated = EarlierAnswer(
            part.answer, formula, [si] * len(self.working.points), value, is_stock
        )
        return LaterNumber(stated, key, self.variant)

    def _in_symbols(
        self, part: Part, formula: rounding.Rounded, comparison: Comparison
    ) -> LaterAnswer | None:
        if not (self.working and part.answer):
            return None
        values = [value for value in comparison.values(formula.written) if value is not None]
        if len(values) < len(self.working.points):
            return None
        return LaterFormula(EarlierAnswer(part.answer, formula, values), comparison, self.variant)

    def _carried(self, later: LaterAnswer | None) -> Finding | None:
        return later.carried(self.earlier) if later and self.earlier else None

    def _record_answer(self, later: LaterAnswer | None, finding: Finding) -> Finding:
        """Keep the answer to carry forward, unless no such quantity could have its value."""
        if later is None or later.answer.name not in later.points[0]:
            return finding
        answer = later.answer._replace(reason=finding.reason)
        if answer.is_right:  # what its numbers stand for is the key, which needs no carrying
            answer = answer._replace(formula=rounding.exact(answer.formula.written))
        if answer.name in later.plan.signed or min(answer.values) > 0:
            self.earlier.append(answer)
        return finding


def _mistake(part: Part, is_met: Callable[[Key], bool]) -> Finding | None:
    for mistake in part.mistakes:
        if is_met(mistake.key):
            feedback = mistake.feedback.strip() or "That is a common mistake."
            return Finding(Reason.MISTAKE, feedback, mistake.name)
    return None


def _with_note(finding: Finding, note: str) -> Finding:
    """A wrong answer may be no more than a misreading, so say what choice the reading made."""
    return finding._replace(feedback=f"{finding.feedback} {note}") if note else finding
