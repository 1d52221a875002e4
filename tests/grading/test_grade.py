"""The calls, the marks and the feedback."""

from dataclasses import replace
from decimal import Context, Decimal, localcontext
from fractions import Fraction

import pytest

from quizbank.errors import InputError
from quizbank.grading import grade, preview
from quizbank.model.tolerance import Tolerance
from quizbank.model.variant import Mistake
from tests.grading.builders import cases, choice, formula, number, numeric_key, variant_of, written


def only(variant, answer, **options):
    (result,) = grade(variant, [answer], **options).parts
    return result


def changed(variant, **changes):
    return replace(variant, parts=(replace(variant.parts[0], **changes),))


@pytest.mark.parametrize("answer", [2.5, Decimal("2.50"), Fraction(5, 2), "2.5", ["2.5"], 25e-1])
def test_an_answer_may_be_a_number(answer):
    assert only(number("2.5 mm"), answer).verdict == "correct"


def test_a_number_is_not_read_with_the_decimal_comma():
    assert only(number("2.125 mm"), 2.125, decimal_comma=True).verdict == "correct"


def test_zero_is_an_answer():
    assert only(number("0 mm"), 0).verdict == "correct"


@pytest.mark.parametrize("answer", [float("nan"), float("inf"), Decimal("sNaN"), True, ["1", "2"]])
def test_what_is_no_number_is_invalid(answer):
    assert only(number("1"), answer).verdict == "invalid"


@pytest.mark.parametrize("answer", [None, "", " \t\n", "\u200b\u00a0", [], set(), " " * 900])
def test_blanks(answer):
    for variant in (number("1"), formula("T", "T"), choice("MCQ", "A"), written()):
        result = only(variant, answer, marking="gate")
        assert (result.verdict, result.reason, result.score) == ("blank", "blank", 0)


def test_one_part_needs_no_list():
    assert grade(number("25 mm"), "25").score == grade(number("25 mm"), 25).score == 1
    assert grade(choice("MSQ", "AC"), {"C", "a"}).score == 1
    assert grade(number("25 mm"), None).parts[0].verdict == "blank"


@pytest.mark.parametrize("answer", [["A", "C"], ("c", "a"), {"A", "C"}, frozenset("AC")])
def test_letters_may_be_listed(answer):
    assert only(choice("MSQ", "AC"), answer).verdict == "correct"


@pytest.mark.parametrize("answers", ["12", [], ["1"], ["1", "2", "3"]])
def test_a_wrong_count_of_answers_says_how_many_parts_there_are(answers):
    with pytest.raises(InputError, match="has 2 parts"):
        grade(variant_of(*number("1").parts * 2), answers)


@pytest.mark.parametrize("answers", [{"a": "1"}, [b"1"], [[1]], [object()]])
def test_an_answer_of_another_type_is_refused(answers):
    with pytest.raises(InputError):
        grade(number("1"), answers)


def test_an_unknown_marking_is_refused():
    with pytest.raises(InputError, match="plain or gate"):
        grade(number("1"), "1", marking="strict")


def test_the_callers_decimal_context_does_not_matter():
    with localcontext(Context(prec=2)):
        assert only(number("100 mm"), "0.1014 m").verdict == "incorrect"


@pytest.mark.parametrize(
    ("kind", "right", "letters", "typed", "plain", "gate"),
    [
        ("MCQ", "B", "ABCD", "B", 1, 1),
        ("MCQ", "B", "ABCD", "C", 0, "-1/3"),
        ("MCQ", "B", "ABCD", "B, C", 0, 0),
        ("MSQ", "B", "ABCD", "C", 0, 0),
        ("MSQ", "AC", "ABCD", "AC", 1, 1),
        ("MSQ", "AC", "ABCD", "A", "1/2", 0),
        ("MSQ", "AC", "ABCD", "ABC", "1/2", 0),
        ("MSQ", "AC", "ABCD", "ABCD", 0, 0),
        ("MSQ", "AC", "ABCD", "BD", 0, 0),
        ("MSQ", "A", "ABCD", "AB", "2/3", 0),
        ("MSQ", "ABC", "ABCD", "AB", "2/3", 0),
        ("MSQ", "ABC", "ABCD", "ABD", 0, 0),
        ("MSQ", "ABCD", "ABCD", "ABCD", 1, 1),
        ("MSQ", "ABCD", "ABCD", "ABC", "3/4", 0),
        ("MSQ", "AE", "ABCDE", "AB", "1/6", 0),
    ],
)
def test_marks_for_choices(kind, right, letters, typed, plain, gate):
    variant = choice(kind, right, letters, marks=2)
    assert grade(variant, typed).score == 2 * Fraction(plain)
    assert grade(variant, typed, marking="gate").score == 2 * Fraction(gate)


def test_a_wrong_number_costs_nothing_under_gate_marking():
    assert grade(number("5"), "7", marking="gate").score == 0


def test_a_chosen_options_feedback_and_mistake_are_passed_on():
    variant = choice("MCQ", "A")
    first, second, third, fourth = variant.parts[0].options
    second = replace(second, feedback="That is $I$, not $J$.", mistake="Bending")
    third = replace(third, feedback="Not chosen.")
    result = only(changed(variant, options=(first, second, third, fourth)), "b")
    assert (result.reason, result.mistake) == ("mistake", "Bending")
    assert "That is $I$, not $J$." in result.feedback
    assert "Not chosen" not in result.feedback


def test_a_named_mistake_beats_a_common_slip():
    mistakes = (Mistake("Sense", "Clockwise is *negative*.", numeric_key("-40 N*m")),)
    result = only(changed(number("40 N*m"), mistakes=mistakes), "-0.04 kNm")
    assert (result.verdict, result.reason, result.mistake) == ("incorrect", "mistake", "Sense")
    assert result.feedback == "Clockwise is *negative*."


def test_a_formula_shows_a_named_mistake():
    wrong = formula("pi*d^4/64", "d").parts[0].key
    variant = changed(formula("pi*d^4/32", "d"), mistakes=(Mistake("Bending", "Use J.", wrong),))
    assert only(variant, "0.0491d⁴").mistake == "Bending"


def test_a_written_answer_waits_for_a_person():
    result = only(written(), "τ = Tr/J, since <plane> sections stay plane. " * 400)
    assert (result.verdict, result.reason, result.score) == ("partial", "needs_marking", 0)
    assert only(written(), "x" * 20_000).reason == "needs_marking"
    assert "20,000" in only(written(), "x" * 20_001).feedback


def test_a_required_unit():
    variant = number("5 mm", unit_required=True)
    assert [only(variant, typed).reason for typed in ("5", "7", "0.5 cm")] == [
        "unit_required",
        "unit_required",
        "in_range",
    ]
    assert only(number("5", unit_required=True), "5").reason == "in_range"


@pytest.mark.parametrize(
    ("key", "typed", "reason"),
    [
        ("8.34", "8,340", "in_range"),
        ("8340", "8,340", "power_of_ten"),
        ("8340", "8.340", "ambiguous"),
        ("8.34", "8.340", "ambiguous"),
        ("8.34", "8.34", "in_range"),
        ("0.834", "0.834", "in_range"),
        ("8340", "8.340,0", "in_range"),
        ("8340", "8 340", "in_range"),
        ("8340", "8,340e3", "in_range"),
        ("8340", "8.340 × 10³", "in_range"),
        ("8340000", "8.340.000", "in_range"),
        ("1234.567", "1234,567", "in_range"),
    ],
)
def test_the_decimal_comma(key, typed, reason):
    assert only(number(key), typed, decimal_comma=True).reason == reason


def test_a_comma_read_as_a_separator_is_pointed_out():
    variant = number("8.34 mm")
    assert "thousands separator" in only(variant, "8,340").feedback
    assert "thousands separator" in preview(variant.parts[0], "8,340").feedback


def test_a_slash_without_brackets_is_pointed_out():
    assert "brackets" in only(formula("T/(G*J)", "T G J"), "T/G*J").feedback


def test_the_printed_range_is_the_accepted_range():
    variant = number("44.521289 mm")
    assert variant.parts[0].key.range_text == "44.07 to 44.97"
    verdicts = [only(variant, x).verdict for x in ("44.0699", "44.07", "44.97", "44.9701")]
    assert verdicts == ["incorrect", "correct", "correct", "incorrect"]
    assert only(variant, "44.97/25.4 in").verdict == "correct"


def test_an_exact_key_has_no_near_miss():
    assert only(number("100", Tolerance(Decimal(0))), "101").reason == "out_of_range"


def test_a_key_of_zero():
    variant = number("0 N", Tolerance(Decimal("0.5"), relative=False))
    assert [only(variant, x).reason for x in ("-0.5", "5")] == ["in_range", "out_of_range"]
    assert only(number("0 degC"), "32 °F").verdict == "correct"


def test_feedback_never_holds_the_key():
    variant = number("73.194 MPa")
    for typed in ("-73.2", "7320", "75", "1", "73 mPa", "73 N"):
        assert "73" not in only(variant, typed).feedback


def test_reading_never_depends_on_the_keys_value():
    for row in cases("numbers.tsv"):
        other = number(f"-7e-9 {row['key'].partition(' ')[2]}")
        first, second = (preview(v.parts[0], row["typed"]) for v in (number(row["key"]), other))
        assert first == second


def test_a_symbol_is_typed_as_the_question_shows_it():
    variant = formula("T/J", "T J", {"J": "I_p"})
    assert [only(variant, typed).read_as for typed in ("T/Ip", "T/I_p", "T/J")] == ["T/I_p"] * 3
    assert "`I_p`" in only(variant, "T/K").feedback


@pytest.mark.parametrize(
    ("typed", "named"),
    [("TL/(GJ)", "`J`"), ("32tL/G", "did you mean `T`"), ("TL/d4", "`d^4`"), ("Ttheta", "`theta`")],
)
def test_an_undeclared_symbol_is_named(typed, named):
    assert named in only(formula("T*L/(G*d^4)", "T L G d"), typed).feedback


@pytest.mark.parametrize(
    ("typed", "fault"),
    [
        ("28 blorp", "b"),
        ("  τ = 2×10⁷ blorp", "b"),
        ("2 + * 3", "+"),
        ("28.06)", ")"),
        ("2² !", "!"),
    ],
)
def test_a_preview_points_at_the_fault(typed, fault):
    seen = preview(number("1 MPa").parts[0], typed)
    assert not seen.readable
    assert typed[seen.position] == fault
