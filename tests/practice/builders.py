"""A bank with a few small problems under the topic "drill", and a clock that tests move."""

from datetime import UTC, datetime, timedelta
from functools import cache

from quizbank.bank import Bank
from quizbank.practice import Practice
from tests.samples import problem_of

TEMPLATES = {
    "square": """
        given: {a: 3..90 m}
        unknown: {A: m^2, V: m^3}
        equations: {Face: A = a^2, Volume: V = A*a}
        text: A cube has edges of {{ a }}.
        parts:
          - {ask: Find the area of a face., answer: A, hints: [First hint., Second hint.]}
          - {ask: Find the volume., answer: V}
        mistakes:
          - {name: Doubled for squared, replace: {Face: A = 2*a*1 m}, feedback: That doubles it.}
        solution: The secret is to square.
    """,
    "triple": """
        given: {a: [2 m, 5 m, 7 m]}
        unknown: {b: m}
        equations: {Triple: b = 3*a}
        text: A rod is {{ a }} long.
        parts: [{ask: How long are three?, answer: b}]
    """,
    "choice": """
        text: Think of metals.
        parts:
          - ask: Which is one?
            choices: [{text: iron, correct: true}, {text: oak}, {text: clay}, {text: wool}]
    """,
    "essay": """
        given: {a: 4 m}
        unknown: {b: m}
        equations: {Double: b = 2*a}
        text: A rod is {{ a }} long.
        parts:
          - ask: Explain.
            model: The model answer is eight.
            rubric: [{text: Says why., marks: 1}, {text: Says how., marks: 1}]
          - {ask: How long are two?, answer: b}
    """,
}


@cache
def problem(name, old="", new=""):
    lines = [line.removeprefix(" " * 8) for line in TEMPLATES[name].splitlines()]
    text = "\n".join([f"title: The {name}", f"topic: drill/{name}", *lines])
    return problem_of(text.replace(old, new), name)


def stocked(bank: Bank):
    bank.add(list(map(problem, TEMPLATES)))
    return bank


class Clock:
    def __init__(self):
        self.now = datetime(2031, 3, 3, 9, tzinfo=UTC)

    def __call__(self):
        return self.now

    def wait(self, **time):
        self.now += timedelta(**time)


def edge(variant):
    return int(variant.givens["a"].value)


def letter(variant, text):
    return next(option.letter for option in variant.parts[0].options if option.text == text)


def right_answers(variant):
    if variant.problem == "choice":
        return {0: letter(variant, "iron")}
    a = edge(variant)
    answers = {"square": {0: a**2, 1: a**3}, "triple": {0: 3 * a}, "essay": {1: 2 * a}}
    return {at: str(number) for at, number in answers[variant.problem].items()}


def solve(practice: Practice, name, *first):
    """A whole round, with any wrong answers first. Its solution is then looked at."""
    number = practice.begin(name)
    for answers in (*first, right_answers(practice.round(number).variant)):
        practice.act(number, lambda current, answers=answers: current.check(answers))
    return practice.shown(number)


def give_up(practice: Practice, name):
    number = practice.begin(name)
    practice.act(number, lambda current: current.give_up())
    return practice.shown(number)
