"""Moodle's Responses report, made from the exported XML by the rules that Moodle follows."""

import html
import json
import math
import re
from pathlib import Path

import pytest
from lxml import etree

from tests.papers.classroom import (
    METALS,
    SPRING,
    issue_unprinted,
    part_scores,
    pdf_text,
    set_up,
    write_sheet,
)

OWN = ["Last name", "First name", "ID number", "State", "Started on", "Completed", "Grade/11.00"]
MARK = "paper mark test report.csv --json"


def plain(markup):
    """Bold text goes into capitals, and italics between underscores."""
    markup = re.sub(r"<strong>(.*?)</strong>", lambda bold: bold[1].upper(), markup)
    markup = re.sub(r"</?em>", "_", markup).replace("</p>", "\n\n")
    return html.unescape(re.sub(r"<[^>]*>", "", markup)).strip()


class Asked:
    def __init__(self, element):
        self.text = re.sub(
            r"\{\d+:.*?[^\\]\}", "_____", plain(element.findtext("questiontext/text"))
        )
        self.answers = [
            (plain(each.findtext("text")), float(each.get("fraction")))
            for each in element.iter("answer")
        ]
        self.source = element.findtext("questiontext/text")

    def right(self):
        return "; ".join(text for text, share in self.answers if share > 0)

    def spring(self):
        k, force = map(float, re.search(r"of (\d+).*carries (\d+)", self.text).groups())
        return f"{force / k:.5g}", f"{force**2 / k / 2:.5g}"


def exported(cli, students=3, in_versions=0, style="mcq", **options):
    """The pool of each category, in order."""
    set_up(students, **options)
    blueprint = Path("test.yaml")
    blueprint.write_text(blueprint.read_text().replace("mcq", style))
    issue_unprinted(in_versions=in_versions)
    cli("paper export test --format moodle")
    pools = {}
    for element in etree.parse("exports/test/moodle.xml").getroot():
        if element.get("type") == "category":
            pool = pools.setdefault(element.findtext("category/text"), [])
        else:
            pool.append(Asked(element))
    return list(pools.values())


def report(*attempts):
    """An attempt is an id, and pairs of a question and the response to it. It may say its state."""
    slots = range(1, len(attempts[0][1]) + 1)
    rows = [[*OWN, *(f"{word} {n}" for n in slots for word in ("Question", "Response"))]]
    for at, (who, pairs, *state) in enumerate(attempts):
        own = ["Rao", "Asha", who, *(state or ["Finished"]), "-", f"1 May 2026  10:0{at} AM", "-"]
        rows.append(
            own + [cell for asked, said in pairs for cell in (asked.text if asked else "-", said)]
        )
    write_sheet("report.csv", rows)


def cloze(*parts):
    return "; ".join(f"part {n}: {text}" for n, text in enumerate(parts, 1))


@pytest.mark.parametrize(("marking", "in_versions"), [("plain", 0), ("gate", 0), ("plain", 3)])
def test_each_answer_is_marked_by_the_variant_that_moodle_drew(quizbank_cli, marking, in_versions):
    metals = METALS.replace("text: iron", 'text: "**iron**; *cast*"').replace("zinc", "$Z_n$")
    springs, discs, ticks, essays = exported(
        quizbank_cli, 3, in_versions, marking=marking, metals=metals
    )
    x, energy = springs[2].spring()
    first = [
        (ticks[-1], ticks[-1].right()),
        (springs[2], cloze(x, energy)),
        (discs[1], discs[1].right()),
        (essays[0], "4"),
    ]
    x, energy = map(float, springs[0].spring())
    wrong = next(text for text, share in discs[2].answers if share <= 0)
    second = [
        (ticks[0], "-"),
        (springs[0], cloze(2 * x, 2 * energy)),
        (discs[2], wrong),
        (essays[0], "-"),
    ]
    report(("001", first), ("002", second), ("003", [(None, "-")] * 4, "-"))
    result = quizbank_cli(f"{MARK} --no-feedback")
    scores = part_scores(result)
    assert scores["001"] == [1, 2, 2, 1, 0]
    assert scores["002"] == ([0, 2, 0, 0, 0] if marking == "plain" else [0, 0, -2 / 3, 0, 0])
    assert [(x["id"], x["reason"]) for x in json.loads(result.stdout)["review"]] == [
        ("001", "needs_marking")
    ]


def test_later_work_on_the_marks_keeps_to_those_variants(quizbank_cli):
    springs, discs, _, essays = exported(quizbank_cli)
    x, energy = springs[2].spring()
    near = f"{float(x) * 1.03:.5g}"
    report(
        (
            "001",
            [(springs[2], cloze(near, "")), (discs[1], discs[1].right()), (essays[0], "Twist.")],
        )
    )
    assert part_scores(quizbank_cli(MARK)) == {"001": [0, 0, 2, 0, 0]}
    feedback = pdf_text("exports/test/feedback/001.pdf")
    assert " ".join(re.search("A spring of.*", springs[2].text)[0].split()) in feedback
    quizbank_cli("paper regrade test --question 1a --tolerance 5% --apply")
    write_sheet("more.csv", [("id", "4"), ("001", "3")])
    quizbank_cli("paper mark test more.csv --no-feedback")
    assert "No mark has changed" in quizbank_cli(f"{MARK} --no-feedback").stderr
    write_sheet("more.csv", [("id", "1b"), ("001", energy)])
    result = quizbank_cli("paper mark test more.csv --no-feedback --json")
    assert part_scores(result) == {"001": [1, 2, 2, 0, 3]}
    figures = json.loads(quizbank_cli("paper report test --json").stdout)
    options = figures["questions"][1]["parts"][0]["options"]
    assert [each["kind"] for each in options if each["chosen"]] == ["key"]


def test_parts_that_moodle_asks_apart_may_have_different_variants(quizbank_cli):
    spring = SPRING.replace("answer: x}", "answer: x, unit: required}")
    stretches, energies, *_ = exported(quizbank_cli, spring=spring)
    pairs = [
        (energies[1], energies[1].spring()[1]),
        (stretches[2], f"{stretches[2].spring()[0]} mm"),
    ]
    report(("001", pairs))
    assert part_scores(quizbank_cli(MARK))["001"][:2] == [1, 2]
    feedback = pdf_text("exports/test/feedback/001.pdf")
    assert feedback.count("A spring of") == 2


def test_choices_in_a_cloze_and_a_chosen_formula(quizbank_cli):
    spring = SPRING.replace("answer: x}", "answer: x, style: mcq}")
    disc = (
        "title: Disc\ntopic: tests\nsymbols: {r: mm}\nunknown: {A: mm^2}\n"
        "equations: {Area: A = pi*r^2}\ntext: Disc 1 has a radius $r$.\n"
        "parts: [{ask: Find its area., answer: A}]\n"
    )
    springs, discs, *_ = exported(quizbank_cli, 1, spring=spring, disc=disc, style="typed")
    chosen = plain(re.search(r"[:~]=([A-D]\. [^#~}]*)", springs[0].source)[1])
    x, energy = springs[0].spring()
    assert math.isclose(float(chosen.split()[1]), float(x), rel_tol=0.01)
    report(("001", [(springs[0], cloze(chosen, energy)), (discs[0], discs[0].right())]))
    result = quizbank_cli(f"{MARK} --no-feedback")
    assert part_scores(result)["001"][:3] == [1, 2, 2]
    assert json.loads(result.stdout)["students"][0]["parts"][2]["reason"] == "equivalent"


def test_the_last_finished_attempt_counts(quizbank_cli):
    _, discs, *_ = exported(quizbank_cli)
    report(
        ("001", [(discs[0], "-")]),
        ("001", [(discs[1], discs[1].right())]),
        ("001", [(discs[2], "-")], "In progress"),
        ("002", [(discs[2], "an option that was edited in Moodle")]),
    )
    result = quizbank_cli(f"{MARK} --no-feedback")
    assert part_scores(result)["001"][2] == 2
    assert "row 2 was left out" in result.stderr and "not a finished attempt" in result.stderr
    assert [x["id"] for x in json.loads(result.stdout)["review"]] == ["002"]


def test_a_report_that_cannot_be_matched_says_why(quizbank_cli):
    _, discs, *_ = exported(quizbank_cli, 1)
    row = ["Rao", "Asha", "001", "Finished", "-", "-", "1"]
    for headings, cells, said in (
        (["Response 1"], ["12 mm"], 'again with "question text" ticked'),
        (["Question 1"], [discs[0].text], 'again with "response" ticked'),
        (["Question 1", "Response 1"], ["Why?", "So."], "no question in it has a variant code"),
        (["Question 1", "Response 1"], ["Variant AAAAAAA\n\nWhy?", "So."], "not one of this paper"),
        (["Frage 1", "Antwort 1"] * 2, [discs[0].text, "-"] * 2, "a second time"),
    ):
        write_sheet("report.csv", [OWN + headings, row + cells])
        assert said in quizbank_cli(MARK, exit_code=1).stderr
