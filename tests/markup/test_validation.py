import json
from functools import partial

import pytest

from quizbank.errors import MarkupError
from quizbank.markup import to_html, to_terminal, to_tree, validate

OUTPUTS = [validate, to_tree, to_terminal, to_html, partial(to_html, maths="tex")]


@pytest.mark.parametrize("output", OUTPUTS)
@pytest.mark.parametrize(
    ("markdown", "cause"),
    [
        (r"$\frac{a}$", "expected argument"),
        (r"$\tua$", r"unknown command .\\tua"),
        (r"${a$", "expected closing"),
        (r"$\left(a$", "expected closing"),
        (r"$a & b$", "table-like"),
        (r"$\href{https://example.org}{a}$", "unknown command"),
        ("the stress $\\tau", "never closed"),
        ("$a\n\nb$", "never closed"),
        ("It costs $5 or $6.", r"write \\\$ for a dollar sign"),
        ("$" + "x" * 10_001 + "$", "longer than 10,000"),
    ],
    ids=lambda value: value[:20],
)
def test_malformed_latex_is_an_error_in_every_output(output, markdown, cause):
    with pytest.raises(MarkupError, match=cause):
        output(markdown)


@pytest.mark.parametrize(
    ("markdown", "cause"),
    [
        ("$" + r"\sqrt{" * 40 + "x" + "}" * 40 + "$", "nested"),
        (">" * 40 + " a", "nested"),
        (r"$a\hspace{900em}b$", "out of range"),
        ("![shaft](shaft.png)", "figure:"),
    ],
    ids=["roots", "quotations", "space", "picture"],
)
def test_what_a_paper_could_not_show_is_refused(markdown, cause):
    with pytest.raises(MarkupError, match=cause):
        validate(markdown)


def test_the_error_quotes_the_formula():
    with pytest.raises(MarkupError, match=r"formula \$T = \\frak\$"):
        validate(r"Good $a$, then $T = \frak$.")


def test_a_formula_may_begin_with_a_digit():
    assert to_terminal("$2 x$ and $3$4") == "2x and 34"


def test_the_tree_is_plain_data():
    square = ["scripts", ["letter", "d"], None, ["number", "2"]]
    inlines = [["strong", [["text", "Area"]]], ["text", " #x "], ["formula", square, False]]
    assert json.loads(json.dumps(to_tree("**Area** #x $d^2$"))) == [["paragraph", inlines]]


def test_the_tree_keeps_a_compound_unit_on_one_line():
    ((_, inlines),) = to_tree("a load of 30 kN/m acts")
    assert ("unbroken", "30\u00a0kN/m") in inlines
