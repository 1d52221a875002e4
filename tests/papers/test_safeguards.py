"""No sheet costs marks unnoticed, or gives them to the wrong student."""

import json
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest

from quizbank.model.exam import Mark, Response, Script, Student
from quizbank.model.result import PartResult, Verdict
from quizbank.model.tolerance import Tolerance
from quizbank.model.variant import NumericKey, Part, PartType
from quizbank.notation.units import NO_UNIT
from quizbank.papers.key_adjustments import widened
from quizbank.papers.results import to_review
from tests.papers.classroom import (
    ISSUE,
    LABELS,
    issue_unprinted,
    marked,
    now,
    papers_seen,
    part_scores,
    set_up,
    write_sheet,
)

FULL = [1, 2, 2, 1, 5]
MARK = "paper mark test sheet.csv --no-feedback --json"


@pytest.fixture
def right(quizbank_cli):
    set_up(4)
    return {who: paper.right() for who, paper in issue_unprinted().items()}


@pytest.fixture
def mark(quizbank_cli):
    def run(*rows, flags="", exit_code=0):
        write_sheet("sheet.csv", rows)
        return quizbank_cli(f"{MARK} {flags}", exit_code=exit_code)

    return run


def students(result):
    return {each["id"]: each for each in json.loads(result.stdout)["students"]}


def changes(cli):
    return json.loads(cli("paper history test --json").stdout)["changes"]


def test_a_column_that_is_empty_for_everyone_keeps_what_it_had(quizbank_cli, right):
    marked(quizbank_cli, {who: [*row[:2], "", "", ""] for who, row in right.items()})
    second = marked(quizbank_cli, {who: ["", "", *row[2:]] for who, row in right.items()})
    assert part_scores(second) == dict.fromkeys(right, FULL)
    assert "No one has an answer to 1a, 1b here, so those stored are kept" in second.stderr


@pytest.mark.parametrize("blank", ["", "-", "NA"])
def test_a_blank_that_erases_is_reported(quizbank_cli, right, blank):
    marked(quizbank_cli, right)
    result = marked(quizbank_cli, right | {"002": [*right["002"][:4], blank]})
    assert part_scores(result)["002"] == [1, 2, 2, 1, 0]
    assert '002 has a blank, which erases the answer to 4 ("5")' in result.stderr


def test_a_dash_clears_an_answer_on_a_sheet_of_one_row(quizbank_cli, right, mark):
    marked(quizbank_cli, right)
    assert part_scores(mark(("id", "1a", "2"), ("001", "", "-")))["001"] == [1, 2, 0, 1, 5]


def test_another_papers_sheet_is_refused_unless_it_is_to_replace(quizbank_cli, right):
    other = {who: [*paper.right()[:4], "1"] for who, paper in issue_unprinted("t2", 2).items()}
    marked(quizbank_cli, right)
    refused = marked(quizbank_cli, other, exit_code=1).stderr
    assert "answers of 4 students for the worse" in refused and "--replace" in refused
    assert now(quizbank_cli) == dict.fromkeys(right, FULL)
    assert "It would be refused" in marked(quizbank_cli, other, "--dry-run").stderr
    assert part_scores(marked(quizbank_cli, other, "--replace"))["001"][::4] == [0, 1]
    assert part_scores(marked(quizbank_cli, right)) == dict.fromkeys(right, FULL)


def test_it_is_refused_though_most_stored_answers_were_wrong_already(quizbank_cli, right):
    marked(quizbank_cli, {who: ["1000", "1", "", row[3], "0"] for who, row in right.items()})
    other = {who: ["2000", "3", "", "A;B;C;D", "0"] for who in right}
    assert "for the worse" in marked(quizbank_cli, other, exit_code=1).stderr


def test_lesser_corrections_need_no_flag(quizbank_cli, right):
    marked(quizbank_cli, right)
    essays = {who: [*row[:4], "3"] for who, row in right.items()}
    two = {who: ["1000", "1", "", "", "0"] for who in ("001", "002")}
    scores = part_scores(marked(quizbank_cli, essays | two))
    assert [sum(row) for row in scores.values()] == [0, 0, 9, 9]


def test_a_dry_run_shows_the_change_and_stores_nothing(quizbank_cli, right):
    marked(quizbank_cli, {"001": right["001"]})
    Path("exports/test/gradebook.csv").unlink()
    sheet = {"001": [*right["001"][:4], "2"], "002": right["002"]}
    shown = students(marked(quizbank_cli, sheet, "--dry-run"))
    assert [(x["questions"], x["before"], x["after"]) for x in shown.values()] == [
        (["4"], 11, 8),
        (LABELS, None, 11),
    ]
    table = quizbank_cli("paper mark test answers.csv --dry-run").stdout.splitlines()
    assert [line.split()[-2:] for line in table[1:]] == [["11", "8"], ["unmarked", "11"]]
    assert len(changes(quizbank_cli)) == 1
    assert not Path("exports/test/gradebook.csv").exists()


def test_absent_and_no_answer_as_markers_write_them(quizbank_cli, right):
    rows = {
        "001": ["AB"] * 5,
        "002": ["Ab.", "", "", "", ""],
        "003": ["", "", "", "AB", ""],
        "004": [right["004"][0], "NA", "not attempted", "–", "n/a"],
    }
    result = marked(quizbank_cli, rows)
    found = students(result)
    assert [each["absent"] for each in found.values()] == [True, True, False, False]
    assert found["003"]["parts"][3]["read_as"] == "A, B"
    assert [part["verdict"] for part in found["004"]["parts"]] == ["correct", *["blank"] * 4]
    assert json.loads(result.stdout)["review"] == []


def test_a_date_that_became_a_number_is_listed_for_review(quizbank_cli, right):
    book = openpyxl.Workbook()
    for row in (["id", "1a"], ["001", 46085], ["002", 26085]):
        book.active.append(row)
    book.save("dates.xlsx")
    result = quizbank_cli("paper mark test dates.xlsx --no-feedback --json")
    assert [(x["id"], x["response"]) for x in json.loads(result.stdout)["review"]] == [
        ("001", "46085")
    ]
    assert "2026-03-04" in result.stderr


def test_a_heading_may_state_another_unit(right, mark):
    metres = float(right["001"][0]) / 1000
    result = mark(("id", "Q1(a) in m", "Q1(b) in N*mm"), ("001", metres, right["001"][1]))
    assert part_scores(result)["001"][:2] == [1, 2]
    assert result.stderr.count("is read in") == 1


def test_marks_typed_for_answers_get_a_warning_and_a_way(quizbank_cli, right, mark):
    rows = [("Roll No", "Q1a", "Q1b"), ("001", 1, 0.5), ("002", 1, 2), ("003", 0, 0)]
    assert "Warning: The cells under 1a, 1b look like marks" in mark(*rows).stderr
    quizbank_cli("paper undo test")
    result = mark(*rows, flags="--marks")
    assert [row[:2] for row in part_scores(result).values()] == [[1, 0.5], [1, 2], [0, 0]]
    assert not students(result)["003"]["absent"]
    assert "Warning" not in result.stderr + marked(quizbank_cli, right).stderr


def test_marks_by_hand_keep_the_answers_and_stand_in_a_regrade(quizbank_cli, right, mark):
    marked(quizbank_cli, {"001": ["1000", "12 or 13", *right["001"][2:]], "002": right["002"]})
    result = mark(
        ("id", "1a", "1b", "4"), ("001", "0.5", "0", ""), ("002", 1, 2, 4), flags="--marks"
    )
    assert part_scores(result) == {"001": [0.5, 0, 2, 1, 5], "002": [1, 2, 2, 1, 4]}
    assert students(result)["001"]["parts"][0]["response"] == "1000"
    assert students(result)["002"]["parts"][0]["reason"] == "in_range"
    assert json.loads(result.stdout)["review"] == []
    quizbank_cli("paper regrade test --question 1 --tolerance 5% --apply")
    assert now(quizbank_cli)["001"][0] == 0.5
    too_many = mark(("id", "1a"), ("001", "1.5"), flags="--marks", exit_code=1).stderr
    assert 'row 2: the mark for 1a must be a number from 0 to 1, not "1.5"' in too_many
    assert part_scores(mark(("id", "1a"), ("001", "absent")))["001"] == [0] * 5


def test_the_gradebook_itself_changes_nothing_as_marks(quizbank_cli, right):
    marked(quizbank_cli, {"001": ["1000", *right["001"][1:4], "1/3"], "002": [""] * 5})
    again = quizbank_cli("paper mark test exports/test/gradebook.csv --marks --no-feedback")
    assert "No mark has changed" in again.stderr


def test_without_a_roster_an_id_is_spelt_as_loosely(quizbank_cli, mark):
    set_up()
    one, two = (paper.right() for paper in issue_unprinted(in_versions=2).values())
    first = [("007", "Asha Rao", 1, *one[:2]), ("21me08", "Lee", 2, *two[:2])]
    mark(("id", "name", "Version", *LABELS[:2]), *first)
    mark(
        ("id", "name", "Version", "2", "3"),
        ("7", "", 1, *one[2:4]),
        ("21ME08", "Lee", "", *two[2:4]),
    )
    result = mark(("id", "4"), ("07", 5), ("21Me08", 5))
    assert part_scores(result) == {"007": FULL, "21me08": FULL}
    assert students(result)["007"]["name"] == "Asha Rao"
    header = ("id", "name", "Version", "4")
    assert "has another name" in mark(header, ("7", "Kiran Das", 1, 1), exit_code=1).stderr
    assert "also in row 2" in mark(header, ("09", "", 1, 1), ("9", "", 2, 1), exit_code=1).stderr


def test_the_issued_workbook_knows_its_paper_and_its_columns(quizbank_cli):
    set_up(1)
    quizbank_cli(ISSUE)
    book = openpyxl.load_workbook("exports/test/responses.xlsx")
    assert [cell.value for cell in book.active[1]] == ["id", "name", *LABELS]
    assert [cell.number_format for cell in book.active[1]][2:] == [
        f'@" ({hint})"'
        for hint in ("number, mm", "number, N·mm", "one letter", "letters", "mark out of 5")
    ]
    assert ("1a", "NAT", "mm", 1) in book["About this paper"].values
    book.active["C2"] = papers_seen()["001"].right()[0]
    book.save("filled.xlsx")
    issue_unprinted("other")
    refused = quizbank_cli("paper mark other filled.xlsx", exit_code=1).stderr
    assert 'was issued for "test"' in refused
    for line in ("test filled.xlsx", "other filled.xlsx --replace"):
        result = quizbank_cli(f"paper mark {line} --no-feedback --json")
        assert part_scores(result) == {"001": [1, 0, 0, 0, 0]}


def test_without_a_roster_it_has_a_version_column(quizbank_cli):
    set_up()
    quizbank_cli("paper issue test.yaml --name test --versions 2 --seed 1")
    book = openpyxl.load_workbook("exports/test/responses.xlsx")
    assert list(book.active.values) == [("id", "name", "Version", *LABELS)]
    book.active.append(["x1", "Asha Rao", "2", *papers_seen()["2"].right()])
    book.save("filled.xlsx")
    quizbank_cli("paper delete test --yes")
    issue_unprinted(seed=2, in_versions=2)
    stale = quizbank_cli("paper mark test filled.xlsx", exit_code=1).stderr
    assert "another paper of the same name" in stale
    quizbank_cli("paper delete test --yes")
    issue_unprinted(in_versions=2)
    assert part_scores(quizbank_cli("paper mark test filled.xlsx --no-feedback --json")) == {
        "x1": FULL
    }


def test_an_answer_that_earns_nothing_carried_forward_is_listed_for_review():
    result = PartResult(Verdict.INCORRECT, "not_carried", Fraction(0), Fraction(1), "0", "")
    script = Script(Student("001"), "001", {"1b": Mark(Response("0"), result)})
    assert [(each.student, each.label) for each in to_review([script])] == [("001", "1b")]


def test_a_wider_tolerance_keeps_the_safe_side():
    """20.2 mm rounds up to 21, which is past 2% but within 5%."""
    tolerance = Tolerance(safe="up")
    key = NumericKey(Decimal("20.2"), *tolerance.range_around(Decimal("20.2")), NO_UNIT, tolerance)
    wider = widened(Part(PartType.NAT, "", Fraction(1), key), "2%").key
    assert (wider.low, wider.high, wider.tolerance.safe) == (Decimal("19.79"), 21, "up")
