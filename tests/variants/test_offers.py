"""How many choices are offered, which stay last, rows tested by name, and lists to match."""

import re
from collections import Counter
from pathlib import Path

import pytest

import quizbank
from quizbank import TemplateError
from quizbank.markup import to_html, validate
from tests.papers.classroom import pdf_text
from tests.samples import changed, problem_of, report_of, source_of

METALS = """\
text: Some materials.
parts:
  - ask: Which is a metal?
    offer: 6
    choices:
      - {text: None of these, last: true}
      - {text: iron, correct: true}
      - wood
      - glass
      - wool
      - clay
      - cork
"""


def options(text, seed):
    return [option.text for option in problem_of(text).draw(seed).parts[0].options]


@pytest.mark.parametrize(("offer", "count"), [("6", 6), ("all", 7), ("2", 2)])
def test_a_part_offers_as_many_as_it_says(offer, count):
    for seed in range(10):
        variant = problem_of(changed(METALS, "6", offer)).draw(seed)
        letters = {option.text: option.letter for option in variant.parts[0].options}
        assert list(letters.values()) == list("ABCDEFG"[:count])
        assert quizbank.grade(variant, [letters["iron"]]).score == 1


@pytest.mark.parametrize("order", ["", "\n    shuffle: false"])
def test_a_last_choice_stays_last(order):
    drawn = [options(changed(METALS, "6", "all" + order), seed) for seed in range(12)]
    assert {each[-1] for each in drawn} == {"None of these"}
    assert (len({each[0] for each in drawn}) > 1) == (not order)


@pytest.mark.parametrize(("offer", "said"), [("8", "has only 7"), ("1", "from 2 to 26")])
def test_an_offer_that_cannot_be_met(offer, said):
    with pytest.raises(TemplateError, match=said):
        problem_of(changed(METALS, "6", offer))


ROWS = """\
pick:
  material:
    - {name: steel, kind: ductile}
    - {name: cast iron, kind: brittle}
    - {name: brass, kind: ductile}
    - {name: glass, kind: brittle}
require: [material != "glass"]
text: A bar of {{ material }}.
parts:
  - ask: What is so?
    select: many
    shuffle: false
    choices:
      - {text: It is steel., correct: material == "steel"}
      - {text: It is an iron., correct: material == steel or material == 'cast iron'}
      - {text: It is ductile., correct: kind == "ductile"}
"""


def test_a_condition_tests_a_row_by_name():
    variants = (
        problem_of(changed(ROWS, 'ductile"}', 'ductile"}\n      - Never.')).draw(s)
        for s in range(30)
    )
    keys = {variant.picks["material"]: variant.parts[0].key.letters for variant in variants}
    assert keys == {"steel": ("A", "B", "C"), "cast iron": ("B",), "brass": ("C",)}
    assert report_of(ROWS).warnings == []


@pytest.mark.parametrize(
    ("test", "said"),
    [('material == "stele"', "one of steel, cast iron"), ("material > 2", "Test it with ==")],
)
def test_a_slip_in_a_rows_name_is_refused(test, said):
    with pytest.raises(TemplateError, match=said):
        problem_of(changed(ROWS, 'material == "steel"', test))


UNITS = {
    "Force": "newton",
    "Stress": "pascal",
    "Power $|P|$": "watt",
    "Energy | work": "joule",
    "Frequency": "hertz",
    "Charge": "coulomb",
}
MATCH = "text: Units.\nparts:\n  - ask: Match them.\n    match:\n" + "".join(
    f"      - {{left: '{left}', right: {right}}}\n" for left, right in UNITS.items()
)


def right_code(part):
    """From the printed table, as a student reads it."""
    cells = re.findall(r"\*\*(\w)\.\*\* (.*?) \|(?= |$)", part.ask, re.MULTILINE)
    numbers = {text: mark for mark, text in cells if mark.isdigit()}
    lefts = [(mark, text.replace(r"\|", "|")) for mark, text in cells if mark.isalpha()]
    return ", ".join(f"{mark}-{numbers[UNITS[text]]}" for mark, text in lefts)


@pytest.mark.parametrize(
    ("text", "pairs"),
    [
        (MATCH, 4),
        (MATCH + "    offer: all", 6),
        (MATCH + "    offer: 3", 3),
        (MATCH + "      - {right: tesla}\n    offer: 3", 3),
    ],
)
def test_the_key_of_a_match_is_the_code_that_pairs_the_lists(text, pairs):
    for seed in range(20):
        variant = problem_of(text).draw(seed)
        (part,) = variant.parts
        codes = {option.text: option.letter for option in part.options}
        assert (part.type, len(codes), right_code(part).count("-")) == ("MCQ", 4, pairs)
        assert part.key.letters == (codes[right_code(part)],)
        assert to_html(part.ask, maths="tex").count("<td") == 2 * (pairs + ("tesla" in text))
        validate(variant.solution)
        assert all(code in variant.solution for code in right_code(part).split(", "))


def test_a_vote_among_the_codes_does_not_find_the_key():
    letters = Counter()
    for seed in range(200):
        (part,) = problem_of(MATCH).draw(seed).parts
        pairs = [option.text.split(", ") for option in part.options]
        votes = Counter(pair for code in pairs for pair in code)
        assert len({sum(votes[pair] for pair in code) for code in pairs}) == 1
        letters.update(part.key.letters)
    assert min(letters[letter] for letter in "ABCD") > 30
    assert report_of(MATCH).figures.distinct == 15  # four of six


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("pascal", "newton", '"newton" stands in two pairs'),
        ("right: watt", "rite: watt", '"right"'),
    ],
)
def test_a_faulty_match(old, new, said):
    with pytest.raises(TemplateError, match=said):
        problem_of(changed(MATCH, old, new))


def test_they_are_printed_and_exported(quizbank_cli):
    Path("match.yaml").write_text(source_of(MATCH + "    offer: all").text)
    Path("metals.yaml").write_text(source_of(METALS).text)
    quizbank_cli("export pdf match.yaml metals.yaml --out paper.pdf")
    quizbank_cli("export moodle match.yaml metals.yaml --variants 1 --out moodle.xml")
    assert all(word in pdf_text("paper.pdf") for word in (*UNITS.values(), "Column II", "(F)"))
    xml = Path("moodle.xml").read_text(encoding="utf-8")
    assert (xml.count("<answer "), "<table" in xml) == (10, True)
