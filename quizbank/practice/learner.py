"""One learner's practice on one bank. The web pages and the terminal both go through this."""

from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from datetime import datetime, timedelta
from functools import cached_property
from typing import TypeVar

from quizbank.bank import Bank, Entry
from quizbank.bank.database import ReadOnlyError
from quizbank.bank.practice import LoggedRound, PracticeLog
from quizbank.errors import InputError, QuizbankError, TemplateError, UnknownProblemError
from quizbank.practice import schedule
from quizbank.practice.progress import Progress
from quizbank.practice.rounds import Outcome, Round
from quizbank.practice.slips import slips_in
from quizbank.practice.unseen_variants import fingerprint, fresh_variant
from quizbank.practice.work import Work
from quizbank.problem import Problem
from quizbank.variants.randomness import SeededRandom

Said = TypeVar("Said")
_SAME_LOOK = timedelta(minutes=1)


class NoSuchRoundError(InputError):
    pass


class WithheldError(QuizbankError):
    def __init__(self) -> None:
        super().__init__("this problem is closed to practice for now. Your work on it is kept.")


def local_time() -> datetime:
    return datetime.now().astimezone()


class Practice:
    """`withheld` are the ids of problems that must not be shown. Days go by the `clock`'s zone."""

    def __init__(
        self,
        bank: Bank,
        learner: str = "",
        *,
        withheld: Collection[str] = (),
        open_problem: Callable[[str], Problem] | None = None,
        clock: Callable[[], datetime] = local_time,
    ) -> None:
        self._bank = bank
        self._learner = learner
        self._logbook = PracticeLog(bank, learner)
        self._withheld = withheld
        self._open_problem = open_problem or bank.problem
        self._clock = clock

    @cached_property
    def _entries(self) -> list[Entry]:
        return [entry for entry in self._bank.entries() if entry.id not in self._withheld]

    def progress(self) -> Progress:
        return Progress(self._entries, self._logbook.rounds(), self._clock())

    def go_on(self, topics: Collection[str] = ()) -> int:
        """The number of the round to do now. One left unfinished comes first."""
        entries = [entry for entry in self._entries if entry.fits(topics, ())]
        faults: list[TemplateError] = []
        for entry in schedule.in_practice_order(entries, self._logbook.rounds(), self._clock()):
            try:
                return self.begin(entry.id)
            except TemplateError as fault:  # one faulty template must not block the rest
                faults.append(fault)
        where = f" in {', '.join(topics)}" if topics else ""
        raise faults[0] if faults else InputError(f"there is nothing to practise{where} just now.")

    def begin(self, problem: str) -> int:
        """The number of a round on this problem with new numbers, unless one is unfinished.

        Only the instructor may name a revision, as ID@N: it may be retired, or have a wrong key.
        """
        own_id = problem if problem in self._withheld else self._bank.source(problem).id
        if own_id in self._withheld:
            raise WithheldError
        if self._learner and own_id != problem:
            raise UnknownProblemError(problem)
        earlier, now = self._logbook.rounds(own_id), self._clock()
        if earlier and not earlier[-1].finished:
            return earlier[-1].number
        seed = (
            SeededRandom("practice").of(self._learner, len(earlier)).below(10**9, now.timestamp())
        )
        had = [each.fingerprint for each in earlier]
        variant = fresh_variant(self._open_problem(problem), had, seed)
        work = [Work().to_data() for _ in variant.parts]
        return self._logbook.begin(variant, fingerprint(variant), work, now)

    def round(self, number: int, *, figures: bool = True) -> Round:
        return self._read(number, figures)[1]

    def shown(self, number: int) -> Round:
        """A round that is about to be put before the student, with its solution if it is over."""
        (logged, current), now = self._read(number, figures=True), self._clock()
        if current.shows_solution and not (logged.seen and now - logged.seen < _SAME_LOOK):
            with suppress(ReadOnlyError):
                self._logbook.note_seen(number, now)
        return current

    def act(self, number: int, action: Callable[[Round], Said]) -> Said:
        """Do something to a round, and store it. If another tab changed it first, try again."""
        while True:
            logged, current = self._read(number, figures=False)
            before = [work.to_data() for work in current.work]
            said = action(current)
            after = [work.to_data() for work in current.work]
            if logged.finished or (after == before and not current.outcome):
                return said
            if self._logbook.save(self._with_outcome(logged, current), after):
                return said

    def _read(self, number: int, figures: bool) -> tuple[LoggedRound, Round]:
        whole = self._logbook.whole(number, figures=figures)
        if whole is None:
            raise NoSuchRoundError(f"you have no round {number} of practice.")
        logged, variant, work = whole
        if logged.problem in self._withheld:
            raise WithheldError
        outcome = Outcome(logged.outcome) if logged.outcome else None
        return logged, Round(number, variant, list(map(Work.from_data, work)), outcome)

    def _with_outcome(self, logged: LoggedRound, current: Round) -> LoggedRound:
        logged, outcome = logged._replace(slips=slips_in(current)), current.outcome
        if outcome is None:
            return logged
        earlier: Sequence[LoggedRound] = self._logbook.rounds(logged.problem)
        solved = outcome in (Outcome.KNOWN, Outcome.HELPED)
        if solved and schedule.follows_solution(logged, earlier):
            outcome = Outcome.REHEARSED
        return logged._replace(outcome=outcome.value, finished=self._clock())
