"""A paper, and how it is to look."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from itertools import count
from pathlib import Path

from quizbank.model.exam import Mark
from quizbank.model.variant import Marking, Variant

# No 0, 1, I, L, O or U: a code is read aloud and copied by hand.
_CODE_LETTERS = "23456789ABCDEFGHJKMNPQRSTVWXYZ"


class PaperSize(StrEnum):
    A4 = "a4"
    LETTER = "letter"


@dataclass(frozen=True)
class Look:
    """`working_room` is in millimetres for each part. `layout` is a Typst file."""

    size: PaperSize = PaperSize.A4
    working_room: int = 0
    logo: Path | None = None
    layout: Path | None = None
    font_folders: tuple[Path, ...] = ()


@dataclass(frozen=True)
class Section:
    variants: tuple[Variant, ...]
    title: str = ""

    @property
    def marks(self) -> Fraction:
        return sum((variant.marks for variant in self.variants), Fraction(0))


@dataclass(frozen=True)
class Paper:
    """What one student sits. All its text is plain; each line of `instructions` is one of them."""

    title: str
    sections: tuple[Section, ...] = ()
    version: str = "1"
    course: str = ""
    date: str = ""
    minutes: int | None = None
    instructions: str = ""
    marking: Marking = Marking.PLAIN
    student_name: str = ""
    student_id: str = ""
    marked: tuple[tuple[Mark, ...], ...] = ()  # for a feedback sheet: by question, then by part
    issued: bool = False  # then the bank marks it, by its own keys and any regrading

    @property
    def id(self) -> str:
        """What its files are named after."""
        return self.student_id or self.version

    @property
    def variants(self) -> tuple[Variant, ...]:
        return tuple(variant for section in self.sections for variant in section.variants)

    @property
    def marks(self) -> Fraction:
        return sum((section.marks for section in self.sections), Fraction(0))

    @cached_property
    def code(self) -> str:
        """Four letters from what the questions show, which tell whether a key is this paper's.

        Every export has a version 1, so the version alone cannot.
        """
        digest = hashlib.sha256()
        for variant in self.variants:
            options = [option for part in variant.parts for option in part.options]
            texts = [variant.text, *(part.ask for part in variant.parts)]
            digest.update(ascii(texts + [option.text for option in options]).encode())
            for figure in (variant.figure, *(option.figure for option in options)):
                digest.update(figure.data if figure else b"\0")
        return "".join(_CODE_LETTERS[byte % len(_CODE_LETTERS)] for byte in digest.digest()[:4])


def versions(heading: Paper, batches: Iterable[Iterable[Variant]]) -> Iterator[Paper]:
    """Papers like `heading`, numbered from 1, each with the next variant of every batch."""
    for number, variants in zip(count(1), zip(*batches, strict=True)):
        yield replace(heading, sections=(Section(variants),), version=str(number))
