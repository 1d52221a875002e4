"""The functions that an answer may use, under the names that people give them."""

from quizbank.notation.expressions import Call, Expr, call, number

_TRIGONOMETRY = ("sin", "cos", "tan")
_RECIPROCALS = {"csc": "sin", "sec": "cos", "cot": "tan"}

OF_ANGLES = (*_TRIGONOMETRY, *_RECIPROCALS)
OF_SEVERAL = ("min", "max")
INVERSES = {name: f"a{name}" for name in _TRIGONOMETRY}
SPELLINGS = {
    **{name: name for name in ("sqrt", "cbrt", "exp", "ln", "log", "log10", "abs")},
    **{name: name for name in (*OF_ANGLES, *OF_SEVERAL, *INVERSES.values())},
    **{f"arc{name}": inverse for name, inverse in INVERSES.items()},
    "root": "sqrt",
    "cosec": "csc",
    "log_10": "log10",
    "lg": "log10",
    "log_e": "ln",
}
ROOT_SIGNS = {"√": "sqrt", "∛": "cbrt"}


def applied(name: str, args: list[Expr]) -> Expr:
    """A function of its arguments, in terms of those that notation can work out."""
    if name in _RECIPROCALS:
        return call("/", number(1), call(_RECIPROCALS[name], *args))
    return Call(name, tuple(args))
