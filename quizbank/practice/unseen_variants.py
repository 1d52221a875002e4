"""Choosing a variant that the learner has not seen, if one is left."""

import re
import sys
from collections.abc import Sequence
from hashlib import sha256

from quizbank.model.variant import Variant
from quizbank.problem import Problem

_TO_MATCH = re.compile(r"^\| \*\*[P-W]\.\*\* (.*) \| \*\*[0-9]", re.MULTILINE)


def fingerprint(variant: Variant) -> str:
    """The same for the same numbers and choices: in any order, and after the wording is edited."""
    givens = sorted((name, quantity.text) for name, quantity in variant.givens.items())
    choices = [sorted(o.choice for o in p.options if o.choice is not None) for p in variant.parts]
    # A part that matches two lists has codes for options, so its left list tells it apart.
    lists = filter(None, (sorted(_TO_MATCH.findall(part.ask)) for part in variant.parts))
    told = [givens, sorted(variant.picks.items()), choices, *lists]
    return sha256(repr(told).encode()).hexdigest()[:16]


def fresh_variant(problem: Problem, had: Sequence[str], seed: int) -> Variant:
    """`had` are fingerprints, oldest first. When all are had, it is the one had longest ago."""
    last_had = {mark: at for at, mark in enumerate(had)}
    batch = problem.batch(sys.maxsize, seed)
    stale: dict[int, Variant] = {}
    for variant in batch:
        if batch.distinct is not None:
            break
        if (mark := fingerprint(variant)) not in last_had:
            return variant
        stale[last_had[mark]] = variant
    return stale[min(stale)]
