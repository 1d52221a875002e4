"""`in_equations`: how a turn counts for each name, and which temperatures count from 0 K."""

from collections.abc import Callable, Iterable, Mapping

from quizbank.notation.dimensions import TEMPERATURE
from quizbank.notation.expressions import Call, Expr, Measure, Name, walk
from quizbank.notation.units import Unit
from quizbank.templates.yaml_nodes import Node

TURNS, RADIANS, KELVIN = "turns", "radians", "kelvin"


def convention_of(node: Node) -> str:
    word = node.scalar().lower()
    return node.choice(TURNS, RADIANS, KELVIN) if word + "s" not in (TURNS, RADIANS) else word + "s"


def check_convention(node: Node, units: Iterable[Unit]) -> None:
    """Refuse a convention that one of the name's units cannot have."""
    convention = convention_of(node)
    for unit in (each.written for each in units):
        cause = f'"{node.name}" is in {unit.text or "no unit"}, so it cannot be in {convention}'
        if convention == KELVIN and (unit.dimension != TEMPERATURE or unit.is_difference):
            node.fail(cause, "That is for a temperature in degC, degF or K.")
        if (convention == TURNS and not unit.holds_turn) or (
            convention == RADIANS and not unit.angle
        ):
            node.fail(cause, "That is for a unit that holds a turn: rpm, rps, rev or mm/rev.")


def map_literals(
    expr: Expr, units: Mapping[str, Unit], change: Callable[[Measure, str | None], Expr]
) -> Expr:
    """Change each literal in turns, °C or °F. `change` is told the name that it follows, if any.

    That is the nearest name of its own kind, or else any that holds an angle.
    """

    def visit(node: Expr, around: tuple[Expr, ...]) -> Expr:
        if isinstance(node, Call):
            return Call(node.op, tuple(visit(arg, (node, *around)) for arg in node.args))
        if not isinstance(node, Measure) or not (node.unit.holds_turn or node.unit.offset):
            return node
        near = [n.name for outer in around for n in walk(outer) if isinstance(n, Name)]
        near = [name for name in near if name in units and _is_same_kind(units[name], node.unit)]
        near.sort(key=lambda name: units[name].dimension != node.unit.dimension)
        return change(node, near[0] if near else None)

    return visit(expr, ())


def _is_same_kind(unit: Unit, literal: Unit) -> bool:
    if literal.offset:
        return unit.dimension == TEMPERATURE and not unit.is_difference
    return bool(unit.angle)


def with_matching_turns(expr: Expr, units: Mapping[str, Unit]) -> Expr:
    """In `N <= 3000 rpm`, the literal counts its turns as N does."""

    def follow(literal: Measure, name: str | None) -> Expr:
        counted = name and units[name].written != units[name]
        return Measure(literal.value, literal.unit.in_turns) if counted else literal

    return map_literals(expr, units, follow)
