"""Whole numbers, long lists of options and matched lists, in practice and on the exam screen."""

import re

import pytest

from quizbank.online.mock_blueprints import add_blueprint
from quizbank.practice import Practice
from tests.samples import problem_of
from tests.web.instructor.pages import find

TESTS = {
    "Charpy": "Toughness",
    "Brinell": "Hardness",
    "Rotating beam": "Endurance limit",
    "Jominy": "Hardenability",
    "Cupping": "Formability",
}
MATCH = "\n".join(f"      - {{left: {left}, right: {right}}}" for left, right in TESTS.items())
KINDS = f"""\
format: 2
title: Three kinds
topic: tests
given: {{m: 2 mm, d: 240 mm}}
unknown: {{z: whole}}
equations: {{Teeth: z = d/m}}
text: A gear has a module of {{{{ m }}}} and a pitch diameter of {{{{ d }}}}.
parts:
  - {{ask: "How many teeth has it?", answer: z}}
  - ask: Which is a metal?
    offer: all
    choices: [wood, glass, wool, cork, clay, {{text: iron, correct: true, last: true}}]
  - ask: Match each test with what it measures.
    headings: [Test, Property]
    match:
{MATCH}
"""


@pytest.fixture(autouse=True)
def kinds(bank):
    bank.add([problem_of(KINDS, "kinds")])
    add_blueprint(bank, "kinds.yaml", b"title: Kinds\nsections: [{questions: [kinds]}]")


def right_answers(page):
    """From the page alone."""
    cells = [cell.text_content().partition(". ") for cell in find(page, "//td")]
    numbers = {text: number for number, _, text in cells[1::2]}
    code = ", ".join(f"{letter}-{numbers[TESTS[text]]}" for letter, _, text in cells[::2])
    (letter,) = find(page, f"//label[contains(., '{code}')]/input/@value")
    return {"part-0": "120", "part-1": "F", "part-2": letter}


@pytest.mark.parametrize("where", ["practice", "exam"])
def test_each_is_shown_and_marked(local, where):
    if where == "practice":
        address = local.post("/practice/begin", data={"problem": "kinds"}).location
    else:
        address = local.post("/exams/mocks", data={"blueprint": "kinds"}).location
    page = local.get(address)
    assert find(page, "//input[@name='part-0']/@placeholder") == ["A whole number"]
    assert find(page, "//input[@name='part-1']/@value") == list("ABCDEF")
    assert find(page, "//th/text()") == ["Test", "Property"]
    page = local.post(address, data={"question": 1} | right_answers(page), follow_redirects=True)
    if where == "exam":
        page = local.post(f"{address}/submit", follow_redirects=True)
    assert len(find(page, "//*[@class='result correct']")) == 3
    assert "exactly" in page.text and "120 to 120" not in page.text


def test_practice_goes_through_a_pool_of_pairs_before_it_repeats(bank):
    practice, left_out = Practice(bank), []
    for _ in TESTS:
        number = practice.begin("kinds")
        left_out += set(TESTS) - set(
            re.findall("|".join(TESTS), practice.round(number).variant.parts[2].ask)
        )
        practice.act(number, lambda current: current.skip())
    assert sorted(left_out) == sorted(TESTS)
