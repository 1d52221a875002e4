"""The functions that an answer may use, under the names that people give them."""

import re

from quizbank import limits
from quizbank.notation.expressions import Call, Expr, call, number

_RECIPROCALS = {"csc": "sin", "sec": "cos", "cot": "tan"}
OF_ANGLES = (*_RECIPROCALS.values(), *_RECIPROCALS)
_RECIPROCALS |= {f"{name}h": f"{of}h" for name, of in _RECIPROCALS.items()}
INVERSES = {name: f"a{name}" for name in (*_RECIPROCALS.values(), *_RECIPROCALS)}

_ARITIES = {
    **dict.fromkeys(("min", "max"), (2, limits.EXPRESSION_TOKENS)),
    **dict.fromkeys(("atan2", "mod", "binomial", "pow", "nthroot"), (2, 2)),
    **dict.fromkeys(("log", "root", "floor", "ceil", "round"), (1, 2)),
}
_BRACKETED = (
    *("exp", "erf", "erfc", "sign", "floor", "ceil", "round", "factorial"),
    *("min", "max", "mod", "binomial", "pow", "nthroot"),
)
USUAL = {
    **{name: name for name in ("sqrt", "cbrt", "root", "ln", "log", "abs", *_BRACKETED, *INVERSES)},
    **{f"arc{name}": inverse for name, inverse in INVERSES.items()},
    "cosec": "csc",
    "cosech": "csch",
    "arccosec": "acsc",
    "loge": "ln",
    "sgn": "sign",
    "ceiling": "ceil",
    "binom": "binomial",
    "nCr": "binomial",
}
"""Before a bracket these are functions, even where a problem's symbols could spell them."""
REGIONAL = {
    "lg": "log10",
    "tg": "tan",
    "ctg": "cot",
    "cotg": "cot",
    "cotan": "cot",
    "sen": "sin",
    "arctg": "atan",
    "arcctg": "acot",
    "arcsen": "asin",
    "senh": "sinh",
    "tgh": "tanh",
    "sh": "sinh",
    "ch": "cosh",
    "th": "tanh",
    "cth": "coth",
    **{f"ar{name}": inverse for name, inverse in INVERSES.items() if name.endswith("h")},
}
SPELLINGS = USUAL | REGIONAL | {name: name for name in INVERSES.values()}
NEED_BRACKETS = frozenset(
    {"sh", "ch", "th", "cth", "tgh", *(word for word in USUAL if USUAL[word] in _BRACKETED)}
)
ROOT_SIGNS = {"√": "sqrt", "∛": "cbrt", "∜": "fourthroot"}
ROOTS = (*ROOT_SIGNS.values(), "root")

# Functions from elsewhere, which must not pass for a product or for a function with a shorter name.
UNSUPPORTED = re.compile(
    r"(?:sinc|a?(?:sin|cos|tan|cot|sec)d|erfi|erfc?inv|expm1?|log1p|antilog|versin|hypot"
    r"|heaviside|trunc|normcdf|norminv|integral|bessel[ijky])$"
    r"|^(?:sum|prod|int|diff|lim|limit|det|norm|mean|avg|arg|sqr|frac|fact|step|inv|rms|gcd|lcm)$",
    re.IGNORECASE,
)
CALLED = re.compile(r" ?(?:\^ ?(?:\([^()]*\)|-?\d+) ?)?[(\[]")
"""What follows a name that is applied to a bracket, as in sin(x) and sin^2(x)."""


def arity(name: str) -> tuple[int, int]:
    """The least and the most arguments."""
    return _ARITIES.get(name, (1, 1))


def applied(name: str, args: list[Expr]) -> Expr:
    """A function of its arguments, in terms of those that notation can work out."""
    one = number(1)
    match name, args:
        case _, [value] if name in _RECIPROCALS:
            return call("/", one, call(_RECIPROCALS[name], value))
        case _, [value] if name in INVERSES.values() and name[1:] in _RECIPROCALS:
            return call(INVERSES[_RECIPROCALS[name[1:]]], call("/", one, value))
        case "erfc", [value]:
            return call("-", one, call("erf", value))
        case "root", [value]:
            return call("sqrt", value)
        case "fourthroot", [value]:
            return applied("root", [value, number(4)])
        case "root" | "nthroot", [value, degree]:
            return call("^", value, call("/", one, degree))
        case "log", [value, base]:
            named = {number(2): "log2", number(10): "log10", call("exp", one): "ln"}.get(base)
            return call(named, value) if named else call("/", call("ln", value), call("ln", base))
    return Call("^" if name == "pow" else name, tuple(args))
