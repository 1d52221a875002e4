"""Every error that quizbank raises on purpose. Each message is fit to show to a user."""

import difflib
from collections.abc import Iterable


class QuizbankError(Exception):
    """The base of all errors that a user's input can cause."""


class InputError(QuizbankError):
    """An argument or a file that cannot be used."""


class UnknownProblemError(InputError):
    """No problem has the id asked for."""

    def __init__(self, wanted: str, known: Iterable[str] = ()) -> None:
        ids = sorted(known)
        near = difflib.get_close_matches(wanted.lower(), ids, n=3, cutoff=0.6)
        near += [name for name in ids if wanted.lower() in name and name not in near]
        self.suggestions = tuple(near[:5])
        listed = "".join(f"\n  {name}" for name in self.suggestions)
        mend = f"Did you mean:{listed}" if near else "`quizbank list` shows the ids."
        super().__init__(f'there is no problem "{wanted}". {mend}')


class NotationError(QuizbankError):
    """A number, unit or expression that cannot be read. `position` is an offset into its text."""

    def __init__(self, cause: str, mend: str = "", position: int | None = None) -> None:
        super().__init__(f"{cause}. {mend}" if mend else cause)
        self.cause = cause
        self.mend = mend
        self.position = position


class TemplateError(QuizbankError):
    """An author's error, with its place, cause and suggested fix (`mend`)."""

    def __init__(self, file: str, line: int, cause: str, mend: str = "", excerpt: str = "") -> None:
        super().__init__(file, line, cause, mend, excerpt)
        self.file = file
        self.line = line
        self.cause = cause
        self.mend = mend
        self.excerpt = excerpt

    def __str__(self) -> str:
        lines = [f"{self.file}:{self.line}: {self.cause}"]
        lines += [f"    {line}" for line in self.excerpt.splitlines()]
        lines += [f"  {line}" for line in self.mend.splitlines()]
        return "\n".join(lines)


class DrawError(TemplateError):
    """The template gives no single variant for this seed and these pinned values."""


class FigureError(QuizbankError):
    """A figure that cannot be drawn. `path` leads to the faulty entry of its description."""

    def __init__(self, cause: str, mend: str = "", path: tuple[str | int, ...] = ()) -> None:
        super().__init__(f"{cause}. {mend}" if mend else cause)
        self.cause = cause
        self.mend = mend
        self.path = path


class MarkupError(QuizbankError):
    """Markdown or LaTeX that cannot be typeset."""


class BankError(QuizbankError):
    """A bank that cannot be opened, read or written."""


class ExportError(QuizbankError):
    """An export that cannot be made or written."""


def did_you_mean(word: str, known: Iterable[str], otherwise: str = "", cutoff: float = 0.6) -> str:
    """A sentence that offers the known word nearest to a misspelt one."""
    words = sorted(known)
    near = [other for other in words if other.lower() == word.lower()]
    near += difflib.get_close_matches(word, words, n=1, cutoff=cutoff)
    return f'Did you mean "{near[0]}"?' if near else otherwise
