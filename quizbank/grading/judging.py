"""Judging the parts of one variant in order, so that each can build on those before it."""

from fractions import Fraction

from quizbank.grading import carrying, slips
from quizbank.grading.choices import judge_ticks
from quizbank.grading.comparing import TypedKey, Values, at_points, meets, values_of
from quizbank.grading.readings import Amount, Formula, Reading, Ticks
from quizbank.grading.reasons import Finding, Reason
from quizbank.model.variant import ChoiceKey, FormulaKey, Marking, NumericKey, Part, Variant

_CARRIED = Finding(
    Reason.CARRIED_FORWARD,
    "This follows rightly from your own earlier answer, so it earns its marks.",
)
_WRITTEN = Finding(Reason.NEEDS_MARKING, "A person will mark this answer.", share=Fraction(0))


class Judge:
    def __init__(self, variant: Variant, marking: Marking) -> None:
        self.variant = variant
        self.working = variant.working
        self.marking = marking
        self.earlier: list[carrying.Stated] = []

    def judge(self, part: Part, reading: Reading) -> Finding:
        match reading, part.key:
            case Amount() as amount, NumericKey() as key:
                return self._amount(part, amount, key)
            case Formula() as formula, FormulaKey() as key:
                return self._formula(part, formula, key)
            case Ticks(_, letters), ChoiceKey() as key:
                return self._ticks(part, letters, key)
        return _WRITTEN

    def _amount(self, part: Part, amount: Amount, key: NumericKey) -> Finding:
        if amount.value is None:
            return slips.wrong_dimension(amount.unit or key.unit, key.unit)
        values = [amount.value]
        if meets(values, key, self.working):
            return self._kept(part, values, key, Finding(Reason.IN_RANGE, "Correct."))
        finding = self._explained(part, values, key)
        finding = finding or slips.number_slip(amount, key, part.answer, self.variant)
        return self._kept(part, values, key, _with_note(finding, amount.note))

    def _formula(self, part: Part, formula: Formula, key: FormulaKey) -> Finding:
        values = at_points(formula.expr, self.working)
        if meets(values, key, self.working):
            return self._kept(part, values, key, Finding(Reason.EQUIVALENT, "Correct."))
        finding = self._explained(part, values, key)
        finding = finding or slips.formula_slip(values, values_of(key, self.working), key)
        return self._kept(part, values, key, _with_note(finding, formula.note))

    def _ticks(self, part: Part, letters: frozenset[str], key: ChoiceKey) -> Finding:
        finding = judge_ticks(letters, part, key, self.marking)
        if part.typed_key is None:
            return finding
        # A generated option is a number or a formula like any other, and carries like one.
        option = next(option for option in part.options if option.letter in letters)
        values: Values = [] if option.value is None else [option.value]
        if option.formula is not None and self.working:
            values = at_points(option.formula, self.working)
        if finding.reason != Reason.RIGHT_CHOICE and self._follows(part, values, part.typed_key):
            finding = _CARRIED
        return self._kept(part, values, part.typed_key, finding)

    def _explained(self, part: Part, values: Values, key: TypedKey) -> Finding | None:
        """A wrong answer that is the student's earlier error carried on, or a known mistake."""
        if self._follows(part, values, key):
            return _CARRIED
        for mistake in part.mistakes:
            if type(mistake.key) is type(key) and meets(values, mistake.key, self.working):
                feedback = mistake.feedback.strip() or "That is a common mistake."
                return Finding(Reason.MISTAKE, feedback, mistake.name)
        return None

    def _follows(self, part: Part, values: Values, key: TypedKey) -> bool:
        if not (self.earlier and values and part.answer and self.working):
            return False
        return carrying.follows(part.answer, values, key, self.earlier, self.working)

    def _kept(self, part: Part, values: Values, key: TypedKey, finding: Finding) -> Finding:
        """Keep the answer for later parts to work on from."""
        carries = self.marking == Marking.PLAIN and len(self.variant.parts) > 1
        if carries and values and part.answer and self.working:
            answer = carrying.stated(part.answer, values, key, finding.reason, self.working)
            self.earlier += [answer] if answer else []
        return finding


def _with_note(finding: Finding, note: str) -> Finding:
    """A wrong answer may be no more than a misreading, so say what choice the reading made."""
    return finding._replace(feedback=f"{finding.feedback} {note}") if note else finding
