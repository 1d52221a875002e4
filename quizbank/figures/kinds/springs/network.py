"""Springs in series and in parallel, between a support and a load or mass."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from quizbank.figures.description import FORCE, PROPERTY, Entry, facts_text
from quizbank.figures.drawing.annotations import force, wall
from quizbank.figures.drawing.canvas import DARK, DOWN, RIGHT, UP, Canvas
from quizbank.figures.drawing.labels import BLANK, Label
from quizbank.figures.values import label, sign_of
from quizbank.notation.numbers import listed

_MOST_SPRINGS = 12
_DEEPEST = 4
_HEIGHT = 66
_LEAD = 12
_BAR = ' stroke-width="3" stroke-linecap="square"'


@dataclass(frozen=True)
class _Branch:
    """One spring, or branches joined in `series` or `parallel`.

    It hangs on a line through x = 0 and reaches `left` and `right` of it, labels included.
    """

    joint: str
    members: tuple["_Branch", ...]
    text: Label
    left: float
    right: float
    height: float

    @property
    def count(self) -> int:
        return sum(member.count for member in self.members) or 1

    @property
    def alt_text(self) -> str:
        if not self.members:
            return f"a spring {self.text.alt_text}".strip()
        said = [f"({each.alt_text})" if each.members else each.alt_text for each in self.members]
        return f"{listed(said)} in {self.joint}"


def _read(entry: Entry, depth: int = 0) -> _Branch:
    if not isinstance(entry.data, Mapping) or "value" in entry.data:
        text = label(entry.amount(PROPERTY))
        return _Branch("", (), text, 12, 18 + text.width, _HEIGHT)
    entry.at_most_one("series", "parallel")
    joint = next(iter(entry.allow("series", "parallel")), "series")
    if depth >= _DEEPEST:
        entry.fail(f"the springs are nested past the limit of {_DEEPEST}", "Join some of them.")
    members = tuple(
        _read(each, depth + 1) for each in entry[joint].needed("[k_1, k_2]").items(2, 6)
    )
    if joint == "series":
        left, right = max(m.left for m in members), max(m.right for m in members)
        branch = _Branch(joint, members, BLANK, left, right, sum(m.height for m in members))
    else:
        xs, height = _columns(members), max(m.height for m in members) + 2 * _LEAD
        left, right = members[0].left - xs[0], xs[-1] + members[-1].right
        branch = _Branch(joint, members, BLANK, left, right, height)
    if branch.count > _MOST_SPRINGS:
        entry.fail(f"there are springs past the limit of {_MOST_SPRINGS}", "Join some of them.")
    return branch


def _columns(members: tuple[_Branch, ...]) -> list[float]:
    xs = [0.0]
    for before, after in pairwise(members):
        xs.append(xs[-1] + before.right + after.left + 10)
    return [x - xs[-1] / 2 for x in xs]


def draw_network(entry: Entry) -> tuple[Canvas, str]:
    entry.allow("kind", "springs", "below", "mass", "load")
    upper = _read(entry["springs"].needed("{series: [k_1, k_2]}"))
    lower = _read(entry["below"]) if entry["below"] else None
    mass, load = entry["mass"].amount(PROPERTY), entry["load"].amount(FORCE)
    canvas = Canvas()
    reach = _attach(canvas, upper, 0, upper.height)
    wall(canvas, (0, 0), UP, reach + 24)
    top, bottom = upper.height, upper.height + (30 if mass else 6)
    if lower:
        foot = _attach(canvas, lower, bottom, bottom + lower.height)
        wall(canvas, (0, bottom + lower.height), DOWN, foot + 24)
        reach = max(reach, foot)
    if lower and load:
        # Springs fill both faces of the block, so the load acts on an overhang.
        reach = max(upper.left, lower.left, reach) + 26
        force(canvas, (-reach, bottom), DOWN, load.sign, BLANK)
        canvas.label(load.label, (-reach - 6, bottom + 24), (-1, 0))
    else:
        force(canvas, (0, bottom), DOWN, sign_of(load), label(load))
    reach = max(reach + 12, 22)
    if mass or lower or upper.joint == "parallel":
        canvas.block(-reach, top, reach, bottom, DARK)
    else:
        canvas.circle((0, top + 3), 3, DARK)
    canvas.label(label(mass), (reach + 2, (top + bottom) / 2), RIGHT)
    alt = f"Hung from a support: {upper.alt_text}."
    alt += f" Fixed to the lower end: a block{facts_text(('', mass))}." if mass else ""
    alt += f" Between that end and the ground: {lower.alt_text}." if lower else ""
    way = "up" if sign_of(load) < 0 else "down"
    return canvas, alt + (
        f" A load{facts_text(('', load))} acts {way} on the lower end." if load else ""
    )


def _attach(canvas: Canvas, branch: _Branch, top: float, bottom: float) -> float:
    """Draw a branch between two rigid faces. Returns half the width that they need."""
    members = branch.members if branch.joint == "parallel" else (branch,)
    xs = _columns(members)
    for member, x in zip(members, xs, strict=True):
        _hang(canvas, member, x, top, bottom)
    return xs[-1]


def _hang(canvas: Canvas, branch: _Branch, x: float, top: float, bottom: float) -> None:
    if branch.joint == "series":
        stretch = (bottom - top) / branch.height
        for index, member in enumerate(branch.members):
            _hang(canvas, member, x, top, top + member.height * stretch)
            if index:
                canvas.circle((x, top), 2, ' fill="#000"')
            top += member.height * stretch
    elif branch.joint == "parallel":
        xs = [x + offset for offset in _columns(branch.members)]
        for end, bar in ((top, top + _LEAD), (bottom, bottom - _LEAD)):
            canvas.line((x, end), (x, bar))
            canvas.line((xs[0], bar), (xs[-1], bar), pen=_BAR)
        for member, column in zip(branch.members, xs, strict=True):
            _hang(canvas, member, column, top + _LEAD, bottom - _LEAD)
    else:
        centre = (top + bottom) / 2
        zigzag = [(x + (9, -9)[i % 2], centre - 17.5 + 5 * i) for i in range(8)]
        canvas.line((x, top), (x, centre - 20), *zigzag, (x, centre + 20), (x, bottom))
        canvas.label(branch.text, (x + 10, centre), RIGHT)
