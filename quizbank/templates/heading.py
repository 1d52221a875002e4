"""What a list shows of a template: its title, topic, tags and difficulty."""

from collections.abc import Mapping
from dataclasses import dataclass

from quizbank.templates.yaml_nodes import Node

_LONGEST = 200


@dataclass(frozen=True)
class Heading:
    title: str
    topic: str
    tags: tuple[str, ...]
    difficulty: int
    text: str  # the question with its placeholders, to search in


def heading_of(fields: Mapping[str, Node]) -> Heading:
    levels = [level.strip() for level in _line(fields["topic"]).split("/")]
    if not all(levels):
        fields["topic"].fail("the topic has an empty level", "Write it as torsion/design.")
    tags = fields["tags"].items() if "tags" in fields else []
    return Heading(
        title=_line(fields["title"]),
        topic="/".join(levels),
        tags=tuple(dict.fromkeys(map(_line, tags))),
        difficulty=int(fields["difficulty"].choice("1", "2", "3")) if "difficulty" in fields else 1,
        text=fields["text"].prose(),
    )


def _line(node: Node) -> str:
    text = " ".join(node.prose().split())
    if len(text) > _LONGEST:
        node.fail(f'"{node.name}" is past the limit of {_LONGEST} characters', "Shorten it.")
    return text
