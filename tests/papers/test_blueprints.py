from fractions import Fraction
from pathlib import Path

import pytest

from quizbank import QuizbankError
from quizbank.bank import Bank
from quizbank.model.variant import PartType
from quizbank.papers.blueprints import read_blueprint, shipped_blueprints
from quizbank.papers.problem_selection import choose
from quizbank.papers.student_variants import VariantAssigner


@pytest.fixture
def chosen(tmp_path):
    with Bank() as bank:

        def choosing(*lines, seed=1, section=""):
            questions = "".join(f"      - {line}\n" for line in lines)
            path = tmp_path / "paper.yaml"
            path.write_text(
                f"title: A paper\nsections:\n  - title: One{section}\n    questions:\n{questions}"
            )
            return choose(bank, read_blueprint(path), seed)

        yield choosing


def ids(questions):
    return [question.problem for question, _ in questions]


def test_filters(chosen):
    for _, problem in chosen("{topic: springs, tag: stiffness, difficulty: [1, 2], count: 3}"):
        assert (problem.topic, "stiffness" in problem.template.tags) == ("springs", True)
        assert problem.template.difficulty < 3
    for kind in PartType:
        ((_, problem),) = chosen(f"{{type: {kind.value}}}")
        assert {part.type for part in problem.draw(3).parts} == {kind}
    assert {len(question.marks) for question, _ in chosen("{parts: [3, 4], count: 4}")} <= {3, 4}


def test_a_sections_marks_are_shared_among_a_questions_parts(chosen):
    ((question, problem),) = chosen(
        "material-saving-hollow-for-solid-power-shaft", section="\n    marks: 1"
    )
    own = [part.marks for part in problem.template.parts]
    assert question.marks == tuple(marks / sum(own) for marks in own)
    assert sum(question.marks) == Fraction(1)


def test_no_problem_is_picked_twice_and_a_wide_line_makes_way(chosen):
    for seed in range(6):
        lines = ("{topic: [torsion/taper, torsion/thin-tube], count: 2}", "{topic: torsion/taper}")
        picked = ids(chosen(*lines, "tapered-shaft-twist", seed=seed))
        assert picked[2:] == ["taper-ratio-for-half-the-twist", "tapered-shaft-twist"]
        assert len(set(picked)) == 4


def test_problems_that_give_each_other_away_meet_only_where_they_must(chosen):
    for seed in range(8):
        tags = [
            tag
            for _, p in chosen("{topic: torsion/strain, count: 4}", seed=seed)
            for tag in p.template.tags
        ]
        families = [tag for tag in tags if tag.startswith("family:")]
        assert 0 < len(families) == len(set(families))
    assert len(chosen("{topic: torsion/strain, count: 5}")) == 5


def test_adding_a_question_changes_no_other(chosen):
    lines = ("{topic: torsion/power, count: 2}", "hollow-shaft-from-power-and-twist")
    before, after = chosen(*lines), chosen("{topic: springs}", *lines)
    first, second = VariantAssigner(before, 9), VariantAssigner(after, 9)
    for student in "abc":
        assert list(first.variants(student)) == list(second.variants(student))[1:]
    assert ids(chosen(*lines, seed=2)) != ids(before)


def test_a_problem_set_twice_has_other_numbers(chosen):
    assigner = VariantAssigner(chosen("{problem: stiffness-of-halved-spring, count: 2}"), 1)
    for student in range(20):
        first, second = assigner.variants(str(student))
        assert first.text != second.text


@pytest.mark.parametrize(
    ("line", "said"),
    [
        (
            "{topic: torsion/taper, count: 5}",
            "paper.yaml:5: this asks for 5 problems, but the bank has only 2",
        ),
        ("{topic: torsion/taper, parts: 9}", 'without "parts", 2 would fit'),
        ("{topic: spirngs}", 'Did you mean "springs"'),
        ("{problem: tapered-shaft-twsit}", "tapered-shaft-twist"),
        ("{problem: missing.yaml}", "cannot read"),
        ("{problem: tapered-shaft-twist, topic: springs}", "has no use"),
        ("{topic: springs, cuont: 2}", 'Did you mean "count"'),
        ("{topic: springs, count: 0}", "from 1 to"),
        ("{type: essay}", "written"),
        ("{topic: springs, marks: -1}", "marks cannot be"),
    ],
)
def test_a_faulty_blueprint_says_where_and_why(chosen, line, said):
    with pytest.raises(QuizbankError) as caught:
        chosen(line)
    assert "paper.yaml:5: " in str(caught.value)
    assert said in str(caught.value)


def test_a_blueprint_as_notepad_saves_it(tmp_path):
    path = tmp_path / "saved.yaml"
    path.write_text(shipped_blueprints()["quiz"].read_text(), encoding="utf-16", newline="\r\n")
    assert read_blueprint(path).cover == read_blueprint("quiz").cover


@pytest.mark.parametrize(
    ("name", "minutes", "marks", "types"),
    [
        ("quiz", 30, 10, "MCQ NAT"),
        ("gate-mock", 60, 28, "MCQ MSQ NAT"),
        ("university", 120, 70, "NAT WRITTEN"),
    ],
)
@pytest.mark.sweep
def test_the_shipped_blueprints(name, minutes, marks, types):
    blueprint = read_blueprint(name)
    with Bank() as bank:
        variants = list(VariantAssigner(choose(bank, blueprint, 1), 1).variants("a"))
    assert (blueprint.cover.minutes, sum(variant.marks for variant in variants)) == (minutes, marks)
    assert {part.type.value for variant in variants for part in variant.parts} >= set(types.split())
    assert Path(shipped_blueprints()[name]).parent.name == "blueprints"


def test_the_university_paper_has_no_thirds_of_a_mark():
    with Bank() as bank:
        variants = VariantAssigner(choose(bank, read_blueprint("university"), 3), 3).variants("a")
        shares = [[part.marks for part in variant.parts] for variant in variants]
    assert [3, 5] in shares
    assert all(marks.denominator % 3 for question in shares for marks in question)
