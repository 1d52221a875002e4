"""The numbers that a solution has printed so far. Each step works from these, as a reader does."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from quizbank.notation.arithmetic import CONTEXT, ONE, settle, significant
from quizbank.notation.names import name_latex
from quizbank.notation.numbers import exact, numeral
from quizbank.notation.quantities import Quantity
from quizbank.notation.units import Unit, compose
from quizbank.variants.solution.unit_systems import decades_between

_FACTORS = {
    ("rpm", "rad/s"): r"\frac{2\pi}{60}",
    ("rev/min", "rad/s"): r"\frac{2\pi}{60}",
    ("rad/s", "rpm"): r"\frac{60}{2\pi}",
    ("rps", "rad/s"): r"2\pi",
    ("rev/s", "rad/s"): r"2\pi",
    ("rad/s", "rps"): r"\frac{1}{2\pi}",
    ("rev", "rad"): r"2\pi",
    ("rad", "rev"): r"\frac{1}{2\pi}",
}
_DEGREE_FACTORS = {("deg", "rad"): r"\frac{\pi}{180}", ("rad", "deg"): r"\frac{180}{\pi}"}


def printed(value: Decimal, unit: Unit, digits: int, *, inexact: bool = False) -> Quantity:
    """A value as it will be read: an exact short one in full, any other to `digits` figures."""
    if not value or not (inexact or Quantity(value).prints_rounded):
        return Quantity(settle(value), unit, exact(value))
    digits = max(digits, 5) if value.adjusted() == 4 else digits  # 10563, not 10.56 × 10³
    short = significant(settle(value), digits)
    short = CONTEXT.quantize(short, ONE.scaleb(short.adjusted() - digits + 1))
    # In 613600 the zeros would stand for lost digits, so that is 613.6 × 10³.
    return Quantity(short, unit, numeral(short, 3 if digits <= short.adjusted() < 6 else None))


def shifted(quantity: Quantity, unit: Unit, decades: int) -> Quantity:
    """The same digits in a unit some powers of ten away: 30 kW as 30 × 10³ W."""
    value = CONTEXT.scaleb(quantity.value, decades)
    if not decades:
        return Quantity(value, unit, quantity.numeral)
    if "/" in quantity.numeral.digits:
        return printed(value, unit, 8)
    large = value.adjusted() >= 4 and (decades > 0 or quantity.numeral.exponent)
    return Quantity(value, unit, numeral(value, value.adjusted() // 3 * 3 if large else None))


@lru_cache(maxsize=1024)
def bridge(source: Unit, target: Unit) -> Unit:
    """A stop on the way from deg/m to rad/mm: rad/m, so that the factor is the familiar π/180."""
    if source.terms[:1] == (("deg", Fraction(1)),) and target.terms[:1] == (("rad", Fraction(1)),):
        return compose([target.terms[0], *source.terms[1:]])
    return target


def conversion(
    source: Quantity, unit: Unit, digits: int, *, inexact: bool = False
) -> tuple[Quantity, str]:
    """The value in another unit, and the LaTeX that multiplies it on the way, if any."""
    decades = decades_between(source.unit, unit)
    if decades is not None:
        return shifted(source, unit, decades), ""
    converted = printed(unit.from_si(source.si), unit, digits, inexact=inexact)
    return converted, _factor(source.unit, unit, digits)


@lru_cache(maxsize=1024)
def _factor(source: Unit, target: Unit, digits: int) -> str:
    if source.offset or target.offset:
        return ""
    factor = _FACTORS.get((source.text, target.text))
    if source.terms[1:] == target.terms[1:] and source.angle == 1:
        factor = factor or _DEGREE_FACTORS.get((source.terms[0][0], target.terms[0][0]))
    if factor:
        return rf" \times {factor}"
    ratio = CONTEXT.divide(source.factor, target.factor)
    below = ratio < 1 and Quantity(ratio).prints_rounded
    above = printed(Decimal(1) if below else ratio, target, digits + 3)
    per = printed(CONTEXT.divide(1, ratio) if below else Decimal(1), source, digits + 3)
    return rf" \times \frac{{{above.latex}}}{{{per.latex}}}"


class Ledger:
    def __init__(
        self, givens: Mapping[str, Quantity], display: Mapping[str, str], digits: int
    ) -> None:
        self.display = display
        self.digits = digits
        self.entries: dict[str, list[Quantity]] = {}
        self._conversions: list[str] = []
        self.state(givens)

    def state(self, values: Mapping[str, Quantity]) -> None:
        """Enter exact values, whose trailing zeros are not digits to keep."""
        for name, value in values.items():
            self.entries.setdefault(
                name, [Quantity(settle(value.value), value.unit, value.numeral)]
            )

    def __contains__(self, name: str) -> bool:
        return name in self.entries

    def __getitem__(self, name: str) -> Quantity:
        """The value in the unit that it was stated or asked in."""
        return self.entries[name][0]

    def in_unit(self, name: str, unit: Unit) -> Quantity:
        """The value in `unit`. A conversion that is more than a power of ten is noted, once."""
        for entry in self.entries[name]:
            if entry.unit == unit:
                return entry
            if (decades := decades_between(entry.unit, unit)) is not None:
                return shifted(entry, unit, decades)
        value = self[name]
        chain = "" if name.startswith("#") else f"{name_latex(name, self.display)} = "
        for stop in (bridge(value.unit, unit), unit):
            if decades_between(value.unit, stop) is None:
                converted, factor = conversion(value, stop, self.digits)
                chain, value = f"{chain}{value.latex}{factor} = ", converted
        self.entries[name].append(value)
        self._conversions.append(f"${chain}{value.latex}$")
        return self.in_unit(name, unit)

    def conversions(self) -> list[str]:
        """Those noted since the last call."""
        noted, self._conversions = self._conversions, []
        return noted
