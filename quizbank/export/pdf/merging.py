"""Many PDFs joined into one, each written out as it comes.

pypdf's own writer holds every page until the end, which takes about 0.4 MB a paper.
"""

from io import BytesIO
from typing import Any, BinaryIO

from pypdf import PdfReader
from pypdf.generic import (
    ArrayObject,
    DictionaryObject,
    IndirectObject,
    NameObject,
    NumberObject,
    PdfObject,
    create_string_object,
)

_PAGE_TREE = 1
# These lead into a paper's own tree of tags, which is not carried over.
_TAG_LINKS = ("/StructParents", "/StructParent")


class Merger:
    """With `fresh_sheets`, each PDF starts on the front of a sheet when printed on both sides."""

    def __init__(self, file: BinaryIO, *, fresh_sheets: bool) -> None:
        self._file = file
        self._fresh_sheets = fresh_sheets
        self._offsets = [0]  # of each object, by its number less one
        self._pages: list[int] = []
        self._last_size: PdfObject = ArrayObject()
        self._title = ""
        file.write(b"%PDF-1.7\n%\x80\x80\x80\x80\n")

    @property
    def pages(self) -> int:
        return len(self._pages)

    def add(self, pdf: bytes) -> None:
        if self._fresh_sheets and self.pages % 2:
            blank = _entries(Type=NameObject("/Page"), Parent=_link(_PAGE_TREE))
            blank |= _entries(MediaBox=self._last_size, Resources=DictionaryObject())
            self._pages.append(self._write(blank))
        reader = PdfReader(BytesIO(pdf))
        self._title = self._title or (reader.metadata and reader.metadata.title) or ""
        numbers: dict[int, int] = {}
        waiting: list[IndirectObject] = []

        def renumbered(value: Any) -> Any:
            if isinstance(value, IndirectObject):
                if value.idnum not in numbers:
                    numbers[value.idnum] = self._reserve()
                    waiting.append(value)
                return _link(numbers[value.idnum])
            if isinstance(value, dict):
                for name in _TAG_LINKS:
                    value.pop(name, None)
                value.update({name: renumbered(inner) for name, inner in value.items()})
            elif isinstance(value, list):
                value[:] = map(renumbered, value)
            return value

        for page in reader.pages:
            numbers[page.raw_get("/Parent").idnum] = _PAGE_TREE
            self._pages.append(renumbered(page.indirect_reference).idnum)
            self._last_size = page.mediabox
        while waiting:
            source = waiting.pop()
            self._write(renumbered(source.get_object()), numbers[source.idnum])

    def finish(self) -> None:
        kids = ArrayObject(map(_link, self._pages))
        tree = _entries(Type=NameObject("/Pages"), Kids=kids, Count=NumberObject(self.pages))
        self._write(tree, _PAGE_TREE)
        root = self._write(_entries(Type=NameObject("/Catalog"), Pages=_link(_PAGE_TREE)))
        info = self._write(_entries(Title=create_string_object(self._title)))
        start, size = self._file.tell(), len(self._offsets) + 1
        self._file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._file.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets)
        self._file.write(b"trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\n" % (size, root, info))
        self._file.write(b"startxref\n%d\n%%%%EOF\n" % start)

    def _reserve(self) -> int:
        self._offsets.append(0)
        return len(self._offsets)

    def _write(self, value: PdfObject, number: int = 0) -> int:
        number = number or self._reserve()
        self._offsets[number - 1] = self._file.tell()
        self._file.write(b"%d 0 obj\n" % number)
        value.write_to_stream(self._file)
        self._file.write(b"\nendobj\n")
        return number


def _link(number: int) -> IndirectObject:
    return IndirectObject(number, 0, None)


def _entries(**entries: PdfObject) -> DictionaryObject:
    return DictionaryObject({NameObject(f"/{name}"): value for name, value in entries.items()})
