import re
from dataclasses import replace
from itertools import combinations

import pytest

from quizbank.errors import ExportError
from quizbank.grading import grade
from tests.export.moodle.builders import SVG, choice, number, variant
from tests.export.moodle.moodle import seen

SETS = ["".join(letters) for size in (1, 2, 3, 4) for letters in combinations("ABCD", size)]


def places(letters):
    return ["ABCD".index(letter) for letter in letters]


@pytest.mark.parametrize(("marking", "wrong"), [("plain", 0), ("gate", -1 / 3)])
def test_an_mcq_has_one_right_option(box, marking, wrong):
    made = box(choice("B"), marking)
    assert [made.mark([at]) for at in range(4)] == pytest.approx([wrong, 1, wrong, wrong])
    assert seen(made.answers[0].feedback) == "On Axis"


def test_an_mcq_keeps_its_letters_and_has_moodles_own_third(export):
    (question,) = export(variant(choice("B")), marking="gate")
    assert question.element.find("answer").get("fraction") == "-33.33333"
    assert question.element.findtext("shuffleanswers") == "false"
    assert question.element.findtext("answernumbering") == "ABCD"
    assert "costs a third" in question.stem


def test_a_choice_in_a_cloze_can_be_withdrawn_where_it_could_cost_marks(export):
    both = variant(choice(), number())
    last = export(both, marking="gate")[0].boxes[0].answers[-1]
    assert (last.text, last.share) == ("Leave this part unanswered", 0)
    assert len(export(both)[0].boxes[0].answers) == 4


@pytest.mark.parametrize(
    ("right", "ticked", "share"),
    [("AC", "A", 1 / 2), ("AC", "ABC", 1 / 2), ("ABC", "AB", 2 / 3), ("A", "AB", 2 / 3)]
    + [(right, "ABCD", 0) for right in ("A", "AC", "ABC")],
)
def test_an_msq_gives_partial_credit_but_none_for_ticking_everything(box, right, ticked, share):
    assert box(choice(right, many=True)).mark(places(ticked)) == pytest.approx(share, abs=1e-6)


@pytest.mark.parametrize("right", ["B", "AD", "ABD", "ABCD"])
def test_every_set_of_ticks_earns_what_quizbank_gives(box, right):
    part = choice(right, many=True)
    made = box(part)
    ours = [float(grade(variant(part), [list(ticked)]).score) for ticked in SETS]
    assert [made.mark(places(ticked)) for ticked in SETS] == pytest.approx(ours, abs=1e-6)


@pytest.mark.parametrize("right", ["B", "AD", "ABD", "ABCD"])
def test_a_gate_msq_is_all_or_nothing(box, right):
    made = box(choice(right, many=True), "gate")
    shares = {"".join(re.findall("[A-D]", each.text)): each.share for each in made.answers}
    assert made.kind == "MULTICHOICE"
    assert shares == {ticked: ticked == right for ticked in SETS}


def test_a_gate_msq_prints_its_options_in_the_stem(export):
    (question,) = export(variant(choice("AB", many=True)), marking="gate")
    assert "A. AxisB. SurfaceC. MidwayD. Nowhere" in seen(question.stem)


def test_maths_in_a_cloze_option_is_not_put_in_a_drop_down(export):
    (question,) = export(variant(choice("A", ["$x$", "$y$"]), number()))
    assert question.boxes[0].kind == "MULTICHOICE_V"


def test_an_options_figure_is_attached_to_it_or_in_a_cloze_to_the_stem(export):
    part = choice(figure=SVG)
    assert len(export(variant(part))[0].element.findall("answer/file")) == 4
    (cloze,) = export(variant(part, part, figure=SVG))
    assert len({file.get("name") for file in cloze.element.findall("questiontext/file")}) == 9


@pytest.mark.parametrize(
    ("part", "marking", "cause"),
    [
        (choice("A", ["Only"]), "plain", "two options or more"),
        (replace(choice(), key=choice("F").key), "plain", "a key among them"),
        (choice("A", "abcdefghijk", many=True), "plain", "at most 10"),
        (choice("A", "abcdefg", many=True), "gate", "at most 6"),
    ],
)
def test_choices_that_moodle_cannot_mark_are_refused(box, part, marking, cause):
    with pytest.raises(ExportError, match=cause):
        box(part, marking)
