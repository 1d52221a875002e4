"""Papers, keys and solutions set by Typst, one paper at a time."""

import hashlib
import html
import json
import re
from contextlib import ExitStack
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Self

import typst

from quizbank.errors import ExportError, FigureError, InputError
from quizbank.export.pdf.content import Content, Data
from quizbank.export.pdf.glyphs import Glyphs
from quizbank.export.pdf.paper import Look, Paper
from quizbank.figures import own_figure
from quizbank.files import decode
from quizbank.model.variant import Figure

_SOURCES = files(__package__) / "typst"
_LAYOUT = "layout.typ"
_RASTERS = {"image/png": "png", "image/jpeg": "jpg"}


def built_in_layout() -> str:
    """The text of the layout file, for an instructor to edit."""
    return (_SOURCES / _LAYOUT).read_text(encoding="utf-8")


class Typesetter:
    """Use it in a `with` block, and show its `warnings` afterwards.

    Typst is given a temporary folder of its own, and can read nothing outside it.
    """

    def __init__(self, look: Look | None = None) -> None:
        self._look = look = look or Look()
        self._noted: dict[str, None] = {}
        with ExitStack() as stack:
            self._root = Path(stack.enter_context(TemporaryDirectory(prefix="quizbank-")))
            for source in _SOURCES.iterdir():
                (self._root / source.name).write_bytes(source.read_bytes())
            layout = _own_layout(look.layout) if look.layout else built_in_layout()
            (self._root / _LAYOUT).write_text(layout, encoding="utf-8")
            fonts = _fonts(look)
            self._compiler = typst.Compiler(self._root / "main.typ", self._root, fonts)
            self._glyphs = Glyphs(fonts, self._root)
            self._glyphs.check(layout, "the layout file")
            self._content = Content(look, _logo(look.logo) if look.logo else None, self._place)
            self._closing = stack.pop_all()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._closing.close()

    @property
    def warnings(self) -> tuple[str, ...]:
        return (*self._glyphs.warnings(), *self._noted)

    def paper(self, paper: Paper) -> bytes:
        return self._compile(self._content.paper(paper), f"paper {paper.id}")

    def solutions(self, paper: Paper) -> bytes:
        return self._compile(self._content.solutions(paper), f"the solutions to paper {paper.id}")

    def key_run(self, first: Paper, tables: list[Data], pages_before: int = 0) -> bytes:
        """The keys of some papers, from `key_table`, under the heading of the `first`."""
        return self._compile(self._content.key(first, tables, pages_before), "the key")

    def _compile(self, data: Data, place: str) -> bytes:
        text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
        self._glyphs.check(text, place)
        try:
            pdf, warnings = self._compiler.compile_with_warnings(
                format="pdf", sys_inputs={"data": text}, timestamp=0
            )
        except typst.TypstError as error:
            raise ExportError(f"cannot set {place}: {self._explained(error)}") from None
        self._noted |= dict.fromkeys(map(self._explained, warnings))
        assert isinstance(pdf, bytes)
        return pdf

    def _explained(self, fault: typst.TypstError | typst.TypstWarning) -> str:
        layout, cause = self._look.layout, fault.message
        if not layout:
            return cause
        if cause.startswith("file not found"):
            cause = "a layout cannot read other files. Give a picture with --logo."
        if line := re.search(rf"{re.escape(_LAYOUT)}:(\d+)", fault.diagnostic):
            return f"{layout}:{line[1]}: {cause}"
        if cause.startswith(("unresolved import", "unexpected argument", "missing argument")):
            return f"{layout} must have `#let layout(sheet, body) = ...` ({cause})"
        return f"{cause}, with the layout {layout}"

    def _place(self, figure: Figure) -> Data:
        data: Data = {"alt": figure.alt, "width": figure.width}
        if figure.media_type not in _RASTERS:
            svg = figure.data.decode()
            if "&#" in svg:
                self._glyphs.check(html.unescape(svg), f'the figure "{figure.alt}"')
            return data | {"svg": svg, "format": "svg"}
        kind = _RASTERS[figure.media_type]
        path = self._root / f"{hashlib.sha256(figure.data).hexdigest()}.{kind}"
        if not path.exists():
            path.write_bytes(figure.data)
        return data | {"file": path.name, "format": kind}


def _read(path: Path, what: str) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot read the {what} {path}: {error.strerror}") from None


def _own_layout(path: Path) -> str:
    data = _read(path, "layout file")
    try:
        return decode(data)
    except InputError as error:
        raise InputError(f"cannot read the layout file {path}: {error}") from None


def _logo(path: Path) -> Figure:
    try:
        return own_figure(_read(path, "logo"), str(path), "Logo")
    except FigureError as error:
        raise InputError(f"the logo {error}") from None


def _fonts(look: Look) -> typst.Fonts:
    for folder in look.font_folders:
        if not folder.is_dir():
            raise InputError(f"the font folder {folder} is not a folder that exists")
    return typst.Fonts(font_paths=[str(folder) for folder in look.font_folders])
