"""A paper set with a wrong convention, or a wrong pair, is put right by mending its template."""

from dataclasses import replace

import pytest

from quizbank.papers.key_recalculation import KeyRecalculator
from tests.samples import changed, in_format_2, problem_of, showing
from tests.variants.test_offers import MATCH, right_code

CUTTING = showing("{V: m/min}", ["V = pi*D*N"], "{D: 100 mm, N: [300 rpm, 5 rps]}")
SPINDLE = showing("{N: rpm}", ["V = pi*D*N"], "{D: 100 mm, V: 30 m/min}")
HEAT = showing("{Q: kJ}", ["Q = C*theta"], "{C: 8.4 kJ/K, theta: 30..30 degC}")
RISE = showing("{theta: degC}", ["Q = C*theta"], "{C: 8.4 kJ/K, Q: 200 kJ}")


@pytest.mark.parametrize(
    ("set_with", "mended", "key"),
    [
        (CUTTING, CUTTING + "in_equations: {N: turns}", 94.248),
        (SPINDLE, SPINDLE + "in_equations: {N: turns}", 95.493),
        (HEAT, HEAT.replace("degC", "delta_degC"), 252),
        (RISE, RISE.replace("degC", "delta_degC"), 23.81),
    ],
)
def test_the_students_numbers_are_read_by_the_new_convention(set_with, mended, key):
    recalculator = KeyRecalculator(problem_of(in_format_2(mended)))
    for seed in range(4):
        old = problem_of(set_with).draw(seed)
        new = recalculator.recalculated(old)
        assert (float(new.parts[0].key.value), new.text) == (pytest.approx(key, 1e-4), old.text)
    assert (recalculator.kept, recalculator.taken, recalculator.reworded) == (set(), set(), False)


def test_a_match_is_keyed_again_from_its_printed_lists():
    swapped = changed(MATCH, "newton", "swap", "pascal", "newton", "swap", "pascal")
    recalculator, keys = KeyRecalculator(problem_of(MATCH + "    offer: all")), set()
    for seed in range(30):
        old = problem_of(swapped + "    offer: all").draw(seed)
        (part,) = recalculator.recalculated(old).parts
        assert replace(part, key=old.parts[0].key) == old.parts[0]
        right = [option.letter for option in part.options if option.text == right_code(part)]
        assert list(part.key.letters) == right
        keys.add(len(right))
    assert keys == {0, 1}  # the right code may not have been offered
