"""A shaft's description, read into segments and the stations between them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from quizbank.figures.description import FORCE, SIGNED, SIZE, SPREAD_TORQUE, TORQUE, TURN, Entry
from quizbank.figures.drawing.labels import BLANK, Label
from quizbank.figures.kinds.round_sizes import (
    HOLE_KEYS,
    OUTSIDE_KEYS,
    ROUND_KEYS,
    Round,
    read_round,
)
from quizbank.figures.values import Amount, label

MOST_SEGMENTS = 10
_SEGMENT_KEYS = (
    *("length", *ROUND_KEYS, "end_diameter", "material", "core_material", "label"),
    *("distributed_torque", "carries"),
)
_END_LOADS = ("torque", "moment", "axial")
_STATION_KEYS = ("name", "support", "wheel", *_END_LOADS, "force", "power", "label")
_SHAFT_KEYS = ("kind", "segments", "stations", "fixed", "upright", "arrows", "diagram")


@dataclass(frozen=True)
class Segment:
    length: Amount | None
    section: Round
    end: Amount | None
    notes: list[Label]
    core_material: Label
    spread: Amount | None

    @property
    def lower_labels(self) -> list[Label]:
        return [BLANK if self.end else label(self.section.outer), *self.notes]

    @property
    def upper_labels(self) -> list[Label]:
        return [label(self.spread), self.core_material, *self.section.labels[1:]]


@dataclass(frozen=True)
class Station:
    name: Label
    support: str
    wheel: str
    torque: Amount | None
    moment: Amount | None
    axial: Amount | None
    force: Amount | None
    notes: list[Label]


@dataclass(frozen=True)
class Shaft:
    """`length` is the whole length of a shaft of several segments, and `notes` are of the whole."""

    segments: list[Segment]
    stations: list[Station]
    length: Amount | None
    notes: list[Label]
    upright: bool
    vectors: bool
    twist: Amount | None


def read_shaft(entry: Entry) -> Shaft:
    entry.allow(*_SHAFT_KEYS, *_END_LOADS, "power", "speed", "twist", *_SEGMENT_KEYS)
    entries = segment_entries(entry)
    notes = [label(entry[key].amount(SIGNED, signed=True)) for key in ("power", "speed")]
    if entries == [entry]:
        segments, length = [_segment(entry, read_round(entry))], None
    else:
        for key in ("end_diameter", "core_material", "distributed_torque", "carries"):
            if entry[key]:
                entry[key].fail(f'"{key}" belongs to one segment', "Move it into segments.")
        segments, length = _segments(entry, entries), entry["length"].amount(SIZE)
        notes = [entry["material"].label(), *entry["label"].lines(), *notes]
    stations = _stations(entry, len(segments) + 1)
    if entry["twist"] and stations[-1].support == "fixed":
        entry["twist"].fail("the twist is marked at the last end, which is fixed", "Fix the first.")
    return Shaft(
        segments,
        stations,
        length,
        [note for note in notes if note],
        entry["upright"].flag(),
        entry["arrows"].choice("curved", "vector") == "vector",
        entry["twist"].amount(TURN),
    )


def segment_entries(entry: Entry) -> list[Entry]:
    """A shaft without `segments` is its own one segment, or has one between each two stations."""
    if entry["segments"]:
        return entry["segments"].items(1, MOST_SEGMENTS)
    count = len(entry["stations"].items(2, MOST_SEGMENTS + 1)) - 1
    return [replace(entry, data={})] * count if count > 1 else [entry]


def station_entries(entry: Entry, count: int) -> list[Entry]:
    """One mapping for each station. A bare name stands for `{name: A}`."""
    entries = entry["stations"].items(1, MOST_SEGMENTS + 1)
    if entries and len(entries) != count:
        cause = f"there are {len(entries)} stations, and the segments need {count}"
        entry["stations"].fail(cause, "Give one for each end and each joint; {} is a bare one.")
    return [
        replace(each, data={"name": each.data}) if isinstance(each.data, str) else each
        for each in entries or [replace(entry, data={})] * count
    ]


def _segments(shaft: Entry, entries: list[Entry]) -> list[Segment]:
    """Each takes the shaft's sizes unless it has its own. Such a size is labelled once."""
    read_round(shaft)
    segments, labelled = [], set()
    for entry in entries:
        own = entry.allow(*_SEGMENT_KEYS)
        data = {key: entry[key].data for key in own}
        for keys in (OUTSIDE_KEYS, HOLE_KEYS):
            if set(own).isdisjoint(keys):
                for key in (key for key in keys if shaft[key]):
                    is_repeat = key in labelled and key != "hollow"
                    data[key] = _unlabelled(shaft[key].data) if is_repeat else shaft[key].data
                    labelled.add(key)
        segments.append(_segment(entry, read_round(replace(entry, data=data))))
    return segments


def _unlabelled(data: object) -> object:
    return {**(data if isinstance(data, Mapping) else {"value": data}), "label": "none"}


def _segment(entry: Entry, section: Round) -> Segment:
    end = entry["end_diameter"].amount(SIZE)
    if end and (not section.outer or section.outer_key.endswith("radius")):
        entry["end_diameter"].fail("a taper needs its first diameter", "Add diameter: d_1.")
    if end and section.inner:
        mend = "Give its wall, or hollow: true."
        entry["end_diameter"].fail("a taper cannot have one inside size", mend)
    return Segment(
        entry["length"].amount(SIZE),
        section,
        end,
        [entry["material"].label(), *entry["label"].lines()],
        section.core_material(entry),
        entry["distributed_torque"].amount(SPREAD_TORQUE),
    )


def _stations(shaft: Entry, count: int) -> list[Station]:
    entries = station_entries(shaft, count)
    stations = [_station(each) for each in entries]
    for entry, station in zip(entries[1:-1], stations[1:-1], strict=True):
        if station.support == "fixed":
            entry["support"].fail("only an end can be fixed", "Draw two shafts in a group.")
    fixed = shaft["fixed"].choice("left", "right", "top", "bottom", "both")
    for index, words, sign in ((0, ("left", "top"), -1), (-1, ("right", "bottom"), 1)):
        if fixed in (*words, "both"):
            stations[index] = replace(stations[index], support="fixed")
        stations[index] = _loaded(stations[index], shaft, sign)
    for key in _END_LOADS:
        if shaft[key] and stations[0].support == stations[-1].support == "fixed":
            shaft[key].fail(f'there is no free end for "{key}"', "Move it to one of the stations.")
    return stations


def _station(entry: Entry) -> Station:
    entry.allow(*_STATION_KEYS)
    return Station(
        entry["name"].label(),
        entry["support"].choice("fixed", "bearing"),
        entry["wheel"].choice("gear", "pulley", "disc", "plate", "coupling"),
        entry["torque"].amount(TORQUE),
        entry["moment"].amount(TORQUE),
        entry["axial"].amount(FORCE),
        entry["force"].amount(FORCE),
        [*entry["label"].lines(), label(entry["power"].amount(SIGNED, signed=True))],
    )


def _loaded(end: Station, shaft: Entry, sign: int) -> Station:
    """A load on the whole shaft acts at each free end, in opposite senses."""

    def load(key: str, own: Amount | None) -> Amount | None:
        amount = shaft[key].amount(FORCE if key == "axial" else TORQUE)
        if not amount or end.support == "fixed":
            return own
        if own:
            shaft[key].fail(f'an end has its own "{key}" too', "Keep one of them.")
        return amount.times(sign)

    return replace(
        end,
        torque=load("torque", end.torque),
        moment=load("moment", end.moment),
        axial=load("axial", end.axial),
    )
