import os
import signal
import subprocess
import sys
import threading
from itertools import count, islice
from pathlib import Path

import pytest

from quizbank import cores
from quizbank.bank import Bank
from quizbank.cores import shared_out
from quizbank.errors import UnknownProblemError

SHAFT = "hollow-shaft-from-power-and-twist"


def with_process(item):
    return item, os.getpid()


def has_ended(worker):
    try:
        return ") Z " in Path(f"/proc/{worker}/stat").read_text()
    except (FileNotFoundError, ProcessLookupError):
        return True


@pytest.mark.parametrize("size", [0, 1, 2, 3, 4, 5, 100])
def test_outcomes_come_in_order_and_no_worker_stays(workers, size):
    outcomes = list(shared_out(with_process, (n * n for n in range(size))))
    assert [item for item, _ in outcomes] == [n * n for n in range(size)]
    assert {process for _, process in outcomes[1:]} == set(workers[: max(size - 1, 0)])
    assert all(map(has_ended, workers))


def test_an_outcome_may_be_larger_than_a_pipe(workers):
    assert list(map(len, shared_out(bytes, [3_000_000] * 5))) == [3_000_000] * 5
    assert workers


def test_an_error_is_raised_as_it_is_and_in_its_place(workers):
    def work(item):
        if item == 7:
            raise UnknownProblemError("shaf", ["shaft"])
        return item

    found = []
    with pytest.raises(UnknownProblemError) as error:
        found.extend(shared_out(work, range(20)))
    assert (found, error.value.suggestions) == (list(range(7)), ("shaft",))
    assert workers and all(map(has_ended, workers))


def test_a_killed_worker_loses_nothing(workers):
    def work(item):
        if item == 9 and os.getpid() != own:
            os.kill(os.getpid(), signal.SIGKILL)
        return item

    own = os.getpid()
    assert list(shared_out(work, range(30))) == list(range(30))
    assert workers


def test_with_no_room_for_a_worker_the_work_is_still_done(workers, monkeypatch):
    def refuse():
        raise BlockingIOError

    monkeypatch.setattr(os, "fork", refuse)
    assert list(shared_out(str, range(4))) == ["0", "1", "2", "3"]


def test_a_worker_never_touches_the_bank(workers):
    with Bank() as bank:
        outcomes = list(shared_out(lambda _: with_process(bank.source(SHAFT).id), range(5)))
    assert workers and set(outcomes) == {(SHAFT, os.getpid())}


def test_nothing_is_forked_beside_a_thread_or_for_short_work(workers, monkeypatch):
    monkeypatch.setattr(threading, "active_count", lambda: 2)
    assert list(shared_out(abs, range(-5, 0))) == [5, 4, 3, 2, 1]
    monkeypatch.setattr(threading, "active_count", lambda: 1)
    monkeypatch.setattr(cores, "ALONE_SECONDS", 1000)
    assert list(shared_out(abs, range(-5, 0))) == [5, 4, 3, 2, 1]
    assert not workers


def test_workers_end_when_no_more_is_wanted(workers):
    outcomes = shared_out(abs, count())
    assert list(islice(outcomes, 10)) == list(range(10))
    outcomes.close()
    assert workers and all(map(has_ended, workers))


_ENDLESS = """
import itertools, os
from quizbank import cores
cores.ALONE_SECONDS, cores.cores = -1, lambda: 2
for process in cores.shared_out(lambda _: os.getpid(), itertools.count()):
    print(process, flush=True)
"""


@pytest.mark.usefixtures("workers")
def test_workers_do_not_outlive_a_killed_program():
    with subprocess.Popen([sys.executable, "-c", _ENDLESS], stdout=subprocess.PIPE) as process:
        seen = set()
        while len(seen) < 3:
            seen.add(int(process.stdout.readline()))
        process.kill()
        process.communicate(timeout=60)  # which returns once the last worker has closed its output
    assert process.returncode == -signal.SIGKILL
