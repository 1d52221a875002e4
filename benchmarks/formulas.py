"""Grading a formula, against asking SymPy whether it differs from the key."""

from collections.abc import Iterator

import sympy
from sympy.core.cache import clear_cache

import quizbank
from benchmarks.measuring import Cost, Figure, best, timed
from quizbank import shipped
from quizbank.model.variant import FormulaKey, Variant
from quizbank.notation.printing import to_plain


def figures() -> Iterator[Figure]:
    """Every shipped formula, answered by its key multiplied out, and by each of its mistakes."""
    ours = theirs = pairs = 0
    for name, path in shipped.templates().items():
        if "\nsymbols:" in path.read_text(encoding="utf-8"):
            variant = quizbank.load(name).draw(1, style="typed")
            for at, part in enumerate(variant.parts):
                if isinstance(part.key, FormulaKey):
                    key = _sympy(part.key)
                    for answer in (sympy.expand(key), *(_sympy(m.key) for m in part.mistakes)):
                        ours += best(3, lambda v=variant, n=at, a=str(answer): _graded(v, n, a))
                        theirs += best(3, lambda d=answer - key: _simplified(d))
                        pairs += 1
    detail = (
        f"{1e3 * ours / pairs:.2f} ms against {1e3 * theirs / pairs:.1f} ms, over {pairs} answers."
    )
    yield Figure("Grading a formula, faster by", theirs / ours, 20, detail, faster=True)


def _sympy(key: FormulaKey) -> sympy.Expr:
    symbols = {name: sympy.Symbol(name, positive=True) for name in key.symbols}
    return sympy.sympify(to_plain(key.formula), symbols)


def _graded(variant: Variant, at: int, answer: str) -> Cost:
    answers = [answer if place == at else None for place in range(len(variant.parts))]
    return timed(lambda: quizbank.grade(variant, answers))


def _simplified(difference: sympy.Expr) -> Cost:
    clear_cache()
    return timed(lambda: sympy.simplify(difference))
