"""The problems, variants and marking that an export command is asked for."""

import functools
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar

import click

from quizbank.cli import options
from quizbank.cli.output import progress, warn
from quizbank.errors import InputError

if TYPE_CHECKING:
    from quizbank.model.variant import Marking, Variant
    from quizbank.problem import Problem

Outcome = TypeVar("Outcome")
_MOST_VARIANTS = 100_000


@dataclass(frozen=True)
class Selection:
    problems: list["Problem"]
    variants: int
    seed: int
    style: str | None
    marking: "Marking"

    def batch(self, problem: "Problem") -> Iterator["Variant"]:
        """A problem's variants, with a note as soon as they begin to repeat."""
        return _noted((assemble(), note) for assemble, note in self._dealt(problem))

    def each(self, work: Callable[["Variant"], Outcome]) -> Iterator[Outcome]:
        """The work on every variant of every problem, in order, and done on every core."""
        from quizbank.cores import shared_out

        dealt = (each for problem in self.problems for each in self._dealt(problem))
        return _noted(shared_out(lambda each: (work(each[0]()), each[1]), dealt))

    def _dealt(self, problem: "Problem") -> Iterator[tuple[Callable[[], "Variant"], str]]:
        from quizbank.notation.numbers import counted

        batch = problem.batch(self.variants, self.seed, style=self.style)
        told = False
        for assemble in batch.dealt():
            note = ""
            if batch.distinct and not told:
                told = True
                distinct = counted(batch.distinct, "distinct variant")
                note = f"{problem.id} has only {distinct}, so some of the {len(batch)} repeat."
            yield assemble, note


def _noted(outcomes: Iterable[tuple[Outcome, str]]) -> Iterator[Outcome]:
    for outcome, note in outcomes:
        if note:
            warn(f"Note: {note}")
        yield outcome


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
