"""Issued papers, with the class report and the gradebook of each."""

import re
from base64 import b64encode
from functools import partial
from hashlib import sha256

from flask import abort, make_response, render_template, request
from werkzeug import Response

from quizbank.bank.papers import Papers
from quizbank.papers.copies import MarkedPaper, open_paper
from quizbank.reports import gradebook as gradebooks
from quizbank.reports.class_report import report_html
from quizbank.web.access import current_bank, for_instructor
from quizbank.web.instructor.downloads import attachment
from quizbank.web.security import SEALED

_STYLE = re.compile(r"<style>(.*?)</style>", re.DOTALL)


@for_instructor
def papers() -> str:
    return render_template("instructor/papers.html", papers=Papers(current_bank()).listed()[::-1])


@for_instructor
def report() -> Response:
    sat = _marked_paper()
    page = report_html(sat.exam, sat.scripts, partial(sat.copies.variants, figures=False))
    style = _STYLE.findall(page)[0]  # the one in its head, and no other that text might bring
    digest = b64encode(sha256(style.encode()).digest()).decode()
    policy = f"{SEALED}; style-src 'sha256-{digest}'; form-action 'none'"
    return make_response(page, {"Content-Security-Policy": policy})


@for_instructor
def gradebook(ending: str) -> Response:
    from quizbank.export.pdf.naming import safe_name

    sat, name = _marked_paper(), f"gradebook.{ending}"
    if ending == "csv" and request.args.get("for") == "canvas":
        name, data = "gradebook-canvas.csv", gradebooks.canvas_gradebook(sat.exam, sat.scripts)
    else:
        data = gradebooks.gradebook(sat.exam, sat.scripts)[name]
    return attachment(f"{safe_name(sat.exam.name)}-{name}", data)


def _marked_paper() -> MarkedPaper:
    bank, name = current_bank(), request.args.get("name", "")
    marked = {paper.name: paper.marked for paper in Papers(bank).listed()}
    if name not in marked:
        abort(404, "No paper of that name has been issued.")
    if not marked[name]:
        abort(404, "This paper has no marks yet.")
    return open_paper(bank, name)
