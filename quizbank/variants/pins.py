"""Values that a user fixes, in place of drawn ones."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from quizbank.errors import InputError, NotationError, did_you_mean
from quizbank.model.template import Pick, Row, Template
from quizbank.notation.arithmetic import settle, significant
from quizbank.notation.numbers import exact
from quizbank.notation.quantities import Quantity, parse_quantity
from quizbank.notation.units import Unit, parse_unit
from quizbank.templates.declarations import SCALES

_CONVERTED_DIGITS = 6


@dataclass(frozen=True)
class Pins:
    """`rows` has, for each pick, the rows that agree with the pinned values."""

    values: Mapping[str, Quantity] = field(default_factory=dict)
    rows: Mapping[str, tuple[Row, ...]] = field(default_factory=dict)
    stated: tuple[str, ...] = ()  # each pin in words, for messages


def read_pins(template: Template, given: Mapping[str, object]) -> Pins:
    values: dict[str, Quantity] = {}
    named: dict[str, Row] = {}
    for name, value in given.items():
        if name in template.picks:
            named[name] = _named_row(name, template.picks[name], str(value))
        elif name in template.given_units:
            try:
                values[name] = read_value(value, template.given_units[name])
            except NotationError as error:
                raise InputError(f"cannot set {name}: {error}") from None
        else:
            known = [*template.given_units, *template.picks]
            listed = f"Its givens are {', '.join(known)}." if known else "It has none."
            mend = listed if name in template.units else did_you_mean(name, known, listed)
            raise InputError(f'"{name}" is not a given of {template.id}. {mend}')
    rows = {
        name: (named[name],) if name in named else _nearest_rows(pick, values)
        for name, pick in template.picks.items()
    }
    stated = [f"{name} = {value.text}" for name, value in values.items()]
    return Pins(values, rows, (*stated, *(f"{name} = {row.name}" for name, row in named.items())))


def read_value(value: object, declared: Unit) -> Quantity:
    """A quantity as it was typed. A bare number is in the declared unit."""
    quantity = value if isinstance(value, Quantity) else parse_quantity(str(value))
    if not quantity.unit.terms:
        quantity = replace(quantity, unit=declared)
    quantity = counted_as(quantity, declared)
    converted = quantity.to(declared)
    counted_alike = (quantity.unit.written == quantity.unit) == (declared.written == declared)
    if quantity.stated and quantity.unit.angle == declared.angle and counted_alike:
        return quantity
    # Equations take hertz for 1/s and a turn for 2π, so 50 Hz must become 3000 rpm. The key has
    # to come from the value that the student sees, so that is the value kept.
    shown = significant(settle(converted.value), _CONVERTED_DIGITS)
    return Quantity(shown, declared, exact(shown))


def counted_as(quantity: Quantity, declared: Unit) -> Quantity:
    """The value as it is printed, with its turns and its zero counted as `declared` counts them."""
    unit = quantity.unit.written
    scale = unit.text.removeprefix("delta_")
    if scale in SCALES and (declared.is_difference or declared.offset):
        unit = parse_unit("delta_" * declared.is_difference + scale)
    return replace(quantity, unit=unit if declared.written == declared else unit.in_turns)


def _named_row(name: str, pick: Pick, wanted: str) -> Row:
    for fold in (str, str.casefold):
        for row in pick.rows:
            if fold(row.name) == fold(wanted.strip()):
                return row
    names = ", ".join(row.name for row in pick.rows)
    raise InputError(f'cannot set {name}: it has no row "{wanted}". The rows are {names}.')


def _nearest_rows(pick: Pick, values: Mapping[str, Quantity]) -> tuple[Row, ...]:
    """Pinning G to 27 GPa should not give a question about steel."""

    def distance(row: Row) -> Decimal:
        pairs = [(q.si, values[name].si) for name, q in row.quantities.items() if name in values]
        gaps = (abs(a - b) / (abs(a) + abs(b)) for a, b in pairs if settle(a) != settle(b))
        return sum(gaps, Decimal(0))

    least = min(map(distance, pick.rows))
    return tuple(row for row in pick.rows if distance(row) == least)
