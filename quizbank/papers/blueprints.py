"""Parsing a blueprint: the YAML file that says which questions a paper has."""

import os
import re
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from quizbank import shipped
from quizbank.errors import InputError, did_you_mean
from quizbank.model.exam import Cover
from quizbank.model.template import Source
from quizbank.model.variant import STYLES, Marking, PartType
from quizbank.problem import is_path
from quizbank.templates.parts import read_marks
from quizbank.templates.reading import read_source
from quizbank.templates.yaml_nodes import Node, compose

_FILTERS = ("topic", "tag", "tags", "type", "difficulty", "parts")
_MOST_QUESTIONS = 500
_MOST_MINUTES = 7 * 24 * 60


@dataclass(frozen=True)
class Request:
    """One line of a blueprint: `count` questions, from one `problem` or from those that fit."""

    node: Node
    section: int
    count: int
    problem: str | Path | None
    topics: tuple[str, ...]
    tags: tuple[str, ...]
    types: tuple[PartType, ...]
    difficulties: tuple[int, ...]
    parts: tuple[int, ...]
    style: str | None
    marks: Fraction | None


@dataclass(frozen=True)
class Blueprint:
    cover: Cover
    requests: tuple[Request, ...]


def shipped_blueprints() -> dict[str, Path]:
    return {path.stem: path for path in sorted(shipped.BLUEPRINTS.glob("*.yaml"))}


def read_blueprint(name: str | os.PathLike[str]) -> Blueprint:
    """A blueprint from its file, or a shipped one by its name."""
    path, known = Path(name), shipped_blueprints()
    if not is_path(name) and (name in known or not path.is_file()):
        if name not in known:
            listed = f"Give a file, or one of {', '.join(known)}."
            raise InputError(
                f'there is no blueprint "{name}". {did_you_mean(str(name), known, listed)}'
            )
        path = known[str(name)]
    return parse_blueprint(read_source(path), path.parent)


def parse_blueprint(source: Source, folder: Path | None = None) -> Blueprint:
    """`folder` is where its paths start. Without one, it may name problems only by their ids."""
    optional = ("course", "date", "minutes", "instructions", "marking")
    fields = compose(source, "a blueprint").fields(("title", "sections"), optional)
    titles, requests = [], []
    for at, item in enumerate(_some(fields["sections"], "a section")):
        section = item.fields(("questions",), ("title", "marks"))
        titles.append(section["title"].prose() if "title" in section else "")
        marks = read_marks(section["marks"]) if "marks" in section else None
        questions = _some(section["questions"], "a question")
        requests += [_request(node, at, marks, folder) for node in questions]
    if sum(request.count for request in requests) > _MOST_QUESTIONS:
        fields["sections"].fail(f"the paper is past the limit of {_MOST_QUESTIONS} questions")
    lines = fields["instructions"].items() if "instructions" in fields else []
    cover = Cover(
        title=fields["title"].prose(),
        course=fields["course"].prose() if "course" in fields else "",
        date=fields["date"].prose() if "date" in fields else "",
        minutes=_whole(fields["minutes"], _MOST_MINUTES) if "minutes" in fields else None,
        instructions="\n".join(line.prose() for line in lines),
        marking=Marking(fields["marking"].choice(*Marking) if "marking" in fields else "plain"),
        sections=tuple(titles),
    )
    return Blueprint(cover, tuple(requests))


def _some(node: Node, name: str) -> list[Node]:
    items = [Node(item.source, item.raw, name, item.line) for item in node.items()]
    if not items:
        node.fail(f'"{node.name}" is empty', f"Add {name}.")
    return items


def _whole(node: Node, most: int) -> int:
    if not re.fullmatch(r"[0-9]{1,6}", node.scalar()) or not 1 <= int(node.scalar()) <= most:
        node.fail(f'"{node.name}" cannot be "{node.scalar()}"', f"Write a number from 1 to {most}.")
    return int(node.scalar())


def _request(node: Node, section: int, marks: Fraction | None, folder: Path | None) -> Request:
    keys = ("problem", "count", "style", "marks", *_FILTERS)
    fields = node.fields((), keys) if node.is_mapping else {"problem": node}

    def listed(*names: str) -> list[Node]:
        return [item for name in names if name in fields for item in fields[name].items()]

    problem: str | Path | None = None
    if "problem" in fields:
        for name in fields.keys() & _FILTERS:
            fields[name].fail(
                f'a question names its problem, so "{name}" has no use', "Remove one."
            )
        named = fields["problem"].prose().replace("\\", "/")
        if is_path(named) and folder is None:
            mend = "Add the problem to the bank, and give its id."
            fields["problem"].fail("this blueprint cannot name a problem by its file", mend)
        problem = folder / named if folder and is_path(named) else named
    kinds = [kind.value.lower() for kind in PartType]
    return Request(
        node=node,
        section=section,
        count=_whole(fields["count"], _MOST_QUESTIONS) if "count" in fields else 1,
        problem=problem,
        topics=tuple(item.prose() for item in listed("topic")),
        tags=tuple(item.prose() for item in listed("tag", "tags")),
        types=tuple(PartType(item.choice(*kinds).upper()) for item in listed("type")),
        difficulties=tuple(int(item.choice("1", "2", "3")) for item in listed("difficulty")),
        parts=tuple(_whole(item, 26) for item in listed("parts")),
        style=fields["style"].choice(*STYLES) if "style" in fields else None,
        marks=read_marks(fields["marks"]) if "marks" in fields else marks,
    )
