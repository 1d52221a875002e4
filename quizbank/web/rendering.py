"""What every page needs to show a question: the Jinja filters that `question.html` uses."""

import re
from base64 import b64encode
from string import ascii_lowercase

from flask import Flask, Response, jsonify, request
from markupsafe import Markup

from quizbank.grading import preview
from quizbank.markup import to_html
from quizbank.model.variant import Figure, FormulaKey, Part
from quizbank.notation.names import name_latex
from quizbank.notation.numbers import counted, format_marks

_STYLED_TAG = re.compile(r'(<[a-z][^<>]*? )style="')
_FORMULA = re.compile(r"(<math\b.*?</math>)([.,;:]?)", re.DOTALL)
_HEADING = re.compile(r"<(/?)h([1-6])>")
_PIXELS_A_MILLIMETRE = 5  # makes a figure's labels about the size of the text beside it


def register(app: Flask) -> None:
    app.jinja_env.filters.update(
        markdown=markdown,
        data_url=data_url,
        pixels=lambda figure: round(figure.width * _PIXELS_A_MILLIMETRE),
        marks=format_marks,
        counted=counted,
        symbols=_symbols,
        part_label=lambda at, parts: f"({ascii_lowercase[at]})" if len(parts) > 1 else "",
    )


def markdown(text: str, inline: bool = False) -> Markup:
    """HTML with MathML, under a policy that allows no style attribute.

    site.css knows the usual styles by `data-style`, and site.js applies any other. A formula
    cannot break, so each has a box that scrolls, and that keeps the stop after it on its line.
    """
    html = _STYLED_TAG.sub(r'\1data-style="', to_html(text, inline=inline))
    html = _FORMULA.sub(r'<span class="formula">\1\2</span>', html)
    html = _HEADING.sub(lambda tag: f"<{tag[1]}h{min(int(tag[2]) + 2, 6)}>", html)
    return Markup(html)


def data_url(figure: Figure) -> str:
    return f"data:{figure.media_type};base64,{b64encode(figure.data).decode()}"


def _symbols(key: FormulaKey) -> Markup:
    names = (f"${name_latex(name, key.display)}$" for name in key.symbols)
    return markdown(", ".join(names), inline=True)


def posted_answer(name: str) -> str:
    """What was sent from the `answer` macro of this name. Ticked letters come as "A, C"."""
    return ", ".join(request.form.getlist(name)).replace("\r\n", "\n")


def preview_response(part: Part, *, decimal_comma: bool = False) -> Response:
    """The reply to answer.js, which posts the field `text` to an input's `data-preview`."""
    seen = preview(part, request.form.get("text", ""), decimal_comma=decimal_comma)
    note = markdown(seen.feedback, inline=True)
    return jsonify(readable=seen.readable, read_as=seen.read_as, html=str(note))
