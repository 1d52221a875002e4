"""HTML for a Moodle field, in which nothing that an author wrote acts as a command."""

import base64
import re
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from quizbank.errors import MarkupError
from quizbank.markup import to_html, to_terminal
from quizbank.markup.markdown import printable
from quizbank.model.variant import Figure

_EXTENSIONS = {"image/svg+xml": "svg", "image/png": "png", "image/jpeg": "jpg"}
_PIXELS_PER_MM = 96 / 25.4

# Moodle searches the stored HTML for these, so one character as an entity hides each from it.
_COMMANDS = re.compile(
    r"""
      \{(?=\d*:|\#)                                 # a cloze gap, or its stored marker
    | _(?=_)                                        # where a numerical question puts its box
    | @(?=@)                                        # the address of an attached file
    | :(?=//) | \.(?<=[wW]{3}\.)                    # an address, made a link, picture or player
    | \((?<!\\\()(?=(?:[hyn ]|heart|grr|martin)\))  # the rest are the default emoticons
    | -(?:(?=\))|(?<=[:;VB^\dPx|}]-)(?=[DPpIXo/.(|\[\]]))
    | :(?=[()]|o\))
    """,
    re.VERBOSE,
)
# Digits whose value means nothing to Markdown: not those of an entity, an address or a list.
_NUMBER = re.compile(r"(?<![^ ({=$−-])([0-9]++(?:\.[0-9]++)?+)(?![.)](?:\s|$))")
_STAND_IN = "908172635"


@dataclass(frozen=True)
class Field:
    """HTML, and the files that it shows: each a name and its bytes in base 64."""

    html: str = ""
    files: tuple[tuple[str, str], ...] = ()

    def __add__(self, other: "Field | str") -> "Field":
        if isinstance(other, str):
            return Field(self.html + other, self.files)
        return Field(self.html + other.html, self.files + other.files)


def _escape_commands(html: str) -> str:
    return _COMMANDS.sub(lambda match: f"&#{ord(match[0])};", html)


@lru_cache(maxsize=2048)
def prose(markdown: str, *, inline: bool = False) -> str:
    """Markdown as HTML. Variants differ in little but numbers, so each wording is typeset once."""
    split = _NUMBER.split(printable(markdown))
    # A link's label is matched by its text, so there even a number's value counts.
    if len(split) > 1 and "]:" not in markdown:
        with suppress(MarkupError):
            around = _typeset(_STAND_IN.join(split[::2]), inline).split(_STAND_IN)
            if len(around) == len(split[::2]) and _STAND_IN not in markdown:
                split[::2] = around
                return "".join(split)
    return _typeset(markdown, inline) if markdown else ""


@lru_cache(maxsize=1024)
def _typeset(markdown: str, inline: bool) -> str:
    return _escape_commands(to_html(markdown, maths="tex", inline=inline))


@lru_cache(maxsize=1024)
def literal(text: str) -> str:
    """Plain text, fit for an attribute too, where the maths filter would plant a tag."""
    return _escape_commands(escape(text)).replace("\\", "&#92;").replace("$", "&#36;")


@lru_cache(maxsize=1024)
def untypeset(markdown: str) -> str:
    """For a pop-up, where MathJax does not run and LaTeX would show as it was typed."""
    return literal(to_terminal(markdown))


def with_prefix(lead: str, html: str) -> str:
    """Blocks of HTML, with `lead` at the start of their first paragraph."""
    if not lead:
        return html
    return f"<p>{lead} {html[3:]}" if html.startswith("<p>") else f"<p>{lead}</p>{html}"


def followed_by(html: str, tail: str) -> str:
    return f"{html[:-4]} {tail}</p>" if html.endswith("</p>") else f"{html}<p>{tail}</p>"


def aside(html: str) -> str:
    return f'<small class="text-muted">{html}</small>'


def picture(figure: Figure | None, name: str) -> Field:
    """A figure as an attached file, which survives on a site that cleans all HTML."""
    if not figure:
        return Field()
    file = f"{name}.{_EXTENSIONS[figure.media_type]}"
    html = (
        f'<p><img src="@@PLUGINFILE@@/{file}" alt="{literal(figure.alt)}" '
        f'width="{round(figure.width * _PIXELS_PER_MM)}" class="img-fluid"></p>'
    )
    return Field(html, ((file, base64.b64encode(figure.data).decode("ascii")),))
