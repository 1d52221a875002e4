"""State the physics once; get randomized exam problems, keys, solutions and grading."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from quizbank.errors import InputError, QuizbankError, TemplateError

if TYPE_CHECKING:
    from quizbank.grading import grade
    from quizbank.model.result import Result
    from quizbank.model.variant import Variant
    from quizbank.problem import Problem, load

__all__ = [
    "InputError",
    "Problem",
    "QuizbankError",
    "Result",
    "TemplateError",
    "Variant",
    "grade",
    "load",
]

# Each is imported on first use, so that `quizbank --help` starts at once.
_HOMES = {
    "Problem": "problem",
    "Result": "model.result",
    "Variant": "model.variant",
    "grade": "grading",
    "load": "problem",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'quizbank' has no attribute {name!r}")
    return getattr(import_module(f"quizbank.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
