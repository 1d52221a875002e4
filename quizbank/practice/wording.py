"""Messages that the web pages and the terminal share."""

from datetime import datetime, timedelta

from quizbank.model.result import Verdict
from quizbank.notation.numbers import counted
from quizbank.practice.progress import Progress
from quizbank.practice.rounds import Outcome, PartState, PartStatus, Round

NAMES = {
    Outcome.KNOWN: "Solved unaided",
    Outcome.HELPED: "Solved with help",
    Outcome.REHEARSED: "Solved after the solution",
    Outcome.MISSED: "Not yet known",
    Outcome.SKIPPED: "Skipped",
}
REPEATED = "You have tried that answer already, so it costs no try."
UNREAD = "That costs no try."


def verdict(state: PartState) -> str:
    """On a part that has been tried."""
    if state.standing is PartStatus.REWORK and state.open:
        return "Out of date"
    if state.standing in (PartStatus.FOLLOWS, PartStatus.REWORK, PartStatus.CARRIED):
        return "Right method"
    if state.result and state.result.verdict is Verdict.PARTIAL:
        return "Partly right"
    return "Correct" if state.standing is PartStatus.RIGHT else "Not right"


def again(current: Round) -> str:
    """Not every problem has numbers to change."""
    return f"The same problem {'with new numbers' if current.variant.givens else 'again'}"


def remark(state: PartState) -> str:
    """What to do next about a part that is still open."""
    if not state.open:
        return ""
    if state.standing is PartStatus.FOLLOWS:
        return "It follows from your wrong answer above, and costs no try. Fix that one first."
    if state.standing is PartStatus.REWORK:
        return "This followed from an answer that you have since changed. Work it out again."
    if state.standing is PartStatus.WRONG:
        return "One try left." if state.tries_left == 1 else f"{state.tries_left} tries left."
    return ""


def closing(current: Round, progress: Progress) -> str:
    """What a finished round counts for, and when its problem returns."""
    memory = progress.memories.get(current.variant.problem)
    if current.outcome is Outcome.SKIPPED or memory is None:
        return "It counts neither for you nor against you."
    second_choice = any(s.part.options and s.work.tries[1:] for s in current.parts)
    why = ""
    if current.outcome is Outcome.KNOWN:
        why = "It counts as known."
    elif current.outcome is Outcome.HELPED:
        why = "It counts as half known."
    elif current.outcome is Outcome.REHEARSED:
        why = "You had met it within the hour, so your mastery stays as it was."
    elif second_choice and all(s.standing is PartStatus.RIGHT for s in current.parts):
        why = "Only a first choice counts as known."
    return f"{why} It is due again {when(memory.due, progress.now)}.".strip()


def when(due: datetime, now: datetime) -> str:
    wait = due - now
    if wait <= timedelta(0):
        return "now"
    if wait < timedelta(minutes=59):
        return f"in {counted(max(1, round(wait / timedelta(minutes=1))), 'minute')}"
    days = (due.astimezone(now.tzinfo).date() - now.date()).days
    return ("later today", "tomorrow")[days] if days < 2 else f"in {days} days"


def times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count} times")


def topic_name(path: str) -> str:
    """The last step of a topic as a heading: torsion/thin-tube is "Thin tube"."""
    words = path.rpartition("/")[2].replace("-", " ").replace("_", " ")
    return words[:1].upper() + words[1:]
