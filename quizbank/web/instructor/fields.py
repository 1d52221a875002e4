"""Parsing the query parameters of the instructor's forms."""

import re
import secrets
from collections.abc import Sequence

from flask import request

from quizbank.errors import InputError
from quizbank.model.variant import STYLES

LARGEST_SEED = 10**18


def fresh_seed() -> int:
    """Not 1, since anyone who has quizbank can draw a shipped problem from a seed they guess."""
    return secrets.randbelow(10**6)


def whole_number(name: str, what: str, least: int, most: int) -> int | None:
    """None if the field is empty."""
    text = request.args.get(name, "").strip()
    if not text:
        return None
    if not re.fullmatch(r"-?[0-9]{1,19}", text) or not least <= int(text) <= most:
        bounds = f"from {least:,} to {most:,}" if most < LARGEST_SEED else "of up to 18 digits"
        raise InputError(f"{what} must be a whole number {bounds}.")
    return int(text)


def seed() -> int | None:
    return whole_number("seed", "the seed", -LARGEST_SEED, LARGEST_SEED)


def one_of(name: str, choices: Sequence[str]) -> str:
    """The first choice is the default."""
    chosen = request.args.get(name) or choices[0]
    if chosen not in choices:
        raise InputError(f"the {name} must be {' or '.join(filter(None, choices))}.")
    return chosen


def style() -> str | None:
    return one_of("style", ("", *STYLES)) or None


def words(name: str, most: int = 200) -> str:
    text = request.args.get(name, "").replace("\r\n", "\n").strip()
    if len(text) > most:
        raise InputError(f"the {name} may have {most:,} characters at most.")
    return text


def picked() -> list[str]:
    return list(dict.fromkeys(request.args.getlist("pick")))
