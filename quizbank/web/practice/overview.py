"""The first page, a topic's page, and the progress page."""

from flask import abort, request

from quizbank.web.access import for_students
from quizbank.web.practice.blueprint import page, pages, practice
from quizbank.web.practice.plots import ROUNDS, known_plot, period_name, rounds_plot


@pages.get("/")
@for_students
def home() -> str:
    return page("home", progress=practice().progress())


@pages.get("/practice/topic")
@for_students
def topic() -> str:
    progress = practice().progress()
    found = progress.topic(request.args.get("name", ""))
    if not found.entries:
        abort(404, "There is nothing to practise in that topic.")
    return page("topic", progress=progress, topic=found)


@pages.get("/practice/progress")
@for_students
def progress() -> str:
    progress = practice().progress()
    history = progress.history()
    plots = {"rounds": rounds_plot(history), "known": known_plot(history)} if history else {}
    return page(
        "progress", progress=progress, history=history, plots=plots, kinds=ROUNDS, name=period_name
    )
