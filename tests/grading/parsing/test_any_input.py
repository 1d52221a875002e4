"""No input crashes or hangs the grader, and a student's text stays text."""

import subprocess
import sys
from html.parser import HTMLParser

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizbank.grading import Reason, grade, preview
from quizbank.markup import to_html
from tests.grading.builders import choice, formula, number, written

SEEDED = settings(derandomize=True, deadline=None, max_examples=200, database=None)
VARIANTS = [
    number("28.06 MPa"),
    number("0.35"),
    number("20 degC"),
    formula("32*T*L/(pi*G*d_o^4)", "T L G d_o"),
    choice("MCQ", "B"),
    choice("MSQ", "AC"),
    written(),
]
PIECES = (
    r"0 1 9 10 000 1e300 1e-300 . , ' _ e E x + - * / ^ ** ( ) [ ] { } | : = ; % ° ² ⁻ ½ √ π pi "
    r"sin cos tan asin ln log exp sqrt max min T L G d_o A B MPa N m mm deg C per sq K "
    r"tanh h root log_ log2 atan2 floor round mod ! ⌊ ⌋ ∜ kN Cal barg rpm °C rad "
    r"\frac \sqrt \left \mathrm \ $ ` <b> & # ~"
)
SOUP = st.lists(st.sampled_from([*PIECES.split(), " ", " ", "\n", "\0"]), max_size=14).map("".join)


class Tags(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.found = set()
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.found.add(tag)


def check(typed, decimal_comma=False):
    for variant in VARIANTS:
        (result,) = grade(variant, [typed], decimal_comma=decimal_comma).parts
        assert Reason(result.reason).verdict == result.verdict
        assert 0 <= result.score <= result.max_score
        assert result.feedback.isprintable() and result.read_as.isprintable()
        assert Tags(to_html(result.feedback)).found <= {"p", "code"}
        seen = preview(variant.parts[0], typed, decimal_comma=decimal_comma)
        assert seen.readable == (result.verdict != "invalid")
        assert seen.position is None or 0 <= seen.position <= len(typed)


@SEEDED
@given(st.text(st.characters(exclude_categories=()), max_size=30))
def test_any_characters(typed):
    check(typed)


@SEEDED
@given(st.sampled_from(["", "2", "2 ", "T"]), SOUP, st.booleans())
def test_any_jumble_of_signs_and_words(start, rest, decimal_comma):
    check(start + rest, decimal_comma)


LONG = r"( - 9^ T^ T T* 1+ sin √ \frac { \sqrt[ | 1, m m/ Nm ﷺ ½ ⁹ a= 0 9 .9 ' kg. (m)^9 T_ exp(T)^"


@pytest.mark.parametrize("piece", [*LONG.split(), "1 ", "m ", "k N ", "(1 m)*", "max(1,", "1!"])
def test_the_longest_inputs(piece):
    for start in ("", "2"):
        check(start + piece * (498 // len(piece)) + "2")


@pytest.mark.parametrize(
    ("typed", "limit"),
    [
        ("1" * 501, "500 characters"),
        ("(" * 31 + "1" + ")" * 31, "30 levels"),
        ("1" + "^1" * 31, "30 levels"),
        ("1e301", "1e300"),
        (10**5000, "1e300"),
    ],
    ids=["length", "brackets", "powers", "size", "integer"],
)
def test_a_limit_is_named(typed, limit):
    (result,) = grade(number("1"), [typed]).parts
    assert result.reason == "over_limit"
    assert limit in result.feedback


def test_an_answer_at_the_limits_is_read():
    for typed in ("1." + "0" * 498, "(" * 30 + "1" + ")" * 30):
        assert grade(number("1"), [typed]).score == 1


def test_grading_imports_nothing_heavy():
    script = (
        "import sys; from tests.grading.builders import *; from quizbank.grading import grade\n"
        "for typed in ('4.07 ksi', '28 furlongs', '28 KN/M2'): grade(number('28 MPa'), typed)\n"
        "grade(formula('2*T', 'T'), '2T')\n"
        "print(sorted({'sympy', 'pint', 'mpmath'} & set(sys.modules)))"
    )
    root = __file__.rpartition("tests")[0]
    ran = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, cwd=root)
    assert ran.stdout.strip() == "[]", ran.stderr
