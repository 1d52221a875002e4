"""A cache of drawn figures. Many variants share one, as it shows only a few of their values."""

import json
import re
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from quizbank.figures.rendering import draw
from quizbank.figures.scene import Scene
from quizbank.model.template import PlainData
from quizbank.model.variant import Figure
from quizbank.notation.names import GREEK, NAME

_SPELT_OUT = str.maketrans({letter: f" {word} " for word, letter in GREEK.items()})


@dataclass(frozen=True)
class _Request:
    key: Hashable
    spec: Mapping[str, PlainData] = field(compare=False)
    scene: Scene = field(compare=False)


def drawn(spec: Mapping[str, PlainData], scene: Scene) -> Figure:
    """As `draw`, but cached by the values of the names that the description uses."""
    text = json.dumps(spec, ensure_ascii=False)
    names = [name for name in _names(text) if name in scene.values or name in scene.words]
    seen = tuple(
        (
            name,
            scene.values[name].unit if name in scene.letters else scene.values.get(name),
            name in scene.letters,
            name in scene.stated,
            scene.words.get(name),
            scene.formulas.get(name),
        )
        for name in names
    )
    key = (text, scene.solved, seen, frozenset(scene.values), *scene.display.items())
    return _draw(_Request(key, spec, scene))


@lru_cache(maxsize=512)
def _names(text: str) -> list[str]:
    """Every name that a description could mean, and some that it does not."""
    words = re.findall(NAME, re.sub(r"\\.", r"\g<0> ", text).translate(_SPELT_OUT) + text)
    return sorted(set(words))


@lru_cache(maxsize=512)
def _draw(request: _Request) -> Figure:
    return draw(request.spec, request.scene)
