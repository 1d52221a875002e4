"""Units: reading them as authors write them, printing them, and converting between them."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from typing import Any

from quizbank.errors import NotationError, did_you_mean
from quizbank.notation import unit_table
from quizbank.notation.arithmetic import (
    CONTEXT,
    ONE,
    PI,
    ZERO,
    add,
    from_fraction,
    power,
    precise,
    subtract,
)
from quizbank.notation.dimensions import BASE_UNITS, BASES, LENGTH, PURE, STRESS, TIME, Dimension
from quizbank.notation.numbers import FROM_SUPERSCRIPT, SUPERSCRIPTS, TO_SUPERSCRIPT

Term = tuple[str, Fraction]
_COUNTED = "turn_"  # turn_rpm is rpm to a reader, but a turn of it is 1 in SI, and not 2π


@dataclass(frozen=True, eq=False)
class Unit:
    """A product of unit symbols. A value in SI is `value * factor + offset`.

    `angle` is the power of the radian. Equations ignore it, but it tells a degree from a percent.
    """

    terms: tuple[Term, ...]
    factor: Decimal
    dimension: Dimension
    angle: Fraction = Fraction(0)
    offset: Decimal = ZERO

    # Text is many times quicker to compare than the fractions in `terms`.
    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, Unit) and self.text == other.text)

    def __hash__(self) -> int:
        return hash(self.text)

    @cached_property
    def text(self) -> str:
        """As in a template: `N*m`, `W/(m^2*K)`; empty for a pure number."""
        return _join(self.terms, "*", _plain_power)

    @property
    def outward(self) -> str:
        """As in JSON output, where a change in kelvin is plain K."""
        return "K" if self.text == "delta_K" else self.written.text

    @property
    def holds_turn(self) -> bool:
        """Whether a turn is part of it, and counts as 2π."""
        return any(symbol in unit_table.TURNS for symbol, _ in self.terms)

    @property
    def in_turns(self) -> "Unit":
        """The same unit, for equations in which a turn counts as 1."""
        return compose((_COUNTED * (s in unit_table.TURNS) + s, power) for s, power in self.terms)

    @cached_property
    def written(self) -> "Unit":
        """The unit as people write it: the reverse of `in_turns`."""
        if _COUNTED not in self.text:
            return self
        return compose((symbol.removeprefix(_COUNTED), power) for symbol, power in self.terms)

    @cached_property
    def pretty(self) -> str:
        """As on a page: N·m, W/(m²·K)."""
        return _join(self._printed(), "·", _pretty_power)

    @property
    def in_prose(self) -> str:
        """As after the word "in", where "in in" and "in °" would not do."""
        return {"in": "inches", "deg": "degrees", "%": "per cent"}.get(self.text, self.pretty)

    @cached_property
    def latex(self) -> str:
        if self.text == "deg":
            return r"{}^\circ"
        terms = [(_latex_symbol(printed), p) for printed, p in self._printed()]
        body = _join(terms, r"{\cdot}", lambda p: f"^{{{p}}}")
        return rf"\mathrm{{{body}}}" if body else ""

    @property
    def is_tight(self) -> bool:
        """Whether it follows a number with no space, as in 30° and 5%."""
        return self.text in ("", "deg", "%")

    @property
    def is_angle(self) -> bool:
        """Whether it measures an angle, which equations take in radians."""
        return self.angle == 1 and self.dimension == PURE and self.written is self

    @property
    def is_difference(self) -> bool:
        """Whether it measures a change of temperature."""
        return self.text.startswith("delta_")

    def to_si(self, value: Decimal) -> Decimal:
        scaled = CONTEXT.multiply(value, self.factor)
        return add(scaled, self.offset) if self.offset else scaled

    def from_si(self, value: Decimal) -> Decimal:
        return CONTEXT.divide(subtract(value, self.offset) if self.offset else value, self.factor)

    def describe(self) -> str:
        """What it measures: "an angle", "a stress"."""
        if self.angle == 1 and self.dimension == PURE:
            return "an angle"
        if self.angle == 1 and self.dimension == TIME**-1:
            return "a turning speed"
        if self.angle == 1 and self.dimension == LENGTH**-1:
            return "an angle per length"
        return "a percentage" if self.text == "%" else self.dimension.describe()

    def _printed(self) -> list[Term]:
        printed = [(_PRINTED.get(symbol, symbol), p) for symbol, p in self.written.terms]
        # A bare degree sign is lost beside another unit: deg/m, not °/m.
        return [("deg" if text == "°" and self.text != "deg" else text, p) for text, p in printed]


def _join(terms: Sequence[Term], times: str, raised: Callable[[Fraction], str]) -> str:
    def product(chosen: Iterable[Term]) -> list[str]:
        return [printed if p == 1 else printed + raised(p) for printed, p in chosen]

    above = product((printed, p) for printed, p in terms if p > 0)
    below = product((printed, -p) for printed, p in terms if p < 0)
    if not above:
        return times.join(product(terms))
    if len(below) > 1:
        return f"{times.join(above)}/({times.join(below)})"
    return "/".join([times.join(above), *below])


def _plain_power(exponent: Fraction) -> str:
    return f"^{exponent}" if exponent.denominator == 1 else f"^({exponent})"


def _pretty_power(exponent: Fraction) -> str:
    whole = exponent.denominator == 1
    return str(exponent).translate(TO_SUPERSCRIPT) if whole else _plain_power(exponent)


def _latex_symbol(printed: str) -> str:
    for sign, latex in (("%", r"\%"), ("°", r"{}^\circ "), ("µ", r"\mu "), ("Ω", r"\Omega ")):
        printed = printed.replace(sign, latex)
    return printed.replace("_", r"\ ")


def _index() -> tuple[dict[str, tuple[unit_table.Row, int]], dict[str, str], dict[str, str]]:
    rows: dict[str, tuple[unit_table.Row, int]] = {}
    names: dict[str, str] = {}
    printed: dict[str, str] = {}
    for row in unit_table.ROWS:
        for prefix in ("", *row.prefixes.split()):
            decades, word = unit_table.PREFIXES.get(prefix, (0, ""))
            symbol = prefix + row.symbol
            rows[symbol] = (row, decades)
            printed[symbol] = prefix.replace("u", "µ") + (row.printed or row.symbol)
            names.update({word + name: symbol for name in row.names.split(",") if name})
    return rows, names, printed


_ROWS, NAMES, _PRINTED = _index()
"""`NAMES` gives the symbol for each full name, such as kilonewton."""
SYMBOLS = frozenset(_ROWS)

NO_UNIT = Unit((), ONE, PURE)

_SIGNS = str.maketrans(
    {"µ": "u", "μ": "u", "Ω": "ohm", "\u2126": "ohm", "°": "deg", "º": "deg", "˚": "deg"}
    | {"℃": "degC", "℉": "degF", "Å": "angstrom", "\u212b": "angstrom"}
)


def known_symbol(name: str) -> str | None:
    """The table's symbol for a name spelt exactly: `µm`, `°C`, `kN`, `newtons`."""
    name = name.translate(_SIGNS)
    if name in SYMBOLS:
        return name
    if name in NAMES:
        return NAMES[name]
    singulars = (name.removesuffix("s"), name.removesuffix("es"))
    if found := next((NAMES[word] for word in singulars if word in NAMES), None):
        return found
    litres = name[:-1] + "L"
    return litres if name.endswith("l") and litres in SYMBOLS else None


def _constant(text: str) -> Decimal:
    """The value of a table entry such as `pi/180`."""
    value = ONE
    with precise():
        for sign, word in re.findall(r"(^|[*/])([^*/]+)", text):
            number = PI if word == "pi" else Decimal(word)
            value = value / number if sign == "/" else value * number
    return value


@lru_cache(maxsize=1024)
def _single(symbol: str) -> Unit:
    terms = ((symbol, Fraction(1)),)
    if symbol.startswith(_COUNTED) and (name := symbol.removeprefix(_COUNTED)) in unit_table.TURNS:
        counted = parse_unit(unit_table.TURNS[name])
        return Unit(terms, counted.factor, counted.dimension, Fraction(1))
    if symbol not in _ROWS:
        return _from_pint(symbol)
    row, decades = _ROWS[symbol]
    if not row.definition:
        return Unit(terms, CONTEXT.scaleb(ONE, decades), BASES[BASE_UNITS.index(row.symbol)])
    number, _, rest = row.definition.partition(" ")
    base = parse_unit(rest)
    factor = CONTEXT.scaleb(CONTEXT.multiply(_constant(number), base.factor), decades)
    angle = Fraction(1) if row.symbol == "rad" else base.angle
    offset = _constant(unit_table.ZEROS[symbol]) if symbol in unit_table.ZEROS else ZERO
    return Unit(terms, factor, base.dimension, angle, offset)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _from_pint(name: str) -> Unit:
    """A rare unit, such as `furlong`. Only a full name will do: pint reads `Nm` as a yarn count."""
    if re.fullmatch(r"[a-z][a-z_]{3,39}", name):
        registry = _registry()
        if ("", name, "") in registry.parse_unit_name(name):
            zero, one = (registry.Quantity(x, name).to_base_units() for x in (0.0, 1.0))
            powers = {registry.get_symbol(base): p for base, p in one.unit_items()}
            if zero.magnitude == 0 and set(powers) <= {*BASE_UNITS, "rad"}:
                base = compose((symbol, Fraction(p)) for symbol, p in powers.items())
                factor = Decimal(f"{one.magnitude:.15g}")
                return Unit(((name, Fraction(1)),), factor, base.dimension, base.angle)
    raise NotationError(f'"{name}" is not a unit that quizbank knows', _unit_hint(name))


def _unit_hint(name: str) -> str:
    stem = name[:-1].removesuffix("_")
    if name[-1] in "ga" and stem in SYMBOLS and _single(stem).dimension == STRESS:
        if name[-1] == "a":
            return f'For an absolute pressure, write "{stem}".'
        return (
            f"A gauge pressure counts from the atmosphere's. Give it in {stem}, and where a law "
            "needs the absolute pressure, add the atmosphere's in an equation: p = p_g + p_atm."
        )
    for cut in range(len(name) - 1, 0, -1):
        if name[:cut] in SYMBOLS and name[cut:] in ("m", "mm", "cm", "in", "ft", "s", "K"):
            return f'Write a product with its sign: "{name[:cut]}*{name[cut:]}".'
    # A symbol that is merely near, as hp is to ihp or kW to kWe, may be another quantity.
    same = sorted(word for word in (*SYMBOLS, *NAMES) if word.lower() == name.lower())
    if same:
        return 'Did you mean "{}"?'.format('" or "'.join(same))
    otherwise = "Write a symbol such as mm, kN or N*m."
    spelt = [word for word in NAMES if len(word) > 5 and abs(len(word) - len(name)) <= 1]
    return did_you_mean(name, spelt, otherwise, cutoff=0.8)


def compose(terms: Iterable[Term]) -> Unit:
    """The product of symbols raised to powers. °C and °F keep their zero only when alone."""
    kept = tuple((symbol, exponent) for symbol, exponent in terms if exponent)
    if len(kept) == 1 and kept[0][1] == 1:
        return _single(kept[0][0])
    factor, dimension, angle = ONE, PURE, Fraction(0)
    for symbol, exponent in kept:
        single = _single(symbol)
        factor = CONTEXT.multiply(factor, power(single.factor, from_fraction(exponent)))
        dimension *= single.dimension**exponent
        angle += single.angle * exponent
    return Unit(kept, factor, dimension, angle)


UNIT_NAME = rf"(?:%|[°º˚℃℉]?[^\W\d{SUPERSCRIPTS}]+|[°˚℃℉])"
UNIT_POWER = (
    rf"(?:(?:\^|\*\*)(?:-?\d(?:\.\d\d?)?(?!\d)|\(-?\d(?:/[1-9])?\))|⁻?[{SUPERSCRIPTS[:10]}])"
)
_TERM = re.compile(rf"\s*({UNIT_NAME})({UNIT_POWER})?\s*(?:[*·⋅](?=.)|$|(?<=\s))")
_SLASH = re.compile(r"/(?!\d\))")  # but not the one in a power such as ^(1/2)


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    """Read a unit as a template writes it: `mm^4`, `N*m/rad`, `W/(m^2*K)`, `1/s`, `1`."""
    above, *below = (group.strip() for group in _SLASH.split(text))
    terms = [] if above == "1" or not text.strip() else _product(above, text)
    for group in below:
        divisor = _product(group, text)
        if len(divisor) > 1 and not group.startswith("("):
            mend = "Put brackets round all that divides, as in J/(kg*K)."
            raise NotationError(f'the unit "{text}" can be read in two ways', mend)
        terms += [(symbol, -exponent) for symbol, exponent in divisor]
    if len(terms) > 12:
        raise NotationError(f'the unit "{text[:40]}" has more than 12 factors')
    return compose(terms)


def _product(group: str, whole: str) -> list[Term]:
    if group.startswith("(") and group.endswith(")"):
        group = group[1:-1]
    terms: list[Term] = []
    position = 0
    while position < len(group) or not terms:
        match = _TERM.match(group, position)
        if not match:
            mend = "Write products with *, and powers with ^, as in N*m or N/mm^2."
            raise NotationError(f'cannot read the unit "{whole}"', mend)
        exponent = Fraction((match[2] or "1").translate(FROM_SUPERSCRIPT).strip("^*()"))
        terms.append((known_symbol(match[1]) or match[1], exponent))
        position = match.end()
    return terms


def _counts_cycles(unit: Unit) -> bool:
    return len(unit.terms) == 1 and unit.text.endswith("Hz")


def convertible(source: Unit, target: Unit) -> bool:
    """Whether a value in `source` says what one in `target` would.

    The radian may be left out or put in (N·m for N·m/rad, rad for a strain), but a degree or a
    turn is no pure number, a percentage is no angle, and only hertz stand for turns a second.
    """
    if source.dimension != target.dimension:
        return False
    if source.angle == target.angle:
        return True
    with_angle, without = (source, target) if source.angle else (target, source)
    if without.angle or without.text in ("%", "ppm"):
        return False
    if _counts_cycles(without):
        return with_angle.angle == 1
    if with_angle.dimension in (PURE, TIME**-1):
        return all(not _single(s).angle or s.endswith("rad") for s, _ in with_angle.terms)
    return True


def convert(value: Decimal, source: Unit, target: Unit, *, difference: bool = False) -> Decimal:
    """Express a value in another unit; one turn is one cycle. The units must be `convertible`."""
    source, target = source.written, target.written
    if source == target:
        return value
    with precise():
        if source.angle != target.angle and _counts_cycles(source):
            value *= 2 * PI
        elif source.angle != target.angle and _counts_cycles(target):
            value /= 2 * PI
        if difference or source.is_difference or target.is_difference:
            return value * source.factor / target.factor
    return target.from_si(source.to_si(value))
