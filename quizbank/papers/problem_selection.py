"""Choosing a problem for each question of a blueprint."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

from quizbank.bank import Bank
from quizbank.errors import InputError
from quizbank.model.exam import Question
from quizbank.model.template import AnswerPart, ChoicePart, MatchPart, Template, WrittenPart
from quizbank.model.variant import PartType
from quizbank.notation.numbers import counted
from quizbank.papers.blueprints import Blueprint, Request
from quizbank.problem import Problem, load
from quizbank.templates import parse_template
from quizbank.variants.randomness import SeededRandom

_FAMILY = "family:"


class Chosen(NamedTuple):
    question: Question
    problem: Problem


def choose(
    bank: Bank, blueprint: Blueprint, seed: int, leave_out: Collection[str] = ()
) -> list[Chosen]:
    """Each problem is ranked by a hash of the seed and its id, wherever its line stands.

    So a line added to a blueprint leaves the other lines' problems as they were, where it can.
    """
    chooser = _Chooser(bank, blueprint, seed, leave_out)
    occurrences: Counter[str] = Counter()
    chosen = []
    for place, request in enumerate(chooser.places):
        problem = chooser.problem_at(place)
        own = [part.marks for part in problem.template.parts]
        question = Question(
            number=place + 1,
            section=request.section,
            problem=problem.id,
            title=problem.title,
            marks=tuple(m * request.marks / sum(own) if request.marks else m for m in own),
            style=request.style,
            revision=problem.revision,
            occurrence=occurrences[problem.id],
        )
        occurrences[problem.id] += 1
        chosen.append(Chosen(question, problem))
    return chosen


class _Chooser:
    def __init__(
        self, bank: Bank, blueprint: Blueprint, seed: int, leave_out: Collection[str]
    ) -> None:
        self.bank = bank
        self.left_out = leave_out
        self.solved = cache(bank.problem)
        self.read = cache(lambda name: parse_template(bank.source(name)))
        rng = SeededRandom("paper").of(seed)
        self.entries = sorted(bank.entries(), key=lambda entry: rng.below(2**64, entry.id))
        self.families = {e.id: [t for t in e.tags if t.startswith(_FAMILY)] for e in self.entries}
        self.places = [request for request in blueprint.requests for _ in range(request.count)]
        self.named = {id(r): self._named(r) for r in blueprint.requests if r.problem}
        self.reserved = {*leave_out, *(problem.id for problem in self.named.values())}
        self.holders: dict[str, int] = {}
        unfilled = [
            request
            for place, request in enumerate(self.places)
            if not request.problem and not self._fill(place, set())
        ]
        if unfilled:
            self._refuse(unfilled)

    def problem_at(self, place: int) -> Problem:
        if self.places[place].problem:
            return self.named[id(self.places[place])]
        return self.solved(next(name for name, held in self.holders.items() if held == place))

    def _named(self, request: Request) -> Problem:
        if request.problem in self.left_out:
            request.node.fail("this problem is withheld")
        try:
            if isinstance(request.problem, Path):
                return load(request.problem)
            return self.solved(str(request.problem))
        except InputError as error:
            request.node.fail(str(error))

    def _fill(self, place: int, moved: set[str]) -> bool:
        """Take a free problem; failing that, one whose holder can make do with another."""
        request = self.places[place]
        name = self._first_of_unused_family(
            n for n in self._fitting(request) if n not in self.holders
        )
        if name is None:
            for held in self._fitting(request):
                if held not in moved:
                    moved.add(held)
                    if self._fill(self.holders[held], moved):
                        name = held
                        break
        if name is not None:
            self.holders[name] = place
        return name is not None

    def _first_of_unused_family(self, free: Iterator[str]) -> str | None:
        """Problems of one family reveal each other's answers, so avoid having two."""
        taken = {tag for name in self.holders for tag in self.families[name]}
        taken |= {tag for problem in self.named.values() for tag in problem.template.tags}
        first = None
        for name in free:
            if taken.isdisjoint(self.families[name]):
                return name
            first = first or name
        return first

    def _fitting(self, request: Request) -> Iterator[str]:
        for entry in self.entries:
            if (
                entry.id not in self.reserved
                and entry.fits(request.topics, request.tags)
                and entry.difficulty in (request.difficulties or [entry.difficulty])
                and self._matches_parts_and_types(entry.id, request)
            ):
                yield entry.id

    def _matches_parts_and_types(self, name: str, request: Request) -> bool:
        if request.parts and len(self.read(name).parts) not in request.parts:
            return False
        return not request.types or self._types(self.read(name), request.style) <= {*request.types}

    def _types(self, template: Template, style: str | None) -> set[PartType]:
        types = set()
        for at, kind in enumerate(part.kind for part in template.parts):
            match kind:
                case WrittenPart():
                    types.add(PartType.WRITTEN)
                case ChoicePart():
                    types.add(PartType.MSQ if kind.many else PartType.MCQ)
                case MatchPart():
                    types.add(PartType.MCQ)
                case AnswerPart() if (style or kind.style) == "mcq":
                    types.add(PartType.MCQ)
                case _ if template.symbols:  # only solving shows whether they cancel
                    types.add(self.solved(template.id).draw(0, style=style).parts[at].type)
                case _:
                    types.add(PartType.NAT)
        return types

    def _widening(self, request: Request) -> str:
        """It names a filter without which enough problems would fit."""
        for key, name in (("difficulty", "difficulties"), ("parts", "parts"), ("type", "types")):
            without: dict[str, Any] = {name: ()}
            more = len(list(self._fitting(replace(request, **without))))
            if more >= request.count > len(list(self._fitting(request))):
                return f'Widen it: without "{key}", {more} would fit.'
        return "Ask for fewer, or widen it."

    def _refuse(self, unfilled: list[Request]) -> NoReturn:
        first = unfilled[0]
        short = Counter(request.node.line for request in unfilled)
        wanted, fitting = first.count, len(list(self._fitting(first)))
        found = wanted - sum(request is first for request in unfilled)
        has = f"only {found}" if found else "none"
        cause = f"this asks for {counted(wanted, 'problem')}, but the bank has {has} for it"
        cause += f" ({fitting - found} more fit, which other lines need)" * (fitting > found)
        fixes = [self.bank.unknown_filter(first.topics, first.tags) or self._widening(first)]
        fixes += [f"Line {line} is short by {n}." for line, n in short.items() if len(short) > 1]
        first.node.fail(cause, "\n".join(mend[0].upper() + mend[1:] for mend in fixes))
