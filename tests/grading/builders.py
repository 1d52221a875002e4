"""Variants made from a key alone, and the tables of cases."""

import csv
from decimal import Decimal
from fractions import Fraction
from functools import cache
from pathlib import Path

from quizbank.model.tolerance import Tolerance
from quizbank.model.variant import (
    ChoiceKey,
    FormulaKey,
    NumericKey,
    Option,
    Part,
    PartType,
    Variant,
    Working,
    WrittenKey,
)
from quizbank.notation.parsing import parse_expression
from quizbank.notation.units import parse_unit
from quizbank.plans.plan import Plan


def cases(name):
    """The rows of a table. Lines that begin with # are headings."""
    with (Path(__file__).parent / "cases" / name).open(encoding="utf-8", newline="") as file:
        lines = [line for line in file if line.strip() and not line.startswith("#")]
    return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE, restval=""))


def variant_of(*parts, working=None):
    return Variant("sample", 1, "Sample", "tests", "", parts, working=working)


def numeric_key(text, tolerance=None, **more):
    digits, _, unit = text.partition(" ")
    value, tolerance = Decimal(digits), tolerance or Tolerance()
    return NumericKey(value, *tolerance.range_around(value), parse_unit(unit), tolerance, **more)


def number(key, tolerance=None, **more):
    """A variant whose one part has a key such as "28.06 MPa"."""
    return variant_of(Part(PartType.NAT, "", Fraction(1), numeric_key(key, tolerance, **more)))


def formula(key, symbols, display=None):
    """`key` is an expression or its text; `symbols` are parted by spaces."""
    names = tuple(symbols.split())
    expr = parse_expression(key, names) if isinstance(key, str) else key
    part = Part(PartType.FORMULA, "", Fraction(1), FormulaKey(expr, names, display or {}))
    return variant_of(part, working=Working(Plan(), _points(names)))


@cache
def _points(names):
    return tuple(
        {
            name: Decimal(50 + (37 * turn + 53) * (at + 3) ** 2 % 149) / 100
            for at, name in enumerate(names)
        }
        for turn in range(6)
    )


def choice(kind, right, letters="ABCD", marks=1):
    options = tuple(Option(letter, f"{10 * at + 14.5} mm") for at, letter in enumerate(letters))
    return variant_of(Part(PartType(kind), "", Fraction(marks), ChoiceKey(tuple(right)), options))


def written():
    return variant_of(Part(PartType.WRITTEN, "", Fraction(3), WrittenKey((), "A model answer.")))
