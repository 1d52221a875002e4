"""Reading the letters of chosen options."""

import re

from quizbank.grading.parsing.normalizing import normalize
from quizbank.grading.parsing.parsed import ChosenOptions
from quizbank.grading.reasons import Reason, Unreadable, quoted
from quizbank.model.variant import Part, PartType

_FILLER = re.compile(
    r"\b(?:options?|opt|choices?|letters?|both|only|and|the|is|are|correct)\b"
    r"|\bans(?:wers?)?\b ?(?::-|=)?",
    re.IGNORECASE,
)
_STRAY = re.compile(r"-?\d+(?:[.,]\d+)*|[^A-Za-z ,;&+|.:()\[\]'\"*]")
_WITH_TEXT = re.compile(r"\(?([A-Za-z])[).:]? (.+)")
# These Cyrillic letters look the same as the ones on the paper.
_LATIN = str.maketrans("АВСас", "ABCac")


def read_letters(text: str, part: Part) -> ChosenOptions:
    offered = [option.letter for option in part.options]
    if text in offered:  # as most answers are
        return ChosenOptions(text, frozenset([text]))
    text = _without_option_text(text.translate(_LATIN), part)
    if re.search(r"\bor\b|[A-Za-z] ?/ ?[A-Za-z]", text, re.IGNORECASE):
        raise Unreadable(Reason.SEVERAL_ANSWERS, f"Make one choice. {_format_hint(part)}")
    bare = _FILLER.sub(lambda word: " " * len(word[0]), text)
    if stray := _STRAY.search(bare):
        feedback = f"{quoted(stray[0])} is not a letter. {_format_hint(part)}"
        raise Unreadable(Reason.UNREADABLE, feedback, stray.start())
    for word in re.finditer("[A-Za-z]+", bare):
        if not set(word[0].upper()) <= set(offered):
            feedback = f"There is no option {quoted(word[0])}. {_format_hint(part)}"
            raise Unreadable(Reason.UNKNOWN_OPTION, feedback, word.start())
    letters = frozenset(offered).intersection(bare.upper())
    if not letters:
        raise Unreadable(Reason.UNREADABLE, _format_hint(part))
    if len(letters) > 1 and part.type == PartType.MCQ:
        raise Unreadable(Reason.SEVERAL_ANSWERS, f"Only one option is right. {_format_hint(part)}")
    return ChosenOptions(", ".join(sorted(letters)), letters)


def _without_option_text(text: str, part: Part) -> str:
    """The letter of "B) 44.5 mm", where what follows it is that very option."""
    if copied := _WITH_TEXT.fullmatch(text):
        for option in part.options:
            if option.letter == copied[1].upper() and _matches_option_text(option.text, copied[2]):
                return copied[1]
    return text


def _matches_option_text(printed: str, typed: str) -> bool:
    try:
        first, second = (re.sub(r"[ *·]|\.$", "", text) for text in (normalize(printed), typed))
    except Unreadable:
        return False
    # An option may itself be called "C", and then "A C" is two letters.
    return first == second and not re.fullmatch(r"[A-Z,]+|and[A-Z]", second)


def _format_hint(part: Part) -> str:
    span = f"{part.options[0].letter} to {part.options[-1].letter}" if part.options else "the list"
    if part.type == PartType.MCQ:
        return f"Give one letter from {span}."
    return f"Give the letter of each option that you choose, from {span}."
