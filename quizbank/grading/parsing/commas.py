"""Which commas in a call separate its arguments, and which belong to a number."""

import re
from collections.abc import Iterator

from quizbank.grading.parsing import functions
from quizbank.grading.parsing.numerals import is_numeral
from quizbank.grading.reasons import Reason, Unreadable, quoted

_BEFORE = re.compile(r"(?<![\w.])(?<![\d.][eE][-+])\d+(?:\.\d+)*$")
_AFTER = re.compile(r"\d+(?:\.\d+)*")
_THOUSANDS = re.compile(r",\d{3}(?!\d)")


def separators(text: str, opening: int, name: str, *, decimal_comma: bool) -> list[int]:
    """The places of the separators in the call of `name` whose bracket is at `opening`."""
    *marks, closing = _marks(text, opening)
    if semicolons := [at for at in marks if text[at] == ";"]:
        return semicolons
    doubtful = [at for at in marks if _could_be_in_number(text, at)]
    sure = [at for at in marks if at not in doubtful]
    least, most = functions.arity(name)
    if not doubtful or len(marks) < least:
        return marks
    spaced = any(text.startswith(" ", at + 1) for at in sure)
    if len(sure) + 1 >= most or (decimal_comma and spaced):
        return sure
    grouping = any(_THOUSANDS.match(text, at) for at in doubtful)
    if least > 1 and len(marks) < most and not (decimal_comma or spaced or grouping):
        return marks
    feedback = (
        f"A comma in {quoted(name + text[opening : closing + 1])} may separate values or be part "
        "of a number. Put `;` between values, and write a single number without a comma."
    )
    raise Unreadable(Reason.AMBIGUOUS, feedback, doubtful[0])


def _marks(text: str, opening: int) -> Iterator[int]:
    """The commas and semicolons directly inside a bracket, and then its end."""
    depth = 0
    for at in range(opening, len(text)):
        depth += (text[at] in "([") - (text[at] in ")]")
        if not depth:
            yield at
            return
        if depth == 1 and text[at] in ",;":
            yield at
    yield len(text)


def _could_be_in_number(text: str, comma: int) -> bool:
    after = _AFTER.match(text, comma + 1)
    before = after and _BEFORE.search(text[:comma])
    return bool(before and after and is_numeral(f"{before[0]},{after[0]}"))
