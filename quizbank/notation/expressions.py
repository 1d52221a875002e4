"""Expression trees: the one form of equations, conditions, plans and typed formulas."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Any, TypeAlias

from quizbank.notation.functions import FURTHER
from quizbank.notation.quantities import Quantity, stated_quantity
from quizbank.notation.units import Unit, parse_unit

RESERVED_FUNCTIONS = (
    *("sqrt", "cbrt", "exp", "ln", "log10", "abs", "min", "max", "integral"),
    *("sin", "cos", "tan", "asin", "acos", "atan"),
)
"""No template may declare these. It may the others, which are then functions before a bracket."""
FUNCTIONS = (*RESERVED_FUNCTIONS, *FURTHER)
WAVES = ("sin", "cos", "tan")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


@dataclass(frozen=True)
class Number:
    value: Fraction


@dataclass(frozen=True)
class Measure:
    """A number with a unit, written into an equation or a condition."""

    value: Fraction
    unit: Unit

    @property
    def quantity(self) -> Quantity:
        return stated_quantity(self.value, self.unit)


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Call:
    """An operation on arguments.

    `op` is one of `+ - * / ^` (two arguments), `neg`, `pi` (none), a name in `FUNCTIONS`, a sign
    in `COMPARISONS`, `and`, `or` or `not`. An integral's are integrand, variable and limits.
    """

    op: str
    args: tuple["Expr", ...] = ()

    def __post_init__(self) -> None:
        # Trees are the keys of many caches, and would be walked whole at each look-up.
        vars(self)["_hash"] = hash((self.op, self.args))

    def __hash__(self) -> int:
        found: int = vars(self)["_hash"]
        return found

    def __reduce__(self) -> tuple[Any, ...]:
        return Call, (self.op, self.args)  # another process hashes text differently


Expr: TypeAlias = Number | Measure | Name | Call

PI = Call("pi")


def call(op: str, *args: Expr) -> Call:
    return Call(op, args)


def number(value: int | Fraction) -> Number:
    return Number(Fraction(value))


def walk(expr: Expr) -> Iterator[Expr]:
    """The expression and all that is inside it, outermost first."""
    pending = [expr]
    while pending:
        node = pending.pop()
        yield node
        if isinstance(node, Call):
            pending.extend(reversed(node.args))


def factors_of(expr: Expr, side: int = 1) -> Iterator[tuple[Expr, int]]:
    """Each factor, with 1 if it is above the line and -1 if below. Minus signs are dropped."""
    match expr:
        case Call("*" | "/" as op, (left, right)):
            yield from factors_of(left, side)
            yield from factors_of(right, side if op == "*" else -side)
        case Call("neg", (inner,)):
            yield from factors_of(inner, side)
        case _:
            yield expr, side


def names_in(*exprs: Expr) -> frozenset[str]:
    """The names that need a value; the variable of an integral does not."""
    return _names(exprs[0]) if len(exprs) == 1 else frozenset().union(*map(_names, exprs))


@lru_cache(maxsize=8192)
def _names(expr: Expr) -> frozenset[str]:
    match expr:
        case Name(name):
            return frozenset([name])
        case Call("integral", (integrand, Name(variable), low, high)):
            return (_names(integrand) - {variable}) | names_in(low, high)
        case Call(_, args):
            return names_in(*args)
    return frozenset()


def substitute(expr: Expr, values: Mapping[str, Expr]) -> Expr:
    match expr:
        case Name(name):
            return values.get(name, expr)
        case Call(op, args):
            return Call(op, tuple(substitute(arg, values) for arg in args))
    return expr


def to_data(expr: Expr) -> Any:
    """The tree as JSON data: a name is a string, and anything else a list led by its kind."""
    match expr:
        case Name(name):
            return name
        case Number(value):
            return ["number", str(value)]
        case Measure(value, unit):
            return ["measure", str(value), unit.text]
        case Call(op, args):
            return [op, *map(to_data, args)]


def from_data(data: Any) -> Expr:
    if isinstance(data, str):
        return Name(data)
    op, *rest = data
    if op == "number":
        return Number(Fraction(rest[0]))
    if op == "measure":
        return Measure(Fraction(rest[0]), parse_unit(rest[1]))
    return Call(op, tuple(map(from_data, rest)))
