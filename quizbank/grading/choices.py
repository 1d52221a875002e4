"""Marking ticked options."""

from fractions import Fraction

from quizbank.grading.reasons import Finding, Reason
from quizbank.model.variant import ChoiceKey, Marking, Option, Part, PartType

_GATE_PENALTY = Fraction(-1, 3)


def judge_choices(letters: frozenset[str], part: Part, key: ChoiceKey, marking: Marking) -> Finding:
    chosen = [option for option in part.options if option.letter in letters]
    remarks = dict.fromkeys(filter(None, (_remark(option, part) for option in chosen)))
    mistake = next((o.mistake for o in chosen if o.mistake and o.letter not in key.letters), None)
    share = _share(letters, part, key, marking)
    if share == 1:
        reason, lead = Reason.RIGHT_CHOICE, "Correct."
    elif share > 0:
        reason, lead = Reason.PARTLY_RIGHT, "Partly right."
    else:
        reason = Reason.MISTAKE if mistake else Reason.WRONG_CHOICE
        lead = f"That is not the right {'option' if part.type == PartType.MCQ else 'selection'}."
    between = " " if len(remarks) == 1 else "\n\n"
    return Finding(reason, between.join([lead, *remarks]), mistake, share)


def _remark(option: Option, part: Part) -> str:
    named = (mistake.feedback for mistake in part.mistakes if mistake.name == option.mistake)
    return (option.feedback or next(named, "")).strip()


def _share(letters: frozenset[str], part: Part, key: ChoiceKey, marking: Marking) -> Fraction:
    right = set(key.letters)
    # After a regrade, an MCQ that is already printed may turn out to have two right options.
    if letters == right or (part.type == PartType.MCQ and letters <= right):
        return Fraction(1)
    if part.type == PartType.MCQ:
        return _GATE_PENALTY if marking == Marking.GATE else Fraction(0)
    if marking == Marking.GATE or not right:
        return Fraction(0)
    found = Fraction(len(letters & right), len(right))
    stray = Fraction(len(letters - right), len(part.options) - len(right) or 1)
    return max(Fraction(0), found - stray)
