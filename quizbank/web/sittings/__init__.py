"""Mock exams and online tests in the browser."""

from flask import Blueprint

from quizbank.web.access import for_instructor, for_students

pages = Blueprint("sittings", __name__)


@pages.get("/exams")
@for_students
def home() -> str:
    return ""


@pages.get("/instructor/tests/<path:name>")
@for_instructor
def manage(name: str) -> str:
    return ""
