"""A paper's files stay its own, and agree with its marks."""

from pathlib import Path

import pytest

from tests.papers.classroom import ISSUE, marked, papers_seen, read_sheet, set_up

OTHER = "paper issue test.yaml --name other --roster roster.csv --seed 2"


@pytest.fixture
def paper(quizbank_cli):
    set_up(1)
    quizbank_cli(ISSUE)
    return papers_seen()["001"]


def contents(folder):
    return {path: path.read_bytes() for path in Path(folder).rglob("*.*")}


def test_nothing_of_another_paper_goes_into_a_marked_papers_folder(quizbank_cli, paper):
    marked(quizbank_cli, {"001": paper.right()}, "--out elsewhere")
    before = contents("exports/test")
    for folder in ("exports/test", "elsewhere"):
        refused = quizbank_cli(f"{OTHER} --out {folder}", exit_code=1).stderr
        assert '"test", which has been marked' in refused
    quizbank_cli(OTHER)
    quizbank_cli("paper export other --out exports/test", exit_code=1)
    quizbank_cli("paper mark other answers.csv --out exports/test", exit_code=1)
    assert contents("exports/test") == before


def test_names_that_give_one_folder_get_two(quizbank_cli):
    set_up(1)
    issue = "paper issue test.yaml --roster roster.csv --name"
    quizbank_cli(issue, "Quiz 1")
    first = contents("exports/Quiz_1")
    quizbank_cli(issue, "Quiz_1")
    (second,) = Path("exports").glob("Quiz_1~*")
    quizbank_cli("paper delete --yes", "Quiz 1")
    (second / "key.csv").unlink()
    quizbank_cli("paper export Quiz_1")
    assert (second / "key.csv").exists()
    assert contents("exports/Quiz_1") == first


def test_results_write_the_key_again_after_a_regrade_and_its_undoing(quizbank_cli, paper):
    marked(quizbank_cli, {"001": paper.right()})
    issued = read_sheet("exports/test/key.csv")
    quizbank_cli("paper regrade test --question 1a --tolerance 10% --apply")
    quizbank_cli("paper regrade test --question 2 --marks-to-all --apply")
    assert "quizbank paper export test" in quizbank_cli("paper results test --no-feedback").stderr
    keys = [row["key"] for row in read_sheet("exports/test/key.csv")]
    ends = [float(end) for end in keys[0].split(" to ")]
    assert (ends, keys[2]) == (pytest.approx([0.9 * paper.x, 1.1 * paper.x], 2e-3), "marks to all")
    quizbank_cli("paper results test --no-feedback --out shared")
    assert not Path("shared/key.csv").exists()
    for line in ("undo test", "undo test", "results test --no-feedback"):
        quizbank_cli(f"paper {line}")
    assert read_sheet("exports/test/key.csv") == issued


def test_the_key_names_each_problem_with_its_revision(quizbank_cli):
    set_up(1)
    blueprint, spring = Path("test.yaml"), Path("spring.yaml")
    blueprint.write_text(blueprint.read_text().replace("spring.yaml", "spring"))
    quizbank_cli("add spring.yaml")
    quizbank_cli(ISSUE)
    problems = [row["problem"] for row in read_sheet("exports/test/key.csv")]
    assert problems == ["spring@1", "spring@1", "disc", "metals", "essay"]
    spring.write_text(spring.read_text().replace("F = k*x", "F = 2*k*x"))
    for line in ("add spring.yaml", "paper regrade test --recompute --apply", "paper export test"):
        quizbank_cli(line)
    assert read_sheet("exports/test/key.csv")[0]["problem"] == "spring@2"


def test_a_gradebook_for_canvas_is_kept_up_to_date(quizbank_cli, paper):
    marked(quizbank_cli, {"001": paper.right()})
    quizbank_cli("paper results test --no-feedback --canvas")
    marked(quizbank_cli, {"001": [*paper.right()[:4], "1"]})
    rows = read_sheet("exports/test/gradebook-canvas.csv")
    assert [(row["SIS User ID"], row["test"]) for row in rows] == [("", "11"), ("001", "7")]
