"""A template's equations, and each of its mistakes, solved once into a plan."""

from collections.abc import Sequence
from dataclasses import replace

from quizbank import limits
from quizbank.errors import TemplateError
from quizbank.model.template import MistakeSpec, Template
from quizbank.notation.expressions import Name, names_in
from quizbank.notation.numbers import listed
from quizbank.plans.plan import Block, Equation, Plan
from quizbank.solver.deadline import deadline
from quizbank.solver.elimination import solve_simultaneous
from quizbank.solver.formulas import formulas_of
from quizbank.solver.isolation import Cancels
from quizbank.solver.periods import periodic_angles
from quizbank.solver.steps import StepMaker
from quizbank.solver.structure import Group, groups_of
from quizbank.solver.sympy_conversion import NotConvertible, SympyConverter
from quizbank.templates.validation import shown_unknowns


def solve(template: Template) -> Plan:
    planner = _Planner(template)
    try:
        with deadline(limits.SOLVING_SECONDS):
            plan = planner.plan(template.equations)
            return replace(
                plan, mistakes=tuple(planner.mistake(m, plan) for m in template.mistakes)
            )
    except TimeoutError:
        cause = f"solving is past the limit of {limits.SOLVING_SECONDS} s"
        raise template.fault(
            planner.line, cause, "Split the equation, or solve it in part."
        ) from None
    except RecursionError:
        raise template.fault(
            planner.line, "the equation is too involved to solve", "Split it."
        ) from None


class _Planner:
    def __init__(self, template: Template) -> None:
        self.template = template
        self.line = 1  # of the equation in hand, for a time-out
        self.blocks: dict[Group, Block] = {}
        variables = {**template.symbols, **template.unknowns}
        self.signed = frozenset(name for name, v in variables.items() if v.signed)
        self.whole = frozenset(name for name, v in variables.items() if v.whole)
        self.angles = frozenset(name for name, v in variables.items() if v.unit.is_angle)
        self.positive = {*template.unknowns, *template.symbols} - self.signed
        # A pinned value may lie anywhere, so a given's sign guides only what is checked later.
        self.usually_positive = self.positive | {
            name for name, given in template.givens.items() if given.least > 0
        }
        for pick in template.picks.values():
            columns = pick.rows[0].quantities
            self.usually_positive |= {
                n for n in columns if all(r.quantities[n].si > 0 for r in pick.rows)
            }

    def plan(self, equations: Sequence[Equation]) -> Plan:
        blocks = tuple(self.block(group) for group in groups_of(self.template, equations))
        plan = Plan(
            *(blocks, self.signed, self.template.conditions),
            whole=self.whole,
            angles=self.angles,
            periodic=periodic_angles(blocks, self.angles),
            by_turn=self.template.format > 1,
            shown=frozenset(shown_unknowns(self.template)).union(
                *(names_in(test) for test, _ in self.template.choice_conditions)
            ),
        )
        if not self.template.symbols:
            return plan
        converter = SympyConverter(self.usually_positive, map(Name, self.template.units))
        return replace(plan, formulas=formulas_of(blocks, self.template.symbols, converter))

    def mistake(self, mistake: MistakeSpec, truth: Plan) -> Plan:
        wrong = {equation.label: equation for equation in mistake.replacements}
        try:
            plan = self.plan([wrong.get(e.label, e) for e in self.template.equations])
        except TemplateError as error:
            raise self.template.fault(
                mistake.line,
                f"with this mistake, {error.cause}",
                "Keep the same unknowns in the wrong equation as in the right one.",
            ) from None
        changed: set[str] = set()
        blocks = []
        for block in plan.blocks:
            if block not in truth.blocks or changed & block.inputs:
                changed.update(block.targets)
                blocks.append(block)
        formulas = {name: forms for name, forms in plan.formulas.items() if name in changed}
        # In format 1, a mistake with roots in several turns gives no option.
        periodic = plan.periodic if plan.by_turn else {}
        # A mistake need not give a whole number.
        whole = self.whole.intersection(self.template.symbols)
        return replace(
            plan, blocks=tuple(blocks), formulas=formulas, whole=whole, periodic=periodic
        )

    def block(self, group: Group) -> Block:
        if group not in self.blocks:
            self.line = group.equations[0].line
            labels = listed([f'"{equation.label}"' for equation in group.equations])
            try:
                self.blocks[group] = self._solved(group)
            except Cancels:
                several = len(group.equations) > 1
                cause = f"{labels} cannot give {listed(group.unknowns)}: "
                cause += "they are not independent" if several else "it cancels out"
                raise self.template.fault(
                    self.line, cause, "Replace an equation with a different law."
                ) from None
            except NotConvertible:
                raise self.template.fault(
                    self.line,
                    f"{labels} has no real solution",
                    "Check the signs, and what divides.",
                ) from None
        return self.blocks[group]

    def _solved(self, group: Group) -> Block:
        sides = [side for equation in group.equations for side in (equation.left, equation.right)]
        maker = StepMaker(SympyConverter(self.positive, sides), self.usually_positive)
        relations = [maker.relation(equation) for equation in group.equations]
        if len(relations) == 1:
            return Block(group.equations, (maker.step(relations[0], group.unknowns[0]),))
        asked = self.template.asked
        unknowns = sorted(
            group.unknowns, key=lambda n: asked.index(n) if n in asked else len(asked)
        )
        return Block(group.equations, tuple(solve_simultaneous(maker, relations, unknowns)))
