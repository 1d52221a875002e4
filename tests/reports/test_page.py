import re
from dataclasses import replace
from fractions import Fraction

import pytest
from lxml import html

from quizbank.model.exam import Cover
from quizbank.model.variant import ChoiceKey, Mistake, Option, Part, PartType
from quizbank.reports.class_report import report_html
from tests.reports.classes import class_of, mark_of
from tests.reports.test_statistics import BLANK, MARKS, TABLE


def page_of(marks, table, parts=None):
    return html.fromstring(report_html(*class_of(marks, table, parts)))


def words(element):
    return " ".join(" ".join(element.itertext()).split())


def offering(text, name="Radius"):
    options = (Option("A", text, choice=0), Option("B", "", choice=1))
    mistakes = (Mistake(name, text, None),)
    part = Part(PartType.MCQ, "", Fraction(1), ChoiceKey(("B",)), options, mistakes=mistakes)
    return class_of([[1]], [[mark_of(0, read_as="A", mistake=name)]], lambda *_: part)


def test_the_page_gives_the_figures():
    text = words(page_of(MARKS, [*TABLE, [BLANK] * 5]).body)
    for expected in (
        "12 students sat the paper. 1 was absent",
        "Mean 2.76 46% Median 2.5 Standard deviation 1.65 Range 0.67 to 5",
        "Title 1 7 right, 5 wrong 1 58% 0.37",
        "Q2b. 3 right, 3 partly right, 6 wrong 2 35% 0.67",
        "Title 4 worth a look 6 right, 6 wrong 1 50% −0.60",
        "Is the key wrong?",
        "alpha is 0.20 over 4 questions",
        "measurement is 1.47 marks",
    ):
        assert expected in text.replace(" ,", ",")


def test_the_bars_of_the_histogram_are_as_tall_as_their_counts():
    (plot,) = page_of(MARKS, TABLE).xpath("//svg[@role='img']")
    heights = [int(height) for height in plot.xpath("rect/@height")]
    assert [4 * height / max(heights) for height in heights] == pytest.approx([2, 4, 2, 1, 3], 0.03)
    assert "1.5 to 2.5 marks: 4 students." in words(plot)


@pytest.mark.parametrize(
    ("marks", "table", "said"),
    [
        (MARKS, [], "nothing to measure"),
        (MARKS, [[BLANK] * 5] * 2, "2 were absent"),
        (MARKS, TABLE[:1], "None for one student"),
        (MARKS, TABLE[:4], "A class of 4 is too small"),
        ([[1]], [[0], [1]] * 6, "the paper has only one question"),
        ([[1, 1]], [[0, 0], [1, 1]] * 6, "undefined for Q1 as a whole"),
        ([[1], [1]], [[0, 0]] * 12, "everyone has the same total"),
        ([[1], [1], [1]], [[1, 0, 0], [1, 1, 1]] * 6, "undefined for Q1: everyone has the same"),
        ([[1], [1]], [[0, 1], [1, 0]] * 5 + [[1, 1]], "alpha is negative"),
        ([["1/2"]], [["-1/6"]] * 3, "Mean −0.17"),
    ],
)
def test_what_cannot_be_measured_is_explained(marks, table, said):
    page = page_of(marks, table)
    assert said in words(page.body)
    assert not re.search(r"\b(nan|inf)\b", html.tostring(page.body, encoding=str), re.IGNORECASE)


def test_options_and_feedback_are_set_as_maths():
    page = html.fromstring(report_html(*offering("Use $d/2$.")))
    assert len(page.xpath("//ol//math")) == len(page.xpath("//th//math")) == 1
    assert "Choice 2 of the template key 0 of 1" in words(page.body)


def test_the_page_needs_nothing_else_and_suits_a_strict_security_policy():
    text = "$\\dfrac{a}{b}$, $\\boxed{x}$\n\n| a |\n|--:|\n| 1 |"
    page = html.fromstring(report_html(*offering(text)))
    assert not page.xpath("//script | //link | //img | //@style | //@href | //@src")
    (style,) = page.xpath("//style")
    assert not re.search(r"url\(|@import", style.text)
    look = page.xpath("//td[.='1']/@data-look")[0]
    assert f'[data-look="{look}"] {{ text-align:right' in style.text


def test_text_stays_text():
    text = '</title><script>x</script> style="a" {{ 7 * 7 }}'
    exam, scripts, variants = offering(text, name=text)
    questions = (replace(exam.questions[0], title=text),)
    exam = replace(exam, name=text, cover=Cover(text, text, text), questions=questions)
    page = html.fromstring(report_html(exam, scripts, variants))
    assert not page.xpath("//script")
    assert page.findtext(".//h1") == text
    assert words(page.body).count("<script>x</script>") == 9


def test_maths_that_cannot_be_set_is_shown_as_it_was_written():
    assert "$\\nonsense{$" in report_html(*offering("$\\nonsense{$"))
