"""The words and signs of arithmetic on plain numbers."""

import re

from quizbank.grading.parsing import functions
from quizbank.grading.parsing.calls import Calls
from quizbank.grading.parsing.grammar import EULER, Word
from quizbank.notation.dimensions import CURRENT, TIME
from quizbank.notation.expressions import PI, Expr, number
from quizbank.notation.units import Unit

_SCALES = {"thousand": 3, "lakh": 5, "lac": 5, "million": 6, "crore": 7, "billion": 9}
_WORDS: dict[str, Expr | str] = {
    **{word.lower(): name for word, name in functions.SPELLINGS.items()},
    **{word + s: number(10**power) for word, power in _SCALES.items() for s in ("", "s")},
    "pi": PI,
    "π": PI,
}
_WORD = re.compile(r"[πΠ]|pi(?=x)|[a-z]+", re.IGNORECASE)
_OPENING = re.compile(r"[-+(\[| ]*")
_PER_UNIT = re.compile(r"[(\[]+1\)? ?/\(? ?")
# Without these to follow, they are units.
_AS_FUNCTION = {
    "min": re.compile(r" ?[(\[].*[,;]"),
    "sec": re.compile(r"(?:\^\(?-?\d\)?)?(?:[(\[]| ?\(?(?:[\d.]+ ?(?:°|deg|rad)|pi|π))"),
    "arcsec": re.compile(r"[(\[]"),
}
_UNIT_LIKE = functions.NEED_BRACKETS & functions.REGIONAL.keys()
_EXCLAIMED = re.compile(r"[-+]?[\d.,]+!")


class Arithmetic(Calls):
    loose_exponents = True

    def __init__(self, text: str, asked: Unit, decimal_comma: bool) -> None:
        super().__init__(text, decimal_comma)
        self.asked = asked

    def word(self, at: int) -> Word | None:
        match = _WORD.match(self.text, at)
        if match is None:
            return None
        if match[0] == "e":
            return Word(EULER, match.end()) if self._is_euler(at) else None
        word = match[0].lower()
        needed = _AS_FUNCTION.get(word, functions.CALLED if word in _UNIT_LIKE else None)
        if word not in _WORDS or (needed and not needed.match(self.text, match.end())):
            return None
        return Word(_WORDS[word], match.end())

    def _is_euler(self, at: int) -> bool:
        """Not the charge of an electron, nor the e of 28.06e, whose exponent is missing."""
        if self.peek(at + 1)[0] == "^":
            return True
        if self.text.startswith("(", at + 1):
            return False
        unfinished = self.asked.terms and re.search(r"\d ?$", self.text[:at])
        return not unfinished and self.asked.dimension != CURRENT * TIME

    def is_times(self, at: int) -> bool:
        return self.text[at] != "." and self.continues(at + 1)

    def continues(self, at: int) -> bool:
        if at == len(self.text):
            return self.text[-1] not in "xX"
        opening = _PER_UNIT.match(self.text, at) or _OPENING.match(self.text, at)
        at = opening.end() if opening else at
        return bool(re.match(r"[.,]?\d|[√∛∜]", self.text[at:]) or self.word(at))

    def _factorial_follows(self) -> bool:
        """A count may be 5!, but a stress of 28! is an exclamation."""
        exclaimed = self.asked.terms and _EXCLAIMED.fullmatch(self.text)
        return not exclaimed and super()._factorial_follows()
