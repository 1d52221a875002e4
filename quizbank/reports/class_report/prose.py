"""Authors' Markdown as HTML, for a page whose security policy allows no style attribute."""

import re

from markupsafe import Markup, escape

from quizbank.errors import MarkupError
from quizbank.markup import to_html

_STYLED_TAG = re.compile(r'(<[^<>]*?) style="([^"<>]*)"')
_PLAIN_STYLE = re.compile(r"(?!.*url)[\w :;.,#%()+-]*", re.IGNORECASE)


class Prose:
    """Moves each style attribute that tables and maths need into a rule of the style sheet."""

    def __init__(self) -> None:
        self._looks: dict[str, int] = {}

    def html(self, markdown: str) -> Markup:
        try:
            return Markup(_STYLED_TAG.sub(self._unstyled, to_html(markdown, inline=True)))
        except MarkupError:
            return escape(markdown)

    def _unstyled(self, tag: re.Match[str]) -> str:
        if not _PLAIN_STYLE.fullmatch(tag[2]):
            return tag[1]
        return f'{tag[1]} data-look="{self._looks.setdefault(tag[2], len(self._looks))}"'

    def rules(self) -> Markup:
        rules = (f'[data-look="{number}"] {{ {style} }}' for style, number in self._looks.items())
        return Markup("\n".join(rules))
