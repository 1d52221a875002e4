"""What a check finds."""

from dataclasses import asdict, dataclass, field
from typing import Any

from quizbank.errors import QuizbankError, TemplateError
from quizbank.notation.numbers import json_number
from quizbank.notation.quantities import Quantity


@dataclass(frozen=True)
class Finding:
    """An error or a warning. `code` is stable, and `message` has the place, cause and fix."""

    code: str
    line: int
    cause: str
    mend: str
    message: str

    @classmethod
    def of(cls, code: str, error: QuizbankError) -> "Finding":
        if isinstance(error, TemplateError):
            return cls(code, error.line, error.cause, error.mend, str(error))
        return cls(code, 1, str(error), "", str(error))


@dataclass(frozen=True)
class Share:
    """Something on a line of the template, and the share of draws in which it happens."""

    line: int
    what: str
    share: float


@dataclass(frozen=True)
class Spread:
    name: str
    least: Quantity
    median: Quantity
    greatest: Quantity

    def to_dict(self) -> dict[str, Any]:
        values = {"least": self.least, "median": self.median, "greatest": self.greatest}
        numbers = {name: json_number(quantity.value) for name, quantity in values.items()}
        return {"name": self.name, **numbers, "unit": self.least.unit.outward}


@dataclass(frozen=True)
class Figures:
    """`distinct` is counted where the grids are small, and otherwise `estimated` from the seeds."""

    seeds: int
    accepted: float
    rejections: tuple[Share, ...]
    distinct: int
    estimated: bool
    keys: tuple[Spread, ...]
    governing: tuple[Share, ...]
    dropped: tuple[Share, ...] = ()  # real solutions that a sign alone rules out

    def to_dict(self) -> dict[str, Any]:
        return {
            "seeds": self.seeds,
            "accepted": self.accepted,
            "rejections": list(map(asdict, self.rejections)),
            "distinct": self.distinct,
            "estimated": self.estimated,
            "keys": [spread.to_dict() for spread in self.keys],
            "governing": list(map(asdict, self.governing)),
            "dropped": list(map(asdict, self.dropped)),
        }


@dataclass
class Report:
    file: str
    problem: str
    errors: list[Finding] = field(default_factory=list)
    warnings: list[Finding] = field(default_factory=list)
    examples: int = 0
    figures: Figures | None = None

    def to_dict(self) -> dict[str, Any]:
        return {
            "file": self.file,
            "problem": self.problem,
            "ok": not self.errors,
            "errors": list(map(asdict, self.errors)),
            "warnings": list(map(asdict, self.warnings)),
            "examples": self.examples,
            "draws": self.figures and self.figures.to_dict(),
        }
