"""Credit for a part that follows rightly from the student's own earlier answers."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import islice, product
from typing import NamedTuple

from quizbank.grading.comparing import TypedKey, Values, agree, share_allowed, values_of
from quizbank.grading.reasons import Reason
from quizbank.model.variant import FormulaKey, NumericKey, Working
from quizbank.plans.carrying import follow

_MOST_ROUTES = 16
_RIGHT = (Reason.IN_RANGE, Reason.EQUIVALENT, Reason.RIGHT_CHOICE)

_Route = dict[str, Values]  # the SI value at each point of the answers that are worked on from


class Stated(NamedTuple):
    """An earlier answer: the unknown, its SI value at each point, and how it was judged."""

    name: str
    values: Values
    reason: Reason


def stated(
    name: str, values: Values, key: TypedKey, reason: Reason, working: Working
) -> Stated | None:
    """An answer as one to work on from, unless no such quantity could have that value."""
    if isinstance(key, NumericKey):
        values = [key.unit.to_si(values[0])] * len(working.points)
    possible = name in working.plan.signed or all(value > 0 for value in values)
    return Stated(name, values, reason) if possible and name in working.points[0] else None


def follows(
    name: str, values: Values, key: TypedKey, earlier: Sequence[Stated], working: Working
) -> bool:
    """Whether an answer is where the earlier ones lead."""
    needed = working.plan.narrowed(name).targets
    used = [answer for answer in earlier if answer.name in needed and answer.name != name]
    for route in islice(_routes(used, working), _MOST_ROUTES):
        if any(_reaches(values, end, key) for end in _ends(name, route, key, working)):
            return True
    if not any(answer.reason in _RIGHT for answer in used):
        return False
    # An accepted answer may be off by its tolerance, which a power or a difference magnifies.
    # That counts only where it leads clear of the key, or it would widen the printed range.
    ends = _ends(name, {answer.name: answer.values for answer in used}, key, working)
    return any(_reaches(values, end, key) and _is_clear(end, key, working) for end in ends)


def _routes(used: Sequence[Stated], working: Working) -> Iterator[_Route]:
    """The choices of wrong answers to work on from. One left out is worked out afresh.

    A right answer always stands, since the student would not go on from another value of it.
    """
    right = {a.name: [p[a.name] for p in working.points] for a in used if a.reason in _RIGHT}
    wrong = [answer for answer in used if answer.reason not in _RIGHT]
    if not wrong:
        return
    own = [answer for answer in wrong if answer.reason != Reason.CARRIED_FORWARD]
    choices = [wrong, own, *([answer] for answer in wrong)]
    choices += [[other for other in wrong if other is not answer] for answer in wrong]
    for chosen in {tuple(a.name for a in choice): choice for choice in choices if choice}.values():
        yield {**right, **{answer.name: answer.values for answer in chosen}}


def _ends(name: str, route: _Route, key: TypedKey, working: Working) -> Iterator[Values]:
    """Where a route leads, in the key's terms, by each way through simultaneous equations."""
    points = working.points[:1] if isinstance(key, NumericKey) else working.points
    found: list[list[Decimal]] = []
    try:
        for index, point in enumerate(points):
            ways = follow(working.plan, point, {n: each[index] for n, each in route.items()})
            found.append([way[name] for way in ways if name in way])
    except ArithmeticError:
        return
    if isinstance(key, NumericKey):
        yield from ([key.unit.from_si(value)] for value in found[0])
    elif len({len(values) for values in found}) == 1:
        yield from zip(*found, strict=True)
    else:
        yield from islice(product(*found), _MOST_ROUTES)


def _reaches(values: Values, end: Values, key: TypedKey) -> bool:
    """Zero earns nothing: it follows from a zero, or from any tiny value, with no work at all."""
    if isinstance(key, FormulaKey):
        return any(end) and agree(values, end, share_allowed(key))
    low, high = key.tolerance.range_around(end[0])
    return low <= values[0] <= high and not low <= 0 <= high


def _is_clear(end: Values, key: TypedKey, working: Working) -> bool:
    if isinstance(key, FormulaKey):
        return not agree(end, values_of(key, working), 2 * share_allowed(key))
    low, high = key.tolerance.range_around(end[0])
    return high < key.low or low > key.high
