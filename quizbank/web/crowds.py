"""Two changes to waitress, for hundreds of students who each keep a connection open."""

import select
import time
from collections import deque
from contextlib import suppress
from typing import Any

from waitress import wasyncore
from waitress.channel import HTTPChannel

_SWEEP_SECONDS = 1
_SAVES_IN_A_ROW = 8


class SavesFirst:
    """The queue of requests. A save, which is JSON, does not wait behind a class's first pages."""

    def __init__(self) -> None:
        self._saves: deque[Any] = deque()
        self._others: deque[Any] = deque()
        self._in_a_row = 0

    def __len__(self) -> int:
        return len(self._saves) + len(self._others)

    def append(self, channel: Any) -> None:
        is_save = channel.requests[0].headers.get("CONTENT_TYPE") == "application/json"
        (self._saves if is_save else self._others).append(channel)

    def popleft(self) -> Any:
        if self._saves and (self._in_a_row < _SAVES_IN_A_ROW or not self._others):
            self._in_a_row += 1
            return self._saves.popleft()
        self._in_a_row = 0
        return self._others.popleft()


def watch(channels: dict[int, Any]) -> None:
    """Serve until no channel is left.

    Waitress's own loop asks every connection what it wants, several times for each request. One
    that waits for its next request changes only when that comes, or when it is timed out.
    """
    if not hasattr(select, "poll"):
        return wasyncore.loop(_SWEEP_SECONDS, map=channels)
    poller, next_sweep = select.poll(), 0.0
    known: set[int] = set()
    stirred: set[int] = set()
    while channels:
        if time.monotonic() >= next_sweep:
            known, next_sweep = set(), time.monotonic() + _SWEEP_SECONDS
        stirred |= channels.keys() - known
        known = set(channels)
        stirred = {number for number in stirred if _enter(poller, number, channels.get(number))}
        for number, events in poller.poll(1000 * _SWEEP_SECONDS):
            stirred.add(number)
            if channel := channels.get(number):
                wasyncore.readwrite(channel, events)


def _enter(poller: "select.poll", number: int, channel: Any) -> bool:
    """Ask for the events that a channel wants now, and say whether that can change unprompted."""
    wanted = 0
    if channel is not None:
        wanted |= select.POLLIN if channel.readable() else 0
        wanted |= select.POLLOUT if channel.writable() and not _sends_for_itself(channel) else 0
    if wanted:
        poller.register(number, wanted)
    else:
        with suppress(KeyError):
            poller.unregister(number)
    resting = isinstance(channel, HTTPChannel) and wanted == select.POLLIN
    return channel is not None and not resting


def _sends_for_itself(channel: Any) -> bool:
    """A request's own thread sends its reply, short of a backlog. To poll meanwhile is to spin."""
    if not isinstance(channel, HTTPChannel) or not channel.requests:
        return False
    return channel.total_outbufs_len < channel.adj.outbuf_high_watermark
