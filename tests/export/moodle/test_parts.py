from dataclasses import replace

import pytest

import quizbank
from quizbank.errors import ExportError
from quizbank.export.moodle import write_moodle
from tests.export.moodle.builders import choice, number, variant, written
from tests.export.moodle.moodle import seen

FORMULA = """
title: Stress in a shaft
topic: torsion
symbols: {T: N*m, d: mm}
unknown: {tau: MPa}
equations: {Torsion: tau = 16*T/(pi*d^3)}
text: A shaft of diameter $d$ carries $T$.
parts: [{ask: Find the stress., answer: tau}]
"""


@pytest.fixture(scope="module")
def formula(tmp_path_factory):
    path = tmp_path_factory.mktemp("templates") / "stress.yaml"
    path.write_text(FORMULA)
    return quizbank.load(path).draw(seed=1)


@pytest.mark.parametrize(
    ("marks", "weights"),
    [
        (["1", "2"], [1, 2]),
        (["2", "4"], [2, 4]),
        (["0.5", "1.5"], [1, 3]),
        (["1/3", "1/2"], [2, 3]),
    ],
)
def test_parts_are_one_cloze_with_whole_weights(export, marks, weights):
    (question,) = export(variant(*(number(marks=each) for each in marks)))
    assert question.kind == "cloze"
    assert [box.weight for box in question.boxes] == weights


def test_marks_in_no_small_ratio_are_refused(export):
    with pytest.raises(ExportError, match="no ratio of small whole numbers"):
        export(variant(*(number(marks=each) for each in ("1/97", "1/89", "100"))))


def test_what_a_cloze_cannot_mark_has_its_own_question_and_category(export):
    questions = export(variant(number(), number(required=True), choice(), written()))
    assert [(each.kind, each.category.rpartition("/")[2]) for each in questions] == [
        ("cloze", "shaft (parts a, c)"),
        ("numerical", "shaft (part b)"),
        ("essay", "shaft (part d)"),
    ]
    assert "(a) Find it. [Not asked in this question](b) Find it." in seen(questions[1].stem)


def test_a_written_part_is_an_essay_with_its_rubric_kept_from_the_stem(export):
    (question,) = export(variant(written()))
    (notes,) = question.texts("graderinfo")
    assert "States the strain [1 mark]Integrates [2 marks]" in notes and "Cut a slice." in notes
    assert question.texts("generalfeedback") == ["Model answer. Cut a slice."]
    assert question.element.findtext("defaultgrade") == "3"
    assert "slice" not in question.stem and "Integrates" not in question.stem


def test_a_formula_is_a_choice_among_formulas(export, formula):
    (made,) = export(formula)[0].boxes
    right = [seen(answer.text) for answer in made.answers if answer.share]
    assert len(made.answers) == 4 and right == [r"\(\dfrac{16 T}{\pi d^{3}}\)"]


def test_a_formula_with_no_options_is_marked_by_the_teacher(export, formula):
    (question,) = export(variant(replace(formula.parts[0], as_choice=None)))
    assert question.kind == "essay" and "{16 T}" in question.texts("graderinfo")[0]


def test_hints_come_in_order_and_a_clozes_together(export):
    first, second = number(hints=("One", "Two")), number(hints=("Three",))
    assert export(variant(first))[0].texts("hint") == ["One", "Two"]
    assert export(variant(first, second))[0].texts("hint") == ["(a) One(b) Three", "(a) Two"]


@pytest.mark.parametrize(
    ("parts", "marking", "words", "told"),
    [
        ([number(), number()], "plain", "no error forward", True),
        ([replace(choice(), answer="T"), number()], "plain", "no error forward", True),
        ([number(), number()], "gate", "no error forward", False),
        ([number(), choice()], "plain", "no error forward", False),
        ([number()], "plain", "takes a number only", True),
        ([number(required=True)], "plain", "usual units", True),
        ([number(), written()], "plain", "category of its own", True),
        ([written()], "plain", "mark written answers yourself", True),
        ([number(hints=("Look",))], "plain", "Interactive", True),
        ([choice()], "gate", "below zero", True),
        ([choice("AB", many=True)], "gate", "among the sets", True),
    ],
)
def test_what_is_not_carried_over_is_told(out, parts, marking, words, told):
    notes = write_moodle([variant(*parts)], out, marking=marking).notes
    assert any(words in note and note.endswith("(shaft)") for note in notes) == told


def test_the_teacher_is_told_of_a_formula(out, formula):
    assert "choice among formulas" in write_moodle([formula], out).notes[0]


def test_the_steps_name_the_file_the_category_and_the_marks_to_set(out):
    first, second, third = write_moodle([variant(number(marks=2))], out).steps
    assert "quiz.xml" in first and 'the category "shaft"' in second and "2 for shaft" in third
    assert len(write_moodle([variant()], out).steps) == 2
