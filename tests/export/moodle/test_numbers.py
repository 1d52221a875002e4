import unicodedata
from decimal import Decimal

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from quizbank.errors import ExportError
from quizbank.model.tolerance import Tolerance
from tests.export.moodle.builders import number, variant
from tests.export.moodle.moodle import seen


@pytest.mark.parametrize(
    ("below", "low", "high", "above"),
    [
        ("44.069", "44.07", "44.97", "44.971"),
        ("-1.5151e-6", "-1.515e-6", "-1.485e-6", "-1.4849e-6"),
        ("1.5839e-19", "1.584e-19", "1.616e-19", "1.6161e-19"),
        ("5.9609e23", "5.961e23", "6.083e23", "6.0831e23"),
        ("-0.0501", "-0.050", "0.050", "0.0501"),
        ("-1e-20", "0", "0", "1e-20"),
        ("11.9999", "12", "12", "12.0001"),
        ("0.999999999998", "0.999999999999", "1.00000000001", "1.000000000011"),
    ],
)
def test_the_printed_range_is_the_accepted_range(box, below, low, high, above):
    made = box(number(low, high))
    assert [made.mark(typed) for typed in (below, low, high, above)] == [0, 1, 1, 0]


@settings(derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(
    digits=st.integers(-(10**15), 10**15).filter(bool),
    power=st.integers(-12, 60),
    share=st.sampled_from(["0", "1e-11", "0.005", "0.01", "0.99"]),
)
def test_any_range_survives_moodles_floats(export, digits, power, share):
    low, high = Tolerance(Decimal(share)).range_around(Decimal(digits).scaleb(power))
    step = Decimal(1).scaleb(low.as_tuple().exponent)
    (made,) = export(variant(number(low, high)))[0].boxes
    assert [made.mark(f"{x:e}") for x in (low - step, low, high, high + step)] == [0, 1, 1, 0]


def test_a_key_below_moodles_own_slack_is_asked_without_its_power_of_ten(export):
    (question,) = export(variant(number("9.018e-31", "9.200e-31", unit="kg")))
    assert "× 10<sup>−33</sup> kg" in question.stem
    marks = [question.boxes[0].mark(typed) for typed in ("0", "901.7", "901.8", "920", "920.1")]
    assert marks == [0, 0, 1, 1, 0]


def test_numbers_past_a_float_never_reach_moodle(box):
    assert len(box(number(mistakes=[("1e400", "2e400", "Vast")])).answers) == 1
    with pytest.raises(ExportError, match="shaft, seed 7: its key is too large"):
        box(number("1e400", "2e400"))


def test_a_mistake_has_its_feedback_and_never_hides_the_key(box):
    made = box(number(mistakes=[("89.1", "90.9", "The diameter."), ("45.2", "46.1", "Close.")]))
    assert (made.mark("90"), seen(made.matching("90").feedback)) == (0, "The diameter.")
    assert (made.mark("45.3"), made.mark("45.5")) == (1, 0)


def test_the_unit_stands_beside_a_box_that_takes_a_number(export):
    (question,) = export(variant(number(unit="N*m", marks="1.5")))
    assert question.kind == "numerical" and not question.boxes[0].units
    assert seen(question.stem).endswith("_____ N·m")
    assert question.element.findtext("defaultgrade") == "1.5"


@pytest.mark.parametrize(
    ("ends", "unit", "right", "wrong"),
    [
        (
            ("44.55", "45.45"),
            "MPa",
            ["45 MPa", "0.045 GPa", "45e6 Pa", "45 N/mm^2", "45 N/mm²", "6527 psi"],
            ["45", "45 GPa", "45 kg", "46 MPa"],
        ),
        (("44.55e6", "45.45e6"), "Pa", ["45 MPa", "6.527 ksi"], ["45 mPa", "45 Pa"]),
        (("4.95e6", "5.05e6"), "W", ["5 MW", "5000 kW", "6705 hp"], ["5 mW"]),
        (("0.00495", "0.00505"), "W", ["5 mW", "0.005 watts"], ["5 MW"]),
        (
            ("990", "1010"),
            "N*m",
            ["1000 N m", "1000 N·m", "1000 N.m", "1000 N-m", "1 kN*m", "737.6 ft-lb"],
            ["1000 mN", "1000 N"],
        ),
        (("594", "606"), "rpm", ["600 rpm", "62.83 rad/s", "10 rev/s"], ["600 rad/s"]),
        (("29.7", "30.3"), "deg", ["30°", "30 degrees", "0.5236 rad"], ["30 rad"]),
        (("49.5", "50.5"), "1/s", ["50 /s", "50 s^-1"], ["50 s"]),
        (("99", "101"), "degC", ["100 °C", "100 degC"], ["100 K", "100 °F"]),
    ],
)
def test_a_required_unit_must_be_there_and_right(export, ends, unit, right, wrong):
    (made,) = export(variant(number(*ends, unit=unit, required=True)))[0].boxes
    assert [typed for typed in right + wrong if made.mark(typed)] == right
    assert next(iter(made.units.values())) == 1
    # MySQL would refuse the second of two units that differ only so.
    assert len({unicodedata.normalize("NFKD", u).casefold() for u in made.units}) == len(made.units)


def test_a_required_unit_is_not_given_away_nor_a_wrong_one_praised(export):
    (question,) = export(variant(number(required=True)))
    assert "MPa" not in question.stem
    assert question.boxes[0].answers[0].feedback == ""


def test_a_temperature_names_its_scale(export):
    (question,) = export(variant(number(unit="degF", required=True)))
    assert "Use the Fahrenheit scale." in question.stem


def test_a_unit_too_long_for_moodle_is_refused(export):
    unit = "mmHg^2*week^2*knot^2*slug^2*arcsec^2*angstrom^2*torr^2*kgf^2*Btu^2*mph^2*gal^2*atm^2"
    with pytest.raises(ExportError, match="too long for Moodle"):
        export(variant(number(unit=unit, required=True)))
