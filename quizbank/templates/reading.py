"""Parsing a YAML file into a Template."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from quizbank import limits
from quizbank.errors import InputError, TemplateError, did_you_mean
from quizbank.files import decode
from quizbank.model.template import Example, FigureSpec, MistakeSpec, Source, Template
from quizbank.notation.expressions import Call, Expr
from quizbank.notation.parsing import parse_condition, parse_equation
from quizbank.plans.plan import Condition, Equation
from quizbank.templates.declarations import Declarations
from quizbank.templates.figure_specs import figure_spec
from quizbank.templates.heading import Heading, heading_of
from quizbank.templates.in_equations import check_convention, convention_of, with_matching_turns
from quizbank.templates.parts import PartReader, text_of
from quizbank.templates.validation import validate_template
from quizbank.templates.yaml_nodes import Node, compose

_REQUIRED = ("title", "topic", "text", "parts")
_OPTIONAL = (
    *("tags", "difficulty", "given", "pick", "unknown", "symbols", "display", "equations"),
    *("require", "figure", "approach", "solution", "solution_figure", "mistakes", "examples"),
    *("format", "in_equations"),
)
_LONGEST_ID = 80


def read_source(path: Path) -> Source:
    """The text of a YAML file, whose name without its ending is its id."""
    try:
        with path.open("rb") as stream:
            data = stream.read(limits.TEMPLATE_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    return source_from(path.stem, str(path), data)


def source_from(name: str, file: str, data: bytes) -> Source:
    """As `read_source`, from the bytes of a file."""
    try:
        if len(data) > limits.TEMPLATE_BYTES:
            raise InputError(f"the file is past the limit of {limits.TEMPLATE_BYTES // 1024} KB")
        if len(name) > _LONGEST_ID or not name.isprintable():
            raise InputError(
                f"the file's name is its id, and must be up to {_LONGEST_ID} printable characters"
            )
        return Source(name, file, decode(data))
    except InputError as error:
        raise TemplateError(file, 1, str(error)) from None


def read_template(path: Path) -> Template:
    """Read a template and the figure files that it names, and check all that needs no solving."""
    return _Reader(read_source(path), path.parent).template()


def parse_template(source: Source) -> Template:
    """As `read_template`, for a stored template."""
    return _Reader(source, None).template()


def read_heading(source: Source) -> Heading:
    """The heading of a template known to be valid, in a tenth of the time that reading takes."""
    sections = re.split(r"(?m)^(?=\w+:)", source.text)
    kept = (
        s for s in sections if s.startswith(("title:", "topic:", "tags:", "difficulty:", "text:"))
    )
    return heading_of(compose(replace(source, text="".join(kept)), "a template").entries())


class _Reader:
    def __init__(self, source: Source, folder: Path | None) -> None:
        self.source = source
        self.folder = folder
        self.attachments = dict(source.attachments)
        self.fields = compose(source, "a template").fields(_REQUIRED, _OPTIONAL)
        self.format = int(self.fields["format"].choice("1", "2")) if "format" in self.fields else 1
        self.in_equations = {n: convention_of(e) for n, e in self.entries("in_equations").items()}
        names = Declarations(self.format, self.in_equations)
        self.givens = names.givens(self.entries("given"))
        self.picks = names.picks(self.entries("pick"))
        self.symbols = names.variables(self.entries("symbols"))
        self.unknowns = names.variables(self.entries("unknown"))
        picked = {n: q for pick in self.picks.values() for n, q in pick.rows[0].quantities.items()}
        self.drawn = {*self.givens, *picked}
        self.units = {
            name: each.unit
            for section in (self.givens, picked, self.symbols, self.unknowns)
            for name, each in section.items()
        }
        self.declared = set(self.units)

    def entries(self, key: str) -> dict[str, Node]:
        return self.fields[key].entries() if key in self.fields else {}

    def items(self, key: str, name: str) -> list[Node]:
        items = self.fields[key].items() if key in self.fields else []
        return [replace(item, name=name) for item in items]

    def template(self) -> Template:
        fields = self.fields
        if len(self.unknowns) > limits.UNKNOWNS:
            fields["unknown"].fail(
                f"there are {len(self.unknowns)} unknowns, past the limit of {limits.UNKNOWNS}",
                "Split the problem.",
            )
        heading = heading_of(fields)
        equations = {
            label: self.equation(node) for label, node in self.entries("equations").items()
        }
        conditions = [
            Condition(" ".join(node.scalar().split()), self.condition(node), node.line)
            for node in self.items("require", "a condition")
        ]
        parts = PartReader(self.unknowns, self.condition, self.figure).parts(fields["parts"])
        figures = {
            key: self.figure(fields[key]) for key in ("figure", "solution_figure") if key in fields
        }
        template = Template(
            source=replace(self.source, attachments=self.attachments),
            title=heading.title,
            topic=heading.topic,
            tags=heading.tags,
            difficulty=heading.difficulty,
            givens=self.givens,
            picks=self.picks,
            unknowns=self.unknowns,
            symbols=self.symbols,
            display={
                self.known(node): self.display(node) for node in self.entries("display").values()
            },
            equations=tuple(equations.values()),
            conditions=tuple(conditions),
            text=text_of(fields["text"]),
            figure=figures.get("figure"),
            approach=text_of(fields["approach"]) if "approach" in fields else None,
            solution=text_of(fields["solution"]) if "solution" in fields else None,
            solution_figure=figures.get("solution_figure"),
            parts=parts,
            mistakes=self.mistakes(equations),
            examples=tuple(map(self.example, self.items("examples", "an example"))),
            format=self.format,
            in_equations=self.in_equations,
        )
        for node in self.entries("in_equations").values():
            check_convention(node, template.units_of(self.known(node)))
        validate_template(template)
        return template

    def known(self, node: Node, among: set[str] | None = None, kind: str = "declared") -> str:
        among = self.declared if among is None else among
        if node.name not in among:
            listed = f"The names here are {', '.join(sorted(among)) or 'none'}."
            node.fail(f'"{node.name}" is not {kind}', did_you_mean(node.name, among, listed))
        return node.name

    def display(self, node: Node) -> str:
        return node.prose().strip("$")

    def equation(self, node: Node) -> Equation:
        with node.reading():
            sides = Call("-", parse_equation(node.scalar(), self.declared))
        both = with_matching_turns(sides, self.units)
        assert isinstance(both, Call)
        return Equation(node.name, both.args[0], both.args[1], node.line)

    def condition(self, node: Node) -> Expr:
        words = {}
        for name, pick in self.picks.items():
            words[name] = name, [row.name for row in pick.rows]
            words |= {w: (name, [row.words[w] for row in pick.rows]) for w in pick.rows[0].words}
        with node.reading():
            return with_matching_turns(
                parse_condition(node.scalar(), self.declared, words), self.units
            )

    def figure(self, node: Node) -> FigureSpec:
        return figure_spec(node, self.folder, self.attachments)

    def mistakes(self, equations: Mapping[str, Equation]) -> tuple[MistakeSpec, ...]:
        mistakes: dict[str, MistakeSpec] = {}
        for item in self.items("mistakes", "a mistake"):
            fields = item.fields(("replace", "feedback"), ("name",))
            nodes = fields["replace"].entries()
            if not nodes:
                fields["replace"].fail(
                    "the mistake replaces nothing", "Name an equation, and write its wrong form."
                )
            for node in nodes.values():
                self.known(node, set(equations), "the label of an equation")
            name = fields["name"].prose() if "name" in fields else ", ".join(nodes)
            if name in mistakes:
                name += (
                    f" ({1 + sum(bool(re.match(re.escape(name), other)) for other in mistakes)})"
                )
            replacements = tuple(map(self.equation, nodes.values()))
            mistakes[name] = MistakeSpec(name, replacements, text_of(fields["feedback"]), item.line)
        return tuple(mistakes.values())

    def example(self, item: Node) -> Example:
        fields = item.fields(("expect",), ("given",))
        given = fields["given"].entries() if "given" in fields else {}
        expect = fields["expect"].entries()
        if not expect:
            fields["expect"].fail("the example expects nothing", "Give the value of an unknown.")
        pinnable = self.drawn | set(self.picks)
        return Example(
            {self.known(node, pinnable, "a given"): node.scalar() for node in given.values()},
            {
                self.known(node, set(self.unknowns), "an unknown"): text_of(node)
                for node in expect.values()
            },
            item.line,
        )
