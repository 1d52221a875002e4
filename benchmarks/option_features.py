"""What a student who knows no physics can see in each generated option. No key is read here."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import combinations, permutations

from quizbank.model.template import Template
from quizbank.model.variant import Option, Part, Variant
from quizbank.notation.evaluation import evaluate
from quizbank.notation.expressions import PI, Call, Expr, Number, names_in, walk

Features = dict[str, float]

_RATIOS = {str(n): n for n in (1.2, 1.25, 1.5, 2, 3, 4, 8, 10, 12, 16, 32, 60, 1000)} | {
    "4/3": 4 / 3,
    "√2": 2**0.5,
    "∛2": 2 ** (1 / 3),
    "∜2": 2**0.25,
    "π": math.pi,
    "π/2": math.pi / 2,
    "2π": math.tau,
    "∛2π": math.tau ** (1 / 3),
    "180/π": 180 / math.pi,
}


def among_options(variant: Variant, at: int, template: Template) -> list[Features]:
    """Cues in the options alone: those of this part, and of the other parts."""
    part = variant.parts[at]
    values = _values(part, variant)
    others = [_values(p, variant) for p in variant.parts if p is not part and p.typed_key]
    found = []
    for place, option in enumerate(part.options):
        value, rest = values[place], values[:place] + values[place + 1 :]
        features = _relations(value, rest) | _shared_ratios(value, rest, others)
        features[f"letter {option.letter}"] = 1
        if option.formula:
            features |= _formula(option, part, variant, template)
        else:
            features |= _digits(option)
        found.append(features)
    return found


def against_givens(variant: Variant, at: int, template: Template) -> list[Features]:
    """Cues in how an option stands to the numbers that the question prints."""
    part = variant.parts[at]
    if part.options[0].formula:
        return [{} for _ in part.options]
    unit = template.units[part.answer]
    givens = [(g.unit.dimension, abs(float(g.si))) for g in variant.givens.values() if g.si]
    like = [size for dimension, size in givens if dimension == unit.dimension]
    pure = [size for dimension, size in givens if not any(dimension.powers)]
    pairs = list(permutations(givens, 2))
    ratios = [a / b for (da, a), (db, b) in pairs if da == db and a != b] + pure
    is_pure = unit.text in ("", "%")
    simple = {
        "a given": like,
        "a sum or difference": [x for a, b in combinations(like, 2) for x in (a + b, abs(a - b))],
        "a multiple": [size * by for size in like for by in (2, 0.5, *ratios)],
        "a product or quotient": [a * b for (da, a), (db, b) in pairs if da * db == unit.dimension]
        + [a / b for (da, a), (db, b) in pairs if da / db == unit.dimension],
        "a power": [r**n for r in ratios for n in (-4, -3, -2, -1, 1, 2, 3, 4)] * is_pure,
    }
    neighbours = [
        (template.units[other.answer].dimension, [abs(x) for x in _values(other, variant)])
        for other in variant.parts
        if other is not part and other.typed_key and not other.options[0].formula
    ]
    found = []
    for value in _values(part, variant):
        size = abs(value)
        features = {f"is {name}": _matches(size, sizes) for name, sizes in simple.items()}
        features["givens below"] = sum(given < size for given in like)
        features["above every given"] = bool(like) and size > max(like)
        features["below every given"] = bool(like) and size < min(like)
        features["above the whole"] = is_pure and size > 1
        features["negative"] = value < 0
        features["follows from another part"] = 0
        for dimension, options in neighbours:
            factors = [1, 2, 0.5, *ratios] if dimension == unit.dimension else []
            factors += [g for d, g in givens if dimension * d == unit.dimension]
            factors += [1 / g for d, g in givens if dimension / d == unit.dimension]
            led_to = [x * factor for x in options for factor in factors]
            led_to += [
                g / x for x in options if x for d, g in givens if d / dimension == unit.dimension
            ]
            features["follows from another part"] += _matches(size, led_to)
        found.append(features)
    return found


def usual_sizes(variant: Variant, at: int, template: Template) -> list[Features]:
    """An option's size, from which a model learns that a stress is seldom 500 MPa."""
    part = variant.parts[at]
    if part.options[0].formula:
        return [{} for _ in part.options]
    unit = template.units[part.answer]
    kind = unit.describe()
    like = [abs(float(g.si)) for g in variant.givens.values() if g.unit.describe() == kind and g.si]
    found = []
    for value in _values(part, variant):
        size = _log(value)
        nearest = min((abs(size - _log(given)) for given in like), default=0)
        found.append(
            {f"size of {kind}": size, f"size² of {kind}": size**2, "from a given": nearest}
        )
    return found


def _values(part: Part, variant: Variant) -> list[float]:
    """In SI; a formula's, at one point."""
    if part.options[0].formula:
        return [float(evaluate(o.formula, variant.working.points[0])) for o in part.options]
    return [float(part.typed_key.unit.to_si(option.value)) for option in part.options]


def _log(value: float) -> float:
    return math.log(abs(value)) if value else -50


def _matches(value: float, others: Iterable[float]) -> bool:
    """To within the rounding of three significant figures."""
    return any(math.isclose(value, other, rel_tol=0.006) for other in others)


def _relations(value: float, rest: Sequence[float]) -> Features:
    ratios = [other / value for other in rest if value]
    features = {f"rank {sum(other < value for other in rest)}": 1}
    for name, ratio in _RATIOS.items():
        features[f"smaller by {name}"] = _matches(ratio, ratios)
        features[f"larger by {name}"] = _matches(1 / ratio, ratios)
    features["hub"] = sum(count for name, count in features.items() if " by " in name)
    features["hub of powers of 2"] = sum(_matches(2.0**n, ratios) for n in range(-6, 7))
    gaps = [abs(_log(value) - _log(other)) for other in rest]
    return features | {
        "reciprocal": _matches(1, (value * other for other in rest)),
        "complement": _matches(1, (value + other for other in rest)),
        "opposite": _matches(-value, rest),
        "square": _matches(value**2, rest),
        "square root": _matches(value, (other**2 for other in rest)),
        "mean of two": _matches(value, ((a + b) / 2 for a, b in combinations(rest, 2))),
        "geometric mean of two": _matches(value**2, (a * b for a, b in combinations(rest, 2))),
        "sum of two": _matches(value, (a + b for a, b in combinations(rest, 2))),
        "same sign": sum((other < 0) == (value < 0) for other in rest),
        "nearest": min(gaps),
        "farthest": max(gaps),
        "from the centre": abs(sum(_log(other) - _log(value) for other in rest)),
        "above the centre": sum(_log(value) - _log(other) for other in rest),
    }


def _shared_ratios(value: float, rest: Sequence[float], parts: Sequence[list[float]]) -> Features:
    mine = [other / value for other in rest if value]
    shared = [
        sum(_matches(ratio, (x / centre for x in values if x != centre)) for ratio in mine)
        for values in parts
        for centre in values
        if centre
    ]
    return {"ratios shared": sum(shared), "most ratios shared": max(shared, default=0)}


def _digits(option: Option) -> Features:
    digits = option.value.normalize().as_tuple().digits
    size = abs(float(option.value))
    return {
        "digits": len(digits),
        "first digit": digits[0],
        "ends in 5": digits[-1] == 5,
        "even": digits[-1] % 2 == 0,
        "whole": size.is_integer(),
        "power of 2": _matches(size, (2.0**n for n in range(-6, 9))),
        "simple fraction": size < 10 and _matches(size, [Fraction(size).limit_denominator(6)]),
        "length": len(option.text),
    }


def _formula(option: Option, part: Part, variant: Variant, template: Template) -> Features:
    formula = option.formula
    rest = [other.formula for other in part.options if other is not option]
    nodes = list(walk(formula))
    calls = [node for node in nodes if isinstance(node, Call)]
    powers = [
        n.value
        for call in calls
        if call.op == "^"
        for n in walk(call.args[1])
        if isinstance(n, Number)
    ]
    numbers = list(
        (Counter(n.value for n in nodes if isinstance(n, Number)) - Counter(powers)).elements()
    )
    point = variant.working.points[0]
    return {
        "length": len(option.text),
        "nodes": len(nodes),
        "symbols": len(names_in(formula)),
        "has π": PI in nodes,
        "sums": sum(call.op == "+" for call in calls),
        "differences": sum(call.op in ("-", "neg") for call in calls),
        "exponents": float(sum(powers)),
        "coefficients": len(numbers),
        "size of coefficients": sum(_log(float(n)) for n in numbers if n),
        "coefficients that are powers of 2": sum(
            math.log2(n).is_integer() for n in numbers if n > 0
        ),
        "odd coefficients": sum(n % 2 == 1 for n in numbers),
        "has 16 or 32": 16 in numbers or 32 in numbers,
        "shared sub-expressions": sum(len(set(nodes) & set(walk(other))) for other in rest),
        "right dimension": _has_dimension(formula, part.answer, point, template),
    }


def _has_dimension(formula: Expr, answer: str, point: dict, template: Template) -> bool:
    """Whether the formula changes as its unknown would if the base units were other sizes."""

    def factor(name: str) -> float:
        powers = template.units[name].dimension.powers
        return math.prod(
            p ** float(n) for p, n in zip((2, 3, 5, 7, 11, 13, 17), powers, strict=False)
        )

    moved = {name: point[name] * Decimal(factor(name)) for name in template.symbols}
    try:
        return _matches(
            float(evaluate(formula, moved) / evaluate(formula, point)), [factor(answer)]
        )
    except ArithmeticError:
        return False
