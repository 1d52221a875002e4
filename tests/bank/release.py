"""Write this release's bank for test_released.py: python -m tests.bank.release"""

import os
import sqlite3
from contextlib import chdir, closing
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from quizbank import shipped
from quizbank.bank import Bank
from quizbank.cli import main
from quizbank.model.sitting import Save
from quizbank.online import TimedExams
from quizbank.online.background import mark_waiting
from quizbank.online.online_tests import close_test, open_test, start_test
from quizbank.practice import Practice
from tests.papers.classroom import ISSUE, LABELS, papers_seen, set_up, write_sheet

RELEASED = Path(__file__).resolve().parent / "released"
TWIST = """\
title: Twist
topic: tests
given: {n: [2]}
symbols: {T: N*m, d: mm}
unknown: {tau: MPa}
equations: {Stress: tau = 16*T/(pi*(n*d)^3)}
text: A shaft of diameter ${{ n }}d$ carries $T$.
figure: {kind: section, outer: n*d}
parts: [{ask: Find its stress., answer: tau}]
"""


def run(*lines):
    for line in lines:
        main(line.split(), standalone_mode=False)


def fill_bank():
    set_up(3, twist=TWIST)
    Path("test.yaml").write_text(Path("test.yaml").read_text() + "      - {problem: twist}\n")
    run("add spring.yaml twist.yaml", ISSUE)
    first, second, third = papers_seen().values()
    carried = [f"{2 * second.x:.5g}", f"{second.F * second.x:.5g}"]
    rows = [
        ("001", f"{first.x * 0.103:.4g} cm", *first.right()[1:], "2T/(πd³)"),
        ("002", *carried, "", second.ticks("iron"), "2.5", "16T/(pi d^3)"),
    ]
    write_sheet("answers.csv", [("id", *LABELS, "5"), *rows])
    run(
        "paper mark test answers.csv --no-feedback",
        "paper regrade test --question 1a --tolerance 5% --apply",
        "paper regrade test --template spring.yaml --apply",
        "paper regrade test --question 2 --student 002 --score 1/3 --apply",
    )
    with Bank() as bank:
        timed_exams, practice = TimedExams(bank), Practice(bank)
        open_test(timed_exams, "test", 10)
        sitting = start_test(timed_exams, "003", "test")
        timed_exams.save("003", sitting.id, Save(1, tuple(third.right()[:2])))
        close_test(timed_exams, "test")
        mark_waiting(timed_exams, "test")
        practice.act(practice.begin("twist"), lambda each: each.check({0: "2T/(pi d^3)"}))
        practice.act(practice.begin("spring"), lambda each: each.check({0: "0.001"}))


if __name__ == "__main__":
    with TemporaryDirectory() as folder, chdir(folder):
        os.environ["QUIZBANK_BANK"] = "bank.sqlite"
        shipped.PROBLEMS = Path("none")
        fill_bank()
        with closing(sqlite3.connect("bank.sqlite")) as connection:
            dump = "\n".join(connection.iterdump()) + "\n"
    with (RELEASED / f"{version('quizbank')}.sql").open("x", encoding="utf-8") as file:
        file.write(dump)
