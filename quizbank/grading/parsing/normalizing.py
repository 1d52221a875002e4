"""Normalizing typed text, whatever keyboard or document it came from."""

import re
import unicodedata
from difflib import SequenceMatcher

from quizbank.grading.parsing.latex import without_latex
from quizbank.grading.reasons import Reason, Unreadable, ambiguous_answer, quoted
from quizbank.notation.numbers import FROM_SUPERSCRIPT, SUPERSCRIPTS

_LONGEST_MATCHED = 150  # matching two texts takes time as the cube of their length
_TIDY = re.compile(r"-?[0-9]+(?:\.[0-9]+)?|[A-Z]")  # as most answers are
_LOOK_ALIKES = {
    "-": "−‐‑‒–—―﹣˗➖",
    "*": "×✕✖⨯∗⁎★",
    "·": "⋅•∙・･⸱\u0387",
    "/": "÷⁄∕",
    "°": "º˚ᵒ∘◦",
    "'": "′’‘´`ʼ",
    '"': "″”“",
    "^": "ˆ",
    "≈": "≅≃∼≒",
    "Δ": "∆",
    "π": "∏",
    "φ": "ɸ",
    **dict(zip("ABEZHIKMNOPTYX", "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", strict=True)),
    ".": "。\u066b",
    ",": "、\u066c",
}
_SIGNS = str.maketrans({char: sign for sign, chars in _LOOK_ALIKES.items() for char in chars})
_RAISED = re.compile(f"¯?[{SUPERSCRIPTS}]+")
_LOWERED = re.compile(r"[₀-₉ₐ-ₜᵢᵣᵤᵥ]+(?=(\d)?)")
_FRACTION = re.compile(r"(?:(\d)([ -]?))?([¼-¾⅐-⅞])")
_PERSIAN_SLASH = re.compile("([\u06f0-\u06f9]+)/([\u06f0-\u06f9]+)")  # may be a decimal point
_ROOT_DEGREE = re.compile(r"(?<![\w)\]|])([³⁴])√")
_BRACKETS = str.maketrans({"⌊": " floor(", "⌈": " ceil(", "⌋": ")", "⌉": ")"})
_RAISED_O = re.compile(r"(?<=\d) ?\^(?:o|\(o\))(?![a-z])")  # it stands in for the degree sign
_HEDGE = r"(?:approx(?:imately|\.)?|about|around|roughly|nearly|ca\.|circa)"
_NAME = r"[^\W\d][\w']{0,24}"
_LEAD = re.compile(
    rf"(?:[≈~=]+|{_HEDGE}(?![a-z])"
    r"|(?:the )?(?:final )?ans(?:wer)?(?![a-z])(?: is\b|\.(?!\d))? ?(?::- |:)?"
    rf"|\|?{_NAME}(?: {_NAME}){{0,3}}(?: ?\({_NAME}\))?[|.]? ?(?:[=≈]+|: )) ?",
    re.IGNORECASE,
)
_TAIL = re.compile(rf"(?: ?\({_HEDGE}\)| {_HEDGE}| \(?ans\.?\)?)? ?[.;,]?$", re.IGNORECASE)


def is_blank(text: str) -> bool:
    return all(char.isspace() or unicodedata.category(char) == "Cf" for char in text)


def normalize(text: str) -> str:
    """ASCII digits and signs, single spaces, and `^` and `_` for raised and lowered text."""
    if _TIDY.fullmatch(text):
        return text
    if not (text.isascii() and text.isprintable()):
        _refuse_unknown_characters(text)
        text = _plain_characters(text)
    if re.search(r"[\\${}]", text):
        text = without_latex(text)
    text = " ".join(text.replace("**", "^").split())
    return _RAISED_O.sub("°", text) if "^" in text else text


def strip_label(text: str) -> str:
    """Normalized text without a leading `name =` or `≈`, or a closing full stop."""
    if _TIDY.fullmatch(text):
        return text
    while (lead := _LEAD.match(text)) and lead.end() < len(text):
        text = text[lead.end() :]
    return _TAIL.sub("", text, count=1) or text


def _refuse_unknown_characters(text: str) -> None:
    if persian := _PERSIAN_SLASH.search(text):
        whole, rest = map(_plain_characters, persian.groups())
        raise ambiguous_answer(persian[0], f"{whole}.{rest}", f"{whole}/{rest}")
    for char in text:
        broken = unicodedata.category(char) in ("Cc", "Cs", "Co", "Cn") and not char.isspace()
        # Made plain, these would be misread: 2ⁿ for 2n, and ①5 for 15.
        raised = unicodedata.decomposition(char).startswith(("<super>", "<circle> 003"))
        if broken or (raised and char not in SUPERSCRIPTS and ord(char) not in _SIGNS):
            raise Unreadable(Reason.UNREADABLE, f"The character {quoted(char)} cannot be read.")


def _plain_characters(text: str) -> str:
    text = "".join(char for char in text if unicodedata.category(char) != "Cf")
    text = _ROOT_DEGREE.sub(lambda m: "∛" if m[1] == "³" else "∜", text.translate(_BRACKETS))
    text = _RAISED.sub(lambda m: f"^({m[0].replace('¯', '-').translate(FROM_SUPERSCRIPT)})", text)
    text = _LOWERED.sub(lambda m: f"_{m[0]}{' ' if m[1] else ''}", text)
    text = _FRACTION.sub(lambda m: f"{m[1]}{m[2] or ' '}{m[3]} " if m[1] else f"({m[3]})", text)
    text = unicodedata.normalize("NFKC", text.translate(_SIGNS)).translate(_SIGNS)
    return re.sub(r"\d", lambda digit: str(int(digit[0])), text)


def original_offset(typed: str, tidied: str, position: int) -> int | None:
    """The offset in the typed text of what stands at `position` in its normalized form."""
    if (start := typed.rfind(tidied)) >= 0:
        return start + position
    if len(tidied) > _LONGEST_MATCHED:
        return None
    changes = SequenceMatcher(None, tidied, typed, autojunk=False).get_opcodes()
    for _, begin, end, typed_begin, typed_end in changes:
        if begin <= position < end:
            return min(typed_begin + position - begin, max(typed_begin, typed_end - 1))
    return len(typed)
