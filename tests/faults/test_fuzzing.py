"""Spoilt input is read or refused, and never a crash. QUIZBANK_FUZZ=100 tries 100 times as many."""

import os
import random
from contextlib import suppress
from decimal import Decimal

import pytest

import quizbank
from quizbank.checks import check
from quizbank.errors import NotationError
from quizbank.markup import validate
from quizbank.model.template import Source
from quizbank.notation.evaluation import evaluate
from quizbank.notation.parsing import parse_expression
from tests.faults.mutations import mutated
from tests.samples import ROOT, SHAFT, loaded

TIMES = int(os.environ.get("QUIZBANK_FUZZ", "1"))
SOUND = [
    SHAFT,
    *(path.read_text() for path in sorted((ROOT / "tests/subjects/templates").iterdir())),
]


def report_on(text):
    return check(Source("a", "a.yaml", text), seeds=2)


def test_templates():
    rng = random.Random(1)
    reports = [report_on(mutated(rng.choice(SOUND), rng)) for _ in range(150 * TIMES)]
    errors = [error for report in reports for error in report.errors]
    assert 0 < len(errors) < len(reports)
    assert all(error.message.startswith(f"a.yaml:{error.line}: ") for error in errors)


def test_expressions():
    rng, values = random.Random(2), {"a": 2, "b": 3}
    sound = "max(a, 2.5e3*b^2)/sqrt(a - 1) + integral(x*sin(30 deg), x, 0, ln(b)) - 15 mm"
    read = 0
    for _ in range(1000 * TIMES):
        with suppress(NotationError, ArithmeticError):
            value = evaluate(
                parse_expression(mutated(sound, rng), values),
                {n: Decimal(x) for n, x in values.items()},
            )
            read += value.is_finite()
    assert read > 50


@pytest.mark.parametrize(
    ("name", "answer"),
    [
        ("hollow-shaft-from-power-and-twist", "d = 4.45 × 10^-2 m."),
        ("cantilever-tip-twist-formula", r"\frac{32 T L}{\pi G d^4}"),
    ],
)
def test_answers(name, answer):
    rng, variant = random.Random(3), loaded(name).draw(1, style="typed")
    results = [quizbank.grade(variant, [mutated(answer, rng)]).parts[0] for _ in range(500 * TIMES)]
    assert {result.verdict.value for result in results} >= {"invalid", "incorrect"}
    for result in results:
        assert result.feedback
        validate(result.feedback)
