import json
from dataclasses import replace
from fractions import Fraction

import pytest

from quizbank.model.variant import ChoiceKey, Mistake, Option, Part, PartType
from quizbank.reports.statistics import statistics_of
from tests.reports.classes import class_of, mark_of, simulated

PENALTY = Fraction(-1, 3)
MARKS = [[1], [1, 2], [1], [1]]
# The expected values for this table are NumPy's (mean, median, std, corrcoef and cov).
TABLE = [
    [1, 1, 2, 1, 0],
    [1, 1, 2, 1, 0],
    [1, 1, 1, 1, 0],
    [1, 0, 2, 1, 1],
    [1, 1, 0, PENALTY, 0],
    [0, 1, 1, 1, 0],
    [1, 0, 0, 1, 1],
    [0, 1, 0, PENALTY, 1],
    [1, 0, "1/2", 0, 0],
    [0, 0, 0, PENALTY, 1],
    [0, 0, 0, 1, 1],
    [0, 0, 0, PENALTY, 1],
]
BLANK = mark_of(0, text="", verdict="blank", reason="blank")


def found(marks, table, parts=None):
    return statistics_of(*class_of(marks, table, parts))


def near(expected):
    return pytest.approx(expected, abs=1e-6)


def flags(statistics):
    return [(flag.label, flag.code) for flag in statistics.flags]


def test_the_spread_of_scores():
    scores = found(MARKS, TABLE).scores
    assert (scores.mean, scores.median, scores.standard_deviation) == near(
        (2.763889, 2.5, 1.652146)
    )
    assert (scores.lowest, scores.highest) == (Fraction(2, 3), 5)
    assert [band.students for band in scores.histogram] == [0, 2, 4, 2, 1, 3, 0]
    assert scores.histogram[0].low == -0.5


def test_the_histogram_holds_negative_scores_and_full_marks():
    bands = found([[100]], [[-3], [0], [9], [10], [100]]).scores.histogram
    filled = [(band.low, band.high, band.students) for band in bands if band.students]
    assert filled == [(-10, 0, 1), (0, 10, 2), (10, 20, 1), (90, 100, 1)]


def test_facility_and_discrimination():
    questions = found(MARKS, TABLE).questions
    assert [q.facility for q in questions] == near([0.583333, 0.402778, 0.472222, 0.5])
    assert [q.discrimination for q in questions] == near([0.368254, 0.288879, 0.588362, -0.599535])
    assert [part.facility for part in questions[1].parts] == near([0.5, 0.354167])
    assert [part.discrimination for part in questions[1].parts] == near([0.085707, 0.673261])


def test_reliability_is_over_questions():
    reliability = found(MARKS, TABLE).reliability
    assert (reliability.alpha, reliability.standard_error) == near((0.204764, 1.473318))


def test_absent_students_are_counted_and_left_out():
    exam, scripts, variants = class_of(MARKS, [*TABLE, [BLANK] * 5, [BLANK] * 5, [1] * 5])
    statistics = statistics_of(exam, scripts[:-1], variants)
    assert (statistics.sat, statistics.absent, statistics.not_marked) == (12, 2, 1)
    assert replace(statistics, absent=0, not_marked=0) == found(MARKS, TABLE)


def test_a_part_with_no_mark_counts_as_blank():
    exam, (first, second), variants = class_of([[1], [1]], [[1, 1], [1, 1]])
    second = replace(second, marks={"1": second.marks["1"]})
    (part,) = statistics_of(exam, [first, second], variants).questions[1].parts
    assert (part.facility, part.right, part.blank) == (0.5, 1, 1)


@pytest.mark.parametrize(
    ("marks", "table", "of_question", "of_paper"),
    [
        (MARKS, TABLE[:9], "too small", "too small"),
        ([[1]], [[0], [1]] * 6, "only one question", "only one question"),
        ([[1, 1]], [[0, 1], [1, 1]] * 6, "only one question", "only one question"),
        ([[1], [1]], [["1/3", 1]] * 12, "the same mark", "the same total"),
    ],
)
def test_what_is_undefined_says_why(marks, table, of_question, of_paper):
    statistics = found(marks, table)
    question, reliability = statistics.questions[0], statistics.reliability
    assert (question.discrimination, reliability.alpha, reliability.standard_error) == (None,) * 3
    assert of_question in question.note
    assert of_paper in reliability.note


def test_no_variance_in_the_rest_of_the_paper():
    question = found([[1], [1]], [[0, 1], [1, 1]] * 6).questions[0]
    assert (question.discrimination, "rest of the paper" in question.note) == (None, True)


def test_a_negative_alpha_has_no_standard_error():
    # Each question has variance 1/4 and the total 1/3, so alpha is 2(1 − 3/2).
    reliability = found([[1], [1]], [[0, 1], [1, 0]] * 4 + [[0, 0], [1, 1]] * 2).reliability
    assert (reliability.alpha, reliability.standard_error) == (-1, None)


@pytest.mark.parametrize(("size", "note"), [(0, "nothing"), (4, "too small"), (12, "rough")])
def test_a_small_class_is_told_so(size, note):
    assert note in found(MARKS, TABLE[:size]).notes[0]
    assert not found(MARKS, TABLE * 3).notes


def test_a_question_that_the_best_students_got_wrong_is_flagged():
    assert flags(found(MARKS, TABLE)) == [("4", "negative_discrimination")]


@pytest.mark.parametrize(
    ("mark", "codes"),
    [
        (mark_of(0), ["few_right"]),
        (mark_of(1, reason="carried_forward"), ["few_right"]),
        (mark_of(1, reason="marks_to_all"), []),
        (mark_of(1, reason="no_right_option"), []),
        (mark_of(1, reason="overridden"), []),
        (mark_of(0, verdict="partial", reason="needs_marking"), []),
        (mark_of(0, verdict="invalid", reason="unknown_unit"), ["unreadable"]),
        (BLANK, ["unanswered"]),
    ],
)
def test_flags_for_what_a_whole_class_did(mark, codes):
    assert flags(found([[1], [1]], [[1, mark]] * 10)) == [("2", code) for code in codes]


def test_written_answers_that_wait_for_marks_have_no_facility():
    waiting = mark_of(0, verdict="partial", reason="needs_marking")
    statistics = found([[1], [1]], [[1, waiting], [1, waiting], [1, BLANK]])
    assert statistics.questions[1].facility is None
    assert "2 written answers" in statistics.notes[-1]


def choice_part(key, *options):
    lettered = (replace(option, letter=x) for x, option in zip("ABCD", options, strict=False))
    return Part(PartType.MSQ, "", Fraction(1), ChoiceKey(tuple(key)), tuple(lettered))


def option_counts(parts, ticks):
    table = [[mark_of(0, read_as=letters)] for letters in ticks]
    (part,) = found([[1]], table, lambda copy, _: parts[int(copy[1:])]).questions[0].parts
    return [(each.text, each.chosen, each.offered, each.right) for each in part.options]


def test_written_options_are_counted_by_choice_and_not_by_letter():
    x, y, z = (Option("", text, choice=at) for at, text in enumerate("xyz"))
    parts = [choice_part("A", x, y), choice_part("BC", z, x, y), choice_part("B", z, x)]
    assert option_counts(parts, ["A", "A, B", ""]) == [
        ("x", 2, 3, 3),
        ("y", 0, 2, 1),
        ("z", 1, 2, 0),
    ]


def test_generated_options_are_counted_by_what_leads_to_them():
    plain, radius = Option("", "5 mm"), Option("", "7 mm", mistake="Radius")
    parts = [choice_part("A", plain, radius, plain, plain), choice_part("C", radius, plain, plain)]
    assert option_counts(parts, ["B", "B"]) == [
        ("The right answer", 0, 2, 2),
        ("Radius", 1, 2, 0),
        ("Another value", 1, 3, 0),
    ]


def test_mistakes_and_slips_count_each_student_once():
    radius, bore = mark_of(0, mistake="Radius"), mark_of(0, mistake="Bore")
    sign = mark_of(0, reason="wrong_sign")
    mistakes = (Mistake("Radius", "Use $d/2$.", None), Mistake("Bore", "It is hollow.", None))
    part = Part(PartType.NAT, "", Fraction(1), None, mistakes=mistakes)
    table = [[radius, radius, bore], [sign, radius, sign], [1, 0, 1]]
    data = found([[1, 1], [1]], table, lambda *_: part).to_dict()
    first, second = data["mistakes"]
    assert first == {
        "name": "Radius",
        "students": 2,
        "where": [{"label": "1a", "students": 1}, {"label": "1b", "students": 2}],
        "feedback": ["Use $d/2$."],
    }
    assert (second["name"], second["students"]) == ("Bore", 1)
    assert [(slip["reason"], slip["students"]) for slip in data["slips"]] == [("wrong_sign", 1)]


def test_a_class_marked_by_the_real_grader():
    problems = [("solid-shaft-diameter-from-power", "mcq"), ("pure-torsion-assumptions", None)]
    exam, scripts, variants = simulated(20, problems, "gate")
    data = json.loads(json.dumps(statistics_of(exam, scripts, variants).to_dict(), allow_nan=False))
    single, several = (question["parts"][0]["options"] for question in data["questions"])
    right = sum(script.marks["1"].result.score > 0 for script in scripts)
    assert (single[0]["kind"], single[0]["chosen"], single[0]["offered"]) == ("key", right, 20)
    chosen = {each["text"]: each["chosen"] for each in single if each["kind"] == "mistake"}
    assert {m["name"]: m["students"] for m in data["mistakes"]}.items() <= chosen.items()
    ticks = sum(len(script.marks["2"].response.text.split(";")) for script in scripts)
    assert sum(each["chosen"] for each in several) == ticks
    assert sum(each["offered"] for each in several) == 80
