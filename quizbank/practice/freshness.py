"""A variant that the learner has not had, for as long as there is one."""

import sys
from collections.abc import Sequence
from hashlib import sha256

from quizbank.model.variant import Variant
from quizbank.problem import Problem


def fingerprint(variant: Variant) -> str:
    """The same for the same numbers and choices: in any order, and after the wording is edited."""
    givens = sorted((name, quantity.text) for name, quantity in variant.givens.items())
    choices = [sorted(o.choice for o in p.options if o.choice is not None) for p in variant.parts]
    return sha256(repr([givens, sorted(variant.picks.items()), choices]).encode()).hexdigest()[:16]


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
