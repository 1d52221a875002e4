import json
from pathlib import Path

import pytest

from quizbank import shipped
from tests.papers.classroom import DISC, SPRING, pdf_text
from tests.samples import changed


@pytest.fixture(autouse=True)
def package(tmp_path, monkeypatch):
    folder = tmp_path / "shipped"
    folder.mkdir()
    (folder / "disc.yaml").write_text(changed(DISC, "20..990 mm", "10 mm", "tests", "areas"))
    (folder / "spring.yaml").write_text(SPRING)
    monkeypatch.setattr(shipped, "PROBLEMS", folder)
    return folder


def listed(cli, flags=""):
    return [entry["id"] for entry in json.loads(cli(f"list --json {flags}").stdout)]


def test_retiring_and_restoring(quizbank_cli):
    retired = quizbank_cli("retire disc", input="y\n")
    assert "disc\nRetire 1 problem?" in retired.stderr and "quizbank restore disc" in retired.stdout
    assert (listed(quizbank_cli), listed(quizbank_cli, "--retired")) == (["spring"], ["disc"])
    quizbank_cli("export moodle --variants 1 --out all.xml")
    assert "disc" not in Path("all.xml").read_text("utf-8")
    assert "retired already" in quizbank_cli("retire disc").stderr
    quizbank_cli("restore disc", input="y\n")
    assert (listed(quizbank_cli), listed(quizbank_cli, "--retired")) == (["disc", "spring"], [])


def test_by_topic(quizbank_cli):
    quizbank_cli("retire --topic areas --topic tests --yes")
    quizbank_cli("restore --topic tests --yes")
    assert listed(quizbank_cli) == ["spring"]


@pytest.mark.parametrize(
    ("line", "typed", "said"),
    [
        ("retire disc", "n\n", "nothing was changed"),
        ("retire disc", "\n", "nothing was changed"),
        ("retire disc", "", "--yes"),
        ("retire disc sprng --yes", "", "Did you mean"),
        ("retire disc@1 --yes", "", "with all its revisions"),
        ("retire disc --topic area --yes", "", 'no topic "area"'),
        ("restore --topic areas --yes", "", "no problem that matches"),
    ],
)
def test_what_changes_nothing(quizbank_cli, line, typed, said):
    assert said in quizbank_cli(line, input=typed, exit_code=1).stderr
    assert listed(quizbank_cli) == ["disc", "spring"]


def test_it_stays_retired_through_upgrades(quizbank_cli, package):
    quizbank_cli("retire disc --yes")
    (package / "disc.yaml").write_text(DISC)
    assert listed(quizbank_cli) == ["spring"]
    (package / "disc.yaml").unlink()
    assert listed(quizbank_cli) == ["spring"]
    (package / "disc.yaml").write_text(DISC)
    assert (listed(quizbank_cli), listed(quizbank_cli, "--retired")) == (["spring"], ["disc"])


def test_only_a_changed_template_brings_it_back(quizbank_cli):
    Path("own.yaml").write_text(DISC)
    quizbank_cli("add own.yaml")
    quizbank_cli("retire own --yes")
    quizbank_cli("add own.yaml")
    assert "own" not in listed(quizbank_cli)
    Path("own.yaml").write_text(changed(DISC, "A disc", "A coin"))
    quizbank_cli("add own.yaml")
    assert "own" in listed(quizbank_cli)


def test_an_issued_paper_goes_on_and_a_new_one_is_refused(quizbank_cli):
    Path("quiz.yaml").write_text("title: Quiz\nsections: [{questions: [{problem: disc}]}]\n")
    Path("roster.csv").write_text("id\n001\n")
    Path("late.csv").write_text("id\n002\n")
    Path("answers.csv").write_text("id,1\n001,314.2\n002,310\n")
    quizbank_cli("paper issue quiz.yaml --name quiz --roster roster.csv")
    quizbank_cli("retire disc --yes")
    quizbank_cli("paper add quiz --roster late.csv")
    assert "radius of 10 mm" in pdf_text("exports/quiz/papers/002.pdf")
    for line, scores in (
        ("paper mark quiz answers.csv --no-feedback --json", [1, 0]),
        ("paper regrade quiz --question 1 --tolerance 5% --apply", None),
        ("paper results quiz --no-feedback --json", [1, 1]),
    ):
        said = quizbank_cli(line).stdout
        assert not scores or [each["score"] for each in json.loads(said)["students"]] == scores
    assert "Score: 1 of 1" in quizbank_cli("grade disc@1 --seed 1 --answer 314.2").stdout
    for line in ("paper issue quiz.yaml --name next --versions 1", "export pdf disc"):
        assert '"disc" is retired' in quizbank_cli(line, exit_code=1).stderr
