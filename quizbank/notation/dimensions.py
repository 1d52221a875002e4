"""Physical dimensions, and their names in a teacher's words."""

from dataclasses import dataclass
from fractions import Fraction

BASE_UNITS = ("m", "kg", "s", "A", "K", "mol", "cd")
_BASE_NAMES = ("length", "mass", "time", "current", "temperature", "amount", "luminous intensity")


@dataclass(frozen=True)
class Dimension:
    """Powers of the SI base units, in the order of `BASE_UNITS`. An angle has none."""

    powers: tuple[Fraction, ...] = (Fraction(0),) * len(BASE_UNITS)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: Fraction | int) -> "Dimension":
        return Dimension(tuple(power * exponent for power in self.powers))

    def describe(self) -> str:
        """Such as "a stress", or "force/length^6" where it has no name."""
        if self in _NAMES:
            return _NAMES[self]
        terms = list(zip(_BASE_NAMES, self.powers, strict=True))
        length, mass, time = self.powers[:3]
        if mass and time == -2 * mass:
            terms = [("force", mass), ("length", length - mass), *terms[3:]]
        above = "*".join(_term(name, power) for name, power in terms if power > 0) or "1"
        below = [_term(name, -power) for name, power in terms if power < 0]
        if len(below) > 1:
            return f"{above}/({'*'.join(below)})"
        return "/".join([above, *below])


def _term(name: str, power: Fraction) -> str:
    return name if power == 1 else f"{name}^{float(power):.4g}"


PURE = Dimension()
LENGTH, MASS, TIME, CURRENT, TEMPERATURE, AMOUNT, LUMINOSITY = BASES = tuple(
    Dimension(tuple(Fraction(base == other) for other in BASE_UNITS)) for base in BASE_UNITS
)
FORCE = MASS * LENGTH / TIME**2
STRESS = FORCE / LENGTH**2
ENERGY = FORCE * LENGTH
POWER = ENERGY / TIME

_NAMES = {
    PURE: "a pure number",
    LENGTH: "a length",
    LENGTH**2: "an area",
    LENGTH**3: "a volume",
    MASS: "a mass",
    TIME: "a time",
    TIME**-1: "a frequency or turning speed",
    CURRENT: "a current",
    TEMPERATURE: "a temperature",
    AMOUNT: "an amount of substance",
    LENGTH / TIME: "a speed",
    LENGTH / TIME**2: "an acceleration",
    LENGTH**3 / TIME: "a volume flow rate",
    MASS / TIME: "a mass flow rate",
    MASS / LENGTH**3: "a density",
    FORCE: "a force",
    FORCE / LENGTH: "a force per length",
    STRESS: "a stress",
    STRESS * TIME: "a viscosity",
    ENERGY: "a torque or energy",
    POWER: "a power",
    CURRENT * TIME: "a charge",
    POWER / CURRENT: "a voltage",
    POWER / CURRENT**2: "a resistance",
    CURRENT**2 * TIME / POWER: "a capacitance",
    ENERGY / CURRENT**2: "an inductance",
}
