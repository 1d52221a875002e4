"""What a student reads: the problem, each part's request, and how to give the answer."""

from collections.abc import Mapping

from quizbank.export.moodle.choices import is_combined, option_list
from quizbank.export.moodle.part_groups import PartGroup, lettered
from quizbank.export.moodle.ranges import scale_of
from quizbank.export.moodle.spellings import has_other_zeros
from quizbank.export.moodle.text import (
    Field,
    aside,
    followed_by,
    literal,
    picture,
    prose,
    with_prefix,
)
from quizbank.model.variant import Marking, NumericKey, Part, PartType
from quizbank.notation.numbers import counted

_SCALES = {"K": "Kelvin", "degC": "Celsius", "degF": "Fahrenheit", "degR": "Rankine"}


def stem(piece: PartGroup, marking: Marking, code: str, places: Mapping[str, Field]) -> Field:
    """The whole text of a question. `places` has, by letter, what follows each part's request."""
    variant = piece.variant
    asked = dict(piece.parts)
    field = Field(f'<p style="text-align:right;margin:0">{aside(f"Variant {code}")}</p>')
    field += prose(variant.text)
    field += picture(variant.figure, "figure")
    for letter, original in lettered(variant):
        lead = label(letter) if len(variant.parts) > 1 else ""
        if part := asked.get(letter):
            request = with_prefix(lead, prose(part.ask))
            if len(asked) > 1:
                request = followed_by(request, aside(f"[{counted(part.marks, 'mark')}]"))
            field += request
            field += _directions(part, marking, letter)
            field += places[letter]
        elif letter < piece.parts[-1][0]:
            # A later part may lean on what an earlier one says.
            elsewhere = aside("[Not asked in this question]")
            field += followed_by(with_prefix(lead, prose(original.ask)), elsewhere)
    return field


def label(letter: str) -> str:
    return f"<strong>{literal(f'({letter})')}</strong>"


def answer_line(key: NumericKey, box: str) -> Field:
    """The box, and beside it the unit that a bare number is taken in."""
    scale = scale_of(key)
    power = f" × 10<sup>−{-scale}</sup>" if scale else ""
    if not key.unit_required:
        return Field(f"<p>{box}{power} {literal(key.unit.pretty)}".rstrip() + "</p>")
    # The examples are the same for every part, so that they give no unit away.
    how = "Type the number and then its unit, as in 9.81 m/s^2 or 50 /s. Capitals matter."
    if scale:
        how += f" Leave out a factor of 10<sup>−{-scale}</sup>."
    if has_other_zeros(key.unit):
        how += f" Use the {_SCALES.get(key.unit.text, literal(key.unit.pretty))} scale."
    return Field(f"<p>{box}</p><p>{aside(how)}</p>")


def _directions(part: Part, marking: Marking, letter: str) -> Field:
    if is_combined(part, marking):
        how = aside("Choose the answer that names all the right options and no others.")
        return option_list(part, letter) + f"<p>{how}</p>"
    if isinstance(part.key, NumericKey):
        how = "a whole number" if part.key.whole else part.key.tolerance.accuracy
        return Field(f"<p>{aside(f'Give {how}.')}</p>")
    if part.type is PartType.MSQ:
        return Field(f"<p>{aside('Tick every right option. A wrong tick lowers the mark.')}</p>")
    if part.type is PartType.MCQ and marking is Marking.GATE:
        return Field(f"<p>{aside('A wrong choice costs a third of its marks.')}</p>")
    return Field()
