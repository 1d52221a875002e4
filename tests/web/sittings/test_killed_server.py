import asyncio
import time
from contextlib import suppress
from itertools import count

import pytest

from benchmarks.visitors import Visitor, served
from quizbank.bank import Bank
from quizbank.bank.accounts import Accounts
from quizbank.model.exam import Student
from quizbank.online import TimedExams
from quizbank.online.online_tests import open_test, start_test
from tests.online.builders import Clock, answer, issue, scores, stock
from tests.web.clients import PASSWORD

CLASS = [Student(f"s{number}") for number in range(8)]


@pytest.fixture(autouse=True)
def stocked():
    """Here no bank stays open, so that the killed server is its only user."""


@pytest.fixture
def codes():
    with Bank() as bank:
        stock(bank)
        issue(bank, students=CLASS)
        open_test(TimedExams(bank), "quiz", 30)
        Accounts(bank).set_password(PASSWORD)
        with Accounts(bank).enrolling(CLASS) as issued:
            return {student.id: code for student, code in issued}


def test_every_acknowledged_answer_survives_a_kill(codes, bank_location):
    visitors, told, saves = {}, {}, count(1)

    async def write(server, student):
        visitors[student] = visitor = Visitor(server.port)
        await visitor.sign_in(student, codes[student])
        await visitor.start("quiz")
        with suppress(ConnectionError, asyncio.IncompleteReadError):
            for stamp in count(1):
                number, text = 2 + stamp % 3, f"{student} {stamp}"
                message = {"responses": [text], "review": False, "stamp": stamp, "seconds": 0}
                told[student, number] = await visitor.save(number, **message)
                if next(saves) >= 150 and len(told) == 3 * len(CLASS):
                    server.process.kill()
        visitor.hang_up()

    async def write_until_killed(server):
        await asyncio.gather(*(write(server, student) for student in codes))

    async def check(port):
        for (student, number), before in told.items():
            visitors[student].port = port
            now = await visitors[student].save(number, seconds=0)
            visitors[student].hang_up()
            stamp = now["answer"]["stamp"]
            # The save that was under way may have been committed, though never acknowledged.
            assert stamp - before["answer"]["stamp"] in (0, 3)
            assert now["answer"]["responses"] == [f"{student} {stamp}"]
            assert now["deadline"] == before["deadline"]

    with served(bank_location) as server:
        asyncio.run(write_until_killed(server))
    assert server.process.returncode == -9
    assert len(told) == 3 * len(CLASS)
    with served(bank_location) as server:
        asyncio.run(check(server.port))


def test_a_server_submits_what_ran_out_while_it_was_down(codes, bank_location):
    with Bank() as bank:
        long_ago = Clock()
        long_ago.now = long_ago.now.replace(year=2020)
        timed_exams = TimedExams(bank, long_ago)
        answer(timed_exams, start_test(timed_exams, "s1", "quiz"), 4, "An essay.")
        with served(bank_location):
            for _ in range(300):
                if scores(bank):
                    break
                time.sleep(0.1)
        assert scores(bank) == {"s1": 0}
