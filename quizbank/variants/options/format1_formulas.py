"""Four options for a formula: the key, the mistakes that fit, and multiples of those."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from quizbank.model.variant import FormulaKey, Mistake, Option
from quizbank.notation.evaluation import Values
from quizbank.notation.expressions import Expr
from quizbank.notation.folding import with_coefficient
from quizbank.notation.printing import to_latex
from quizbank.templates.parts import OPTIONS_SHOWN
from quizbank.variants.choices import Offer
from quizbank.variants.formulas import alike, values_of
from quizbank.variants.randomness import SeededRandom

_FACTORS = (2, 4, 3, 8, 16, 64, 1024)


class _Entry(NamedTuple):
    formula: Expr
    values: list[Decimal]
    mistake: Mistake | None = None


def formula_offers(
    key: FormulaKey,
    mistakes: Sequence[Mistake],
    points: Sequence[Values],
    margin: Decimal,
    rng: SeededRandom,
) -> list[Offer]:
    """The key comes first. No two options agree to within twice `margin`."""
    entries = [_Entry(key.formula, values_of(key.formula, points))]
    rank = rng.below(OPTIONS_SHOWN, "rank")
    room = {False: rank, True: OPTIONS_SHOWN - 1 - rank}

    def take(formula: Expr, mistake: Mistake | None = None) -> bool:
        values = values_of(formula, points)
        larger = values[0] > entries[0].values[0]
        if not room[larger] or any(alike(values, e.values, 2 * margin) for e in entries):
            return False
        room[larger] -= 1
        entries.append(_Entry(formula, values, mistake))
        return True

    for mistake in rng.shuffled(mistakes, "mistakes"):
        if isinstance(mistake.key, FormulaKey):
            take(mistake.key.formula, mistake)
    while len(entries) < OPTIONS_SHOWN:
        if not any(map(take, _fillers(entries, rng.of(len(entries))))):
            return []
    return [
        Offer(
            Option(
                letter="",
                text=f"${to_latex(entry.formula, key.display, tall=True)}$",
                feedback=entry.mistake.feedback if entry.mistake else "",
                formula=entry.formula,
                mistake=entry.mistake.name if entry.mistake else None,
            ),
            correct=entry is entries[0],
        )
        for entry in entries
    ]


def _fillers(entries: Sequence[_Entry], rng: SeededRandom) -> Iterator[Expr]:
    anchors = rng.shuffled((entry.formula for entry in entries), "anchor")
    for factor in _FACTORS:
        for anchor in anchors:
            yield from (
                with_coefficient(anchor, by) for by in (Fraction(factor), Fraction(1, factor))
            )
