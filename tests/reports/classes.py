"""Classes to report on: one given as a table of marks, and one simulated on real problems."""

import math
import random
from datetime import datetime
from fractions import Fraction
from functools import cache

import quizbank
from quizbank.model.exam import Cover, Exam, Mark, Question, Response, Script, Student
from quizbank.model.result import PartResult, Verdict
from quizbank.model.variant import ChoiceKey, FormulaKey, NumericKey, Part, PartType, Variant


def exam_of(marks, size, title="Torsion test"):
    """`marks` has those of each part of each question."""
    questions = tuple(
        Question(number, 0, f"problem-{number}", f"Title {number}", tuple(map(Fraction, parts)))
        for number, parts in enumerate(marks, start=1)
    )
    students = tuple(Student(f"s{number}") for number in range(size))
    return Exam("test-1", 1, Cover(title), questions, students, True, datetime(2026, 1, 1))


def mark_of(score, most=1, *, text="1", verdict=None, reason=None, read_as="", mistake=None):
    score, most = Fraction(score), Fraction(most)
    verdict = verdict or ("correct" if score == most else "partial" if score > 0 else "incorrect")
    reason = reason or ("in_range" if score == most else "mistake" if mistake else "out_of_range")
    result = PartResult(Verdict(verdict), reason, score, most, read_as, "", mistake)
    return Mark(Response(text), result)


def class_of(marks, table, parts=None):
    """The arguments of a report. A cell of `table` is a score or a Mark.

    `parts` gives the Part for a copy and a label, where a plain one will not do.
    """
    exam = exam_of(marks, len(table))
    scripts = [
        Script(
            student,
            student.id,
            {
                label: cell if isinstance(cell, Mark) else mark_of(cell, most)
                for (label, most), cell in zip(exam.marks.items(), row, strict=True)
            },
        )
        for student, row in zip(exam.copies, table, strict=True)
    ]

    def part(copy, label):
        plain = Part(PartType.NAT, "How much?", exam.marks[label], None)
        return (parts and parts(copy, label)) or plain

    def variants(copy):
        return [
            Variant(q.problem, 1, q.title, "t", "", tuple(part(copy, x) for x in q.labels))
            for q in exam.questions
        ]

    return exam, scripts, variants


load = cache(quizbank.load)


def simulated(size, problems, marking="plain"):
    """A seeded class of mixed ability, graded by the real grader. `problems` are (id, style)."""
    rng = random.Random(size)
    drawn = {
        f"s{number}": [load(name).draw(number, style=style) for name, style in problems]
        for number in range(size)
    }
    questions = tuple(
        Question(number, 0, v.problem, v.title, tuple(part.marks for part in v.parts))
        for number, v in enumerate(drawn["s0"], start=1)
    )
    students = tuple(Student(copy, f"Student {copy}") for copy in drawn)
    cover = Cover("Torsion test", "ME 201", "7 March 2026", marking=marking)
    exam = Exam("test-1", 1, cover, questions, students, True, datetime(2026, 1, 1))
    hardness = [rng.gauss(-0.5, 0.8) for _ in questions]
    scripts = []
    for student in students:
        ability, marks = rng.gauss(0, 1.2), {}
        for question, variant, hard in zip(questions, drawn[student.id], hardness, strict=True):
            odds = 1 / (1 + math.exp(hard - ability))
            answers = [_answer(part, rng.random() < odds, rng) for part in variant.parts]
            results = quizbank.grade(variant, answers, marking=marking).parts
            for label, answer, result in zip(question.labels, answers, results, strict=True):
                marks[label] = Mark(Response(answer), result)
        scripts.append(Script(student, student.id, marks))
    return exam, scripts, drawn.__getitem__


def _answer(part, knows, rng):
    if isinstance(part.key, ChoiceKey):
        return ";".join(part.key.letters) if knows else rng.choice(part.options).letter
    if isinstance(part.key, NumericKey):
        wrong = [mistake.key.value for mistake in part.mistakes] * 2
        slips = [part.key.value * 1000, -part.key.value, part.key.value * 7, ""]
        return str(part.key.value if knows else rng.choice(wrong + slips))
    if isinstance(part.key, FormulaKey):
        return part.key.to_dict()["formula"] + ("" if knows else "*3")
    return "See the booklet."
