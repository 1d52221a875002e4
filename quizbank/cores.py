"""Long work shared among the machine's cores, with the outcome that one core would give.

The standard pools send each item and the work itself to a worker, and leave workers behind when
the program is killed. A fork has both already, and ends when no one reads what it sends.
"""

import gc
import os
import pickle
import signal
import sys
import threading
import time
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import ExitStack, suppress
from itertools import count, cycle, islice
from typing import BinaryIO, NoReturn, TypeVar

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

ALONE_SECONDS = 0.1
"""Shorter work is not worth a fork. What it warms of the caches serves every worker."""

_TURN_SECONDS = 0.02
_MOST_WORKERS = 4  # each costs memory, and goes through all of the items
_PIPE_BYTES = 2**20
_is_worker = False


def cores() -> int:
    """How many this process may run on."""
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def not_in_a_worker() -> None:
    """Call this before what a worker must not do. One that comes to it hands its work back."""
    if _is_worker:
        os._exit(0)


def shared_out(
    work: Callable[[Item], Outcome], items: Iterable[Item]
) -> Generator[Outcome, None, None]:
    """As `map`. Each worker goes through its own copy of `items`, and works on its share of them.

    So neither may print, use the bank or an open file, or change what the caller reads afterwards.
    If a worker fails, this process takes over, and so raises the error itself in its due place.
    """
    items, done, spent = iter(items), 0, 0.0
    for item in items:
        began = time.perf_counter()
        outcome = work(item)
        done, spent = done + 1, spent + time.perf_counter() - began
        yield outcome
        if spent > ALONE_SECONDS:
            break
    else:
        return
    received = 0
    # Elsewhere a fork is missing or unsafe; and it would copy the locks that other threads hold.
    if sys.platform == "linux" and cores() > 1 and threading.active_count() == 1:
        at_a_turn = max(1, int(done * _TURN_SECONDS / spent))
        with ExitStack() as workers:
            for outcomes in _turns(work, items, at_a_turn, workers):
                if not outcomes:
                    return
                received += len(outcomes)
                yield from outcomes
    yield from map(work, islice(items, received, None))


def _turns(
    work: Callable[[Item], Outcome], items: Iterator[Item], size: int, workers: ExitStack
) -> Iterator[list[Outcome]]:
    """What each worker sends in its turn, until one fails. It is empty once all is done."""
    many = min(cores(), _MOST_WORKERS)

    def share(place: int) -> Iterator[list[Outcome]]:
        for turn in count():
            taken = list(islice(items, size))
            if turn % many == place:
                yield list(map(work, taken))
                if not taken:
                    return

    with suppress(OSError, EOFError, pickle.UnpicklingError):
        for pipe in cycle([_forked(share(place), workers) for place in range(many)]):
            yield pickle.load(pipe)


def _forked(messages: Iterator[object], workers: ExitStack) -> BinaryIO:
    """Where a new worker sends its messages. It lasts no longer than `workers`."""
    import fcntl

    reading, writing = os.pipe()
    pipe = workers.enter_context(open(reading, "rb"))  # noqa: SIM115
    with suppress(OSError):  # with less room, a worker only waits more
        fcntl.fcntl(writing, fcntl.F_SETPIPE_SZ, _PIPE_BYTES)
    # Ctrl-C reaches the workers too, but is for this process to act on.
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM})
    try:
        worker = os.fork()
        if not worker:
            _send(messages, writing)
        workers.callback(_end, worker)
    finally:
        os.close(writing)
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
    return pipe


def _send(messages: Iterator[object], writing: int) -> NoReturn:
    """A worker's whole life. It must finalise nothing that it inherits, least of all the bank."""
    global _is_worker
    try:
        _is_worker = True
        gc.freeze()
        os.closerange(3, writing)
        os.closerange(writing + 1, os.sysconf("SC_OPEN_MAX"))
        with open(writing, "wb") as pipe:
            for message in messages:
                pipe.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
                pipe.flush()
    finally:
        os._exit(0)


def _end(worker: int) -> None:
    with suppress(ChildProcessError):  # a program that ignores SIGCHLD has none to wait for
        if os.waitpid(worker, os.WNOHANG) == (0, 0):
            os.kill(worker, signal.SIGKILL)
            os.waitpid(worker, 0)
