"""Merging a save into the stored answer. Parts merge separately, so two windows can be open."""

from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from quizbank import limits
from quizbank.errors import InputError
from quizbank.model.sitting import Answer, Ending, LateResponse, Save, Sitting, milliseconds

_LARGEST = 2**53  # a browser counts no further


class _Change(NamedTuple):
    part: int
    text: str
    stamp: int


def merged(held: Answer, save: Save, sitting: Sitting, now: datetime) -> Answer:
    """After a save that came in time. Of two responses to a part, the later stands."""
    elapsed = int((min(now, sitting.deadline) - sitting.started).total_seconds())
    seconds = max(held.seconds, min(save.seconds, elapsed))
    answer = replace(held, seen=milliseconds(now), seconds=seconds)
    if save.responses is None:
        return answer
    stamp = _stamp(held, save, now)
    answer = _changed(answer, _changes(held, save, stamp))
    if stamp > held.stamp and save.review is not None:
        answer = replace(answer, review=save.review)
    return replace(answer, stamp=max(stamp, held.stamp))


def is_repeat(held: Answer, save: Save) -> bool:
    """Whether all that it says is held already, or has been replaced by something later."""
    if save.responses is None or save.stamp is None:
        return False
    return save.stamp <= held.stamp and not _changes(held, save, save.stamp)


def with_late(held: Answer, save: Save, sitting: Sitting, now: datetime) -> Answer:
    """After a save that came too late: what may have been given in time is kept apart.

    A student who is offline cannot know that the test was closed early, so their own deadline
    holds. A plain form does not say when it was filled in.
    """
    submitted = sitting.ended if sitting.ending is Ending.SUBMITTED else None
    if submitted and save.stamp is None:
        return held
    last_moment = milliseconds(submitted or sitting.deadline)
    for part, text, stamp in _changes(held, save, _stamp(held, save, now)):
        earlier = [each for each in held.late if each.part == part]
        known = any(stamp <= each.stamp for each in earlier)
        known = known or (bool(earlier) and earlier[-1].text == text)
        if known or (save.stamp is not None and stamp > last_moment):
            continue
        late = [each for each in held.late if each.part != part or each.accepted is not None]
        if text != held.counted[part]:
            late.append(LateResponse(part, text, stamp, milliseconds(now)))
        held = replace(held, late=tuple(late))
    return held


def restored(held: Answer) -> Answer:
    """For a student who may go on: each late response that was not declined is theirs again."""
    kept = (each for each in held.late if each.accepted is not False)
    return _changed(replace(held, late=()), [_Change(e.part, e.text, e.stamp) for e in kept])


def _changed(answer: Answer, changes: list[_Change]) -> Answer:
    responses, stamps = list(answer.responses), list(answer.stamps)
    for part, text, stamp in changes:
        responses[part], stamps[part] = text, stamp
    newest = max(answer.stamp, *stamps)
    return replace(answer, responses=tuple(responses), stamps=tuple(stamps), stamp=newest)


def _stamp(held: Answer, save: Save, now: datetime) -> int:
    return max(milliseconds(now), held.stamp + 1) if save.stamp is None else save.stamp


def _changes(held: Answer, save: Save, stamp: int) -> list[_Change]:
    """The responses of a save that are later than those held."""
    if save.responses is None:
        return []
    stamps = (stamp,) * len(save.responses) if save.stamps is None else save.stamps
    fits = len(save.responses) == len(stamps) == len(held.responses)
    if not (fits and 0 < stamp < _LARGEST and all(0 <= each <= stamp for each in stamps)):
        raise InputError("this is not an answer to that question. Reload the page.")
    return [
        _Change(part, _storable(text), stamps[part])
        for part, text in enumerate(save.responses)
        if text is not None and stamps[part] > held.stamps[part]
    ]


def _storable(text: str) -> str:
    """Half a character, or a NUL, would stop the script's marks from being stored."""
    text = text.replace("\r\n", "\n").replace("\0", "\ufffd")
    if len(text) > limits.WRITTEN_ANSWER_CHARACTERS:
        raise InputError(
            f"the answer is past the limit of {limits.WRITTEN_ANSWER_CHARACTERS:,} characters"
        )
    return text.encode(errors="replace").decode()
