"""Collecting a sheet's errors, so that the user can fix them all at once."""

from collections.abc import Sequence

from quizbank.errors import InputError
from quizbank.notation.numbers import counted

_LISTED = 20


class SheetErrors:
    def __init__(self, source: str) -> None:
        self._source = source
        self._found: list[tuple[int, str]] = []

    def add(self, row: int, cause: str) -> None:
        self._found.append((row, cause))

    def refuse_if_any(self) -> None:
        found = sorted(self._found, key=lambda fault: fault[0])
        lines = [f"{self._source}, row {row}: {cause}" for row, cause in found[:_LISTED]]
        if len(found) > _LISTED:
            lines.append(f"and {len(found) - _LISTED} more")
        if len(found) > 1:
            lines.insert(0, f"{self._source} has {counted(len(found), 'fault')}:")
        if lines:
            raise InputError("\n  ".join(lines))


def quoted(text: str) -> str:
    """A cell as it stands in a message: short, on one line, and harmless to a terminal."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:61])
    return f'"{shown}"' if len(shown) <= 60 else f'"{shown[:59]}…"'


def some(items: Sequence[str], most: int = 8) -> str:
    """The first few of a list, for a message."""
    more = f" and {len(items) - most} more" if len(items) > most else ""
    return ", ".join(items[:most]) + more


def column_letters(index: int) -> str:
    """What a spreadsheet calls the column at `index`: A for 0, AA for 26."""
    earlier, last = divmod(index, 26)
    return (column_letters(earlier - 1) if earlier else "") + chr(ord("A") + last)
