"""Joining lists that are printed side by side into one list."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from quizbank.sheets.headings import ID_ROLES, Role, label_of, role_of

NumberedRows = list[tuple[int, list[str]]]
_Key = Role | str


def stack_blocks(
    header: Sequence[str], rows: NumberedRows
) -> tuple[list[str], NumberedRows, int] | None:
    """One header, each block's rows in turn, and the number of blocks, if there are several."""
    keys = [_key(heading) for heading in header]
    spans = list(pairwise([*_starts(header, keys, rows), len(header)]))
    blocks = [_places(keys, start, end) for start, end in spans]
    labels = {frozenset(key for key, _ in block if _is_label(key)) for block in blocks}
    if len(blocks) < 2 or len(labels) > 1:
        return None
    merged = {place: header[at] for block in blocks for place, at in block.items()}
    body = []
    for block in blocks:
        for number, row in rows:
            cells = [row[block[place]] if place in block else "" for place in merged]
            # What runs past the header stays with the last block, to be found as a fault.
            cells += row[len(header) :] if block is blocks[-1] and any(row[len(header) :]) else []
            body += [(number, cells)] if any(cells) else []
    return list(merged.values()), body, len(blocks)


def _key(heading: str) -> _Key:
    return role_of(heading) or label_of(heading) or _letters(heading)


def _letters(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading.casefold())


def _is_label(key: _Key) -> bool:
    return isinstance(key, str) and label_of(key) is not None


def _starts(header: Sequence[str], keys: Sequence[_Key], rows: NumberedRows) -> list[int]:
    """A block starts at each repeat of the heading of ids, or at what always stands before it."""
    first = next((at for at, key in enumerate(keys) if key in ID_ROLES), None)
    if first is None:
        return []
    wanted = _letters(header[first])
    ids = [at for at, heading in enumerate(header) if _letters(heading) == wanted]
    if len(ids) == 1 and keys.count(keys[first]) == keys.count(Role.NAME):
        ids = [at for at, key in enumerate(keys) if key is keys[first]]  # spelt in another way
    if all(len({row[at] for at in ids}) == 1 for _, row in rows):
        return []  # a wide sheet may give its ids again at the far side
    reach = min([first, *(later - earlier - 1 for earlier, later in pairwise(ids))])
    lead = 0
    while lead < reach and len({keys[at - lead - 1] for at in ids}) == 1:
        lead += 1
    return [0, *(at - lead for at in ids[1:])]


def _places(keys: Sequence[_Key], start: int, end: int) -> dict[tuple[_Key, int], int]:
    """A block's columns, each by its key and by how many before it have the same."""
    seen: Counter[_Key] = Counter()
    places = {}
    for at in range(start, end):
        places[keys[at], seen[keys[at]]] = at
        seen[keys[at]] += 1
    return places
