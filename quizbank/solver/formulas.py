"""Each unknown that is reached through a symbol, as a formula in the symbols and givens."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from itertools import islice, product

import sympy

from quizbank.notation.expressions import Expr
from quizbank.plans.plan import Block, Method, Step
from quizbank.solver.simplification import simplest
from quizbank.solver.sympy_conversion import NotConvertible, Sym, SympyConverter

_MOST_BRANCHES = 8


def formulas_of(
    blocks: Sequence[Block], symbols: Collection[str], converter: SympyConverter
) -> dict[str, tuple[Expr, ...]]:
    """Where an equation has several roots there are several formulas; a draw shows which holds.

    An unknown that no symbol reaches stays a name in them, as a given does.
    """
    reached = set(symbols)
    forms: dict[str, list[Sym]] = {}
    for block in blocks:
        for step in block.steps:
            if reached & step.inputs:
                reached.update(step.targets)
                forms |= {target: [] for target in step.targets}
                with suppress(NotConvertible):
                    for target, value in _values(step, forms, converter):
                        form = simplest(_factors_outside(value))
                        if form not in forms[target] and not _is_impossible(
                            form, converter.symbol(target)
                        ):
                            forms[target].append(form)
                # A root found numerically stays a name: if no symbol moves it, it is a number.
                forms |= {t: [converter.symbol(t)] for t in step.targets if not forms[t]}
    return {name: tuple(_trees(found, converter)) for name, found in forms.items()}


def _values(
    step: Step, forms: dict[str, list[Sym]], converter: SympyConverter
) -> Iterator[tuple[str, Sym]]:
    inputs = sorted(step.inputs & forms.keys())
    exprs = [converter.to_sympy(expr) for expr in step.exprs[: len(step.exprs) - step.spare]]
    for branch in islice(product(*(forms[name] for name in inputs)), _MOST_BRANCHES):
        change = dict(zip(map(converter.symbol, inputs), branch, strict=True))
        with suppress(ValueError):  # min or max of a branch that is not real
            known = [expr.xreplace(change) for expr in exprs]
            if step.method is Method.CLOSED:
                yield from ((step.targets[0], value) for value in known)
            elif step.method is Method.LINEAR:
                matrix = sympy.Matrix(len(step.targets), len(step.targets) + 1, known)
                solved = matrix[:, :-1].LUsolve(matrix[:, -1])
                yield from zip(step.targets, map(sympy.cancel, solved), strict=True)


def _is_impossible(form: Sym, target: Sym) -> bool:
    return bool(target.is_positive and form.is_nonpositive)


def _factors_outside(expr: Sym) -> Sym:
    """Turn max(a*T, b*T) into T*max(a, b), so that T can cancel."""

    def outside(extreme: Sym) -> Sym:
        factors = [set(sympy.Mul.make_args(sympy.factor_terms(arg))) for arg in extreme.args]
        common = sympy.Mul(*(f for f in set.intersection(*factors) if f.is_positive))
        return common * extreme.func(*(sympy.factor_terms(arg) / common for arg in extreme.args))

    return expr.replace(lambda node: node.func in (sympy.Min, sympy.Max, sympy.Abs), outside)


def _trees(forms: list[Sym], converter: SympyConverter) -> Iterator[Expr]:
    for form in forms:
        with suppress(NotConvertible):
            yield converter.to_tree(form)
