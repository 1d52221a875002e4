"""LaTeX checked once, and given as MathML or as TeX that Moodle's MathJax can set."""

import re
from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from quizbank.errors import MarkupError
from quizbank.markup.markdown import Formula

if TYPE_CHECKING:
    from math_core import LatexToMathML

# Commands that teachers write and that math-core or MathJax lacks, in words that both know.
_RESPELT = {
    "%": r"\%",  # a comment would silently cut the formula short
    r"\bm": r"\boldsymbol",
    r"\mbox": r"\text",
    r"\degree": r"{}^\circ ",
    r"\celsius": r"{}^\circ\mathrm{C}",
    r"\ohm": r"\Omega",
    r"\begin{split}": r"\begin{aligned}",
    r"\end{split}": r"\end{aligned}",
    # MathJax numbers no equation, so no other output may.
    r"\begin{align}": r"\begin{align*}",
    r"\end{align}": r"\end{align*}",
    r"\begin{gather}": r"\begin{gather*}",
    r"\end{gather}": r"\end{gather*}",
    r"\begin{equation}": r"\begin{equation*}",
    r"\end{equation}": r"\end{equation*}",
}
_RESPELLING = re.compile(
    r"\\[\\%]|" + "|".join(re.escape(old) + "(?![A-Za-z])" * old[-1].isalpha() for old in _RESPELT)
)
_ROW_SPACING = re.compile(r"\\\\\s*\[\s*-?[\d.]+\s*[a-z]{2}\s*\]")
_ROW_MARKS = re.compile(r"\\begin\b|\\end\b|\\.")
_LONGEST = 10_000


class Checked(NamedTuple):
    latex: str
    mathml: str


def fault(formula: Formula, cause: str, mend: str = "") -> MarkupError:
    shown = " ".join(formula.source.split())
    shown = shown if len(shown) <= 120 else shown[:117] + "..."
    return MarkupError(f"cannot set the formula {shown}: {cause}. {mend}".strip())


@cache
def _converter() -> "LatexToMathML":
    from math_core import LatexToMathML

    return LatexToMathML(fancy_error=False, allow_unreliable_rendering=True)


@lru_cache(maxsize=1024)
def checked(formula: Formula) -> Checked:
    """A formula in the LaTeX that every output shares, and its MathML."""
    from math_core import LatexError

    if formula.latex is None:
        mend = r"End the formula with $ in the same paragraph, or write \$ for a dollar sign."
        raise MarkupError(f'the $ in "{formula.source.strip()}" is never closed. {mend}')
    if len(formula.latex) > _LONGEST:
        raise fault(formula, f"it is longer than {_LONGEST:,} characters", "Split it up.")
    latex = _RESPELLING.sub(lambda old: _RESPELT.get(old[0], old[0]), formula.latex)
    if "\\\\" in latex:
        latex = _with_rows(_ROW_SPACING.sub(r"\\\\", latex))
    try:
        mathml = _converter().convert_with_local_state(latex, displaystyle=formula.display)
    except LatexError as error:
        cause = re.sub(r"^\d+: ", "", str(error)).rstrip(".")
        raise fault(formula, cause[:1].lower() + cause[1:]) from None
    return Checked(latex, mathml.replace("&ApplyFunction;", "\u2061"))


def _with_rows(latex: str) -> str:
    """Give rows an environment where they have none, as math-core would run them together."""
    depth = 0
    for mark in _ROW_MARKS.findall(latex):
        depth += (mark == r"\begin") - (mark == r"\end")
        if mark == "\\\\" and not depth:
            return rf"\begin{{gathered}}{latex}\end{{gathered}}"
    return latex
