import re
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

import quizbank
from quizbank.cli import main
from tests.export.pdf.builders import figure, reader, text

TEMPLATE = """
title: Stress in a bar
topic: axial/stress
given: {F: 10..90 kN, A: 100..900 step 10 mm^2}
unknown: {sigma: MPa}
equations: {Stress: sigma = F/A}
text: A bar of area {{ A }} carries {{ F }}.
parts: [{ask: Find the stress., answer: sigma}]
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("QUIZBANK_BANK", str(tmp_path / "bank.db"))
    Path("bar.yaml").write_text(TEMPLATE)
    Path("rod.yaml").write_text(TEMPLATE.replace("bar", "rod"))


def export(*arguments, status=0):
    result = CliRunner().invoke(main, ["export", "pdf", *arguments], catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def test_each_range_in_the_key_fits_the_numbers_on_its_paper():
    result = export("bar.yaml", "rod.yaml", "--variants", "3", "--seed", "424242", "--out", "out")
    assert "3 versions of a paper with 2 questions" in result.stdout
    papers = " ".join(text(Path(f"out/papers/{n}.pdf")) for n in (1, 2, 3))
    given = re.findall(r"area (\d+) mm2 carries (\d+) kN", papers)
    rows = re.findall(r"NAT (\S+) to (\S+) MPa 1 (\w+) (\d+)", text(Path("out/key.pdf")))
    assert len(given) == len(rows) == 6
    for (area, force), (low, high, problem, seed) in zip(given, rows, strict=True):
        stress = 1000 * int(force) / int(area)
        assert float(low) < stress < float(high) < 1.02 * stress
        drawn = quizbank.load(f"{problem}.yaml").draw(seed=int(seed))
        assert quizbank.grade(drawn, [low]).score == 1
        assert seed not in papers


def test_the_options_reach_the_paper():
    Path("logo.svg").write_bytes(figure("CREST").data)
    export(
        *("bar.yaml", "--out", "Quiz.PDF", "--title", "Quiz_2 & 50% #1", "--course", "ME 201"),
        *("--date", "1 May", "--minutes", "60", "--instructions", "One.", "--instructions", "Two."),
        *("--paper-size", "Letter", "--logo", "logo.svg", "--working-room", "40", "--fonts", "."),
        *("--style", "mcq", "--marking", "gate"),
    )
    printed = text(Path("Quiz.PDF"))
    for words in ("CREST", "ME 201 Quiz_2 & 50% #1", "1 May", "1 hour", "One. 2. Two.", "third"):
        assert words in printed
    assert reader(Path("Quiz.PDF")).pages[0].mediabox.width == 612
    assert "1 --style mcq" in text(Path("Quiz-key.PDF"))


def test_without_out_an_earlier_export_is_never_overwritten():
    export("bar.yaml")
    export("bar.yaml", "--seed", "2")
    export("bar.yaml", "rod.yaml")
    assert {path.name for path in Path("exports").iterdir()} == {"bar", "bar-2", "axial"}


def test_warnings_go_to_standard_error():
    export("bar.yaml", "--variants", "2", "--out", "out")
    result = export("bar.yaml", "--out", "out", "--title", "王")
    assert "Noto Serif CJK" in result.stderr and "removed 2 files" in result.stderr


def test_a_copy_of_the_layout_can_be_edited_and_is_not_overwritten():
    export("--copy-layout", "mine.typ")
    edited = Path("mine.typ").read_text("utf-8").replace("[Student ID]", "[Roll number]")
    Path("mine.typ").write_text(edited, "utf-8")
    assert "already exists" in export("--copy-layout", "mine.typ", status=1).stderr
    export("bar.yaml", "--layout", "mine.typ", "--out", "quiz.pdf")
    assert "Roll number" in text(Path("quiz.pdf"))


def test_a_missing_logo_is_an_error_and_nothing_is_written():
    assert "none.png" in export("bar.yaml", "--logo", "none.png", status=1).stderr
    assert not Path("exports").exists()


def test_the_command_line_starts_without_typst():
    check = "import sys, quizbank.cli; sys.exit('typst' in sys.modules or 'pypdf' in sys.modules)"
    root = Path(quizbank.__file__).parents[1]
    assert subprocess.run([sys.executable, "-c", check], cwd=root, check=False).returncode == 0
