"""Parsing a typed unit. The unit asked for resolves its spelling; the key's value never does."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from itertools import islice, product
from operator import itemgetter

from quizbank.grading.parsing.unit_phrases import Slot, slots_of
from quizbank.grading.parsing.unit_words import PLAUSIBLE, Meaning, meanings
from quizbank.grading.reasons import Reason, Unreadable, ambiguous_answer, quoted
from quizbank.notation.arithmetic import settle
from quizbank.notation.dimensions import FORCE, PURE, STRESS, TIME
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
_KNOWN_WAYS = "Give the value that is asked for as a number and a symbol, such as `kN` or `N*m`."
_DATUM = re.compile(
    r"at[aüg]|(.+?)[ _,-]?\(?(?:g|ga|gauge|gage|ü|a|abs|absolute|vac|vacuum)\.?\)?", re.IGNORECASE
)
_FOOT_AND_INCH = re.compile(r"(?:'|ft|m|h|°|min|k)[5-9]|['°]\d")  # as in 5'6, 1m5 and 4k7
_MOST_COST = 2 * PLAUSIBLE + 6  # of a unit in arithmetic; KNM costs this
_MOST_TRIED, _MOST_KEPT = 64, 4  # readings of each unit in arithmetic
_PASCAL = parse_unit("Pa")


@lru_cache(maxsize=4096)
def read_unit(typed: str, asked: Unit) -> tuple[Unit, bool]:
    """The unit typed after a number, and whether it measures what is asked for."""
    text = typed.strip()
    if not asked.terms and _COUNTED.fullmatch(text):
        return NO_UNIT, True
    if typed in ("k", "K") and asked.dimension == FORCE and not _is_customary(asked):
        feedback = f"{quoted(text)} may be a thousand or a kip. Write the whole unit."
        raise Unreadable(Reason.AMBIGUOUS, feedback)
    if text in ("C", "(C)", "(T)") and asked.dimension in (FORCE, STRESS):
        raise _remark(text)  # for compression and tension
    if unit := fitting_unit(text, asked):
        return unit, True
    if (named := re.fullmatch(r"\(?in (.+?)\)?", text)) and (unit := _fits(named[1], asked)):
        return unit, True  # as in 5 (in mm)
    if re.fullmatch(r" ?[kMGμup]|[Kn]", typed):
        feedback = f"{quoted(text)} is only a prefix. Write the whole unit."
        raise Unreadable(Reason.UNKNOWN_UNIT, feedback)
    if _FOOT_AND_INCH.fullmatch(text):
        raise Unreadable(Reason.UNREADABLE, "Give one number, and then one unit at the end.")
    _refuse_gauge_or_absolute(text)
    if (remark := _REMARK.fullmatch(text)) and _fits(remark[1], asked):
        raise _remark(text[remark.end(1) :])
    unit = plain_unit(typed, asked)
    if unit.dimension == asked.dimension == TIME**-1:
        feedback = (
            f"It is not plain whether {quoted((asked if unit.angle else unit).pretty)} counts "
            f"turns or radians. Give the answer in {quoted(asked.pretty)}."
        )
        raise Unreadable(Reason.AMBIGUOUS, feedback)
    if unit.dimension == asked.dimension != PURE and unit.holds_turn != asked.holds_turn:
        feedback = f"A turn may count as 1 or as 2π. Give the answer in {quoted(asked.pretty)}."
        raise Unreadable(Reason.AMBIGUOUS, feedback)
    if unit.describe() == asked.describe():
        raise _unknown(text, typed)
    return unit, False


def _remark(text: str) -> Unreadable:
    feedback = (
        f"{quoted(text)} cannot be read. Give the value that is asked for as a number and its "
        "unit, and any direction by the sign."
    )
    return Unreadable(Reason.UNKNOWN_UNIT, feedback)


def _is_customary(unit: Unit) -> bool:
    return any(symbol in ("lbf", "kip") for symbol, _ in unit.terms)


def _refuse_gauge_or_absolute(text: str) -> None:
    """To drop the g of barg would be out by an atmosphere wherever the question means the other."""
    datum = _DATUM.fullmatch(text)
    if datum and not _fits(text, _PASCAL) and (not datum[1] or _fits(datum[1], _PASCAL)):
        feedback = (
            f"{quoted(text)} says where the pressure counts from, and cannot be converted here. "
            "Work out the pressure that the question asks for, gauge or absolute, and give that "
            "in a plain unit. Absolute is gauge plus atmospheric."
        )
        raise Unreadable(Reason.UNKNOWN_UNIT, feedback)


def plain_unit(typed: str, asked: Unit) -> Unit:
    """The unit as it stands, whatever it measures."""
    return compose(term for slot in slots_of(typed) for term in _as_typed(slot, asked, typed))


@lru_cache(maxsize=1024)
def unit_readings(text: str, asked: Unit) -> Sequence[tuple[int, Unit]]:
    """The likeliest readings of a unit whose dimension is not known, each with its cost."""
    _refuse_gauge_or_absolute(text)
    found: dict[Unit, int] = {}
    for slots in islice(_shapes(text), 2 if "/" in text else 1):
        choices = ((cost, compose(terms)) for cost, terms in _choices(slots, asked, _MOST_TRIED))
        # A short slash is the last resort.
        extra = PLAUSIBLE if found else 0
        for cost, unit in sorted(choices, key=itemgetter(0)):
            if cost <= _MOST_COST and not (cost and _is_implausible(unit)):
                found.setdefault(unit, cost + extra)
    return sorted(((cost, unit) for unit, cost in found.items()), key=itemgetter(0))[:_MOST_KEPT]


def _unknown(word: str, typed: str) -> Unreadable:
    if word == "e":
        feedback = "Finish the power of ten after `e`, or write Euler's number as `exp(1)`."
        return Unreadable(Reason.UNKNOWN_UNIT, f"`e` is not a unit. {feedback}", typed.find(word))
    feedback = f"{quoted(word)} is not a unit that can be read here. {_KNOWN_WAYS}"
    return Unreadable(Reason.UNKNOWN_UNIT, feedback, typed.find(word) if word in typed else None)


def _fits(text: str, asked: Unit) -> Unit | None:
    with suppress(Unreadable):
        return fitting_unit(text, asked)
    return None


def fitting_unit(text: str, asked: Unit) -> Unit | None:
    """The likeliest reading that measures what is asked for, if any does."""
    scale = asked.text.removeprefix("delta_")
    if scale in ("degC", "degF") and re.fullmatch(r"°|deg(?:ree)?s?", text, re.IGNORECASE):
        return asked
    if text != "Mm" and "Mm" not in asked.text:
        # Alone it may be a slip of the prefix, but in N/Mm² it comes from autocapitalization.
        text = re.sub(r"(?<![A-Za-z])Mm(?![a-z])", "mm", text)
    for slots in _shapes(text):
        found = sorted(_readings(slots, asked), key=itemgetter(0))
        if found:
            cost, best = found[0]
            for other in (unit for other_cost, unit in found if other_cost == cost):
                if settle(other.factor) != settle(best.factor):
                    raise ambiguous_answer(text, best.pretty, other.pretty)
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


def _choices(slots: Sequence[Slot], asked: Unit, most: int) -> Iterator[tuple[int, list[Term]]]:
    """At most so many ways to take one meaning of each word, with the cost of each."""
    each = int(most ** (1 / max(1, len(slots))))
    options = [
        [(meaning.cost, _terms(slot, meaning)) for meaning in meanings(slot.word, asked)[:each]]
        for slot in slots
    ]
    for chosen in product(*options):
        yield sum(cost for cost, _ in chosen), [term for _, terms in chosen for term in terms]


def _readings(slots: Sequence[Slot], asked: Unit) -> Iterator[tuple[int, Unit]]:
    wanted = list(map(float, asked.dimension.powers))
    for cost, terms in _choices(slots, asked, _MOST_READINGS):
        # Floats are enough to sift by, and far quicker than composing every reading.
        powers = [(float(power), _powers(symbol)) for symbol, power in terms]
        if all(abs(sum(p * of[i] for p, of in powers) - w) < 1e-6 for i, w in enumerate(wanted)):
            unit = _with_turns(compose(terms), asked)
            if _measures(unit, asked) and not (
                _has_extra_degree_or_percent(unit, asked) or (cost and _is_implausible(unit))
            ):
                yield cost, unit


def _measures(unit: Unit, asked: Unit) -> bool:
    """A feed in mm/rev is not one in mm by a factor of 2π."""
    drops_turn = unit.angle != asked.angle and (unit.holds_turn or asked.holds_turn)
    return convertible(unit, asked) and not (drops_turn and unit.dimension != TIME**-1)


def _has_extra_degree_or_percent(unit: Unit, asked: Unit) -> bool:
    """A degree or a percentage beside a whole unit, as in 5 m°, is no factor to multiply by."""
    strays = {symbol for symbol, power in unit.terms if symbol in ("deg", "%") and power > 0}
    whole = any(power > 0 and symbol not in strays for symbol, power in unit.terms)
    return whole and bool(strays - dict(asked.terms).keys()) and not asked.angle


def _is_implausible(unit: Unit) -> bool:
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
