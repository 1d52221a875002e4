"""The rules of one round: one variant, from its first answer to its solution.

Each action can be repeated, or come from a page that is out of date, and cost nothing.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction

from quizbank import limits
from quizbank.grading import Preview, Reason, grade, preview
from quizbank.model.result import PartResult, Verdict
from quizbank.model.variant import Part, PartType, RubricLine, Variant, WrittenKey
from quizbank.practice.work import Try, Work

_TYPED_TRIES = 3
_CHOICE_TRIES = 2


class Outcome(StrEnum):
    """How a round ended. The bank holds these codes."""

    KNOWN = "known"
    HELPED = "helped"
    REHEARSED = "rehearsed"  # solved, but soon after seeing the problem's solution
    MISSED = "missed"
    SKIPPED = "skipped"


class PartStatus(StrEnum):
    UNTRIED = "untried"
    WRONG = "wrong"  # with a try left
    FOLLOWS = "follows"  # from an earlier wrong answer, which can still be fixed
    REWORK = "rework"  # it followed from an answer that has since been changed
    TO_MARK = "to_mark"
    RIGHT = "right"
    CARRIED = "carried"  # it follows from an earlier answer that stands
    SPENT = "spent"
    MARKED = "marked"


_OPEN = (PartStatus.UNTRIED, PartStatus.WRONG, PartStatus.FOLLOWS, PartStatus.REWORK)
_UNMENDED = (PartStatus.WRONG, PartStatus.FOLLOWS, PartStatus.REWORK)


@dataclass(frozen=True)
class PartState:
    """One part as it stands. It is `open` while it can be answered."""

    at: int
    part: Part
    work: Work
    standing: PartStatus
    open: bool

    @property
    def is_written(self) -> bool:
        return self.part.type is PartType.WRITTEN

    @property
    def result(self) -> PartResult | None:
        return self.work.tries[-1].result if self.work.tries else None

    @property
    def judged(self) -> str:
        return self.work.tries[-1].text if self.work.tries else ""

    @property
    def tries_left(self) -> int:
        return _tries_allowed(self.part) - len(_wrong(self.work))

    @property
    def hints(self) -> tuple[str, ...]:
        return self.part.hints[: self.work.hints]

    @property
    def hints_left(self) -> int:
        return len(self.part.hints) - self.work.hints if self.open else 0

    @property
    def unreadable(self) -> Preview | None:
        """Why the draft cannot be read, if it cannot."""
        seen = preview(self.part, self.work.draft) if self.open else None
        return None if seen is None or seen.readable else seen

    @property
    def rubric(self) -> tuple[RubricLine, ...]:
        return self.part.key.rubric if isinstance(self.part.key, WrittenKey) else ()

    @property
    def model(self) -> str:
        return self.part.key.model if isinstance(self.part.key, WrittenKey) else ""

    @property
    def own_marks(self) -> Fraction:
        return sum((self.rubric[line].marks for line in self.work.ticks or ()), Fraction(0))

    @property
    def outcome(self) -> Outcome:
        unaided = Outcome.HELPED if self.work.hints else Outcome.KNOWN
        if self.standing is PartStatus.MARKED:
            if self.own_marks == self.part.marks:
                return unaided
            return Outcome.HELPED if 2 * self.own_marks >= self.part.marks else Outcome.MISSED
        if self.standing not in (PartStatus.RIGHT, PartStatus.CARRIED):
            return Outcome.MISSED
        if _wrong(self.work):
            # A second choice may be no more than the next option along.
            return Outcome.MISSED if self.part.options else Outcome.HELPED
        return unaided


@dataclass
class Round:
    """`outcome` is None until the round is over. Only then may its keys be shown."""

    number: int
    variant: Variant
    work: list[Work]
    outcome: Outcome | None = None

    @property
    def parts(self) -> list[PartState]:
        states: list[PartState] = []
        for at, (part, work) in enumerate(zip(self.variant.parts, self.work, strict=True)):
            standing = self._standing(at, any(s.standing in _UNMENDED for s in states))
            states.append(
                PartState(at, part, work, standing, standing in _OPEN and not self.outcome)
            )
        return states

    @property
    def shows_solution(self) -> bool:
        return self.outcome not in (None, Outcome.SKIPPED)

    @property
    def is_marking(self) -> bool:
        """Whether the model answers are on show, for the student to mark against."""
        return not self.outcome and any(s.standing is PartStatus.TO_MARK for s in self.parts)

    @property
    def can_hand_in(self) -> bool:
        """A model answer may give other parts away, so it waits until they are closed."""
        return {state.is_written for state in self.parts if state.open} == {True}

    def keep(self, drafts: Mapping[int, str]) -> None:
        """Save what has been typed, without grading it."""
        for state in self.parts:
            if state.open and state.at in drafts:
                text = drafts[state.at].strip()[: limits.WRITTEN_ANSWER_CHARACTERS + 1]
                state.work.draft = text.encode(errors="replace").decode()

    def check(self, answers: Mapping[int, str]) -> list[int]:
        """Judge each answer that is new and readable. Gives the parts that repeat a try."""
        self.keep(answers)
        repeats = []
        for at in sorted(answers.keys() & range(len(self.work))):
            state = self.parts[at]
            if state.open and not state.is_written and not self._judge(state):
                repeats.append(at)
        self._settle()
        return repeats

    def hint(self, at: int, count: int) -> None:
        """Show a part's hints up to the `count`th, but never more than one further."""
        for state in self.parts:
            if state.at == at and state.hints_left and count > state.work.hints:
                state.work.hints += 1

    def hand_in(self) -> None:
        """Close the written parts. One that is empty was worked on paper."""
        waiting = [state for state in self.parts if state.open]
        if self.can_hand_in and not any(state.unreadable for state in waiting):
            for state in waiting:
                state.work.handed_in = True

    def mark(self, ticks: Mapping[int, Collection[int]]) -> None:
        """Take the student's word for the rubric lines that each written answer meets."""
        for state in self.parts if self.is_marking else ():
            if state.standing is PartStatus.TO_MARK and state.at in ticks:
                state.work.ticks = [n for n in range(len(state.rubric)) if n in ticks[state.at]]
        self._settle()

    def give_up(self) -> None:
        self.outcome = self.outcome or Outcome.MISSED

    def skip(self) -> None:
        """Leaving is free only before anything has gone wrong or been given away."""
        learnt = any(work.hints or work.handed_in or _wrong(work) for work in self.work)
        self.outcome = self.outcome or (Outcome.MISSED if learnt else Outcome.SKIPPED)

    def _judge(self, state: PartState) -> bool:
        """False if the draft repeats an earlier try."""
        work = state.work
        if work.tries and work.draft == state.judged:
            return False
        result = self._graded(state.at, work.draft)
        if result.verdict in (Verdict.INVALID, Verdict.BLANK):
            return True
        tried = {each.result.read_as for each in work.tries}
        if result.verdict is not Verdict.CORRECT and result.read_as in tried:
            return False
        work.tries = [*_wrong(work), Try(work.draft, result)]
        return True

    def _graded(self, at: int, text: str) -> PartResult:
        """An answer judged in the light of the latest ones to the parts before it."""
        earlier = [work.tries[-1].text if work.tries else "" for work in self.work[:at]]
        return grade(self.variant, [*earlier, text, *[""] * len(self.work[at + 1 :])]).parts[at]

    def _standing(self, at: int, after_unfixed: bool) -> PartStatus:
        work = self.work[at]
        if work.handed_in:
            return PartStatus.TO_MARK if work.ticks is None else PartStatus.MARKED
        if not work.tries:
            return PartStatus.UNTRIED
        text, result = work.tries[-1]
        if result.verdict is not Verdict.CORRECT:
            spent = len(_wrong(work)) >= _tries_allowed(self.variant.parts[at])
            return PartStatus.SPENT if spent else PartStatus.WRONG
        if result.reason != Reason.CARRIED_FORWARD:
            return PartStatus.RIGHT
        if self._graded(at, text).verdict is not Verdict.CORRECT:
            return PartStatus.REWORK
        return PartStatus.FOLLOWS if after_unfixed else PartStatus.CARRIED

    def _settle(self) -> None:
        parts = self.parts
        if not self.outcome and not any(s.open or s.standing is PartStatus.TO_MARK for s in parts):
            self.outcome = max((state.outcome for state in parts), key=list(Outcome).index)


def _wrong(work: Work) -> list[Try]:
    return [each for each in work.tries if each.result.verdict is not Verdict.CORRECT]


def _tries_allowed(part: Part) -> int:
    if part.type is PartType.MCQ:
        return max(1, min(_CHOICE_TRIES, len(part.options) - 1))
    return _CHOICE_TRIES if part.options else _TYPED_TRIES
