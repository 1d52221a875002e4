"""Writing stored templates back to files, with their pictures."""

import posixpath
from collections.abc import Iterable
from pathlib import Path, PurePosixPath, PureWindowsPath

from quizbank.errors import ExportError
from quizbank.export.pdf.naming import Names
from quizbank.files import staged
from quizbank.model.template import Source


def write_templates(
    sources: Iterable[Source], folder: Path, *, replace: bool = False
) -> list[Path]:
    """Write all of them or none, and return the path of each. Only `replace` changes a file.

    A template with pictures has a folder to itself, since another's may have the same names.
    """
    folders, paths = Names(), []
    files: dict[Path, bytes] = {}
    for source in sources:
        own = folders.take(source.id)  # it differs from an id that a file system might confuse
        is_alone = source.attachments or own != source.id
        paths.append((folder / own if is_alone else folder) / f"{source.id}.yaml")
        files |= files_of(source, paths[-1])
    with staged(folder) as staging:
        for target, data in files.items():
            if target.is_file() and target.read_bytes() == data:
                continue
            if target.is_file() and not replace:
                raise ExportError(
                    f"{target} exists and differs from the bank's, so nothing was written. "
                    "Choose another folder with --out, or replace it with --force."
                )
            staging.write(target, data)
    return paths


def files_of(source: Source, path: Path) -> dict[Path, bytes]:
    """The bytes of a template at `path` and of its pictures, none of them outside its folder."""
    text, files = source.text, {}
    for number, (name, data) in enumerate(sorted(source.attachments.items()), 1):
        place = PurePosixPath(posixpath.normpath(name.strip().replace("\\", "/")))
        if PureWindowsPath(place).anchor or ".." in place.parts:
            # Such a name led into the folder that the template was added from, and no other.
            place = PurePosixPath(f"figure-{number}{place.suffix}")
            for spelling in (name, name.replace("\\", "\\\\")):
                text = text.replace(spelling, str(place))
        files[path.parent / place] = data
    return {path: text.encode(), **files}
