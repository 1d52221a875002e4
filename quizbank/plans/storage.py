"""A plan as JSON data."""

from typing import Any

from quizbank.notation.expressions import from_data, to_data
from quizbank.plans.plan import Block, Caveat, Condition, Equation, Kelvin, Method, Plan, Step

PLAN_FORMAT = 2
"""Raise this when the data changes shape, or the solver would now make a different plan."""


def plan_to_data(plan: Plan) -> dict[str, Any]:
    return {
        "blocks": [_block_to_data(block) for block in plan.blocks],
        "signed": sorted(plan.signed),
        "conditions": [[c.text, to_data(c.expr), c.line] for c in plan.conditions],
        "formulas": {name: list(map(to_data, forms)) for name, forms in plan.formulas.items()},
        "mistakes": [plan_to_data(mistake) for mistake in plan.mistakes],
        "whole": sorted(plan.whole),
        "angles": sorted(plan.angles),
        "periodic": dict(plan.periodic),
        "by_turn": plan.by_turn,
        "shown": sorted(plan.shown),
        "exposed": sorted(plan.exposed),
        "kelvin": dict(plan.kelvin),
        "warnings": plan.warnings,
    }


def plan_from_data(data: dict[str, Any]) -> Plan:
    return Plan(
        blocks=tuple(map(_block_from_data, data["blocks"])),
        signed=frozenset(data["signed"]),
        conditions=tuple(
            Condition(text, from_data(e), line) for text, e, line in data["conditions"]
        ),
        formulas={name: tuple(map(from_data, forms)) for name, forms in data["formulas"].items()},
        mistakes=tuple(map(plan_from_data, data["mistakes"])),
        # Format 1 ends here.
        whole=frozenset(data.get("whole", ())),
        angles=frozenset(data.get("angles", ())),
        periodic=data.get("periodic", {}),
        by_turn=data.get("by_turn", False),
        shown=frozenset(data.get("shown", ())),
        exposed=frozenset((mistake, part) for mistake, part in data.get("exposed", ())),
        kelvin={name: Kelvin(kind) for name, kind in data.get("kelvin", {}).items()},
        warnings=tuple(
            Caveat(code, line, cause, mend, tuple(names))
            for code, line, cause, mend, names in data.get("warnings", ())
        ),
    )


def _block_to_data(block: Block) -> dict[str, Any]:
    return {
        "equations": [
            [e.label, to_data(e.left), to_data(e.right), e.line] for e in block.equations
        ],
        "steps": [
            {
                "method": step.method.value,
                "targets": list(step.targets),
                "exprs": list(map(to_data, step.exprs)),
                "labels": list(step.labels),
                "spare": step.spare,
            }
            for step in block.steps
        ],
    }


def _block_from_data(data: dict[str, Any]) -> Block:
    equations = tuple(
        Equation(label, from_data(left), from_data(right), line)
        for label, left, right, line in data["equations"]
    )
    steps = tuple(
        Step(
            Method(step["method"]),
            tuple(step["targets"]),
            tuple(map(from_data, step["exprs"])),
            tuple(step["labels"]),
            step["spare"],
        )
        for step in data["steps"]
    )
    return Block(equations, steps)
