"""File names for papers, safe and distinct on every system."""

import re
import unicodedata

from quizbank.errors import ExportError

_LONGEST = 50  # characters, of up to four bytes each
_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def safe_name(paper_id: str) -> str:
    """The id itself, as far as a file's name can hold it: `21/ME/007` gives `21_ME_007`."""
    letters = unicodedata.normalize("NFC", paper_id.strip())[:_LONGEST]
    kept = (c if c in "-.@" or unicodedata.category(c)[0] in "LMN" else "_" for c in letters)
    name = re.sub(r"^[.-]|\.$", "_", "".join(kept))
    return f"_{name}" if not name or _DEVICES.match(name) else name


def is_name_for(name: str, paper_id: str) -> bool:
    return re.sub(r"~\d+$", "", name) == safe_name(paper_id)


class Names:
    """Ids that would share a file, if only where case is ignored, get `~2`, `~3` and so on."""

    def __init__(self) -> None:
        self._ids: dict[str, list[str]] = {}

    def take(self, paper_id: str) -> str:
        name = safe_name(paper_id)
        alike = self._ids.setdefault(name.casefold(), [])
        if paper_id in alike:
            raise ExportError(f'two papers have the id "{paper_id}". Each needs its own.')
        alike.append(paper_id)
        return name if len(alike) == 1 else f"{name}~{len(alike)}"
