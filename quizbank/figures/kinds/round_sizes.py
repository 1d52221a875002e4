"""The sizes of a round section, in whichever way the author gives them."""

from dataclasses import dataclass, replace

from quizbank.figures.description import SIZE, Entry, facts_text
from quizbank.figures.drawing.labels import Label
from quizbank.figures.values import Amount, clamp, label, ratio

OUTSIDE_KEYS = ("outer", "diameter", "radius", "mean_diameter", "mean_radius")
_INSIDE = ("inner", "inner_radius", "core")
ROUND_KEYS = (*OUTSIDE_KEYS, *_INSIDE, "wall", "hollow")
HOLE_KEYS = (*_INSIDE, "wall", "hollow")
_NOUNS = {"outer": "outside diameter", "inner": "inside diameter", "core": "core diameter"}


@dataclass(frozen=True)
class Round:
    """`outer` and `inner` hold diameters, even where their labels give radii.

    `bore` is the share of the outside diameter to draw the bore or core at: 0 for a solid bar.
    """

    outer: Amount | None
    outer_key: str
    inner: Amount | None
    inner_key: str
    wall: Amount | None
    bore: float

    @property
    def has_core(self) -> bool:
        return self.inner_key == "core"

    @property
    def is_thin(self) -> bool:
        return self.outer_key.startswith("mean")

    @property
    def adjective(self) -> str:
        if self.is_thin:
            return "thin-walled"
        return "composite" if self.has_core else "hollow" if self.bore else "solid"

    @property
    def labels(self) -> tuple[Label, Label, Label]:
        return label(self.outer), label(self.inner), label(self.wall)

    def core_material(self, entry: Entry) -> Label:
        if entry["core_material"] and not self.has_core:
            entry["core_material"].fail("this section has no core", "Add its diameter: core: d_i.")
        return entry["core_material"].label()

    def facts(self, *more: tuple[str, Amount | Label | None]) -> str:
        outer, inner = (
            _NOUNS.get(key, key.replace("_", " ")) for key in (self.outer_key, self.inner_key)
        )
        outer = outer if self.bore else outer.removeprefix("outside ")
        wall = "wall thickness", self.wall
        return facts_text((outer, self.outer), (inner, self.inner), wall, *more)


def core_fact(material: Label) -> tuple[str, Label]:
    """For alt text, whether or not the author's words say "core" already."""
    return "" if "core" in material.alt_text.lower().split() else "core of", material


def _diameter(entry: Entry, keys: tuple[str, ...]) -> tuple[Amount | None, str]:
    entry.at_most_one(*keys)
    key = next((key for key in keys if entry[key]), keys[0])
    amount = entry[key].amount(SIZE)
    return amount.times(2) if amount and key.endswith("radius") else amount, key


def read_round(entry: Entry) -> Round:
    outer, outer_key = _diameter(entry, OUTSIDE_KEYS)
    inner, inner_key = _diameter(entry, _INSIDE)
    wall = entry["wall"].amount(SIZE)
    section = Round(outer, outer_key, inner, inner_key, wall, 0.0)
    if section.is_thin:
        entry.at_most_one(outer_key, inner_key)
    if not (entry["hollow"].flag() or inner or wall or section.is_thin):
        return section
    bore = _bore(section)
    if bore is None:
        sketch = inner.sketch if inner else None
        bore = sketch or (0.88 if section.is_thin else 0.75 if wall else 0.6)
    elif not 0 < bore < 1:
        key, mend = inner_key if inner else "wall", "Swap the sizes, or add a line to require."
        entry[key].fail(f'"{key}" is too large for a section of this outside size', mend)
    return replace(section, bore=clamp(bore, 0.25, 0.9))


def _bore(section: Round) -> float | None:
    if (bore := ratio(section.inner, section.outer)) is not None:
        return bore
    if (wall := ratio(section.wall, section.outer)) is not None:
        return (1 - wall) / (1 + wall) if section.is_thin else 1 - 2 * wall
    if (wall := ratio(section.wall, section.inner)) is not None:
        return 1 / (1 + 2 * wall)
    return None
