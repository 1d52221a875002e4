"""The numbers that a student can copy from a question."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import reduce
from html import unescape

from quizbank.errors import NotationError
from quizbank.model.variant import Variant
from quizbank.notation.arithmetic import from_fraction, settle
from quizbank.notation.numbers import FROM_SUPERSCRIPT, SUPERSCRIPTS, TO_SUPERSCRIPT
from quizbank.notation.quantities import Quantity, parse_number
from quizbank.notation.units import NO_UNIT, UNIT_NAME, Unit, known_symbol, parse_unit

_POWER = re.compile(r"\^(?:\{(-?\d+)\}|(\d))")
# Enough of LaTeX to make a number and its unit read as they do outside maths.
_AS_PLAIN = tuple(
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"_\{[^{}]*\}", "_"),
        (r"\\[dt]?frac\{(\d+)\}\{(\d+)\}", r"\1/\2"),
        (r"\^\{?\\circ\}? ?", "°"),
        (r"\\times", "×"),
        (r"\\cdot ?", "·"),
        (r"\\mu ?", "µ"),
        (r"\\Omega ?", "Ω"),
        (r"\\%", "%"),
        (r"\\(?:mathrm|text)\b|[{}]", ""),
        (r"(?:\\[,; ]|[~\s])+", " "),
    )
)
_NUMBER = re.compile(
    r"(?<![\w.^])(?P<digits>(?:(?<![)\w])[-−])?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+|/\d+(?!\.?\d))?)"
    rf"(?: ?× ?10(?P<power>[{SUPERSCRIPTS}]+))?"
    r"(?= ?(?P<word>[^\s\d,;:.$|*?!]*))"
)
_LABEL = re.compile(r"<text\b[^<>]*>((?:[^<]|</?tspan\b[^<>]*>)*)</text>")


def printed_numbers(variant: Variant) -> list[Quantity]:
    """Each number in the text, the asks and the figure, with its unit where it has one.

    A given or an unknown that is printed is listed as the variant holds it. Options are left out.
    """
    units = {quantity.unit.pretty: quantity.unit for quantity in variant.values.values()}
    held = {(q.numeral.text, q.unit): q for q in variant.values.values()}
    found: dict[tuple[object, Unit], Quantity] = {}
    for text in _texts(variant):
        for match in _NUMBER.finditer(_plain(text)):
            power = (match["power"] or "0").translate(FROM_SUPERSCRIPT)
            above, slash, below = match["digits"].replace(",", "").partition("/")
            with suppress(NotationError):
                value = from_fraction(parse_number(f"{above}e{power}{slash}{below}"))
                unit = _unit(match["word"], units)
                quantity = held.get((match[0].replace("-", "−"), unit), Quantity(value, unit))
                found.setdefault((settle(quantity.value), unit), quantity)
    return list(found.values())


def _texts(variant: Variant) -> Iterator[str]:
    yield variant.text
    yield from (part.ask for part in variant.parts)
    if figure := variant.figure:
        yield figure.alt
        if "svg" in figure.media_type:
            for label in _LABEL.findall(figure.data.decode(errors="replace")):
                if "<" not in label:  # a span may be an index or a power, which is no number
                    yield unescape(label)


def _plain(text: str) -> str:
    text = _POWER.sub(lambda power: (power[1] or power[2]).translate(TO_SUPERSCRIPT), text)
    return reduce(lambda text, rule: rule[0].sub(rule[1], text), _AS_PLAIN, text)


def _unit(word: str, units: Mapping[str, Unit]) -> Unit:
    """The unit that the word after a number names, if it names one."""
    while word.endswith(")") and word.count(")") > word.count("("):
        word = word[:-1]
    if word in units:
        return units[word]
    names = re.findall(UNIT_NAME, word)
    if names and all(map(known_symbol, names)):
        with suppress(NotationError):
            return parse_unit(word)
    return NO_UNIT
