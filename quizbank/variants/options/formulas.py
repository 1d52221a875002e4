"""Four exchangeable options for a formula: two changes, each made or not."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from functools import partial
from itertools import combinations
from operator import ge, lt

from quizbank.model.template import Template
from quizbank.model.variant import FormulaKey, Mistake, Option, Part
from quizbank.notation.arithmetic import ONE, from_fraction, precise, significant
from quizbank.notation.evaluation import Values, evaluate
from quizbank.notation.expressions import Call, Expr, Name, Number, names_in, walk
from quizbank.notation.folding import fold_constants, with_coefficient
from quizbank.notation.printing import to_latex
from quizbank.plans.running import nearly_equal
from quizbank.variants.choices import Offer
from quizbank.variants.formulas import alike, values_of
from quizbank.variants.options.limits import same_kind
from quizbank.variants.options.rewrites import (
    Rewrite,
    coefficient,
    inversions,
    rescaled,
    swaps,
    symbolic_factors,
)
from quizbank.variants.options.roundness import digits
from quizbank.variants.options.scales import Ratios, log
from quizbank.variants.options.sets import Sets
from quizbank.variants.randomness import SeededRandom

_SAME = Decimal("1e-4")
_DOUBLING = log(Decimal(2))
_STEPS = tuple(log(Decimal(ratio)) for ratio in ("1.2", "1.35", "1.5"))
_LEAST_STEP = Decimal("0.08")
_MOST_REWRITES = 8

_Four = Sequence[Expr]


class FormulaOptions:
    """The options of one part. No two agree to within twice `margin`."""

    def __init__(
        self, part: Part, template: Template, points: Sequence[Values], margin: Decimal
    ) -> None:
        assert isinstance(part.key, FormulaKey) and part.answer
        self.key = part.key
        self.formula = part.key.formula
        self.template = template
        self.unknown = template.unknowns[part.answer]
        self.points = points
        self.margin = margin
        self.right = values_of(self.formula, points)
        self.mistakes = [
            (mistake, mistake.key.formula, values_of(mistake.key.formula, points))
            for mistake in part.mistakes
            if isinstance(mistake.key, FormulaKey)
        ]

    def offers(self, rng: SeededRandom) -> list[Offer]:
        """The key comes first. Empty where no four fit."""
        with precise():
            for four in self._candidates(rng):
                with suppress(ArithmeticError):
                    values = [values_of(formula, self.points) for formula in four]
                    pairs = combinations(values, 2)
                    apart = not any(alike(a, b, 2 * self.margin) for a, b in pairs)
                    tidy = not any(map(self._repeats_a_factor, four[1:]))
                    if apart and tidy and all(map(self._is_possible, values)):
                        return list(map(self._offer, four, values))
        return []

    def _repeats_a_factor(self, formula: Expr) -> bool:
        """As (a + 1)/(1 + a) does, which no key would."""
        found = [values_of(base, self.points[:1]) for base, _ in symbolic_factors(formula)]
        return any(a == b for a, b in combinations(found, 2))

    def _offer(self, formula: Expr, values: list[Decimal]) -> Offer:
        mistake = self._mistake_at(values)
        option = Option(
            letter="",
            text=f"${to_latex(formula, self.key.display, tall=True)}$",
            feedback=mistake.feedback if mistake else "",
            formula=formula,
            mistake=mistake.name if mistake else None,
        )
        return Offer(option, correct=formula is self.formula)

    def _mistake_at(self, values: list[Decimal]) -> Mistake | None:
        return next((m for m, _, wrong in self.mistakes if alike(values, wrong, _SAME)), None)

    def _candidates(self, rng: SeededRandom) -> Iterator[_Four]:
        """Where the key has no coefficient, an option that had one would be obviously wrong.

        Such a key changes in form alone, if it can. Where it is a bare product, as IR is, its
        dimension is all that there is to ask.
        """
        key = self.formula
        is_plain = abs(coefficient(key)) == 1
        every = [*swaps(key, self.template.symbols), *(inversions(key) if is_plain else ())]
        rewrites = self._useful(every, rng)
        sound = [rewrite for rewrite in rewrites if self._is_homogeneous(rewrite(key))]
        rivals = [
            m for _, m, _ in rng.shuffled(self.mistakes, "rivals") if self._is_comparable_mistake(m)
        ]
        others = rivals + [rewrite(key) for rewrite in sound]
        if is_plain:
            pairs = [(rival, rewrite) for rival in rivals for rewrite in sound]
            pairs += [(a(key), b) for a, b in combinations(sound if others else rewrites, 2)]
            for other, rewrite in pairs:
                if _length(both := rewrite(other)) == _length(key):
                    yield key, other, rewrite(key), both
        factors = self._coefficients(rng)
        if is_plain or rivals or rng.below(2, "rewrite"):
            for other, (factor, *_) in zip(others, factors, strict=False):
                yield key, other, rescaled(key, factor), rescaled(other, factor)
        for three in factors:
            yield key, *(rescaled(key, factor) for factor in three)

    def _useful(self, rewrites: list[Rewrite], rng: SeededRandom) -> list[Rewrite]:
        """Those that change the key into something possible; first, any that make a mistake."""
        found: list[tuple[bool, int, Rewrite]] = []
        for rewrite in rng.shuffled(rewrites, "rewrites")[:_MOST_REWRITES]:
            with suppress(ArithmeticError):
                values = values_of(other := rewrite(self.formula), self.points)
                differs = not alike(values, self.right, 2 * self.margin)
                if (
                    differs
                    and self._is_possible(values)
                    and _length(other) == _length(self.formula)
                ):
                    found.append((self._mistake_at(values) is None, len(found), rewrite))
        return [rewrite for _, _, rewrite in sorted(found)]

    def _is_comparable_mistake(self, wrong: Expr) -> bool:
        """Whether a mistake has another form than the key, but is neither longer nor shorter."""
        key = self.formula
        return (
            with_coefficient(key, coefficient(wrong) / (coefficient(key) or 1)) != wrong
            and (abs(coefficient(wrong)) == 1) == (abs(coefficient(key)) == 1)
            and (_length(wrong), names_in(wrong)) == (_length(key), names_in(key))
            and self._is_homogeneous(wrong)
        )

    def _is_homogeneous(self, wrong: Expr) -> bool:
        """Whether it changes as the key does when the base units change their sizes."""
        point = dict(self.points[0])
        for name, symbol in self.template.symbols.items():
            powers = enumerate(symbol.unit.dimension.powers)
            point[name] *= Decimal("1.01") ** from_fraction(sum(p * 3**at for at, p in powers))
        try:
            before, after = (
                evaluate(wrong, at) / evaluate(self.formula, at) for at in (self.points[0], point)
            )
        except ArithmeticError:
            return False
        return nearly_equal(before, after)

    def _coefficients(self, rng: SeededRandom) -> list[list[Fraction]]:
        """For each set of coefficients to try, the factors that lead to its three wrong ones."""
        size = abs(coefficient(self.formula))
        if not size:
            return []
        mistakes = {}
        for mistake, wrong, values in self.mistakes:
            other = abs(coefficient(wrong))
            with suppress(ArithmeticError):
                if alike(
                    values_of(with_coefficient(self.formula, other / size), self.points),
                    values,
                    _SAME,
                ):
                    mistakes[mistake.name] = from_fraction(other)
        doubling = Ratios(_DOUBLING, (_DOUBLING,), only_powers=True)
        # Beside 33/5, 41/5 and 51/5, a key of 64/5 would stand out.
        top, bottom = size.as_integer_ratio()
        is_binary = top.bit_count() == 1 and (bottom.bit_count() == 1 or top >= 8)
        nearest = partial(_as_simple_as, size)
        simple = Ratios(_LEAST_STEP, _STEPS, lambda value: from_fraction(nearest(value)))
        found = []
        for scale in (doubling,) if is_binary else (simple, doubling):
            sets = Sets(from_fraction(size), scale, rng)
            for candidate in (*sets.with_mistakes(mistakes), *sets.with_fillers()):
                ratios = (Fraction(value) / size for value in candidate.values[1:])
                found.append([ratio.limit_denominator(10**8) for ratio in ratios])
        return [factors for factors in found if all(factors)]

    def _is_possible(self, values: Sequence[Decimal]) -> bool:
        """Whether it stays positive, and below each whole of which the key is a share.

        A formula that breaks a limit only at some points is not obviously impossible.
        """
        if not self.unknown.signed and all(value <= 0 for value in values):
            return False
        symbols, unit = self.template.symbols, self.unknown.unit
        like = [n for n in names_in(self.formula) if same_kind(symbols[n].unit, unit)]
        limits = [[point[name] for point in self.points] for name in like]
        limits += [[ONE] * len(values)] if unit.text in ("", "%") else []
        return not any(
            all(map(lt, self.right, limit)) and all(map(ge, values, limit)) for limit in limits
        )


def _length(formula: Expr) -> int:
    """How many symbols and constants such as √2 it has, once what cancels has been cancelled."""
    try:
        nodes = [node for node in walk(fold_constants(formula, {})) if not isinstance(node, Number)]
    except ArithmeticError:  # its denominator cancels
        return 0
    constants = (n for n in nodes if isinstance(n, Call) and n.op in ("pi", "sqrt", "cbrt"))
    return sum(isinstance(n, Name) for n in nodes) + sum(not names_in(n) for n in constants)


def _as_simple_as(model: Fraction, value: Decimal) -> Fraction:
    """The nearest coefficient that prints in the same form as `model`."""
    size = Fraction(value)
    if model.denominator == 1:
        shown = max(2, digits(from_fraction(model)))
        return Fraction(max(2, round(significant(value, shown))))
    if model.numerator == 1:
        return Fraction(1, max(2, round(1 / size)))
    if max(model.numerator, model.denominator) > 9999:
        # Six figures that end in 1, 3, 7 or 9 never reduce to a short fraction.
        step = Fraction(10) ** (value.adjusted() - 5)
        figures = round(size / step) | 1
        return (figures + 2 * (figures % 5 == 0)) * step
    bottom = model.denominator
    bottoms = range(2, max(bottom, 4) + 1) if bottom <= 6 else (bottom,)
    near = (Fraction(round(size * q) + by, q) for q in bottoms for by in range(-3, 4))
    kept = (each for each in near if each > 0 and each.denominator in bottoms)
    return min(kept, key=lambda each: max(each / size, size / each), default=size)
