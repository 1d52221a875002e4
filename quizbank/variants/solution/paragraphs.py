"""One block of a plan in words: each law by name, the working, and what governs."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from quizbank.notation.expressions import Call, Expr, Measure, Name, names_in, substitute, walk
from quizbank.plans.plan import Block, Equation, Method, Step
from quizbank.variants.criteria import governing_criteria, min_max_calls
from quizbank.variants.solution.working import Numbers, Working

# A rearranged form with more signs and names than this helps no reader, and fits no line.
_LONGEST = 48


def block_paragraphs(block: Block, steps: Sequence[Step], working: Working) -> Iterator[str]:
    single = len(block.equations) == 1
    if not single:
        for equation in block.equations:
            yield f"{_caption(equation.label)} ${working.law(equation)}$"
    for step in steps:
        law = block.equations[0] if single else None
        body = _body(step, block, law, working)
        if conversions := working.printed_values.conversions():
            yield f"**Units.** {', '.join(conversions)}"
        if single or len(step.labels) == 1:
            caption = step.labels[0]
        else:
            caption = "Solving these together" if step is block.steps[0] else "Substituting back"
        notes = _governing(block, working) if step is steps[-1] else ()
        text = ". ".join([body, *notes])
        yield f"{_caption(caption)} {text}{'.' * ('. ' in text)}"


def _caption(label: str) -> str:
    return f"**{label}{'' if label[-1] in '.?!:' else '.'}**"


@lru_cache(maxsize=4096)
def _size(expr: Expr) -> int:
    return sum(1 for _ in walk(expr))


def _fraction_depth(expr: Expr) -> int:
    """How deep its fractions are stacked."""
    if not isinstance(expr, Call):
        return 0
    return (expr.op == "/") + max(map(_fraction_depth, expr.args), default=0)


def _chain(target: str, links: Sequence[str], working: Working) -> str:
    """Each link is a formula of its own, so that a line can break before any equals sign."""
    signs = [sorted(link.replace(" ", "")) for link in links]  # the same, if merely reordered
    distinct = [link for at, link in enumerate(links) if signs[at] not in signs[at + 1 :]]
    first, *others = distinct
    return " ".join([f"${working.latex(Name(target))} = {first}$", *(f"$= {x}$" for x in others)])


def _body(step: Step, block: Block, law: Equation | None, working: Working) -> str:
    lead = f"${working.law(law)}$, so " if law else ""
    numeric = working.knows(block.inputs) or (
        step.method is Method.CLOSED and working.knows(step.inputs)
    )
    if step.method is Method.CLOSED:
        target, expr = step.targets[0], working.branch(step)
        stated = bool(law and {law.left, law.right} == {Name(target), expr})
        if stated or not numeric or _size(expr) <= _LONGEST:
            rest = working.evaluated(target, expr) if numeric else _symbolic(target, expr, working)
            has_letters = names_in(expr) and (stated or _size(expr) <= _LONGEST)
            links = [working.latex(expr), *rest] if has_letters or not rest else rest
            root = " (the root that fits)" * (len(step.exprs) - step.spare > 1)
            return ("" if stated else lead) + _chain(target, links, working) + root
    if not numeric:
        numbers = working.symbols_cancelled(step) if step.method is Method.POLYNOMIAL else None
        if numbers and (reduced := _reduced(step, numbers, working)):
            return f"${working.law(law)}$. {reduced}" if law else reduced
        chains = (
            _chain(target, links, working)
            for target in step.targets
            if (links := _symbolic(target, None, working))
        )
        return lead + (", ".join(chains) or f"this fixes {_names(step.targets, working)}")
    return _from_numbers(step, block, law, working)


def _from_numbers(step: Step, block: Block, law: Equation | None, working: Working) -> str:
    """The equations with their numbers in, and then their solution."""
    pairs = [(e.left, e.right) for e in block.equations if e.label in step.labels]
    used = names_in(*(side for pair in pairs for side in pair))
    unsolved = [
        name for name in block.targets if name in used and name not in working.printed_values
    ]
    if step.method is Method.SEARCH and sum(map(_size, step.exprs)) <= 2 * _LONGEST:
        pairs, unsolved = [(step.exprs[0], step.exprs[1])], list(step.targets)
    numbers = working.with_numbers(pairs, unsolved)
    lead = f"${working.law(law)}$. " if law else ""
    lead += f"With the numbers, {'; '.join(f'${line}$' for line in numbers.lines)}."
    if step.method is Method.POLYNOMIAL and (reduced := _reduced(step, numbers, working)):
        return f"{lead} {reduced}"
    results = zip(step.targets, working.roots(step, numbers), strict=True)
    how = "Solving" if step.method in (Method.CLOSED, Method.LINEAR) else "Solving numerically"
    return f"{lead} {how}, " + ", ".join(_chain(name, links, working) for name, links in results)


def _reduced(step: Step, numbers: Numbers, working: Working) -> str:
    found = working.polynomial(step, numbers)
    if found is None:
        return ""
    equation, unit, links = found
    measured = f", with {_names(step.targets, working)} in {unit.in_prose}" * bool(unit.terms)
    return (
        f"This reduces to ${equation}${measured}. "
        f"The root that fits the problem is {_chain(step.targets[0], links, working)}"
    )


def _symbolic(target: str, expr: Expr | None, working: Working) -> list[str]:
    """The links for an unknown that is reached through a symbol."""
    context = working.context
    links = []
    if expr is not None:
        forms = {n: context.formulas[n].general for n in names_in(expr) & context.formulas.keys()}
        expanded = substitute(expr, forms)
        if forms and _size(expanded) <= _LONGEST and _fraction_depth(expanded) < 2:
            links.append(working.latex(expanded))
        elif forms and target in context.formulas:
            expr = None
    formula = context.formulas.get(target)
    if (
        formula
        and names_in(formula.general)
        and (links or expr is None or names_in(formula.general) != names_in(expr))
    ):
        links.append(working.latex(formula.general))
    if target in context.solved.unknowns:
        if formula and working.knows(names_in(formula.general)):
            return links + working.evaluated(target, formula.general)
        key = context.solved.unknowns[target]
        return links + working.result(target, key.si, key.unit)
    if (
        formula
        and target in context.template.asked
        and _has_values_to_substitute(formula.general, working)
    ):
        links.append(working.latex(formula.particular))
    return links


def _has_values_to_substitute(formula: Expr, working: Working) -> bool:
    """Whether it has values to put in."""
    has_constant = any(isinstance(node, Measure) for node in walk(formula))
    return has_constant or not names_in(formula) <= working.context.template.symbols.keys()


def _names(names: Sequence[str], working: Working) -> str:
    return ", ".join(f"${working.latex(Name(name))}$" for name in names)


def _governing(block: Block, working: Working) -> list[str]:
    """For each `min` and `max`, which of its criteria decides this draw."""
    notes = []
    for node in min_max_calls(block.equations):
        winners = governing_criteria(node, working.context.solved.points)
        if len(winners) > 1:
            named = " and ".join(f"${working.latex(winner)}$" for winner in winners)
            notes.append(f"Here {named} are equal, and govern together")
        elif winners:
            word = {"min": "small", "max": "larg"}[node.op] + ("est" if node.args[2:] else "er")
            named = working.latex(winners[0])
            notes.append(f"The {word}, ${named}${_origin(winners[0], working)}, governs")
    return notes


def _origin(criterion: Expr, working: Working) -> str:
    for block in working.context.plan.blocks:
        if isinstance(criterion, Name) and block.targets == (criterion.name,):
            return f" ({block.equations[0].label})"
    return ""
