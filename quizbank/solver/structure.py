"""Which equation gives which unknown, and which must be solved together."""

from collections.abc import Sequence
from graphlib import TopologicalSorter
from typing import NamedTuple

from quizbank.model.template import Template
from quizbank.notation.numbers import listed
from quizbank.plans.plan import Equation


class Group(NamedTuple):
    equations: tuple[Equation, ...]
    unknowns: tuple[str, ...]


def groups_of(template: Template, equations: Sequence[Equation]) -> list[Group]:
    """The smallest groups that can be solved one after another, near to the author's order."""
    uses = {e: [name for name in template.unknowns if name in e.names] for e in equations}
    giver: dict[str, Equation] = {}

    def match(equation: Equation, seen: set[str]) -> bool:
        for name in uses[equation]:
            if name not in seen:
                seen.add(name)
                if name not in giver or match(giver[name], seen):
                    giver[name] = equation
                    return True
        return False

    surplus = [equation for equation in equations if not match(equation, set())]
    needs = {name: set(uses[equation]) for name, equation in giver.items()}
    _refuse_mismatch(template, surplus, giver, needs)
    reach = {name: _reachable(name, needs) for name in giver}
    together = {
        name: tuple(
            other for other in template.unknowns if name in reach[other] and other in reach[name]
        )
        for name in giver
    }
    position = {equation: index for index, equation in enumerate(equations)}
    sorter = TopologicalSorter(
        {
            group: {together[other] for other in reach[name]} - {group}
            for name, group in together.items()
        }
    )
    sorter.prepare()
    ready: list[tuple[str, ...]] = []
    groups = []
    while sorter.is_active():
        ready += sorter.get_ready()
        first = min(ready, key=lambda group: max(position[giver[name]] for name in group))
        ready.remove(first)
        sorter.done(first)
        groups.append(
            Group(tuple(sorted((giver[n] for n in first), key=position.__getitem__)), first)
        )
    return groups


def _reachable(start: str, needs: dict[str, set[str]]) -> set[str]:
    found, pending = {start}, [start]
    while pending:
        new = needs.get(pending.pop(), set()) - found
        found |= new
        pending += new
    return found


def _refuse_mismatch(
    template: Template,
    surplus: list[Equation],
    giver: dict[str, Equation],
    needs: dict[str, set[str]],
) -> None:
    loose = [name for name in template.unknowns if name not in giver]
    if loose:
        tangled = [name for name in giver if _reachable(name, needs) & set(loose)]
        labels = listed([f'"{giver[name].label}"' for name in tangled])
        found = f"only {labels} to go by" if tangled else "no equation"
        names = listed([name for name in template.unknowns if name in (*loose, *tangled)])
        raise template.fault(
            template.unknowns[loose[0]].line,
            f"there are too few equations: for {names} there is {found}",
            f'Add an equation, or make "{loose[0]}" a given.'
            + "".join(f' "{e.label}" adds nothing to the others.' for e in surplus[:1]),
        )
    for equation in surplus:
        names_used = [name for name in template.unknowns if name in equation.names]
        raise template.fault(
            equation.line,
            f'there are too many equations: "{equation.label}" '
            + (
                f"holds only {listed(names_used)}, which the others give"
                if names_used
                else "holds no unknown"
            ),
            "Remove one, make a given an unknown, or move a condition to require.",
        )
