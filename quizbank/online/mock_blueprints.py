"""The blueprints that mock exams are drawn from: the shipped ones, and those added to the bank."""

from functools import lru_cache
from pathlib import PureWindowsPath
from typing import NamedTuple

from quizbank.bank import Bank
from quizbank.bank.mocks import MockExams
from quizbank.bank.sittings import Sittings
from quizbank.errors import InputError
from quizbank.model.template import Source
from quizbank.papers.blueprints import (
    Blueprint,
    parse_blueprint,
    read_blueprint,
    shipped_blueprints,
)
from quizbank.papers.problem_selection import choose
from quizbank.templates.reading import source_from

_shipped = lru_cache(read_blueprint)


class MockBlueprint(NamedTuple):
    name: str
    blueprint: Blueprint
    added: bool

    @property
    def questions(self) -> int:
        return sum(request.count for request in self.blueprint.requests)

    @property
    def minutes(self) -> int:
        """Where the blueprint gives none, three for each question: about the pace of GATE."""
        return self.blueprint.cover.minutes or 3 * self.questions


def available_blueprints(bank: Bank) -> dict[str, MockBlueprint]:
    """One that was added hides a shipped one of the same name."""
    with Sittings(bank).reading() as records:
        texts = MockExams(records).blueprints()
    shipped = {
        n: MockBlueprint(n, _shipped(path), False) for n, path in shipped_blueprints().items()
    }
    return shipped | {
        name: MockBlueprint(name, _added(name, text), True) for name, text in texts.items()
    }


@lru_cache
def _added(name: str, text: str) -> Blueprint:
    return parse_blueprint(Source(name, f"{name}.yaml", text))


def add_blueprint(bank: Bank, file: str, data: bytes) -> MockBlueprint:
    """It is refused unless the bank can fill it. `file` gives its name, and is never opened."""
    path = PureWindowsPath(file)  # which knows both kinds of slash
    if not path.stem:
        raise InputError("choose a blueprint's YAML file")
    source = source_from(path.stem, path.name, data)
    blueprint = parse_blueprint(source)
    choose(bank, blueprint, 0)
    with Sittings(bank).editing() as records:
        MockExams(records).put_blueprint(source.id, source.text)
    return MockBlueprint(source.id, blueprint, True)


def remove_blueprint(bank: Bank, name: str) -> None:
    """Mock exams that were drawn from it stay as they are."""
    with Sittings(bank).editing() as records:
        book = MockExams(records)
        if name not in book.blueprints():
            raise InputError(f'no blueprint "{name}" has been added')
        book.remove_blueprint(name)
