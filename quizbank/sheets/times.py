"""Which of two submissions to a form came later."""

import re
from contextlib import suppress
from datetime import datetime

_DAYS = ("%Y/%m/%d", "%d/%m/%Y", "%m/%d/%Y", "%d/%m/%y", "%m/%d/%y", "%d %B %Y", "%B %d %Y")
_CLOCKS = ("%H:%M:%S", "%H:%M", "%I:%M:%S %p", "%I:%M %p")


def is_earlier(one: str, other: str) -> bool:
    """Whether the first time is before the second, in every way that both can be read."""
    readings = []
    for form in (f"{day} {clock}" for day in _DAYS for clock in _CLOCKS):
        with suppress(ValueError):
            first, second = (datetime.strptime(_plain(text), form) for text in (one, other))
            readings.append(first < second)
    return bool(readings) and all(readings)


def _plain(time: str) -> str:
    """Without a time zone or a fraction of a second, and with slashes in its date."""
    clock = re.match(r".*?\d:\d\d(?::\d\d)?(?:\s*[ap]m)?", time, re.IGNORECASE)
    return re.sub(r"[-.]", "/", re.sub(r"(?<=\d)T|,", " ", clock[0] if clock else ""))
