import json
import math
from pathlib import Path

import pytest

from tests.papers.classroom import (
    DISC,
    ISSUE,
    METALS,
    SPRING,
    marked,
    now,
    papers_seen,
    read_sheet,
    set_up,
    write_sheet,
)
from tests.samples import changed

FULL = [1, 2, 2, 1, 5]
NO_HALF = changed(SPRING, "Energy: U = F*x/2", "Energy: U = F*x", "U = F*x}", "U = 2*F*x}")


def issued(cli, students=3, marking="plain", **templates):
    set_up(students, marking, **templates)
    cli(ISSUE)
    return papers_seen()


def regraded(cli, flags):
    data = json.loads(cli(f"paper regrade test {flags} --json").stdout)
    return {
        each["id"]: (each["questions"], each["after"] - each["before"]) for each in data["students"]
    }


def answering(paper, **answers):
    row = dict(zip(("a", "b", "two", "three", "four"), paper.right(), strict=True)) | answers
    return [f"{cell:.5g}" if isinstance(cell, float) else cell for cell in row.values()]


def test_mending_a_wrong_equation_moves_exactly_the_right_marks(quizbank_cli):
    papers = issued(quizbank_cli, 4, spring=NO_HALF)
    knows, copies_key, lost, carries = papers.values()
    answers = {
        "001": answering(knows),
        "002": answering(copies_key, b=copies_key.F * copies_key.x),
        "003": answering(lost, b="1"),
        "004": answering(carries, a=3 * carries.x, b=1.5 * carries.F * carries.x),
    }
    marked(quizbank_cli, answers)
    before, printed = now(quizbank_cli), Path("exports/test/papers.pdf").read_bytes()
    assert [scores[1] for scores in before.values()] == [0, 2, 0, 0]

    # The corrected template has other ranges too, so only the students' own numbers will do.
    Path("spring.yaml").write_text(changed(SPRING, "100..900", "1000..9000"))
    quizbank_cli("add spring.yaml")
    moves = {"001": (["1b"], 2), "002": (["1b"], -2), "004": (["1b"], 2)}
    assert regraded(quizbank_cli, "--question 1 --recompute") == moves
    assert now(quizbank_cli) == before
    assert (
        regraded(quizbank_cli, "--question 1 --recompute --apply --reason 'lost a half'") == moves
    )
    assert now(quizbank_cli) == {
        "001": FULL,
        "002": [1, 0, 2, 1, 5],
        "003": [1, 0, 2, 1, 5],
        "004": [0, 2, 2, 1, 5],
    }

    assert "No mark has changed" in marked(quizbank_cli, answers).stderr
    assert "lost a half" in quizbank_cli("paper history test").stdout
    assert (
        "no changed template" in quizbank_cli("paper regrade test --recompute", exit_code=1).stderr
    )
    quizbank_cli("paper export test")
    assert Path("exports/test/papers.pdf").read_bytes() == printed
    low, high = map(float, read_sheet("exports/test/key.csv")[1]["key"].split(" to "))
    assert low < knows.F * knows.x / 2 < high


def test_printed_options_stay_and_a_student_with_no_right_one_gets_the_marks(quizbank_cli):
    wrong = changed(DISC, "{Area: A = pi*r^2}", "{Area: A = 4*pi*r^2}", "pi*r^2/4", "pi*r^2")
    papers = issued(quizbank_cli, 12, "gate", disc=wrong)
    offered = {who for who, paper in papers.items() if paper.option_near(paper.area)}
    assert 0 < len(offered) < 12
    marked(
        quizbank_cli,
        {who: answering(p, two=p.option_near(4 * p.area)) for who, p in papers.items()},
    )
    Path("disc.yaml").write_text(DISC)
    moves = regraded(quizbank_cli, "--template disc.yaml --apply")
    assert moves == dict.fromkeys(offered, (["2"], pytest.approx(-8 / 3)))
    assert [paper.areas for paper in papers_seen().values()] == [p.areas for p in papers.values()]
    quizbank_cli("paper export test")
    keys = {
        row["id"]: row["key"]
        for row in read_sheet("exports/test/key.csv")
        if row["question"] == "2"
    }
    assert keys == {who: p.option_near(p.area) or "marks to all" for who, p in papers.items()}


def test_a_choice_marked_wrongly_is_corrected_whatever_its_letter(quizbank_cli):
    papers = issued(quizbank_cli, metals=changed(METALS, "{text: zinc, correct: true}", "zinc"))
    marked(quizbank_cli, {who: paper.right() for who, paper in papers.items()})
    Path("metals.yaml").write_text(METALS)
    regraded(quizbank_cli, "--template metals.yaml --apply")
    assert now(quizbank_cli) == dict.fromkeys(papers, FULL)


@pytest.mark.parametrize(
    ("swaps", "said"),
    [
        (("x: mm", "x: cm"), "students answered in mm"),
        (("given: {", "given: {n: 1..3, "), 'new given, "n"'),
        (("  - {ask: Find its stretch., answer: x}\n", ""), "has 1 part"),
    ],
)
def test_a_template_that_is_another_question_is_refused(quizbank_cli, swaps, said):
    issued(quizbank_cli, 1)
    Path("spring.yaml").write_text(changed(SPRING, *swaps))
    assert (
        said
        in quizbank_cli("paper regrade test --template spring.yaml --apply", exit_code=1).stderr
    )


def test_a_wider_tolerance_holds_for_later_sheets_and_students_until_reset(quizbank_cli):
    papers = issued(quizbank_cli)
    off = {"001": 1.03, "002": 1.08}
    marked(
        quizbank_cli, {who: answering(papers[who], a=papers[who].x * by) for who, by in off.items()}
    )
    assert regraded(quizbank_cli, "--question Q1(a) --tolerance 5% --apply") == {"001": (["1a"], 1)}
    write_sheet("late.csv", [("id",), ("late",)])
    quizbank_cli("paper add test --roster late.csv")
    late = papers_seen()["late"]
    marked(quizbank_cli, {"late": answering(late, a=late.x * 0.96)})
    assert now(quizbank_cli)["late"] == FULL
    assert (
        "widens"
        in quizbank_cli("paper regrade test --question 1a --tolerance 2%", exit_code=1).stderr
    )
    assert regraded(quizbank_cli, "--question 1 --reset") == dict.fromkeys(
        ["001", "late"], (["1a"], -1)
    )


def test_marks_to_all_lift_a_penalty_but_pass_over_the_absent(quizbank_cli):
    papers = issued(quizbank_cli, marking="gate")
    wrong = min(set("ABCD") - {papers["001"].right()[2]})
    marked(
        quizbank_cli,
        {
            "001": answering(papers["001"], two=wrong),
            "002": answering(papers["002"], two=""),
            "003": [""] * 5,
        },
    )
    shown = quizbank_cli("paper regrade test --question 2 --marks-to-all --apply").stdout
    assert "2 gain, 0 lose" in shown
    assert now(quizbank_cli) == {"001": FULL, "002": FULL, "003": [0] * 5}


def test_an_override_stands_until_its_answer_changes(quizbank_cli):
    paper = issued(quizbank_cli, 1)["001"]
    marked(quizbank_cli, {"001": answering(paper, a="?", b="1")})
    assert regraded(quizbank_cli, "--question 1b --student 001 --score 1.5 --apply") == {
        "001": (["1b"], 1.5)
    }
    marked(quizbank_cli, {"001": answering(paper, b="1")})
    regraded(quizbank_cli, "--question 1 --tolerance 3% --apply")
    assert now(quizbank_cli) == {"001": [1, 1.5, 2, 1, 5]}
    assert (
        "override is removed" in marked(quizbank_cli, {"001": answering(paper, b=math.pi)}).stderr
    )
    assert now(quizbank_cli) == {"001": [1, 0, 2, 1, 5]}
    kinds = [
        change["kind"]
        for change in json.loads(quizbank_cli("paper history test --json").stdout)["changes"]
    ]
    assert kinds == ["sheet", "override", "sheet", "tolerance", "sheet"]


@pytest.mark.parametrize(
    ("flags", "exit_code", "said"),
    [
        ("--question 9 --marks-to-all", 1, "It has 1a, 1b, 2, 3, 4"),
        ("--question 1 --student 001 --score 1", 1, "Name one: 1a, 1b"),
        ("--question 2 --student 001 --score 3", 1, "from 0 to 2"),
        ("--question 2 --student 002 --score 1", 1, "no marked script"),
        ("--question 1a --tolerance '1 kg'", 1, "a mass"),
        ("--question 3 --tolerance 5%", 1, "no typed answer"),
        ("--question 1", 2, "Give one of"),
        ("--marks-to-all", 2, "--question"),
    ],
)
def test_a_regrade_that_makes_no_sense(quizbank_cli, flags, exit_code, said):
    marked(quizbank_cli, {"001": issued(quizbank_cli, 2)["001"].right()})
    assert said in quizbank_cli(f"paper regrade test {flags} --apply", exit_code=exit_code).stderr


def test_a_wider_tolerance_keeps_the_marks_that_were_carried_forward(quizbank_cli):
    paper = issued(quizbank_cli, 1)["001"]
    x = paper.x * 1.017
    marked(quizbank_cli, {"001": answering(paper, a=x, b=paper.F * x / 2)})
    assert now(quizbank_cli) == {"001": [0, 2, 2, 1, 5]}
    regraded(quizbank_cli, "--question 1a --tolerance 5% --apply")
    assert now(quizbank_cli) == {"001": FULL}


def test_a_second_tolerance_takes_back_nothing_of_the_first(quizbank_cli):
    papers = issued(quizbank_cli, 6)
    marked(quizbank_cli, {who: answering(p, a=p.x * 1.04) for who, p in papers.items()})
    regraded(quizbank_cli, "--question 1a --tolerance 5% --apply")
    amount = min(p.x for p in papers.values()) * 0.06
    assert amount < max(p.x for p in papers.values()) * 0.04
    assert regraded(quizbank_cli, f"--question 1a --tolerance '{amount:.3f} mm' --apply") == {}
    assert now(quizbank_cli) == dict.fromkeys(papers, FULL)


def test_a_corrected_constant_counts_only_if_no_student_was_shown_it(quizbank_cli):
    wrong = changed(SPRING, "given: {", "given: {half: 0.05, ", "U = F*x/2", "U = half*F*x")
    paper = issued(quizbank_cli, 1, spring=wrong)["001"]
    marked(quizbank_cli, {"001": paper.right()})
    assert now(quizbank_cli) == {"001": [1, 0, 2, 1, 5]}
    Path("spring.yaml").write_text(changed(wrong, "0.05", "0.5", "11..47", "99"))
    said = quizbank_cli("paper regrade test --template spring.yaml --apply").stderr
    assert 'does not show "half"' in said
    assert 'another value of "k"' in said
    assert now(quizbank_cli) == {"001": FULL}


def test_parts_of_one_unit_that_have_changed_places_are_refused(quizbank_cli):
    alike = changed(SPRING, "U: N*mm", "U: mm", "U = F*x/2", "U = x/2", "U = F*x}", "U = 3*x}")
    issued(quizbank_cli, 1, spring=alike)
    first = "  - {ask: Find its stretch., answer: x}\n"
    Path("spring.yaml").write_text(changed(alike, first, "", "mistakes:", f"{first}mistakes:"))
    said = quizbank_cli("paper regrade test --template spring.yaml", exit_code=1).stderr
    assert "has moved the part" in said


@pytest.mark.parametrize("marking", ["plain", "gate"])
def test_marks_hold_through_two_mendings_a_late_student_and_a_corrected_sheet(
    quizbank_cli, marking
):
    paper = issued(quizbank_cli, 1, marking, spring=NO_HALF)["001"]
    marked(quizbank_cli, {"001": answering(paper, a="1")})
    regraded(quizbank_cli, "--question 1a --student 001 --score 0.5 --apply")
    Path("spring.yaml").write_text(changed(SPRING, "U = F*x/2", "U = F*x/3"))
    regraded(quizbank_cli, "--template spring.yaml --apply")
    write_sheet("late.csv", [("id",), ("late",)])
    quizbank_cli("paper add test --roster late.csv")
    late = papers_seen()["late"]
    marked(quizbank_cli, {"late": answering(late, a=2 * late.x, b=late.F * late.x)})
    Path("spring.yaml").write_text(SPRING)
    regraded(quizbank_cli, "--template spring.yaml --apply")
    carried = 2 * (marking == "plain")
    assert now(quizbank_cli) == {"001": [0.5, 2, 2, 1, 5], "late": [0, carried, 2, 1, 5]}
    marked(quizbank_cli, {"001": answering(paper, a="1", four="3"), "late": late.right()})
    assert now(quizbank_cli) == {"001": [0.5, 2, 2, 1, 3], "late": FULL}
