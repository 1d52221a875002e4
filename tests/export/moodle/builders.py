"""Variants built by hand, so that each test states the key it expects."""

from decimal import Decimal
from fractions import Fraction

from quizbank.model.variant import (
    ChoiceKey,
    Figure,
    Mistake,
    NumericKey,
    Option,
    Part,
    PartType,
    RubricLine,
    Variant,
    WrittenKey,
)
from quizbank.notation.units import parse_unit

SVG = Figure(b'<svg xmlns="http://www.w3.org/2000/svg"/>', "image/svg+xml", "A shaft", 50.8)


def key(low="44.55", high="45.45", unit="MPa", required=False):
    low, high = Decimal(low), Decimal(high)
    return NumericKey((low + high) / 2, low, high, parse_unit(unit), unit_required=required)


def number(*ends, marks=1, hints=(), mistakes=(), **more):
    """`mistakes` has the two ends and the feedback of each."""
    wrong = tuple(Mistake(told, told, key(low, high, **more)) for low, high, told in mistakes)
    right = key(*ends, **more)
    return Part(PartType.NAT, "Find it.", Fraction(marks), right, (), hints, wrong, answer="tau")


def choice(right="B", texts=("Axis", "Surface", "Midway", "Nowhere"), *, many=False, figure=None):
    options = tuple(
        Option(letter, text, f"On {text}", figure)
        for letter, text in zip("ABCDEFGHIJKL", texts, strict=False)
    )
    kind = PartType.MSQ if many else PartType.MCQ
    return Part(kind, "Choose.", Fraction(1), ChoiceKey(tuple(right)), options)


def written():
    rubric = (RubricLine("States the strain", Fraction(1)), RubricLine("Integrates", Fraction(2)))
    return Part(PartType.WRITTEN, "Derive it.", Fraction(3), WrittenKey(rubric, "Cut a slice."))


def variant(*parts, **changes):
    heading = {"problem": "shaft", "seed": 7, "title": "A shaft", "topic": "torsion/design"}
    return Variant(**{**heading, "text": "It twists.", **changes}, parts=parts or (number(),))
