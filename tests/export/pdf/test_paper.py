from dataclasses import replace
from decimal import Decimal

import pytest

from quizbank.errors import ExportError
from quizbank.export.pdf import Look, Paper, PaperSize, Section, Typesetter
from quizbank.model.variant import ChoiceKey, Marking, WrittenKey
from tests.export.pdf.builders import (
    choice,
    figure,
    formula,
    mixed_paper,
    numeric,
    pages,
    paper,
    placed,
    reader,
    text,
    variant,
    where,
    written,
)

MM = 72 / 25.4


def test_the_title_block(typesetter):
    made = mixed_paper(
        course="ME 201",
        date="14 March 2027",
        minutes=90,
        instructions="Answer all questions.\n\nNo notes.",
        student_name="Student One",
        student_id="007",
    )
    first = pages(typesetter.paper(made))[0]
    for words in (
        "ME 201 Torsion test",
        "Date: 14 March 2027",
        "Time allowed: 1 hour 30 minutes",
        "Total marks: 13.5",
        "Name Student One Student ID 007",
        "1. Answer all questions. 2. No notes. 3. This paper has 6 questions.",
        "Section A 4 marks",
    ):
        assert words in first


def test_a_paper_for_nobody_has_lines_for_a_name_and_no_empty_facts(typesetter):
    printed = text(typesetter.paper(paper()))
    assert "Name Student ID" in printed
    assert "Date" not in printed and "Time" not in printed


@pytest.mark.parametrize(
    ("marking", "part", "said", "unsaid"),
    [
        (Marking.GATE, choice("wxyz"), "costs one third", "no negative marking"),
        (Marking.GATE, choice("wxyz", "AB"), "only all the right options", "one third"),
        (Marking.GATE, numeric(), "no negative marking", "one third"),
        (Marking.PLAIN, choice("wxyz"), "no negative marking", "one third"),
        (Marking.PLAIN, choice("wxyz", "AB"), "earns a share", "only all the right"),
    ],
)
def test_the_marking_rule_fits_the_paper(typesetter, marking, part, said, unsaid):
    printed = text(typesetter.paper(paper(variant(part), marking=marking)))
    assert said in printed and unsaid not in printed


def test_every_page_has_the_version_and_its_number(typesetter):
    made = paper(*[variant()] * 30, version="K7")
    printed = pages(typesetter.paper(made))
    assert len(printed) >= 3
    for number, page in enumerate(printed, 1):
        assert f"Page {number} of {len(printed)}" in page
        assert "Version K7" in page and f"Paper code {made.code}" in page


@pytest.mark.parametrize(
    ("size", "mm"), [(PaperSize.A4, (210, 297)), (PaperSize.LETTER, (216, 279))]
)
def test_paper_sizes(size, mm):
    with Typesetter(Look(size=size)) as typesetter:
        box = reader(typesetter.paper(paper())).pages[0].mediabox
    assert (round(box.width / MM), round(box.height / MM)) == mm


@pytest.mark.parametrize(
    "typed",
    [
        "Quiz_2 & 50% #1",
        '#panic("x") $a$ *b* _c_ <d> @e',
        r"\n // `f` [g] -- 'h' ~ = 1.",
        "Ünïcødé Ж",
    ],
)
@pytest.mark.parametrize(
    "field", ["title", "course", "date", "instructions", "student_name", "student_id"]
)
def test_text_prints_as_typed(typesetter, field, typed):
    assert typed in text(typesetter.paper(paper(**{field: typed})))


def test_a_question_is_never_read_as_typst(typesetter):
    typed = '#read("main.typ") <b>x</b> // kept'
    assert typed in text(typesetter.paper(paper(variant(text=typed))))


def test_marks_stand_in_the_right_margin_level_with_their_part(typesetter):
    pdf = typesetter.paper(paper(variant(numeric("First?", marks=7), numeric("Second?", marks=8))))
    for ask, marks in (("First?", "[7]"), ("Second?", "[8]")):
        _, x, y = where(pdf, marks)
        assert x > 180 * MM
        assert y == pytest.approx(where(pdf, ask)[2])


@pytest.mark.parametrize(
    ("part", "words"),
    [
        (numeric(unit="kN*m"), "Answer kN·m"),
        (numeric(unit="deg"), "Answer degrees"),
        (formula(), "may use: T, L, G, do"),
        (choice("wxyz", "A"), "(D) z"),
        (choice("wxyz", "AC"), "One or more options may be right"),
    ],
)
def test_each_part_says_how_to_answer(typesetter, part, words):
    printed = text(typesetter.paper(paper(variant(part))))
    assert words.replace(" ", "") in printed.replace(" ", "")


def test_a_required_unit_is_asked_for_and_not_shown(typesetter):
    printed = text(typesetter.paper(paper(variant(numeric(unit_required=True)))))
    assert "Give the unit" in printed and "MPa" not in printed


def room_after(part, look):
    with Typesetter(look) as typesetter:
        pdf = typesetter.paper(paper(variant(part, numeric("Next?"))))
    return (where(pdf, part.ask)[2] - where(pdf, "Next?")[2]) / MM


def test_working_room_is_left_where_there_is_working_to_do():
    def gained(part):
        return room_after(part, Look(working_room=50)) - room_after(part, Look())

    assert gained(numeric()) == pytest.approx(50, abs=1)
    assert gained(replace(choice("wxyz"), typed_key=numeric().key)) == pytest.approx(50, abs=1)
    assert gained(choice("wxyz")) == pytest.approx(0)


def test_a_written_part_has_room_by_its_marks():
    assert 36 < room_after(written(2), Look()) < room_after(written(6), Look())


@pytest.mark.parametrize(
    ("part", "columns"),
    [
        (choice(["12.5 MPa"] * 4), 4),
        (choice([r"$\dfrac{16T}{\pi d^3}$", "none", "$T$", "$d$"]), 4),
        (choice(["short"] * 3 + ["The stress is greatest at the bore"]), 2),
        (choice(["short"] * 3 + ["The stress is greatest at the bore " * 2]), 1),
        (choice([""] * 4, figures=[figure(width=28)] * 4), 4),
        (choice([""] * 4, figures=[figure(width=70)] * 4), 2),
    ],
)
def test_options_take_as_many_columns_as_fit(typesetter, part, columns):
    pdf = typesetter.paper(paper(variant(part)))
    places = [where(pdf, f"({letter})") for letter in "ABCD"]
    assert len({round(x) for _, x, _ in places}) == columns
    assert len({round(y) for _, _, y in places}) == 4 // columns


def test_a_question_stays_with_its_heading_figure_and_options(typesetter):
    def section(n):
        part = choice([f"option{n}{letter} " + "word " * 12 for letter in "abcd"])
        drawn = figure(f"figure{n}.", height=15 + 13 * (n % 6))
        return Section(
            (variant(part, text=f"stem{n}. " + "word " * 9 * n, figure=drawn),), f"S{n}."
        )

    printed = pages(typesetter.paper(Paper("Test", tuple(map(section, range(12))))))
    assert len(printed) > 4
    for n in range(12):
        (page,) = [page for page in printed if f"stem{n}." in page]
        assert f"S{n}." in page and f"figure{n}." in page and f"option{n}d" in page


@pytest.mark.parametrize("document", ["paper", "solutions"])
def test_a_question_taller_than_a_page_loses_nothing(typesetter, document):
    def lines(name):
        return "\n\n".join(f"{name}{n}." for n in range(70))

    part = choice([lines("option"), "b", "c", "last"], ask=lines("ask"))
    tall = variant(part, text=lines("stem"), figure=figure("tower", 100, 900))
    pdf = getattr(typesetter, document)(paper(tall))
    runs = placed(pdf)
    on_the_page = " ".join(words for words, _, _, y in runs if 15 * MM < y < 278 * MM)
    expected = [f"{name}{n}." for name in ("stem", "ask", "option") for n in range(70)]
    assert not [words for words in [*expected, "last"] if words not in on_the_page]
    assert "tower" in text(pdf)
    assert any("stem0." in words and page == 0 for words, page, _, _ in runs)


def test_the_paper_is_the_same_whatever_the_key_and_seed(typesetter):
    def with_other_key(part):
        if part.type == "NAT":
            key = replace(part.key, value=Decimal(5), low=Decimal(4), high=Decimal(6))
        elif part.type == "FORMULA":
            key = replace(part.key, formula=part.key.formula.args[0])
        else:
            key = ChoiceKey(("D",)) if part.options else WrittenKey((), "Another model.")
        options = tuple(replace(option, feedback="Other.") for option in part.options)
        return replace(part, key=key, options=options, hints=())

    def other(old):
        parts = tuple(map(with_other_key, old.parts))
        hidden = {"problem": "other", "title": "Other", "solution": "", "solution_figure": None}
        return replace(old, seed=1, parts=parts, **hidden)

    variants = mixed_paper().variants
    assert typesetter.paper(paper(*variants)) == typesetter.paper(paper(*map(other, variants)))


def test_the_code_follows_what_the_student_sees():
    changed = [
        variant(),
        variant(text="Other numbers."),
        variant(figure=figure()),
        variant(choice("wxyz")),
        variant(choice("xwyz")),
    ]
    assert len({paper(each).code for each in changed}) == 5


def test_faulty_text_names_its_problem_and_seed(typesetter):
    with pytest.raises(ExportError, match=r"hollow-shaft, seed 918273645: .*unknown command"):
        typesetter.paper(paper(variant(text=r"$\tua$")))
