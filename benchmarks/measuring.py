"""Timing a whole process or a call, and reporting a figure beside its target."""

import csv
import os
import re
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import chdir, contextmanager, suppress
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple


class Cost(NamedTuple):
    seconds: float
    megabytes: float


class Figure(NamedTuple):
    """`ratio` should be at most `target`; with `faster`, at least."""

    what: str
    ratio: float
    target: float
    detail: str
    faster: bool = False
    unit: str = "×"

    @property
    def met(self) -> bool:
        return self.ratio >= self.target if self.faster else self.ratio <= self.target

    def __str__(self) -> str:
        target = f"{'≥' if self.faster else '≤'} {self.target:g}{self.unit}"
        verdict = "met" if self.met else "MISSED"
        return (
            f"{self.what}: {self.ratio:.3g}{self.unit} (target {target}, {verdict}). {self.detail}"
        )


@contextmanager
def scratch() -> Iterator[Path]:
    """Work in an empty folder, with a bank of its own."""
    before = os.environ.get("QUIZBANK_BANK")
    with TemporaryDirectory(prefix="quizbank-bench-") as folder, chdir(folder):
        os.environ["QUIZBANK_BANK"] = str(Path(folder, "bank.sqlite"))
        try:
            yield Path(folder)
        finally:
            os.environ.pop("QUIZBANK_BANK")
            os.environ.update({"QUIZBANK_BANK": before} if before else {})


def python(*arguments: str) -> Cost:
    """The wall time and peak memory of a whole process, with its workers."""
    with open("output.txt", "wb") as output:
        start = time.perf_counter()
        process = subprocess.Popen([sys.executable, *arguments], stdout=output, stderr=output)
        with _workers_watched(process.pid) as extra:
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise RuntimeError(f"{arguments} failed:\n{Path('output.txt').read_text()[-2000:]}")
    own = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(seconds, (own + max(extra)) / 1e6)


@contextmanager
def _workers_watched(parent: int) -> Iterator[list[int]]:
    """Samples of the bytes that a process's workers do not share with it, as Linux tells them."""
    samples, done = [0], threading.Event()

    def sample() -> None:
        while not done.wait(0.25):
            with suppress(OSError):
                workers = Path(f"/proc/{parent}/task/{parent}/children").read_text().split()
                told = "".join(Path(f"/proc/{each}/smaps_rollup").read_text() for each in workers)
                samples.append(1024 * sum(map(int, re.findall(r"Private_\w+: +(\d+)", told))))

    watcher = threading.Thread(target=sample)
    watcher.start()
    try:
        yield samples
    finally:
        done.set()
        watcher.join()


def quizbank(line: str) -> Cost:
    return python("-m", "quizbank", *line.split())


def best(times: int, run: Callable[[], Cost]) -> float:
    return min(run().seconds for _ in range(times))


def timed(call: Callable[[], object]) -> Cost:
    start = time.perf_counter()
    call()
    return Cost(time.perf_counter() - start, 0)


def write_sheet(name: str, rows: Iterable[Sequence[object]]) -> None:
    with open(name, "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)


def report(benchmark: str) -> None:
    for figure in import_module(f"benchmarks.{benchmark}").figures():
        print(figure, flush=True)
