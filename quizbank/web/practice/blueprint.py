"""The Flask blueprint that the practice pages share."""

from typing import Any

from flask import Blueprint, current_app, render_template
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import Forbidden, NotFound

from quizbank.errors import QuizbankError
from quizbank.practice import NoSuchRoundError, Practice, WithheldError, wording
from quizbank.web.access import current_bank, current_learner, open_problem, withheld
from quizbank.web.error_pages import sentence

pages = Blueprint("practice", __name__, template_folder="templates")


def practice() -> Practice:
    learner = current_learner()
    return Practice(current_bank(), learner, withheld=withheld(), open_problem=open_problem)


def page(name: str, /, **context: Any) -> str:
    return render_template(f"practice/{name}.html", wording=wording, **context)


@pages.errorhandler(WithheldError)
@pages.errorhandler(NoSuchRoundError)
def _refuse(error: QuizbankError) -> ResponseReturnValue:
    refusal = Forbidden if isinstance(error, WithheldError) else NotFound
    return current_app.handle_http_exception(refusal(sentence(error)))
