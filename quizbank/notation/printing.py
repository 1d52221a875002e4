"""Expression trees printed as LaTeX, or as plain text that reads back."""

import re
from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from quizbank.notation.expressions import COMPARISONS, Call, Expr, Measure, Name, Number
from quizbank.notation.names import name_latex
from quizbank.notation.quantities import Quantity, stated_quantity
from quizbank.notation.units import NO_UNIT

# How tightly a printed piece holds together. A VALUE is a number with a unit or a power of ten.
_LOGIC, _SUM, _SIGNED, _VALUE, _PRODUCT, _FRACTION, _POWER, _ATOM = range(8)
_RELATIONS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_OPERATORS = {
    "log10": r"\log_{10}",
    "log2": r"\log_{2}",
    "sign": r"\operatorname{sgn}",
    **{f"a{n}": rf"\{n}^{{-1}}" for n in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    **{n: rf"\operatorname{{{n}}}" for n in ("erf", "atan2", "round", "mod", "floor", "ceil")},
}
_DIGITS = re.compile(r"([\d.]+)")
_MARK = "\u0660"  # a digit to Python, as a number's first and last sign must be, but in no LaTeX
_PLACE = re.compile(rf"{_MARK}([0-9]+){_MARK}")
_Shapes = tuple[tuple[str, int, tuple[str, ...]], ...]


class _Piece(NamedTuple):
    text: str
    level: int


def to_plain(expr: Expr) -> str:
    """In the syntax of a template: `32*T*L/(pi*G*d^4)`."""
    return _plain(expr).text


def _plain(expr: Expr) -> _Piece:
    def at_least(level: int, inner: Expr) -> str:
        piece = _plain(inner)
        return piece.text if piece.level >= level else f"({piece.text})"

    match expr:
        case Name(name):
            return _Piece(name, _ATOM)
        case Number(value):
            shown = stated_quantity(value, NO_UNIT).numeral
            text = shown.digits + (f"e{shown.exponent}" if shown.exponent else "")
            return _Piece(text, _SIGNED if value < 0 else _PRODUCT if "/" in text else _ATOM)
        case Measure(value, unit):
            return _Piece(f"{to_plain(Number(value))} {unit.written.text}", _SIGNED)
        case Call("pi"):
            return _Piece("pi", _ATOM)
        case Call("neg", (inner,)):
            return _Piece(f"-{at_least(_PRODUCT, inner)}", _SIGNED)
        case Call("+" | "-" as op, (left, right)):
            return _Piece(f"{at_least(_SUM, left)} {op} {at_least(_PRODUCT, right)}", _SUM)
        case Call("*" | "/" as op, (left, right)):
            first = _plain(left)
            if op == "/" and first.text.endswith("^1"):  # d^1/2 would look like a root
                first = _Piece(f"({first.text})", _ATOM)
            if first.level == _SIGNED and not isinstance(left, Measure):
                return _Piece(f"{first.text}{op}{at_least(_POWER, right)}", _SIGNED)
            text = first.text if first.level >= _PRODUCT else f"({first.text})"
            return _Piece(f"{text}{op}{at_least(_POWER, right)}", _PRODUCT)
        case Call("^", (left, right)):
            return _Piece(f"{at_least(_ATOM, left)}^{at_least(_ATOM, right)}", _POWER)
        case Call(op, args) if op in (*COMPARISONS, "and", "or"):
            return _Piece(f" {op} ".join(at_least(_SUM, arg) for arg in args), _LOGIC)
    return _Piece(f"{expr.op}({', '.join(map(to_plain, expr.args))})", _ATOM)


def to_latex(
    expr: Expr,
    display: Mapping[str, str],
    values: Mapping[str, Quantity] | None = None,
    *,
    tall: bool = False,
) -> str:
    """As a book would typeset it. Names in `values` are replaced by their numbers and units.

    With `tall`, fractions keep their full size in a line of text, except those in a power.
    """
    values = values or {}
    # The variants of a step differ in their digits alone, so each shape is typeset only once.
    pieces = [_DIGITS.split(value.latex) for value in values.values()]
    shapes = tuple(
        (name, _precedence(value), tuple(split[::2]))
        for (name, value), split in zip(values.items(), pieces, strict=True)
    )
    pattern = _latex_pattern(expr, tuple(display.items()), shapes, tall)
    digits = [run for split in pieces for run in split[1::2]]
    return "".join([piece if isinstance(piece, str) else digits[piece] for piece in pattern])


@lru_cache(maxsize=4096)
def _latex_pattern(
    expr: Expr, display: tuple[tuple[str, str], ...], shapes: _Shapes, tall: bool
) -> tuple[str | int, ...]:
    """The LaTeX in pieces, with the place of each value's run of digits standing for that run."""
    places = count()
    values = {
        name: _Piece(first + "".join(f"{_MARK}{next(places)}{_MARK}{text}" for text in rest), level)
        for name, level, (first, *rest) in shapes
    }
    split = _PLACE.split(_Latex(dict(display), values, roomy=tall).piece(expr, tall).text)
    return tuple(int(piece) if at % 2 else piece for at, piece in enumerate(split))


def _precedence(quantity: Quantity) -> int:
    if quantity.value < 0:
        return _SIGNED
    return _ATOM if quantity.numeral.is_simple and not quantity.unit.terms else _VALUE


def _bracketed(text: str) -> str:
    high = "frac" in text or r"\int" in text or r"\left" in text
    return rf"\left({text}\right)" if high else f"({text})"


class _Latex:
    def __init__(
        self, display: Mapping[str, str], values: Mapping[str, _Piece], *, roomy: bool = False
    ) -> None:
        self.roomy = roomy
        self.display = display
        self.values = values

    def piece(self, expr: Expr, tall: bool) -> _Piece:
        match expr:
            case Name(name) if name in self.values:
                return self.values[name]
            case Name(name):
                return _Piece(name_latex(name, self.display), _ATOM)
            case Number(value):
                return self._value(stated_quantity(value, NO_UNIT))
            case Measure():
                return self._value(expr.quantity)
            case Call("pi"):
                return _Piece(r"\pi", _ATOM)
            case Call("neg", (inner,)):
                return _Piece(f"-{self._at_least(_VALUE, inner, tall)}", _SIGNED)
            case Call("+" | "-" as op, (left, right)):
                first, second = self.piece(left, tall).text, self._at_least(_VALUE, right, tall)
                return _Piece(f"{first} {op} {second}", _SUM)
            case Call("*"):
                return self._product(expr, tall)
            case Call("/", (left, right)):
                return self._fraction(left, right, tall)
            case Call("^", (base, exponent)):
                return self._power(base, exponent, tall)
            case Call(op, args) if op in (*COMPARISONS, "and", "or"):
                sign = _RELATIONS.get(op, op) if op in COMPARISONS else rf"\text{{ {op} }}"
                return _Piece(f" {sign} ".join(self.piece(a, tall).text for a in args), _LOGIC)
        return self._function(expr, tall)

    def _at_least(self, level: int, expr: Expr, tall: bool) -> str:
        piece = self.piece(expr, tall)
        return piece.text if piece.level >= level else _bracketed(piece.text)

    def _small(self, expr: Expr) -> str:
        return _Latex(self.display, self.values).piece(expr, False).text

    def _value(self, quantity: Quantity) -> _Piece:
        return _Piece(quantity.latex, _precedence(quantity))

    def _fraction(self, above: Expr, below: Expr, tall: bool) -> _Piece:
        top = self.piece(above, False)
        sign = ""
        if top.level == _SIGNED and isinstance(above, Call):
            sign, top = "-", _Piece(top.text[1:], top.level)
        command = r"\dfrac" if self.roomy else r"\frac"
        text = f"{sign}{command}{{{top.text}}}{{{self.piece(below, False).text}}}"
        return _Piece(text, _SIGNED if sign else _FRACTION)

    def _factors(self, expr: Expr, tall: bool) -> list[_Piece]:
        match expr:
            case Call("*", (left, right)):
                return self._factors(left, tall) + self._factors(right, tall)
            case Call("/", (Name() | Number() as left, Number() as right)) if not tall:
                # Inside a fraction, (d/2) is easier to read than a nested fraction.
                above, below = (self._at_least(_VALUE, side, tall) for side in (left, right))
                return [_Piece(f"{above}/{below}", _SUM)]
        return [self.piece(expr, tall)]

    def _product(self, expr: Call, tall: bool) -> _Piece:
        first, *others = self._factors(expr, tall)
        signed = first.level == _SIGNED and not re.match(r"-[\d.]+\W*\\", first.text)
        text = first.text if signed or first.level >= _PRODUCT else _bracketed(first.text)
        for factor in others:
            shown = factor.text if factor.level >= _PRODUCT else _bracketed(factor.text)
            numeric = shown[0].isdigit() or (
                self.values and shown.startswith((r"\frac", r"\dfrac"))
            )
            mixed = text[-1].isdigit() and re.match(r"\\d?frac", shown)
            text += rf" \times {shown}" if numeric or mixed else f" {shown}"
        return _Piece(text, _SIGNED if signed else _PRODUCT)

    def _power(self, base: Expr, exponent: Expr, tall: bool) -> _Piece:
        match exponent:
            case Call("/", (Number(above), Number(below))) if below:
                raised = f"{to_plain(Number(above))}/{to_plain(Number(below))}"
            case Number(value) if value.denominator in (3, 6, 7, 9) or value in _ROOTS:
                raised = str(value)
            case _:
                raised = self._small(exponent)
        return _Piece(f"{self._at_least(_ATOM, base, tall)}^{{{raised}}}", _POWER)

    def _function(self, expr: Call, tall: bool) -> _Piece:
        args = [self.piece(arg, tall and expr.op != "exp").text for arg in expr.args]
        match expr.op:
            case "sqrt":
                return _Piece(rf"\sqrt{{{args[0]}}}", _POWER)
            case "cbrt":
                return _Piece(rf"\sqrt[3]{{{args[0]}}}", _POWER)
            case "abs":
                return _Piece(rf"\left|{args[0]}\right|", _ATOM)
            case "exp" if "frac" not in args[0] and len(args[0]) < 20:
                return _Piece(rf"\mathrm{{e}}^{{{args[0]}}}", _POWER)
            case "floor" | "ceil" as op if len(args) == 1:
                return _Piece(rf"\left\l{op} {args[0]}\right\r{op}", _ATOM)
            case "factorial":
                return _Piece(f"{self._at_least(_ATOM, expr.args[0], tall)}!", _POWER)
            case "binomial":
                return _Piece(rf"\binom{{{args[0]}}}{{{args[1]}}}", _ATOM)
            case "not":
                return _Piece(rf"\text{{not }} {_bracketed(args[0])}", _LOGIC)
            case "integral":
                integrand = self._at_least(_VALUE, expr.args[0], tall)
                low, high = map(self._small, expr.args[2:])
                text = rf"\int_{{{low}}}^{{{high}}} {integrand}\,\mathrm{{d}}{args[1]}"
                return _Piece(text, _VALUE)
        operator = _OPERATORS.get(expr.op, f"\\{expr.op}")
        return _Piece(operator + _bracketed(", ".join(args)), _FRACTION)


_ROOTS = {Fraction(1, 2), Fraction(1, 4), Fraction(1, 5), Fraction(3, 2), Fraction(3, 4)}
