"""Each error as a page or as JSON, in words that say what to do."""

from flask import Flask, current_app, jsonify, make_response, render_template
from werkzeug import Response
from werkzeug.exceptions import HTTPException

from quizbank.errors import BankError, InputError, QuizbankError, UnknownProblemError
from quizbank.web.access import is_instructor, wants_json

_HEADINGS = {
    401: "Please sign in",
    403: "Not open to you",
    404: "Not found",
    413: "Too large",
    500: "Something went wrong",
    503: "Try again in a moment",
}
_PLAINER = {
    400: "The request could not be read. Go back, reload the page and try again.",
    403: "This page is not open to you.",
    404: "There is no page at this address.",
    405: "This address cannot be opened in that way. Go back, and use the page's own buttons.",
    413: "What was sent is larger than this page accepts, so nothing was saved.",
    500: "The fault is quizbank's own. Its details are in the server's log.",
}


def register(app: Flask) -> None:
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(QuizbankError, _quizbank_error)


def sentence(error: QuizbankError | str) -> str:
    """Messages start in lower case, to follow "Error:" in a terminal; some start with a file."""
    text = str(error)
    return text[:1].upper() + text[1:] if text.partition(" ")[0].isalpha() else text


def _http_error(error: HTTPException) -> Response:
    status, message = error.code or 500, error.description or ""
    if message == type(error).description:
        message = _PLAINER.get(status, message)
    response = _failure(status, message)
    response.headers.extend((k, v) for k, v in error.get_headers() if k != "Content-Type")
    return response


def _quizbank_error(error: QuizbankError) -> Response:
    if isinstance(error, UnknownProblemError):
        return _failure(404, "The bank has no such problem.")
    if isinstance(error, InputError):
        return _failure(400, sentence(error))
    current_app.logger.error("%s", error)
    status = 503 if isinstance(error, BankError) else 422
    try:
        trusted = is_instructor()
    except BankError:
        trusted = False
    if trusted:
        return _failure(status, sentence(error))
    # The message may quote a template's equations, a seed, or where the bank is kept.
    if isinstance(error, BankError):
        return _failure(status, "The server cannot reach its records just now. Try again shortly.")
    return _failure(status, "This question has a fault. Please tell your instructor.")


def _failure(status: int, message: str) -> Response:
    if wants_json():
        return make_response(jsonify(error=message), status)
    heading = _HEADINGS.get(status, "That did not work")
    page = render_template("access/failure.html", status=status, heading=heading, message=message)
    return make_response(page, status)
