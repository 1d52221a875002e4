"""Assigning each student their own variants of a paper's questions."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from quizbank.model.exam import Question
from quizbank.model.variant import Part, Variant, WrittenKey
from quizbank.notation.numbers import counted
from quizbank.papers.problem_selection import Chosen
from quizbank.variants.batches import DistinctSampler, seeds_from
from quizbank.variants.randomness import SeededRandom


class VariantAssigner:
    """A variant comes from a hash of the paper's seed, the student's id and the problem.

    It is drawn again if an earlier student has it. So no one's numbers depend on the other
    questions, or on the students who come after.
    """

    def __init__(self, chosen: Sequence[Chosen], seed: int) -> None:
        self._rng = SeededRandom("class").of(seed)
        self._questions = [question for question, _ in chosen]
        self._generators = [p.generator(style=q.style) for q, p in chosen]
        self._distinct_samplers = [
            DistinctSampler(generator.sampler) for generator in self._generators
        ]

    def variants(self, copy: str) -> Iterator[Variant]:
        had: dict[str, list[Hashable]] = {}
        for question, generator, distinct_sampler in zip(
            self._questions, self._generators, self._distinct_samplers, strict=True
        ):
            seeds = seeds_from(self._rng.of(copy, question.problem, question.occurrence))
            draw = distinct_sampler.next_draw(seeds, had.setdefault(question.problem, []))
            had[question.problem].append(draw.identity)
            yield with_marks(generator.assembled(draw), question)

    def remember(self, seeds: Mapping[int, int]) -> None:
        """Take note of an earlier copy, from the seed of each question by its number."""
        for question, generator, distinct_sampler in zip(
            self._questions, self._generators, self._distinct_samplers, strict=True
        ):
            distinct_sampler.remember(generator.sampler.draw(seeds[question.number]))

    def notes(self) -> list[str]:
        return [
            f"question {question.number} ({question.problem}) has only "
            f"{counted(distinct_sampler.distinct, 'distinct variant')}, so some copies repeat one."
            for question, distinct_sampler in zip(
                self._questions, self._distinct_samplers, strict=True
            )
            if distinct_sampler.distinct
        ]


def with_marks(variant: Variant, question: Question) -> Variant:
    """The variant with the marks that its place on the paper gives it."""
    return replace(variant, parts=tuple(map(_part_with_marks, variant.parts, question.marks)))


def _part_with_marks(part: Part, marks: Fraction) -> Part:
    if marks == part.marks:
        return part
    key = part.key
    if isinstance(key, WrittenKey):
        rubric = (replace(line, marks=line.marks * marks / part.marks) for line in key.rubric)
        key = replace(key, rubric=tuple(rubric))
    as_choice = part.as_choice and _part_with_marks(part.as_choice, marks)
    return replace(part, marks=marks, key=key, as_choice=as_choice)
