"""An issued paper read out of the bank, so that slow work on it keeps no one else waiting."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from quizbank.bank import Bank
from quizbank.bank.marks import Markbook
from quizbank.bank.papers import Consignment, IssuedPaper, Packed, Papers
from quizbank.exams.rulings import Rulings
from quizbank.model.exam import Exam, Script
from quizbank.model.storage import Unpacker
from quizbank.model.variant import Variant

_REMEMBERED = 256


class Copies:
    """Each copy's variants, as they are now marked: mended keys and wider tolerances included."""

    def __init__(
        self, exam: Exam, rulings: Rulings, packed: Iterable[Packed], fetch: Callable[[str], bytes]
    ) -> None:
        self.exam = exam
        self.rulings = rulings
        self._fetch = fetch
        # Students who sat the same version share its variants.
        remembered = 0 if exam.by_roster else _REMEMBERED
        self._unpacked = lru_cache(remembered)(Unpacker(fetch).variant)
        self._packed = {(each.copy, each.question): each for each in packed}

    @classmethod
    def within(cls, paper: IssuedPaper, copy: str | None = None) -> "Copies":
        """For use while the paper's transaction lasts."""
        rulings = Rulings.of(Markbook(paper).changes())
        return cls(paper.exam, rulings, paper.packed(copy), paper.blob)

    def lasting(self, papers: Papers) -> "Copies":
        """These, for use after the transaction that they were read in."""
        return Copies(self.exam, self.rulings, self._packed.values(), papers.blob)

    def amended(self, consignment: Consignment) -> "Copies":
        """These, with the copies and variants of a consignment that is not yet stored."""
        exam = replace(self.exam, copies=(*self.exam.copies, *consignment.copies))
        blobs, packed = consignment.packer.blobs, [*self._packed.values(), *consignment.variants]
        return Copies(exam, self.rulings, packed, lambda d: blobs.get(d) or self._fetch(d))

    def seeds(self, copy: str) -> dict[int, int]:
        return {q.number: self._packed[copy, q.number].seed for q in self.exam.questions}

    def variant(self, copy: str, number: int, *, figures: bool = True) -> Variant:
        return self.widenings(copy, number, figures=figures)[-1]

    def widenings(self, copy: str, number: int, *, figures: bool = True) -> list[Variant]:
        variant = self._unpacked(self._packed[copy, number].data, figures=figures)
        return self.rulings.widenings(variant, self.exam.questions[number - 1])

    def variants(self, copy: str, *, figures: bool = True) -> list[Variant]:
        return [self.variant(copy, q.number, figures=figures) for q in self.exam.questions]


@dataclass(frozen=True)
class Sat:
    """A paper with its copies and its marked scripts."""

    exam: Exam
    copies: Copies
    scripts: list[Script]


def open_paper(bank: Bank, name: str, copy: str | None = None) -> Sat:
    """All of a paper, or only one student's copy and script."""
    papers = Papers(bank)
    with papers.reading(name) as paper:
        copies = Copies.within(paper, copy).lasting(papers)
        return Sat(paper.exam, copies, Markbook(paper).scripts(copy))
