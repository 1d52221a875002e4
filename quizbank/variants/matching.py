"""A part that matches two lists, offered as GATE does: an MCQ of codes such as P-3, Q-1."""

import math
from collections.abc import Sequence
from itertools import permutations, zip_longest
from typing import NamedTuple

from quizbank.model.template import MatchPart
from quizbank.model.variant import Option
from quizbank.templates.parts import OPTIONS_SHOWN
from quizbank.variants.choices import Offer
from quizbank.variants.context import DrawContext
from quizbank.variants.randomness import SeededRandom
from quizbank.variants.solving import Rejected, RejectionReason

_LETTERS = "PQRSTUVW"


class Lists(NamedTuple):
    """`table` and `solution` are Markdown."""

    table: str
    offers: list[Offer]
    solution: str


class MatchPool:
    """The entries that one draw can offer. Raises `Rejected` if two of them print alike."""

    def __init__(self, part: MatchPart, line: int, context: DrawContext) -> None:
        self.part = part
        self.lefts = [_cell(context.question.markdown(pair.left)) for pair in part.pairs]
        self.rights = [_cell(context.question.markdown(pair.right)) for pair in part.pairs]
        self.feedback = [context.answer.markdown(pair.feedback) for pair in part.pairs]
        self.paired = [at for at, pair in enumerate(part.pairs) if pair.left]
        self.spare = [at for at, pair in enumerate(part.pairs) if not pair.left]
        for cells in ([self.lefts[at] for at in self.paired], self.rights):
            if len(set(cells)) < len(cells):
                raise Rejected(
                    RejectionReason(line, "two choices print alike", "Change or remove one.")
                )

    @property
    def sets(self) -> int:
        return math.comb(len(self.paired), self.part.offer)

    def drawn(self, rng: SeededRandom) -> tuple[int, ...]:
        """The places of the pairs to show, in the order of the left list."""
        return tuple(rng.shuffled(self.paired, "left")[: self.part.offer])

    def lists(self, chosen: Sequence[int], rng: SeededRandom) -> Lists:
        entries = [*chosen, *self.spare]
        right = rng.shuffled(entries, "right")
        cells = zip_longest(
            (_entry(letter, self.lefts[at]) for letter, at in zip(_LETTERS, chosen, strict=False)),
            (_entry(number, self.rights[at]) for number, at in enumerate(right, 1)),
            fillvalue="",
        )
        rows = [tuple(map(_cell, self.part.headings)), (":--", ":--"), *cells]
        offers = []
        for order in rng.shuffled(_orders(len(chosen), len(entries), rng), "letters"):
            given = [entries[at] for at in order]
            wrong = [at for at, other in zip(chosen, given, strict=True) if at != other]
            feedback = " ".join(filter(None, (self.feedback[at] for at in wrong)))
            option = Option("", _code([right.index(at) + 1 for at in given]), feedback)
            offers.append(Offer(option, correct=not wrong))
        solution = (
            f"- **{letter}-{right.index(at) + 1}.** {self.lefts[at]}: {self.rights[at]}"
            for letter, at in zip(_LETTERS, chosen, strict=False)
        )
        return Lists("\n".join(f"| {a} | {b} |" for a, b in rows), offers, "\n".join(solution))

    def code_for(self, table: str) -> str | None:
        """The right code for lists that were printed earlier, if each entry is still known."""
        numbers = []
        for letter in (letter for letter in _LETTERS if f"| {_entry(letter, '')}" in table):
            shown = [at for at in self.paired if f"| {_entry(letter, self.lefts[at])} |" in table]
            found = [
                number
                for at in shown
                for number in range(1, table.count("\n") + 1)
                if f"| {_entry(number, self.rights[at])} |" in table
            ]
            if not found:
                return None
            numbers.append(found[0])
        return _code(numbers)


def _cell(markdown: str) -> str:
    """One line, with no bar outside maths to end the cell."""
    pieces = " ".join(markdown.split()).split("$")
    return "$".join(p if at % 2 else p.replace("|", r"\|") for at, p in enumerate(pieces))


def _entry(mark: object, cell: str) -> str:
    return f"**{mark}.** {cell}"


def _code(numbers: Sequence[int]) -> str:
    return ", ".join(f"{letter}-{n}" for letter, n in zip(_LETTERS, numbers, strict=False))


def _orders(shown: int, entries: int, rng: SeededRandom) -> list[tuple[int, ...]]:
    """The right order and three others, among which no count of votes can find it.

    Two swaps are each made or not, so every order stands to the others as the right one does.
    """
    if entries < 4:
        right, *wrong = permutations(range(entries))
        return [right, *rng.shuffled(wrong, "orders")[: OPTIONS_SHOWN - 1]]
    first, second, *others = rng.shuffled(range(shown), "swapped")
    partners = rng.shuffled([*others, *range(shown, entries)], "partners")
    orders = [list(range(entries))]
    for a, b in zip((first, second), partners, strict=False):
        orders += [[{a: b, b: a}.get(at, at) for at in order] for order in orders]
    return [tuple(order[:shown]) for order in orders]
