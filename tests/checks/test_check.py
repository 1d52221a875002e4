import re

import pytest

from quizbank.errors import DrawError
from tests.samples import SHAFT, asking, changed, problem_of, report_of, showing

POWER = "{P: 10..50 kW, omega: 100..900 step 100 rpm}"
HEAT = asking("{Q: J}", ["Q = (900 J/K)*theta"], "{theta: 20..50 degC}")
SENSE = "Turning {% if s > 0 %}clockwise{% else %}anticlockwise{% endif %}."
WARNINGS = {
    "given_not_shown": [
        changed(SHAFT, "{{ d }}", "$d$"),
        changed(
            SHAFT, "{{ d }}", "$d$", "answer: tau", "answer: tau\n    hints: ['It is {{ d }}.']"
        ),
        asking(
            "{x: GPa}", ["x = G"], more="pick: {m: [{name: a, G: 8 GPa}, {name: b, G: 3 GPa}]}"
        ).replace("Solve.", "Of {{ m }}."),
    ],
    "printed_rounded": [
        changed(SHAFT, "{{ T }}", "{{ T }} ({{ J }})"),
        changed(SHAFT, "{{ d }}", '{{ d|to("in") }}'),
    ],
    "constant_key": [showing("{x: 1}", ["x = (2*a)^3/a^3"], "{a: 1..9}")],
    "zero_key": [
        showing("{x: signed 1}", ["x = a - b"], "{a: 1..5, b: 1..5}"),
        showing("{x: signed 1}", ["x = (a - b)/7"], "{a: 1..900, b: 1..900}"),
    ],
    "tight_range": [
        changed(SHAFT, "answer: tau", "answer: tau\n    tolerance: 0.001%"),
        showing(
            "{x: 1, y: 1, z: 1}", ["x = y - z", "y = sqrt(a + 1)", "z = sqrt(a)"], "{a: 900..999}"
        ),
    ],
    "idle_mistake": [
        changed(SHAFT, "tau = T*d/J}", "tau = 1.002*T*(d/2)/J}"),
        changed(SHAFT, "tau = T*d/J}", "tau = -T*d/J}"),
    ],
    "mistake_dimension": [changed(SHAFT, "tau = T*d/J}", "tau = T/J}")],
    "converted_twice": [
        showing("{T: N*m}", ["P = 2*pi*omega*T/60"], POWER),
        showing("{T: N*m}", ["P = T*pi*omega/30"], POWER),
        showing("{T: N*m}", ["T = 9550*P/omega"], POWER),
        showing("{T: N*m}", ["P*10^3 = omega*T"], POWER),
        showing("{N: rpm}", ["N = 120*f/p"], "{p: 4, f: 50 Hz}", more="in_equations: {N: turns}"),
        showing("{s: m}", ["s = r*a*pi/180"], "{r: 1..9 m, a: 30 deg}"),
        showing("{s: %}", ["s = 100*a/7"], "{a: 1..5}"),
    ],
    "turns_or_radians": [
        showing("{T: N*m}", ["P = T*f"], "{P: 10..50 kW, f: 5..9 Hz}"),
        showing("{N: rpm}", ["N = 2*f/p"], "{p: [2, 4], f: 50 Hz}"),
        showing("{x: signed 1}", ["x = sin(f*t)"], "{t: 1..9 ms, f: 50 Hz}"),
        showing("{n: 1}", ["n = N*t"], "{t: 1..9 s, N: 600 rpm}"),
        showing("{T: N*m}", ["P = 2*pi*n*T"], "{P: 10..50 kW, n: 5..9 rps}"),
        showing("{v: m/s}", ["v = pi*D*n"], "{D: 1..5 m, n: 600 rpm}"),
        showing("{t: s}", ["t = 2*pi/n"], "{n: 100..900 step 100 rpm}"),
    ],
    "temperature_change": [
        HEAT.replace("Solve.", "It is heated through {{ theta }}."),
        HEAT.replace("Solve.", "It is cooled by {{ theta }} water."),
        showing("{e: 1}", ["e = a*rise"], "{a: 1e-5 1/K, rise: 20..50 degC}"),
        showing("{r: 1}", ["r = 1 + a*T"], "{a: 0.004 1/degC, T: 20..50 degC}"),
        showing("{M: degC}", ["M = (a - b)/ln(2)"], "{a: 60..90 degC, b: 20 degC}"),
        showing("{T: degC}", ["T = E/k"], "{E: 300..900 J, k: 1 J/K}"),
    ],
    "whole_key": [showing("{z: 1}", ["z = d/m"], "{m: 2 mm, d: 240..300 step 2 mm}")],
    "printed_in_range": [
        showing("{h: m}", ["h = a + b - c"], "{a: 200 m, b: 1.2..1.6 step 0.1 m, c: 0.5 m}"),
        showing("{h: mm}", ["h = a + b"], "{a: 2 m, b: 3..9 mm}"),
        showing("{h: m}", ["h = max(a, b)"], "{a: 1..9 m, b: 2..7 m}"),
    ],
    "example_rejected": [changed(SHAFT, "<= 150 MPa", "<= 30 MPa")],
    "rarely_accepted": [showing("{x: 1}", ["x = a/7 + b"], "{a: 1..90, b: 1..90}", "[a == b]")],
    "latex": [
        changed(SHAFT, "the peak", r"the $\frac{1}$ peak"),
        changed(SHAFT, "takes the", r"takes $\taau$, the"),
        changed(SHAFT, "the peak", "the $5 peak"),
    ],
    "unfair_choices": [
        "given: {a: 1..3}\ntext: Take {{ a }}.\nparts: [{ask: Which?, choices: "
        "[{text: x, correct: a >= 2}, {text: y, correct: a <= 2}]}]"
    ],
}
SOUND = {
    "shown by the figure": changed(SHAFT, "{{ d }}", "$d$") + "figure: {kind: section, outer: d}",
    "not needed": changed(SHAFT, "given:\n", "given:\n  L: 1..3 m\n"),
    "told in words": asking("{x: signed 1}", ["x = 2*s"], "{s: [1, -1]}").replace("Solve.", SENSE),
    "cancels out": asking("{x: 1}", ["x = (n*d)^3/d^3"], "{n: 2..4, d: 1..9 m}").replace(
        "Solve.", "By {{ n }}."
    ),
    "zero ruled out": showing("{x: signed 1}", ["x = a - b"], "{a: 1..5, b: 1..5}", "[a != b]"),
    "pi beside a speed": showing("{t: MPa}", ["t = 16*P/(pi*omega*(5 cm)^3)"], POWER),
    "hertz": showing("{T: N*m}", ["P = 2*pi*f*T"], "{P: 10..50 kW, f: 5..9 Hz}"),
    "turns": showing("{n: rev}", ["n = N*t"], "{t: 1..9 s, N: 600 rpm}"),
    "a rise in kelvin": showing("{M: K}", ["M = a - b"], "{a: 60..90 degC, b: 20 degC}"),
    "a count": showing("{z: whole}", ["z = d/m"], "{m: 2 mm, d: 240..300 step 2 mm}"),
    "a ratio of like units": showing("{L: 1}", ["L = 1e6*(C/P)^3"], "{C: 30 kN, P: 7 kN}"),
    "a factor that an example bears out": showing("{p: N}", ["p = 1000*F"], "{F: 2..9 kN}")
    + "examples: [{given: {F: 2 kN}, expect: {p: 2 MN}}]",
    "a mean change": showing("{dTm: degC}", ["dTm = dT/ln(2)"], "{dT: 10..30 degC}"),
    "heating": showing("{r: 1}", ["r = a*(T - 5 degC)"], "{a: 0.004 1/degC, T: 20..50 degC}"),
}


@pytest.mark.parametrize(
    ("code", "text"),
    [pytest.param(c, t, id=f"{c} {at}") for c, ts in WARNINGS.items() for at, t in enumerate(ts)],
)
def test_warning(code, text):
    report = report_of(text)
    assert report.errors == []
    assert [warning.code for warning in report.warnings] == [code]


@pytest.mark.parametrize("text", SOUND.values(), ids=list(SOUND))
def test_no_false_alarm(text):
    report = report_of(text)
    assert (report.errors, report.warnings) == ([], [])


def test_the_figures_of_a_small_template():
    text = showing("{x: 1}", ["x = max(a, 2*b)"], "{a: 1..10, b: 1..4}", "[a > 5]")
    figures = report_of(text, seeds=400).figures
    assert (figures.distinct, figures.estimated) == (20, False)
    assert figures.accepted == pytest.approx(0.5, abs=0.06)
    (rejection,) = figures.rejections
    assert (rejection.what, rejection.share) == (
        '"a > 5" fails',
        pytest.approx(1 - figures.accepted),
    )
    assert (figures.keys[0].least.value, figures.keys[0].greatest.value) == (6, 10)
    assert [each.share for each in figures.governing] == pytest.approx([0.9, 0.2], abs=0.06)


def test_a_large_grid_is_estimated():
    figures = report_of(
        showing("{x: 1}", ["x = a*b"], "{a: 1..100, b: 1..100}", "[a > 50]"), 300
    ).figures
    assert (figures.distinct, figures.estimated) == (pytest.approx(5000, rel=0.15), True)


def test_a_rare_failure_is_found_and_its_seed_named():
    # Only a = 150 lets the second root through.
    text = showing("{x: 1}", ["(x - 200)*(x - a) = 0"], "{a: 1..150}", "[x >= 150]")
    (error,) = report_of(text, seeds=5).errors
    seed = int(re.search(r"seed (\d+)", error.cause)[1])
    with pytest.raises(DrawError, match="more than one solution"):
        problem_of(text).draw(seed)


@pytest.mark.parametrize("condition", ["a - b < 8 degC", "8 degC > abs(a - b)", "dT < 50 degF"])
def test_a_change_of_temperature_is_not_compared_with_a_temperature(condition):
    parts = "{dT: degC}", ["dT = a - b"], "{a: 21..40 degC, b: 20 degC}"
    (error,) = report_of(showing(*parts, f"[{condition}]")).errors
    assert "Give a change in delta_deg" in error.message
    assert not report_of(showing(*parts, f"[{condition.replace('deg', 'delta_deg')}]")).errors
