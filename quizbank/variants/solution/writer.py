"""Which steps a solution shows, and how many digits they carry."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from quizbank.model.template import Template
from quizbank.notation.expressions import names_in
from quizbank.notation.names import name_latex
from quizbank.notation.numbers import SHOWN_DIGITS
from quizbank.plans.plan import Block, Plan, Step
from quizbank.variants.context import DrawContext
from quizbank.variants.solution.paragraphs import block_paragraphs
from quizbank.variants.solution.printed_values import PrintedValues
from quizbank.variants.solution.working import TooFewDigits, Working

_MOST_DIGITS = 10


class SolutionWriter:
    def __init__(self, template: Template, plan: Plan) -> None:
        self.template = template
        self.plan = plan

    @cached_property
    def route(self) -> list[tuple[Block, Sequence[Step]]]:
        """The steps that an answer, or the truth of a choice, depends on."""
        tests = (test for test, _ in self.template.choice_conditions)
        wanted = {*self.template.asked, *names_in(*tests)}
        route: list[tuple[Block, Sequence[Step]]] = []
        for block in reversed(self.plan.blocks):
            used = [at for at, step in enumerate(block.steps) if wanted.intersection(step.targets)]
            if used:
                route.insert(0, (block, block.steps[: used[-1] + 1]))
                wanted |= block.inputs
        return route

    @cached_property
    def inputs(self) -> frozenset[str]:
        """The names whose values some step reads."""
        read = (block.inputs | step.inputs for block, steps in self.route for step in steps)
        return frozenset().union(*read)

    def solution(self, context: DrawContext, matches: Sequence[str] = ()) -> str:
        """The derived steps and any matched lists, between the author's remarks."""
        before, after = map(
            context.answer.markdown, (self.template.approach, self.template.solution)
        )
        return "\n\n".join(filter(None, [before, *self._steps(context), *matches, after]))

    def _steps(self, context: DrawContext) -> list[str]:
        """Markdown paragraphs, with the fewest digits that bring a reader to each key."""
        for digits in range(SHOWN_DIGITS, _MOST_DIGITS):
            try:
                return list(self._paragraphs(context, digits, strict=True))
            except TooFewDigits:
                continue
        return list(self._paragraphs(context, _MOST_DIGITS, strict=False))

    def _paragraphs(self, context: DrawContext, digits: int, *, strict: bool) -> Iterator[str]:
        display, givens = self.template.display, context.solved.givens
        listed = [
            f"${name_latex(name, display)} = {value.latex}$"
            for name, value in givens.items()
            if name in self.inputs
        ]
        if listed:
            yield f"**Given.** {', '.join(listed)}"
        working = Working(context, PrintedValues(givens, display, digits), self.inputs, strict)
        for block, steps in self.route:
            yield from block_paragraphs(block, steps, working)
