"""Where the problems and migrations that ship with quizbank are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel holds both folders inside the package; a checkout holds them beside it.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

PROBLEMS = _ROOT / "problems"
MIGRATIONS = _ROOT / "migrations"
BLUEPRINTS = PROBLEMS / "blueprints"


def templates() -> dict[str, Path]:
    """The file of each shipped problem, by id."""
    paths = sorted(PROBLEMS.rglob("*.yaml"))
    return {path.stem: path for path in paths if BLUEPRINTS not in path.parents}
