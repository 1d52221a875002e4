"""Reading one answer to one part. Nothing here looks at what the right answer is."""

import re
from collections.abc import Collection
from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias

from quizbank.errors import NotationError
from quizbank.grading.readings import Amount, Formula, Reading, Ticks, Writing
from quizbank.grading.reasons import Reason, Unreadable
from quizbank.model.variant import FormulaKey, NumericKey, Part, WrittenKey
from quizbank.notation.parsing import parse_expression
from quizbank.notation.printing import to_plain
from quizbank.notation.quantities import parse_quantity
from quizbank.notation.units import convert, convertible

Answer: TypeAlias = str | int | float | Decimal | Fraction | Collection[str] | None


def read(part: Part, answer: Answer, *, decimal_comma: bool) -> Reading | None:
    """How the answer reads, or None for a blank. Raises `Unreadable`."""
    if isinstance(answer, list | tuple | set | frozenset):
        answer = ", ".join(answer)
    text = "" if answer is None else str(answer).strip()
    if not text:
        return None
    key = part.key
    if isinstance(key, WrittenKey):
        return Writing(text)
    try:
        if isinstance(key, NumericKey):
            typed = parse_quantity(text)
            unit = typed.unit if typed.unit.terms else key.unit
            value = convert(typed.value, unit, key.unit) if convertible(unit, key.unit) else None
            return Amount(typed.text, value, unit)
        if isinstance(key, FormulaKey):
            expr = parse_expression(text, key.symbols)
            return Formula(to_plain(expr), expr)
    except NotationError as error:
        raise Unreadable(Reason.UNREADABLE, "This cannot be read.") from error
    letters = frozenset(re.findall("[A-Z]", text.upper()))
    return Ticks(", ".join(sorted(letters)), letters)
