"""Counting what students did: the options they chose, their mistakes and their slips."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from quizbank.grading import Reason
from quizbank.markup import escape
from quizbank.model.exam import Exam, Script
from quizbank.model.result import PartResult
from quizbank.model.variant import ChoiceKey, Option, Part, Variant
from quizbank.reports.statistics.findings import MistakeCount, OptionCount, Place, SlipCount

_SLIPS: Mapping[str, str] = {
    Reason.WRONG_DIMENSION: "A unit that measures something else",
    Reason.WRONG_SIGN: "Right but for the sign",
    Reason.POWER_OF_TEN: "Out by a power of ten, or a prefix",
    Reason.DEGREES_RADIANS: "Degrees and radians mixed up",
    Reason.TURNING_SPEED: "rpm, rev/s and rad/s mixed up",
    Reason.TEMPERATURE_SCALE: "Temperature scales mixed up",
    Reason.NEAR_MISS: "Just outside the range, as from rounding early",
    Reason.WRONG_FACTOR: "A formula out by a constant factor",
    Reason.UNIT_REQUIRED: "No unit where one was required",
    Reason.UNKNOWN_UNIT: "A unit that is not known",
    Reason.UNKNOWN_SYMBOL: "A symbol that is not in the question",
    Reason.SEVERAL_ANSWERS: "Several answers where one was asked for",
}
_KINDS = ("choice", "key", "mistake", "other")

Identity = tuple[str, int, str]
"""What stays the same of an option from copy to copy: its kind, choice and mistake."""

Sightings = dict[str, dict[str, set[str]]]
"""The ids of students, by what they did and then by label."""


@dataclass
class _OptionTally:
    wordings: Counter[str] = field(default_factory=Counter)
    right: int = 0
    chosen: int = 0


class Tallies:
    def __init__(self, exam: Exam) -> None:
        self._exam = exam
        self.types: dict[str, str] = {}
        self._options: dict[str, dict[Identity, _OptionTally]] = defaultdict(dict)
        self._mistakes: Sightings = defaultdict(lambda: defaultdict(set))
        self._slips: Sightings = defaultdict(lambda: defaultdict(set))
        self._feedback: dict[tuple[str, int], Counter[str]] = defaultdict(Counter)

    def add(self, scripts: Mapping[str, Sequence[Script]], variants: Sequence[Variant]) -> None:
        """Count the scripts of those who had these variants, which go by label."""
        for question, variant in zip(self._exam.questions, variants, strict=True):
            for label, part in zip(question.labels, variant.parts, strict=True):
                self.types.setdefault(label, part.type.value)
                for script in scripts.get(label, ()):
                    result = script.marks[label].result if label in script.marks else None
                    self._count_options(label, part, result.read_as if result else "")
                    if result and result.mistake:
                        self._mistakes[result.mistake][label].add(script.student.id)
                        wordings = self._feedback[result.mistake, question.number]
                        wordings[_feedback(part, result)] += 1
                    elif result and result.reason in _SLIPS:
                        self._slips[result.reason][label].add(script.student.id)

    def _count_options(self, label: str, part: Part, read_as: str) -> None:
        if not isinstance(part.key, ChoiceKey):
            return
        ticked = read_as.split(", ")
        for option in part.options:
            right = option.letter in part.key.letters
            tally = self._options[label].setdefault(_identity(option, right), _OptionTally())
            tally.wordings[option.text] += 1
            tally.right += right
            tally.chosen += option.letter in ticked

    def options(self, label: str) -> tuple[OptionCount, ...]:
        tallies = self._options[label]
        order = sorted(tallies, key=lambda each: (_KINDS.index(each[0]), each))
        return tuple(_option_count(identity, tallies[identity]) for identity in order)

    def mistakes(self) -> tuple[MistakeCount, ...]:
        return tuple(
            MistakeCount(name, students, where, self._wordings(name))
            for name, students, where in self._ranked(self._mistakes)
        )

    def slips(self) -> tuple[SlipCount, ...]:
        return tuple(
            SlipCount(reason, _SLIPS[reason], students, where)
            for reason, students, where in self._ranked(self._slips)
        )

    def _wordings(self, name: str) -> tuple[str, ...]:
        found = (self._feedback.get((name, question.number)) for question in self._exam.questions)
        commonest = map(_commonest, sorted(filter(None, found), key=Counter.total, reverse=True))
        return tuple(dict.fromkeys(filter(None, commonest)))

    def _ranked(self, sightings: Sightings) -> Iterator[tuple[str, int, tuple[Place, ...]]]:
        labels = list(self._exam.marks)
        totals = {name: len(set().union(*seen.values())) for name, seen in sightings.items()}
        for name in sorted(totals, key=lambda name: (-totals[name], name)):
            seen = sightings[name]
            yield name, totals[name], tuple(Place(x, len(seen[x])) for x in labels if x in seen)


def _identity(option: Option, right: bool) -> Identity:
    if option.choice is not None:
        return "choice", option.choice, ""
    if right:
        return "key", 0, ""
    return ("mistake", 0, option.mistake) if option.mistake else ("other", 0, "")


def _option_count(identity: Identity, tally: _OptionTally) -> OptionCount:
    kind, choice, mistake = identity
    texts = {"key": "The right answer", "mistake": escape(mistake), "other": "Another value"}
    is_written = kind == "choice"
    return OptionCount(
        kind=kind,
        text=_commonest(tally.wordings) if is_written else texts[kind],
        choice=choice + 1 if is_written else None,
        varies=is_written and len(tally.wordings) > 1,
        offered=tally.wordings.total(),
        right=tally.right,
        chosen=tally.chosen,
    )


def _commonest(wordings: Counter[str]) -> str:
    return min(wordings, key=lambda wording: (-wordings[wording], wording))


def _feedback(part: Part, result: PartResult) -> str:
    """The author's own words, without the grader's verdict before them."""
    named = (mistake.feedback for mistake in part.mistakes if mistake.name == result.mistake)
    offered = (option.feedback for option in part.options if option.mistake == result.mistake)
    return (next(named, "") or next(offered, "")).strip()
