"""What a teacher finds a question by: its category, name, ID number, tags and variant code."""

import base64
import hashlib
from functools import lru_cache

from quizbank.model.variant import Marking, PartType, Variant

_LONGEST_NAME = 255
_LONGEST_IDNUMBER = 100
_LONGEST_TAG = 50
_CODE_LENGTH = 7
# Moodle takes whatever follows a "<" in a name for a tag, and drops it.
_BRACKETS = str.maketrans("<>", "＜＞")


def variant_code(variant: Variant) -> str:
    """A digest of what the student sees, so that it tells them nothing more, such as the seed."""
    texts, figures = [variant.problem, variant.text], [variant.figure]
    for part in variant.parts:
        options = (part.as_choice or part).options
        texts += [part.ask, *(option.text for option in options)]
        figures += [option.figure for option in options]
    return _digest("\0".join(texts), *(figure.data for figure in figures if figure))


def _digest(text: str, *more: bytes) -> str:
    data = b"\0".join((text.encode(errors="replace"), *more))
    return base64.b32encode(hashlib.sha256(data).digest()[:5]).decode()[:_CODE_LENGTH]


def _form(variant: Variant, marking: Marking) -> list[str]:
    """The words that tell apart the questions which one seed can give."""
    words = []
    if any(part.type is PartType.MCQ and part.typed_key for part in variant.parts):
        typed = any(part.type in (PartType.NAT, PartType.FORMULA) for part in variant.parts)
        words.append("mixed" if typed else "mcq")
    return [*words, "gate"] if marking is Marking.GATE else words


def question_name(variant: Variant, marking: Marking, parts: str, code: str) -> str:
    details = [parts, f"seed {variant.seed}", *_form(variant, marking), f"code {code}"]
    revision = f", revision {variant.revision}" if variant.revision else ""
    ending = f"{revision} ({', '.join(filter(None, details))})"
    return _fitted(_plain(variant.title), ending, _LONGEST_NAME)


def id_ending(variant: Variant, marking: Marking, letters: str) -> str:
    words = [f"s{variant.seed}", *_form(variant, marking), letters]
    return "".join(f"-{word}" for word in words if word)


def idnumber(problem: str, ending: str, repeat: int = 1) -> str:
    """`repeat` counts the variants of one seed, which pinned values can make several."""
    return _fitted(_plain(problem), ending + f"-{repeat}" * (repeat > 1), _LONGEST_IDNUMBER)


@lru_cache(maxsize=256)
def category(parent: str, topic: str, problem: str, parts: str) -> tuple[str, ...]:
    """The levels of a problem's category. Questions on different parts never share one."""
    folders = filter(None, map(_plain, f"{parent}/{topic}".split("/")))
    levels = [_fitted(folder, "", _LONGEST_NAME) for folder in folders]
    # A slash at either end of a name would be read as a separator.
    own = _plain(problem).strip("/ ") or "problem"
    levels.append(_fitted(own, f" ({parts})" if parts else "", _LONGEST_NAME))
    # Moodle drops a level that is named as its own root is.
    return tuple("Top" if level == "top" else level for level in levels)


def category_path(levels: tuple[str, ...]) -> str:
    return "/".join(["top", *(level.replace("/", "//") for level in levels)])


@lru_cache(maxsize=256)
def tags(own: tuple[str, ...], difficulty: int) -> tuple[str, ...]:
    cut = (_plain(tag)[:_LONGEST_TAG].strip() for tag in (*own, f"difficulty {difficulty}"))
    return tuple({tag.lower(): tag for tag in cut if tag}.values())


def _plain(text: str) -> str:
    return " ".join(text.translate(_BRACKETS).split())


def _fitted(head: str, tail: str, most: int) -> str:
    """`head` and `tail` in `most` characters. A digest keeps shortened names distinct."""
    if len(head) + len(tail) <= most:
        return head + tail
    ending = f"~{_digest(head + tail)}{tail[: most // 2]}"
    return head[: most - len(ending)] + ending
