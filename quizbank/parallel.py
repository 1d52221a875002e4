"""Running long work in a process pool, with the same results as in one process."""

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import suppress
from itertools import chain
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_WORKERS = 8
_QUEUED_A_WORKER = 4  # so that memory does not grow with the number of items


def core_count() -> int:
    """How many this process may run on."""
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def parallel_map(
    work: Callable[[Item], Result], items: Iterable[Item], workers: int
) -> Generator[Result, None, None]:
    """As `map`, on up to so many workers. The work, its items and its results must pickle.

    A worker takes about a second to start, so ask for no more than the work repays. If workers
    cannot start, or one is killed, this process does the rest.
    """
    items, workers = iter(items), min(workers, core_count(), _MOST_WORKERS)
    unfinished: deque[Item] = deque()
    if workers > 1:
        with suppress(BrokenExecutor, NotImplementedError, _NoWorkers):
            yield from _in_pool(work, items, workers, unfinished)
    yield from map(work, chain(unfinished, items))


class _NoWorkers(Exception):
    pass


def _in_pool(
    work: Callable[[Item], Result], items: Iterable[Item], workers: int, unfinished: deque[Item]
) -> Generator[Result, None, None]:
    futures: deque[Future[Result]] = deque()
    # Forking is missing or unsafe on most systems, and would copy the bank's connections.
    context, pool = multiprocessing.get_context("spawn"), None

    def finished(keep: int) -> Generator[Result, None, None]:
        while len(futures) > keep:
            result = futures.popleft().result()
            unfinished.popleft()
            yield result

    try:
        for item in items:
            unfinished.append(item)
            try:
                pool = pool or ProcessPoolExecutor(workers, context, _start_worker)
                futures.append(pool.submit(work, item))
            except OSError as error:
                raise _NoWorkers from error
            yield from finished(_QUEUED_A_WORKER * workers)
        yield from finished(0)
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    """Leave Ctrl-C to the main process, and end with it even if it is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=end_with_parent, daemon=True).start()
