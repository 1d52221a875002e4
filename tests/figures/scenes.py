"""Values to draw from, and the examples of the manual."""

import re
from pathlib import Path

import yaml

from quizbank.figures import Scene, draw
from quizbank.notation.quantities import parse_quantity

MANUAL = (Path(__file__).parents[2] / "docs" / "figures.md").read_text(encoding="utf-8")
VALUES = {
    "L": "2 m",
    "L_1": "1.2 m",
    "L_2": "800 mm",
    "b": "90 mm",
    "h": "60 mm",
    "t": "4 mm",
    "d": "30 mm",
    "d_1": "60 mm",
    "d_2": "40 mm",
    "d_o": "80 mm",
    "d_i": "50 mm",
    "D": "100 mm",
    "R": "50 mm",
    "d_w": "10 mm",
    "n": "8",
    "alpha": "20 deg",
    "phi": "3 deg",
    "m_1": "12 kg",
    "T": "500 N*m",
    "T_1": "100 N*m",
    "T_2": "400 N*m",
    "M": "300 N*m",
    "q": "80 N*m/m",
    "T_A": "800 N*m",
    "T_B": "-1500 N*m",
    "T_C": "400 N*m",
    "T_D": "300 N*m",
    "F": "2 kN",
    "W": "450 N",
    "P": "30 kW",
    "omega": "600 rpm",
    "k_1": "20 N/mm",
    "k_2": "30 N/mm",
    "k_3": "8 N/mm",
    "k_4": "12 N/mm",
    "sigma": "80 MPa",
    "tau_max": "40 MPa",
    "tau_min": "25 MPa",
}


def scene(letters=(), solved=False, **values):
    quantities = {name: parse_quantity(text) for name, text in (VALUES | values).items()}
    return Scene(quantities, frozenset(letters), {}, {"material": "steel"}, solved)


def spec(text):
    """As in a template, every scalar stays text."""
    return yaml.load(text, yaml.BaseLoader)


EXAMPLES = [
    example
    for block in re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)
    if "kind" in (example := spec(block)["figure"])
]


def drawn(text, **settings):
    return draw(spec(text), scene(**settings))
