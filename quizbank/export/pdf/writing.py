"""A set of papers written out with their key and solutions, whole or not at all."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from quizbank.errors import ExportError
from quizbank.export.pdf.content import KEYWORD, key_table
from quizbank.export.pdf.key import KeyTable
from quizbank.export.pdf.naming import Names, is_name_for
from quizbank.export.pdf.paper import Look, Paper
from quizbank.export.pdf.typesetter import Typesetter
from quizbank.files import Staging, staged
from quizbank.notation.numbers import counted

if TYPE_CHECKING:
    from quizbank.export.pdf.merging import Merger

Progress = Callable[[Paper], object]

# Typst's memory grows with a document, so a long key is set in runs of about this many rows.
_KEY_ROWS_A_RUN = 100


@dataclass(frozen=True)
class PdfExport:
    """What was written. `solutions` is a folder or a file. Show every warning to the user."""

    count: int
    papers: Path
    key: Path
    solutions: Path
    warnings: tuple[str, ...]


def write_folder(
    papers: Iterable[Paper],
    folder: Path,
    look: Look | None = None,
    *,
    progress: Progress | None = None,
    beside: Mapping[str, bytes] | None = None,
    when_ready: Callable[[], object] | None = None,
) -> PdfExport:
    """Write papers/ID.pdf, papers.pdf, solutions/ID.pdf and key.pdf, and the files `beside`.

    Papers and solutions that an earlier export left there are removed, as its key is gone.
    `when_ready` is called once every file is free to take its name; if it raises, none does.
    """
    merged, key, names = folder / "papers.pdf", folder / "key.pdf", Names()
    with Typesetter(look) as typesetter, staged(folder) as staging:
        for paper, pdf, worked in _printed(papers, typesetter, staging, merged, key):
            name = f"{names.take(paper.id)}.pdf"
            staging.write(folder / "papers" / name, pdf)
            staging.write(folder / "solutions" / name, worked)
            if progress:
                progress(paper)
        count = sum(path.parent == folder / "papers" for path in staging.pending)
        for name, data in (beside or {}).items():
            staging.write(folder / name, data)
        if when_ready:
            staging.check()
            when_ready()
    warnings = (*typesetter.warnings, *_cleared(folder, ("papers", "solutions"), staging.pending))
    return PdfExport(count, merged, key, folder / "solutions", warnings)


def write_merged(
    papers: Iterable[Paper],
    file: Path,
    look: Look | None = None,
    *,
    progress: Progress | None = None,
) -> PdfExport:
    """Write all the papers to NAME.pdf, with NAME-key.pdf and NAME-solutions.pdf beside it."""
    key, solutions = (file.with_stem(f"{file.stem}-{what}") for what in ("key", "solutions"))
    count = 0
    with (
        Typesetter(look) as typesetter,
        staged(file) as staging,
        _merging(staging, solutions, fresh_sheets=True) as worked,
    ):
        for paper, _, pdf in _printed(papers, typesetter, staging, file, key):
            worked.add(pdf)
            count += 1
            if progress:
                progress(paper)
    return PdfExport(count, file, key, solutions, typesetter.warnings)


def write_feedback(
    papers: Iterable[Paper], folder: Path, look: Look | None = None, *, beside: Mapping[str, bytes]
) -> tuple[str, ...]:
    """Write feedback/ID.pdf for each marked paper, and the files `beside`. Returns the warnings."""
    names = Names()
    with Typesetter(look) as typesetter, staged(folder) as staging:
        for paper, (pdf,) in typesetter.each(papers, "feedback"):
            staging.write(folder / "feedback" / f"{names.take(paper.id)}.pdf", pdf)
        for name, data in beside.items():
            staging.write(folder / name, data)
    return (*typesetter.warnings, *_cleared(folder, ["feedback"], staging.pending))


@contextmanager
def _merging(staging: Staging, target: Path, *, fresh_sheets: bool) -> Iterator["Merger"]:
    from quizbank.export.pdf.merging import Merger

    with staging.path_for(target).open("wb") as file:
        merger = Merger(file, fresh_sheets=fresh_sheets)
        yield merger
        merger.finish()


def _printed(
    papers: Iterable[Paper], typesetter: Typesetter, staging: Staging, merged: Path, key: Path
) -> Iterator[tuple[Paper, bytes, bytes]]:
    """Each paper with its PDF and its solutions, once it is in the merged file and the key."""
    first: Paper | None = None
    tables: list[KeyTable] = []
    rows = 0
    run: Callable[[], bytes] | None = None  # it is set among the next papers
    with (
        _merging(staging, merged, fresh_sheets=True) as all_papers,
        _merging(staging, key, fresh_sheets=False) as keys,
    ):
        for paper, (pdf, worked) in typesetter.each(papers, "paper", "solutions"):
            first = first or paper
            if rows >= _KEY_ROWS_A_RUN:
                if run:
                    keys.add(run())
                run = typesetter.begin_key_run(first, tables, keys.pages)
                tables, rows = [], 0
            all_papers.add(pdf)
            tables.append(key_table(paper))
            rows += 2 + sum(len(variant.parts) for variant in paper.variants)
            yield paper, pdf, worked
        if not first:
            raise ExportError("there are no papers to export")
        if run:
            keys.add(run())
        keys.add(typesetter.key_run(first, tables, keys.pages))


def _cleared(folder: Path, within: Iterable[str], written: Iterable[Path]) -> Iterator[str]:
    """Remove what is stale and is ours, and tell of it and of what is not ours."""
    # Where case is ignored, a file just written may be listed under an earlier spelling.
    fresh = {path.stat().st_ino or path for path in written}
    found = (path for name in within for path in (folder / name).glob("*.pdf"))
    stale = sorted(p for p in found if p.is_file() and (p.stat().st_ino or p) not in fresh)
    kept = [path for path in stale if not _removed(path)]
    if removed := len(stale) - len(kept):
        yield f"removed {counted(removed, 'file')} of an earlier export, which the new key lacks."
    if kept:
        listed = ", ".join(map(str, kept[:3])) + f" and {len(kept) - 3} more" * (len(kept) > 3)
        yield f"the new key does not cover {listed}, which this export did not write."


def _removed(path: Path) -> bool:
    from pypdf import PdfReader

    try:
        metadata = PdfReader(path, strict=True).metadata
        keyword, _, paper_id = str(metadata.get("/Keywords") if metadata else "").partition(", ")
        if ours := keyword == KEYWORD and is_name_for(path.stem, paper_id):
            path.unlink()
    except Exception:  # pypdf fails in many ways on a stranger's file, and any means: leave it
        return False
    return ours
