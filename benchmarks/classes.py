"""Issuing and marking a paper for a large class."""

import random
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import Figure, best, python, quizbank, scratch, write_sheet
from benchmarks.printing import PROBLEMS
from quizbank.bank import Bank
from quizbank.model.exam import Student
from quizbank.model.variant import ChoiceKey, NumericKey, Part
from quizbank.papers.blueprints import read_blueprint
from quizbank.papers.issuing import draw_paper

_BARE_INSERT = """
import csv, sqlalchemy as sa
table = sa.Table("responses", sa.MetaData(), *(sa.Column(n, sa.Text) for n in ("id", "q", "text")))
header, *rows = csv.reader(open("answers.csv", encoding="utf-8"))
with sa.create_engine("sqlite:///bare.sqlite").begin() as connection:
    table.create(connection, checkfirst=True)
    cells = [{"id": r[0], "q": q, "text": x} for r in rows for q, x in zip(header[1:], r[1:])]
    connection.execute(sa.insert(table), cells)
"""


def figures() -> Iterator[Figure]:
    yield from _issuing()
    small, _ = _marking(100)
    large, baseline = _marking(1000)
    detail = (
        f"100 by 30 questions in {small:.1f} s, 1,000 in {large:.1f} s; reading that sheet and "
        f"inserting its cells takes {baseline:.2f} s."
    )
    yield Figure("Marking ten times the students", large / small, 11, detail)


def _issuing() -> Iterator[Figure]:
    with scratch():
        _blueprint([f"{{problem: {name}}}" for name in PROBLEMS])
        costs = {}
        for size in (1, 30, 300):  # the first solves the problems
            write_sheet("roster.csv", [("id", "name"), *((n, f"Student {n}") for n in range(size))])
            costs[size] = quizbank(
                f"paper issue paper.yaml --name {size} --roster roster.csv --seed 1"
            )
    few, many = costs[30].seconds, costs[300].seconds
    detail = f"30 in {few:.0f} s, 300 in {many:.0f} s."
    yield Figure("Issuing to ten times the students", many / few, 11, detail)
    yield Figure("Memory of that issue", costs[300].megabytes, 300, "", unit=" MB")


def _marking(size: int) -> tuple[float, float]:
    rng = random.Random(1)
    with scratch():
        _blueprint(["{type: NAT, parts: 1, count: 20}", "{type: [MCQ, MSQ], parts: 1, count: 10}"])
        students = [Student(str(number)) for number in range(size)]
        with Bank() as bank:
            drawn = draw_paper(bank, read_blueprint("paper.yaml"), "test", students, seed=1)
            drawn.store()
        rows = [
            (
                each.id,
                *(_answer(v.parts[0], rng) for v in drawn.copies.variants(each.id, figures=False)),
            )
            for each in students
        ]
        write_sheet("answers.csv", [("id", *drawn.copies.exam.marks), *rows])
        ours = quizbank("paper mark test answers.csv --no-feedback")
        return ours.seconds, best(3, lambda: python("-c", _BARE_INSERT))


def _answer(part: Part, rng: random.Random) -> str:
    """Right in seven cases of ten."""
    right = rng.random() < 0.7
    if isinstance(part.key, NumericKey):
        return f"{float(part.key.value) * (1 if right else rng.choice([0.5, 1.3, 2])):.4g}"
    return ";".join(part.key.letters) if right and isinstance(part.key, ChoiceKey) else "A"


def _blueprint(lines: list[str]) -> None:
    Path("paper.yaml").write_text(f"title: Test\nsections: [{{questions: [{', '.join(lines)}]}}]")
