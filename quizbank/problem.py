"""A problem: a template with its plan, ready to draw variants from."""

import logging
import os
import secrets
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from quizbank import shipped
from quizbank.errors import InputError, TemplateError, UnknownProblemError
from quizbank.model.template import Template
from quizbank.model.variant import Variant
from quizbank.plans.plan import Plan
from quizbank.templates import read_template
from quizbank.templates.discovery import ENDINGS
from quizbank.variants import Batch, VariantGenerator
from quizbank.variants.examples import run_example
from quizbank.variants.fairness import SAMPLES, mistakes_to_distinguish
from quizbank.variants.samples import USUAL_SIZE, Samples

_FRESH_SEEDS = 10**6
_LOG = logging.getLogger(__name__)


class Problem:
    """Get one from `quizbank.load`. One from a bank has the number of its `revision`."""

    def __init__(self, template: Template, plan: Plan, revision: int | None = None) -> None:
        self.template = template
        self.plan = plan
        self.revision = revision
        self._warned = False

    def __repr__(self) -> str:
        return f"<Problem {self.id}>"

    @property
    def id(self) -> str:
        return self.template.id

    @property
    def title(self) -> str:
        return self.template.title

    @property
    def topic(self) -> str:
        return self.template.topic

    @property
    def warnings(self) -> list[TemplateError]:
        """Warnings that a key may be wrong. They are logged when the problem is first drawn."""
        fault = self.template.fault
        return [
            fault(each.line, f"warning: {each.cause}", each.mend) for each in self.plan.warnings
        ]

    def draw(
        self,
        seed: int | None = None,
        given: Mapping[str, object] | None = None,
        style: str | None = None,
    ) -> Variant:
        """The variant for a seed; with none, for a fresh seed, which the variant records.

        `given` pins values, on or off their grids: `{"P": "30 kW", "material": "brass"}`.
        `style` is "mcq" or "typed", for every part that asks for a number or a formula.
        """
        return self.generator(given, style).variant(_seed(seed))

    def batch(
        self,
        size: int,
        seed: int | None = None,
        given: Mapping[str, object] | None = None,
        style: str | None = None,
    ) -> Batch:
        """Variants that repeat only once the distinct ones have run out."""
        if size < 0:
            raise InputError(f"a batch cannot hold {size} variants")
        return Batch(self.generator(given, style), size, _seed(seed))

    @cached_property
    def _unpinned(self) -> dict[str | None, VariantGenerator]:
        return {}

    def generator(
        self, given: Mapping[str, object] | None = None, style: str | None = None
    ) -> VariantGenerator:
        if not self._warned:
            self._warned = True
            for warning in self.warnings:
                _LOG.warning("%s", warning)
        if given:
            return VariantGenerator(self.template, self.plan, given, style, self.revision)
        if style not in self._unpinned:
            self._unpinned[style] = VariantGenerator(
                self.template, self.plan, None, style, self.revision
            )
        return self._unpinned[style]


def _seed(seed: object) -> int:
    if seed is None:
        return secrets.randbelow(_FRESH_SEEDS)
    if not isinstance(seed, int) or isinstance(seed, bool):
        raise InputError(f"a seed is a whole number, not {seed!r}")
    return seed


def planned(template: Template, draws: int = USUAL_SIZE) -> Problem:
    """Solve a template, and work some draws both ways. Its examples are not run."""
    from quizbank.conventions import with_conventions
    from quizbank.solver import solve

    samples = Samples(template, solve(template), draws)
    plan = with_conventions(samples)
    if template.format > 1 and plan.mistakes:
        plan = replace(plan, exposed=mistakes_to_distinguish(samples.first(SAMPLES), plan))
    return Problem(template, plan)


def prepare(template: Template) -> Problem:
    """Solve a template, and refuse it if one of its examples disagrees."""
    problem = planned(template)
    try:
        for example in template.examples:
            run_example(template, problem.plan, example)
    except TemplateError as error:
        error.mend = "\n".join([error.mend, *map(str, problem.warnings)])  # the likely cause
        raise
    return problem


def is_path(name: str | os.PathLike[str]) -> bool:
    """Whether a problem is named by its file, and not by its id."""
    if not isinstance(name, str):
        return True
    return name.lower().endswith(ENDINGS) or "/" in name or os.sep in name


def load(problem: str | os.PathLike[str]) -> Problem:
    """A shipped problem by its id, or any template by its path. No bank is needed."""
    if is_path(problem):
        return prepare(read_template(Path(problem)))
    known = shipped.templates()
    if problem not in known:
        raise UnknownProblemError(str(problem), known)
    return prepare(read_template(known[str(problem)]))
