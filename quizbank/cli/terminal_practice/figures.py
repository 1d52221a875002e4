"""A terminal cannot draw a figure, so it is saved, and opened in a browser where there is one."""

import os
import sys
import webbrowser
from html import escape

import platformdirs

from quizbank.cli.output import say
from quizbank.cli.variant_text import part_label
from quizbank.errors import ExportError
from quizbank.files import staged
from quizbank.model.variant import Figure
from quizbank.practice import Round

_ENDINGS = {"image/png": "png", "image/jpeg": "jpg"}


def figures_of(current: Round) -> dict[str, Figure]:
    """Those that the student may see by now, by their captions."""
    variant = current.variant
    found = {"Figure": variant.figure}
    for at, part in enumerate(variant.parts):
        found |= {
            f"{part_label(at, variant.parts)}Option {o.letter}": o.figure for o in part.options
        }
    found["Solution"] = variant.solution_figure if current.shows_solution else None
    return {caption: figure for caption, figure in found.items() if figure}


def show_figures(current: Round) -> None:
    if not (figures := figures_of(current)):
        say("This problem has no figure.")
        return
    page = platformdirs.user_cache_path("quizbank", appauthor=False) / "practice" / "figures.html"
    html = f'<!doctype html><meta charset="utf-8"><title>{escape(current.variant.title)}</title>'
    try:
        with staged(page) as staging:
            for at, (caption, figure) in enumerate(figures.items(), 1):
                name = f"figure-{at}.{_ENDINGS.get(figure.media_type, 'svg')}"
                staging.write(page.with_name(name), figure.data)
                width, alt = round(6 * figure.width), escape(figure.alt)
                html += f'<h2>{caption}</h2><img src="{name}" alt="{alt}" width="{width}">'
            staging.write(page, html.encode())
    except ExportError as error:
        say(f"The figure could not be saved: {error}")
        return
    say(f"Saved as {page.as_uri()}")
    if sys.stdout.isatty() and _has_screen():
        webbrowser.open(page.as_uri())


def _has_screen() -> bool:
    """Without one, Python would start a text browser in this very terminal."""
    return sys.platform in ("darwin", "win32") or bool(
        {"DISPLAY", "WAYLAND_DISPLAY"} & {*os.environ}
    )
