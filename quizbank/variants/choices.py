"""The options of a part whose choices the author wrote."""

import math
from collections.abc import Iterator
from dataclasses import replace
from string import ascii_uppercase
from typing import NamedTuple

from quizbank.model.template import Choice, ChoicePart
from quizbank.model.variant import ChoiceKey, Option
from quizbank.notation.evaluation import compiled_condition
from quizbank.variants.context import DrawContext
from quizbank.variants.randomness import SeededRandom
from quizbank.variants.solving import Rejected, RejectionReason


class Offer(NamedTuple):
    option: Option
    correct: bool


class Pool:
    """The choices that one draw can offer. Raises `Rejected` if they make no fair question."""

    def __init__(self, part: ChoicePart, line: int, context: DrawContext) -> None:
        self.part = part
        self.offers = list(_unambiguous(offers_of(part, context)))
        self.right = [at for at, offer in enumerate(self.offers) if offer.correct]
        self.wrong = [at for at, offer in enumerate(self.offers) if not offer.correct]
        self.shown = part.offer
        fewest = max(1, self.shown - len(self.wrong))
        # Where it can, an MSQ shows a wrong option, so that ticking everything earns nothing.
        most = max(1, self.shown - bool(self.wrong)) if part.many else 1
        self.counts = range(fewest, min(most, len(self.right)) + 1)
        if not self.counts:
            cause = "no choice is correct" if not self.right else "several choices are correct"
            if len(self.offers) < len(part.choices):
                cause = "two choices print alike"
            raise Rejected(RejectionReason(line, cause, "Check the choices and their conditions."))

    def drawn(self, rng: SeededRandom) -> tuple[int, ...]:
        """The places in the pool of the options to show, in their order."""
        count = self.counts[rng.below(len(self.counts), "count")]
        right = rng.shuffled(self.right, "right")[:count]
        chosen = sorted(right + rng.shuffled(self.wrong, "wrong")[: self.shown - count])
        order = rng.shuffled(chosen, "order") if self.part.shuffle else chosen
        last = [at for at in chosen if self.part.choices[self.offers[at].option.choice or 0].last]
        return (*(at for at in order if at not in last), *last)

    @property
    def sets(self) -> int:
        """How many different sets of options it can show."""
        right, wrong = len(self.right), len(self.wrong)
        return sum(math.comb(right, n) * math.comb(wrong, self.shown - n) for n in self.counts)


def lettered(offers: list[Offer]) -> tuple[tuple[Option, ...], ChoiceKey]:
    pairs = list(zip(ascii_uppercase, offers, strict=False))
    options = tuple(replace(offer.option, letter=letter) for letter, offer in pairs)
    return options, ChoiceKey(tuple(letter for letter, offer in pairs if offer.correct))


def offers_of(part: ChoicePart, context: DrawContext) -> list[Offer]:
    fill = context.answer.markdown
    return [
        Offer(
            Option(
                "", fill(each.text), fill(each.feedback), context.figure(each.figure), choice=at
            ),
            _holds(each, context),
        )
        for at, each in enumerate(part.choices)
    ]


def _holds(choice: Choice, context: DrawContext) -> bool:
    if isinstance(choice.correct, bool):
        return choice.correct
    mend = "Check the condition."
    try:
        verdicts = set(map(compiled_condition(choice.correct), context.solved.points))
    except ArithmeticError:
        raise Rejected(RejectionReason(choice.line, "the condition has no value", mend)) from None
    if len(verdicts) > 1:
        cause = "the choice is right for some values of the symbols and wrong for others"
        raise Rejected(RejectionReason(choice.line, cause, mend))
    return verdicts.pop()


def _unambiguous(offers: list[Offer]) -> Iterator[Offer]:
    """Of choices that print alike, keep one: the right one, if there is one."""
    looks = [(offer.option.text, offer.option.figure) for offer in offers]
    right = {look for look, offer in zip(looks, offers, strict=True) if offer.correct}
    seen = set()
    for look, offer in zip(looks, offers, strict=True):
        if look not in seen and offer.correct == (look in right):
            seen.add(look)
            yield offer
