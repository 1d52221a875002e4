"""Each document as the plain data that its layout reads.

A paper's data is built without the keys, so that no layout can print one.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from itertools import count
from string import ascii_lowercase
from typing import Any

from quizbank.errors import ExportError, MarkupError
from quizbank.export.pdf import wording
from quizbank.export.pdf.paper import Look, Paper, PaperSize
from quizbank.markup import to_tree
from quizbank.markup.markdown import printable
from quizbank.model.variant import Figure, Marking, NumericKey, Part, PartType, Variant
from quizbank.notation.numbers import counted, format_marks, format_score

Data = dict[str, Any]

KEYWORD = "quizbank"  # with the paper's id, it marks a file that a later export may remove
_WRITTEN_MM_A_MARK = 18
_WRITTEN_MM = (36, 180)


class Content:
    """`place` turns a figure into data from which Typst can load it."""

    def __init__(self, look: Look, logo: Figure | None, place: Callable[[Figure], Data]) -> None:
        self._look = look
        self._place = place
        self._logo = self._figure(logo)

    def paper(self, paper: Paper) -> Data:
        data = self._document(paper, "paper", "", wording.instructions(paper))
        return data | {"sections": self._sections(paper, self._asked)}

    def solutions(self, paper: Paper) -> Data:
        data = self._document(paper, "solutions", "Worked solutions", ())
        return data | {"sections": self._sections(paper, self._solved)}

    def feedback(self, paper: Paper) -> Data:
        """The worked solutions, with the student's answer and mark above each key."""
        score = sum((mark.result.score for marks in paper.marked for mark in marks), Fraction(0))
        total = f"**Your total: {format_score(score)} out of {format_marks(paper.marks)}.**"
        data = self._document(paper, "solutions", "Feedback", [total])
        sections = self._sections(paper, self._solved)
        questions = (question for section in sections for question in section["questions"])
        for question, marks in zip(questions, paper.marked, strict=True):
            for part, mark in zip(question["parts"], marks, strict=True):
                part["answer"] = [*to_tree(wording.marked_answer(mark)), *part["answer"]]
        return data | {"sections": sections}

    def key(self, first: Paper, tables: list[Data], pages_before: int) -> Data:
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
        return data | {"name": _line(f"{first.title}: Answer key"), "papers": tables}

    def _document(self, paper: Paper, document: str, caption: str, notes: Iterable[str]) -> Data:
        typed = ("title", "course", "date", "version", "student_name", "student_id")
        sheet = {name: _line(getattr(paper, name)) for name in typed} | {
            "document": document,
            "caption": caption,
            "time": _duration(paper.minutes or 0),
            "marks": format_marks(paper.marks),
            "code": paper.code,
            "instructions": [to_tree(note) for note in notes],
            "logo": self._logo,
            "paper_size": "us-letter" if self._look.size == PaperSize.LETTER else "a4",
            "pages_before": 0,
        }
        name = _line(f"{paper.title}: {caption}" if caption else paper.title)
        return {"sheet": sheet, "name": name, "keywords": [KEYWORD, _line(paper.id)]}

    def _sections(self, paper: Paper, question: Callable[[Variant], Data]) -> list[Data]:
        numbers = count(1)

        def numbered(variant: Variant) -> Data:
            with _blamed_on(variant):
                return question(variant) | {"number": str(next(numbers))}

        return [
            {
                "title": _line(section.title),
                "marks": counted(section.marks, "mark"),
                "questions": [numbered(variant) for variant in section.variants],
            }
            for section in paper.sections
            if section.variants
        ]

    def _asked(self, variant: Variant) -> Data:
        return self._question(variant, lambda part: {"room": self._room(part), "box": _box(part)})

    def _solved(self, variant: Variant) -> Data:
        data = self._question(variant, lambda part: {"answer": to_tree(wording.full_answer(part))})
        figure = self._figure(variant.solution_figure)
        return data | {"solution": to_tree(variant.solution), "solution_figure": figure}

    def _question(self, variant: Variant, more: Callable[[Part], Data]) -> Data:
        parts = [self._part(letter, part) | more(part) for letter, part in _lettered(variant)]
        figure = self._figure(variant.figure)
        return {"text": to_tree(variant.text), "figure": figure, "parts": parts}

    def _part(self, letter: str, part: Part) -> Data:
        options = [
            {"letter": each.letter, "text": to_tree(each.text), "figure": self._figure(each.figure)}
            for each in part.options
        ]
        return {
            "letter": letter,
            "type": part.type.value,
            "marks": format_marks(part.marks),
            "ask": to_tree(part.ask),
            "note": to_tree(wording.direction(part)),
            "options": options,
        }

    def _room(self, part: Part) -> float:
        if part.type is PartType.WRITTEN:
            least, most = _WRITTEN_MM
            lines = min(max(float(part.marks) * _WRITTEN_MM_A_MARK, least), most)
            return max(lines, self._look.working_room)
        # A choice among statements needs no working.
        return self._look.working_room if part.typed_key or not part.options else 0

    def _figure(self, figure: Figure | None) -> Data | None:
        return self._place(figure) if figure else None


def key_table(paper: Paper) -> Data:
    questions = [_keyed(n, variant) for n, variant in enumerate(paper.variants, 1)]
    student = _line(f"{paper.student_id}  {paper.student_name}")
    version = _line(f"Version {paper.version}")
    label = f"{student} · {version}" if student else version
    details = f"Paper code {paper.code} · {counted(paper.marks, 'mark')}"
    return {"label": label, "details": details, "questions": questions}


def _keyed(number: int, variant: Variant) -> Data:
    with _blamed_on(variant):
        parts = [
            {
                "number": f"{number}{letter}",
                "type": part.type.value,
                "key": to_tree(wording.short_key(part)),
                "marks": format_marks(part.marks),
            }
            for letter, part in _lettered(variant)
        ]
    seed = f"{variant.seed} --style {variant.style}" if variant.style else str(variant.seed)
    problem = f"{variant.problem}@{variant.revision}" if variant.revision else variant.problem
    return {"problem": problem, "seed": seed, "parts": parts}


def _lettered(variant: Variant) -> Iterator[tuple[str, Part]]:
    letters = ascii_lowercase if len(variant.parts) > 1 else ("",)
    return ((letters[index], part) for index, part in enumerate(variant.parts))


def _box(part: Part) -> Data | None:
    if isinstance(part.key, NumericKey):
        if part.key.unit_required:
            return {"label": "Answer and unit", "unit": ""}
        unit = part.key.unit
        return {"label": "Answer", "unit": "degrees" if unit.text == "deg" else unit.pretty}
    return {"label": "Answer", "unit": ""} if part.type is PartType.FORMULA else None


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
