import pytest

from quizbank.bank.papers import Papers
from quizbank.errors import InputError, TemplateError
from quizbank.online import RefusedError
from quizbank.online.background import one_round
from quizbank.online.mock_blueprints import add_blueprint, remove_blueprint, shelved
from quizbank.online.mock_exams import start_mock
from quizbank.online.online_tests import release
from quizbank.online.reviews import review_mock
from tests.online.builders import BLUEPRINT, answer, issue, seen_by, wrong_option
from tests.papers.classroom import SPRING
from tests.samples import changed, problem_of

ONE = "title: One\nsections: [{{questions: [{}]}}]"


def reviewed(hall, sitting):
    hall.submit(sitting.learner, sitting.id)
    return review_mock(hall, hall.desk(sitting.learner, sitting.id))


def test_the_score_has_negative_marks_and_leaves_out_written_parts(hall, clock):
    sitting = start_mock(hall, "", "small")
    seen = seen_by(hall, "", sitting.id)
    clock.move(minutes=2)
    answer(hall, sitting, 1, *seen.right()[:2], review=True, seconds=75)
    answer(hall, sitting, 2, wrong_option(seen))
    answer(hall, sitting, 3, seen.ticks("iron"))
    answer(hall, sitting, 4, "5")
    review = reviewed(hall, sitting)
    assert [each.score for each in review.questions] == [3, -1, 0, 0]
    assert (review.gained, review.lost, review.score, review.max_score) == (3, 1, 2, 7)
    assert [each.seconds for each in review.questions] == [75, 0, 0, 0]
    assert Papers(hall.bank).listed() == []


def test_no_results_while_it_runs(hall):
    sitting = start_mock(hall, "", "small")
    with pytest.raises(RefusedError):
        review_mock(hall, hall.desk("", sitting.id))


def test_an_abandoned_mock_is_ended_and_marked(hall, clock):
    sitting = start_mock(hall, "", "small")
    clock.move(days=1)
    one_round(hall)
    with hall.sittings.reading() as register:
        assert register.find(sitting.id).marked


def test_an_edit_of_the_template_changes_no_mock_under_way(hall):
    sitting = start_mock(hall, "", "small")
    answer(hall, sitting, 1, *seen_by(hall, "", sitting.id).right()[:2])
    hall.bank.add([problem_of(changed(SPRING, "F = k*x", "F = 3*k*x"), "spring")])
    remove_blueprint(hall.bank, "small")
    assert reviewed(hall, sitting).score == 3


def test_one_mock_at_a_time(hall, clock):
    first = start_mock(hall, "s1", "small", 25)
    assert first.seconds_left(clock()) == 1500
    assert start_mock(hall, "s1", "small") == first
    clock.move(minutes=25)
    assert start_mock(hall, "s1", "small").id != first.id


def test_only_a_shelved_blueprint_and_sound_minutes_start_one(hall, tmp_path):
    (file := tmp_path / "own.yaml").write_text(BLUEPRINT)
    for name, minutes in [(str(file), 5), ("nothing", 5), ("small", 0), ("small", 10**9)]:
        with pytest.raises(InputError):
            start_mock(hall, "", name, minutes)


def test_a_student_is_dealt_no_withheld_problem(hall):
    add_blueprint(hall.bank, "any.yaml", ONE.format("{topic: tests}").encode())
    issue(hall.bank, text=ONE.format("spring, disc, essay"))
    for student in ("s1", "s2", "s3", "s4"):
        desk = hall.desk(student, start_mock(hall, student, "any").id)
        assert [question.problem for question in desk.outline.questions] == ["metals"]
    with pytest.raises(RefusedError) as refusal:
        start_mock(hall, "s5", "small")
    assert "spring" not in str(refusal.value)
    assert start_mock(hall, "", "small")


def test_a_mock_begun_earlier_hides_what_is_withheld_since(hall):
    sitting = start_mock(hall, "s1", "small")
    answer(hall, sitting, 1, *seen_by(hall, "s1", sitting.id).right()[:2])
    issue(hall.bank, text=ONE.format("spring"))
    assert hall.variant(hall.desk("s1", sitting.id), 1) is None
    with pytest.raises(RefusedError, match="not available"):
        answer(hall, sitting, 1, "1", "2")
    review = reviewed(hall, sitting)
    assert (review.questions[0].variant, review.questions[0].marks) == (None, ())
    assert (review.score, review.max_score) == (0, 4)
    release(hall, "quiz")
    assert reviewed(hall, sitting).score == 3


@pytest.mark.parametrize("named", ["{file}", "../spring.yaml", "spring.yaml", "a\\b"])
def test_an_uploaded_blueprint_reaches_no_file(hall, tmp_path, monkeypatch, named):
    monkeypatch.chdir(tmp_path)
    (file := tmp_path / "spring.yaml").write_text(SPRING)
    with pytest.raises(TemplateError, match="cannot name a problem by its file"):
        add_blueprint(hall.bank, "b.yaml", ONE.format(named.format(file=file)).encode())
    assert "b" not in shelved(hall.bank)


def test_a_blueprint_that_cannot_be_filled_or_read_is_not_added(hall):
    for data, cause in [
        (ONE.format("{topic: tests, count: 5}").encode(), "only 4"),
        (b"", "empty"),
        (b"#" * 300_000, "256 KB"),
    ]:
        with pytest.raises(TemplateError, match=cause):
            add_blueprint(hall.bank, "b.yaml", data)
    assert {name for name, entry in shelved(hall.bank).items() if entry.added} == {"small"}
    with pytest.raises(InputError):
        remove_blueprint(hall.bank, "gate-mock")


def test_a_blueprint_is_named_by_its_file_and_replaces_its_namesake(hall):
    add_blueprint(hall.bank, "C:\\mine/small.yml", ONE.format("disc").encode("utf-16"))
    entry = shelved(hall.bank)["small"]
    assert (entry.questions, entry.minutes) == (1, 3)
