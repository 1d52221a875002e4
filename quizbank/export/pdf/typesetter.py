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
from typing import Any, Literal, Self

import typst

from quizbank.errors import ExportError, FigureError, InputError
from quizbank.export.pdf.blocks import Region
from quizbank.export.pdf.content import Content, Data
from quizbank.export.pdf.escaping import string
from quizbank.export.pdf.glyphs import Glyphs
from quizbank.export.pdf.key import KeyTable
from quizbank.export.pdf.paper import Look, Paper
from quizbank.export.pdf.pictures import Picture
from quizbank.figures import picture_figure
from quizbank.figures.svg_sanitizer import svg_size
from quizbank.files import decode
from quizbank.model.variant import Figure
from quizbank.parallel import core_count

_SOURCES = files(__package__) / "typst"
_WORKERS = min(core_count(), 16)  # past that, Python's share of the work holds them up
Document = Literal["paper", "solutions", "feedback"]
_CACHED_DOCUMENTS, _CACHED_CHARACTERS = 10, 50_000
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
        self._regions: dict[tuple[str, str], Region] = {}
        self._proportions: dict[str, float] = {}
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
            logo = _logo(look.logo) if look.logo else None
            self._content = Content(look, logo, self._picture, self._region)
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

    def key_run(self, first: Paper, tables: list[KeyTable], pages_before: int = 0) -> bytes:
        """The keys of some papers, from `key_table`, under the heading of the `first`."""
        return self.begin_key_run(first, tables, pages_before)()

    def begin_key_run(
        self, first: Paper, tables: list[KeyTable], pages_before: int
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
            self._age_cache(len(text))

    def _age_cache(self, length: int) -> None:
        """Typst keeps all that it made for its last few documents. That serves the next variants,
        but takes memory by their length, so blank documents push a long one out sooner.
        """
        blank = typst.Compiler(self._root / _BLANK, self._root, self._fonts)
        for _ in range(min(length // _CACHED_CHARACTERS, _CACHED_DOCUMENTS)):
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

    def _region(self, data: Data) -> Region:
        """Ask the layout, once for each kind of document, how much room it leaves and in what font.

        A faulty layout gives no answer. Its fault is told when the document itself is set.
        """
        kind = (data["sheet"]["document"], data["sheet"]["caption"])
        if kind not in self._regions:
            found = self._query("main.typ", data=json.dumps(data | {"body": "region-probe"}))
            self._regions[kind] = Region(*found[0]) if found else Region()
        return self._regions[kind]

    def _query(self, main: str, **inputs: str) -> list[Any]:
        compiler = typst.Compiler(self._root / main, self._root, self._fonts, sys_inputs=inputs)
        try:
            return list(json.loads(compiler.query("<quizbank-size>", field="value")))
        except RuntimeError:
            return []

    def _picture(self, figure: Figure) -> Picture:
        if kind := _RASTERS.get(figure.media_type):
            name = f"{hashlib.sha256(figure.data).hexdigest()}.{kind}"
            if name not in self._proportions:
                (self._root / name).write_bytes(figure.data)
                # Typst is asked, since it turns a photograph the way that the camera was held.
                self._proportions[name] = (self._query("photograph.typ", file=name) or [1])[0]
            source, proportion = string(name), self._proportions[name]
        else:
            svg = figure.data.decode()
            if "&#" in svg:
                self._glyphs.check(html.unescape(svg), f'the figure "{figure.alt}"')
            across, down = svg_size(figure.data)
            source, proportion = f"bytes({string(svg)})", down / across
        options = f'format:"{kind or "svg"}",alt:{string(figure.alt)}'
        return Picture(f"image.with({source},{options})", figure.width, proportion * figure.width)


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
