import pytest

from quizbank.bank.papers import Papers
from quizbank.errors import InputError, TemplateError
from quizbank.online import RefusedError
from quizbank.online.background import run_once
from quizbank.online.mock_blueprints import add_blueprint, available_blueprints, remove_blueprint
from quizbank.online.mock_exams import start_mock
from quizbank.online.online_tests import release
from quizbank.online.reviews import review_mock
from tests.online.builders import BLUEPRINT, answer, issue, seen_by, wrong_option
from tests.papers.classroom import SPRING
from tests.samples import changed, problem_of

ONE = "title: One\nsections: [{{questions: [{}]}}]"


def reviewed(timed_exams, sitting):
    timed_exams.submit(sitting.learner, sitting.id)
    return review_mock(timed_exams, timed_exams.sitting_state(sitting.learner, sitting.id))


def test_the_score_has_negative_marks_and_leaves_out_written_parts(timed_exams, clock):
    sitting = start_mock(timed_exams, "", "small")
    seen = seen_by(timed_exams, "", sitting.id)
    clock.move(minutes=2)
    answer(timed_exams, sitting, 1, *seen.right()[:2], review=True, seconds=75)
    answer(timed_exams, sitting, 2, wrong_option(seen))
    answer(timed_exams, sitting, 3, seen.ticks("iron"))
    answer(timed_exams, sitting, 4, "5")
    review = reviewed(timed_exams, sitting)
    assert [each.score for each in review.questions] == [3, -1, 0, 0]
    assert (review.gained, review.lost, review.score, review.max_score) == (3, 1, 2, 7)
    assert [each.seconds for each in review.questions] == [75, 0, 0, 0]
    assert Papers(timed_exams.bank).listed() == []


def test_no_results_while_it_runs(timed_exams):
    sitting = start_mock(timed_exams, "", "small")
    with pytest.raises(RefusedError):
        review_mock(timed_exams, timed_exams.sitting_state("", sitting.id))


def test_an_abandoned_mock_is_ended_and_marked(timed_exams, clock):
    sitting = start_mock(timed_exams, "", "small")
    clock.move(days=1)
    run_once(timed_exams)
    with timed_exams.sittings.reading() as records:
        assert records.find(sitting.id).marked


def test_an_edit_of_the_template_changes_no_mock_under_way(timed_exams):
    sitting = start_mock(timed_exams, "", "small")
    answer(timed_exams, sitting, 1, *seen_by(timed_exams, "", sitting.id).right()[:2])
    timed_exams.bank.add([problem_of(changed(SPRING, "F = k*x", "F = 3*k*x"), "spring")])
    remove_blueprint(timed_exams.bank, "small")
    assert reviewed(timed_exams, sitting).score == 3


def test_one_mock_at_a_time(timed_exams, clock):
    first = start_mock(timed_exams, "s1", "small", 25)
    assert first.seconds_left(clock()) == 1500
    assert start_mock(timed_exams, "s1", "small") == first
    clock.move(minutes=25)
    assert start_mock(timed_exams, "s1", "small").id != first.id


def test_only_a_shelved_blueprint_and_sound_minutes_start_one(timed_exams, tmp_path):
    (file := tmp_path / "own.yaml").write_text(BLUEPRINT)
    for name, minutes in [(str(file), 5), ("nothing", 5), ("small", 0), ("small", 10**9)]:
        with pytest.raises(InputError):
            start_mock(timed_exams, "", name, minutes)


def test_a_student_is_dealt_no_withheld_problem(timed_exams):
    add_blueprint(timed_exams.bank, "any.yaml", ONE.format("{topic: tests}").encode())
    issue(timed_exams.bank, text=ONE.format("spring, disc, essay"))
    for student in ("s1", "s2", "s3", "s4"):
        sitting_state = timed_exams.sitting_state(
            student, start_mock(timed_exams, student, "any").id
        )
        assert [question.problem for question in sitting_state.outline.questions] == ["metals"]
    with pytest.raises(RefusedError) as refusal:
        start_mock(timed_exams, "s5", "small")
    assert "spring" not in str(refusal.value)
    assert start_mock(timed_exams, "", "small")


def test_a_mock_begun_earlier_hides_what_is_withheld_since(timed_exams):
    sitting = start_mock(timed_exams, "s1", "small")
    answer(timed_exams, sitting, 1, *seen_by(timed_exams, "s1", sitting.id).right()[:2])
    issue(timed_exams.bank, text=ONE.format("spring"))
    assert timed_exams.variant(timed_exams.sitting_state("s1", sitting.id), 1) is None
    with pytest.raises(RefusedError, match="not available"):
        answer(timed_exams, sitting, 1, "1", "2")
    review = reviewed(timed_exams, sitting)
    assert (review.questions[0].variant, review.questions[0].marks) == (None, ())
    assert (review.score, review.max_score) == (0, 4)
    release(timed_exams, "quiz")
    assert reviewed(timed_exams, sitting).score == 3


@pytest.mark.parametrize("named", ["{file}", "../spring.yaml", "spring.yaml", "a\\b"])
def test_an_uploaded_blueprint_reaches_no_file(timed_exams, tmp_path, monkeypatch, named):
    monkeypatch.chdir(tmp_path)
    (file := tmp_path / "spring.yaml").write_text(SPRING)
    with pytest.raises(TemplateError, match="cannot name a problem by its file"):
        add_blueprint(timed_exams.bank, "b.yaml", ONE.format(named.format(file=file)).encode())
    assert "b" not in available_blueprints(timed_exams.bank)


def test_a_blueprint_that_cannot_be_filled_or_read_is_not_added(timed_exams):
    for data, cause in [
        (ONE.format("{topic: tests, count: 5}").encode(), "only 4"),
        (b"", "empty"),
        (b"#" * 300_000, "256 KB"),
    ]:
        with pytest.raises(TemplateError, match=cause):
            add_blueprint(timed_exams.bank, "b.yaml", data)
    assert {
        name for name, entry in available_blueprints(timed_exams.bank).items() if entry.added
    } == {"small"}
    with pytest.raises(InputError):
        remove_blueprint(timed_exams.bank, "gate-mock")


def test_a_blueprint_is_named_by_its_file_and_replaces_its_namesake(timed_exams):
    add_blueprint(timed_exams.bank, "C:\\mine/small.yml", ONE.format("disc").encode("utf-16"))
    entry = available_blueprints(timed_exams.bank)["small"]
    assert (entry.questions, entry.minutes) == (1, 3)
