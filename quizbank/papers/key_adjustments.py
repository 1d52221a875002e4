"""Adjustments to a paper's keys: wider tolerances, and marks to all."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum

from quizbank.model.exam import Change, Question
from quizbank.model.variant import FormulaKey, NumericKey, Part, Variant
from quizbank.notation.units import NO_UNIT
from quizbank.templates.parts import read_tolerance


class Kind(StrEnum):
    """What a change did. Banks hold these words."""

    SHEET = "sheet"
    RECOMPUTE = "recompute"
    TOLERANCE = "tolerance"
    MARKS_TO_ALL = "marks to all"
    OVERRIDE = "override"
    RESET = "reset"
    CORRECTION = "correction"
    UNDO = "undo"


ONLINE = {"answered": "online"}
"""The terms of a change that marks what students answered in the browser."""


def is_online(change: Change) -> bool:
    # Release 0.1.0 gave such a change no terms.
    return change.terms == ONLINE or change.description.startswith("the online test: ")


def in_force(changes: Sequence[Change]) -> list[Change]:
    """The changes that have not been undone, without the undos themselves."""
    undone = {int(change.terms["change"]) for change in changes if change.kind == Kind.UNDO}
    return [c for c in changes if c.kind != Kind.UNDO and c.number not in undone]


@dataclass
class KeyAdjustments:
    """Both go by label. They hold for every later sheet, late student and corrected template.

    `regraded` is whether any key may ever have changed, though that has been undone since.
    """

    tolerances: list[tuple[str, str]] = field(default_factory=list)
    to_all: set[str] = field(default_factory=set)
    regraded: bool = False

    @classmethod
    def of(cls, changes: Sequence[Change]) -> "KeyAdjustments":
        keying = (Kind.RECOMPUTE, Kind.TOLERANCE, Kind.MARKS_TO_ALL)
        adjustments = cls(regraded=any(change.kind in keying for change in changes))
        for change in in_force(changes):
            adjustments.add(
                change.kind,
                change.terms.get("labels", "").split(),
                change.terms.get("tolerance", ""),
            )
        return adjustments

    def add(self, kind: str, labels: Iterable[str], tolerance: str = "") -> None:
        for label in labels:
            if kind == Kind.TOLERANCE:
                self.tolerances.append((label, tolerance))
            elif kind == Kind.MARKS_TO_ALL:
                self.to_all.add(label)
            elif kind == Kind.RESET:
                self.tolerances = [each for each in self.tolerances if each[0] != label]
                self.to_all.discard(label)

    def widenings(self, variant: Variant, question: Question) -> list[Variant]:
        """The variant as it was keyed, and then after each wider tolerance in turn."""
        found = [variant]
        for label, text in self.tolerances:
            if label in question.labels:
                parts, at = list(found[-1].parts), question.labels.index(label)
                parts[at] = widened(parts[at], text)
                found.append(replace(variant, parts=tuple(parts)))
        return found


def widened(part: Part, text: str) -> Part:
    """A typed part with another tolerance. It accepts all that it did before."""
    key = part.key
    if isinstance(key, NumericKey):
        tolerance = replace(read_tolerance(text, key.unit), safe=key.tolerance.safe)
        low, high = tolerance.range_around(key.value)
        if key.low <= low and high <= key.high:
            return part
        key = replace(key, low=min(low, key.low), high=max(high, key.high), tolerance=tolerance)
        outside = (
            mistake
            for mistake in part.mistakes
            if not (
                isinstance(mistake.key, NumericKey) and key.low <= mistake.key.value <= key.high
            )
        )
        return replace(part, key=key, mistakes=tuple(outside))
    if isinstance(key, FormulaKey):
        tolerance = max(read_tolerance(text, NO_UNIT), key.tolerance, key=lambda t: t.amount)
        return replace(part, key=replace(key, tolerance=tolerance))
    return part
