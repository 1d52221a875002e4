"""ID@N reaches an earlier revision wherever a problem is named, and keys name theirs."""

import json
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from quizbank import shipped
from quizbank.bank import Bank
from tests.bank.release import RELEASED
from tests.export.moodle.moodle import imported
from tests.papers.classroom import pdf_text
from tests.samples import changed, problem_of

FIRST = """\
title: Bar
topic: axial
given: {F: 20 kN, A: 100 mm^2}
unknown: {sigma: MPa}
equations: {Stress: sigma = F/A}
text: A bar of {{ A }} carries {{ F }}.
parts: [{ask: Find the stress., answer: sigma}]
"""
SECOND = changed(FIRST, "20 kN", "30 kN")
# As release 0.1.0 shipped it, but for its prose, figure and example.
HOLLOW = """\
title: Shear stress in a hollow shaft carrying power
topic: torsion/power
given:
  L: 1..3 step 0.5 m
  d_o: 55..85 step 5 mm
  d_i: 35..55 step 5 mm
  P: 100..400 step 10 kW
  omega: [600 rpm, 750 rpm, 1000 rpm, 1200 rpm, 1500 rpm, 1800 rpm]
  G: 80 GPa
unknown: {T: N*m, J: mm^4, tau_max: MPa}
equations:
  Power: P = T*omega
  Polar moment: J = pi*(d_o^4 - d_i^4)/32
  Torsion formula: tau_max = T*(d_o/2)/J
require:
  - 0.5 <= d_i/d_o <= 0.8
  - 15 MPa <= tau_max <= 80 MPa
text: "{{ L }}, {{ d_o }}, {{ d_i }}, {{ P }}, {{ omega }}, {{ G }}"
parts: [{ask: Find the torque., answer: T}, {ask: Find the stress., answer: tau_max}]
mistakes:
  - {replace: {Power: P = T*omega/(2*pi)}, feedback: Turns.}
  - {replace: {Power: P = T*omega*60}, feedback: Minutes.}
  - {replace: {Torsion formula: tau_max = T*d_o/J}, feedback: Diameter.}
  - {replace: {Torsion formula: tau_max = T*(d_i/2)/J}, feedback: Bore.}
  - {replace: {Polar moment: J = pi*d_o^4/32}, feedback: Solid.}
"""


@pytest.fixture
def bar(tmp_path, monkeypatch):
    monkeypatch.setattr(shipped, "PROBLEMS", tmp_path / "none")
    with Bank() as bank:
        for text in (FIRST, SECOND):
            bank.add([problem_of(text, "bar")])


def shown(cli, name, flags=""):
    """The variant's JSON, with the revision that its printed key names."""
    line = f"show {name} --seed 7 --key {flags}"
    named = re.search(r", revision (\d+)\n", cli(line).stdout)
    return json.loads(cli(f"{line} --json").stdout) | {"revision": named and int(named[1])}


@pytest.mark.parametrize(
    ("name", "revision", "stress"), [("bar@1", 1, 200), ("bar@2", 2, 300), ("bar", 2, 300)]
)
def test_show_and_grade(quizbank_cli, bar, name, revision, stress):
    variant = shown(quizbank_cli, name)
    assert (variant["problem"], variant["revision"]) == ("bar", revision)
    assert variant["parts"][0]["key"]["value"] == stress
    assert f"seed 7, revision {revision}\n" in quizbank_cli(f"show {name} --seed 7 --key").stdout
    assert "Score: 1 of 1" in quizbank_cli(f"grade {name} --seed 7 --answer {stress}").stdout


def test_a_file_has_no_revision(quizbank_cli):
    Path("bar.yaml").write_text(FIRST)
    assert shown(quizbank_cli, "bar.yaml")["revision"] is None
    assert "revision" not in quizbank_cli("show bar.yaml --key").stdout


def test_new_and_check(quizbank_cli, bar):
    quizbank_cli("new copy --from bar@1")
    assert Path("copy.yaml").read_text() == FIRST
    assert json.loads(quizbank_cli("check bar@1 --seeds 2 --json").stdout)["ok"]


def test_the_pdf_key_names_what_grade_needs(quizbank_cli, bar):
    quizbank_cli("export pdf bar@1 --topic axial --out quiz.pdf")
    assert "20 kN" in pdf_text("quiz.pdf") and "30 kN" not in pdf_text("quiz.pdf")
    assert "198.0 to 202.0 MPa 1 bar@1 1" in pdf_text("quiz-key.pdf")


def test_in_moodle_only_the_name_differs_from_a_files(quizbank_cli, bar):
    Path("bar.yaml").write_text(FIRST)
    for name, out in (("bar@1", "bank.xml"), ("bar.yaml", "file.xml")):
        quizbank_cli(f"export moodle {name} --variants 1 --out {out}")
    assert imported("bank.xml")[0].name.startswith("Bar, revision 1 (seed 1, code ")
    from_bank = Path("bank.xml").read_bytes()
    assert from_bank.replace(b", revision 1", b"") == Path("file.xml").read_bytes()


def test_a_paper_is_keyed_again_from_an_earlier_revision(quizbank_cli, bar):
    Path("quiz.yaml").write_text("title: Quiz\nsections: [{questions: [{problem: bar}]}]\n")
    Path("roster.csv").write_text("id\n001\n")
    Path("answers.csv").write_text("id,1\n001,200\n")
    with Bank() as bank:
        bank.add([problem_of(changed(FIRST, "= F/A", "= 2*F/A"), "bar")])
    quizbank_cli("paper issue quiz.yaml --name quiz --roster roster.csv")

    def score(line):
        return json.loads(quizbank_cli(f"{line} --no-feedback --json").stdout)["students"][0][
            "score"
        ]

    assert score("paper mark quiz answers.csv") == 0
    quizbank_cli("paper regrade quiz --template bar@1 --apply")
    assert score("paper results quiz") == 1


def test_a_blueprint_may_name_an_earlier_revision(quizbank_cli, bar):
    Path("quiz.yaml").write_text("title: Quiz\nsections: [{questions: [{problem: bar@1}]}]\n")
    quizbank_cli("paper issue quiz.yaml --name quiz --versions 1")
    row = Path("exports/quiz/key.csv").read_text(encoding="utf-8").splitlines()[1]
    assert row.endswith(",bar@1") and "198.0 to 202.0" in row


def test_an_id_may_hold_the_sign(quizbank_cli, bar):
    with Bank() as bank:
        for text in (SECOND, FIRST):
            bank.add([problem_of(text, "bar@2"), problem_of(text, "bar@home")])
    for name, problem, revision in (
        ("bar@2", "bar@2", 2),
        ("bar@2@1", "bar@2", 1),
        ("bar@02", "bar", 2),
        ("bar@home", "bar@home", 2),
        ("bar@home@1", "bar@home", 1),
    ):
        variant = shown(quizbank_cli, name)
        assert (variant["problem"], variant["revision"]) == (problem, revision)


@pytest.mark.parametrize(
    ("line", "said"),
    [
        *((f"show bar@{n}", "has revisions 1 to 2") for n in ("3", "0", "-1", "", "x", "9" * 30)),
        ("show bax@1", 'no problem "bax". Did you mean:\n  bar'),
        ("show @1", 'no problem "@1"'),
        ("show bar.yaml@1", "a file has no revisions"),
        ("export moodle bar@1 bar", 'one revision of "bar"'),
    ],
)
def test_what_names_no_revision(quizbank_cli, bar, line, said):
    assert said in quizbank_cli(line, exit_code=1).stderr


def test_a_shipped_problem_of_the_first_release_is_still_there(quizbank_cli, own_bank, monkeypatch):
    name = "hollow-shaft-stress-from-power"
    with closing(sqlite3.connect(own_bank)) as connection:
        connection.executescript((RELEASED / "0.1.0.sql").read_text(encoding="utf-8"))
    Path(f"{name}.yaml").write_text(HOLLOW)
    with monkeypatch.context() as earlier:
        earlier.setattr(shipped, "PROBLEMS", Path.cwd())
        Bank().close()
    assert shown(quizbank_cli, name)["revision"] == 2
    variant = shown(quizbank_cli, f"{name}@1", "--style mcq")
    # What 0.1.0 printed for this seed
    givens = [variant["values"][each]["value"] for each in ("L", "d_o", "d_i", "P", "omega")]
    assert givens == [3, 85, 55, 360, 750]
    assert [[option["value"] for option in part["options"]] for part in variant["parts"]] == [
        [28800, 2918, 4584, 1667],
        [46.1, 289.6, 29.8, 92.2],
    ]
    assert [part["key"]["letters"] for part in variant["parts"]] == [["C"], ["A"]]
