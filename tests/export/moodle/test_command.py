from pathlib import Path

import pytest
from click.testing import CliRunner

from quizbank import parallel
from quizbank.cli import main
from tests.export.moodle.moodle import imported, seen

TEMPLATE = """
title: Stress in a bar
topic: axial
given: {F: 10..90 kN, A: 100 mm^2}
unknown: {sigma: MPa}
equations: {Stress: sigma = F/A}
text: A bar of {{ A }} carries {{ F }}.
parts: [{ask: Find the stress., answer: sigma, marks: 2}]
"""


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("QUIZBANK_BANK", str(tmp_path / "bank.db"))
    for name in ("bar", "rod"):
        Path(f"{name}.yaml").write_text(TEMPLATE)
    return lambda *words: CliRunner().invoke(main, ["export", "moodle", "bar.yaml", *words])


def test_it_writes_distinct_variants_and_prints_the_steps_and_notes(run):
    result = run()
    questions = imported("exports/bar.xml")
    assert result.exit_code == 0 and len({question.stem for question in questions}) == 20
    for question in questions:
        kilonewtons = int(seen(question.stem).split("carries ")[1].split()[0])
        assert question.boxes[0].mark(str(kilonewtons * 10)) == 1
    for words in ("20 questions in 1 category", "bar.xml", "random question", "number only"):
        assert words in result.stdout


@pytest.mark.parametrize(
    ("words", "path"),
    [
        (["--out", "new/quiz.xml"], "new/quiz.xml"),
        (["--out", "new"], "new/bar.xml"),
        (["--out", "week.2/"], "week.2/bar.xml"),
        (["--out", "."], "bar.xml"),
        (["rod.yaml"], "exports/moodle.xml"),
    ],
)
def test_out_is_a_file_or_a_folder(run, words, path):
    assert run("--variants", "1", *words).exit_code == 0
    assert imported(path)[0].idnumber == "bar-s1"


def test_style_marking_seed_and_category_reach_the_file(run):
    run("--style", "mcq", "--marking", "gate", "--seed", "9", "--category", "Quiz 2")
    first = imported("exports/bar.xml")[0]
    assert (first.category, first.idnumber) == ("top/Quiz 2/axial/bar", "bar-s9-mcq-gate")
    shares = sorted(answer.share for answer in first.boxes[0].answers)
    assert shares == pytest.approx([-1 / 3] * 3 + [1])


@pytest.mark.parametrize("size", ["10kB", "10 K", "0.01", "0.01MB"])
def test_a_size_limit_splits_the_export_and_each_file_is_named(run, size):
    result = run("--max-size", size)
    files = list(Path("exports").iterdir())
    assert 8000 < max(file.stat().st_size for file in files) <= 10_000
    assert sum(len(imported(file)) for file in files) == 20
    assert all(file.name in result.stdout for file in files)


@pytest.mark.parametrize("size", ["0", "-1MB", "big", "nan"])
def test_a_bad_size_is_wrong_usage(run, size):
    result = run("--max-size", size)
    assert result.exit_code == 2 and "is not a size" in result.stderr


def test_a_place_that_cannot_be_written_is_reported(run):
    result = run("--out", "rod.yaml/quiz.xml")
    assert result.exit_code == 1 and "a file stands where a folder is needed" in result.stderr


@pytest.mark.parametrize("name", ["rod.yaml", "roster.csv", "notes"])
def test_only_an_xml_file_is_written_over(run, name):
    Path(name).write_text("mine")
    result = run("--out", name)
    assert (result.exit_code, Path(name).read_text()) == (1, "mine") and name in result.stderr


def test_workers_write_what_one_core_does(run, two_cores, monkeypatch):
    pools, pool = [], parallel.ProcessPoolExecutor
    monkeypatch.setattr(parallel, "ProcessPoolExecutor", lambda *a: pools.append(a) or pool(*a))
    monkeypatch.setattr("quizbank.cli.selection._VARIANTS_PER_WORKER", 10)
    monkeypatch.setattr("quizbank.cli.selection._VARIANTS_PER_CHUNK", 7)
    words = ["rod.yaml", "--variants", "90", "--max-size", "100kB"]  # each has only 81

    def exported():
        result = run(*words)
        return result.output, {path: path.read_bytes() for path in Path("exports").iterdir()}

    shared = exported()
    monkeypatch.setattr("quizbank.parallel.core_count", lambda: 1)
    assert exported() == shared
    assert len(pools) == 1 and shared[0].count("has only 81 distinct variants") == 2
    assert sum(len(imported(path)) for path in shared[1]) == 180
