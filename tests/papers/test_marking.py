import json
from pathlib import Path

import pytest

from tests.papers.classroom import (
    ISSUE,
    LABELS,
    marked,
    now,
    papers_seen,
    part_scores,
    pdf_text,
    set_up,
    write_sheet,
)

FULL = [1, 2, 2, 1, 5]


@pytest.fixture
def papers(quizbank_cli):
    set_up(2)
    quizbank_cli(ISSUE)
    return papers_seen()


def history(cli, flags=""):
    return json.loads(cli(f"paper history test --json {flags}").stdout)


def test_plain_marking_carries_errors_and_shares_an_msq(quizbank_cli, papers):
    paper = papers["001"]
    wrong = min(set("ABCD") - {paper.right()[2]})
    answers = [f"{2 * paper.x:.5g}", f"{paper.F * paper.x:.5g}", wrong, paper.ticks("zinc"), "3/5"]
    result = marked(quizbank_cli, {"001": answers})
    assert part_scores(result) == {"001": [0, 2, 0, 0.5, 3]}
    assert json.loads(result.stdout)["unmarked"] == ["002"]


def test_the_same_sheet_twice_changes_nothing(quizbank_cli, papers):
    answers = {who: paper.right() for who, paper in papers.items()}
    first, before = marked(quizbank_cli, answers), history(quizbank_cli, "--student 001")
    second = marked(quizbank_cli, answers)
    assert second.stdout == first.stdout
    assert "No mark has changed" in second.stderr
    assert history(quizbank_cli, "--student 001") == before


def test_a_corrected_sheet_replaces_marks_and_keeps_the_history(quizbank_cli, papers):
    right = papers["001"].right()
    marked(quizbank_cli, {"001": ["  ≈ 1 MM ", *right[1:]], "002": papers["002"].right()})
    assert part_scores(marked(quizbank_cli, {"001": right})) == {"001": FULL, "002": FULL}
    given = history(quizbank_cli, "--student 001")["marks"]
    of_first = [
        (m["change"], m["response"].strip(), m["score"]) for m in given if m["question"] == "1a"
    ]
    assert of_first == [(1, "≈ 1 MM", 0), (2, right[0], 1)]


@pytest.mark.parametrize(
    ("student", "at", "cell", "said"),
    [("002", 4, "6", "from 0 to 5"), ("002", 0, "3-Jul", "date"), ("999", 0, "1", "999")],
)
def test_a_faulty_sheet_stores_nothing(quizbank_cli, papers, student, at, cell, said):
    row = papers["002"].right()
    row[at] = cell
    errors = marked(quizbank_cli, {"001": papers["001"].right(), student: row}, exit_code=1).stderr
    assert "row 3" in errors
    assert said in errors
    assert history(quizbank_cli)["changes"] == []


def test_unreadable_and_unmarked_answers_are_listed_for_a_person(quizbank_cli, papers):
    result = marked(quizbank_cli, {"001": ["12 or 13", "", "E", "", "see script"]})
    listed = [(each["question"], each["response"]) for each in json.loads(result.stdout)["review"]]
    assert listed == [("1a", "12 or 13"), ("2", "E"), ("4", "see script")]
    assert '001, question 1a: "12 or 13"' in result.stderr


def test_markers_may_share_the_rows_or_the_columns(quizbank_cli, papers):
    empty = [""] * 5
    marked(quizbank_cli, {"001": [*papers["001"].right()[:4], ""], "002": empty})
    assert (
        "keeps the answers"
        in marked(quizbank_cli, {"001": empty, "002": papers["002"].right()}).stderr
    )
    write_sheet("essays.csv", [("id", "Q4"), ("001", "2,5")])
    quizbank_cli("paper mark test essays.csv --no-feedback")
    assert now(quizbank_cli) == {"001": [1, 2, 2, 1, 2.5], "002": FULL}
    assert part_scores(marked(quizbank_cli, {"002": ["absent", *empty[1:]]}))["002"] == [0] * 5


def test_a_sheet_with_semicolons_has_decimal_commas(quizbank_cli, papers):
    row = [f"{papers['001'].x:.3f}".replace(".", ","), "", "", "", "4,5"]
    Path("excel.csv").write_text(
        f"ID;{';'.join(LABELS)}\r\n1;{';'.join(row)}\r\n", encoding="cp1252"
    )
    result = quizbank_cli("paper mark test excel.csv --no-feedback --json")
    assert part_scores(result) == {"001": [1, 0, 0, 0, 4.5]}


def test_feedback_has_the_answer_the_diagnosis_and_the_solution(quizbank_cli, papers):
    paper = papers["001"]
    answers = [paper.right()[0], f"{paper.F * paper.x:.5g}", "#b[$x$] *bold*", "", "4"]
    write_sheet("answers.csv", [("id", *LABELS), ("001", *answers), ("002", *[""] * 5)])
    table = quizbank_cli("paper mark test answers.csv").stdout.splitlines()
    assert [line.split()[-1] for line in table] == ["11", "5", "absent"]
    assert [path.name for path in Path("exports/test/feedback").iterdir()] == ["001.pdf"]
    text = pdf_text("exports/test/feedback/001.pdf")
    for words in ("5 out of 11", answers[1], answers[2], "The force grows from zero.", "Hooke."):
        assert words in text
    assert "1. Your total" not in text


def test_a_student_is_named_as_loosely_as_on_a_sheet(quizbank_cli, papers):
    write_sheet("answers.csv", [("id", *LABELS), ("001", *papers["001"].right())])
    quizbank_cli("paper mark test answers.csv --no-feedback")
    quizbank_cli("paper regrade test --question 2 --student 1 --score 0.5 --apply")
    assert "overridden" in quizbank_cli("paper history test --student 1").stdout
    unknown = quizbank_cli("paper history test --student 77", exit_code=1)
    assert 'no student of this paper has the id "77"' in unknown.stderr


def test_students_may_share_a_version(quizbank_cli):
    set_up()
    quizbank_cli("paper issue test.yaml --name test --versions 2 --seed 1")
    second = papers_seen()["2"].right()
    write_sheet(
        "answers.csv",
        [("id", "Version", *LABELS), ("x", 2, *second), ("y", 2, *second), ("z", 1, *second)],
    )
    scores = part_scores(quizbank_cli("paper mark test answers.csv --no-feedback --json"))
    assert (scores["x"], scores["y"], scores["z"][0]) == (FULL, FULL, 0)


def test_a_sheet_is_refused_marked_and_corrected(quizbank_cli):
    set_up(5)
    quizbank_cli(ISSUE)
    answers = {who: paper.right() for who, paper in papers_seen().items()}
    answers["003"][4] = answers["005"][4] = "6"
    errors = marked(quizbank_cli, answers, exit_code=1).stderr
    assert 0 < errors.index("row 4") < errors.index("row 6")

    answers["003"][4], answers["005"][4] = "2", "5"
    expected = dict.fromkeys(answers, FULL) | {"003": [1, 2, 2, 1, 2]}
    assert part_scores(marked(quizbank_cli, answers)) == now(quizbank_cli) == expected

    answers["004"], answers["005"][3] = [""] * 5, ""
    result = marked(quizbank_cli, answers)
    assert part_scores(result) == now(quizbank_cli) == expected | {"005": [1, 2, 2, 0, 5]}
    assert "004 keeps the answers" in result.stderr and "1 corrected" in result.stderr
