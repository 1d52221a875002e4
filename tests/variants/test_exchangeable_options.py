"""The options of format 2: possible, well printed, and with nothing to mark the key."""

import re
from collections import Counter
from decimal import Decimal
from itertools import pairwise, product

import pytest

import quizbank
from quizbank.notation.evaluation import evaluate
from quizbank.notation.printing import to_plain
from tests.samples import asking, changed, problem_of


def template(unknown, law, given, *mistakes, part="", more="", require="[]"):
    wrong = "".join(f"  - {{replace: {{Law 1: '{m}'}}, feedback: No.}}\n" for m in mistakes)
    more += f"mistakes:\n{wrong}" if wrong else ""
    text = asking(f"{{x: {unknown}}}", [law], given, require, more)
    return "format: 2\n" + changed(text, "answer: x", f"answer: x{part}")


def formula(unit, law, symbols, *mistakes):
    return template(unit, law, "{}", *mistakes, more=f"symbols: {symbols}\n")


def drawn(text, seeds=40):
    return [problem_of(text).draw(seed, style="mcq") for seed in range(seeds)]


def values(part):
    return sorted(option.value for option in part.options)


def right(part):
    (letter,) = part.key.letters
    return next(option for option in part.options if option.letter == letter)


def partners(value, others, ratio):
    return sum(abs(other / value / Decimal(ratio) - 1) < Decimal("0.011") for other in others)


STRESS = "{F: 11..97 kN, A: 113..997 mm^2}"
DOUBLED = template("MPa", "x = F/A", STRESS, "x = 2*F/A")
HUB = template("MPa", "x = F/A", STRESS, "x = 2*F/A", "x = F/(2*A)", "x = 2*pi*F/A", "x = 16*F/A")
RECIPROCAL = template("1", "x = sqrt(a/b)", "{a: 301..999 N, b: 11..99 N}", "x = sqrt(b/a)")
SHARE = template("%", "x = a/(997 N)", "{a: 101..899 N}", "x = 1 - a/(997 N)")
ROUND = template("N", "x = m*a", "{m: 11..29 kg, a: [2 m/s^2, 3 m/s^2]}", "x = 2*m*a")

CUES = {
    "smallest": lambda v, four: -v,
    "largest": lambda v, four: v,
    "second smallest": lambda v, four: v == four[1],
    "second largest": lambda v, four: v == four[2],
    "smaller of a 2:1 pair": lambda v, four: partners(v, four, 2),
    "larger of a 2:1 pair": lambda v, four: partners(v, four, 0.5),
    "hub": lambda v, four: sum(partners(v, four, r) for r in (2, 0.5, 16, 1 / 16, 6.283, 0.1592)),
    "reciprocal": lambda v, four: partners(1 / v, four, 1),
    "complement": lambda v, four: any(abs(v + other - 100) < 1 for other in four),
    "roundest": lambda v, four: -len(v.normalize().as_tuple().digits),
}


CUED = {"doubled": DOUBLED, "hub": HUB, "reciprocal": RECIPROCAL, "share": SHARE, "round": ROUND}


@pytest.mark.parametrize("text", CUED.values(), ids=list(CUED))
def test_no_cue_finds_the_key(text):
    parts = [variant.parts[0] for variant in drawn(text, 400)]
    for name, cue in CUES.items():
        hits = 0
        for part in parts:
            scores = {value: cue(value, values(part)) for value in values(part)}
            best = [value for value, score in scores.items() if score == max(scores.values())]
            hits += (right(part).value in best) / len(best)
        assert hits / len(parts) < 0.35, name  # chance is 0.25, give or take 0.022


def test_the_same_cues_find_the_key_in_format_1():
    parts = [variant.parts[0] for variant in drawn(changed(DOUBLED, "format: 2\n", ""), 100)]
    assert sum(bool(partners(right(p).value, values(p), 2)) for p in parts) > 60


@pytest.mark.parametrize(("text", "least"), [(DOUBLED, 0.4), (HUB, 0.9), (SHARE, 0.8)])
def test_a_mistake_is_offered_with_its_feedback(text, least):
    parts = [variant.parts[0] for variant in drawn(text, 100)]
    named = [(part, option) for part in parts for option in part.options if option.mistake]
    assert len({id(part) for part, _ in named}) >= least * len(parts)
    for part, option in named:
        (mistake,) = (m for m in part.mistakes if m.name == option.mistake)
        assert option.value == pytest.approx(mistake.key.value, rel=Decimal("0.011"))
        assert option.feedback == "No."


AWKWARD = {
    "negative": template("signed N", "x = -a/7", "{a: 1..99 N}", "x = a/7"),
    "sometimes zero": template("signed N", "x = a - 3 N", "{a: 1..5 N}"),
    "a power": template("1", "x = a^4", "{a: [2, 3, 1/2]}", "x = a^3"),
    "near 100%": template("%", "x = 1 - 1/a", "{a: 7..600}"),
    "tiny": template("m", "x = a/7", "{a: 1..9 pm}"),
    "huge": template("Pa", "x = a/7", "{a: 100..900 GPa}"),
    "around 0 °C": template("degC", "x = a + 2 K", "{a: -9..9 degC}"),
    "exact": template("m", "x = a/8", "{a: 1..99 m}", part=", tolerance: 0%"),
    "loose": template("m", "x = a/7", "{a: 1..99 m}", part=", tolerance: 40%"),
    "looser than the key": template("m", "x = a/7", "{a: 1..99 m}", part=", tolerance: 2 m"),
    "a level": template("m", "x = 200 m + a/7", "{a: 1..9 m}", part=", tolerance: 0.005 m"),
    "safe up": template("mm", "x = sqrt(a)", "{a: 200..900 mm^2}", part=", safe: up"),
    "safe down": template("mm", "x = sqrt(a)", "{a: 200..900 mm^2}", part=", safe: down"),
}


@pytest.mark.parametrize("text", AWKWARD.values(), ids=list(AWKWARD))
def test_four_options_print_alike_and_only_one_is_right(text):
    for variant in drawn(text):
        (part,) = variant.parts
        key, four = part.typed_key, values(part)
        assert len({option.text for option in part.options}) == 4
        assert len({value.as_tuple().exponent for value in four}) == 1
        assert len({option.text.partition("×")[2] for option in part.options}) == 1
        assert [value for value in four if key.low <= value <= key.high] == [right(part).value]
        ranges = map(key.tolerance.range_around, four)
        assert all(high < low for (_, high), (low, _) in pairwise(ranges))


TUBE = "{D: 50..60 mm, d: 3..45 mm}"
LIMITED = {
    "share": (template("%", "x = a/b", "{a: 60..99 N, b: 101 N}", "x = b/a"), lambda x, g: x < 100),
    "all": (template("%", "x = a/a", "{a: 1..9}"), lambda x, g: x <= 100),
    "bore": (template("mm", "x^4 = D^4 - d^4", TUBE, "x = D + d"), lambda x, g: x < g["D"].value),
    "wall": (template("mm", "D - 2*x = d", TUBE, "x = D - d"), lambda x, g: x < g["D"].value / 2),
    "acute": (template("deg", "x = atan(a)", "{a: 2..30}", "x = 2*atan(a)"), lambda x, g: x < 90),
    "required": (
        template("N", "x = m*a/7", "{m: 1..99 kg, a: 9 m/s^2}", require="[x < 80 N]"),
        lambda x, g: x < 80,
    ),
}


@pytest.mark.parametrize(("text", "possible"), LIMITED.values(), ids=list(LIMITED))
def test_no_option_is_impossible_on_sight(text, possible):
    for variant in drawn(text):
        (part,) = variant.parts
        wrong = [option.value for option in part.options if option is not right(part)]
        assert all(value > 0 and possible(value, variant.givens) for value in wrong)


@pytest.mark.parametrize("heading", ["", "format: 2\n"])
@pytest.mark.parametrize("lengths", ["1..12 m", "13..5000 m"])
def test_a_count_has_whole_options_in_either_format(heading, lengths):
    text = template("whole", "x = L/p", f"{{L: {lengths}, p: 1 m}}", "x = L/(3*p) + 9")
    for variant in drawn(changed(text, "format: 2\n", heading)):
        (part,) = variant.parts
        assert right(part).value == variant.givens["L"].value
        assert len({option.text for option in part.options}) == 4
        assert all(option.text.isdigit() and option.value > 0 for option in part.options)


TIED = """
    format: 2
    given: {A: 1003..9001 mm^2, k: [0.55, 0.6, 0.65, 0.7]}
    unknown: {D: mm, d: mm}
    equations: {Area: A = pi*(D^2 - d^2)/4, Bore: d = k*D}
    text: A tube has an area of {{ A }}, and a bore of {{ k }} times its outside diameter.
    parts: [{ask: Find the outside diameter., answer: D}, {ask: Find the bore., answer: d}]
    mistakes: [{replace: {Area: A = pi*D^2/4}, feedback: The bore is left out.}]
"""


def test_the_keys_are_not_the_only_options_in_a_printed_ratio():
    for variant in drawn(TIED):
        outer, inner = map(values, variant.parts)
        assert sum(partners(D, inner, variant.givens["k"].value) for D in outer) >= 2
        assert max(inner) < max(outer)


def test_picking_the_same_rank_twice_is_no_easy_mark():
    """Were each bore offered for one outside diameter, the same rank twice would always score."""
    earned = 0
    for variant, rank in product(drawn(TIED, 60), range(4)):
        ranked = (sorted(part.options, key=lambda option: option.value) for part in variant.parts)
        answers = [options[rank].letter for options in ranked]
        earned += quizbank.grade(variant, answers).parts[1].score
    assert earned <= 0.45 * 240


SYMBOLS = "{T: N*m, d: m}"
FORMULAS = {
    "torsion": formula("Pa", "x = 16*T/(pi*d^3)", SYMBOLS, "x = 32*T/(pi*d^3)"),
    "odd coefficient": formula("Pa", "x = 14*T/(pi*d^3)", SYMBOLS, "x = 16*T/(pi*d^3)"),
    "fraction": formula("N*m", "x = 2*T/3", "{T: N*m}", "x = T/2", "x = 3*T/2"),
    "root": formula("m/s", "x = sqrt(2*g*h)", "{g: m/s^2, h: m}", "x = sqrt(g*h)"),
    "sign": formula("signed N*m", "x = -P*L/8", "{P: N, L: m}", "x = P*L/8"),
    "divider": formula("V", "x = V*R_2/(R_1 + R_2)", "{V: V, R_1: ohm, R_2: ohm}"),
    "bare product": formula("V", "x = I*R", "{I: A, R: ohm}"),
    "one symbol": formula("N", "x = W", "{W: N}"),
}


def offered(name, seeds=20):
    parts = (variant.parts[0] for variant in drawn(FORMULAS[name], seeds))
    return {to_plain(option.formula) for part in parts for option in part.options}


@pytest.mark.parametrize("text", FORMULAS.values(), ids=list(FORMULAS))
def test_formulas_differ_plainly_and_one_is_the_key(text):
    for variant in drawn(text, 20):
        (part,), point = variant.parts, variant.working.points[0]
        found = sorted(evaluate(option.formula, point) for option in part.options)
        assert evaluate(right(part).formula, point) == pytest.approx(point["x"])
        assert all(high - low > abs(high) / 50 for low, high in pairwise(found))


@pytest.mark.parametrize("name", ["torsion", "odd coefficient"])
def test_a_coefficient_takes_each_rank_evenly(name):
    point, ranks, named = {"T": Decimal(3), "d": Decimal(2)}, Counter(), 0
    for (part,) in (variant.parts for variant in drawn(FORMULAS[name], 200)):
        ranked = sorted(part.options, key=lambda option: evaluate(option.formula, point))
        ranks[ranked.index(right(part))] += 1
        named += any(option.mistake for option in part.options)
    assert max(ranks.values()) <= 66
    assert named >= 100


def test_a_formula_for_a_share_stays_below_the_whole():
    for (part,) in (variant.parts for variant in drawn(FORMULAS["fraction"])):
        assert all(0 < evaluate(o.formula, {"T": Decimal(1)}) < 1 for o in part.options)


def test_a_key_with_no_coefficient_is_not_the_only_one_without():
    assert offered("bare product") - {"1/(I*R)", "1/(R*I)"} == {"I*R", "I/R", "R/I"}
    assert not any(re.search(r"\b\d", text) for text in offered("divider"))


def test_a_mistake_that_is_longer_than_the_key_is_not_offered():
    text = formula("Pa", "x = 16*T/(pi*d^3)", SYMBOLS, "x = sqrt(2)*16*T/(pi*d^3)")
    assert not any("sqrt" in o.text for v in drawn(text, 20) for o in v.parts[0].options)


@pytest.mark.parametrize(
    ("law", "form"),
    [
        ("x = 1.73205*a*b", r"\d\.\d{5,6}\*a\*b"),
        ("x = 75000*a*b", r"\d\d0{3,4}\*a\*b"),
        ("x = a*b/(c*d)", r"\w\*\w/\(\w\*\w\)"),
    ],
)
def test_wrong_formulas_print_in_the_form_of_the_key(law, form):
    symbols = "{a: 1, b: 1, c: 1, d: 1}" if "c" in law else "{a: 1, b: 1}"
    for variant in drawn(formula("1", law, symbols), 20):
        assert all(re.fullmatch(form, to_plain(o.formula)) for o in variant.parts[0].options)


def test_no_square_is_left_under_a_root():
    assert "2*sqrt(g*h)" in offered("root")
    assert "sqrt(4*g*h)" not in offered("root")


def test_a_typed_formula_keeps_the_same_options_in_reserve():
    problem = problem_of(FORMULAS["torsion"])
    assert problem.draw(1).parts[0].as_choice == problem.draw(1, style="mcq").parts[0]
