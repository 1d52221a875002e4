"""The numbers that a solution has printed so far. Each step works from these, as a reader does."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from quizbank.notation.arithmetic import CONTEXT, ONE, settle, significant
from quizbank.notation.names import name_latex
from quizbank.notation.numbers import Numeral, exact, numeral
from quizbank.notation.quantities import Quantity, latex_with_unit
from quizbank.notation.units import Unit, compose
from quizbank.variants.solution.unit_systems import decades_between

# Equal amounts, as a book would write them in a factor that multiplies by one.
_EQUALS = (
    {"rpm": "60", "rad/s": r"2\pi"},
    {"rev/min": "60", "rad/s": r"2\pi"},
    {"rps": "1", "rad/s": r"2\pi"},
    {"rev": "1", "rad": r"2\pi"},
    {"deg": "180", "rad": r"\pi"},
)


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
def intermediate_unit(source: Unit, target: Unit) -> Unit:
    """The unit on the way from deg/m to rad/mm: rad/m, so that the factor is the familiar π/180."""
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
    # From rad/ft to rad/in, only the feet change.
    leaving = [term for term in source.terms if term not in target.terms]
    coming = [term for term in target.terms if term not in source.terms]
    if not leaving or not coming:
        old, new = source, target
    elif all(power < 0 for _, power in (*leaving, *coming)):
        new, old = (compose((s, -power) for s, power in terms) for terms in (leaving, coming))
    else:
        old, new = compose(leaving), compose(coming)
    for equal in _EQUALS:
        if equal.keys() == {old.text, new.text}:
            above, below = (latex_with_unit(Numeral(equal[u.text]), u) for u in (new, old))
            return rf" \times \dfrac{{{above}}}{{{below}}}"
    ratio = CONTEXT.divide(old.factor, new.factor)
    inverted = ratio < 1 and Quantity(ratio).prints_rounded
    top = printed(ONE if inverted else ratio, new, digits + 3)
    bottom = printed(CONTEXT.divide(1, ratio) if inverted else ONE, old, digits + 3)
    return rf" \times \dfrac{{{top.latex}}}{{{bottom.latex}}}"


class PrintedValues:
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
        for stop in (intermediate_unit(value.unit, unit), unit):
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
