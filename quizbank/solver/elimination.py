"""Simultaneous equations turned into steps, by eliminating one unknown after another."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import sympy

from quizbank.plans.plan import Method, Step
from quizbank.solver.isolation import Cancels, NoClosedForm, closed_forms, coefficients
from quizbank.solver.simplification import size
from quizbank.solver.steps import Relation, StepMaker, definition, effort
from quizbank.solver.sympy_conversion import NotConvertible, Sym

# Past these sizes an eliminated equation helps no reader, and numbers do the job better.
_LARGEST_LINEAR = 110
_LARGEST = 2500
_MOST_ORDERS = 4


class _EliminationFailed(Exception):
    pass


def solve_simultaneous(
    maker: StepMaker, relations: Sequence[Relation], unknowns: Sequence[str]
) -> list[Step]:
    """The easiest steps found. `unknowns` come in the order in which they are best found first."""
    relations = [maker.with_integrals_solved(relation) for relation in relations]
    symbols = [maker.converter.symbol(name) for name in unknowns]
    matrix = _matrix(relations, symbols)
    elimination = _Elimination(maker, relations, _LARGEST_LINEAR if matrix else _LARGEST)
    ways = []
    for first in unknowns[: _MOST_ORDERS if len(unknowns) <= 8 else 1]:
        with suppress(_EliminationFailed, NotConvertible):
            ways.append(elimination.steps(first, unknowns))
    if ways:
        return min(ways, key=_total_effort)
    labels = tuple(label for relation in relations for label in relation.labels)
    if matrix:
        entries = tuple(maker.converter.to_tree(entry) for entry in matrix)
        return [Step(Method.LINEAR, tuple(unknowns), entries, labels)]
    sides = tuple(side for relation in relations for side in maker.sides(relation))
    return [Step(Method.SYSTEM, tuple(unknowns), sides, labels)]


def _total_effort(steps: list[Step]) -> tuple[int, int]:
    methods, lengths = zip(*map(effort, steps), strict=True)
    # A few more signs are worth it to keep to the preferred order.
    return sum(methods), sum(lengths) // 12


def _matrix(relations: Sequence[Relation], symbols: Sequence[Sym]) -> list[Sym] | None:
    """The augmented matrix, row after row, if the equations are linear."""
    entries = []
    for relation in relations:
        expr = relation.difference
        if not expr.is_polynomial(*symbols):
            return None
        slopes = [expr.diff(symbol) if expr.has(symbol) else sympy.S.Zero for symbol in symbols]
        if any(slope.has(*symbols) for slope in slopes):
            return None
        entries += [*slopes, -expr.xreplace(dict.fromkeys(symbols, sympy.S.Zero))]
    return entries


class _Elimination:
    def __init__(self, maker: StepMaker, relations: Sequence[Relation], largest: int) -> None:
        self.maker = maker
        self.relations = relations
        self.largest = largest

    def steps(self, first: str, unknowns: Sequence[str]) -> list[Step]:
        """Eliminate all but `first`, solve for it, and work back to the others."""
        remaining = list(self.relations)
        others = [name for name in unknowns if name != first]
        pivots: list[tuple[str, Relation]] = []
        while others:
            name, pivot, remaining = self._eliminate_one(remaining, others, first)
            if any(size(relation.difference) > self.largest for relation in remaining):
                raise _EliminationFailed
            others.remove(name)
            pivots.append((name, pivot))
        steps = [self.maker.step(remaining[0], first)]
        unsolved = dict(reversed(pivots))
        while unsolved:
            step = next(self._direct(unsolved), None)
            name = next(iter(unsolved))
            steps.append(step or self.maker.step(unsolved[name], name))
            del unsolved[steps[-1].targets[0]]
        return steps

    def _direct(self, unsolved: dict[str, Relation]) -> Iterator[Step]:
        """Steps straight from the author's equations, which read better than eliminated ones."""
        found = []
        for relation in self.relations:
            left = [n for n in unsolved if relation.difference.has(self.maker.converter.symbol(n))]
            if len(left) == 1 and not _may_drop_out(relation, self.maker.converter.symbol(left[0])):
                with suppress(Cancels):
                    found.append(self.maker.step(relation, left[0]))
        return iter(sorted((step for step in found if effort(step)[0] == 0), key=effort))

    def _eliminate_one(
        self, relations: list[Relation], names: list[str], first: str
    ) -> tuple[str, Relation, list[Relation]]:
        symbols = {name: self.maker.converter.symbol(name) for name in (*names, first)}
        pairs = [(n, r) for r in relations for n in names if r.difference.has(symbols[n])]
        if not pairs:
            raise Cancels

        def awkwardness(pair: tuple[str, Relation]) -> tuple[bool, bool, int]:
            name, relation = pair
            expr, symbol = relation.difference, symbols[name]
            # A slope that holds another unknown may be zero at a solution, and lose it.
            plain = expr.is_polynomial(symbol) and not expr.diff(symbol).has(*symbols.values())
            return not definition(relation.written, name), not plain, size(expr)

        pairs = [pair for pair in pairs if not _may_drop_out(pair[1], symbols[pair[0]])]
        pairs.sort(key=awkwardness)
        for name, pivot in pairs:
            with suppress(NoClosedForm, Cancels, ValueError):
                found = closed_forms(pivot.left, pivot.right, symbols[name])
                if len(found) == 1:
                    change = {symbols[name]: found[0].value}
                    return (
                        name,
                        pivot,
                        [_substitute(r, change, pivot) for r in relations if r is not pivot],
                    )
        for name, pivot in pairs:
            with suppress(_EliminationFailed, Cancels):
                return (
                    name,
                    pivot,
                    [_resultant(r, symbols[name], pivot) for r in relations if r is not pivot],
                )
        raise _EliminationFailed


def _may_drop_out(relation: Relation, symbol: Sym) -> bool:
    """Whether a `min` or `max` can leave the equation saying nothing of this unknown."""
    extremes = relation.difference.atoms(sympy.Min, sympy.Max)
    return any(e.has(symbol) and not all(arg.has(symbol) for arg in e.args) for e in extremes)


def _substitute(relation: Relation, change: dict[Sym, Sym], pivot: Relation) -> Relation:
    if not relation.difference.has(*change):
        return relation
    labels = tuple(dict.fromkeys(relation.labels + pivot.labels))
    return Relation(relation.left.xreplace(change), relation.right.xreplace(change), labels)


def _resultant(relation: Relation, symbol: Sym, pivot: Relation) -> Relation:
    """Eliminate an unknown that has several branches, between two polynomials."""
    if not relation.difference.has(symbol):
        return relation
    polynomials = []
    for equation in (pivot, relation):
        terms = coefficients(equation.difference, symbol)
        if terms is None or len(terms) > 5:
            raise _EliminationFailed
        polynomials.append(sum(c * symbol**power for power, c in enumerate(reversed(terms))))
    factors = sympy.factor_list(
        sympy.fraction(sympy.together(sympy.resultant(*polynomials, symbol)))[0]
    )[1]
    combined = _substitute(relation, {symbol: symbol}, pivot)
    return replace(combined, left=sympy.Mul(*(factor for factor, _ in factors)), right=sympy.S.Zero)
