import re
from dataclasses import replace

import pytest

from tests.export.moodle.builders import choice, key, variant


def code(question):
    return re.search(r"Variant (\w+)", question.stem)[1]


def test_each_problem_has_a_category_under_its_topic(export):
    questions = export(variant(), variant(seed=8), variant(problem="coil", topic="springs"))
    assert [(each.category, each.idnumber) for each in questions] == [
        ("top/torsion/design/shaft", "shaft-s7"),
        ("top/torsion/design/shaft", "shaft-s8"),
        ("top/springs/coil", "coil-s7"),
    ]


@pytest.mark.parametrize(
    ("parent", "path"),
    [
        ("/Mechanics// Quiz 2/", "top/Mechanics/Quiz 2"),
        ("a<5 & b]]>", "top/a＜5 & b]]＞"),
        ("a/top", "top/a/Top"),
        ("$course$", "top/$course$"),
    ],
)
def test_a_parent_category_loses_nothing_to_moodles_reading(export, parent, path):
    assert export(variant(), category=parent)[0].category == f"{path}/torsion/design/shaft"


def test_the_code_finds_the_question_and_tells_nothing_of_the_seed(export):
    same, twin, other = export(variant(seed=424242), variant(seed=5), variant(text="It bends."))
    assert code(same) == code(twin) != code(other)
    assert same.stem == twin.stem
    assert same.name == f"A shaft (seed 424242, code {code(same)})"


def test_the_code_tells_apart_orders_of_the_options(export):
    first, second = export(variant(choice("A", "xy")), variant(choice("B", "yx")))
    assert code(first) != code(second)


def test_an_idnumber_is_unique_to_a_seed_style_and_marking(export):
    assert [each.idnumber for each in export(variant(), variant())] == ["shaft-s7", "shaft-s7-2"]
    as_mcq = variant(replace(choice(), typed_key=key()))
    assert export(as_mcq, marking="gate")[0].idnumber == "shaft-s7-mcq-gate"


def test_long_names_are_cut_to_moodles_limits_and_stay_distinct(export):
    first, second = export(*(variant(problem="p" * 300 + end, title="t" * 300) for end in "12"))
    assert first.category != second.category and first.idnumber != second.idnumber
    assert first.name.endswith(f"(seed 7, code {code(first)})")


def test_a_title_keeps_its_signs(export):
    (question,) = export(variant(title="Quiz_2 & 50% #1: a<b and c>d"))
    assert question.name.startswith("Quiz_2 & 50% #1: a＜b and c＞d (")


def test_tags_are_those_that_moodle_would_keep(export):
    (question,) = export(variant(tags=("Power", "power", "x" * 60), difficulty=2))
    assert question.texts("tags/tag") == ["power", "x" * 50, "difficulty 2"]
