"""Whether a comma in a sheet's answers is the decimal sign."""

import re
from collections.abc import Iterable

from quizbank.sheets.errors import quoted

_FIGURES = re.compile(r"(?:\w*\s*=\s*)?[-+−]?\s*(\d+(?:[.,]\d+)+)")
_GROUPED = {
    ",": re.compile(r"[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}"),
    ".": re.compile(r"[1-9]\d{0,2}(?:\.\d{3})+"),
}


def decimal_comma_of(answers: Iterable[str], separator: str) -> tuple[bool, list[str]]:
    """The setting for a sheet whose owner has not given one, and a note where it matters."""
    if separator != ";":
        answers = [answer for answer in answers if "," in answer]
    shown: dict[str, list[str]] = {",": [], ".": [], "open": [], "": []}
    for answer in answers:
        shown[_decimal_sign(answer)].append(answer)
    commas, points, unsettled = shown[","], shown["."], shown["open"]
    if separator == ";" and len(points) > len(commas):
        cause = f"The file has semicolons, but answers such as {quoted(points[0])} have points"
        return False, [f"{cause}, so 8,340 is read as 8340. If it is 8.34, use --decimal-comma."]
    if separator == ";":
        cause = "The file has semicolons, so a comma is read as the decimal sign: 8,340 is 8.34"
        return True, [f"{cause}. If it is 8340, use --decimal-point."]
    if commas and unsettled:
        return False, [
            f"Answers such as {quoted(commas[0])} have a decimal comma, but the comma in "
            f"{quoted(unsettled[0])} is read as marking thousands. If it is the decimal sign, "
            "use --decimal-comma."
        ]
    return False, []


def _decimal_sign(answer: str) -> str:
    """The sign that an answer shows; "open" for such as 8,340, and empty if it shows none."""
    found = _FIGURES.match(answer)
    if not found:
        return ""
    figures = found[1]
    sign = max(",.", key=figures.rfind)
    if figures.count(sign) > 1:
        return ""
    if _GROUPED[sign].fullmatch(figures):
        return "open" if sign == "," else ""
    return sign
