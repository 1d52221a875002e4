import re
from dataclasses import replace
from itertools import pairwise

import pytest

from quizbank.export.pdf import write_merged
from quizbank.model.variant import Marking
from tests.export.pdf.builders import (
    SEED,
    choice,
    mixed_paper,
    numeric,
    pages,
    paper,
    placed,
    text,
    variant,
)

MM = 72 / 25.4


def key_of(tmp_path, *papers):
    return write_merged(papers, tmp_path / "test.pdf").key


def test_the_key_has_a_row_for_each_part(tmp_path):
    made = mixed_paper(Marking.GATE, version="3", student_id="007", student_name="Student One")
    printed = text(key_of(tmp_path, made))
    for words in (
        f"007 Student One · Version 3 Paper code {made.code} · 13.5 marks",
        f"1 MCQ B 1 hollow-shaft {SEED}",
        "3 MSQ A; D 1",
        "5a NAT 27.78 to 28.35 MPa 2",
        "5b NAT 27.78 to 28.35 MPa (unit required) 1",
        "6a FORMULA 32",
        "6b WRITTEN",
        "--marking gate",
    ):
        assert words in printed


def test_the_key_gives_the_style_that_grading_needs(tmp_path):
    offered = variant(replace(choice("wxyz"), typed_key=numeric().key), style="mcq")
    assert f"{SEED} --style mcq" in text(key_of(tmp_path, paper(offered)))
    assert f"{SEED} --style typed" in text(key_of(tmp_path, paper(variant(style="typed"))))
    assert "--style" not in text(key_of(tmp_path, paper(variant(choice("wxyz")))))


def test_a_long_key_holds_every_paper_and_numbers_its_pages_through(tmp_path, monkeypatch):
    monkeypatch.setattr("quizbank.export.pdf.writing._KEY_ROWS_A_RUN", 6)
    printed = pages(key_of(tmp_path, *(paper(version=f"v{n}") for n in range(5))))
    assert re.findall(r"Version v(\d)", " ".join(printed)) == list("01234")
    assert [re.findall(r"Page (\d)", page) for page in printed] == [["1"], ["2"], ["3"]]


def test_solutions_give_answers_reasons_rubric_working_and_figure(typesetter):
    printed = text(typesetter.solutions(mixed_paper()))
    for words in (
        "Worked solutions",
        "Answer: 28.0612 MPa (accepted: 27.78 to 28.35 MPa)",
        "Answer: (A), (D) (A) Right. Reason A. (B) Wrong. Reason B.",
        "1 mark: States that plane sections stay plane.",
        "Model answer Strain grows with radius",
        "Torsion formula.",
        "954.9",
        "diagram",
    ):
        assert words in printed


def test_tall_fractions_keep_clear_of_the_next_line(typesetter):
    solution = "\\\n".join([r"$\dfrac{\xi}{\eta}$"] * 3)
    runs = placed(typesetter.solutions(paper(variant(solution=solution))))
    heights = [y for words, _, _, y in runs if words in ("ξ", "η")]
    assert len(heights) == 6
    assert all(upper - lower > 13 for upper, lower in pairwise(heights))


TERMS = [str(7000 + n) for n in range(60)]
SUM = "+".join(TERMS)


@pytest.mark.parametrize("dollars", ["$", "$$"])
@pytest.mark.parametrize(
    "latex",
    [
        SUM,
        rf"x = \dfrac{{{SUM}}}{{2}}",
        rf"\sqrt[3]{{{SUM}}}",
        rf"\left({SUM}\right)^2",
        "".join(f"({term})" for term in TERMS),
        rf"\text{{{' '.join(TERMS)}}}",
        rf"\overline{{{SUM}}}",
        rf"\begin{{bmatrix}}{'&'.join(TERMS)}\end{{bmatrix}}",
    ],
    ids=["sum", "fraction", "root", "power", "product", "words", "bar", "matrix"],
)
def test_a_long_formula_stays_on_the_page(typesetter, latex, dollars):
    runs = placed(typesetter.solutions(paper(variant(solution=f"So {dollars}{latex}{dollars}."))))
    inside = "".join(words for words, _, x, _ in runs if 17 * MM < x < 192 * MM)
    assert re.findall(r"70\d\d", inside) == TERMS


@pytest.mark.parametrize(
    ("markdown", "signs"),
    [
        (r"$\int_0^L \frac{T}{GJ} dx \sum_{i=1}^n \lim_{x \to 9}$", "∫0LTGJdx∑i=1nlim→9"),
        (r"$\hat x \vec F \dot y \overline{AB} \underbrace{a+b}_{c} f'$", "xFẏAB+cf′"),
        (r"$\begin{cases} 7 & x<0 \\ 8 & \text{else} \end{cases}$", "7<8else"),
        (r"$$\begin{aligned} q &= 7 \\ &= 8 \end{aligned}$$", "q=78"),
        (r"$\left[\begin{array}{c|c} 6&7 \\ \hline 8&9 \end{array}\right]$", "6789"),
        (r"$\binom{n}{k} \boxed{7} \cancel{8} \color{red}{9} {}^{6}_{5}Z$", "nk78965Z"),
        (r"$\Big( q \Big) \left. z \right| \left\{ j \middle| k \right\} \le 5\%$", "qzjk≤5%"),
        ("# H\n\n> q\n\n- x\n  1. y\n\n---\n\n|j|k|\n|-|-|\n|*7*|`8`|\n\n```\nz\n```", "Hqxyjk78z"),
    ],
)
def test_every_construct_reaches_the_page(typesetter, markdown, signs):
    printed = text(typesetter.solutions(paper(variant(solution=markdown))))
    assert set(signs) <= set(printed.split("SOLUTION")[1].split("Paper code")[0])
    assert not typesetter.warnings
