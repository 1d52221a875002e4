import multiprocessing
import os
import signal
import subprocess
import sys
from itertools import count, islice

import pytest

from quizbank import parallel
from quizbank.errors import TemplateError
from quizbank.parallel import parallel_map
from tests.samples import ROOT
from tests.tasks import dies_at_9, fails_at_7, with_process

pytestmark = pytest.mark.usefixtures("two_cores")


@pytest.mark.parametrize("size", [0, 1, 100])
def test_results_come_in_order_and_no_worker_stays(size):
    results = list(parallel_map(with_process, (n * n for n in range(size)), 2))
    assert [item for item, _ in results] == [n * n for n in range(size)]
    assert os.getpid() not in {process for _, process in results}
    assert multiprocessing.active_children() == []


def test_a_result_may_be_larger_than_a_pipe():
    assert list(map(len, parallel_map(bytes, [3_000_000] * 5, 2))) == [3_000_000] * 5


def test_an_error_is_raised_as_it_is_and_in_its_place():
    found = []
    with pytest.raises(TemplateError) as error:
        found.extend(parallel_map(fails_at_7, range(20), 2))
    assert (found, error.value.line) == (list(range(7)), 7)
    assert multiprocessing.active_children() == []


def test_a_killed_worker_loses_nothing():
    assert list(parallel_map(dies_at_9, range(30), 2)) == list(range(30))


def test_with_no_room_for_a_worker_the_work_is_still_done(monkeypatch):
    def refuse(*_):
        raise BlockingIOError

    monkeypatch.setattr(parallel, "ProcessPoolExecutor", refuse)
    assert list(parallel_map(str, range(4), 2)) == ["0", "1", "2", "3"]


def test_short_work_or_one_core_starts_no_worker(monkeypatch):
    assert list(parallel_map(with_process, [1], 1)) == [(1, os.getpid())]
    monkeypatch.setattr(parallel, "core_count", lambda: 1)
    assert list(parallel_map(with_process, [1], 8)) == [(1, os.getpid())]


def test_workers_end_when_no_more_is_wanted():
    results = parallel_map(abs, count(), 2)
    assert list(islice(results, 10)) == list(range(10))
    results.close()
    assert multiprocessing.active_children() == []


_ENDLESS = """
import itertools
from quizbank import parallel
from tests.tasks import with_process
parallel.core_count = lambda: 2
for _, process in parallel.parallel_map(with_process, itertools.count(), 2):
    print(process, flush=True)
"""


def test_workers_do_not_outlive_a_killed_program():
    command = [sys.executable, "-c", _ENDLESS]
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=ROOT) as process:
        seen = set()
        while len(seen) < 2:
            seen.add(int(process.stdout.readline()))
        process.kill()
        process.communicate(timeout=60)  # which returns once the last worker has closed its output
    assert process.returncode == -signal.SIGKILL
