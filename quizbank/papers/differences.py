"""The changes that a sheet, a correction or an undo makes to a paper's marked scripts."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from quizbank.model.exam import Change, Mark, Script, Student
from quizbank.notation.numbers import json_number


class Difference(NamedTuple):
    """One student's script before and after. It is None while they are on no sheet."""

    student: Student
    before: Script | None
    after: Script | None

    @property
    def labels(self) -> list[str]:
        """The parts whose answer or mark is not the same."""
        old, new = (script.marks if script else {} for script in (self.before, self.after))
        return [x for x in new or old if _given(old.get(x)) != _given(new.get(x))]

    def to_dict(self) -> dict[str, Any]:
        before, after = (each and json_number(each.score) for each in (self.before, self.after))
        who = {"id": self.student.id, "name": self.student.name}
        return who | {"questions": self.labels, "before": before, "after": after}


def _given(mark: Mark | None) -> tuple[str, object]:
    return (mark.response.text, mark.result.score) if mark else ("", 0)


@dataclass
class Outcome:
    """`change` is None unless something was stored. `refusal` is why a sheet would not be."""

    description: str = ""
    differences: list[Difference] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    change: Change | None = None
    refusal: str = ""

    @property
    def scripts(self) -> list[tuple[Script | None, Script]]:
        """As `MarkStore` records them."""
        return [(before, after) for _, before, after in self.differences if after]

    def to_dict(self) -> dict[str, Any]:
        return {
            "description": self.description,
            "students": [each.to_dict() for each in self.differences],
            "applied": self.change is not None,
            "refusal": self.refusal or None,
        }
