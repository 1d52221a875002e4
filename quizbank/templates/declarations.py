"""The names that a template declares: givens, picks, unknowns and symbols."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import takewhile

from quizbank.errors import NotationError, did_you_mean
from quizbank.model.template import Given, Grid, Pick, Row, Variable
from quizbank.notation.folding import nearest_fraction
from quizbank.notation.names import GREEK, NAME
from quizbank.notation.parsing import RESERVED
from quizbank.notation.quantities import NUMBER, Quantity, parse_quantity
from quizbank.notation.units import Unit, parse_unit
from quizbank.templates.in_equations import TURNS
from quizbank.templates.yaml_nodes import Node

SCALES = ("degC", "degF", "K")
_UnitFor = Callable[[str, Unit], Unit]
_GRID = re.compile(rf"({NUMBER}.*?)\s*\.\.\s*({NUMBER}.*?)(?:\s+step\s+(.+))?")
_MOST_GRID_VALUES = 10**12
_CHANGE = re.compile(r"[dD]T|[dD]elta")
# Jinja gives these words meanings of its own.
_KEYWORDS = frozenset({"true", "false", "none", "True", "False", "None", "self", "if", "else"})


class Declarations:
    """Reads each section's names, and sees that none is declared twice."""

    def __init__(self, format: int, in_equations: Mapping[str, str]) -> None:
        self.format = format
        self.in_equations = in_equations
        self.lines: dict[str, int] = {}

    def unit_for(self, name: str, unit: Unit) -> Unit:
        """The unit in which equations take a name."""
        if name in self.in_equations:
            return unit.in_turns if self.in_equations[name] == TURNS else unit
        if self.format == 1 and is_named_as_change(name) and unit.text in SCALES:
            return parse_unit(f"delta_{unit.text}")
        return unit

    def declare(self, node: Node) -> str:
        name = node.name
        if not re.fullmatch(NAME, name) or len(name) > 40:
            spelt = "".join({v: k for k, v in GREEK.items()}.get(c, c) for c in name)
            mend = "Use up to 40 letters, digits and underscores, starting with a letter."
            node.fail(f'"{name}" cannot be a name', f'Write "{spelt}".' if spelt != name else mend)
        if name in RESERVED | _KEYWORDS:
            node.fail(
                f'"{name}" has a meaning of its own', f'Choose another name, such as "{name}_1".'
            )
        if name in self.lines:
            mend = f"It is on line {self.lines[name]} already. Rename or remove one."
            node.fail(f'"{name}" is declared twice', mend)
        self.lines[name] = node.line
        return name

    def givens(self, section: Mapping[str, Node]) -> dict[str, Given]:
        return {self.declare(node): _given(node, self.unit_for) for node in section.values()}

    def variables(self, section: Mapping[str, Node]) -> dict[str, Variable]:
        return {self.declare(node): _variable(node, self.unit_for) for node in section.values()}

    def picks(self, section: Mapping[str, Node]) -> dict[str, Pick]:
        return {self.declare(node): self._pick(node) for node in section.values()}

    def _pick(self, node: Node) -> Pick:
        items = node.items()
        if not items:
            node.fail(f'the pick "{node.name}" has no rows', "Add one: {name: steel, G: 80 GPa}.")
        rows: list[Row] = []
        for item in items:
            cells = item.entries() if item.is_mapping else {"name": item}
            if "name" not in cells:
                item.fail(f'a row of "{node.name}" has no name', 'Add "name:" to it.')
            row = _row(cells.pop("name").prose(), cells, self.unit_for)
            if rows:
                _check_same_columns(row, rows, item)
            else:
                for cell in cells.values():
                    self.declare(cell)
            rows.append(row)
        return Pick(tuple(rows), node.line)


def _row(name: str, cells: Mapping[str, Node], unit_for: _UnitFor) -> Row:
    quantities, words = {}, {}
    for column, cell in cells.items():
        with cell.reading():
            try:
                quantities[column] = _quantity(cell.scalar(), column, unit_for)
            except NotationError:
                if not cell.style and re.match(rf"{NUMBER}\s", cell.scalar()):
                    raise
                words[column] = cell.prose()
    return Row(name, quantities, words)


def _check_same_columns(row: Row, earlier: list[Row], item: Node) -> None:
    first = earlier[0]
    if any(row.name == other.name for other in earlier):
        item.fail(f'two rows are named "{row.name}"', "Rename or remove one.")
    for own, expected in ((row.quantities, first.quantities), (row.words, first.words)):
        for column in sorted(own.keys() ^ expected.keys()):
            otherwise = "Give every row the same entries, of the same kinds."
            mend = did_you_mean(column, own.keys() - expected.keys() - {column}, otherwise)
            item.fail(f'the rows "{first.name}" and "{row.name}" differ in "{column}"', mend)
    for column, value in row.quantities.items():
        _check_same_dimension(item, column, first.quantities[column].unit, value.unit)


def _check_same_dimension(node: Node, name: str, first: Unit, other: Unit) -> None:
    kinds = [(unit.dimension, unit.angle, unit.is_difference) for unit in (first, other)]
    if kinds[0] != kinds[1]:
        mend = f"One is {first.describe()}, another {other.describe()}. Give each its own unit."
        node.fail(f'the values of "{name}" differ in dimension', mend)


def is_named_as_change(name: str) -> bool:
    """Format 1 takes a temperature named `dT` or `Delta_T` for a change."""
    return bool(_CHANGE.match(name))


def _quantity(text: str, name: str, unit_for: _UnitFor) -> Quantity:
    quantity = parse_quantity(text)
    return replace(quantity, unit=unit_for(name, quantity.unit))


def _given(node: Node, unit_for: _UnitFor) -> Given:
    entries: list[Quantity | Grid] = []
    for item in node.items():
        text = item.scalar()
        with item.reading():
            entry = (_grid if ".." in text else _quantity)(text, node.name, unit_for)
        _check_same_dimension(item, node.name, (entries or [entry])[0].unit, entry.unit)
        if re.match(r"0\d", text):
            item.fail(f'"{text}" starts with a zero', "Write numbers with no separators: 1050.")
        entries.append(entry)
    if not entries:
        node.fail(f'"{node.name}" has no value', "Write a value, a list, or a grid: 10..50 mm.")
    return Given(tuple(dict.fromkeys(entries)), node.line)


def _grid(text: str, name: str, unit_for: _UnitFor) -> Grid:
    match = _GRID.fullmatch(text)
    if not match or "..." in text:
        raise NotationError(f'cannot read the grid "{text}"', "Write it as 10..200 step 5 kW.")
    values = [_quantity(part, name, unit_for) for part in (match[1], match[2], match[3] or "1")]
    units = {value.unit for value in values if value.unit.terms} or {values[0].unit}
    if len(units) > 1:
        raise NotationError("the grid mixes units", "Write one unit, at the end.")
    start, end, step = (nearest_fraction(value.value) for value in values)
    if step <= 0 or end < start:
        raise NotationError(
            "the grid does not run upward", "Put the smaller end first, and make the step positive."
        )
    count = (end - start) // step + 1
    if count == 1 and end != start:
        raise NotationError(
            "the grid's step is wider than the grid",
            "Add a smaller step, as in 0.5..0.8 step 0.05.",
        )
    if count > _MOST_GRID_VALUES:
        raise NotationError("the grid has more than 10^12 values", "Use a wider step.")
    return Grid(start, step, count, units.pop())


def _variable(node: Node, unit_for: _UnitFor) -> Variable:
    if node.is_empty:
        node.fail(f'"{node.name}" has no unit', "Write its unit, or 1 for a pure number.")
    words = node.scalar().split()
    if {"int", "integer", "count"}.intersection(words):
        node.fail(f'"{node.scalar()}" is not a unit', 'For a whole number, write "whole".')
    kinds = set(takewhile(("signed", "whole").__contains__, words))
    with node.reading():
        unit = parse_unit(" ".join(words[len(kinds) :]))
    if "whole" in kinds and unit.terms:
        mend = (
            f'Write "whole" alone. To round a size, write ceil(x, 1 {unit.text}) in its equation.'
        )
        node.fail("a whole number has no unit", mend)
    return Variable(unit_for(node.name, unit), "signed" in kinds, node.line, "whole" in kinds)
