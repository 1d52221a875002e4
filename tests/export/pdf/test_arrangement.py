"""What stands beside what, and where pages end."""

from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import pytest

from quizbank.export.pdf import Look, Typesetter, write_merged
from quizbank.model.tolerance import Tolerance
from quizbank.model.variant import Figure
from tests.export.pdf.builders import (
    choice,
    figure,
    formula,
    mixed_paper,
    numeric,
    pages,
    paper,
    placed,
    text,
    variant,
    where,
)

MM = 72 / 25.4
STEM = "Opening words. " + "A shaft carries a torque. " * 8


def test_a_narrow_figure_stands_beside_its_text_and_a_wide_one_below(typesetter):
    def offset(width):
        drawn = figure("Z", width, 30)
        pdf = typesetter.paper(paper(variant(choice("wxyz"), text=STEM, figure=drawn)))
        (_, left, top), (_, x, y) = where(pdf, "Opening"), where(pdf, "Z")
        return (x - left) / MM, (top - y) / MM

    (narrow_x, narrow_y), (wide_x, wide_y) = offset(60), offset(140)
    assert narrow_x > 100 and narrow_y < 8
    assert wide_x < 30 and wide_y > 15


def test_parts_beside_a_tall_figure_keep_their_marks_in_the_margin(typesetter):
    made = variant(numeric("First?", marks=7), numeric("Then?"), figure=figure("Z", 40, 70))
    pdf = typesetter.paper(paper(made))
    (_, x, y), (_, figure_x, figure_y) = where(pdf, "[7]"), where(pdf, "Z")
    assert y == pytest.approx(where(pdf, "First?")[2]) and figure_y - y < 20 * MM
    assert x > 185 * MM and all(x < figure_x for words, _, x, _ in placed(pdf) if words == "MPa")


def test_a_long_formula_is_not_squeezed_beside_a_figure(typesetter):
    stem = rf"Opening $\dfrac{{{'+'.join(['1234'] * 11)}}}{{2}}$"
    pdf = typesetter.paper(paper(variant(choice("wxyz"), text=stem, figure=figure("Z", 70))))
    assert "{" not in text(pdf)
    assert where(pdf, "Opening")[2] - where(pdf, "Z")[2] > 10 * MM


@pytest.mark.parametrize("part", [numeric("Find it."), replace(formula(), ask="Find it.")])
def test_an_answer_box_is_on_the_line_of_its_request(typesetter, part):
    pdf = typesetter.paper(paper(variant(part)))
    (_, left, line), (_, x, y) = where(pdf, "Find it."), where(pdf, "Answer")
    assert x > left + 40 * MM and abs(y - line) < 5 * MM


def test_a_short_formula_is_never_broken_across_lines(typesetter):
    stem = " ".join("word " * (n % 4) + r"$\xi = 1234 + \eta$" for n in range(40))
    runs = placed(typesetter.paper(paper(variant(text=stem))))
    starts, ends = ([y for words, *_, y in runs if words == letter] for letter in "ξη")
    assert len(starts) == 40 and starts == ends


def test_six_short_options_take_two_rows(typesetter):
    pdf = typesetter.paper(paper(variant(choice("uvwxyz"))))
    assert len({round(where(pdf, f"({letter})")[2]) for letter in "ABCDEF"}) == 2


def test_ten_questions_with_figures_take_three_pages(typesetter):
    made = variant(numeric(), numeric(), text=STEM, figure=figure(width=80, height=40))
    assert len(pages(typesetter.paper(paper(*[made] * 10)))) == 3


def test_no_closing_step_or_figure_stands_alone_overleaf(typesetter):
    def solved(n):
        steps = [f"**Step.** q{n}s{step}." for step in range(7 + n % 5, 0, -1)]
        drawn = figure(f"q{n}figure.", 150) if n % 3 == 0 else None
        return variant(solution="\n\n".join(steps), solution_figure=drawn)

    printed = pages(typesetter.solutions(paper(*map(solved, range(30)))))
    broken = 0
    for n in range(30):
        (page,) = [page for page in printed if f"q{n}s1." in page]
        assert f"q{n}s2." in page and (n % 3 or f"q{n}figure." in page)
        broken += f"q{n}s7." not in page
    assert broken


@pytest.mark.parametrize(
    ("parts", "accuracy"),
    [
        ([numeric(whole=True)], "shown. "),
        (
            [numeric(whole=True, tolerance=Tolerance(Decimal("1e-6"))), numeric()],
            "shown, to at least 3 sig",
        ),
    ],
)
def test_a_whole_number_is_asked_for_and_needs_no_figures(typesetter, parts, accuracy):
    printed = text(typesetter.paper(paper(variant(*parts))))
    assert printed.count("Give a whole number.") == 1
    assert f"in the unit {accuracy}" in printed


def test_a_layout_of_the_first_release_still_works(tmp_path):
    (tmp_path / "logo.svg").write_bytes(figure("CREST").data)
    look = Look(layout=Path(__file__).with_name("layout-0.1.0.typ"), logo=tmp_path / "logo.svg")
    export = write_merged([mixed_paper(instructions="No notes.")], tmp_path / "test.pdf", look)
    assert not export.warnings
    assert all(words in text(export.papers) for words in ("CREST", "1. No notes.", "END OF PAPER"))
    assert "27.78 to 28.35 MPa" in text(export.key) and "954.9" in text(export.solutions)
    # That layout's margins are 20 mm.
    assert where(export.papers, "Q.1")[1] == pytest.approx(20 * MM, abs=0.5)
    assert 180 * MM < where(export.papers, "[1.5]")[1] < 186 * MM


@pytest.mark.parametrize(
    ("rules", "width", "height"),
    [
        ('set page("a5", margin: 15mm); set text(size: 18pt)', 148, 210),
        (
            'set page("a4", margin: 15mm); set par(leading: 2em); show: pad.with(right: 8cm)',
            130,
            297,
        ),
    ],
    ids=["large print", "narrow and double spaced"],
)
def test_questions_fit_the_room_that_a_layout_leaves(tmp_path, rules, width, height):
    (tmp_path / "own.typ").write_text(f"#let layout(sheet, body) = {{ {rules}; body }}")
    terms = [str(7000 + n) for n in range(12)]
    stem = f"{STEM * 3} ${'+'.join(terms)}$"
    made = variant(numeric(), formula(), choice("wxyz"), text=stem, figure=figure("Z", 120))
    with Typesetter(Look(layout=tmp_path / "own.typ")) as typesetter:
        pdf = typesetter.paper(paper(made))
    assert all(words in text(pdf) for words in (*terms, "Z", "END OF PAPER"))
    runs = placed(pdf)
    inside = (14 * MM < x < (width - 15) * MM and 14 * MM < y < height * MM for *_, x, y in runs)
    assert all(inside)


def test_a_figure_is_described_for_screen_readers(typesetter):
    drawn = Figure(figure().data, "image/svg+xml", 'A 2" shaft', 60)
    assert b'A 2" shaft' in typesetter.paper(paper(variant(figure=drawn)))


def test_a_deeply_nested_formula_is_printed(typesetter):
    nested = r"\sqrt{1+" * 14 + "7" + "}" * 14
    assert "7" in text(typesetter.solutions(paper(variant(solution=f"${nested}$")))).split("SOL")[1]
