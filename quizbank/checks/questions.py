"""Warnings about what a student is shown."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from quizbank import figures
from quizbank.checks.report import Finding
from quizbank.checks.survey import Survey
from quizbank.errors import MarkupError, TemplateError
from quizbank.markup import validate
from quizbank.model.template import ChoicePart, Template
from quizbank.notation.expressions import Name, names_in
from quizbank.notation.names import name_latex
from quizbank.plans.running import NoSolution, SeveralSolutions, nearly_equal, run_leniently
from quizbank.templates.text import TextRenderer
from quizbank.templates.validation import answer_texts, question_texts
from quizbank.variants.context import DrawContext

_CLOSELY_READ = 25
_WORDS_FOR_VALUES = 30


def question_warnings(survey: Survey) -> Iterator[Finding]:
    template = survey.template
    for at, (draw, variant) in enumerate(survey.distinct):
        context = draw.context
        for name, line in context.question.rounded.items():
            cause = f'the question prints "{name}" rounded, but the key comes from its full value'
            mend = "Choose givens that make it round, or show what it comes from."
            yield _at_seed("printed_rounded", template.fault(line, cause, mend), draw.seed)
        if at < _CLOSELY_READ:
            looks = {
                "given_not_shown": _givens_not_shown,
                "latex": _typesetting_errors,
                "figure_clash": _figure_collisions,
            }
            for code, faults in looks.items():
                yield from (_at_seed(code, fault, draw.seed) for fault in faults(context))
            if at < 3 and not any(_typesetting_errors(context)):
                try:
                    validate(variant.solution)
                except MarkupError as error:
                    fault = template.fault(1, f"the worked solution cannot be typeset: {error}")
                    yield _at_seed("latex", fault, draw.seed)


def _at_seed(code: str, fault: TemplateError, seed: int) -> Finding:
    finding = Finding.of(code, fault)
    return replace(finding, message=f"{finding.message}\n  Seen with seed {seed}.")


def _typesetting_errors(context: DrawContext) -> Iterator[TemplateError]:
    template = context.template
    renderer = TextRenderer(template.source, context.answer.values)
    texts = (*question_texts(template), *answer_texts(template))
    pieces = [(renderer.markdown(text), text.line) for text in texts]
    pieces += [(equation.label, equation.line) for equation in template.equations]
    pieces += [
        (f"${name_latex(name, template.display)}$", _line_of(template, "display:"))
        for name in template.display
    ]
    for markdown, line in pieces:
        try:
            validate(markdown)
        except MarkupError as error:
            yield template.fault(line, f"this cannot be typeset: {error}")


def _figure_collisions(context: DrawContext) -> Iterator[TemplateError]:
    template = context.template
    kinds = (part.kind for part in template.parts if isinstance(part.kind, ChoicePart))
    drawn = [(template.figure, False), (template.solution_figure or template.figure, True)]
    drawn += [(choice.figure, False) for kind in kinds for choice in kind.choices]
    for spec, solution in drawn:
        if spec and "file" not in spec.data:
            for clash in figures.collisions(spec.data, context.scene(solution=solution)):
                yield template.fault(spec.lines[()], clash, "Shorten the labels, or show fewer.")


def _line_of(template: Template, start: str) -> int:
    lines = template.source.text.split("\n")
    return next((at for at, line in enumerate(lines, 1) if line.startswith(start)), 1)


def _givens_not_shown(context: DrawContext) -> Iterator[TemplateError]:
    template = context.template
    shown = set(context.question.printed)
    if template.figure and "file" not in template.figure.data:
        shown |= figures.names_shown(template.figure.data, context.scene(solution=False))
    wanted = _names_needed(template)
    needed = set(wanted)
    for block in reversed(context.plan.blocks):
        if (needed - shown).intersection(block.targets):
            needed |= block.inputs
    for name in template.given_units:
        if (
            name in needed - shown
            and _matters(context, name, wanted)
            and not _is_given_in_words(context, name)
        ):
            cause = f'the answer needs "{name}", but neither text nor figure shows it'
            yield template.fault(
                template.line_of(name), cause, f"Put {{{{ {name} }}}} in the text."
            )


def _names_needed(template: Template) -> frozenset[str]:
    """The names that a key depends on."""
    return names_in(*(test for test, _ in template.choice_conditions), *map(Name, template.asked))


def _matters(context: DrawContext, name: str, wanted: frozenset[str]) -> bool:
    """False for a given that cancels out, as the diameter does in a ratio of two stresses."""
    point = context.solved.points[0]
    inputs = {n: value for n, value in point.items() if n not in context.template.unknowns}
    inputs[name] = point[name] * Decimal("1.003") or Decimal("0.003")
    with suppress(NoSolution, SeveralSolutions):
        moved = run_leniently(context.plan, inputs)
        return not all(nearly_equal(moved[each], point[each]) for each in wanted)
    return True


def _is_given_in_words(context: DrawContext, name: str) -> bool:
    """Whether wording such as "doubled" or "clockwise" tells this value from the given's others."""
    template, solved = context.template, context.solved
    others = []
    if name in template.givens:
        given = template.givens[name]
        values = map(given.at, range(min(given.count, _WORDS_FOR_VALUES)))
        others = [replace(solved, givens={**solved.givens, name: value}) for value in values]
    for pick_name, pick in template.picks.items():
        # A word can stand for a factor or a sense, but "steel" does not state a modulus.
        if name in pick.rows[0].quantities and not any(template.units[name].dimension.powers):
            others = [
                replace(
                    solved,
                    givens={**solved.givens, **row.quantities},
                    rows={**solved.rows, pick_name: row},
                )
                for row in pick.rows
            ]

    def look(each: DrawContext) -> tuple[object, ...]:
        figure = each.figure(template.figure)
        return each.text, each.asks, figure and figure.alt

    unlike = [other for other in others if other.givens[name].si != solved.givens[name].si]
    with suppress(TemplateError):  # such values may make no figure
        return bool(unlike) and all(
            look(DrawContext(o, context.plan)) != look(context) for o in unlike
        )
    return False
