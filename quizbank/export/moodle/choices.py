"""The answers of a choice part, each with the share of the marks that quizbank gives it."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

from quizbank.errors import ExportError
from quizbank.export.moodle.text import Field, picture, prose, with_prefix
from quizbank.model.variant import ChoiceKey, Marking, Option, Part, PartType
from quizbank.notation.numbers import listed

# Moodle's list of grades has every share from a whole to a tenth.
_MOST_TICKS = 10
_MOST_COMBINED = 6


@dataclass(frozen=True)
class Pick:
    """One answer that can be chosen. `feedback` is Markdown."""

    shown: Field
    share: Fraction
    feedback: str


def is_combined(part: Part, marking: Marking) -> bool:
    """Whether it is all or nothing, which Moodle's tick boxes cannot be."""
    return part.type is PartType.MSQ and marking is Marking.GATE


def option_picks(part: Part, marking: Marking, label: str) -> list[Pick]:
    right = _right_letters(part)
    if part.type is PartType.MSQ:
        _limit_options(part, _MOST_TICKS)
        gain = Fraction(1, len(right))
        loss = Fraction(1, len(part.options) - len(right) or 1)
    else:
        gain, loss = Fraction(1), Fraction(1 if marking is Marking.GATE else 0, 3)
    return [
        Pick(_shown(option, label), gain if option.letter in right else -loss, option.feedback)
        for option in part.options
    ]


def combined_picks(part: Part) -> list[Pick]:
    """Every set of options as one answer. A wrong set has the feedback of its wrong options."""
    _limit_options(part, _MOST_COMBINED)
    right = _right_letters(part)
    picks = []
    for size in range(1, len(part.options) + 1):
        for options in combinations(part.options, size):
            letters = [option.letter for option in options]
            is_key = set(letters) == right
            told = [o for o in options if o.feedback and (is_key or o.letter not in right)]
            feedback = "\n\n".join(f"**{option.letter}:** {option.feedback}" for option in told)
            text = f"{letters[0]} only" if size == 1 else listed(letters)
            picks.append(Pick(Field(text), Fraction(is_key), feedback))
    return picks


def option_list(part: Part, label: str) -> Field:
    """The options as part of the stem, for answers that name them by letter."""
    field = Field('<div style="margin-left:1.5em">')
    for option in part.options:
        field += with_prefix(f"<strong>{option.letter}.</strong>", prose(option.text))
        field += picture(option.figure, f"option-{label}{option.letter}")
    return field + "</div>"


def percent(share: Fraction) -> str:
    """As in Moodle's list of grades: 50, -33.33333."""
    return f"{100 * share.numerator / share.denominator:.5f}".rstrip("0").rstrip(".")


def _shown(option: Option, label: str) -> Field:
    text = Field(prose(option.text, inline=True))
    return text + picture(option.figure, f"option-{label}{option.letter}")


def _right_letters(part: Part) -> set[str]:
    right = set(part.key.letters) if isinstance(part.key, ChoiceKey) else set()
    if len(part.options) < 2 or not right or right - {option.letter for option in part.options}:
        raise ExportError("a choice part needs two options or more, and a key among them")
    return right


def _limit_options(part: Part, most: int) -> None:
    if len(part.options) > most:
        raise ExportError(
            f"Moodle cannot mark a choice of several among {len(part.options)} options "
            f"as quizbank does. Offer at most {most}."
        )
