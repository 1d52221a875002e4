import json
import math
import os
import subprocess
import sys
from pathlib import Path

import pytest
from lxml import etree
from pypdf import PdfReader

import quizbank
from tests.samples import SHAFT, changed, loaded

HOLLOW = "hollow-shaft-from-power-and-twist"
PINS = '--set "P=30 kW" --set omega=700 --set "L=1 m" --set "phi_allow=1 deg" --set k=0.7'


def test_show_prints_the_contracts_json(quizbank_cli):
    data = json.loads(quizbank_cli(f"show {HOLLOW} --seed 7 {PINS} --key --json").stdout)
    assert (data["problem"], data["seed"]) == (HOLLOW, 7)
    assert data["values"]["P"] == {"value": 30, "unit": "kW"}
    assert data["values"]["d_o"] == {"value": pytest.approx(44.521289), "unit": "mm"}
    (part,) = data["parts"]
    assert (part["type"], part["marks"], part["options"]) == ("NAT", 2, [])
    assert part["key"] == {
        "value": pytest.approx(44.521289),
        "low": 44.07,
        "high": 45,
        "unit": "mm",
    }
    assert "44.52" in data["solution"]


def test_the_command_and_the_library_agree(quizbank_cli):
    variant = loaded(HOLLOW).draw(seed=7, given={"P": "30 kW"}, style=None)
    line = f'{HOLLOW} --seed 7 --set "P=30 kW" --json'
    assert json.loads(quizbank_cli(f"show {line} --key").stdout) == variant.to_dict()
    graded = json.loads(quizbank_cli(f'grade {line} --answer "44.5 mm"').stdout)
    assert graded == quizbank.grade(variant, ["44.5 mm"]).to_dict()


@pytest.mark.parametrize("form", ["", "--json"])
def test_without_key_nothing_gives_the_answer_away(quizbank_cli, form):
    shown = quizbank_cli(f"show {HOLLOW} --seed 7 {PINS} --hints {form}").stdout
    assert "30 kW" in shown.replace("\\u00a0", " ").replace("\u00a0", " ")
    assert "44." not in shown


@pytest.mark.parametrize(
    ("answer", "verdict", "score"),
    [("4.45 cm", "correct", 2), ("-3", "incorrect", 0), ("what?", "invalid", 0), ("", "blank", 0)],
)
def test_any_answer_is_exit_0(quizbank_cli, answer, verdict, score):
    line = f"grade {HOLLOW} --seed 7 {PINS} --answer"
    data = json.loads(quizbank_cli(line, answer, "--json").stdout)
    assert (data["parts"][0]["verdict"], data["score"], data["max_score"]) == (verdict, score, 2)
    assert quizbank_cli(line, answer).stdout.startswith(verdict)


@pytest.mark.parametrize(
    ("line", "exit_code", "said"),
    [
        ("show hollow-shaft-from-power-and-twsit", 1, HOLLOW),
        ("show missing.yaml", 1, "cannot read missing.yaml"),
        (f"show {HOLLOW} --set Q=1", 1, '"Q" is not a given'),
        (f"show {HOLLOW} --set P", 2, "NAME=VALUE"),
        (f"show {HOLLOW} --seed seven", 2, "seven"),
        (f"show {HOLLOW} --bank .", 1, "is a folder"),
        (f"grade {HOLLOW} --answer 1", 2, "--seed"),
        (f"grade {HOLLOW} --seed 1 --answer 44.5 mm", 2, "quotes"),
        (f"grade {HOLLOW} --seed 1 --answer 1 --answer 2", 1, "1 part"),
        ("export moodle --topic spring", 1, 'Did you mean "springs"'),
        ("export pdf --tag holow", 1, 'Did you mean "hollow"'),
        (f"export pdf {HOLLOW} --variants 0", 2, "--variants"),
        ("check .", 1, "no template"),
        ("new 'a b'", 1, "cannot be an id"),
    ],
)
def test_a_users_mistake_is_explained_on_standard_error(quizbank_cli, line, exit_code, said):
    result = quizbank_cli(line, exit_code=exit_code)
    assert said in result.stderr
    assert result.stdout == ""


def test_list_filters(quizbank_cli):
    def found(filters):
        return json.loads(quizbank_cli(f"list --json {filters}").stdout)

    assert {entry["topic"] for entry in found("--topic Springs")} == {"springs"}
    assert len(found("--topic torsion")) + len(found("--topic springs")) == len(found(""))
    assert all({"hollow", "power"} <= set(e["tags"]) for e in found("--tag hollow --tag power"))
    assert HOLLOW in [entry["id"] for entry in found("--search 'POWER hollow'")]
    assert found("--topic tors") == found("--search %_%") == []
    assert HOLLOW in quizbank_cli("list").stdout


def test_a_new_template_checks_adds_and_shows(quizbank_cli):
    quizbank_cli("new mine")
    assert "all sound" in quizbank_cli("check --strict --seeds 20 mine.yaml").stdout
    assert quizbank_cli("add mine.yaml").stdout == "mine: added, revision 1\n"
    assert quizbank_cli("add .").stdout == "mine: unchanged\n"
    Path("mine.yaml").write_text(changed(SHAFT, "A shaft", "My shaft"))
    assert "exists already" in quizbank_cli("new mine", exit_code=1).stderr
    assert quizbank_cli("add mine.yaml").stdout == "mine: updated, revision 2\n"
    data = json.loads(quizbank_cli("show mine --set T=900 --set d=40 --key --json").stdout)
    assert data["text"].startswith("My shaft")
    assert data["parts"][0]["key"]["value"] == pytest.approx(16 * 900e3 / (math.pi * 40**3))


@pytest.fixture
def two_faulty(quizbank_cli):
    Path("a.yaml").write_text(changed(SHAFT, "d^4", "d^3"))
    Path("b.yaml").write_text(SHAFT)
    Path("c.yml").write_text(changed(SHAFT, "150 MPa", "1 MPa"))
    Path("._b.yaml").write_bytes(b"\0\5\26\7")
    Path("quiz.yaml").write_text("title: Quiz\nsections: [{questions: [{problem: b.yaml}]}]")


def test_check_reports_every_faulty_file(quizbank_cli, two_faulty):
    errors = quizbank_cli("check . --seeds 10", exit_code=1).stderr
    assert "a.yaml:11: " in errors
    assert "c.yml:14: " in errors
    data = json.loads(quizbank_cli("check . --seeds 10 --json", exit_code=1).stdout)
    assert {each["problem"]: each["ok"] for each in data["templates"]} == {
        "a": False,
        "b": True,
        "c": False,
    }


def test_a_failed_add_leaves_the_bank_as_it_was(quizbank_cli, two_faulty, own_bank):
    quizbank_cli("list")
    before = own_bank.read_bytes()
    errors = quizbank_cli("add .", exit_code=1).stderr
    assert all(said in errors for said in ("a.yaml:11: ", "c.yml:14: ", "nothing was added"))
    assert own_bank.read_bytes() == before


def test_a_warning_fails_only_when_strict(quizbank_cli):
    Path("a.yaml").write_text(changed(SHAFT, "{{ d }}", "$d$"))
    assert "a.yaml:6: warning: " in quizbank_cli("check a.yaml --seeds 5").stderr
    quizbank_cli("check a.yaml --seeds 5 --strict", exit_code=1)


@pytest.mark.parametrize("line", ["--bank other.db list", "list --bank sqlite:///other.db"])
def test_the_bank_may_be_named_before_or_after_the_command(quizbank_cli, own_bank, line):
    quizbank_cli(line)
    assert Path("other.db").exists()
    assert not own_bank.exists()


def test_an_export_says_when_variants_repeat(quizbank_cli):
    Path("few.yaml").write_text(changed(SHAFT, "200..1500", "200..250", "30..60 step 5", "50"))
    assert "repeat" not in quizbank_cli("export moodle few.yaml --variants 2").stderr
    assert "only 2 distinct" in quizbank_cli("export moodle few.yaml --variants 3").stderr


def test_demo_writes_three_versions_and_its_suggestions_work(quizbank_cli):
    said = quizbank_cli("demo").stdout
    key = "".join(page.extract_text() for page in PdfReader("exports/demo-key.pdf").pages)
    assert all(f"Version {number}" in key for number in (1, 2, 3))
    assert len(PdfReader("exports/demo.pdf").pages) >= 6
    assert (
        etree.parse("exports/demo-moodle.xml").xpath("count(//question[@type='numerical'])") == 10
    )
    steps = [line.removeprefix("  quizbank ") for line in said.split("Try next:\n")[1].splitlines()]
    outputs = {step.split()[0]: quizbank_cli(step).stdout for step in steps}
    assert outputs["grade"].startswith("correct")


IMPORTS = """
import sys
from quizbank.cli import main
main(sys.argv[1:], standalone_mode=False)
print(*{"sympy", "alembic", "typst", "pint", "sqlalchemy"} & set(sys.modules), file=sys.stderr)
"""


@pytest.mark.parametrize(
    ("line", "imported"),
    [
        ("--help", ""),
        ("list", "sqlalchemy"),
        (f"show {HOLLOW} --key", "sqlalchemy"),
        (f"grade {HOLLOW} --seed 1 --answer 4cm", "sqlalchemy"),
    ],
)
def test_a_warm_bank_needs_no_heavy_library(quizbank_cli, line, imported):
    quizbank_cli(f"show {HOLLOW}")
    # An ASCII locale also shows that τ and mm⁴ get through.
    ascii_only = os.environ | {"PYTHONIOENCODING": "ascii"}
    command = [sys.executable, "-c", IMPORTS, *line.split()]
    done = subprocess.run(command, capture_output=True, check=True, env=ascii_only)
    assert done.stderr.decode().strip() == imported
