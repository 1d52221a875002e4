"""Reading a figure's description, with the path to any entry that is at fault."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple, NoReturn

from quizbank.errors import FigureError, NotationError, did_you_mean
from quizbank.figures.drawing.labels import BLANK, Label, maths, upright
from quizbank.figures.scene import Scene
from quizbank.figures.values import Amount, amount_of, label_of, printed_value
from quizbank.notation import dimensions
from quizbank.notation.dimensions import Dimension
from quizbank.notation.parsing import parse_expression
from quizbank.notation.units import NO_UNIT

MOST_CHARACTERS = 60
_parsed = lru_cache(maxsize=4096)(parse_expression)
_FLAGS = {"true": True, "yes": True, "false": False, "no": False}


class Measured(NamedTuple):
    """What an entry measures. Only a load may be zero or negative."""

    dimension: Dimension | None
    noun: str
    positive: bool = False


SIZE = Measured(dimensions.LENGTH, "a length", positive=True)
COUNT = Measured(dimensions.PURE, "a pure number", positive=True)
ANGLE = Measured(dimensions.PURE, "an angle", positive=True)
MODULUS = Measured(dimensions.STRESS, "a modulus", positive=True)
PROPERTY = Measured(None, "a value", positive=True)
FORCE = Measured(dimensions.FORCE, "a force")
TORQUE = Measured(dimensions.ENERGY, "a torque or moment")
SPREAD_TORQUE = Measured(dimensions.FORCE, "a torque per unit length")
TURN = Measured(dimensions.PURE, "an angle")
SIGNED = Measured(None, "a value")
STRESS = Measured(dimensions.STRESS, "a stress")
_MAPPINGS = (dict, Mapping)  # the first is many times quicker to test for


@dataclass(slots=True)  # a figure makes hundreds, and a frozen one is slow to make
class Entry:
    """One entry of a description. It is false, and its `data` is None, if it was left out."""

    data: object
    scene: Scene
    path: tuple[str | int, ...] = ()

    def __bool__(self) -> bool:
        return self.data is not None

    def __getitem__(self, key: str) -> "Entry":
        data = self.data.get(key) if isinstance(self.data, _MAPPINGS) else None
        return Entry(data, self.scene, (*self.path, key))

    @property
    def name(self) -> str:
        return next((key for key in reversed(self.path) if isinstance(key, str)), "figure")

    def fail(self, cause: str, mend: str = "") -> NoReturn:
        raise FigureError(cause, mend, self.path)

    def allow(self, *keys: str) -> list[str]:
        """Check that this is a mapping of these keys at most, and list those that it has."""
        if self.data is None:
            return []
        listed = f"The keys are {', '.join(keys)}."
        if not isinstance(self.data, Mapping):
            self.fail(f'"{self.name}" needs keys and values', listed)
        for key in self.data:
            if key not in keys:
                self[key].fail(f'"{key}" has no meaning here', did_you_mean(key, keys, listed))
        return list(self.data)

    def at_most_one(self, *keys: str) -> None:
        found = [key for key in keys if self[key]]
        if len(found) > 1:
            self[found[1]].fail(f'"{found[1]}" cannot go with "{found[0]}"', "Keep one of them.")

    def items(self, least: int, most: int) -> list["Entry"]:
        if self.data is None:
            return []
        if isinstance(self.data, str) or not isinstance(self.data, Sequence):
            self.fail(f'"{self.name}" needs a list', "Write it in square brackets: [a, b].")
        if not least <= len(self.data) <= most:
            mend = f"Give {least}." if least == most else f"Give from {least} to {most}."
            self.fail(f'"{self.name}" cannot be a list of {len(self.data)}', mend)
        return [Entry(data, self.scene, (*self.path, i)) for i, data in enumerate(self.data)]

    def needed(self, example: str) -> "Entry":
        if self.data is None:
            mend = f"Add it, as in {self.name}: {example}."
            raise FigureError(f'the figure needs "{self.name}"', mend, self.path[:-1])
        return self

    def text(self) -> str:
        if not isinstance(self.data, str):
            mend = 'Put quotes round text that starts with a bracket: "{{ material }}".'
            self.fail(f'"{self.name}" needs a single value', mend)
        return self.data.strip()

    def choice(self, *options: str, default: str = "") -> str:
        if self.data is None:
            return default
        word = self.text()
        if word not in options:
            mend = did_you_mean(word, options, f"Write one of {', '.join(options)}.")
            self.fail(f'"{self.name}" cannot be "{word[:MOST_CHARACTERS]}"', mend)
        return word

    def flag(self, *, default: bool = False) -> bool:
        if self.data is None:
            return default
        return _FLAGS[replace(self, data=self.text().lower()).choice(*_FLAGS)]

    def label(self) -> Label:
        """Free text, with `$symbols$` and `{{ values }}`."""
        if self.data is None:
            return BLANK
        if len(self.text()) > MOST_CHARACTERS:
            mend = "Shorten it, and say the rest in the question."
            self.fail(f"a label is past the limit of {MOST_CHARACTERS} characters", mend)
        label = BLANK
        for index, piece in enumerate(self.text().split("$")):
            for place, part in enumerate(re.split(r"\{\{(.*?)\}\}", piece)):
                if place % 2:
                    label += self._filled(part.strip())
                else:
                    label += maths(part) if index % 2 else upright(part)
        return label

    def lines(self) -> list[Label]:
        """One label, or a list of them to stand one under another."""
        entries = self.items(1, 4) if isinstance(self.data, list | tuple) else [self]
        return [label for entry in entries if (label := entry.label())]

    def is_shown(self, default: str) -> bool:
        """For a part of the figure that may be kept for the solution."""
        when = self.choice("solution", "always", "never", default=default)
        return when == "always" or (when == "solution" and self.scene.solved)

    def _filled(self, name: str) -> Label:
        if name in self.scene.words:
            return upright(self.scene.words[name][:MOST_CHARACTERS])
        if name not in self.scene.values:
            known = [*self.scene.values, *self.scene.words]
            mend = did_you_mean(name, known, "A label takes one declared name between {{ and }}.")
            self.fail(f'"{name}" is not declared', mend)
        return printed_value(name, self.scene)

    def amount(self, measured: Measured, *, signed: bool = False) -> Amount | None:
        """A size or load: an expression, or a mapping of `value`, `label` and `sketch`."""
        if self.data is None:
            return None
        source, style = self, ""
        if isinstance(self.data, Mapping):
            self.allow("value", "label", "sketch")
            source = self["value"].needed("d")
            style = self["label"].text() if self["label"] else ""
        amount = source._checked(measured)
        if style in ("", "symbol", "value"):
            label = label_of(amount, self.scene, style, signed=signed)
        else:
            label = BLANK if style == "none" else self["label"].label()
        sketch = self["sketch"]._share()
        return Amount(amount.expr, amount.number, amount.factor, amount.unit, label, sketch)

    def angle(self) -> Amount | None:
        angle = self.amount(TURN)
        if angle and angle.unit == NO_UNIT and abs(angle.number) > math.tau:
            self.fail("an angle without a unit is in radians", "Add its unit, as in 45 deg.")
        return angle

    def counted(self, noun: str) -> Amount | None:
        """A number of things, labelled as in `n = 8 turns`."""
        count = self.amount(COUNT)
        if not count or isinstance(self.data, Mapping):
            return count
        plural = "" if count.number == 1 and not count.factor else "s"
        text = count.label or upright(f"{count.number:g}")
        return replace(count, label=text + upright(f" {noun}{plural}"))

    def names(self, count: int) -> list[Label]:
        """A list of exactly so many labels, which are blank if it was left out."""
        return [each.label() for each in self.items(count, count)] or [BLANK] * count

    def _share(self) -> float | None:
        if self.data is None:
            return None
        if not re.fullmatch(r"1(\.0+)?|0?\.\d*[1-9]\d*", self.text()[:20]):
            self.fail('"sketch" is a share of the largest size', "Write a number such as 0.6.")
        return float(self.text()[:20])

    def _checked(self, measured: Measured) -> Amount:
        text = self.text()
        try:
            amount = amount_of(_parsed(text, frozenset(self.scene.values)), self.scene)
        except NotationError as error:
            self.fail(error.cause, error.mend)
        except (ArithmeticError, ValueError):
            self.fail(f'"{text}" has no value in this variant', "Check for a division by zero.")
        if amount.unit != NO_UNIT and measured.dimension not in (None, amount.unit.dimension):
            cause = f'"{text}" is {amount.unit.describe()}'
            self.fail(cause, f"This entry needs {measured.noun}.")
        if measured.positive and amount.number <= 0:
            mend = "Rule such draws out with require, or correct the entry."
            self.fail(f'"{text}" must be more than zero to be drawn', mend)
        return amount


def facts_text(*facts: tuple[str, Amount | Label | None]) -> str:
    """For alt text: ` (length L = 2 m, diameter d)`, of those facts that have a label."""
    labels = [(noun, fact.label if isinstance(fact, Amount) else fact) for noun, fact in facts]
    said = [f"{noun} {label.alt_text}".strip() for noun, label in labels if label]
    return f" ({', '.join(said)})" if said else ""
