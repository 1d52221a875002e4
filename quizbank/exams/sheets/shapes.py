"""Rows that are not what their header says: shifted by a separator, or no student's at all."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from quizbank.exams.sheets.faults import Faults, quoted
from quizbank.exams.sheets.tables import Table

_SEPARATORS = {",": "comma", ";": "semicolon", "\t": "tab"}
_REMARK = re.compile(
    r"#\s|```|(?:(?:grand )?total|count|end of|generated|printed|exported|prepared|signature|signed"
    r"|source|notes?|page|date|(?:no\.?|number) of)(?:$|[\s:])",
    re.IGNORECASE,
)


def sound_rows(
    table: Table, faults: Faults, *, has_decimals: bool = False
) -> Iterator[tuple[int, list[str]]]:
    """The rows whose cells stand under their own headings. Each other row is a fault."""
    width = len(table.header)
    # Spare empty cells show a shift too, unless the program that wrote them ends every row so.
    usual = min((len(row) for _, row in table.rows), default=width)
    if has_decimals and table.separator == "," and all(_splits(row) for _, row in table.rows):
        usual = width
    for number, row in table.rows:
        if table.separator and (len(row) > usual or any(row[width:])):
            mark = _SEPARATORS.get(table.separator, table.separator)
            cause = f"it has {len(row)} cells, and the header has {width}"
            faults.add(number, f"{cause}. Put quotation marks round any cell that holds a {mark}")
        else:
            yield number, row


def _splits(row: Sequence[str]) -> bool:
    """Whether two cells could be the halves of a number with a decimal comma."""
    pairs = pairwise(row[1:])
    return any(left.lstrip("-+−").isdigit() and right[:1].isdigit() for left, right in pairs)


def remark_note(table: Table, number: int, row: Sequence[str]) -> str | None:
    """A note that the row is left out, if it is such as "Total: 60" or "Printed on …"."""
    first = next(filter(None, row))
    is_rule = not any(map(str.isalnum, "".join(row)))
    if not is_rule and not _REMARK.match(first):
        return None
    return f"{table.source}, row {number}: {quoted(first)} is not a student, and was left out."
