"""Warnings about keys, ranges and mistakes that would make a mark unfair or useless."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from quizbank.checks.report import Finding
from quizbank.checks.survey import Survey
from quizbank.grading.printed_numbers import printed_numbers
from quizbank.model.template import AnswerPart, PartSpec, Template
from quizbank.model.variant import NumericKey, Variant
from quizbank.notation.arithmetic import settle, significant
from quizbank.notation.evaluation import Values
from quizbank.notation.numbers import SHOWN_DIGITS
from quizbank.notation.quantities import Quantity
from quizbank.notation.units import convertible
from quizbank.plans.running import NoSolution, SeveralSolutions, run_leniently
from quizbank.templates.dimensions import DimensionCheck, DimensionMismatch
from quizbank.variants.keys import Keys
from quizbank.variants.sampling import Draw, Places

_MOSTLY = 2 / 3
_SELDOM = 1 / 10
_ENOUGH_DRAWS = 40
_RARELY_ACCEPTED = 0.02
_DESCENTS = 4
_LONGEST_DESCENT = 40

_Keyed = list[tuple[Draw, NumericKey]]


def mark_warnings(survey: Survey) -> Iterator[Finding]:
    carried = {draw.seed: _with_four_figures(survey, variant) for draw, variant in survey.distinct}
    for at, spec in enumerate(survey.template.parts):
        found = ((d, v.parts[at].typed_key or v.parts[at].key) for d, v in survey.distinct)
        keys = [(draw, key) for draw, key in found if isinstance(key, NumericKey)]
        if keys and isinstance(spec.kind, AnswerPart):
            yield from _key_warnings(survey, spec, spec.kind, keys, carried)
            yield from _printed_in_range(survey, at, spec.kind)
    yield from _ineffective_mistakes(survey)
    yield from _mistakes_with_wrong_dimension(survey.template)
    yield from _rejections(survey)


def _key_warnings(
    survey: Survey, spec: PartSpec, part: AnswerPart, keys: _Keyed, carried: dict[int, Values]
) -> Iterator[Finding]:
    def warning(code: str, cause: str, mend: str) -> Finding:
        return Finding.of(code, survey.template.fault(spec.line, cause, mend))

    name, first = part.answer, keys[0][1]
    if len({draw.places for draw, _ in keys}) > 1 and len({key.value for _, key in keys}) == 1:
        yield warning(
            "constant_key",
            f'the key of "{name}" never varies, though the givens do: it is {first.quantity.text}',
            "Vary a given that it depends on, or students can pass the answer round.",
        )
    counts = not first.whole and not first.unit.terms and all(key.value % 1 == 0 for _, key in keys)
    if counts and (loose := [k for _, k in keys if k.low <= k.value - 1 or k.value + 1 <= k.high]):
        yield warning(
            "whole_key",
            f'the key of "{name}" is always a whole number, but its range takes in others: '
            f"{loose[0].range_text} for {loose[0].quantity.text}",
            f'If it is a count, declare it "{name}: {"signed " * first.signed}whole". '
            "If not, narrow the tolerance.",
        )
    if part.tolerance.relative and (occasion := _find_zero_key(survey, name, keys)):
        yield warning(
            "zero_key",
            f'the key of "{name}" is zero {occasion}, where a relative tolerance allows no error',
            "Give the tolerance as an amount with its unit, or require a key away from zero.",
        )
    for draw, key in keys:
        if name in carried[draw.seed] and key.value:
            value = key.unit.from_si(carried[draw.seed][name])
            if not key.low <= significant(value, SHOWN_DIGITS) <= key.high:
                yield warning(
                    "tight_range",
                    f'the range of "{name}" is too tight: with seed {draw.seed}, carrying four '
                    f"significant figures gives {Quantity(value, key.unit).text}, outside "
                    f"{key.range_text}",
                    "Widen the tolerance, or require values that do not nearly cancel.",
                )
                break


def _printed_in_range(survey: Survey, at: int, part: AnswerPart) -> Iterator[Finding]:
    """A number of the key's kind that a student could copy from the question for the marks.

    One that is the key itself may be right by the physics, as an end torque is; so that counts only
    if it is so in most draws.
    """
    near: list[tuple[int, Quantity, NumericKey]] = []
    same: list[tuple[int, Quantity, NumericKey]] = []
    for draw, variant in survey.distinct:
        key = variant.parts[at].typed_key or variant.parts[at].key
        if not isinstance(key, NumericKey):
            continue
        like = (q for q in printed_numbers(variant) if convertible(q.unit, key.unit))
        values = {settle(q.to(key.unit).value): q for q in like}
        inside = [value for value in values if key.low <= value <= key.high]
        if inside:
            (same if key.value in inside else near).append((draw.seed, values[inside[0]], key))
    for found, most in ((near, _SELDOM), (same, _MOSTLY)):
        if (share := len(found) / len(survey.distinct)) > most:
            seed, printed, key = found[0]
            cause = (
                f'the question prints a number in the range of "{part.answer}" in {share:.0%} of '
                f"draws: with seed {seed}, {printed.text} is within {key.range_text}"
            )
            mend = "Narrow the tolerance, ask for the difference, or require values further apart."
            line = survey.template.parts[at].line
            yield Finding.of("printed_in_range", survey.template.fault(line, cause, mend))
            return


def _with_four_figures(survey: Survey, variant: Variant) -> Values:
    """What a student gets who rounds each conversion and each result to four figures."""
    assert variant.working
    units = survey.template.units
    values = {
        n: v for n, v in variant.working.points[0].items() if n not in survey.template.unknowns
    }
    for name, given in variant.givens.items():
        if given.unit.angle:
            values[name] = significant(values[name], SHOWN_DIGITS)
    with suppress(NoSolution, SeveralSolutions):
        for block in survey.plan.blocks_for(survey.template.asked):
            found = run_leniently(replace(survey.plan, blocks=(block,)), values)
            for name in block.targets:
                rounded = significant(units[name].from_si(found[name]), SHOWN_DIGITS)
                values[name] = units[name].to_si(rounded)
    return values


def _find_zero_key(survey: Survey, name: str, keys: _Keyed) -> str:
    """The seed or the givens that make a key zero, found by walking the grids from the smallest."""
    smallest = sorted(keys, key=lambda pair: pair[1].value.copy_abs())
    if not smallest[0][1].value:
        return f"with seed {smallest[0][0].seed}"
    if not smallest[0][1].signed and not smallest[0][1].unit.offset:
        return ""
    sampler = survey.sampler

    def size(places: Places) -> Decimal:
        context = sampler.context_at(places)
        found = context and context.solved.unknowns.get(name)
        return found.value.copy_abs() if found else Decimal("Infinity")

    for draw, _ in smallest[:_DESCENTS]:
        here = draw.places
        for _ in range(_LONGEST_DESCENT):
            around = [
                (*here[:at], here[at] + step, *here[at + 1 :])
                for at, count in enumerate(sampler.counts.values())
                for step in (-1, 1)
                if 0 <= here[at] + step < count
            ]
            best = min([here, *around], key=size)
            if not size(best):
                givens = sampler.values_at(best)[0]
                return "with " + ", ".join(f"{n} = {value.text}" for n, value in givens.items())
            if best == here:
                break
            here = best
    return ""


def _ineffective_mistakes(survey: Survey) -> Iterator[Finding]:
    for at, spec in enumerate(survey.template.mistakes):
        ineffective = [
            draw
            for draw, variant in survey.distinct
            if not any(m.name == spec.name for part in variant.parts for m in part.mistakes)
        ]
        share = len(ineffective) / len(survey.distinct)
        enough = survey.counted or len(survey.distinct) >= _ENOUGH_DRAWS
        if share == 1 or (enough and share > _MOSTLY):
            cause = "cannot be told from the key"
            mend = "Remove it, narrow the tolerance, or choose ranges in which it matters."
            if not any(Keys(ineffective[0].context).outcomes[at]):
                cause = "leads to no answer that a part asks for"
                mend = "See that an asked unknown depends on it, and stays real and of its sign."
            cause = f'the mistake "{spec.name}" {cause} in {share:.0%} of draws'
            yield Finding.of("idle_mistake", survey.template.fault(spec.line, cause, mend))


def _mistakes_with_wrong_dimension(template: Template) -> Iterator[Finding]:
    check = DimensionCheck(template)
    for equation in (e for mistake in template.mistakes for e in mistake.replacements):
        try:
            check.equation(equation)
        except DimensionMismatch as error:
            mend = f"{error.mend}\nIts value is worked out in SI, as few students would have it."
            fault = template.fault(equation.line, f"in this mistake, {error.cause}", mend)
            yield Finding.of("mistake_dimension", fault)


def _rejections(survey: Survey) -> Iterator[Finding]:
    template = survey.template
    choosing = {part.line for part in template.parts}
    for obstacle, count in survey.rejections.items():
        if obstacle.line in choosing and "choice" in obstacle.cause:
            cause = f"{obstacle.cause} in {count / survey.attempts:.0%} of draws"
            mend = "These are drawn again. If that is meant, rule them out under require."
            yield Finding.of("unfair_choices", template.fault(obstacle.line, cause, mend))
    if len(survey.draws) / survey.attempts < _RARELY_ACCEPTED and survey.counted is None:
        obstacle = survey.rejections.most_common(1)[0][0]
        cause = f"under {_RARELY_ACCEPTED:.0%} of draws are accepted, mostly since {obstacle.cause}"
        yield Finding.of("rarely_accepted", template.fault(obstacle.line, cause, obstacle.mend))
