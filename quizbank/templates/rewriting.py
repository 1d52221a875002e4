"""A format 1 template's text changed to format 2, with every comment and all else left in place."""

import re
from collections.abc import Iterator, Mapping

from quizbank.model.template import Template
from quizbank.notation.units import known_symbol
from quizbank.templates.declarations import is_named_as_change
from quizbank.templates.yaml_nodes import Node, compose

_SCALE = re.compile(
    r"(?<![A-Za-z_/*])(?:deg[CF]|[°º˚][CF]|[℃℉]|K|kelvins?|celsius|fahrenheit)(?![\w/*^])"
)
_TO_CHECK = "# To check: in_equations says how format 1 read this, which may not be as meant.\n"
_Edit = tuple[int, int, str]  # a span of the text, and what takes its place


def as_format_2(template: Template, conventions: Mapping[str, str], doubtful: bool) -> str:
    """`conventions` are added to `in_equations`, with a comment to check them if `doubtful`."""
    root, text = compose(template.source, "a template"), template.source.text
    fields = root.entries()
    keys = {str(key.value): key.start_mark for key, _ in root.raw.value}

    def before(key: str, entry: str) -> _Edit:
        mark = keys[key]
        if getattr(root.raw, "flow_style", False):
            return mark.index, mark.index, f"{entry}, "
        start = mark.index - mark.column
        if key != next(iter(keys)):  # the comments just above a key belong to it
            start = _start_of_comments(text, start, mark.column)
        return start, start, f"{' ' * mark.column}{entry}\n"

    edits = [
        _whole(fields["format"], "2")
        if "format" in fields
        else before(next(iter(keys)), "format: 2")
    ]
    entries = [f"{name}: {convention}" for name, convention in conventions.items()]
    if entries and "in_equations" in fields:
        edits.append(_added(fields["in_equations"], entries))
    elif entries:
        place = "equations" if "equations" in keys else "text"
        edits.append(before(place, f"in_equations: {{{', '.join(entries)}}}"))
    if doubtful:
        edits.insert(0, (len(text), len(text), "\n" * (not text.endswith("\n")) + _TO_CHECK))
    edits += set(_changes_declared(template, fields))
    for start, end, new in sorted(edits, key=lambda edit: edit[0])[::-1]:
        text = text[:start] + new + text[end:]
    return text


def _start_of_comments(text: str, start: int, column: int) -> int:
    for line in reversed(text[:start].splitlines(keepends=True)):
        if not line.startswith(" " * column + "#"):
            break
        start -= len(line)
    return start


def _whole(node: Node, new: str) -> _Edit:
    return node.raw.start_mark.index, node.raw.end_mark.index, new


def _added(node: Node, entries: list[str]) -> _Edit:
    if node.is_empty:
        return _whole(node, f" {{{', '.join(entries)}}}")
    first = node.raw.value[0][0].start_mark
    between = ", " if getattr(node.raw, "flow_style", False) else "\n" + " " * first.column
    return first.index, first.index, "".join(entry + between for entry in entries)


def _changes_declared(template: Template, fields: Mapping[str, Node]) -> Iterator[_Edit]:
    """Format 2 takes no name for a change of temperature, so each such unit must say so."""
    sections = [fields[key] for key in ("given", "unknown", "symbols") if key in fields]
    if "pick" in fields:
        picks = fields["pick"].entries().values()
        sections += [row for pick in picks for row in pick.items() if row.is_mapping]
    for name, node in (entry for section in sections for entry in section.entries().items()):
        if is_named_as_change(name) and name in template.units:
            for item in node.items() if template.units[name].is_difference else ():
                span = item.raw.start_mark.index, item.raw.end_mark.index
                for unit in _SCALE.finditer(template.source.text, *span):
                    yield *unit.span(), f"delta_{known_symbol(unit[0])}"
