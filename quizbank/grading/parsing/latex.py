"""Simple LaTeX rewritten as the plain text that the grammar reads."""

import re

from quizbank import limits
from quizbank.grading.parsing import functions
from quizbank.grading.reasons import Reason, Unreadable, nested_too_deep, quoted
from quizbank.notation.names import GREEK

_TOKEN = re.compile(r"(\\[A-Za-z]+) *|(\\?.)", re.DOTALL)
_SIGNS = {
    **{f"\\{word}": letter for word, letter in GREEK.items()},
    **{f"\\var{word}": GREEK[word] for word in ("epsilon", "theta", "phi", "rho", "sigma")},
    **dict.fromkeys((r"\,", r"\;", r"\:", "\\ ", r"\quad", r"\qquad", "~"), " "),
    **dict.fromkeys((r"\!", "$", r"\(", r"\)", r"\[", r"\]", r"\displaystyle", r"\rm"), ""),
    **dict.fromkeys((r"\left", r"\right", r"\big", r"\Big", r"\bigl", r"\bigr"), ""),
    **dict.fromkeys((r"\lvert", r"\rvert", r"\vert"), "|"),
    **dict.fromkeys((r"\circ", r"\degree", r"\textdegree"), "°"),
    **dict.fromkeys((r"\approx", r"\simeq", r"\sim"), "≈"),
    r"\times": "*",
    r"\cdot": "*",
    r"\ast": "*",
    r"\div": "/",
    r"\pm": "±",
    r"\infty": "∞",
    r"\%": "%",
    r"\{": "(",
    r"\}": ")",
    r"\_": "_",
    r"\lfloor": " floor(",
    r"\lceil": " ceil(",
    **dict.fromkeys((r"\rfloor", r"\rceil"), ")"),
    r"\ell": "l",
    r"\prime": "'",
}
_FONTS = "mathrm text textrm mathit mathbf textbf mbox boxed unit si"
_ACCENTS = "bar dot ddot hat tilde vec overline"
# A dollar sign is a 4 with Shift held, and to drop it would make 28 of 2$8. At an end it is money.
_JOINING_DOLLAR = re.compile(r"\d[.,]?\$+[.,]?\d")
_INNER_DOLLAR = re.compile(r"[\w.,/*^()]\$[\w(/*^]")
_RESPELT = (
    (r"\{\}|(?<=\d)\{(,)\}(?=\d)", r"\1"),
    (r"\^ ?(?:\\circ\b ?|\{\\circ ?\})", "°"),
    (r"\{\\cdot ?\}", "*"),
    # An upright e is Euler's number even where e is also a symbol.
    (r"\\mathrm\{e\}\^(?=\{)", r"\\exp"),
    (r"(\d) ?\\[dt]?frac\{(\d+)\}\{(\d+)\}", r"\1 \2/\3"),
)


def without_latex(text: str) -> str:
    if _JOINING_DOLLAR.search(text) or (text.count("$") % 2 and _INNER_DOLLAR.search(text)):
        raise Unreadable(Reason.UNREADABLE, f"The answer holds a stray {quoted('$')}.")
    for pattern, plain in _RESPELT:
        text = re.sub(pattern, plain, text)
    tokens = [command or other for command, other in _TOKEN.findall(text)]
    return _Rewriter(tokens[::-1]).until("", 0)


class _Rewriter:
    def __init__(self, pending: list[str]) -> None:
        self.pending = pending

    def until(self, closer: str, depth: int) -> str:
        pieces = []
        while self.pending and self.pending[-1] != closer:
            pieces.append(self.piece(depth))
        if closer and not self.take(closer):
            raise Unreadable(Reason.UNREADABLE, f"A closing {quoted(closer)} is missing.")
        return "".join(pieces)

    def take(self, token: str) -> bool:
        found = self.pending[-1:] == [token]
        if found:
            self.pending.pop()
        return found

    def argument(self, depth: int) -> str:
        while self.take(" "):
            pass
        if not self.pending:
            raise Unreadable(Reason.UNREADABLE, "The LaTeX ends too soon.")
        return self.until("}", depth + 1) if self.take("{") else self.piece(depth + 1)

    def piece(self, depth: int) -> str:
        if depth > limits.NESTING:
            raise nested_too_deep()
        token = self.pending.pop()
        if token == "{":
            return "(" + self.until("}", depth + 1) + ")"
        if token == "_" and self.pending:
            return "_" + self.argument(depth).replace(",", "_").replace(" ", "")
        if token in _SIGNS:
            return _SIGNS[token]
        return self.command(token[1:], depth) if token.startswith("\\") else token

    def command(self, name: str, depth: int) -> str:
        if name in ("frac", "dfrac", "tfrac", "cfrac"):
            return f"(({self.argument(depth)})/({self.argument(depth)}))"
        if name == "sqrt":
            degree = self.until("]", depth + 1) if self.take("[") else ""
            inside = self.argument(depth)
            return f"(({inside})^(1/({degree})))" if degree else f"√({inside})"
        if name in ("binom", "dbinom", "tbinom"):
            return f" binomial({self.argument(depth)}; {self.argument(depth)})"
        if name == "operatorname":
            return f" {self.argument(depth)} "
        if name in _FONTS.split():
            return self.argument(depth)
        if name in _ACCENTS.split():
            return f"{self.argument(depth)}_{name.replace('overline', 'bar')}"
        if name in functions.SPELLINGS:
            return f" {name}_{self.argument(depth)} " if self.take("_") else f" {name} "
        command = quoted("\\" + name)
        raise Unreadable(Reason.UNREADABLE, f"The LaTeX command {command} cannot be read here.")
