"""The class report: one self-contained HTML page."""

from collections.abc import Iterable
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from quizbank.model.exam import Exam, Script
from quizbank.notation.numbers import counted, format_marks
from quizbank.reports.class_report import wording
from quizbank.reports.class_report.plots import histogram_of, length
from quizbank.reports.class_report.prose import Prose
from quizbank.reports.statistics import VariantsOf, statistics_of

__all__ = ["report_html"]


def report_html(exam: Exam, scripts: Iterable[Script], variants: VariantsOf) -> str:
    """The page has no script, no outside link, no style attribute and no student's name."""
    found = statistics_of(exam, scripts, variants)
    prose = Prose()
    # The body comes first, since setting its text adds rules to the style sheet.
    body = (
        _pages()
        .get_template("body.html")
        .render(
            exam=exam,
            found=found,
            histogram=histogram_of(found.scores) if found.scores else None,
            prose=prose.html,
        )
    )
    return _pages().get_template("page.html").render(exam=exam, body=body, rules=prose.rules())


@cache
def _pages() -> Environment:
    pages = Environment(
        loader=PackageLoader(__name__, "pages"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    pages.filters.update(
        counted=counted,
        marks=format_marks,
        fixed=wording.fixed,
        score=wording.score,
        percent=wording.percent,
        alpha_meaning=wording.alpha_meaning,
        outcomes=wording.outcomes,
        span=length,
    )
    return pages
