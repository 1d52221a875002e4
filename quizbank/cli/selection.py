"""The problems, variants and marking that an export command is asked for."""

import functools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

import click

from quizbank.cli import options
from quizbank.cli.output import progress, warn
from quizbank.errors import InputError

if TYPE_CHECKING:
    from quizbank.model.template import Source
    from quizbank.model.variant import Marking, Variant
    from quizbank.problem import Problem
    from quizbank.variants.sampling import Draw

Outcome = TypeVar("Outcome")
_MOST_VARIANTS = 100_000
_VARIANTS_PER_WORKER = 1000
_VARIANTS_PER_CHUNK = 200


@dataclass(frozen=True)
class Selection:
    problems: list["Problem"]
    variants: int
    seed: int
    style: str | None
    marking: "Marking"

    def batch(self, problem: "Problem") -> Iterator["Variant"]:
        return map(problem.generator(style=self.style).assembled, self._draws(problem))

    def each(self, work: Callable[["Variant"], Outcome]) -> Iterator[Outcome]:
        """The work on every variant of every problem, in order. It must pickle, for workers."""
        from quizbank.parallel import core_count, parallel_map

        workers = min(core_count(), len(self.problems) * self.variants // _VARIANTS_PER_WORKER)
        if workers < 2:
            return (work(variant) for problem in self.problems for variant in self.batch(problem))
        task = functools.partial(_process_chunk, work, self.style)
        return chain.from_iterable(parallel_map(task, self._seed_chunks(), workers))

    def _seed_chunks(self) -> Iterator["_SeedChunk"]:
        from quizbank.plans.storage import plan_to_data

        for problem in self.problems:
            seeds, plan = (draw.seed for draw in self._draws(problem)), plan_to_data(problem.plan)
            while some := list(islice(seeds, _VARIANTS_PER_CHUNK)):
                yield _SeedChunk(problem.template.source, plan, problem.revision, some)

    def _draws(self, problem: "Problem") -> Iterator["Draw"]:
        """With a note as soon as they begin to repeat."""
        from quizbank.notation.numbers import counted

        batch = problem.batch(self.variants, self.seed, style=self.style)
        noted = False
        for draw in batch.draws():
            if batch.distinct and not noted:
                noted = True
                distinct = counted(batch.distinct, "distinct variant")
                warn(f"Note: {problem.id} has only {distinct}, so some of the {len(batch)} repeat.")
            yield draw


class _SeedChunk(NamedTuple):
    """Some variants of one problem, as they are sent to a worker process."""

    source: "Source"
    plan: dict[str, Any]
    revision: int | None
    seeds: list[int]


def _process_chunk(
    work: Callable[["Variant"], Outcome], style: str | None, chunk: _SeedChunk
) -> list[Outcome]:
    from quizbank.plans.storage import plan_from_data
    from quizbank.templates import parse_template
    from quizbank.variants import VariantGenerator

    template, plan = parse_template(chunk.source), plan_from_data(chunk.plan)
    generator = VariantGenerator(template, plan, None, style, chunk.revision)
    return [work(generator.variant(seed)) for seed in chunk.seeds]


def selecting(default_variants: int) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Give a command the options of an export, and pass them on as its `selection`."""

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        @functools.wraps(command)
        def with_selection(
            names: Sequence[str],
            topics: Sequence[str],
            tags: Sequence[str],
            variants: int,
            seed: int,
            style: str | None,
            marking: str,
            **others: Any,
        ) -> None:
            from quizbank.model.variant import Marking

            problems = _problems(names, topics, tags)
            command(
                selection=Selection(problems, variants, seed, style, Marking(marking)), **others
            )

        decorated: Callable[..., None] = with_selection
        for option in (
            options.bank_option,
            options.marking_option,
            options.style_option,
            click.option(
                "--seed",
                type=int,
                default=1,
                show_default=True,
                help="The same seed gives the same variants.",
            ),
            click.option(
                "--variants",
                type=click.IntRange(1, _MOST_VARIANTS),
                metavar="N",
                default=default_variants,
                show_default=True,
                help="How many variants of each problem.",
            ),
            options.tag_option,
            options.topic_option,
            click.argument("names", metavar="[PROBLEM]...", nargs=-1),
        ):
            decorated = option(decorated)
        return decorated

    return decorate


def _problems(names: Sequence[str], topics: Sequence[str], tags: Sequence[str]) -> list["Problem"]:
    """Those named and those that the filters find; with neither, the whole bank."""
    wanted = list(names)
    if topics or tags or not names:
        bank = options.open_bank()
        for under in [[topic] for topic in topics] or [[]]:
            entries = bank.entries(topics=under, tags=tags)
            if not entries:
                raise InputError(bank.unknown_filter(under, tags) or "no problem matches.")
            wanted += [entry.id for entry in entries]
    wanted = list(dict.fromkeys(wanted))
    problems: dict[str, Problem] = {}
    for name in progress(wanted, len(wanted), "Solving"):
        problem = options.open_problem(name)
        first = problems.setdefault(problem.id, problem)
        if first.revision and problem.revision:
            # A revision that was named stands in for the newest, which a filter finds.
            if first.revision != problem.revision and name in names:
                raise InputError(f'an export holds one revision of "{problem.id}". Name only one.')
        elif first.template.source.text != problem.template.source.text:
            file = first.template.source.file
            raise InputError(
                f'{file} and {name} differ, but both have the id "{problem.id}". Rename one.'
            )
    return list(problems.values())
