"""Serializing a variant, so that any later release prints and marks it the same."""

import json
import zlib
from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from hashlib import sha256
from typing import Any

from quizbank.model.template import Source
from quizbank.model.tolerance import Tolerance
from quizbank.model.variant import (
    ChoiceKey,
    Figure,
    FormulaKey,
    Key,
    Mistake,
    NumericKey,
    Option,
    Part,
    PartType,
    RubricLine,
    Variant,
    Working,
    WrittenKey,
)
from quizbank.notation.expressions import from_data, to_data
from quizbank.notation.numbers import Numeral
from quizbank.notation.quantities import Quantity
from quizbank.notation.units import parse_unit
from quizbank.plans.plan import Plan
from quizbank.plans.storage import plan_from_data, plan_to_data

VARIANT_FORMAT = 2
"""Banks hold variants in this form for ever. To change it, raise this and go on reading each."""

_PLAIN_FIELDS = ("problem", "seed", "title", "topic", "text", "solution", "difficulty", "style")
_fraction = lru_cache(maxsize=256)(Fraction)
Data = dict[str, Any]


def _encoded(data: object) -> bytes:
    return json.dumps(data, separators=(",", ":")).encode()


class Packer:
    """Figures, plans and templates recur, so each goes once into `blobs`, under its digest."""

    def __init__(self) -> None:
        self.blobs: dict[str, bytes] = {}
        self._plans: dict[int, tuple[Plan, str]] = {}

    def blob(self, data: bytes) -> str:
        digest = sha256(data).hexdigest()[:32]
        if digest not in self.blobs:
            self.blobs[digest] = zlib.compress(data)
        return digest

    def plan(self, plan: Plan) -> str:
        if id(plan) not in self._plans:
            self._plans[id(plan)] = plan, self.blob(_encoded(plan_to_data(plan)))
        return self._plans[id(plan)][1]

    def source(self, source: Source) -> str:
        files = {name: self.blob(data) for name, data in source.attachments.items()}
        return self.blob(_encoded([source.id, source.text, files]))

    def variant(self, variant: Variant) -> bytes:
        working = variant.working
        data = {name: getattr(variant, name) for name in _PLAIN_FIELDS} | {
            "format": VARIANT_FORMAT,
            "revision": variant.revision,
            "parts": list(map(self._part, variant.parts)),
            "givens": _quantities_to(variant.givens),
            "unknowns": _quantities_to(variant.unknowns),
            "picks": dict(variant.picks),
            "tags": variant.tags,
            "figure": self._figure(variant.figure),
            "solution_figure": self._figure(variant.solution_figure),
            "plan": working and self.plan(working.plan),
            "points": working and [{n: str(x) for n, x in p.items()} for p in working.points],
        }
        return zlib.compress(_encoded(data))

    def _figure(self, figure: Figure | None) -> list[Any] | None:
        if figure is None:
            return None
        return [self.blob(figure.data), figure.media_type, figure.alt, figure.width]

    def _part(self, part: Part) -> Data:
        return {
            "type": part.type.value,
            "ask": part.ask,
            "marks": str(part.marks),
            "key": _key_to(part.key),
            "options": list(map(self._option, part.options)),
            "hints": part.hints,
            "mistakes": [[each.name, each.feedback, _key_to(each.key)] for each in part.mistakes],
            "answer": part.answer,
            "typed_key": part.typed_key and _key_to(part.typed_key),
            "as_choice": part.as_choice and self._part(part.as_choice),
        }

    def _option(self, option: Option) -> Data:
        return vars(option) | {
            "figure": self._figure(option.figure),
            "value": None if option.value is None else str(option.value),
            "formula": option.formula and to_data(option.formula),
        }


class Unpacker:
    """`fetch` gives the stored bytes of a digest."""

    def __init__(self, fetch: Callable[[str], bytes]) -> None:
        self._fetch = fetch
        self._plans: dict[str, Plan] = {}

    def blob(self, digest: str) -> bytes:
        return zlib.decompress(self._fetch(digest))

    def plan(self, digest: str) -> Plan:
        if digest not in self._plans:
            self._plans[digest] = plan_from_data(json.loads(self.blob(digest)))
        return self._plans[digest]

    def source(self, digest: str) -> Source:
        name, text, files = json.loads(self.blob(digest))
        return Source(name, f"{name}.yaml", text, {n: self.blob(d) for n, d in files.items()})

    def variant(self, packed: bytes, *, figures: bool = True) -> Variant:
        data = json.loads(zlib.decompress(packed).decode())
        points = tuple({n: Decimal(x) for n, x in p.items()} for p in data["points"] or ())
        return Variant(
            **{name: data[name] for name in _PLAIN_FIELDS},
            parts=tuple(self._part(part, figures) for part in data["parts"]),
            givens=_quantities_from(data["givens"]),
            unknowns=_quantities_from(data["unknowns"]),
            picks=data["picks"],
            tags=tuple(data["tags"]),
            figure=self._figure(data["figure"], figures),
            solution_figure=self._figure(data["solution_figure"], figures),
            working=Working(self.plan(data["plan"]), points) if data["plan"] else None,
            revision=data.get("revision"),
        )

    def _figure(self, data: list[Any] | None, wanted: bool) -> Figure | None:
        """A figure that is not wanted keeps its alt text, but is not fetched."""
        return Figure(self.blob(data[0]) if wanted else b"", *data[1:]) if data else None

    def _part(self, data: Data, figures: bool) -> Part:
        return Part(
            type=PartType(data["type"]),
            ask=data["ask"],
            marks=_fraction(data["marks"]),
            key=_key_from(data["key"]),
            options=tuple(self._option(option, figures) for option in data["options"]),
            hints=tuple(data["hints"]),
            mistakes=tuple(Mistake(n, said, _key_from(key)) for n, said, key in data["mistakes"]),
            answer=data["answer"],
            typed_key=data["typed_key"] and _key_from(data["typed_key"]),
            as_choice=data["as_choice"] and self._part(data["as_choice"], figures),
        )

    def _option(self, data: Data, figures: bool) -> Option:
        data["figure"] = self._figure(data["figure"], figures)
        data["value"] = data["value"] and Decimal(data["value"])
        data["formula"] = data["formula"] and from_data(data["formula"])
        return Option(**data)


def _quantities_to(quantities: Mapping[str, Quantity]) -> Data:
    return {
        name: [str(q.value), q.unit.text, q.stated and [q.stated.digits, q.stated.exponent]]
        for name, q in quantities.items()
    }


def _quantities_from(data: Data) -> dict[str, Quantity]:
    return {
        name: _stated(value, unit, *stated)
        if stated
        else Quantity(Decimal(value), parse_unit(unit))
        for name, (value, unit, stated) in data.items()
    }


@lru_cache(maxsize=4096)
def _stated(value: str, unit: str, digits: str, exponent: int) -> Quantity:
    """A class's givens come from the same few grids."""
    return Quantity(Decimal(value), parse_unit(unit), Numeral(digits, exponent))


def _key_to(key: Key) -> list[Any]:
    if isinstance(key, ChoiceKey):
        return ["choice", key.letters]
    if isinstance(key, WrittenKey):
        return ["written", [[line.text, str(line.marks)] for line in key.rubric], key.model]
    shared = [str(key.tolerance.amount), key.tolerance.relative, key.signed]
    if isinstance(key, FormulaKey):
        return ["formula", *shared, to_data(key.formula), key.symbols, dict(key.display)]
    numbers = [str(number) for number in (key.value, key.low, key.high)]
    further = [key.tolerance.safe, key.whole, key.may_be_change]  # which format 1 lacks
    return ["number", *shared, numbers, key.unit.text, key.unit_required, *further]


@lru_cache(maxsize=256)
def _tolerance(amount: str, relative: bool, safe: str | None = None) -> Tolerance:
    return Tolerance(Decimal(amount), relative, safe)


def _key_from(data: list[Any]) -> Any:
    if data[0] == "choice":
        return ChoiceKey(tuple(data[1]))
    if data[0] == "written":
        return WrittenKey(tuple(RubricLine(t, Fraction(marks)) for t, marks in data[1]), data[2])
    kind, amount, relative, signed, *rest = data
    if kind == "formula":
        tolerance = _tolerance(amount, relative)
        return FormulaKey(from_data(rest[0]), tuple(rest[1]), rest[2], tolerance, signed)
    value, low, high = map(Decimal, rest[0])
    tolerance = _tolerance(amount, relative, *rest[3:4])
    return NumericKey(value, low, high, parse_unit(rest[1]), tolerance, signed, rest[2], *rest[4:])
