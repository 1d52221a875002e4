"""Building a Variant from a draw."""

from collections.abc import Mapping
from dataclasses import replace

from quizbank.errors import InputError
from quizbank.model.template import AnswerPart, PartSpec, Template, WrittenPart
from quizbank.model.variant import (
    STYLES,
    FormulaKey,
    Part,
    PartType,
    RubricLine,
    Variant,
    Working,
    WrittenKey,
)
from quizbank.plans.plan import Plan
from quizbank.variants.choices import lettered
from quizbank.variants.context import DrawContext
from quizbank.variants.keys import Keys
from quizbank.variants.matching import Lists, MatchPool
from quizbank.variants.options import with_options
from quizbank.variants.pins import read_pins
from quizbank.variants.sampling import Draw, Sampler
from quizbank.variants.solution import SolutionWriter


class VariantGenerator:
    """Draws the variants of one problem that have these pinned values and this style."""

    def __init__(
        self,
        template: Template,
        plan: Plan,
        given: Mapping[str, object] | None = None,
        style: str | None = None,
        revision: int | None = None,
    ) -> None:
        if style is not None and style not in STYLES:
            raise InputError(f'there is no style "{style}". Use {" or ".join(STYLES)}.')
        self.template = template
        self.plan = plan
        self.style = style
        self.revision = revision
        self.sampler = Sampler(template, plan, read_pins(template, given or {}))
        self.solution_writer = SolutionWriter(template, plan)

    def variant(self, seed: int) -> Variant:
        return self.assembled(self.sampler.draw(seed))

    def assembled(self, draw: Draw) -> Variant:
        template, context = self.template, draw.context
        keys = Keys(context)
        typed = [self._part(at, spec, draw, keys) for at, spec in enumerate(template.parts)]
        parts = with_options(typed, draw, keys, self.style)
        figure = context.figure(template.figure)
        revealing = context.figure(template.solution_figure or template.figure, solution=True)
        pools = draw.pools.items()
        matches = [_lists(p, at, draw).solution for at, p in pools if isinstance(p, MatchPool)]
        return Variant(
            problem=template.id,
            seed=draw.seed,
            title=template.title,
            topic=template.topic,
            text=context.text,
            parts=parts,
            solution=self.solution_writer.solution(context, matches),
            givens=dict(context.solved.givens),
            unknowns=dict(context.solved.unknowns),
            picks={name: row.name for name, row in context.solved.rows.items()},
            tags=template.tags,
            difficulty=template.difficulty,
            figure=figure,
            solution_figure=revealing if revealing != figure else None,
            working=Working(self.plan, context.solved.points),
            style=self.style,
            revision=self.revision,
        )

    def _part(self, at: int, spec: PartSpec, draw: Draw, keys: Keys) -> Part:
        kind, ask = spec.kind, draw.context.asks[at]
        if isinstance(kind, WrittenPart):
            return written_part(spec, kind, ask, draw.context)
        if not isinstance(kind, AnswerPart):
            pool, shape = draw.pools[at], PartType.MCQ
            if isinstance(pool, MatchPool):
                table, offers, _ = _lists(pool, at, draw)
                ask = f"{ask}\n\n{table}"
            else:
                offers = [pool.offers[n] for n in draw.chosen[at]]
                shape = PartType.MSQ if pool.part.many else shape
            options, letters = lettered(offers)
            return Part(shape, ask, spec.marks, letters, options, _hints(spec, draw.context))
        part = typed_part(spec, kind, ask, keys)
        if part.type is PartType.FORMULA:
            return replace(part, ask=f"{ask} {keys.unit_note(kind.answer)}".rstrip())
        return part


def _lists(pool: MatchPool, at: int, draw: Draw) -> Lists:
    return pool.lists(draw.chosen[at], draw.rng.of("match", at))


def _hints(spec: PartSpec, context: DrawContext) -> tuple[str, ...]:
    return tuple(map(context.answer.markdown, spec.hints))


def written_part(spec: PartSpec, kind: WrittenPart, ask: str, context: DrawContext) -> Part:
    fill = context.answer.markdown
    rubric = tuple(RubricLine(fill(text), marks) for text, marks in kind.rubric)
    key = WrittenKey(rubric, fill(kind.model))
    return Part(PartType.WRITTEN, ask, spec.marks, key, hints=_hints(spec, context))


def typed_part(spec: PartSpec, kind: AnswerPart, ask: str, keys: Keys) -> Part:
    key = keys.key(kind, spec.line)
    return Part(
        type=PartType.FORMULA if isinstance(key, FormulaKey) else PartType.NAT,
        ask=ask,
        marks=spec.marks,
        key=key,
        hints=_hints(spec, keys.context),
        mistakes=tuple(keys.mistakes(kind, key)),
        answer=kind.answer,
    )
