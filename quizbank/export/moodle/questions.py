"""The XML elements of categories and questions."""

import re
from collections.abc import Mapping
from copy import deepcopy
from fractions import Fraction
from functools import lru_cache
from itertools import zip_longest
from typing import Any, TypeAlias

from lxml import etree

from quizbank.errors import ExportError
from quizbank.export.moodle import names
from quizbank.export.moodle.choices import combined_picks, is_combined, option_picks, percent
from quizbank.export.moodle.cloze import gaps
from quizbank.export.moodle.part_groups import PartGroup, is_essay
from quizbank.export.moodle.ranges import bands, largest_magnitude, number
from quizbank.export.moodle.spellings import accepted_units
from quizbank.export.moodle.stems import answer_line, label, stem
from quizbank.export.moodle.text import (
    Field,
    aside,
    followed_by,
    literal,
    picture,
    prose,
    with_prefix,
)
from quizbank.model.variant import FormulaKey, Marking, NumericKey, Part, PartType, WrittenKey
from quizbank.notation.numbers import counted
from quizbank.notation.units import Unit

Element: TypeAlias = Any  # lxml gives the class of its elements no public name

_BOX = "_" * 16  # Moodle puts a numerical question's box in place of this, and as wide
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def category_xml(levels: tuple[str, ...], title: str) -> bytes:
    element = etree.Element("question", type="category")
    _text(etree.SubElement(element, "category"), names.category_path(levels))
    _field(element, "info", Field(literal(title)))
    return _serialised(element)


def question_xml(piece: PartGroup, marking: Marking) -> bytes:
    """Its ID number is left for `with_idnumber`."""
    variant = piece.variant
    (letter, part), *others = piece.parts
    code = names.variant_code(variant)
    kind = "cloze" if others else _kind(part)
    element = etree.Element("question", type=kind)
    name = names.question_name(variant, marking, piece.caption, code)
    _text(etree.SubElement(element, "name"), name)
    place = answer_line(part.key, _BOX) if isinstance(part.key, NumericKey) else Field()
    places = gaps(piece, marking) if others else {letter: place}
    _field(element, "questiontext", stem(piece, marking, code, places))
    solution = picture(variant.solution_figure, "solution") + prose(variant.solution)
    _field(element, "generalfeedback", solution + _model_answer(part))
    _values(element, {"defaultgrade": f"{float(piece.marks):.7f}".rstrip("0").rstrip(".")})
    etree.SubElement(element, "idnumber")
    if kind == "essay":
        _essay(element, part)
    elif kind == "multichoice":
        _multichoice(element, part, marking, letter)
    elif kind == "numerical" and isinstance(part.key, NumericKey):
        _numerical(element, part, part.key)
    for hint in _hints(piece) if kind != "essay" else ():
        _field(element, "hint", Field(hint))
    tags = etree.SubElement(element, "tags")
    for tag in names.tags(variant.tags, variant.difficulty):
        _text(etree.SubElement(tags, "tag"), tag)
    return _serialised(element)


def with_idnumber(xml: bytes, idnumber: str) -> bytes:
    """No text of an author's can pass for the empty element, since each "<" in it is escaped."""
    element = etree.Element("idnumber")
    element.text = _cdata(idnumber)
    return xml.replace(b"<idnumber/>", _serialised(element).rstrip(), 1)


def _kind(part: Part) -> str:
    if is_essay(part):
        return "essay"
    return "numerical" if isinstance(part.key, NumericKey) else "multichoice"


def _numerical(element: Element, part: Part, key: NumericKey) -> None:
    # The key has no feedback, since a right number with a wrong unit would be shown it too.
    for band in bands(part, key):
        answer = _answer(element, Fraction(band.right), Field(band.centre), band.feedback)
        _values(answer, {"tolerance": band.tolerance})
    if not key.unit_required:
        _values(element, {"unitgradingtype": "0", "unitpenalty": "0", "showunits": "3"})
        return
    element.append(deepcopy(_units(key.unit, largest_magnitude(key).adjusted())))
    rule = {"unitgradingtype": "1", "unitpenalty": "1", "showunits": "0", "unitsleft": "0"}
    _values(element, rule)


@lru_cache(maxsize=256)
def _units(unit: Unit, size: int) -> Element:
    if not (accepted := accepted_units(unit, size)):
        raise ExportError(
            f"the unit {unit.text} is too long for Moodle to require. "
            'Use a shorter one, or remove "unit: required".'
        )
    units = etree.Element("units")
    for spelling, multiplier in accepted:
        row = {"multiplier": number(multiplier), "unit_name": spelling}
        _values(etree.SubElement(units, "unit"), row)
    return units


def _multichoice(element: Element, part: Part, marking: Marking, letter: str) -> None:
    combined = is_combined(part, marking)
    settings = {
        "single": "false" if part.type is PartType.MSQ and not combined else "true",
        # Each variant has its own order already, and its solution may name the letters.
        "shuffleanswers": "false",
        "answernumbering": "none" if combined else "ABCD",
        "showstandardinstruction": "0",
    }
    _values(element, settings)
    for pick in combined_picks(part) if combined else option_picks(part, marking, letter):
        _answer(element, pick.share, pick.shown, pick.feedback)


def _essay(element: Element, part: Part) -> None:
    # A derivation is easier to photograph than to type, so either is accepted.
    settings = {
        "responseformat": "editor",
        "responserequired": "0",
        "responsefieldlines": "15",
        "attachments": "3",
        "attachmentsrequired": "0",
    }
    _values(element, settings)
    _field(element, "graderinfo", Field(_marking_notes(part)))


def _marking_notes(part: Part) -> str:
    if isinstance(part.key, FormulaKey):
        return prose(f"Any formula equal to ${part.key.latex}$ earns the marks.")
    if not isinstance(part.key, WrittenKey):
        return ""
    lines = (
        followed_by(prose(line.text), aside(f"[{counted(line.marks, 'mark')}]"))
        for line in part.key.rubric
    )
    rubric = "".join(f"<li>{line}</li>" for line in lines)
    return f"<p><strong>Rubric</strong></p><ol>{rubric}</ol>{_model_answer(part)}"


def _model_answer(part: Part) -> str:
    if isinstance(part.key, WrittenKey) and part.key.model:
        return with_prefix("<strong>Model answer.</strong>", prose(part.key.model))
    return ""


def _hints(piece: PartGroup) -> list[str]:
    """Moodle gives one hint after each try, so a cloze's holds the next hint of every part."""
    several = len(piece.parts) > 1
    by_part = (
        [with_prefix(label(letter) if several else "", prose(hint)) for hint in part.hints]
        for letter, part in piece.parts
    )
    return ["".join(hints) for hints in zip_longest(*by_part, fillvalue="")]


def _answer(parent: Element, share: Fraction, shown: Field, feedback: str) -> Element:
    answer = _field(parent, "answer", shown)
    answer.set("fraction", percent(share))
    if feedback:
        _field(answer, "feedback", Field(prose(feedback)))
    return answer


def _field(parent: Element, tag: str, field: Field) -> Element:
    element = etree.SubElement(parent, tag, format="html")
    _text(element, field.html)
    for name, content in field.files:
        etree.SubElement(element, "file", name=name, path="/", encoding="base64").text = content
    return element


def _text(parent: Element, text: str) -> None:
    etree.SubElement(parent, "text").text = _cdata(text)


def _cdata(text: str) -> etree.CDATA:
    """Outside CDATA, Moodle loses a space between two entities. ">" is escaped by now."""
    return etree.CDATA(_NOT_XML.sub("\ufffd", text))


def _values(parent: Element, values: Mapping[str, str]) -> None:
    for tag, value in values.items():
        etree.SubElement(parent, tag).text = value


def _serialised(element: Element) -> bytes:
    return etree.tostring(element, encoding="utf-8", pretty_print=True)
