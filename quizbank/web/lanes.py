"""Which request is served when. Saves have threads of their own, and wait behind no page."""

import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from waitress.task import ThreadedTaskDispatcher

_THREADS = 8
_PAGES_AT_ONCE = 2
_TURN_SECONDS = 0.1


class Turnstile:
    """It lets a few in at a time. One who stays past a turn is no longer counted.

    Python runs one thread at a time, so more at once only slow each other. But a request that
    takes long is waiting for something, or is a large job that the short ones must not wait for.
    """

    def __init__(self, at_once: int, turn_seconds: float = _TURN_SECONDS) -> None:
        self._at_once = at_once
        self._turn_seconds = turn_seconds
        self._line = threading.Lock()
        self._left = threading.Condition()
        self._turn_ends: dict[int, float] = {}

    @contextmanager
    def turn(self) -> Iterator[None]:
        own = threading.get_ident()
        with self._line, self._left:
            while (wait := self._time_to_wait()) > 0:
                self._left.wait(wait)
            self._turn_ends[own] = time.monotonic() + self._turn_seconds
        try:
            yield
        finally:
            with self._left:
                del self._turn_ends[own]
                self._left.notify()

    def _time_to_wait(self) -> float:
        ends = sorted(self._turn_ends.values())
        return ends[-self._at_once] - time.monotonic() if len(ends) >= self._at_once else 0


class Lanes:
    """It stands in for waitress's dispatcher. A task is a connection with a request to serve.

    `queued` has the connections that still wait, and `begun` gets each as its turn comes.
    """

    def __init__(self) -> None:
        self.queued: set[Any] = set()
        self.begun: deque[Any] = deque()
        # Saves mostly wait for the disk, and those that come together share a commit.
        self._saves = ThreadedTaskDispatcher(), Turnstile(_THREADS)
        self._pages = ThreadedTaskDispatcher(), Turnstile(_PAGES_AT_ONCE)
        for threads, _ in (self._saves, self._pages):
            threads.set_thread_count(_THREADS)

    def add_task(self, channel: Any) -> None:
        is_save = channel.requests[0].headers.get("CONTENT_TYPE") == "application/json"
        threads, turnstile = self._saves if is_save else self._pages
        task: Any = _Task(channel, turnstile, self)
        self.queued.add(channel)
        threads.add_task(task)

    def shutdown(self) -> None:
        for threads, _ in (self._pages, self._saves):
            threads.shutdown()


class _Task(NamedTuple):
    channel: Any
    turnstile: Turnstile
    lanes: Lanes

    def service(self) -> None:
        with self.turnstile.turn():
            self.lanes.queued.discard(self.channel)
            self.lanes.begun.append(self.channel)
            self.channel.service()

    def cancel(self) -> None:
        self.channel.cancel()
