"""The options that say how a PDF looks, for each command that prints one."""

import functools
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

_PATH = click.Path(path_type=Path)


def with_pdf_options(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command these options, and pass them on as its `look`."""

    @click.option(
        "--paper-size",
        type=click.Choice(["a4", "letter"], case_sensitive=False),
        default="a4",
        show_default=True,
        help="The size of the page.",
    )
    @click.option(
        "--working-room",
        type=click.IntRange(0, 200),
        default=0,
        metavar="MM",
        help="Blank space to work in, under each part that needs working.",
    )
    @click.option(
        "--logo", type=_PATH, metavar="FILE", help="An SVG, PNG or JPEG for the title block."
    )
    @click.option(
        "--layout", type=_PATH, metavar="FILE", help="Your own layout: see --copy-layout."
    )
    @click.option(
        "--fonts",
        type=_PATH,
        multiple=True,
        metavar="DIR",
        help="A folder of fonts. May be repeated.",
    )
    @functools.wraps(command)
    def with_look(
        paper_size: str,
        working_room: int,
        logo: Path | None,
        layout: Path | None,
        fonts: tuple[Path, ...],
        **others: Any,
    ) -> None:
        from quizbank.export.pdf import Look, PaperSize

        command(look=Look(PaperSize(paper_size), working_room, logo, layout, fonts), **others)

    return with_look
