"""Each document as the data that main.typ reads: its `sheet`, and its body as Typst code."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from itertools import count
from typing import Any

from quizbank.errors import ExportError, MarkupError
from quizbank.export.pdf import wording
from quizbank.export.pdf.blocks import Block, Region, stack
from quizbank.export.pdf.escaping import string
from quizbank.export.pdf.key import KeyedQuestion, KeyRow, KeyTable, key_body
from quizbank.export.pdf.paper import Look, Paper, PaperSize
from quizbank.export.pdf.pictures import Picture
from quizbank.export.pdf.prose import prose
from quizbank.export.pdf.questions import Questions, lettered
from quizbank.markup import to_tree
from quizbank.markup.markdown import printable
from quizbank.model.variant import Figure, Marking, Variant
from quizbank.notation.numbers import counted, format_marks, format_score

Data = dict[str, Any]

KEYWORD = "quizbank"  # with the paper's id, it marks a file that a later export may remove


class Content:
    """`picture` makes a figure one that Typst can load. `region` tells the room for a body."""

    def __init__(
        self,
        look: Look,
        logo: Figure | None,
        picture: Callable[[Figure], Picture],
        region: Callable[[Data], Region],
    ) -> None:
        self._look = look
        self._picture = picture
        self._region = region
        self._logo = picture(logo).image if logo else "none"

    def paper(self, paper: Paper) -> Data:
        data = self._document(paper, "paper", "", wording.instructions(paper))
        questions, room = Questions(self._region(data), self._picture), self._look.working_room
        last = len(paper.variants)
        return data | _body(paper, lambda n, v: questions.asked(n, v, room, last=n == last))

    def solutions(self, paper: Paper) -> Data:
        data = self._document(paper, "solutions", "Worked solutions", ())
        return data | _body(paper, Questions(self._region(data), self._picture).solved)

    def feedback(self, paper: Paper) -> Data:
        """The worked solutions, with the student's answer and mark above each key."""
        score = sum((mark.result.score for marks in paper.marked for mark in marks), Fraction(0))
        total = f"**Your total: {format_score(score)} out of {format_marks(paper.marks)}.**"
        data = self._document(paper, "solutions", "Feedback", [total])
        questions = Questions(self._region(data), self._picture)
        return data | _body(paper, lambda n, v: questions.solved(n, v, paper.marked[n - 1]))

    def key(self, first: Paper, tables: list[KeyTable], pages_before: int) -> Data:
        marking = " --marking gate" * (first.marking == Marking.GATE)
        notes = (
            "A range includes both its ends. Check that the paper code is the one on the paper.",
            "To mark the answers: `quizbank paper mark NAME RESPONSES`"
            if first.issued
            else f"To mark a question: `quizbank grade PROBLEM --seed SEED{marking} --answer TEXT`",
        )
        data = self._document(first, "key", "Answer key", notes)
        not_shared = ("version", "code", "student_name", "student_id", "marks", "time")
        data["sheet"] |= dict.fromkeys(not_shared, "") | {"pages_before": pages_before}
        body = key_body(tables, self._region(data)).code
        return data | {"name": _line(f"{first.title}: Answer key"), "body": body}

    def _document(self, paper: Paper, document: str, caption: str, notes: Iterable[str]) -> Data:
        typed = ("title", "course", "date", "version", "student_name", "student_id")
        sheet = {name: _line(getattr(paper, name)) for name in typed} | {
            "document": document,
            "caption": caption,
            "time": _duration(paper.minutes or 0),
            "marks": format_marks(paper.marks),
            "code": paper.code,
            "instructions": [prose(note, Region()).code for note in notes],
            "logo": self._logo,
            "paper_size": "us-letter" if self._look.size == PaperSize.LETTER else "a4",
            "pages_before": 0,
        }
        name = _line(f"{paper.title}: {caption}" if caption else paper.title)
        return {"sheet": sheet, "name": name, "keywords": [KEYWORD, _line(paper.id)]}


def _body(paper: Paper, question: Callable[[int, Variant], Block]) -> Data:
    blocks, numbers = [], count(1)
    for section in paper.sections:
        if section.variants and (title := _line(section.title)):
            marks = counted(section.marks, "mark")
            blocks.append(Block(f"section-heading({string(title)},{string(marks)})"))
        for variant in section.variants:
            with _blamed_on(variant):
                blocks.append(question(next(numbers), variant))
    return {"body": stack(*blocks).code}


def key_table(paper: Paper) -> KeyTable:
    questions = tuple(_keyed(n, variant) for n, variant in enumerate(paper.variants, 1))
    student = _line(f"{paper.student_id}  {paper.student_name}")
    version = _line(f"Version {paper.version}")
    label = f"{student} · {version}" if student else version
    return KeyTable(label, f"Paper code {paper.code} · {counted(paper.marks, 'mark')}", questions)


def _keyed(number: int, variant: Variant) -> KeyedQuestion:
    with _blamed_on(variant):
        rows = tuple(
            KeyRow(
                f"{number}{letter}",
                part.type.value,
                to_tree(wording.short_key(part)),
                format_marks(part.marks),
            )
            for letter, part in lettered(variant)
        )
    seed = f"{variant.seed} --style {variant.style}" if variant.style else str(variant.seed)
    problem = f"{variant.problem}@{variant.revision}" if variant.revision else variant.problem
    return KeyedQuestion(problem, seed, rows)


def _duration(minutes: int) -> str:
    hours, rest = divmod(minutes, 60)
    spans = ((hours, "hour"), (rest, "minute"))
    return " ".join(counted(amount, unit) for amount, unit in spans if amount)


def _line(text: str) -> str:
    return " ".join(printable(text).split())


@contextmanager
def _blamed_on(variant: Variant) -> Iterator[None]:
    try:
        yield
    except MarkupError as error:
        raise ExportError(
            f"cannot print {variant.problem}, seed {variant.seed}: {error}"
        ) from error
