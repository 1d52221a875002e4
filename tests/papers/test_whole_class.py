"""A class of 300, from roster to gradebook and report, against figures worked out here."""

import json
import random
import statistics
from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest

from tests.papers.classroom import ISSUE, marked, papers_seen, read_sheet, set_up


def sitting(paper, skill, rng):
    """A student's answers, and what GATE's rules make of each."""
    answers, scores = paper.right(), [1, 2, 2, 1, 5]
    if rng.random() > skill:
        answers[0], scores[0] = f"{paper.x * 1.7:.5g}", 0
    if rng.random() > skill:
        answers[1], scores[1] = f"{paper.F * paper.x:.5g} N mm", 0
    if rng.random() > skill:
        wrong = min(set("ABCD") - {answers[2]})
        answers[2], scores[2] = rng.choice([(wrong.lower(), Fraction(-2, 3)), ("", 0)])
    if rng.random() > skill:
        answers[3], scores[3] = paper.ticks("iron"), 0
    scores[4] = Fraction(round(10 * skill * rng.random()), 2)
    answers[4] = str(float(scores[4]))
    return answers, scores


@pytest.mark.sweep
def test_a_class_of_300(quizbank_cli):
    ids = set_up(300, "gate")
    quizbank_cli(ISSUE)
    folder, papers, rng = Path("exports/test"), papers_seen(), random.Random(1)
    for kind in ("papers", "solutions"):
        assert sorted(path.stem for path in (folder / kind).iterdir()) == ids
    assert (
        len({(p.F, p.k) for p in papers.values()}) == len({p.area for p in papers.values()}) == 300
    )
    for row in read_sheet(folder / "key.csv"):
        if row["question"] == "1a":
            low, high = map(float, row["key"].split(" to "))
            assert low == pytest.approx(0.99 * papers[row["id"]].x, rel=2e-3)
            assert high == pytest.approx(1.01 * papers[row["id"]].x, rel=2e-3)

    sat = {who: sitting(papers[who], rng.random(), rng) for who in ids}
    result = marked(quizbank_cli, {who.lstrip("0"): answers for who, (answers, _) in sat.items()})
    totals = {who: float(sum(scores)) for who, (_, scores) in sat.items()}
    students = json.loads(result.stdout)["students"]
    assert {each["id"]: each["score"] for each in students} == totals
    assert {each["max_score"] for each in students} == {11}
    book = {row["ID number"]: float(row["test"]) for row in read_sheet(folder / "gradebook.csv")}
    assert book == pytest.approx(totals, abs=1e-5)
    rows = list(openpyxl.load_workbook(folder / "gradebook.xlsx").active.values)[1:]
    assert {row[0]: row[2] for row in rows} == pytest.approx(totals, abs=1e-5)

    figures = json.loads(quizbank_cli("paper report test --json").stdout)
    everyone = list(totals.values())
    by_question = list(zip(*([s[0] + s[1], *s[2:]] for _, s in sat.values()), strict=True))
    columns = [list(map(float, column)) for column in by_question]
    spread = sum(map(statistics.variance, columns)) / statistics.variance(everyone)
    assert figures["scores"]["mean"] == pytest.approx(statistics.mean(everyone))
    assert figures["scores"]["median"] == pytest.approx(statistics.median(everyone))
    assert figures["reliability"]["alpha"] == pytest.approx(4 / 3 * (1 - spread))
    for question, column, most in zip(figures["questions"], columns, (3, 2, 1, 5), strict=True):
        rest = [total - score for total, score in zip(everyone, column, strict=True)]
        assert question["facility"] == pytest.approx(statistics.mean(column) / most)
        assert question["discrimination"] == pytest.approx(statistics.correlation(column, rest))
    no_half = sum(scores[1] == 0 for _, scores in sat.values())
    assert (figures["mistakes"][0]["name"], figures["mistakes"][0]["students"]) == (
        "No half",
        no_half,
    )
    quizbank_cli("paper report test")
    assert "The force grows from zero." in (folder / "report.html").read_text(encoding="utf-8")
