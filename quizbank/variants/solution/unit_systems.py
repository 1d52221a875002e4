"""The units to work a step in, so that its numbers can go straight into a calculator."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from quizbank.notation import unit_table
from quizbank.notation.arithmetic import CONTEXT, settle
from quizbank.notation.dimensions import BASE_UNITS, ENERGY, MASS, POWER, STRESS, TIME
from quizbank.notation.evaluation import compiled
from quizbank.notation.expressions import Call, Expr, Name, walk
from quizbank.notation.units import Term, Unit, compose, parse_unit
from quizbank.plans.running import nearly_equal

Units = Mapping[str, Unit]


class _System(NamedTuple):
    force: str
    length: str
    stress: str = ""
    energy: str = ""
    power: str = ""
    mass: str = ""


_SI = _System("N", "m", "Pa", "J", "W", "kg")
_SYSTEMS = (
    _System("N", "mm", "MPa"),
    _SI,
    _System("kN", "m", "kPa", "kJ", "kW"),
    _System("lbf", "in", "psi"),
    _System("kip", "in", "ksi"),
    _System("lbf", "ft", mass="slug"),
    *(_System("kgf", length) for length in ("cm", "mm", "m")),
)
_TRIGONOMETRIC = ("sin", "cos", "tan")


@lru_cache(maxsize=4096)
def decades_between(source: Unit, target: Unit) -> int | None:
    """The power of ten that converts a value, if that is all that it takes."""
    ratio = settle(CONTEXT.divide(source.factor, target.factor))
    plain = source.offset == target.offset and ratio.as_tuple().digits == (1,)
    return ratio.adjusted() if plain else None


@lru_cache(maxsize=4096)
def units_for_value(expr: Expr, target: str, stated: tuple[tuple[str, Unit], ...]) -> Units:
    """Units for the names in `expr`, and for the `target` that it gives: the fewest changes."""
    own = dict(stated)
    degrees = _only_in_trigonometry([expr], own)
    coherent = list(_coherent(own, degrees))
    results = dict.fromkeys(units[target] for units in (own, *coherent))
    unchanged = ({**own, target: unit} for unit in results)
    sound = [units for units in unchanged if _gives_target(expr, target, units, degrees)]
    if _is_mechanical(own):
        # N·m over GPa·mm⁴ is rad/mm only by luck; no student would see it. V over kΩ, they do.
        sound = [
            units for units in sound if _gives_target(expr, target, _unrelated(units), degrees)
        ]
    return min(
        [*sound, *coherent], key=lambda u: (_conversion_cost(own, u), u[target] != own[target])
    )


@lru_cache(maxsize=1024)
def units_for_equations(sides: tuple[Expr, ...], stated: tuple[tuple[str, Unit], ...]) -> Units:
    own = dict(stated)
    coherent = _coherent(own, _only_in_trigonometry(sides, own))
    return min(coherent, key=lambda units: _conversion_cost(own, units))


def _only_in_trigonometry(exprs: Sequence[Expr], own: Units) -> frozenset[str]:
    """The angles that can stay in degrees, as in sin 30° or cos(2 × 15°)."""
    outside: set[str] = set()

    def visit(expr: Expr) -> None:
        if isinstance(expr, Name):
            outside.add(expr.name)
        elif isinstance(expr, Call):
            names = [node.name for node in walk(expr) if isinstance(node, Name)]
            calls = [node.op for node in walk(expr) if isinstance(node, Call)]
            in_degrees = all(name in own and own[name].text == "deg" for name in names)
            plain = len(names) == 1 and set(calls[1:]) <= {"*", "/", "neg"}
            if not (expr.op in _TRIGONOMETRIC and in_degrees and plain):
                for arg in expr.args:
                    visit(arg)

    for expr in exprs:
        visit(expr)
    inside = {node.name for expr in exprs for node in walk(expr) if isinstance(node, Name)}
    return frozenset(inside - outside)


def _is_mechanical(units: Units) -> bool:
    return not any(any(unit.dimension.powers[3:]) for unit in units.values())


def _unrelated(units: Units) -> Units:
    """The units with an odd size for each symbol, so that only like symbols cancel."""
    symbols = sorted({symbol for unit in units.values() for symbol, _ in unit.terms} - {"rad"})
    sizes = {symbol: 1 + (at + 2) ** 0.5 / 7 for at, symbol in enumerate(symbols)}
    return {
        name: replace(unit, factor=Decimal(math.prod(sizes.get(s, 1) ** p for s, p in unit.terms)))
        for name, unit in units.items()
    }


def _coherent(own: Units, degrees: frozenset[str]) -> Iterator[Units]:
    for system in _SYSTEMS if _is_mechanical(own) else (_SI,):
        yield {name: u if name in degrees else _in_system(system, u) for name, u in own.items()}


@lru_cache(maxsize=4096)
def _in_system(system: _System, unit: Unit) -> Unit:
    """The unit with each of its symbols changed for the system's own: kN·m to N·mm."""
    powers: dict[str, Fraction] = {}
    for symbol, exponent in unit.terms:
        for new, power in _terms(system, compose([(symbol, Fraction(1))])):
            powers[new] = powers.get(new, Fraction(0)) + power * exponent
    changed = compose(powers.items())
    return unit if decades_between(unit, changed) == 0 else changed


def _terms(system: _System, single: Unit) -> Sequence[Term]:
    named = {STRESS: system.stress, ENERGY: system.energy, POWER: system.power, MASS: system.mass}
    if single.written != single:
        return [*parse_unit("rev").in_turns.terms, ("s", single.dimension.powers[2])]
    if single.angle:
        return [("rad", single.angle), ("s", single.dimension.powers[2])]
    if single.dimension == TIME**-1:
        return parse_unit("Hz").terms
    if named.get(single.dimension):
        return parse_unit(named[single.dimension]).terms
    length, mass, time, *others = single.dimension.powers
    if any(others):
        rows = (parse_unit(row.symbol) for row in unit_table.ROWS)
        same = (u for u in rows if u.dimension == single.dimension and u.factor == 1)
        found = next((u for u in same if single.text.endswith(u.text) and not u.offset), None)
        return found.terms if found else list(zip(BASE_UNITS, single.dimension.powers, strict=True))
    return [(system.force, mass), (system.length, length - mass), ("s", time + 2 * mass)]


def _gives_target(expr: Expr, target: str, units: Units, degrees: frozenset[str]) -> bool:
    """Whether the bare numbers, in these units, give the target's bare number."""
    function, agreed = compiled(expr), []
    names = sorted(units.keys() - {target})
    for stride in (7, 11, 17, 23, 31, 43):
        bare = {n: Decimal(30 + (stride * (at + 1) ** 2) % 47) / 53 for at, n in enumerate(names)}
        si = {name: units[name].to_si(value) for name, value in bare.items()}
        with suppress(ArithmeticError):
            by_hand = function(bare | {name: si[name] for name in degrees})
            agreed.append(nearly_equal(by_hand, units[target].from_si(function(si))))
    return len(agreed) > 1 and all(agreed)


def _conversion_cost(own: Units, units: Units) -> int:
    """What the conversions cost a reader. A modulus in kPa, or N·s²/mm, is a last resort."""
    total = 0
    for name, unit in units.items():
        if unit != own[name]:
            total += 2 if decades_between(own[name], unit) is not None else 7
            total += 5 * (unit.text == "kPa" and own[name].factor > unit.factor)
            total += 3 * max(0, len(unit.terms) - max(2, len(own[name].terms)))
    return total
