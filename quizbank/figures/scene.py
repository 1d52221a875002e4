"""The values of a variant that a figure is drawn from."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from quizbank.notation.expressions import Expr
from quizbank.notation.quantities import Quantity


@dataclass(frozen=True)
class Scene:
    """The values to draw from. Nothing in a figure depends on the value of a name in `letters`.

    `display` says how names are typeset, `words` holds the name of each picked row, and `solved` is
    true for the figure of a solution. `stated` holds the names whose values the reader has been
    told, and `formulas` what a solution has found for those letters that are unknowns.
    """

    values: Mapping[str, Quantity]
    letters: frozenset[str] = frozenset()
    display: Mapping[str, str] = field(default_factory=dict)
    words: Mapping[str, str] = field(default_factory=dict)
    solved: bool = False
    stated: frozenset[str] = frozenset()
    formulas: Mapping[str, Expr] = field(default_factory=dict)
