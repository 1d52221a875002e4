"""The shape of a typed unit: its words, and the power that each is raised to."""

import re
from fractions import Fraction
from typing import NamedTuple

from quizbank import limits
from quizbank.grading.reasons import Reason, Unreadable, nested_too_deep, over_limit, quoted

_MOST_WORDS = 12
_WORD = r"[^\W\d]+"
_SCALE = r"(?:°|(?<![a-z])deg(?:rees?|s|\.)?) ?"
_PHRASES = tuple(
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in (
        (r"\bper ?cent\b", "%"),
        (r"\bper\b", "/"),
        (r"\b[rU](?= ?[/·*. ] ?min)", "rev"),
        (r"\bmm of (?:hg|mercury)\b", "mmHg"),
        (rf"(?<!_){_SCALE}(?:c|celsius|celcius|centigrade)(?![a-z])", " degC"),
        (rf"(?<!_){_SCALE}(?:f|fahrenheit)(?![a-z])", " degF"),
        (rf"(?<!_){_SCALE}(?:r|rankine)(?![a-z])", " degR"),
        (rf"{_SCALE}(?:k|kelvin)(?![a-z])", " K"),
        (r"\b([cf])°", r" deg\1"),
        (r"^ ?(?-i:A)°$", "angstrom"),
        ("°", " deg "),
        (rf"\b(?:square |sq\.? ?(?!uare))({_WORD})", r"\1^2"),
        (rf"\b(?:cubic |cu\.? |cu\.?(?=(?:[cm]?m|ft|in|yd)\b))({_WORD})", r"\1^3"),
        (r" (?:squared?|sq)\b", "^2"),
        (r" cubed?\b", "^3"),
        (rf"(?:√|sqrt) ?(?:\(({_WORD})\)|({_WORD}))", r" \1\2^(1/2)"),
        # The stop of an abbreviation, as in lb/in.² and in.-lb
        (r"(?<=[a-z])\.(?![a-z])", ""),
    )
)
_NAME = re.compile(rf" ?({_WORD}|''|[%‰'\"#])")
_EXPONENT = r"[-+]?\d(?:\.\d\d?)?(?!\d)"
_POWER = re.compile(
    rf" ?\^ ?(?:({_EXPONENT})|\(({_EXPONENT}|-?\d/[1-9])\))|(-?[1-9])(?![\d.]\d|\d)"
)
_TIMES = re.compile(r" ?(?:[*·.-]|[xX](?= ))")
_OPEN, _CLOSE, _SLASH, _ONE = map(re.compile, (r" ?[(\[]", r" ?[)\]]", r" ?/", r" ?1(?=\)? ?/)"))


class Slot(NamedTuple):
    """`power` was typed on the word itself; `outer` comes from brackets and slashes."""

    word: str
    power: Fraction
    outer: Fraction


def slots_of(text: str, *, long_slash: bool = True) -> list[Slot]:
    """With `long_slash`, J/kg K is J/(kg·K); without, a slash divides by one factor alone."""
    for pattern, plain in _PHRASES:
        text = pattern.sub(plain, text)
    phrase = _Phrase(" ".join(text.split()), long_slash)
    slots = phrase.quotient(0)
    if phrase.at < len(phrase.text):
        raise phrase.refusal()
    if len(slots) > _MOST_WORDS:
        raise over_limit(f"{_MOST_WORDS} words in a unit")
    return slots


def _raised(slots: list[Slot], power: Fraction | int) -> list[Slot]:
    return [slot._replace(outer=slot.outer * power) for slot in slots]


class _Phrase:
    def __init__(self, text: str, long_slash: bool) -> None:
        self.text = text
        self.long_slash = long_slash
        self.at = 0

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if match := pattern.match(self.text, self.at):
            self.at = match.end()
        return match

    def refusal(self) -> Unreadable:
        rest = self.text[self.at :].strip()
        if re.search(r"(?<![\w^(])\d", rest):
            feedback = "Give one number, and then one unit at the end."
            return Unreadable(Reason.SEVERAL_ANSWERS, feedback)
        if not rest:
            return Unreadable(Reason.UNREADABLE, f"The unit {quoted(self.text)} is not complete.")
        feedback = f"{quoted(rest[0])} cannot be read in {quoted(self.text)}."
        return Unreadable(Reason.UNREADABLE, f"{feedback} Give a number, and then its unit.")

    def quotient(self, depth: int) -> list[Slot]:
        slots = [] if _SLASH.match(self.text, self.at) else self.product(depth, 1)
        while self.take(_SLASH):
            slots += self.product(depth, -1)
        return slots

    def product(self, depth: int, sign: int) -> list[Slot]:
        slots = _raised(self.factor(depth), sign)
        while self.take(_TIMES) or any(p.match(self.text, self.at) for p in (_NAME, _OPEN)):
            slots += _raised(self.factor(depth), sign if self.long_slash else 1)
        return slots

    def factor(self, depth: int) -> list[Slot]:
        if depth > limits.NESTING:
            raise nested_too_deep()
        if name := self.take(_NAME):
            return [Slot(name[1], self.power(), Fraction(1))]
        if self.take(_ONE):
            return []
        if self.take(_OPEN):
            slots = self.quotient(depth + 1)
            if self.take(_CLOSE):
                slots = _raised(slots, self.power())
                if any(abs(s.outer) > 9 or s.outer.denominator > 9 for s in slots):
                    raise over_limit("9 for the power of a unit")
                return slots
        raise self.refusal()

    def power(self) -> Fraction:
        match = self.take(_POWER)
        return Fraction(match[1] or match[2] or match[3]) if match else Fraction(1)
