"""YAML as nodes that know their line. Every scalar stays text, `no` and `1e5` included."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from typing import NoReturn

import yaml

from quizbank import limits
from quizbank.errors import NotationError, TemplateError, did_you_mean
from quizbank.model.template import Source, fault_at

_QUOTE = "Put the text in 'single quotes', or on lines of its own under |."
_MASK = "\x01"  # YAML refuses it in a file, so it can stand for something else
_LAYOUT_SPACES = re.compile(r"(?m)^[ \xa0-]+|[:,][ \xa0]+")
_PLAIN_TAGS = {f"tag:yaml.org,2002:{kind}" for kind in ("str", "seq", "map")}


@dataclass(frozen=True)
class Node:
    source: Source
    raw: yaml.Node
    name: str  # the key that it stands under, for messages
    line: int

    def fail(self, cause: str, mend: str = "") -> NoReturn:
        raise fault_at(self.source, self.line, cause, mend)

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Give an error in this node's notation its file and line."""
        try:
            yield
        except NotationError as error:
            self.fail(error.cause, error.mend)

    @property
    def is_list(self) -> bool:
        return isinstance(self.raw, yaml.SequenceNode)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.raw, yaml.MappingNode)

    @property
    def style(self) -> str:
        """A scalar's quote or block sign; empty for a plain one."""
        return getattr(self.raw, "style", None) or ""

    @property
    def is_empty(self) -> bool:
        return not self.raw.value or (not self.style and self.raw.value in ("~", "null"))

    def scalar(self) -> str:
        if not isinstance(self.raw, yaml.ScalarNode):
            found = "a list" if self.is_list else "a mapping"
            mend = f'YAML takes a leading {{ or [, or a ": ", for structure. {_QUOTE}'
            self.fail(f'"{self.name}" should be one value, but is {found}', mend)
        if not self.raw.value.strip():
            self.fail(f'"{self.name}" is empty', "Give it a value, or leave it out.")
        return str(self.raw.value).strip()

    def prose(self) -> str:
        """A scalar that people will read, with a check that YAML has not dropped any of it."""
        text = self.scalar()
        start, end = self.raw.start_mark.index, self.raw.end_mark.index
        if self.style == '"':
            spans = self.source.text[start:end].replace("\\\\", "").split("$")[1::2]
            if command := re.search(r"\\[A-Za-z]{2,}", " ".join(spans)):
                self.fail(f"YAML reads {command[0]} in double quotes as an escape", _QUOTE)
        if not self.style and re.match(r" +#\d", self.source.text[end:]):
            self.fail('YAML takes " #" for the start of a comment, and cuts the text', _QUOTE)
        if re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ue000-\ue002]", text):
            self.fail(f'"{self.name}" holds a control character', "Remove it.")
        return text

    def choice(self, *allowed: str) -> str:
        value = self.scalar().lower()
        if value not in allowed:
            mend = f"Write {', '.join(allowed[:-1])} or {allowed[-1]}."
            self.fail(f'"{self.name}" cannot be "{self.scalar()}"', mend)
        return value

    def flag(self) -> bool:
        return self.choice("true", "false", "yes", "no") in ("true", "yes")

    def items(self) -> list["Node"]:
        """The entries of a list. A single scalar counts as a list of one."""
        if self.is_empty:
            return []
        if self.is_mapping:
            self.fail(f'"{self.name}" should be a list', 'Start each entry with "- ".')
        if not self.is_list:
            return [self]
        return [
            Node(self.source, raw, self.name, raw.start_mark.line + 1) for raw in self.raw.value
        ]

    def entries(self) -> dict[str, "Node"]:
        """The entries of a mapping whose keys the author chooses."""
        if self.is_empty:
            return {}
        if not self.is_mapping:
            mend = 'Write each as "name: value", with a space after the colon and no dash.'
            self.fail(f'"{self.name}" should hold named entries', mend)
        found: dict[str, Node] = {}
        for raw_key, raw in self.raw.value:
            key = Node(self.source, raw_key, self.name, raw_key.start_mark.line + 1)
            name = key.prose()
            if name in found:
                mend = f"It is on line {found[name].line} already. Rename or remove one."
                key.fail(f'the key "{name}" is repeated', mend)
            if self.raw.flow_style and raw.value == "" and not raw.style:  # type: ignore[attr-defined]
                mend = "Inside { }, a comma ends a value. Quote it, or give each key a line."
                key.fail(f'"{name}" stands alone, with no value', mend)
            found[name] = Node(self.source, raw, name, key.line)
        return found

    def fields(
        self, required: Collection[str], optional: Collection[str] = ()
    ) -> dict[str, "Node"]:
        """The entries of a mapping whose keys the format fixes."""
        found = self.entries()
        known = [*required, *optional]
        for name, node in found.items():
            if name not in known:
                mend = did_you_mean(name, known, f"The keys here are {', '.join(known)}.")
                node.fail(f'"{name}" is not a key of {self.name}', mend)
        for name in required:
            if name not in found:
                self.fail(f'"{name}" is missing from {self.name}', f'Add "{name}:".')
        return found


class _Loader(yaml.BaseLoader):
    """PyYAML's loader, extended for two things that authors write: `saving: %`, and `[Why?]`."""

    def check_plain(self) -> bool:
        return bool(self.peek() == "%" or super().check_plain())

    def scan_plain(self) -> yaml.ScalarToken:
        # YAML 1.2 allows a question mark inside brackets; PyYAML keeps to 1.1, and stops at it.
        buffer = self.buffer
        self.buffer = _masked(buffer) if self.flow_level else buffer
        try:
            token: yaml.ScalarToken = super().scan_plain()
        finally:
            self.buffer = buffer
        token.value = token.value.replace(_MASK, "?")
        return token


@lru_cache(maxsize=1)
def _masked(text: str) -> str:
    return text.replace("?", _MASK)


def compose(source: Source, name: str) -> Node:
    """The root of a YAML file. `name` is what messages call it, such as "a template"."""
    try:
        # Text pasted from a web page has no-break spaces, which YAML takes for letters.
        text = _LAYOUT_SPACES.sub(lambda found: found[0].replace("\xa0", " "), source.text)
        raw = yaml.compose(text, Loader=_Loader)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(source, error) from None
    except yaml.reader.ReaderError as error:
        line = source.text.count("\n", 0, error.position) + 1
        raise TemplateError(
            source.file, line, "a control character is in the text", "Remove it."
        ) from None
    except RecursionError:
        raise fault_at(
            source, 1, f"the YAML is nested past the limit of {limits.NESTING}"
        ) from None
    if raw is None:
        raise fault_at(source, 1, "the file is empty", f"Write {name} in it.")
    _check_size(source, raw)
    return Node(source, raw, name, raw.start_mark.line + 1)


def _check_size(source: Source, root: yaml.Node) -> None:
    """Count what the file holds once its aliases are expanded."""
    pending = [(root, 0)]
    nodes = characters = 0
    while pending:
        raw, depth = pending.pop()
        line = raw.start_mark.line + 1
        if isinstance(raw, yaml.ScalarNode):
            characters += len(raw.value)
        else:
            mapping = isinstance(raw, yaml.MappingNode)
            children = [node for pair in raw.value for node in pair] if mapping else raw.value
            pending += [(child, depth + 1) for child in children]
            nodes += len(children)
        if raw.tag not in _PLAIN_TAGS:
            raise fault_at(source, line, 'YAML takes a leading "!" for a tag', _QUOTE)
        if depth > limits.NESTING:
            raise fault_at(source, line, f"the YAML is nested past the limit of {limits.NESTING}")
        if nodes > limits.YAML_NODES or characters > limits.TEMPLATE_BYTES:
            limit = f"{limits.YAML_NODES} entries or {limits.TEMPLATE_BYTES // 1024} KB"
            raise fault_at(source, line, f"with its aliases, the file is past the limit of {limit}")


def _syntax_error(source: Source, error: yaml.MarkedYAMLError) -> TemplateError:
    problem = error.problem or "it cannot be read"
    opened = error.context_mark and re.search("flow|quoted|simple key", error.context or "")
    mark = error.context_mark if opened else error.problem_mark
    lines = source.text.split("\n")
    line = min(mark.line + 1 if mark else 1, len(lines))
    written = lines[line - 1]
    if "\\t" in problem:
        mend = "Indent with spaces, not tabs."
    elif source.text.lstrip().startswith("```"):
        mend = "Remove the lines of ``` from the start and the end of the file."
    elif re.search(r"\]\s*[^\s,}#\]]", written):
        mend = "Give each value of a list its own unit: [600 rpm, 900 rpm]."
    elif "escape" in problem or re.search(r"[:-] +(\{\{|[*%@`'\"])|: .*: ", written):
        mend = f"Some of this line has a meaning in YAML. {_QUOTE}"
    elif opened:
        mend = "Close each bracket and quote, and put a colon and a space after each key."
    elif "document" in problem:
        mend = "Keep to one document a file, with no --- between parts."
    else:
        mend = "Line the entry up with its neighbours, and put a colon and a space after its key."
    return fault_at(source, line, f"this is not valid YAML: {problem}", mend)
