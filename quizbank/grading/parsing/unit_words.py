"""What one typed word could mean as a unit. A cost says how far each meaning is from the word."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import combinations, pairwise, product
from typing import NamedTuple

from quizbank.notation.units import NAMES, SYMBOLS, Term, Unit, known_symbol, parse_unit

_ALIAS, _JOIN, _CASE, _RARE = 2, 7, 6, 4
PLAUSIBLE = _JOIN
"""The most that a word may cost and still be taken for a unit of the wrong dimension."""
_MOST_PIECES = 3
_LONGEST_WORD = 32

# What else a word means, whatever its case, where the dimension asks for it.
_ALIASES = {
    "kgf": "kg kgs kilogram kilograms kilogramme kilogrammes kilo kilos kp kgwt",
    "kg": "kgs kilo kilos",
    "gf": "g gm gram grams",
    "g": "gm gms",
    "gn": "g",
    "tf": "t mt tonne tonnes metricton metrictons",
    "t": "mt metricton metrictons",
    "lbf": "lb lbs lbsf pound pounds poundsforce #",
    "lb": "lbs poundmass poundsmass",
    "ozf": "oz ounce ounces",
    "kip": "k klb klbf",
    "m": "mtr mtrs mt mts",
    "mm": "mms",
    "cm": "cms",
    "km": "kms",
    "um": "μ micro",
    "in": "ins \" ''",
    "ft": "fts '",
    "arcmin": "' min mins minute minutes",
    "arcsec": "\" '' sec secs second seconds",
    "min": "mins mn",
    "s": "seg sek",
    "day": "d",
    "yr": "yrs",
    "rad": "r rads",
    "deg": "degs",
    "rev": "r revs rot rotation rotations cycle cycles cyc tr",
    "rpm": "rpms cpm",
    "Hz": "cps",
    "cP": "cps",
    "uF": "mfd",
    "ug": "mcg",
    "degC": "c oc",
    "degF": "f",
    "degR": "r",
    "H": "henries",
    "L": "ltr ltrs lit lt",
    "km/h": "kmh",
    "m/s": "mps",
    "ft/s": "fps",
    "ft/min": "fpm",
    "L/s": "lps",
    "L/min": "lpm",
    "gal/min": "gpm",
    "m^3/s": "cumec cumecs",
    "ft^3/s": "cfs cusec cusecs",
    "ft^3/min": "cfm",
    "kgf/cm^2": "ksc",
    "kip/ft^2": "ksf",
    "lbf/ft": "plf",
    "kip/ft": "klf",
    "lbf/ft^3": "pcf",
    "lb/ft^3": "pcf",
    "hp": "bhp",
    "%": "pct percentage",
    "mm/m": "‰",
    "um/m": "μ με microstrain microstrains",
}
_CALORIES = ("cal", "cals", "calorie", "calories")
_PREFIXED = ("ohm", "W", "V", "A", "N", "J", "s")
# Real units that nobody who types "mpa" or "MM" has in mind.
_SELDOM_MEANT = "mPa fm pm nm Mm Gm Tm MA ML Mg MS mpsi MC MF MH MWb mHz mWh mVA meV mBq MV"
_ALSO_PRODUCTS = ("mN", "mK", "mC", "ms", "mS", "MS", "nm", "ns", "Tm")
_SELDOM_JOINED = ("fm", "pm", "nm", "Mm", "Gm", "Tm")


class Meaning(NamedTuple):
    """A power typed after the word raises only its last piece, `terms[last:]`, as in Nmm2."""

    cost: int
    terms: tuple[Term, ...]
    last: int = 0


def _folded(word: str) -> str:
    return word.replace("Ω", "ohm").replace("_", "").lower()


@cache
def _tables() -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    aliases, cases = defaultdict(list), defaultdict(list)
    for unit, words in _ALIASES.items():
        for word in words.split():
            aliases[word].append(unit)
    for symbol in sorted(SYMBOLS):
        cases[_folded(symbol)].append(symbol)
    for name, symbol in NAMES.items():
        for ending in ("", "s", "es") if len(name) > 2 else ("", "s"):
            cases[_folded(name) + ending].append(symbol)
            for prefix in ("k", "M", "m", "u"):  # as in kohms and kWatt
                if len(name) > 2 and prefix + symbol in SYMBOLS and symbol in _PREFIXED:
                    cases[_folded(prefix + name) + ending].append(prefix + symbol)
    return dict(aliases), dict(cases)


def _alone(word: str, asked: Unit) -> Iterator[Meaning]:
    aliases, cases = _tables()
    folded = _folded(word)
    own = [symbol for symbol, _ in asked.terms]
    if word[0] == "C" and folded in _CALORIES:  # the Calorie of food is a kilocalorie
        yield from (Meaning(_CASE, parse_unit(size).terms) for size in ("kcal", "cal"))
        return
    if exact := known_symbol(word):
        yield Meaning(0, parse_unit(exact).terms)
    for unit in aliases.get(folded, ()):
        yield Meaning(_ALIAS + (not word.islower()), parse_unit(unit).terms)
    symbols = [*cases.get(folded.replace("μ", "u"), ()), *(s for s in own if _folded(s) == folded)]
    for symbol in dict.fromkeys(symbols):
        if symbol != exact and word != "Nm":
            yield Meaning(_respelling_cost(word, symbol, own, asked), parse_unit(symbol).terms)


def _respelling_cost(word: str, symbol: str, own: list[str], asked: Unit) -> int:
    """Of MW and mW, "mw" means the one that the question names; failing that, the usual one."""
    mixed_case = not (word.islower() or word.isupper())
    if symbol in own:
        # Whoever types mOhm where MΩ is asked for has chosen the small m.
        return _CASE - 2 + (mixed_case and word[0] + symbol[0] in ("mM", "Mm"))
    seldom = _SELDOM_MEANT.split()
    if asked.dimension == parse_unit("Pa*s").dimension:
        seldom[seldom.index("mPa")] = "MPa"
    keeps_prefix = word[0] == symbol[0] and mixed_case
    return _CASE + _RARE * (symbol in seldom) - keeps_prefix


@lru_cache(maxsize=4096)
def meanings(word: str, asked: Unit) -> tuple[Meaning, ...]:
    """As one unit or as a product of a few, the likeliest first."""
    if len(word) > _LONGEST_WORD:
        return ()
    alone = cache(lambda piece: list(_alone(piece, asked)))
    found = list(alone(word))
    for count in range(1, _MOST_PIECES if _may_be_product(word) else 1):
        for cuts in combinations(range(1, len(word)), count):
            pieces = [alone(word[a:b]) for a, b in pairwise((0, *cuts, len(word)))]
            found += filter(None, map(_joined, product(*pieces)))
    return tuple(sorted(found))


def _may_be_product(word: str) -> bool:
    """Else MPa would pass for m·Pa where a stiffness is asked for."""
    if known_symbol(word):
        return word in _ALSO_PRODUCTS
    return len(word) < 3 or _folded(word) not in _tables()[1]


def _joined(pieces: tuple[Meaning, ...]) -> Meaning | None:
    terms = tuple(term for piece in pieces for term in piece.terms)
    units = [parse_unit(symbol) for symbol, _ in terms]
    # Else "mm" would pass for an area.
    if len({u.dimension for u in units}) < len(units):
        return None
    cost = sum(piece.cost for piece in pieces) + _JOIN * (len(pieces) - 1)
    cost += sum(_CASE + _RARE for symbol, _ in terms if symbol in _SELDOM_JOINED)
    return Meaning(cost, terms, len(terms) - len(pieces[-1].terms))
