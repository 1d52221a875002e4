"""One student at one timed paper: a mock exam, or an online test."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum
from fractions import Fraction

from quizbank.model.exam import Cover, Question


class Ending(StrEnum):
    """Why a sitting is over. Banks hold these words."""

    SUBMITTED = "submitted"
    TIME = "time"
    CLOSED = "closed"


class State(StrEnum):
    """What the palette says of a question."""

    NOT_VISITED = "not-visited"
    NOT_ANSWERED = "not-answered"
    ANSWERED = "answered"
    REVIEW = "review"
    ANSWERED_REVIEW = "answered-review"


@dataclass(frozen=True)
class Sitting:
    """`paper` is the bank's key for an issued paper, and None in a mock exam."""

    id: str
    learner: str
    paper: int | None
    started: datetime
    deadline: datetime
    ended: datetime | None = None
    ending: Ending | None = None
    marked: bool = False

    def seconds_left(self, now: datetime) -> float:
        return 0 if self.ended else max(0, (self.deadline - now).total_seconds())


@dataclass(frozen=True)
class LateResponse:
    """A response to one part, counted from 0, that reached the server after its test had ended.

    `stamp` is when the student's browser says that it was given, which nothing can prove. It is
    no earlier than `arrived` where that is not known. `accepted` is None until someone decides.
    """

    part: int
    text: str
    stamp: int
    arrived: int
    accepted: bool | None = None


@dataclass(frozen=True)
class Answer:
    """What is held of one question: a response for each part, and the time spent on it.

    `stamps` say when each response was given, `stamp` when anything was last changed, and `seen`
    when the question was last on the screen, or 0. All are in milliseconds, by the server's clock.
    `late` is in the order of arrival.
    """

    question: int
    responses: tuple[str, ...]
    review: bool = False
    stamp: int = 0
    seen: int = 0
    seconds: int = 0
    stamps: tuple[int, ...] = ()
    late: tuple[LateResponse, ...] = ()

    @property
    def counted(self) -> tuple[str, ...]:
        """The responses that are marked: a late one takes its part's place once it is accepted."""
        accepted = {each.part: each.text for each in self.late if each.accepted}
        return tuple(accepted.get(at, text) for at, text in enumerate(self.responses))

    @property
    def state(self) -> State:
        if any(response.strip() for response in self.counted):
            return State.ANSWERED_REVIEW if self.review else State.ANSWERED
        if self.review:
            return State.REVIEW
        return State.NOT_ANSWERED if self.seen else State.NOT_VISITED


@dataclass(frozen=True)
class Save:
    """An update from a student's page. Without `responses`, it says only that they are looking.

    A response or `review` that is None was not changed on that screen. `seconds` is the total on
    the question so far. Without `stamps`, each response was given at `stamp`; without that too,
    it counts as the newest.
    """

    question: int
    responses: tuple[str | None, ...] | None = None
    review: bool | None = False
    stamp: int | None = None
    seconds: int = 0
    stamps: tuple[int, ...] | None = None


@dataclass(frozen=True)
class Outline:
    """What is the same on every copy of a paper."""

    cover: Cover
    questions: tuple[Question, ...]

    @property
    def max_score(self) -> Fraction:
        return sum((marks for each in self.questions for marks in each.marks), Fraction(0))


@dataclass(frozen=True)
class Terms:
    """How long an online test lasts. Extra time delays a student's closing time too."""

    minutes: int
    closes: datetime | None = None
    closed: bool = False

    def last_moment(self, extra: int) -> datetime | None:
        return self.closes and self.closes + timedelta(minutes=extra)

    def admits(self, now: datetime, extra: int) -> bool:
        last = self.last_moment(extra)
        return not self.closed and (last is None or now < last)

    def deadline(self, started: datetime, extra: int) -> datetime:
        full = started + timedelta(minutes=self.minutes + extra)
        return min(full, self.last_moment(extra) or full)


def milliseconds(time: datetime) -> int:
    return round(time.timestamp() * 1000)
