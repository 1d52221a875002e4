"""Timed exams with a clock that a test moves, and a small paper to sit."""

from datetime import UTC, datetime, timedelta

import pytest

from quizbank.bank import Bank
from quizbank.model.sitting import Save
from quizbank.online import TimedExams
from quizbank.online.mock_blueprints import add_blueprint
from quizbank.papers.blueprints import parse_blueprint
from quizbank.papers.copies import open_paper
from quizbank.papers.issuing import draw_paper
from tests.papers.classroom import DISC, ESSAY, METALS, SPRING, Seen
from tests.samples import problem_of, source_of
from tests.web.clients import STUDENTS

# Marks: 1 and 2; 3, of which a wrong option loses 1; 1; and 5 for the essay.
BLUEPRINT = """\
title: A small test
minutes: 10
marking: gate
sections:
  - title: All
    questions: [spring, {problem: disc, style: mcq, marks: 3}, metals, essay]
"""


class Clock:
    def __init__(self):
        self.now = datetime(2030, 1, 31, 9, tzinfo=UTC)

    def __call__(self):
        return self.now

    def move(self, **by):
        self.now += timedelta(**by)

    def after(self, **by):
        return self.now + timedelta(**by)


def stock(bank):
    """The four problems, and the blueprint "small"."""
    texts = {"spring": SPRING, "disc": DISC, "metals": METALS, "essay": ESSAY}
    bank.add([problem_of(text, name) for name, text in texts.items()])
    add_blueprint(bank, "small.yaml", BLUEPRINT.encode())


def issue(bank, name="quiz", text=BLUEPRINT, students=STUDENTS, **options):
    draw_paper(bank, parse_blueprint(source_of(text)), name, students, **options).store()


def seen_by(timed_exams, learner, key):
    sitting_state = timed_exams.sitting_state(learner, key)
    return Seen([timed_exams.variant(sitting_state, number) for number in (1, 2, 3)])


def wrong_option(seen):
    return min(set(seen.areas) - {seen.option_near(seen.area)})


def answer(timed_exams, sitting, question, *responses, **more):
    return timed_exams.save(sitting.learner, sitting.id, Save(question, responses, **more)).answer


def held(timed_exams, sitting):
    return [
        each.responses for each in timed_exams.sitting_state(sitting.learner, sitting.id).answers
    ]


def scores(bank, name="quiz"):
    return {script.student.id: script.score for script in open_paper(bank, name).scripts}


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def timed_exams(clock):
    with Bank() as bank:
        stock(bank)
        yield TimedExams(bank, clock)
