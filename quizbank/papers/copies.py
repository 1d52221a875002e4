"""Loading an issued paper's copies, so that slow work on them needs no open transaction."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from quizbank.bank import Bank
from quizbank.bank.marks import MarkStore
from quizbank.bank.papers import IssuedPaper, Packed, PaperRecords, Papers
from quizbank.model.exam import Exam, Question, Script
from quizbank.model.storage import Unpacker
from quizbank.model.variant import Variant
from quizbank.papers.key_adjustments import KeyAdjustments

_REMEMBERED = 256


class Copies:
    """Each copy's variants, as they are now marked: with corrected keys and wider tolerances."""

    def __init__(
        self,
        exam: Exam,
        adjustments: KeyAdjustments,
        packed: Iterable[Packed],
        fetch: Callable[[str], bytes],
    ) -> None:
        self.exam = exam
        self.adjustments = adjustments
        self._fetch = fetch
        # Students who sat the same version share its variants.
        remembered = 0 if exam.by_roster else _REMEMBERED
        self._unpacked = lru_cache(remembered)(Unpacker(fetch).variant)
        self._packed = {(each.copy, each.question): each for each in packed}

    @classmethod
    def within(cls, paper: IssuedPaper, *only: str) -> "Copies":
        """All the copies, or `only` those named, for use while the paper's transaction lasts."""
        adjustments = KeyAdjustments.of(MarkStore(paper).changes())
        packed = (each for copy in only or (None,) for each in paper.packed(copy))
        return cls(paper.exam, adjustments, packed, paper.blob)

    def lasting(self, papers: Papers) -> "Copies":
        """These, for use after the transaction that they were read in."""
        return Copies(self.exam, self.adjustments, self._packed.values(), papers.blob)

    def amended(self, paper_records: PaperRecords) -> "Copies":
        """These, with the copies and variants of a consignment that is not yet stored."""
        exam = replace(self.exam, copies=(*self.exam.copies, *paper_records.copies))
        blobs, packed = (
            paper_records.packer.blobs,
            [*self._packed.values(), *paper_records.variants],
        )
        return Copies(exam, self.adjustments, packed, lambda d: blobs.get(d) or self._fetch(d))

    def seeds(self, copy: str) -> dict[int, int]:
        return {q.number: self._packed[copy, q.number].seed for q in self.exam.questions}

    def variant(self, copy: str, number: int, *, figures: bool = True) -> Variant:
        return self.widenings(copy, number, figures=figures)[-1]

    def widenings(self, copy: str, number: int, *, figures: bool = True) -> list[Variant]:
        variant = self._unpacked(self._packed[copy, number].data, figures=figures)
        question = self.exam.questions[number - 1]
        if variant.revision != question.revision:  # release 0.1.0 kept it only with the question
            variant = replace(variant, revision=question.revision)
        return self.adjustments.widenings(variant, question)

    def as_sat(self, script: Script, question: Question) -> Variant:
        """The variant that a student answered. A part that Moodle drew apart brings its text."""
        first, *others = (script.copy_for(label) for label in question.labels)
        variant = self.variant(first, question.number)
        parts = list(variant.parts)
        for at, copy in enumerate(others, 1):
            if copy != first:
                other = self.variant(copy, question.number)
                parts[at] = replace(other.parts[at], ask=f"{other.text}\n\n{other.parts[at].ask}")
        return replace(variant, parts=tuple(parts))

    def variants(self, copy: str, *, figures: bool = True) -> list[Variant]:
        return [self.variant(copy, q.number, figures=figures) for q in self.exam.questions]


@dataclass(frozen=True)
class MarkedPaper:
    """A paper with its copies and its marked scripts."""

    exam: Exam
    copies: Copies
    scripts: list[Script]


def open_paper(bank: Bank, name: str, copy: str | None = None) -> MarkedPaper:
    """All of a paper, or only one student's copy and script."""
    papers = Papers(bank)
    with papers.reading(name) as paper:
        scripts = MarkStore(paper).scripts(copy)
        needed = set() if copy is None else {copy}.union(*(each.copies for each in scripts))
        return MarkedPaper(paper.exam, Copies.within(paper, *needed).lasting(papers), scripts)
