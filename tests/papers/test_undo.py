"""Corrections, taking changes back, and deleting a paper."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from quizbank.bank import Bank
from quizbank.bank.erasing import erase
from quizbank.bank.papers import Papers
from quizbank.model.exam import Response, Submission
from quizbank.papers.copies import open_paper
from quizbank.papers.marking import mark
from tests.bank.release import RELEASED
from tests.papers.classroom import (
    LABELS,
    SPRING,
    issue_unprinted,
    marked,
    now,
    papers_seen,
    part_scores,
    read_sheet,
    set_up,
    write_sheet,
)

FULL = [1, 2, 2, 1, 5]


@pytest.fixture
def right(quizbank_cli):
    set_up(2)
    return {who: paper.right() for who, paper in issue_unprinted().items()}


def results(cli):
    return json.loads(cli("paper results test --no-feedback --json").stdout)


def kinds(cli):
    return [x["kind"] for x in json.loads(cli("paper history test --json").stdout)["changes"]]


def roster():
    with Bank() as bank:
        return [(copy.name, copy.email) for copy in open_paper(bank, "test").exam.copies]


def test_each_undo_goes_one_change_further_back(quizbank_cli, right):
    wide = f"{float(right['001'][0]) * 1.03:.5g}"
    Path("doubled.yaml").write_text(SPRING.replace("F = k*x", "F = 2*k*x"))
    write_sheet("marks.csv", [("id", "4"), ("002", "1")])
    marked(quizbank_cli, {"001": [wide, "", "", "", "2"]})
    states = [results(quizbank_cli)]
    marked(quizbank_cli, {"001": [wide, "", "", "", "4"], "002": right["002"]})
    for line in (
        "regrade test --apply --question 1a --tolerance 5%",
        "regrade test --apply --question 2 --marks-to-all",
        "regrade test --apply --question 2 --reset",
        "regrade test --apply --question 1 --template doubled.yaml",
        "regrade test --apply --question 3 --student 001 --score 1",
        "mark test marks.csv --marks --no-feedback",
        "correct test --student 2 --copy 1 --name Renamed",
    ):
        states.append(results(quizbank_cli))
        quizbank_cli(f"paper {line}")
        assert results(quizbank_cli) != states[-1]
    for state in reversed(states):
        quizbank_cli("paper undo test")
        assert results(quizbank_cli) == state
    assert (state["unmarked"], kinds(quizbank_cli)[-9:]) == (["002"], ["correction", *["undo"] * 8])
    # The keys and the rulings have gone back too, as a new sheet shows.
    narrow = [f"{float(right['002'][0]) * 1.03:.5g}", *right["002"][1:]]
    scores = part_scores(marked(quizbank_cli, {"001": right["001"], "002": narrow}))
    assert scores == {"001": FULL, "002": [0, 2, 2, 1, 5]}


def test_undoing_the_only_sheet_leaves_the_paper_unmarked(quizbank_cli, right):
    marked(quizbank_cli, right)
    assert "unmarked" in quizbank_cli("paper undo test --dry-run").stdout
    assert kinds(quizbank_cli) == ["sheet"]
    assert "No one has marks now" in quizbank_cli("paper undo test").stderr
    assert "no marks yet" in quizbank_cli("paper results test", exit_code=1).stderr
    assert "no change to undo" in quizbank_cli("paper undo test", exit_code=1).stderr
    assert "undo of change 1 (answers.csv" in quizbank_cli("paper history test").stdout
    assert part_scores(marked(quizbank_cli, {"002": right["002"]})) == {"002": FULL}
    quizbank_cli("paper undo test")
    quizbank_cli("paper delete test --yes")


def test_a_student_who_came_after_an_undone_recompute_gets_the_first_key(quizbank_cli, right):
    Path("doubled.yaml").write_text(SPRING.replace("F = k*x", "F = 2*k*x"))
    quizbank_cli("paper regrade test --apply --question 1 --template doubled.yaml")
    write_sheet("late.csv", [("id",), ("late",)])
    quizbank_cli("paper add test --roster late.csv")
    quizbank_cli("paper undo test")
    answers = {who: paper.right() for who, paper in papers_seen().items()}
    assert part_scores(marked(quizbank_cli, answers)) == dict.fromkeys(["001", "002", "late"], FULL)


def test_answers_given_online_cannot_be_undone(quizbank_cli, right):
    with Bank() as bank, Papers(bank).editing("test") as paper:
        answer = {"1a": Response(right["001"][0], by_student=True)}
        mark(paper, [Submission(paper.exam.copies[0], "001", answer)], "a late answer")
    assert "given online" in quizbank_cli("paper undo test", exit_code=1).stderr
    assert now(quizbank_cli) == {"001": [1, 0, 0, 0, 0]}


def test_a_sheet_may_say_whose_copy_was_sat(quizbank_cli, right):
    write_sheet("swap.csv", [("id", "version", *LABELS[:4]), ("001", 2, *right["002"][:4])])
    assert "copy made for 002" in quizbank_cli("paper mark test swap.csv --no-feedback").stderr
    assert part_scores(marked(quizbank_cli, {"001": right["002"]})) == {"001": FULL}


@pytest.mark.parametrize("first", [True, False])
def test_the_copy_can_be_recorded_before_or_after_the_answers(quizbank_cli, right, first):
    if not first:
        assert part_scores(marked(quizbank_cli, {"001": right["002"]}))["001"][0] == 0
    quizbank_cli("paper correct test --student 1 --copy 2")
    if first:
        marked(quizbank_cli, {"001": right["002"]})
    assert now(quizbank_cli) == {"001": FULL}


def test_names_are_corrected_from_a_roster(quizbank_cli, right):
    marked(quizbank_cli, {"001": right["001"]})
    rows = [("001", "Asha Rao", ""), ("002", "Lee Kim", "lee@example.org")]
    write_sheet("names.csv", [("Roll No", "Name", "Email"), *rows])
    how = "quizbank paper correct test --roster names.csv"
    assert how in quizbank_cli("paper add test --roster names.csv").stderr
    assert "paper correct" in quizbank_cli("paper mark test names.csv", exit_code=1).stderr
    before = roster()
    quizbank_cli("paper correct test --roster names.csv --dry-run")
    assert roster() == before
    quizbank_cli("paper correct test --roster names.csv")
    assert roster() == [row[1:] for row in rows]
    assert (results(quizbank_cli)["unmarked"], now(quizbank_cli)) == (["002"], {"001": FULL})
    assert read_sheet("exports/test/gradebook.csv")[0]["Name"] == "Asha Rao"
    quizbank_cli("paper undo test")
    assert (roster(), results(quizbank_cli)["students"][0]["name"]) == (before, "Student 001")


def test_a_correction_needs_a_known_student_and_something_to_correct(quizbank_cli, right):
    quizbank_cli("paper correct test --student 001", exit_code=2)
    for flags in ("--student 9 --name X", "--student 1 --copy 9"):
        assert 'the id "9"' in quizbank_cli(f"paper correct test {flags}", exit_code=1).stderr
    assert kinds(quizbank_cli) == []


def test_an_unmarked_paper_is_deleted_after_a_confirmation(quizbank_cli, right):
    def key():
        with Bank() as bank, Papers(bank).reading("test") as paper:
            return paper.key

    first = key()
    quizbank_cli("paper release test")
    quizbank_cli("paper delete test", input="n\n", exit_code=1)
    assert key() == first
    quizbank_cli("paper delete test", input="y\n")
    assert json.loads(quizbank_cli("paper list --json").stdout) == []
    marked(quizbank_cli, {"001": issue_unprinted(seed=2)["001"].right()})
    assert key() != first  # a running server has the first one's questions cached under its key
    assert "has marks" in quizbank_cli("paper delete test --yes", exit_code=1).stderr
    assert now(quizbank_cli) == {"001": FULL}


def test_undoing_goes_on_after_a_student_is_erased(quizbank_cli, right):
    marked(quizbank_cli, {"001": right["002"], "002": right["002"]})
    quizbank_cli("paper correct test --student 001 --copy 002")
    quizbank_cli("paper correct test --student 001 --copy 001")
    with Bank() as bank:
        erase(bank, ["002"])
    quizbank_cli("paper undo test")
    assert (now(quizbank_cli), results(quizbank_cli)["unmarked"]) == ({"001": FULL}, [])


def test_a_bank_of_the_first_release_is_undone_as_far_as_its_online_test(quizbank_cli, own_bank):
    with closing(sqlite3.connect(own_bank)) as connection:
        connection.executescript((RELEASED / "0.1.0.sql").read_text(encoding="utf-8"))
    before = results(quizbank_cli)
    quizbank_cli("paper correct test --student 002 --copy 001 --name Renamed")
    assert results(quizbank_cli) != before
    quizbank_cli("paper undo test")
    assert results(quizbank_cli) == before
    assert "given online" in quizbank_cli("paper undo test", exit_code=1).stderr
