"""Reading a typed unit. The unit asked for settles its spelling; the key's value never does."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from itertools import product
from operator import itemgetter

from quizbank.grading.reasons import Reason, Unreadable, quoted, two_ways
from quizbank.grading.unit_phrases import Slot, slots_of
from quizbank.grading.unit_words import PLAUSIBLE, Meaning, meanings
from quizbank.notation.arithmetic import settle
from quizbank.notation.dimensions import TIME
from quizbank.notation.units import NO_UNIT, Term, Unit, compose, convertible, parse_unit

_MOST_READINGS = 1500
_COUNTED = re.compile(
    r"(?:turn|coil|time|bolt|rivet|cycle|rev|revolution|no|number)s?|teeth|leaves|[x-]|\[-\]|\(-\)",
    re.IGNORECASE,
)
# As in 5 kN (T) for tension, which is no product with the tesla.
_REMARK = re.compile(r"(.+?)(?: ?\([^()]+\)| [A-Z])")
_GAPS = re.compile(r"(?<=[^\W\d])[ .-](?=[^\W\d])")
_USUAL_ENDINGS = ("m", "mm", "cm", "in", "ft", "lb", "s", "ms", "h", "K")
_KNOWN_WAYS = "Write a symbol such as `mm`, `kN` or `N*m`, and leave out other words."


@lru_cache(maxsize=4096)
def read_unit(typed: str, asked: Unit) -> tuple[Unit, bool]:
    """The unit typed after a number, and whether it measures what is asked for."""
    text = typed.strip()
    if not asked.terms and _COUNTED.fullmatch(text):
        return NO_UNIT, True
    if unit := fitting_unit(text, asked):
        return unit, True
    if re.fullmatch(r" ?[kMG]|K", typed):
        feedback = f"{quoted(text)} is only a prefix. Write the whole unit."
        raise Unreadable(Reason.UNKNOWN_UNIT, feedback)
    if (remark := _REMARK.fullmatch(text)) and _fits(remark[1], asked):
        feedback = f"Leave out {quoted(text[remark.end(1) :])}, and give any direction by the sign."
        raise Unreadable(Reason.UNKNOWN_UNIT, feedback)
    unit = compose(term for slot in slots_of(text) for term in _as_typed(slot, asked, typed))
    if unit.dimension == asked.dimension == TIME**-1:
        feedback = (
            f"It is not plain whether {quoted((asked if unit.angle else unit).pretty)} counts "
            f"turns or radians. Give the answer in {quoted(asked.pretty)}."
        )
        raise Unreadable(Reason.AMBIGUOUS, feedback)
    if unit.describe() == asked.describe():
        raise _unknown(text, typed)
    return unit, False


def _unknown(word: str, typed: str) -> Unreadable:
    feedback = f"{quoted(word)} is not a unit that can be read here. {_KNOWN_WAYS}"
    return Unreadable(Reason.UNKNOWN_UNIT, feedback, typed.find(word) if word in typed else None)


def _fits(text: str, asked: Unit) -> bool:
    with suppress(Unreadable):
        return fitting_unit(text, asked) is not None
    return False


def fitting_unit(text: str, asked: Unit) -> Unit | None:
    """The likeliest reading that measures what is asked for, if any does."""
    scale = asked.text.removeprefix("delta_")
    if scale in ("degC", "degF") and re.fullmatch(r"°|deg(?:ree)?s?", text, re.IGNORECASE):
        return asked
    if text != "Mm" and "Mm" not in asked.text:
        # Alone it may be a slip of the prefix, but in N/Mm² it is a keyboard's doing.
        text = re.sub(r"(?<![A-Za-z])Mm(?![a-z])", "mm", text)
    for slots in _shapes(text):
        found = sorted(_readings(slots, asked), key=itemgetter(0))
        if found:
            cost, best = found[0]
            for other in (unit for other_cost, unit in found if other_cost == cost):
                if settle(other.factor) != settle(best.factor):
                    raise two_ways(text, best.pretty, other.pretty)
            return best
    return None


def _shapes(text: str) -> Iterator[list[Slot]]:
    """As typed; then with a short slash; then closed up, as "k N" and "r.p.m" need."""
    yield slots_of(text)
    if "/" in text:
        yield slots_of(text, long_slash=False)
    gaps = [gap.start() for gap in _GAPS.finditer(text)]
    closed = [text[:at] + text[at + 1 :] for at in gaps[:4] if text[at - 1] != text[at + 1]]
    for other in closed + [_GAPS.sub("", text)] * (len(gaps) > 1):
        with suppress(Unreadable):
            yield slots_of(other)


def _terms(slot: Slot, meaning: Meaning) -> list[Term]:
    return [
        (symbol, power * slot.outer * (slot.power if at >= meaning.last else 1))
        for at, (symbol, power) in enumerate(meaning.terms)
    ]


@lru_cache(maxsize=1024)
def _powers(symbol: str) -> tuple[float, ...]:
    return tuple(map(float, parse_unit(symbol).dimension.powers))


def _readings(slots: Sequence[Slot], asked: Unit) -> Iterator[tuple[int, Unit]]:
    each = int(_MOST_READINGS ** (1 / max(1, len(slots))))
    options = [
        [(meaning.cost, _terms(slot, meaning)) for meaning in meanings(slot.word, asked)[:each]]
        for slot in slots
    ]
    wanted = list(map(float, asked.dimension.powers))
    for chosen in product(*options):
        terms = [term for _, terms in chosen for term in terms]
        # Floats are enough to sift by, and far quicker than composing every reading.
        powers = [(float(power), _powers(symbol)) for symbol, power in terms]
        if all(abs(sum(p * of[i] for p, of in powers) - w) < 1e-6 for i, w in enumerate(wanted)):
            unit, cost = _with_turns(compose(terms), asked), sum(cost for cost, _ in chosen)
            if convertible(unit, asked) and not (
                _has_stray(unit, asked) or (cost and _is_far_fetched(unit))
            ):
                yield cost, unit


def _has_stray(unit: Unit, asked: Unit) -> bool:
    """A degree or a percentage beside a whole unit, as in 5 m°, is no factor to multiply by."""
    strays = {symbol for symbol, power in unit.terms if symbol in ("deg", "%") and power > 0}
    whole = any(power > 0 and symbol not in strays for symbol, power in unit.terms)
    return whole and bool(strays - dict(asked.terms).keys()) and not asked.angle


def _is_far_fetched(unit: Unit) -> bool:
    """Nobody who types KNM means kip·nm, or means minutes of arc by mm/min."""
    symbols = {symbol for symbol, _ in unit.terms}
    if "kip" in symbols:
        return not symbols <= {"kip", "in", "ft", "rad", "deg", "s"}
    return len(symbols) > 1 and not symbols.isdisjoint({"arcmin", "arcsec", "gn"})


def _with_turns(unit: Unit, asked: Unit) -> Unit:
    """A shaft's speed in min⁻¹ counts turns, never radians."""
    return parse_unit("rev/min") if asked.angle and unit.terms == (("min", Fraction(-1)),) else unit


def _as_typed(slot: Slot, asked: Unit, typed: str) -> list[Term]:
    """A word that fits no reading is a unit of another dimension only if it plainly is one."""
    word = slot.word
    if word.lower() in ("ton", "tons"):
        feedback = "There are three sizes of ton. Write `t` for the tonne, or use `kip` or `lb`."
        raise Unreadable(Reason.AMBIGUOUS, feedback)
    for meaning in meanings(word, asked):
        usual = not meaning.last or meaning.terms[-1][0] in _USUAL_ENDINGS
        if usual and meaning.cost <= (PLAUSIBLE if len(word) > 1 else 0):
            return _terms(slot, meaning)
    raise _unknown(word, typed)
