"""`quizbank upgrade`, and the format that `quizbank new` writes."""

from pathlib import Path

import pytest

import quizbank
from tests.samples import showing, source_of

pytestmark = pytest.mark.sqlite_only

SHAFT = """\
# A shaft that warms as it turns.
title: Shaft   # its name
topic: tests
given:
  T: 10..90 N*m
  omega: [600 rpm, 900 rpm]  # slow, fast
  dT: [20 degC, 30°C]
pick:
  oil: [{name: thin, Delta_T: 5 K}, {name: thick, Delta_T: 9 K}]
unknown: {P: W, dT_all: degC}

# The physics
equations:
  Power: P = T*omega
  Warming: dT_all = 2*dT + Delta_T
text: '{{ T }} at {{ omega }}, {{ dT }} and {{ Delta_T }}.'
parts: [{ask: Power?, answer: P}, {ask: Rise?, answer: dT_all}]
"""
UPGRADED = (
    SHAFT.replace("title:", "format: 2\ntitle:")
    .replace("# The physics", "in_equations: {omega: radians}\n# The physics")
    .replace("[20 degC, 30°C]", "[20 delta_degC, 30delta_degC]")
    .replace(" K}", " delta_K}")
    .replace("dT_all: degC", "dT_all: delta_degC")
)


def drawn(path):
    return [quizbank.load(path).draw(seed).to_dict() for seed in range(5)]


def test_comments_and_meaning_are_kept(quizbank_cli):
    path = Path("shaft.yaml")
    path.write_text(SHAFT, encoding="utf-8")
    before = drawn(path)
    result = quizbank_cli("upgrade shaft.yaml")
    assert (result.stdout, result.stderr) == ("shaft.yaml: upgraded\n", "")
    assert path.read_text(encoding="utf-8") == UPGRADED
    assert drawn(path) == before
    assert quizbank_cli("upgrade .").stdout == "shaft.yaml: in format 2 already\n"
    assert path.read_text(encoding="utf-8") == UPGRADED


@pytest.mark.parametrize(
    ("saved", "encoding"), [("utf-8-sig", "utf-8-sig"), ("utf-16", "utf-8"), ("cp1252", "utf-8")]
)
def test_a_file_from_windows(quizbank_cli, saved, encoding):
    Path("shaft.yaml").write_text(SHAFT, encoding=saved, newline="\r\n")
    quizbank_cli("upgrade shaft.yaml")
    assert Path("shaft.yaml").read_bytes() == UPGRADED.replace("\n", "\r\n").encode(encoding)


ENGINE = source_of(showing("{P: kW}", ["P = p*V*N/2"], "{p: 8 bar, V: 2 L, N: 3000 rpm}")).text


@pytest.mark.parametrize(
    "text",
    [
        ENGINE,
        f"---\n{ENGINE}format: 1\n",
        ENGINE.replace("given: {", "in_equations:\n  n: turns\ngiven: {n: 1 rps, "),
        ENGINE.replace("given: {", "in_equations: {n: turns}\ngiven: {n: 1 rps, "),
        "{title: A, topic: b, given: {p: 8 bar, V: 2 L, N: 3000 rpm}, unknown: {P: kW},\n"
        " equations: {Power: P = p*V*N/2}, text: So., parts: [{ask: P, answer: P}]}",
    ],
)
def test_a_doubtful_convention_is_kept_and_both_keys_are_shown(quizbank_cli, text):
    Path("engine.yaml").write_text(text)
    said = quizbank_cli("upgrade engine.yaml").stderr
    assert "251.3 kW" in said and "40 kW" in said and "change that" in said
    assert "# To check" in Path("engine.yaml").read_text()
    problem = quizbank.load("engine.yaml")
    assert (problem.template.format, problem.template.in_equations["N"]) == (2, "radians")
    assert problem.draw(1).parts[0].key.quantity.text == "251.3 kW"


@pytest.mark.parametrize(
    ("unknown", "law", "said"),
    [
        ("{x: 1}", "x = cos(30)", "30 deg"),
        ("{x: deg}", "tan(x) = 1", "45° and 225°"),
        ("{x: signed deg}", "x = y", "not declared"),
    ],
)
def test_what_only_the_author_can_settle_is_left_alone(quizbank_cli, unknown, law, said):
    text = source_of(showing(unknown, [law], "{}")).text
    Path("a.yaml").write_text(text)
    Path("b.yaml").write_text(SHAFT, encoding="utf-8")
    result = quizbank_cli("upgrade a.yaml b.yaml", exit_code=1)
    assert result.stdout == "a.yaml: left as it was\nb.yaml: upgraded\n"
    assert said in result.stderr and Path("a.yaml").read_text() == text


def test_a_new_template_is_in_format_2(quizbank_cli):
    quizbank_cli("new mine")
    assert quizbank.load("mine.yaml").template.format == 2
