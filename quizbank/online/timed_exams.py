"""The rules of a timed attempt: who owns it, when it ends, and which saves are in time."""

import secrets
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from quizbank.bank import Bank
from quizbank.bank.mocks import MockExams
from quizbank.bank.online import OnlineTestStore
from quizbank.bank.papers import Papers
from quizbank.bank.sittings import SittingRecords, Sittings
from quizbank.errors import InputError
from quizbank.model.sitting import Answer, Ending, Outline, Save, Sitting, milliseconds
from quizbank.model.storage import Unpacker
from quizbank.model.variant import Part, Variant
from quizbank.online.saving import is_repeat, merged, with_late

IN_TRANSIT = timedelta(seconds=5)
"""An answer given in time may arrive this much after the deadline."""

MOST_MINUTES = 7 * 24 * 60


class NoSittingError(InputError):
    """Someone else's sitting is not told apart from one that does not exist."""

    def __init__(self, message: str = "there is no such exam or question") -> None:
        super().__init__(message)


class RefusedError(InputError):
    """Something that the rules do not allow now. Trying again will not help."""


class OverError(RefusedError):
    """A save came after the end. `answer` is what the bank holds, with whatever it kept as late."""

    def __init__(self, answer: Answer) -> None:
        super().__init__("this exam is over, so nothing more can be saved")
        self.answer = answer


class Saved(NamedTuple):
    """What the bank holds once a save is committed, which may be a later answer than that."""

    sitting: Sitting
    answer: Answer


@dataclass(frozen=True)
class SittingState:
    """A sitting as it stands. `withheld` has the numbers of questions that cannot be shown."""

    sitting: Sitting
    outline: Outline
    answers: list[Answer]
    withheld: frozenset[int]

    @property
    def last_seen(self) -> int:
        return max(self.answers, key=lambda answer: answer.seen).question


def new_key() -> str:
    return secrets.token_hex(12)


def checked_minutes(minutes: int, least: int = 1) -> int:
    if not least <= minutes <= MOST_MINUTES:
        raise InputError(f"the minutes must be a whole number from {least} to {MOST_MINUTES}")
    return minutes


class TimedExams:
    """It remembers only what never changes in the bank, so any number may serve one class.

    A learner is a student's id, or "" for the instructor, from whom nothing is withheld.
    """

    def __init__(
        self, bank: Bank, clock: Callable[[], datetime] = lambda: datetime.now(UTC)
    ) -> None:
        self.bank = bank
        self.clock = clock
        self.sittings = Sittings(bank)
        self.unpacker = Unpacker(lru_cache(maxsize=64)(Papers(bank).blob))
        self._outlines: dict[int, Outline] = {}

    def sitting_state(self, learner: str, key: str) -> SittingState:
        """To look at a sitting after its deadline ends it."""
        with self.sittings.reading() as records:
            sitting_state = self._load_state(records, _require_owner(records.find(key), learner))
        if sitting_state.sitting.ended or self.clock() < sitting_state.sitting.deadline:
            return sitting_state

        def end_if_due(records: SittingRecords) -> SittingState:
            sitting = _require_owner(records.find(key, hold=True), learner)
            if not sitting.seconds_left(self.clock()):  # extra time may have come meanwhile
                sitting = end(records, sitting, self.clock(), Ending.TIME)
            return self._load_state(records, sitting)

        return self.sittings.with_one(end_if_due)

    def _load_state(self, records: SittingRecords, sitting: Sitting) -> SittingState:
        outline, withheld = self._questions(records, sitting)
        return SittingState(sitting, outline, records.answers(sitting.id), withheld)

    def _questions(
        self, records: SittingRecords, sitting: Sitting
    ) -> tuple[Outline, frozenset[int]]:
        """The outline, and the numbers of the questions that are withheld."""
        if sitting.paper is None:
            outline = MockExams(records).outline(sitting.id)
            problems = records.withheld() if sitting.learner else frozenset()
        else:
            outline, problems = self.outline(records, sitting.paper), frozenset()
        return outline, frozenset(q.number for q in outline.questions if q.problem in problems)

    def outline(self, records: SittingRecords, paper: int) -> Outline:
        if paper not in self._outlines:
            self._outlines[paper] = OnlineTestStore(records).outline(paper)
        return self._outlines[paper]

    def variant(self, sitting_state: SittingState, question: int) -> Variant | None:
        """A question of a sitting that is still running; None if it is withheld."""
        sitting = sitting_state.sitting
        if not 1 <= question <= len(sitting_state.answers):
            raise NoSittingError
        if sitting.ended:
            raise RefusedError("this exam is over")
        if question in sitting_state.withheld:
            return None
        with self.sittings.reading() as records:
            packed = _packed(records, sitting, question)
        return self.unpacker.variant(packed)

    def part(self, learner: str, key: str, question: int, part: int) -> Part:
        """One part of a running sitting. It is asked for as a student types, so little is read."""
        with self.sittings.reading() as records:
            sitting = _require_owner(records.find(key), learner)
            outline, withheld = self._questions(records, sitting)
            if not 1 <= question <= len(outline.questions):
                raise NoSittingError
            if sitting.ended or self.clock() >= sitting.deadline:
                raise RefusedError("this exam is over")
            packed = _packed(records, sitting, question)
        parts = self.unpacker.variant(packed, figures=False).parts
        if question in withheld or part >= len(parts):
            raise NoSittingError
        return parts[part]

    def save(self, learner: str, key: str, save: Save) -> Saved:
        """It is committed once this returns. To repeat it, or to delay it, does no harm."""
        now = self.clock()  # a wait for the bank is not held against the student
        saved = self.sittings.with_one(lambda records: _save(records, learner, key, save, now))
        if isinstance(saved, OverError):
            raise saved
        return saved

    def submit(self, learner: str, key: str) -> Sitting:
        now = self.clock()

        def hand_in(records: SittingRecords) -> Sitting:
            sitting = _require_owner(records.find(key, hold=True), learner)
            return end(records, sitting, now, Ending.SUBMITTED)

        return self.sittings.with_one(hand_in)

    def end_overdue(self) -> None:
        """End every sitting whose time has run out, whether or not anyone is looking at it."""
        now = self.clock()
        with self.sittings.reading() as records:
            if not records.overdue(now - IN_TRANSIT):
                return
        with self.sittings.editing() as records:
            for sitting in records.overdue(now - IN_TRANSIT, hold=True):
                end(records, sitting, now, Ending.TIME)


def end(records: SittingRecords, sitting: Sitting, now: datetime, ending: Ending) -> Sitting:
    """End a sitting that is held, unless it is over already."""
    if sitting.ended:
        return sitting
    if now >= sitting.deadline:
        now, ending = sitting.deadline, Ending.TIME
    return records.change(sitting, ended=now, ending=ending)


def _packed(records: SittingRecords, sitting: Sitting, question: int) -> bytes:
    if sitting.paper is not None:
        return OnlineTestStore(records).packed(sitting.paper, sitting.learner, question)
    (packed,) = MockExams(records).packed(sitting.id, question)
    return packed


def _require_owner(sitting: Sitting | None, learner: str) -> Sitting:
    if sitting is None or sitting.learner != learner:
        raise NoSittingError
    return sitting


def _save(
    records: SittingRecords, learner: str, key: str, save: Save, now: datetime
) -> Saved | OverError:
    """An OverError is returned and not raised, since what is kept as late must be committed."""
    found = records.held_answer(key, save.question)
    if found is None:
        raise NoSittingError
    sitting, held = _require_owner(found[0], learner), found[1]
    if not _is_in_time(sitting, save, now):
        if is_repeat(held, save):
            return Saved(sitting, held)  # only its acknowledgement was lost
        # A mock exam has no one to accept a late answer.
        answer = held if sitting.paper is None else with_late(held, save, sitting, now)
        if answer != held:
            records.keep(key, answer)
        return OverError(answer)
    answers_a_mock = learner and sitting.paper is None and save.responses is not None
    if answers_a_mock and records.is_withheld(key, save.question):
        raise RefusedError("this question is not available for now")
    answer = merged(held, save, sitting, now)
    records.keep(key, answer)
    return Saved(sitting, answer)


def _is_in_time(sitting: Sitting, save: Save, now: datetime) -> bool:
    if sitting.ended or now >= sitting.deadline + IN_TRANSIT:
        return False
    given_in_time = save.stamp is not None and save.stamp <= milliseconds(sitting.deadline)
    return now < sitting.deadline or given_in_time or save.responses is None
