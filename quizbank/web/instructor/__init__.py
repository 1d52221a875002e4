"""The instructor's pages."""

from flask import Blueprint, render_template

from quizbank.web.access import for_instructor

pages = Blueprint("instructor", __name__, url_prefix="/instructor", template_folder="templates")


@pages.get("")
@for_instructor
def home() -> str:
    return render_template("base.html")
