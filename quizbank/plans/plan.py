"""A plan: the steps that take a problem from its givens to its unknowns, as plain data."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from quizbank.notation.evaluation import (
    FloatFunction,
    Function,
    Values,
    compiled,
    compiled_condition,
    compiled_float,
)
from quizbank.notation.expressions import WAVES, Call, Expr, names_in, walk


@dataclass(frozen=True)
class Equation:
    label: str
    left: Expr
    right: Expr
    line: int = field(default=0, compare=False)

    @cached_property
    def names(self) -> frozenset[str]:
        return names_in(self.left, self.right)

    @cached_property
    def has_integral(self) -> bool:
        nodes = (*walk(self.left), *walk(self.right))
        return any(isinstance(node, Call) and node.op == "integral" for node in nodes)

    @cached_property
    def terms(self) -> tuple[Function, ...]:
        """The terms of left minus right, which sum to zero where the equation holds."""
        return tuple(map(compiled, summands(Call("-", (self.left, self.right)))))


def summands(expr: Expr, negated: bool = False) -> list[Expr]:
    match expr:
        case Call("+" | "-" as op, (left, right)):
            return summands(left, negated) + summands(right, negated != (op == "-"))
        case Call("neg", (inner,)):
            return summands(inner, not negated)
    return [Call("neg", (expr,)) if negated else expr]


@dataclass(frozen=True)
class Condition:
    text: str
    expr: Expr
    line: int = field(default=0, compare=False)

    @cached_property
    def names(self) -> frozenset[str]:
        return names_in(self.expr)

    @cached_property
    def _test(self) -> Callable[[Values], bool]:
        return compiled_condition(self.expr)

    def holds(self, values: Values) -> bool:
        try:
            return self._test(values)
        except ArithmeticError:
            return False


class Method(StrEnum):
    """How a step finds its targets, and so what its expressions are."""

    CLOSED = "closed"  # one candidate value each
    POLYNOMIAL = "polynomial"  # coefficients, from the highest power down
    SEARCH = "search"  # the two sides of an equation in the target
    LINEAR = "linear"  # the rows of an augmented matrix, end to end
    SYSTEM = "system"  # the two sides of one equation after another


@dataclass(frozen=True)
class Step:
    """`labels` name the equations that the step draws on; the first is the one that it solves.

    The last `spare` candidates of a closed form count only where no other will do: they are
    angles beyond the principal values, or an integral to be worked out numerically.
    """

    method: Method
    targets: tuple[str, ...]
    exprs: tuple[Expr, ...]
    labels: tuple[str, ...]
    spare: int = 0

    @cached_property
    def inputs(self) -> frozenset[str]:
        return names_in(*self.exprs) - set(self.targets)

    @cached_property
    def functions(self) -> tuple[Function, ...]:
        return tuple(map(compiled, self.exprs))

    @cached_property
    def float_functions(self) -> tuple[FloatFunction, ...]:
        return tuple(map(compiled_float, self.exprs))


@dataclass(frozen=True)
class Block:
    """The fewest equations that must be solved together, and the steps that solve them."""

    equations: tuple[Equation, ...]
    steps: tuple[Step, ...]

    @cached_property
    def targets(self) -> tuple[str, ...]:
        return tuple(target for step in self.steps for target in step.targets)

    @cached_property
    def inputs(self) -> frozenset[str]:
        return frozenset().union(*(e.names for e in self.equations)) - set(self.targets)

    @cached_property
    def phases(self) -> tuple[Expr, ...]:
        """The arguments of sin, cos and tan that hold one of its targets."""
        nodes = (n for e in self.equations for side in (e.left, e.right) for n in walk(side))
        angles = dict.fromkeys(n.args[0] for n in nodes if isinstance(n, Call) and n.op in WAVES)
        return tuple(angle for angle in angles if not names_in(angle).isdisjoint(self.targets))


class Caveat(NamedTuple):
    """A warning that a key may be wrong, at a line of the template. `names` are its subjects."""

    code: str
    line: int
    cause: str
    mend: str
    names: tuple[str, ...] = ()


class Kelvin(StrEnum):
    """What an answer in K is, where it is not plainly a temperature."""

    CHANGE = "change"
    EITHER = "either"


@dataclass(frozen=True)
class Plan:
    """`formulas` has, for each unknown that is reached through a symbol, its candidate closed
    forms in the symbols and in names that are numbers (itself, where there is no closed form).
    `mistakes` has a plan for each of the template's mistakes, with only the blocks that it changes.
    `signed`, `whole` and `angles` name the unknowns and symbols that are declared so.

    `periodic` has each unknown angle whose equations repeat every turn, with the multiple of it
    that they hold. With `by_turn`, every root within one turn counts, and not the principal one
    alone; several are then no fault if they agree in the `shown` unknowns.

    `exposed` pairs the numbers of a mistake and of a part in which it must miss the key's range.
    """

    blocks: tuple[Block, ...] = ()
    signed: frozenset[str] = frozenset()
    conditions: tuple[Condition, ...] = ()
    formulas: Mapping[str, tuple[Expr, ...]] = field(default_factory=dict)
    mistakes: tuple["Plan", ...] = ()
    whole: frozenset[str] = frozenset()
    angles: frozenset[str] = frozenset()
    periodic: Mapping[str, int] = field(default_factory=dict)
    by_turn: bool = False
    shown: frozenset[str] = frozenset()
    exposed: frozenset[tuple[int, int]] = frozenset()
    kelvin: Mapping[str, Kelvin] = field(default_factory=dict)
    warnings: tuple[Caveat, ...] = ()

    @cached_property
    def within_turn(self) -> "Plan":
        return replace(self, by_turn=True)

    def blocks_for(self, names: Iterable[str]) -> list[Block]:
        """The blocks that these names depend on, in working order."""
        wanted = set(names)
        needed = []
        for block in reversed(self.blocks):
            if wanted.intersection(block.targets):
                needed.append(block)
                wanted |= block.inputs
        return needed[::-1]

    def narrowed(self, *names: str) -> "Plan":
        """This plan with only the blocks that these names depend on."""
        if names not in self._narrowed:
            self._narrowed[names] = replace(self, blocks=tuple(self.blocks_for(names)))
        return self._narrowed[names]

    @cached_property
    def _narrowed(self) -> dict[tuple[str, ...], "Plan"]:
        return {}

    @cached_property
    def targets(self) -> frozenset[str]:
        return frozenset(target for block in self.blocks for target in block.targets)

    @cached_property
    def inputs(self) -> frozenset[str]:
        """The names that its blocks read, and that none of them finds."""
        return frozenset().union(*(block.inputs for block in self.blocks)) - self.targets

    @cached_property
    def unconditional(self) -> "Plan | None":
        """The plan without its conditions, if no step has a choice of roots for them to make."""
        steps = (step for block in self.blocks for step in block.steps)
        single = all(step.method is Method.CLOSED and len(step.exprs) == 1 for step in steps)
        return replace(self, conditions=()) if single else None
