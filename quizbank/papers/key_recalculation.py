"""Recalculating a variant's keys from a corrected template, with the same given values."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from quizbank.errors import InputError
from quizbank.model.template import AnswerPart, ChoicePart, MatchPart, PartSpec, Row, WrittenPart
from quizbank.model.variant import (
    ChoiceKey,
    FormulaKey,
    NumericKey,
    Option,
    Part,
    PartType,
    Variant,
    Working,
    WrittenKey,
)
from quizbank.notation.evaluation import Values
from quizbank.notation.numbers import counted
from quizbank.notation.quantities import Quantity
from quizbank.plans.running import SeveralSolutions, run_leniently
from quizbank.problem import Problem
from quizbank.variants.assembly import typed_part, written_part
from quizbank.variants.choices import offers_of
from quizbank.variants.context import DrawContext
from quizbank.variants.formulas import alike, values_of
from quizbank.variants.keys import Keys
from quizbank.variants.matching import MatchPool
from quizbank.variants.pins import counted_as
from quizbank.variants.solution import SolutionWriter
from quizbank.variants.solving import Rejected, solved


class KeyRecalculator:
    """What the student was shown stays as it was: text, figure, options, units and marks."""

    def __init__(self, problem: Problem) -> None:
        self.template, self.plan = problem.template, problem.plan
        self.revision = problem.revision
        self.solution_writer = SolutionWriter(problem.template, problem.plan)
        self.reworded = False
        self.kept: set[str] = set()  # fixed values that the template has changed in vain
        self.taken: set[str] = set()  # and those that no student was shown, so the new ones count

    def recalculated(self, old: Variant) -> Variant:
        if len(old.parts) != len(self.template.parts):
            now = counted(len(self.template.parts), "part")
            raise InputError(f"the template has {now}, but the paper had {len(old.parts)}")
        try:
            context = self._context(old)
            _refuse_reordered(old, context)
            keys = Keys(context)
            parts = tuple(
                _part(*pair, keys) for pair in zip(old.parts, self.template.parts, strict=True)
            )
        except Rejected as rejected:
            raise InputError(f"with its numbers, {rejected.obstacle.cause}") from None
        except SeveralSolutions as several:
            raise InputError(f"with its numbers, {several.name} has several solutions") from None
        self.reworded |= context.text != old.text
        revealing = context.figure(
            self.template.solution_figure or self.template.figure, solution=True
        )
        return replace(
            old,
            parts=parts,
            solution=self.solution_writer.solution(context),
            givens=dict(context.solved.givens),
            unknowns=dict(context.solved.unknowns),
            solution_figure=revealing if revealing != old.figure else None,
            working=Working(self.plan, context.solved.points),
            revision=self.revision,
        )

    def _context(self, old: Variant) -> DrawContext:
        rows = {}
        for name, pick in self.template.picks.items():
            same = [row for row in pick.rows if row.name == old.picks.get(name)]
            if not same:
                raise InputError(f'the template\'s pick "{name}" lacks the row that the paper had')
            rows[name] = same[0]
        new = {n: given.at(0) for n, given in self.template.givens.items() if given.count == 1}
        new |= {name: value for row in rows.values() for name, value in row.quantities.items()}
        givens = dict(self._givens({**new, **old.givens}))
        for name in [name for name, value in new.items() if value.si != givens[name].si]:
            unseen = False
            with suppress(Rejected, SeveralSolutions):
                unseen = _looks_like(old, self._context_for(givens | {name: new[name]}, rows))
            (self.taken if unseen else self.kept).add(name)
            givens |= {name: new[name]} if unseen else {}
        return self._context_for(givens, rows)

    def _context_for(self, givens: dict[str, Quantity], rows: dict[str, Row]) -> DrawContext:
        # The student had these numbers, whether or not the new conditions would allow them.
        return DrawContext(solved(self.template, self.plan, givens, rows, run_leniently), self.plan)

    def _givens(self, had: dict[str, Quantity]) -> Iterator[tuple[str, Quantity]]:
        for name, unit in self.template.given_units.items():
            if name not in had:
                raise InputError(f'the template has a new given, "{name}", which no student had')
            if (had[name].unit.dimension, had[name].unit.angle) != (unit.dimension, unit.angle):
                raise InputError(
                    f'the paper gave "{name}" as {had[name].text}, not {unit.describe()}'
                )
            yield name, counted_as(had[name], unit)


def _looks_like(old: Variant, context: DrawContext) -> bool:
    asked = all(part.ask.startswith(ask) for part, ask in zip(old.parts, context.asks, strict=True))
    return asked and (old.text, old.figure) == (
        context.text,
        context.figure(context.template.figure),
    )


def _refuse_reordered(old: Variant, context: DrawContext) -> None:
    for part, ask in zip(old.parts, context.asks, strict=True):
        if part.ask != ask and part.ask in context.asks:
            raise InputError(f'the template has moved the part "{part.ask}". Keep their order.')


def _part(old: Part, spec: PartSpec, keys: Keys) -> Part:
    kind, context = spec.kind, keys.context
    old_key = old.typed_key or old.key
    if isinstance(kind, ChoicePart) and isinstance(old_key, ChoiceKey):
        if kind.many == (old.type is PartType.MSQ):
            return _written_choices(old, kind, context)
    elif isinstance(kind, MatchPart) and old.type is PartType.MCQ:
        code = MatchPool(kind, spec.line, context).code_for(old.ask)
        if not code:
            raise InputError("the template no longer has a pair that was printed")
        return replace(old, key=ChoiceKey(tuple(o.letter for o in old.options if o.text == code)))
    elif isinstance(kind, AnswerPart):
        new = typed_part(spec, kind, old.ask, keys)
        if isinstance(new.key, NumericKey) and isinstance(old_key, NumericKey):
            return _typed(old, new, _as_it_was_asked(new.key, old_key), context.solved.points)
        if isinstance(new.key, FormulaKey) and isinstance(old_key, FormulaKey):
            if set(old_key.symbols) != set(new.key.symbols):
                raise InputError("the template's symbols are not those that the paper had")
            return _typed(old, new, new.key, context.solved.points)
    elif isinstance(old_key, WrittenKey) and isinstance(kind, WrittenPart):
        return written_part(spec, kind, old.ask, context)
    raise InputError(f"a part that was {old.type.value} on the paper is of another kind now")


def _as_it_was_asked(new: NumericKey, old: NumericKey) -> NumericKey:
    if new.unit.pretty != old.unit.pretty:
        was, now = (key.unit.in_prose or "no unit" for key in (old, new))
        raise InputError(f"students answered in {was}, but the template now has {now}")
    return replace(new, unit_required=old.unit_required)


def _typed(old: Part, new: Part, key: NumericKey | FormulaKey, points: Sequence[Values]) -> Part:
    if not old.options:
        as_choice = old.as_choice and _typed(old.as_choice, new, key, points)
        return replace(new, key=key, as_choice=as_choice)
    options, right = [], []
    for option in old.options:
        shown = next((m for m in new.mistakes if _meets(option, m.key, points)), None)
        if _meets(option, key, points):
            right.append(option.letter)
            shown = None
        feedback, name = (shown.feedback, shown.name) if shown else ("", None)
        options.append(replace(option, feedback=feedback, mistake=name))
    return replace(
        new, type=old.type, key=ChoiceKey(tuple(right)), options=tuple(options), typed_key=key
    )


def _meets(option: Option, key: NumericKey | FormulaKey, points: Sequence[Values]) -> bool:
    if isinstance(key, NumericKey) and option.value is not None:
        # An option is rounded, so it stands for all that rounds to it.
        return (
            key.low <= option.value <= key.high or key.value.quantize(option.value) == option.value
        )
    if isinstance(key, FormulaKey) and option.formula:
        shown, right = (values_of(formula, points) for formula in (option.formula, key.formula))
        return alike(shown, right, key.tolerance.amount)
    return False


def _written_choices(old: Part, kind: ChoicePart, context: DrawContext) -> Part:
    offers = {(offer.option.text, offer.option.figure): offer for offer in offers_of(kind, context)}
    options, right = [], []
    for option in old.options:
        alike_in_words = [offer for (text, _), offer in offers.items() if text == option.text]
        offer = offers.get((option.text, option.figure))
        offer = offer or (alike_in_words[0] if len(alike_in_words) == 1 and option.text else None)
        if offer is None:
            shown = option.text or (option.figure.alt if option.figure else "")
            raise InputError(f'the template no longer has the choice "{shown}", which was printed')
        options.append(replace(option, feedback=offer.option.feedback))
        right += [option.letter] * offer.correct
    return replace(old, key=ChoiceKey(tuple(right)), options=tuple(options))
