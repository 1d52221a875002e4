"""Gives a variant's parts their generated options, by the method of the template's format."""

from collections.abc import Sequence
from dataclasses import replace

from quizbank.errors import DrawError
from quizbank.model.template import AnswerPart
from quizbank.model.variant import FormulaKey, NumericKey, Part, PartType
from quizbank.variants.choices import lettered
from quizbank.variants.keys import Keys, formula_margin
from quizbank.variants.options.format1_formulas import formula_offers
from quizbank.variants.options.format1_numbers import number_offers, visible_bounds
from quizbank.variants.options.formulas import FormulaOptions
from quizbank.variants.options.numbers import NumberOptions
from quizbank.variants.randomness import SeededRandom
from quizbank.variants.sampling import Draw


def with_options(
    parts: Sequence[Part], draw: Draw, keys: Keys, style: str | None
) -> tuple[Part, ...]:
    """`parts` are all of a variant's, as they are when typed.

    Those that `style`, or else their author, wants as MCQs become so. A formula that stays typed
    gets its `as_choice`.
    """
    template, finished = keys.template, list(parts)
    numbers = NumberOptions(keys.context)
    for at, (part, spec) in enumerate(zip(parts, template.parts, strict=True)):
        kind = spec.kind
        if not isinstance(kind, AnswerPart):
            continue
        wants_options = (style or kind.style) == "mcq"
        if not wants_options and part.type is not PartType.FORMULA:
            continue
        choice = _as_choice(part, kind, keys, numbers, draw.rng.of("options", at))
        if choice is None and wants_options:
            cause = f"with seed {draw.seed}, no four distinct options can be made for this part"
            mend = "Narrow its tolerance, or write its choices out."
            raise template.fault(spec.line, cause, mend, DrawError)
        finished[at] = choice if choice and wants_options else replace(part, as_choice=choice)
    return tuple(finished)


def _as_choice(
    part: Part, spec: AnswerPart, keys: Keys, numbers: NumberOptions, rng: SeededRandom
) -> Part | None:
    key, template = part.key, keys.template
    assert isinstance(key, NumericKey | FormulaKey)
    if isinstance(key, FormulaKey):
        margin = formula_margin(spec)
        if template.format == 1:
            offers = formula_offers(key, part.mistakes, keys.points, margin, rng)
        else:
            offers = FormulaOptions(part, template, keys.points, margin).offers(rng)
    elif template.format == 1 and not key.whole:  # its method knows no whole numbers
        offers = number_offers(key, part.mistakes, visible_bounds(keys.context, spec.answer), rng)
    else:
        offers = numbers.offers(part, rng)
    if not offers:
        return None
    options, letters = lettered(rng.shuffled(offers, "letters"))
    return replace(part, type=PartType.MCQ, key=letters, options=options, typed_key=key)
