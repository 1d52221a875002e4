"""A large class in one online test: python -m benchmarks.online_test --help.

All start in the same instant, on five connections each, save every 5 s, and submit in the same
instant. Each save goes with a preview of how the answer reads, and a heartbeat goes every 20 s.
They move on after every sixth save. One in a hundred submits halfway, so marking runs meanwhile.
"""

import argparse
import asyncio
import random
import statistics
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field

from benchmarks.measuring import Figure, scratch
from benchmarks.visitors import Visitor, served
from quizbank.bank import Bank
from quizbank.bank.accounts import Accounts
from quizbank.model.exam import Student
from quizbank.online import TimedExams
from quizbank.online.online_tests import open_test
from quizbank.papers.blueprints import read_blueprint
from quizbank.papers.copies import open_paper
from quizbank.papers.issuing import draw_paper
from tests.postgres import Cluster, programs

_PAPER, _QUESTIONS = "load", 18
_INTERVAL, _SAVES_A_QUESTION = 5, 6
_SAVES_A_HEARTBEAT = 4
_IDLE_SAVES = 100
_MARKING_SECONDS = 300
_BANKS = ("SQLite", "PostgreSQL")


class _DurableCluster(Cluster):
    """The tests' cluster never waits for the disk. This one does, as a real one would."""

    def _control(self, action: str) -> None:
        self._run("pg_ctl", action, "-l", "log", "-o", f"-k {self.folder} -c listen_addresses=")


@dataclass
class _Record:
    idle: float = 0
    starting: float = 0
    submitting: list[float] = field(default_factory=list)
    saves: list[float] = field(default_factory=list)
    acknowledged: dict[tuple[str, str], str] = field(default_factory=dict)


def figures(
    students: int = 500, seconds: int = 120, banks: Sequence[str] = _BANKS
) -> Iterator[Figure]:
    for kind in banks:
        if kind == "PostgreSQL" and not programs():
            print("PostgreSQL's server programs are not installed, so it is not measured.")
            continue
        with ExitStack() as stack:
            place = str(stack.enter_context(scratch()) / "bank.sqlite")
            if kind == "PostgreSQL":
                place = stack.enter_context(stack.enter_context(_DurableCluster()).database())
            yield _measured(kind, place, students, seconds)


def _measured(kind: str, place: str, students: int, seconds: int) -> Figure:
    codes = _prepared(place, students + 1)  # the one more measures the idle server
    with served(place) as server:
        record = asyncio.run(_sat(server.port, codes, seconds))
        marking = _verified(place, record)
    *_, slow = statistics.quantiles(record.saves, n=20)
    detail = (
        f"{len(record.saves):,} saves, no error, none lost. Idle {1000 * record.idle:.1f} ms; "
        f"median {1000 * statistics.median(record.saves):.1f} ms, 95% within {1000 * slow:.1f} ms, "
        f"slowest {max(record.saves):.2f} s. All started within {record.starting:.1f} s, "
        f"submitted within {max(record.submitting):.1f} s, and were marked {marking:.0f} s later."
    )
    return Figure(f"Saves of {students} students on {kind}", slow / record.idle, 25, detail)


def _prepared(place: str, count: int) -> dict[str, str]:
    students = [Student(f"s{number:04}") for number in range(count)]
    with Bank(place) as bank:
        draw_paper(bank, read_blueprint("gate-mock"), _PAPER, students, seed=1).store()
        open_test(TimedExams(bank), _PAPER, 60)
        Accounts(bank).set_password("only for this benchmark")
        with Accounts(bank).enrolling(students) as issued:
            return {student.id: code for student, code in issued}


async def _sat(port: int, codes: dict[str, str], seconds: int) -> _Record:
    visitors, record = {student: Visitor(port) for student in codes}, _Record()
    for student, visitor in visitors.items():
        await visitor.sign_in(student, codes[student])
    record.idle = await _idle(visitors.popitem()[1])
    began = time.perf_counter()
    lengths = (seconds / 2 if at % 100 == 99 else seconds for at in range(len(visitors)))
    await asyncio.gather(
        *(
            _student(student, visitor, began, length, record)
            for (student, visitor), length in zip(visitors.items(), lengths, strict=True)
        )
    )
    return record


async def _idle(visitor: Visitor) -> float:
    await visitor.start(_PAPER)
    for number in range(1, _QUESTIONS + 1):
        await visitor.get(f"{visitor.screen}/{number}")
    times = []
    for stamp in range(1, _IDLE_SAVES + 1):
        await asyncio.sleep(0.01)
        began = time.perf_counter()
        await visitor.save(1, responses=[str(stamp)], review=False, stamp=stamp, seconds=0)
        times.append(time.perf_counter() - began)
    await visitor.post(f"{visitor.screen}/submit")
    visitor.hang_up()
    return statistics.median(times)


async def _student(
    name: str, visitor: Visitor, began: float, length: float, record: _Record
) -> None:
    rng = random.Random(name)
    await visitor.start(_PAPER)
    record.starting = max(record.starting, time.perf_counter() - began)
    due, count = time.perf_counter() + rng.uniform(0, _INTERVAL), 0
    shift = rng.randrange(_SAVES_A_QUESTION)
    while due < began + length:
        await asyncio.sleep(due - time.perf_counter())
        passed, saved = divmod(count + shift, _SAVES_A_QUESTION)
        number, text, count = passed % _QUESTIONS + 1, f"{rng.uniform(1, 99):.4f}", count + 1
        preview = asyncio.create_task(visitor.preview(number, text))
        reply = await visitor.save(number, responses=[text], review=False, stamp=count, seconds=5)
        record.saves.append(time.perf_counter() - due)  # a save that is late to leave counts too
        if reply["answer"]["responses"] != [text]:
            raise RuntimeError(f"{name} was told {reply} of the answer {text}")
        record.acknowledged[name, str(number)] = text
        await preview
        if (count + shift) % _SAVES_A_HEARTBEAT == 0:
            await visitor.save(number, seconds=_INTERVAL)
        if saved == _SAVES_A_QUESTION - 1:
            await visitor.get(f"{visitor.screen}/{number % _QUESTIONS + 1}")
        due += _INTERVAL
    await asyncio.sleep(began + length - time.perf_counter())
    await visitor.post(f"{visitor.screen}/submit")
    record.submitting.append(time.perf_counter() - began - length)
    visitor.hang_up()


def _verified(place: str, record: _Record) -> float:
    """Wait for the server's own marking, and find each last answer in the marked scripts."""
    began = time.perf_counter()
    with Bank(place) as bank:
        while time.perf_counter() < began + _MARKING_SECONDS:
            with TimedExams(bank).sittings.reading() as records:
                if not records.unmarked():
                    break
            time.sleep(0.5)
        waited, scripts = time.perf_counter() - began, open_paper(bank, _PAPER).scripts
    held = {(s.student.id, x): mark.response.text for s in scripts for x, mark in s.marks.items()}
    if lost := [key for key, text in record.acknowledged.items() if held.get(key) != text]:
        raise RuntimeError(f"{len(lost)} acknowledged answers are not in the bank: {lost[:5]}")
    return waited


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=500)
    parser.add_argument("--seconds", type=int, default=120, help="how long the test lasts")
    parser.add_argument("--bank", choices=_BANKS, help="only this one")
    wanted = parser.parse_args()
    for figure in figures(
        wanted.students, wanted.seconds, [wanted.bank] if wanted.bank else _BANKS
    ):
        print(figure, flush=True)


if __name__ == "__main__":
    main()
