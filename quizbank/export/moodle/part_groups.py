"""Grouping a variant's parts into the fewest Moodle questions that can mark them correctly."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from string import ascii_lowercase

from quizbank.model.variant import NumericKey, Part, PartType, Variant


@dataclass(frozen=True)
class PartGroup:
    """The parts of a variant that one question asks, each with its letter."""

    variant: Variant
    parts: tuple[tuple[str, Part], ...]

    @cached_property
    def letters(self) -> str:
        """The parts' letters, or nothing where the question asks the whole variant."""
        whole = len(self.parts) == len(self.variant.parts)
        return "" if whole else "".join(letter for letter, _ in self.parts)

    @property
    def caption(self) -> str:
        """Such as "parts a, b"; empty for a whole variant."""
        plural = "s" * (len(self.letters) > 1)
        return f"part{plural} {', '.join(self.letters)}" if self.letters else ""

    @cached_property
    def marks(self) -> Fraction:
        return sum((part.marks for _, part in self.parts), Fraction(0))


def lettered(variant: Variant) -> list[tuple[str, Part]]:
    return list(zip(ascii_lowercase[: len(variant.parts)], variant.parts, strict=True))


def part_groups(variant: Variant) -> list[PartGroup]:
    """One question for all that a cloze can hold, and one more for each other part."""
    parts = [(letter, _answerable(part)) for letter, part in lettered(variant)]
    together = tuple(entry for entry in parts if not stands_alone(entry[1]))
    groups = [together, *((entry,) for entry in parts if stands_alone(entry[1]))]
    return [
        PartGroup(variant, group) for group in sorted(filter(None, groups), key=lambda g: g[0][0])
    ]


def stands_alone(part: Part) -> bool:
    """A cloze has no essay gap, and ignores a unit typed in a numerical one."""
    return is_essay(part) or (isinstance(part.key, NumericKey) and part.key.unit_required)


def is_essay(part: Part) -> bool:
    return part.type is PartType.WRITTEN or (part.type is PartType.FORMULA and not part.as_choice)


def _answerable(part: Part) -> Part:
    if part.type is PartType.FORMULA and part.as_choice:
        return replace(part.as_choice, marks=part.marks, hints=part.hints)
    return part
