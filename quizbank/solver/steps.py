"""One equation turned into one step of a plan."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass

import sympy

from quizbank.notation.expressions import Call, Expr, Name, names_in, walk
from quizbank.plans.plan import Equation, Method, Step
from quizbank.solver.isolation import Candidate, NoClosedForm, closed_forms, coefficients
from quizbank.solver.simplification import integrated, simplest, with_constants_outside
from quizbank.solver.sympy_conversion import NotConvertible, Sym, SympyConverter


@dataclass(frozen=True)
class Relation:
    """An equation in SymPy's form. `written` is the author's, until something is put into it."""

    left: Sym
    right: Sym
    labels: tuple[str, ...]
    written: Equation | None = None

    @property
    def difference(self) -> Sym:
        return self.left - self.right


@dataclass(frozen=True)
class StepMaker:
    converter: SympyConverter
    usually_positive: Collection[str]

    def relation(self, equation: Equation) -> Relation:
        sides = (self.converter.to_sympy(side) for side in (equation.left, equation.right))
        left, right = map(with_constants_outside, sides)
        return Relation(left, right, (equation.label,), equation)

    def with_integrals_solved(self, relation: Relation) -> Relation:
        """The relation with each integral in closed form, where it has one."""
        if not relation.difference.has(sympy.Integral):
            return relation
        sides = (relation.left, relation.right)
        left, right = (integrated(side, self.converter, self.usually_positive) for side in sides)
        return Relation(left, right, relation.labels)

    def step(self, relation: Relation, target: str) -> Step:
        """Raises `Cancels` if the relation does not fix the target."""
        unknown = self.converter.symbol(target)
        solvable = self.with_integrals_solved(relation)
        if stated := definition(solvable.written, target):
            return Step(Method.CLOSED, (target,), (stated,), relation.labels)
        with suppress(NoClosedForm, NotConvertible):
            found = closed_forms(solvable.left, solvable.right, unknown)
            if solvable is not relation:
                # A closed form can fail where its integral does not, as 0/0 for a taper of none.
                with suppress(NoClosedForm):
                    numerical = closed_forms(relation.left, relation.right, unknown)
                    found += [Candidate(c.value, True) for c in numerical if c not in found]
            return self._closed(found, target, relation.labels)
        with suppress(NotConvertible):
            if terms := coefficients(solvable.difference, unknown):
                terms = [-term for term in terms] if terms[0].could_extract_minus_sign() else terms
                trees = tuple(map(self.converter.to_tree, terms))
                return Step(Method.POLYNOMIAL, (target,), trees, relation.labels)
        return Step(Method.SEARCH, (target,), self.sides(solvable), relation.labels)

    def sides(self, relation: Relation) -> tuple[Expr, Expr]:
        if relation.written:
            return relation.written.left, relation.written.right
        return self.converter.to_tree(relation.left), self.converter.to_tree(relation.right)

    def _closed(self, found: list[Candidate], target: str, labels: tuple[str, ...]) -> Step:
        if self.converter.symbol(target).is_positive:
            found = [c for c in found if not c.value.is_nonpositive] or found
        found.sort(key=lambda candidate: candidate.spare)
        trees = tuple(self.converter.to_tree(simplest(candidate.value)) for candidate in found)
        return Step(Method.CLOSED, (target,), trees, labels, sum(c.spare for c in found))


def definition(equation: Equation | None, target: str) -> Expr | None:
    """The other side, if one side of the equation is the target alone."""
    if equation:
        for this, other in ((equation.left, equation.right), (equation.right, equation.left)):
            if this == Name(target) and target not in names_in(other):
                return other
    return None


def effort(step: Step) -> tuple[int, int]:
    """How hard a step is to follow: by its method first, and then its length."""
    method = list(Method).index(step.method) + (len(step.exprs) - step.spare > 1)
    return method, sum(isinstance(node, Call) for expr in step.exprs for node in walk(expr))
