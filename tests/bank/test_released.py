"""A bank made by each release opens whole, and gives the same marks."""

import json
import sqlite3
from contextlib import closing

import pytest

from quizbank.bank import Bank
from quizbank.practice import Practice
from tests.bank.release import RELEASED
from tests.papers.classroom import now, papers_seen, pdf_text

# The first is right throughout, once 1a is widened. The second carries a wrong stretch, ticks one
# metal of two, and has a third of a mark set by hand. The third answered question 1 online.
MARKS = {"001": [1, 2, 2, 1, 5, 1], "002": [0, 2, 1 / 3, 0.5, 2.5, 0], "003": [1, 2, 0, 0, 0, 0]}


@pytest.fixture(autouse=True, params=sorted(RELEASED.glob("*.sql")), ids=lambda path: path.stem)
def released(request, own_bank):
    with closing(sqlite3.connect(own_bank)) as connection:
        connection.executescript(request.param.read_text(encoding="utf-8"))


def test_its_marks_and_their_history(quizbank_cli):
    assert now(quizbank_cli) == MARKS
    changes = json.loads(quizbank_cli("paper history test --json").stdout)["changes"]
    assert [each["kind"] for each in changes] == [
        "sheet",
        "tolerance",
        "recompute",
        "override",
        "sheet",
    ]


def test_its_responses_earn_the_same_when_marked_again(quizbank_cli):
    for flags in ("1b --reset", "3 --reset", "4 --reset", "5 --reset", "1 --template spring"):
        regrade = json.loads(quizbank_cli(f"paper regrade test --json --question {flags}").stdout)
        assert regrade["students"] == []


def test_its_paper_prints_again_and_takes_a_late_student(quizbank_cli, tmp_path):
    (tmp_path / "late.csv").write_text("id\nlate\n")
    quizbank_cli("paper add test --roster late.csv")
    for who, paper in papers_seen().items():
        assert f"carries {paper.F:.0f} N" in pdf_text(f"exports/test/papers/{who}.pdf")


def test_its_problems_and_its_practice():
    with Bank() as bank:
        key = bank.problem("twist").draw(1).parts[0].key
        assert key.to_dict() == {"formula": "2*T/(pi*d^3)"}
        practice = Practice(bank)
        known, unfinished = practice.progress().rounds
        assert (known.problem, known.outcome) == ("twist", "known")
        assert practice.round(unfinished.number).parts[0].tries_left == 2
