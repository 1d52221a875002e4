"""The practice pages."""

from flask import Blueprint, render_template

from quizbank.web.access import for_students

pages = Blueprint("practice", __name__, template_folder="templates")


@pages.get("/")
@for_students
def home() -> str:
    return render_template("base.html")
