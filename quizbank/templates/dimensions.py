"""Checking that every equation and condition is dimensionally consistent."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from itertools import permutations

from quizbank.errors import NotationError
from quizbank.model.template import Template
from quizbank.notation.arithmetic import settle
from quizbank.notation.dimensions import FORCE, MASS, PURE, TEMPERATURE, Dimension
from quizbank.notation.evaluation import evaluate
from quizbank.notation.expressions import (
    COMPARISONS,
    Call,
    Expr,
    Measure,
    Name,
    Number,
    names_in,
    walk,
)
from quizbank.notation.printing import to_plain
from quizbank.notation.units import NO_UNIT, Unit
from quizbank.plans.plan import Equation, summands
from quizbank.templates.temperatures import check_comparisons, unit_of

_HIGHEST_POWER = 1000


class DimensionMismatch(NotationError):
    pass


def _needs_multiple(rounding: Call, unit: Unit | None) -> NotationError:
    """Without one, it would round in SI: an angle to a whole radian."""
    op, inner = rounding.op, to_plain(rounding.args[0])
    example = f"{op}({inner}, 1 {unit.written.text})" if unit else "ceil(d, 5 mm)"
    mend = f"Give the multiple to round to, with its unit, as in {example}."
    return DimensionMismatch(f"the value that {op} rounds has a unit", mend)


class DimensionCheck:
    """Raises `NotationError` for the first fault in an equation or a condition."""

    def __init__(self, template: Template) -> None:
        self.units = {**template.units, **dict.fromkeys(template.picks, NO_UNIT)}
        # A variable exponent, as in p*V^n, must balance whatever its value; an odd one tests that.
        self.samples = {
            name: Decimal(137 + 6 * index) / 100 for index, name in enumerate(self.units)
        }
        self.samples |= {
            n: given.at(0).si for n, given in template.givens.items() if given.count == 1
        }

    def equation(self, equation: Equation) -> None:
        for side in (equation.left, equation.right):
            self.sizes(side)
        for this, other in permutations((equation.left, equation.right)):
            unit = unit_of(this, self.units)
            match other:
                case Call("floor" | "ceil" | "round", (_,)) if unit and unit.terms:
                    raise _needs_multiple(other, unit)
        left, right = (self.of(side, {}) for side in (equation.left, equation.right))
        if left and right and left != right:
            whole = Call("-", (equation.left, equation.right))
            sides = f"left is {left.describe()}; right is {right.describe()}. "
            raise DimensionMismatch(
                f'the two sides of "{equation.label}" differ in dimension',
                self._empirical_hint(whole) or sides + self._hint(left / right, whole),
            )
        if left == TEMPERATURE:
            self._temperatures(equation)

    def condition(self, expr: Expr) -> None:
        self.sizes(expr)
        self.of(expr, {})
        check_comparisons(expr, self.units)

    def sizes(self, expr: Expr, outer: Decimal = Decimal(1)) -> None:
        """Refuse a constant with no value, and powers that would take too long to solve."""
        if not isinstance(expr, Call):
            return
        if expr.op == "^":
            outer *= max(Decimal(1), self._exponent(expr.args[1]).copy_abs())
            if outer > _HIGHEST_POWER:
                raise NotationError(f"a power is past the limit of {_HIGHEST_POWER}")
        for arg in expr.args:
            self.sizes(arg, outer)
        if not any(isinstance(node, Name) for node in walk(expr)):
            try:
                evaluate(expr, {})
            except ArithmeticError:
                raise NotationError(f"{to_plain(expr)} has no real value", "Check it.") from None

    def of(self, expr: Expr, bound: Mapping[str, Dimension]) -> Dimension | None:
        """The dimension of an expression; None for zero, which has every dimension."""
        match expr:
            case Number(value):
                return PURE if value else None
            case Measure(_, unit):
                if unit.text in self.units and self.units[unit.text].dimension == unit.dimension:
                    mend = f'Write "*" for a product, or rename "{unit.text}".'
                    raise NotationError(
                        f'"{to_plain(expr)}" could be a quantity or a product', mend
                    )
                return unit.dimension
            case Name(name):
                return bound.get(name) or self.units[name].dimension
            case Call("integral", (integrand, Name(variable), low, high)):
                along = self._common(expr, (low, high), bound) or PURE
                inner = self.of(integrand, {**bound, variable: along})
                return inner and inner * along
            case Call(op, args) if op in ("+", "-", "neg", "abs", "min", "max", *COMPARISONS):
                return self._common(expr, args, bound)
            case Call("floor" | "ceil" | "round" | "mod", (_, _) as args):
                return self._common(expr, args, bound)
            case Call("floor" | "ceil" | "round", (inner,)):
                own = unit_of(inner, self.units)
                if (own and own.terms) or self.of(inner, bound) not in (PURE, None):
                    raise _needs_multiple(expr, own)
                return PURE
            case Call("atan2" | "sign", args):
                self._common(expr, args, bound)
                return PURE
        return self._of_call(expr, [self.of(arg, bound) for arg in expr.args])

    def _of_call(self, expr: Call, args: list[Dimension | None]) -> Dimension | None:
        if expr.op in ("pi", "and", "or", "not"):
            return PURE
        first, last = args[0], args[-1]
        if expr.op in ("*", "/"):
            return first and last and (first * last if expr.op == "*" else first / last)
        if expr.op in ("sqrt", "cbrt"):
            return first and first ** Fraction(1, 2 if expr.op == "sqrt" else 3)
        at = -1 if expr.op == "^" or first in (PURE, None) else 0
        if (found := args[at]) and found != PURE:
            place = "an exponent" if expr.op == "^" else f"the argument of {expr.op}"
            raise DimensionMismatch(
                f"{place} has a dimension",
                f"{to_plain(expr.args[at])} is {found.describe()}, not a pure number.",
            )
        if expr.op == "^":
            return first and first ** Fraction(self._exponent(expr.args[1])).limit_denominator(
                10**12
            )
        return PURE

    def _exponent(self, expr: Expr) -> Decimal:
        try:
            return evaluate(expr, {n: self.samples.get(n, Decimal("1.13")) for n in names_in(expr)})
        except ArithmeticError:
            return Decimal("1.13")

    def _common(
        self, whole: Call, args: tuple[Expr, ...], bound: Mapping[str, Dimension]
    ) -> Dimension | None:
        known = [(arg, found) for arg in args if (found := self.of(arg, bound))]
        for arg, dimension in known[1:]:
            first, expected = known[0]
            if dimension != expected:
                bare = isinstance(arg, Number) or isinstance(first, Number)
                raise DimensionMismatch(
                    f"the terms of {to_plain(whole)} differ in dimension",
                    f"{to_plain(first)} is {expected.describe()}; {to_plain(arg)} is "
                    f"{dimension.describe()}. "
                    + (
                        "Give the number its unit."
                        if bare
                        else self._hint(expected / dimension, whole)
                    ),
                )
        self._angles(args)
        return known[0][1] if known else None

    def _angles(self, args: tuple[Expr, ...]) -> None:
        """Catch `theta < 90` and `omega > 50 Hz`, which would be read as radians."""
        units = [self.units[a.name] for a in args if isinstance(a, Name) and a.name in self.units]
        for unit in (
            u.written for u in units if u.written.text in ("deg", "%", "rpm", "rps", "rad/s")
        ):
            for arg in args:
                bare = isinstance(arg, Number) and abs(arg.value) > (1 if unit.angle else 10)
                if bare or (isinstance(arg, Measure) and arg.unit.text.endswith("Hz")):
                    raise NotationError(
                        f"{to_plain(arg)} is compared with a value in {unit.text}",
                        f"Equations and conditions hold in SI. Write the number in {unit.text}, "
                        "with its unit.",
                    )

    def _temperatures(self, equation: Equation) -> None:
        """In a plain sum of temperatures, the zeros of the scales must cancel."""
        balance = 0
        for term in summands(Call("-", (equation.left, equation.right))):
            negated = isinstance(term, Call) and term.op == "neg"
            unit = unit_of(term.args[0] if isinstance(term, Call) and negated else term, self.units)
            if not unit or not (unit.offset or unit.is_difference):
                return
            balance += bool(unit.offset) * (-1 if negated else 1)
        if balance:
            raise NotationError(
                f'"{equation.label}" takes a temperature for a change of temperature',
                "degC and degF count from their zeros. Declare a change in delta_degC, "
                "delta_degF or delta_K.",
            )

    def _empirical_hint(self, expr: Expr) -> str:
        """For T^n and f^0.7: a name with a dimension, to a power that is no simple fraction."""
        for node in walk(expr):
            match node:
                case Call("^", (Name(name), exponent)) if name in self.units:
                    simple = not names_in(exponent) and not settle(6 * self._exponent(exponent)) % 1
                    if self.units[name].dimension != PURE and not simple:
                        unit = self.units[name].written
                        divided = Call("/", (Name(name), Measure(Fraction(1), unit)))
                        return (
                            f"{to_plain(node)} raises a unit to a power. An empirical law divides "
                            f"each value by the unit it was fitted in. If that is {unit.text}, "
                            f"write {to_plain(Call('^', (divided, exponent)))}."
                        )
        return ""

    def _hint(self, excess: Dimension, expr: Expr) -> str:
        if empirical := self._empirical_hint(expr):
            return empirical
        for node in walk(expr):
            if isinstance(node, Measure) and node.unit.text.partition("^")[0] in self.units:
                return f'"{to_plain(node)}" is read as a number with a unit; a product needs its *.'
        symbols = {
            s for name in names_in(expr) & self.units.keys() for s, _ in self.units[name].terms
        }
        if excess in (FORCE / MASS, MASS / FORCE) and symbols & {"lb", "kg"}:
            return "lb and kg are masses; the forces are lbf and kgf. Is g missing?"
        return "Check the powers, and the declared units."
