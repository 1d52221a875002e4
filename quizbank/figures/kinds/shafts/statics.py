"""The torque inside each segment of a shaft, as its author states it or as its loads give it."""

from quizbank.figures.description import Entry
from quizbank.figures.kinds.shafts.diagram import Step, read_step
from quizbank.figures.kinds.shafts.reading import Shaft, segment_entries
from quizbank.figures.values import Amount, total

_STATE_IT = "Give each segment the torque inside it, as in carries: T_AB."


def internal_torques(entry: Entry, shaft: Shaft) -> list[Step]:
    """One step a segment, or none if no diagram is due."""
    stated = [each["carries"] for each in segment_entries(entry)]
    if any(stated):
        steps = [read_step(each.needed("T_AB")) for each in stated]
        return steps if entry["diagram"].is_shown("solution") else []
    if not entry["diagram"].is_shown("never"):
        return []
    first, last = (shaft.stations[end].support == "fixed" for end in (0, -1))
    if (first and last) or any(segment.spread for segment in shaft.segments):
        entry["diagram"].fail("the torque diagram does not follow from the point loads", _STATE_IT)
    torques = [station.torque for station in shaft.stations]
    if not any(torques):
        entry["diagram"].fail("there is no torque to draw a diagram of", _STATE_IT)
    if not (first or last) and _sum(entry, torques).sign:
        mend = "Add the torque that balances them, or fix one end."
        entry["diagram"].fail("the torques on this free shaft do not balance", mend)
    cuts = range(1, len(torques))
    if last:
        sums = [_sum(entry, [t.times(-1) for t in torques[:cut] if t]) for cut in cuts]
    else:
        sums = [_sum(entry, [t for t in torques[cut:] if t]) for cut in cuts]
    return [(each, each) for each in sums]


def _sum(entry: Entry, torques: list[Amount] | list[Amount | None]) -> Amount:
    found = total([torque for torque in torques if torque], entry.scene)
    return found or entry["diagram"].fail("these torques cannot be added as numbers", _STATE_IT)
