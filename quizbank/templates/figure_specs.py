"""A template's `figure:` entries, and the files that they name."""

from pathlib import Path

from quizbank import limits
from quizbank.model.template import FigureSpec, PlainData
from quizbank.templates.yaml_nodes import Node


def figure_spec(node: Node, folder: Path | None, attachments: dict[str, bytes]) -> FigureSpec:
    """Read a figure. An author's own file is added to `attachments`, unless it is there."""
    entries = node.entries()
    if "file" in entries:
        file = node.fields(("file", "alt"), ("width",))["file"]
        if file.scalar() not in attachments:
            attachments[file.scalar()] = _read_beside(file, folder)
    lines: dict[tuple[str | int, ...], int] = {(): node.line}
    return FigureSpec({key: _plain(entry, (key,), lines) for key, entry in entries.items()}, lines)


def _plain(
    node: Node, path: tuple[str | int, ...], lines: dict[tuple[str | int, ...], int]
) -> PlainData:
    lines[path] = node.line
    if node.is_mapping:
        return {key: _plain(entry, (*path, key), lines) for key, entry in node.entries().items()}
    if node.is_list:
        return [_plain(item, (*path, index), lines) for index, item in enumerate(node.items())]
    return node.prose() if node.raw.value.strip() else ""


def _read_beside(node: Node, folder: Path | None) -> bytes:
    name = node.prose()
    if folder is None:
        node.fail(f'the figure "{name}" is not stored with the template', "Add the template again.")
    try:
        path = (folder / name.replace("\\", "/")).resolve()
        if not path.is_relative_to(folder.resolve()):
            node.fail(f'the figure "{name}" is outside the template\'s folder', "Move it inside.")
        if not path.is_file():
            node.fail(f'there is no figure file "{name}"', "Put it in the template's folder.")
        if path.stat().st_size > limits.FIGURE_BYTES:
            node.fail(
                f'the figure "{name}" is past the limit of {limits.FIGURE_BYTES >> 20} MB',
                "Make it smaller.",
            )
        return path.read_bytes()
    except (OSError, RuntimeError) as error:
        node.fail(f'cannot read the figure "{name}": {getattr(error, "strerror", error)}')
