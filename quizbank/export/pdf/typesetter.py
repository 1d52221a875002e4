"""Papers, keys and solutions set by Typst, one paper at a time."""

import hashlib
import html
import json
import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from importlib.resources import files
from itertools import chain
from pathlib import Path
from queue import Empty, SimpleQueue
from tempfile import TemporaryDirectory
from typing import Literal, Self

import typst

from quizbank.errors import ExportError, FigureError, InputError
from quizbank.export.pdf.content import Content, Data
from quizbank.export.pdf.glyphs import Glyphs
from quizbank.export.pdf.paper import Look, Paper
from quizbank.figures import picture_figure
from quizbank.files import decode
from quizbank.model.variant import Figure
from quizbank.parallel import core_count

_SOURCES = files(__package__) / "typst"
_WORKERS = min(core_count(), 16)  # past that, Python's share of the work holds them up
Document = Literal["paper", "solutions", "feedback"]
_CACHED_DOCUMENTS = 10
_LAYOUT = "layout.typ"
_BLANK = "blank.typ"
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
            (self._root / _BLANK).touch()
            fonts = _fonts(look)
            self._fonts = fonts
            self._idle: SimpleQueue[typst.Compiler] = SimpleQueue()
            # Typst lets go of Python's lock as it works, so threads reach every core.
            self._threads = ThreadPoolExecutor(_WORKERS)
            stack.callback(self._threads.shutdown, cancel_futures=True)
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
        return self._begun(paper, "paper")()

    def solutions(self, paper: Paper) -> bytes:
        return self._begun(paper, "solutions")()

    def key_run(self, first: Paper, tables: list[Data], pages_before: int = 0) -> bytes:
        """The keys of some papers, from `key_table`, under the heading of the `first`."""
        return self.begin_key_run(first, tables, pages_before)()

    def begin_key_run(
        self, first: Paper, tables: list[Data], pages_before: int
    ) -> Callable[[], bytes]:
        """Call what this returns to wait for it."""
        return self._start(self._content.key(first, tables, pages_before), "the key")

    def each(
        self, papers: Iterable[Paper], *documents: Document
    ) -> Iterator[tuple[Paper, list[bytes]]]:
        """Each paper in turn with these documents of it, while the next few are being set."""
        begun: deque[tuple[Paper, list[Callable[[], bytes]]]] = deque()
        for paper in chain(papers, [None]):
            if paper:
                begun.append((paper, [self._begun(paper, document) for document in documents]))
            while len(begun) > (2 * _WORKERS if paper else 0):
                done, results = begun.popleft()
                yield done, [result() for result in results]

    def _begun(self, paper: Paper, document: Document) -> Callable[[], bytes]:
        if not paper.variants:
            raise ExportError(f"paper {paper.id} has no questions")
        place = (
            f"paper {paper.id}" if document == "paper" else f"the {document} to paper {paper.id}"
        )
        return self._start(getattr(self._content, document)(paper), place)

    def _start(self, data: Data, place: str) -> Callable[[], bytes]:
        """Begin to set a document. Call what this returns to wait for it."""
        text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
        self._glyphs.check(text, place)
        future = self._threads.submit(self._compile, text)

        def result() -> bytes:
            try:
                pdf, warnings = future.result()
            except typst.TypstError as error:
                raise ExportError(f"cannot set {place}: {self._explained(error)}") from None
            self._noted |= dict.fromkeys(map(self._explained, warnings))
            assert isinstance(pdf, bytes)
            return pdf

        return result

    def _compile(self, text: str) -> tuple[object, list[typst.TypstWarning]]:
        try:
            compiler = self._idle.get_nowait()
        except Empty:
            compiler = typst.Compiler(self._root / "main.typ", self._root, self._fonts)
        try:
            return compiler.compile_with_warnings(
                format="pdf", sys_inputs={"data": text}, timestamp=0
            )
        finally:
            self._idle.put(compiler)
            self._age_cache()

    def _age_cache(self) -> None:
        """Typst keeps all that it made for its last few documents, some 30 MB each. Blank ones push
        those out, and cost no time that can be measured.
        """
        blank = typst.Compiler(self._root / _BLANK, self._root, self._fonts)
        for _ in range(_CACHED_DOCUMENTS):
            blank.compile(format="svg")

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
        return picture_figure(_read(path, "logo"), str(path), "Logo")
    except FigureError as error:
        raise InputError(f"the logo {error}") from None


def _fonts(look: Look) -> typst.Fonts:
    for folder in look.font_folders:
        if not folder.is_dir():
            raise InputError(f"the font folder {folder} is not a folder that exists")
    return typst.Fonts(font_paths=[str(folder) for folder in look.font_folders])
