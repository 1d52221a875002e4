"""The units, and the ways to type them, that a question with a required unit accepts.

Moodle compares the text after the number, less its spaces, with a list, letter for letter.
"""

import unicodedata
from collections.abc import Iterator
from decimal import Decimal
from itertools import product

from quizbank.notation import unit_table
from quizbank.notation.arithmetic import ONE, precise, significant
from quizbank.notation.numbers import TO_SUPERSCRIPT
from quizbank.notation.units import (
    NAMES,
    Term,
    Unit,
    compose,
    convert,
    convertible,
    known_symbol,
    parse_unit,
)

_USUAL = """
    mm cm m km um in ft   mm^2 cm^2 m^2 in^2 ft^2   mm^3 cm^3 m^3 L mL in^3 ft^3
    mm^4 cm^4 m^4 in^4   g kg t lb   s ms min h   rad mrad deg rev   rad/s rpm rps Hz kHz
    rev/min rev/s   rad/m rad/mm deg/m deg/mm deg/ft rad/in   m/s mm/s km/h ft/s mph
    m/s^2 ft/s^2   N kN MN lbf kip kgf   N/m N/mm kN/m kN/mm lbf/in lbf/ft
    Pa kPa MPa GPa N/mm^2 N/m^2 kN/m^2 MN/m^2 bar psi ksi kgf/cm^2
    N*m kN*m N*mm kN*mm J kJ lbf*in lbf*ft kip*in kip*ft kgf*m kgf*cm
    N*m^2 N*mm^2 kN*m^2   W kW MW hp   kg/m^3 g/cm^3   m^3/s L/s L/min   kg/s kg/h
    Pa*s cP   m^2/s cSt   K   ohm kohm   V mV kV   A mA
"""
_PREFIXES = ("", "k", "m", "M", "u", "G", "n", "p")
_STEMS = {
    prefix + row.symbol: row
    for row in unit_table.ROWS
    for prefix in ("", *row.prefixes.split())
    if row.prefixes
}
_ALSO_WRITTEN = {"lbf": ("lb",), "kip": ("kips",), "h": ("hr",)}
_PLURALS = {"inch": "inches", "foot": "feet", "feet": "feet", "henry": "henries"}
_DIFFERENCES = ("delta_K", "delta_degC", "delta_degF")
_LONGEST = 50
# Moodle keeps 14 digits of a multiplier, in a column with 19 places either side of the point.
_DIGITS = 14
_PLACES = 19
_MOST_LOST = Decimal("1e-9")


def accepted_units(unit: Unit, size: int) -> tuple[tuple[str, Decimal], ...]:
    """Each spelling, with how many of it make one `unit`. The first is `unit` itself.

    MySQL's unique index ignores case and accents, so mW beside MW would end the import. Of such
    a pair, the one kept is that in which a key of about 10^`size` is the handier number.
    """
    unit = unit.written
    multipliers = {other: by for other in _alternatives(unit) if (by := _multiplier(unit, other))}

    def distance_from_key(other: Unit) -> int:
        return -1 if other == unit else abs(size + multipliers[other].adjusted() - 1)

    rows: dict[str, tuple[str, Decimal]] = {}
    for other in sorted(multipliers, key=distance_from_key):
        for spelling in _spellings(other, in_words=other == unit):
            folded = unicodedata.normalize("NFKD", spelling).casefold()
            if len(spelling) <= _LONGEST:
                rows.setdefault(folded, (spelling, multipliers[other]))
        if not rows:
            break
    return tuple(rows.values())


def _multiplier(unit: Unit, other: Unit) -> Decimal | None:
    """As Moodle will store it, or None where too little of it would be left."""
    true = significant(convert(ONE, unit, other, difference=True), _DIGITS)
    if true.adjusted() >= _PLACES:
        return None
    with precise():
        stored = round(true, _PLACES)
        return stored.normalize() if abs(stored - true) <= true * _MOST_LOST else None


def has_other_zeros(unit: Unit) -> bool:
    """Whether it is a temperature, which a multiplier cannot carry to the other scales."""
    return not unit.is_difference and unit.dimension == parse_unit("K").dimension


def _alternatives(unit: Unit) -> list[Unit]:
    """`unit`, then others that measure the same thing."""
    if has_other_zeros(unit):
        return [unit]
    if unit.text in _DIFFERENCES:
        return [unit, *map(parse_unit, _DIFFERENCES)]
    own = [unit, _in_celsius(unit), *_with_other_prefixes(unit), _coherent(unit)]
    found = [*own, *map(parse_unit, _USUAL.split())]
    return [other for other in dict.fromkeys(found) if other.terms and convertible(other, unit)]


def _with_other_prefixes(unit: Unit) -> Iterator[Unit]:
    (symbol, power), *rest = unit.terms
    if row := _STEMS.get(symbol):
        for prefix in _PREFIXES:
            if prefix + row.symbol in _STEMS:
                other = compose([(prefix + row.symbol, power), *rest])
                reach = 6 if not rest and power == 1 else 3
                if abs((other.factor / unit.factor).log10()) <= reach * abs(power):
                    yield other


def _coherent(unit: Unit) -> Unit:
    """The same product with no prefixes: N/m² for kN/mm²."""
    stems = [(_STEMS[s].symbol if s in _STEMS else s, power) for s, power in unit.terms]
    return compose(stems) if len(dict(stems)) == len(stems) else unit


def _in_celsius(unit: Unit) -> Unit:
    swap = {"K": "degC", "degC": "K"}
    return compose((swap.get(symbol, symbol), power) for symbol, power in unit.terms)


def _spellings(unit: Unit, *, in_words: bool) -> Iterator[str]:
    for symbols in product(*(_symbols(symbol) for symbol, _ in unit.terms)):
        terms = [(symbol, power) for symbol, (_, power) in zip(symbols, unit.terms, strict=True)]
        for text in _written(terms):
            # With its space gone, "m N" is a millinewton.
            clash = known_symbol(text) if len(terms) > 1 else None
            if not clash or parse_unit(clash).dimension == unit.dimension:
                yield text
    if in_words:
        words = [name for name, symbol in NAMES.items() if symbol == unit.text and "_" not in name]
        yield from words
        yield from (_PLURALS.get(word, f"{word}s") for word in words if word[-1] not in "sxz")


def _symbols(symbol: str) -> tuple[str, ...]:
    typed = symbol.removeprefix("delta_")
    printed = parse_unit(symbol).pretty
    return tuple(dict.fromkeys((printed, typed, *_ALSO_WRITTEN.get(symbol, ()))))


def _written(terms: list[Term]) -> Iterator[str]:
    above = [(symbol, power) for symbol, power in terms if power > 0]
    below = [(symbol, -power) for symbol, power in terms if power < 0]
    orders = [above, above[::-1]] if {"lbf", "lb"} & dict(above).keys() else [above]
    signs = ("·", "*", "", ".", "-")
    for order, sign, raised in product(orders, signs, (_with_superscript, _with_caret)):
        top = sign.join(map(raised, order))
        bottom = sign.join(map(raised, below))
        if len(below) > 1:
            yield f"{top}/({bottom})"
            yield "/".join([top, *map(raised, below)])
        yield f"{top}/{bottom}" if below else top
        if below and sign in signs[:3]:
            yield sign.join(map(raised, terms))


def _with_caret(term: Term) -> str:
    symbol, power = term
    if power == 1:
        return symbol
    return f"{symbol}^{power}" if power.denominator == 1 else f"{symbol}^({power})"


def _with_superscript(term: Term) -> str:
    symbol, power = term
    if power == 1 or power.denominator > 1:
        return _with_caret(term)
    return symbol + str(power).translate(TO_SUPERSCRIPT)
