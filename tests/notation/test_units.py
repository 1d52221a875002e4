import math
from decimal import Decimal

import pint
import pytest

from quizbank.errors import NotationError
from quizbank.notation import unit_table
from quizbank.notation.dimensions import BASE_UNITS
from quizbank.notation.quantities import parse_quantity
from quizbank.notation.units import parse_unit

REGISTRY = pint.UnitRegistry()
# pint has no name for these rows.
IN_PINT = {
    "Msi": "megapsi",
    "psf": "force_pound / foot ** 2",
    "delta_K": "kelvin",
    "var": "volt_ampere",
    "lm": "candela",
    "lx": "candela / meter ** 2",
}
SYMBOLS = [(prefix, row) for row in unit_table.ROWS for prefix in ("", *row.prefixes.split())]


@pytest.mark.parametrize(("prefix", "row"), SYMBOLS, ids=[p + row.symbol for p, row in SYMBOLS])
def test_each_symbol_agrees_with_pint(prefix, row):
    name = IN_PINT.get(row.symbol) or row.names.split(",")[0]
    scale = (
        REGISTRY.Quantity(1, f"{unit_table.PREFIXES[prefix][1]}meter").to("m").m if prefix else 1
    )
    ours = parse_unit(prefix + row.symbol)
    theirs = REGISTRY.Quantity(7.0 * scale, name).to_base_units()
    assert math.isclose(ours.to_si(Decimal(7)), theirs.magnitude, rel_tol=1e-9)
    powers = {REGISTRY.get_symbol(base): power for base, power in theirs.unit_items()}
    assert [powers.get(base, 0) for base in BASE_UNITS] == list(ours.dimension.powers)


@pytest.mark.parametrize(
    ("text", "si", "printed"),
    [
        ("1500 rpm", 50 * math.pi, "1500 rpm"),
        ("2 rps", 4 * math.pi, "2 rps"),
        ("30 deg", math.pi / 6, "30°"),
        ("0.8 deg/m", 0.8 * math.pi / 180, "0.8 deg/m"),
        ("25%", 0.25, "25%"),
        ("-40 degC", 233.15, "−40 °C"),
        ("-40 °F", 233.15, "−40 °F"),
        ("3/7", 3 / 7, "3/7"),
        ("2e5 N/mm^2", 2e11, "2 × 10⁵ N/mm²"),
        ("500 kgf/cm", 490332.5, "500 kgf/cm"),
        ("1 lbf*in", 0.1129848290276167, "1 lbf·in"),
        ("4.7 kohm", 4700, "4.7 kΩ"),
        ("10 W/(m^2*K)", 10, "10 W/(m²·K)"),
        ("0.30 m", 0.3, "0.3 m"),
        ("1 furlong", 201.1684023368, "1 furlong"),
    ],
)
def test_values_as_authors_write_them(text, si, printed):
    quantity = parse_quantity(text)
    assert math.isclose(quantity.si, si, rel_tol=1e-9)
    assert quantity.text == printed


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("5 Nm", '"N*m"'),
        ("5 Mpa", '"MPa"'),
        ("1,500 rpm", "no separators"),
        ("5 J/kg*K", "two ways"),
        ("3/0", "divides by zero"),
        ("1e999 m", "out of range"),
        ("9**9**9 m", "cannot read"),
    ],
)
def test_a_slip_in_a_value_is_named(text, said):
    with pytest.raises(NotationError) as caught:
        parse_quantity(text)
    assert said in str(caught.value)


def test_a_turn_a_second_is_one_hertz():
    assert parse_quantity("60 rpm").to(parse_unit("Hz")).text == "1 Hz"


@pytest.mark.parametrize(("text", "unit"), [("50 %", "deg"), ("5 deg", "1"), ("2 m", "kg")])
def test_unlike_kinds_do_not_convert(text, unit):
    with pytest.raises(NotationError):
        parse_quantity(text).to(parse_unit(unit))
