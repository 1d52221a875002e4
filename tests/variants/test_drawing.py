import json
import math
import os
import subprocess
import sys
from collections import Counter
from copy import deepcopy
from decimal import Decimal
from hashlib import sha256

import pytest

import quizbank
from quizbank.errors import DrawError
from quizbank.model.tolerance import Tolerance
from tests.samples import SHAFT, asking, changed, problem_of

# A change to any of these changes the papers that users have already handed out.
PINNED = [
    (
        "A shaft of diameter 45 mm carries 650 N·m.",
        ["36.3 MPa", "114.1 MPa", "48.4 MPa", "72.7 MPa"],
        {"letters": ["A"]},
    ),
    (
        "A shaft of diameter 45 mm carries 550 N·m.",
        ["61.48 MPa", "20.49 MPa", "30.74 MPa", "46.11 MPa"],
        {"letters": ["C"]},
    ),
    (
        "A shaft of diameter 40 mm carries 350 N·m.",
        ["27.85 MPa", "17.73 MPa", "14.77 MPa", "20.89 MPa"],
        {"letters": ["A"]},
    ),
]
DRAW = """
import json, sys, quizbank
problem = quizbank.load(sys.argv[1])
print(json.dumps([problem.draw(seed, style="mcq").to_dict() for seed in (0, 7, 123456789)]))
"""


def test_known_seeds_give_known_variants_in_any_process(tmp_path):
    (tmp_path / "sample.yaml").write_text(SHAFT)
    outputs = {
        subprocess.run(
            [sys.executable, "-c", DRAW, tmp_path / "sample.yaml"],
            env=os.environ | {"PYTHONHASHSEED": hash_seed},
            capture_output=True,
            check=True,
        ).stdout
        for hash_seed in ("0", "1", "4242")
    }
    (output,) = outputs
    found = [
        (v["text"], [option["text"] for option in v["parts"][0]["options"]], v["parts"][0]["key"])
        for v in json.loads(output)
    ]
    assert found == PINNED


def test_a_value_is_a_hash_of_id_seed_and_name():
    place = int(sha256(b"sample\x007\x00given\x00a\x000").hexdigest(), 16) % 1000
    assert (
        problem_of(asking("{x: 1}", ["x = a"], "{a: 1..1000}")).draw(7).givens["a"].value
        == place + 1
    )


def test_a_new_given_changes_no_other():
    wider = problem_of(changed(SHAFT, "given:\n", "given:\n  L: 1..9 m\n"))
    for seed in range(20):
        assert wider.draw(seed).text == problem_of(SHAFT).draw(seed).text


def test_a_fresh_seed_is_recorded():
    variant = problem_of(SHAFT).draw()
    assert problem_of(SHAFT).draw(variant.seed).to_dict() == variant.to_dict()


@pytest.mark.parametrize(
    ("torque", "printed"),
    [("333 N*m", "333 N·m"), (333, "333 N·m"), (333.0, "333 N·m"), ("0.333 kN*m", "0.333 kN·m")],
)
def test_a_pinned_value_may_lie_off_its_grid(torque, printed):
    variant = problem_of(SHAFT).draw(1, {"T": torque, "d": "41 mm"})
    assert printed in variant.text
    assert float(variant.parts[0].key.value) == pytest.approx(16 * 333e3 / (math.pi * 41**3))


def test_hertz_pinned_for_a_turning_speed_are_turns():
    problem = problem_of(asking("{T: N*m}", ["P = T*n"], "{P: 1 kW, n: 100 rpm}"))
    variant = problem.draw(1, {"n": "50 Hz"})
    assert variant.givens["n"].text == "3000 rpm"
    assert float(variant.unknowns["T"].value) == pytest.approx(10 / math.pi)


@pytest.mark.parametrize("pin", [{"metal": "Brass"}, {"G": "39 GPa"}, {"G": "40 GPa"}])
def test_a_pinned_pick_keeps_its_words_true(pin):
    rows = "pick: {metal: [{name: steel, G: 80 GPa}, {name: brass, G: 39 GPa}]}"
    problem = problem_of(asking("{x: GPa}", ["x = G"], more=rows))
    assert {problem.draw(seed, pin).picks["metal"] for seed in range(10)} == {"brass"}


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ({"given": {"t": 5}}, 'Did you mean "T"'),
        ({"given": {"tau": 5}}, "Its givens are T, d"),
        ({"given": {"T": "5 mm"}}, "a length, not a torque"),
        ({"given": {"T": "much"}}, "not a value"),
        ({"given": {"T": float("nan")}}, "not a value"),
        ({"given": {"T": "9 kN*m", "d": 30}}, '"tau <= 150 MPa" fails'),
        ({"given": {"d": 0}}, "no positive value"),
        ({"style": "essay"}, "mcq or typed"),
        ({"seed": "7"}, "whole number"),
    ],
)
def test_a_draw_that_cannot_be_made_says_why(arguments, said):
    with pytest.raises(quizbank.QuizbankError, match=said):
        problem_of(SHAFT).draw(**arguments)


@pytest.mark.parametrize(
    ("value", "tolerance", "low", "high"),
    [
        ("44.521289", Tolerance(), "44.07", "44.97"),
        ("-22.052813", Tolerance(), "-22.28", "-21.83"),
        ("8", Tolerance(), "7.920", "8.080"),
        ("0", Tolerance(Decimal("0.05"), relative=False), "-0.050", "0.050"),
        ("1234.5678", Tolerance(Decimal("0.0001")), "1234.44", "1234.70"),
    ],
)
def test_a_range_is_rounded_outward(value, tolerance, low, high):
    assert tuple(map(str, tolerance.range_around(Decimal(value)))) == (low, high)


def test_a_batch_repeats_only_when_the_distinct_variants_run_out():
    problem = problem_of(asking("{x: 1}", ["x = a*b"], "{a: 1..5, b: 1..5}", "[a < b]"))
    exact, over = problem.batch(10, 3), problem.batch(25, 3)
    assert len({str(variant.to_dict()["values"]) for variant in exact}) == 10
    assert exact.distinct is None
    counts = Counter(str(variant.to_dict()["values"]) for variant in over)
    assert (len(counts), set(counts.values()), over.distinct) == (10, {2, 3}, 10)


def test_each_of_a_batch_can_be_drawn_again_by_its_seed():
    problem = problem_of(SHAFT)
    batch = list(problem.batch(8, 5))
    assert batch[0].seed == 5
    assert [v.to_dict() for v in batch] == [problem.draw(v.seed).to_dict() for v in batch]
    assert {v.seed for v in batch}.isdisjoint(v.seed for v in problem.batch(8, 6))


def test_an_authors_own_svg_has_its_values_filled_in(tmp_path):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 30"><text y="20">{}</text></svg>'
    figure = "figure: {file: a.svg, alt: 'A shaft of {{ d }}'}\n"
    (tmp_path / "sample.yaml").write_text(SHAFT + figure)
    (tmp_path / "a.svg").write_text(svg.format("d = {{ d }}"), encoding="utf-16")
    drawn = quizbank.load(tmp_path / "sample.yaml").draw(1, {"d": 50}).figure
    assert (drawn.alt, b"d = 50 mm" in drawn.data) == ("A shaft of 50 mm", True)
    (tmp_path / "a.svg").write_text(svg.format("{{ tau }}"))
    with pytest.raises(quizbank.TemplateError, match=r'in a\.svg, .* print the answer "tau"'):
        quizbank.load(tmp_path / "sample.yaml").draw(1)


@pytest.mark.parametrize(
    ("law", "ends", "roots"),
    [
        ("cos(x) = 0.5", "x < 360 deg", "60° and 300°"),
        ("tan(x) = 1", "x < 360 deg", "45° and 225°"),
        ("sin(x) = 0.5", "100 deg < x < 400 deg", "150° and 390°"),
    ],
)
def test_an_angle_with_two_roots_in_its_stated_range_is_refused(law, ends, roots):
    with pytest.raises(DrawError, match=roots):
        problem_of(asking("{x: deg}", [law], require=f"[{ends}]")).draw(1)


def test_a_copy_of_a_problem_outlasts_the_original():
    original = problem_of.__wrapped__(SHAFT)
    text, duplicate = original.draw(1).text, deepcopy(original)
    del original
    assert duplicate.draw(2).text != duplicate.draw(1).text == text
