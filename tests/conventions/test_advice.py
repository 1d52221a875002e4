"""A doubt reaches whoever draws the problem, and no advice leads to a wrong key."""

from pathlib import Path

import pytest

from quizbank import TemplateError
from tests.conventions.asserting import assert_needs_nothing
from tests.samples import problem_of, showing, source_of

CUT = showing("{t: min}", ["t = L/(f*N)"], "{L: 100..900 step 50 mm, f: 0.2 mm, N: 500 rpm}")
DOUBT = 'warning: the key of "t" depends on the size of a turn'


@pytest.mark.parametrize(
    "line",
    [
        "show cut",
        "show cut.yaml --json",
        "grade cut --seed 1 --answer 3",
        "export moodle cut --variants 3",
        "export pdf cut",
        "paper issue test.yaml --name test --versions 2",
        "practice --problem cut",
        "check cut",
    ],
)
def test_every_command_that_draws_gives_the_warning_once(quizbank_cli, line):
    Path("cut.yaml").write_text(source_of(CUT).text)
    Path("test.yaml").write_text("title: Test\nsections: [{questions: [{problem: cut}]}]\n")
    assert DOUBT in quizbank_cli("add cut.yaml").stderr
    result = quizbank_cli(line, input="")
    assert result.stderr.count(DOUBT) == 1 and DOUBT not in result.stdout


def test_a_program_finds_the_warning_in_its_log(caplog):
    problem = problem_of.__wrapped__(CUT)
    assert problem.draw(1).seed == 1 and problem.draw(2).seed == 2
    assert caplog.text.count(DOUBT) == 1


def test_an_example_that_disagrees_comes_with_its_likely_cause():
    with pytest.raises(TemplateError, match=r"(?s)expects t = 3 min.*N: turns"):
        problem_of(CUT + "examples: [{given: {L: 300 mm}, expect: {t: 3 min}}]")


def test_an_empirical_law_is_shown_how_to_divide_by_its_units():
    text = showing("{T: min}", ["V*T^n = C"], "{n: [0.2, 0.25], C: 300 m/min, V: 100 m/min}")
    with pytest.raises(TemplateError) as refusal:
        problem_of(text)
    assert "write (T/(1 min))^n" in refusal.value.mend and "0.37" not in str(refusal.value)
    assert_needs_nothing(text.replace("T^n", "(T/(1 min))^n").replace("0.2, ", ""), 81)


@pytest.mark.parametrize(
    ("law", "given", "said"),
    [
        ("x = tanc(a)", "{a: 1}", "The functions are"),
        ("x = cot(a)", "{a: 1}", "The functions are"),
        ("x = arctan(a)", "{a: 1}", 'Did you mean "atan"?'),
        ("x = a/(1 bar)", "{a: 3 barg}", "add the atmosphere's"),
        ("x = a/(1 psi)", "{a: 3 psig}", "add the atmosphere's"),
        ("x = a/(1 W)", "{a: 3 kWe}", "Write a symbol such as"),
        ("x = a/(1 m)", "{a: 3 milimetre}", 'Did you mean "millimetre"?'),
    ],
)
def test_a_strange_word_is_not_pointed_to_one_that_means_something_else(law, given, said):
    with pytest.raises(TemplateError) as refusal:
        problem_of(showing("{x: 1}", [law], given))
    assert said in refusal.value.mend
