"""A shaft in words, for a reader who cannot see it."""

from quizbank.figures.description import facts_text
from quizbank.figures.kinds.round_sizes import core_fact
from quizbank.figures.kinds.shafts.reading import Shaft, Station
from quizbank.figures.values import Amount, label


def shaft_alt(shaft: Shaft) -> str:
    first, last = ("top", "bottom") if shaft.upright else ("left", "right")
    joints = [f"joint {index}" for index in range(1, len(shaft.segments))]
    unnamed = [f"the {first} end", *joints, f"the {last} end"]
    names = [s.name.alt_text or name for s, name in zip(shaft.stations, unnamed, strict=True)]
    facts = facts_text(("whole length", shaft.length), *(("", note) for note in shaft.notes))
    said = [f"{'An upright' if shaft.upright else 'A'} shaft, described from the {first}{facts}."]
    for index, station in enumerate(shaft.stations):
        if things := _station_features(station, first, last):
            said.append(f"At {names[index]}: {'; '.join(things)}.")
        if index < len(shaft.segments):
            segment = shaft.segments[index]
            facts = segment.section.facts(
                ("tapering to", segment.end),
                ("length", segment.length),
                *(("", note) for note in segment.notes),
                core_fact(segment.core_material),
            )
            spread = _load("a distributed torque", segment.spread, _turns(last))
            shape = segment.section.adjective + (" and tapered" if segment.end else "")
            body = "; ".join([shape + facts, *spread])
            said.append(f"From {names[index]} to {names[index + 1]}: {body}.")
    if shaft.twist:
        said += [
            f"An end view marks {each}." for each in _load("the twist", shaft.twist, _turns(last))
        ]
    return " ".join(said)


def _turns(last: str) -> tuple[str, str]:
    return f"anticlockwise seen from the {last}", f"clockwise seen from the {last}"


def _station_features(station: Station, first: str, last: str) -> list[str]:
    support = {"fixed": "a fixed support", "bearing": "a bearing"}.get(station.support)
    across = ("leftward", "rightward") if first == "top" else ("downward", "upward")
    return [
        *([support] if support else []),
        *([f"a {station.wheel}"] if station.wheel else []),
        *_load("a torque", station.torque, _turns(last)),
        *_load("a bending moment", station.moment, ("anticlockwise", "clockwise")),
        *_load("an axial force", station.axial, (f"towards the {last}", f"towards the {first}")),
        *_load("a force", station.force, across),
        *(note.alt_text for note in station.notes if note),
    ]


def _load(noun: str, amount: Amount | None, senses: tuple[str, str]) -> list[str]:
    if not amount:
        return []
    size = label(amount).alt_text
    named = f"{noun} {'of ' * size[:1].isdigit()}{size}".strip()
    return [f"{named}, {senses[amount.sign < 0]}" if amount.sign else named]
