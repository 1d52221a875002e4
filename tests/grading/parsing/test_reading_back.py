"""Whatever quizbank prints, the grader reads back; and no spelling is read as another unit."""

import re
from decimal import Decimal
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from quizbank.grading import grade, preview
from quizbank.model.tolerance import Tolerance
from quizbank.notation.evaluation import evaluate
from quizbank.notation.expressions import PI, Call, Name, Number, names_in, walk
from quizbank.notation.printing import to_latex, to_plain
from quizbank.notation.quantities import Quantity, parse_quantity
from quizbank.notation.units import SYMBOLS, compose, parse_unit
from tests.grading.builders import formula, number

SEEDED = settings(derandomize=True, deadline=None, max_examples=100, database=None)

POWERS = st.sampled_from([1, 1, 1, 2, 3, 4, -1, -1, -2, Fraction(1, 2)]).map(Fraction)
TERMS = st.tuples(st.sampled_from(sorted(SYMBOLS - {"kph"})), POWERS)
UNITS = st.lists(TERMS, max_size=3, unique_by=lambda term: term[0]).map(compose)
VALUES = st.builds(
    lambda digits, power: Decimal(digits).scaleb(power),
    st.integers(-(10**9), 10**9).filter(bool),
    st.integers(-20, 12),
)


def reason(variant, typed, **options):
    (result,) = grade(variant, [typed], **options).parts
    return result.reason


def prints_of(quantity):
    plain = (f"{quantity.value} {unit}" for unit in (quantity.unit.text, quantity.unit.outward))
    return [quantity.text, quantity.latex, *plain]


@pytest.mark.parametrize("symbol", sorted(SYMBOLS))
def test_every_unit_reads_back(symbol):
    variant = number(f"2.5 {symbol}", Tolerance(Decimal(0)))
    for typed in prints_of(variant.parts[0].key.quantity):
        assert reason(variant, typed) == "in_range", typed


@SEEDED
@given(VALUES, UNITS)
def test_quantities_and_the_ends_of_ranges_read_back(value, unit):
    variant = number(f"{value} {unit.text}")
    key = variant.parts[0].key
    ends = key.range_text.split(" to ")
    for typed in [*prints_of(key.quantity), *ends, *(f"{end} {unit.pretty}" for end in ends)]:
        assert reason(variant, typed) == "in_range", typed
        assert reason(variant, preview(variant.parts[0], typed).read_as) == "in_range", typed


@SEEDED
@given(VALUES)
def test_what_was_read_with_a_decimal_comma_reads_back(value):
    variant = number(f"{value} mm", Tolerance(Decimal("1e-12")))
    said = preview(variant.parts[0], f"{value:f}".replace(".", ","), decimal_comma=True).read_as
    assert reason(variant, said, decimal_comma=True) == "in_range"


def test_a_stated_fraction_reads_back():
    third = parse_quantity("-7/3 mm")
    assert {reason(number("-2.333 mm"), typed) for typed in prints_of(third)} == {"in_range"}


def test_a_rare_unit_of_the_question_reads_back():
    typed = Quantity(Decimal(3), parse_unit("furlong/fortnight")).text
    assert reason(number("3 furlong/fortnight"), typed) == "in_range"


FORCES = ["N", "kN", "MN", "kgf", "lbf", "kip"]
LENGTHS = ["mm", "cm", "m", "in", "ft"]


@pytest.mark.parametrize("asked", ["N*m", "kN*m", "N*mm", "lbf*in"])
def test_a_torque_is_read_rightly_in_any_case_and_with_any_sign(asked):
    part = number(f"1 {asked}").parts[0]
    for force, length, sign in product(FORCES, LENGTHS, ["", " ", "-", "."]):
        if (force in ("lbf", "kip")) == (length in ("in", "ft")):
            spelt = force + sign + length
            # Without its capitals, MN could as well be mN.
            for typed in [spelt, *(spelt.lower(), spelt.upper(), spelt.title()) * (force != "MN")]:
                meant = f"1 {force}·{length}"
                assert preview(part, f"1 {typed}").read_as == meant, typed


@pytest.mark.parametrize("asked", ["MPa", "Pa", "N/mm^2", "psi"])
def test_a_stress_is_read_rightly_in_any_case(asked):
    part = number(f"1 {asked}").parts[0]
    for spelt in ["Pa", "kPa", "MPa", "GPa", "bar", "psi", "ksi", "N/mm²", "kN/m²", "kgf/cm²"]:
        for typed in (spelt.lower(), spelt.upper(), spelt.title()):
            assert preview(part, f"1 {typed}").read_as == f"1 {spelt}", typed


NAMES = "T L d_o tau_max theta E e x T_1 omega_AB Delta_T GJ"
NUMBERS = st.sampled_from(["2", "32", "0.5", "1/3", "-4", "2.5e9", "1.25e-7", "1500", "22/7"])
LEAVES = st.one_of(
    st.sampled_from([PI, *map(Name, NAMES.split())]), NUMBERS.map(Fraction).map(Number)
)
EXPONENTS = st.sampled_from(["2", "4", "-1", "1/2", "1/3", "1.5"]).map(Fraction).map(Number)
UNARY = "neg sqrt cbrt exp ln log10 abs sin cos tan asin acos atan sinh tanh asinh log2 erf"


def grown(inner):
    def calls(ops, *args):
        return st.builds(Call, st.sampled_from(ops.split()), st.tuples(*args))

    two = calls("+ - * * * / / min max", inner, inner)
    return st.one_of(two, two, calls("^", inner, EXPONENTS), calls(UNARY, inner))


def looks_like_degrees(node):
    if not (isinstance(node, Call) and node.op in ("sin", "cos", "tan")):
        return False
    constants = [part for part in walk(node.args[0]) if not names_in(part)]
    return any(abs(evaluate(part, {})) > 7 for part in constants)


@settings(SEEDED, max_examples=150)
@given(
    st.recursive(LEAVES, grown, max_leaves=8), st.sampled_from([{}, {"L": r"\bar{y}", "E": "I_p"}])
)
def test_formulas_read_back(expr, display):
    variant = formula(expr, NAMES, display)
    try:
        values = [evaluate(node, p) for p in variant.working.points for node in walk(expr)]
    except ArithmeticError:
        assume(False)
    assume(all(abs(value.adjusted()) < 200 for value in values))
    assume(not any(map(looks_like_degrees, walk(expr))))
    for typed in (to_plain(expr), to_latex(expr, display), to_latex(expr, display, tall=True)):
        (result,) = grade(variant, [typed]).parts
        if re.search(r"\de-", typed):  # beside the symbol e, 125e-9 has a second meaning
            assert result.reason == "ambiguous", typed
            continue
        assert result.reason == "equivalent", (typed, result.feedback)
        assert reason(variant, result.read_as) == "equivalent", result.read_as
