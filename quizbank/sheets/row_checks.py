"""Detecting rows that are shifted by a stray separator, or are totals, remarks or titles."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from quizbank.sheets.errors import SheetErrors, quoted
from quizbank.sheets.tables import Table

_SEPARATORS = {",": "comma", ";": "semicolon", "\t": "tab"}
_REMARK = re.compile(
    r"#\s|```|(?:(?:grand )?total|count|end of|generated|printed|exported|prepared|signature|signed"
    r"|source|notes?|page|date|(?:no\.?|number) of)(?:$|[\s:])",
    re.IGNORECASE,
)
_SUMMARY = re.compile(
    r"(?:(?:grand|class|overall|group) )?(?:totals?|sum|count|average|avg|mean|median)"
    r"|(?:max(?:imum)?|min(?:imum)?|full|total)\.?(?: marks?| points)?|marks|out of"
    r"|points(?: possible)?|(?:answer )?key|(?:right|correct) answers?",
    re.IGNORECASE,
)
_STAFF = re.compile(
    r"\b(?:teacher|faculty|lecturer|instructor|professor|tutor|mentor|advis[eo]r|co-?ordinator"
    r"|in[- ]?charge|h\.?o\.?d|head of|principal|director|registrar|controller|examiner"
    r"|invigilator|staff|signature|(?:checked|verified|marked|approved) by)\b|^dean$",
    re.IGNORECASE,
)
_GROUP = re.compile(
    r"\b(?:section|sec|batch|group|division|div|lateral|repeaters?|re-?admitted|detained|backlog"
    r"|semester|branch|boys|girls|students)\b",
    re.IGNORECASE,
)


def aligned_rows(
    table: Table, faults: SheetErrors, *, has_decimals: bool = False
) -> Iterator[tuple[int, list[str]]]:
    """The rows whose cells stand under their own headings. Each other row is a fault."""
    width = len(table.header)
    # Extra empty cells show a shift too, unless the program that wrote them ends every row so.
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


def is_summary(row: Sequence[str]) -> bool:
    """Whether the row is such as "Average" or "Max marks", with a figure under each heading."""
    return bool(_SUMMARY.fullmatch(next(filter(None, row)).rstrip(" :")))


def is_remark(row: Sequence[str]) -> bool:
    """Whether the row is such as "Total: 60", "Section B", or a line for signatures."""
    text = " ".join(filter(None, row))
    is_rule = not any(map(str.isalnum, text))
    return is_rule or is_summary(row) or bool(_REMARK.match(text) or is_title(text))


def is_title(cell: str) -> bool:
    """Whether it names a member of staff or a group, as a heading or a signature does."""
    return bool(_STAFF.search(cell) or _GROUP.search(cell))


def left_out(table: Table, number: int, what: str, cause: str = "is not a student") -> str:
    return f"{table.source}, row {number}: {quoted(what)} {cause}, and was left out."
