"""What to tell the teacher: the steps to take in Moodle, and what Moodle does differently."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from pathlib import Path

from quizbank.export.moodle.choices import is_combined
from quizbank.export.moodle.part_groups import PartGroup, is_essay, stands_alone
from quizbank.export.moodle.ranges import scale_of
from quizbank.export.moodle.spellings import has_other_zeros
from quizbank.model.variant import Marking, NumericKey, Part, PartType
from quizbank.notation.numbers import format_marks, listed

_NAMED = 3

_SPLIT = (
    "A written part, or one with a required unit, cannot share a Moodle question. It has a "
    "category of its own, so a student may get other numbers in it than in the other parts."
)
_CARRIED = (
    "Moodle carries no error forward: a part that follows rightly from a wrong earlier answer "
    "earns nothing."
)
_FORMULA = "Moodle cannot mark a typed formula, so it is a choice among formulas, marked as an MCQ."
_ESSAY = "You mark written answers yourself; Moodle shows you the rubric, and the student no hint."
_COMBINED = (
    "Moodle's tick boxes cannot be all or nothing, so an MSQ is one choice among the sets of its "
    "options."
)
_NUMBER_ONLY = (
    "A box with its unit beside it takes a number only. Moodle warns of a unit typed there, but "
    "marks the number alone. It reads 1/2 as 1, and in English 0,5 as 5."
)
_UNITS = (
    "A required unit must be one of the usual units and spellings that the question lists; a "
    "rare one earns nothing."
)
_TEMPERATURE = "Moodle cannot convert temperatures, so the question names the scale to answer in."
_TINY = "Moodle cannot compare numbers this small, so the question supplies the power of ten."
_NEGATIVE = "Wrong choices can take a quiz's total below zero; the gradebook then shows 0."
_HINTS = 'Hints show only if the quiz\'s behaviour is "Interactive with multiple tries".'


class Advice:
    """Gathers, as questions are written, what the teacher needs to be told."""

    def __init__(self) -> None:
        self.marks: dict[str, Fraction] = {}  # by the name of each category
        self.problems: dict[str, dict[str, None]] = {}  # those that each note concerns

    def add(self, problem: str, category: str, marks: Fraction, notes: Iterable[str]) -> None:
        self.marks[category] = marks
        for note in notes:
            self.problems.setdefault(note, {})[problem] = None

    def steps(self, files: Sequence[Path]) -> tuple[str, ...]:
        which = files[0].name if len(files) == 1 else f"each of the {len(files)} files"
        where = "each problem's category"
        if len(self.marks) == 1:
            where = f'the category "{next(iter(self.marks))}"'
        return (
            f'In the course\'s question bank choose Import, then "Moodle XML format", and upload '
            f"{which}. Do so once only: a second import adds copies.",
            f'In the quiz choose Questions, Add, "a random question", and take one from {where}.',
            *self._marks_step(),
        )

    def _marks_step(self) -> Iterator[str]:
        others = {name: marks for name, marks in self.marks.items() if marks != 1}
        if others:
            each = [f"{format_marks(marks)} for {name}" for name, marks in others.items()]
            marks = (
                listed(each)
                if len(each) <= _NAMED
                else "the marks that its category's description gives"
            )
            yield f"Moodle makes a random question worth 1 mark. On the same page, set {marks}."

    def notes(self) -> tuple[str, ...]:
        return tuple(f"{note} ({_some(list(ids))})" for note, ids in self.problems.items())


def _some(problems: list[str]) -> str:
    if len(problems) > _NAMED:
        return f"{problems[0]} and {len(problems) - 1} more"
    return ", ".join(problems)


def notes_on(piece: PartGroup, marking: Marking) -> Iterator[str]:
    parts = piece.variant.parts
    if len(parts) > 1 and any(map(stands_alone, parts)):
        yield _SPLIT
    if marking is Marking.PLAIN and sum(bool(part.answer) for part in parts) > 1:
        yield _CARRIED
    if any(part.type is PartType.FORMULA and part.as_choice for part in parts):
        yield _FORMULA
    for _, part in piece.parts:
        yield from _part_notes(part, marking)


def _part_notes(part: Part, marking: Marking) -> Iterator[str]:
    if is_essay(part):
        yield _ESSAY
    elif part.hints:
        yield _HINTS
    if is_combined(part, marking):
        yield _COMBINED
    if part.type is PartType.MCQ and marking is Marking.GATE:
        yield _NEGATIVE
    if isinstance(part.key, NumericKey):
        yield _UNITS if part.key.unit_required else _NUMBER_ONLY
        if part.key.unit_required and has_other_zeros(part.key.unit):
            yield _TEMPERATURE
        if scale_of(part.key):
            yield _TINY
