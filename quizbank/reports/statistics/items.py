"""Item analysis: statistics for each question and part, and flags for those to check."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction

from quizbank.grading import Reason
from quizbank.model.exam import NO_RIGHT_OPTION, TO_ALL, Exam, Question, Script
from quizbank.model.result import PartResult, Verdict
from quizbank.model.variant import PartType
from quizbank.notation.numbers import counted
from quizbank.reports.statistics.findings import (
    Flag,
    PartStatistics,
    QuestionStatistics,
    Reliability,
)
from quizbank.reports.statistics.measures import item_rest_correlation, reliability_of
from quizbank.reports.statistics.tallies import Tallies

_ALMOST_NOBODY = Fraction(1, 10)
_FEWEST_ANSWERS = 3
_SHOWS_AS_NEGATIVE = -0.005
_NEGATIVE = "Students who did well on the rest of the paper did worse here. Is the key wrong?"
_OUTCOMES = {
    Verdict.CORRECT: "right",
    Verdict.PARTIAL: "partly_right",
    Verdict.INCORRECT: "wrong",
    Verdict.INVALID: "unreadable",
    Verdict.BLANK: "blank",
}


class Items:
    """Scores are held as whole multiples of a fraction of a mark, for quick and exact sums."""

    def __init__(self, exam: Exam, scripts: Sequence[Script], tallies: Tallies) -> None:
        self._exam = exam
        self._tallies = tallies
        self._results = {
            label: [
                script.marks[label].result if label in script.marks else None for script in scripts
            ]
            for label in exam.marks
        }
        given = (result for results in self._results.values() for result in results if result)
        self._scale = math.lcm(*{result.score.denominator for result in given})
        self._scores = {
            label: [int(result.score * self._scale) if result else 0 for result in results]
            for label, results in self._results.items()
        }
        self._totals = self._summed(list(exam.marks))

    def _summed(self, labels: Sequence[str]) -> list[int]:
        return [sum(scores) for scores in zip(*(self._scores[x] for x in labels), strict=True)]

    def reliability(self) -> Reliability:
        questions = [self._summed(question.labels) for question in self._exam.questions]
        return reliability_of(questions, self._scale)

    def question(self, question: Question) -> QuestionStatistics:
        marks = sum(question.marks, Fraction(0))
        return QuestionStatistics(
            question.number,
            question.problem,
            question.title,
            marks,
            *self._measured(question.labels, marks),
            parts=tuple(map(self._part, question.labels, question.marks)),
        )

    def _measured(
        self, labels: Sequence[str], marks: Fraction
    ) -> tuple[float | None, float | None, str]:
        """Facility and discrimination, and why there is none."""
        outcomes = {_outcome(result) for label in labels for result in self._results[label]}
        if outcomes - {"blank"} == {"unmarked"}:
            return None, None, "the answers are not yet marked"
        scores = self._summed(labels)
        possible = marks * self._scale * len(scores)
        facility = float(sum(scores) / possible) if possible else None
        if len(labels) == len(self._scores):
            return facility, None, "the paper has only one question"
        return facility, *item_rest_correlation(scores, self._totals)

    def _part(self, label: str, marks: Fraction) -> PartStatistics:
        outcomes = Counter(map(_outcome, self._results[label]))
        facility, discrimination, note = self._measured([label], marks)
        return PartStatistics(
            label=label,
            type=self._tallies.types.get(label),
            marks=marks,
            facility=facility,
            discrimination=discrimination,
            note=note,
            **{name: outcomes[name] for name in (*_OUTCOMES.values(), "unmarked", "excused")},
            options=self._tallies.options(label),
        )

    def flags(self, question: QuestionStatistics) -> list[Flag]:
        found = [
            Flag(question.number, part.label, code, text)
            for part in question.parts
            for code, text in self._part_flags(part)
        ]
        if _is_negative(question.discrimination) and all(f.text != _NEGATIVE for f in found):
            number = question.number
            found.insert(0, Flag(number, str(number), "negative_discrimination", _NEGATIVE))
        return found

    def _part_flags(self, part: PartStatistics) -> Iterator[tuple[str, str]]:
        sat = len(self._totals)
        answered = part.right + part.partly_right + part.wrong
        if _is_negative(part.discrimination):
            yield "negative_discrimination", _NEGATIVE
        # Marks for a carried error are no sign that the key is right.
        results = filter(None, self._results[part.label])
        matched = part.right - sum(result.reason == Reason.CARRIED_FORWARD for result in results)
        has_key = part.type != PartType.WRITTEN and not part.excused
        if has_key and answered >= _FEWEST_ANSWERS and matched <= answered * _ALMOST_NOBODY:
            who = f"Only {matched}" if matched else "None"
            yield (
                "few_right",
                f"{who} of {answered} answers matched the key. Check the key and the wording.",
            )
        if sat and part.blank == sat:
            yield "unanswered", "Nobody has an answer or a mark. Was it left off the sheet?"
        if part.unreadable >= max(_FEWEST_ANSWERS, math.ceil(sat / 10)):
            count = counted(part.unreadable, "answer")
            yield "unreadable", f"{count} could not be read. Is it clear what to write?"


def _outcome(result: PartResult | None) -> str:
    if result is None:
        return "blank"
    if result.reason in (TO_ALL, NO_RIGHT_OPTION):
        return "excused"
    return "unmarked" if result.reason == Reason.NEEDS_MARKING else _OUTCOMES[result.verdict]


def _is_negative(discrimination: float | None) -> bool:
    return discrimination is not None and discrimination < _SHOWS_AS_NEGATIVE
