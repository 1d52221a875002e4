"""Finding the template files at a path."""

import re
from contextlib import suppress
from pathlib import Path

from quizbank.errors import InputError, QuizbankError
from quizbank.templates.reading import read_source

ENDINGS = (".yaml", ".yml")


def templates_in(path: Path) -> list[Path]:
    """A file itself; or all in a folder and beneath it, except hidden files and blueprints."""
    if not path.is_dir():
        return [path]
    found = [
        file
        for file in sorted(path.rglob("*"))
        if file.suffix.lower() in ENDINGS
        and not any(name.startswith((".", "__MACOSX")) for name in file.relative_to(path).parts)
        and not file.is_dir()
        and not _is_blueprint(file)
    ]
    if not found:
        raise InputError(f"there is no template (a .yaml file) in {path}")
    return found


def _is_blueprint(path: Path) -> bool:
    with suppress(QuizbankError):
        keys = set(re.findall(r"(?m)^(\w+):", read_source(path).text))
        return "sections" in keys and keys.isdisjoint({"parts", "text"})
    return False
