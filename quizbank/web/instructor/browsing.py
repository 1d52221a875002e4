"""Searching the bank, and previewing a problem."""

from itertools import groupby

from flask import redirect, render_template, request, url_for
from werkzeug import Response

from quizbank.web.access import current_bank, for_instructor, open_problem
from quizbank.web.instructor import fields


@for_instructor
def home() -> str:
    bank, picked = current_bank(), fields.picked()
    everything = bank.entries()
    topics, tags = ([name] if (name := request.args.get(key)) else [] for key in ("topic", "tag"))
    found = bank.entries(topics=topics, tags=tags, search=request.args.get("search", ""))
    levels = (entry.topic.split("/") for entry in everything)
    known = {"/".join(each[: at + 1]) for each in levels for at in range(len(each))}
    out_of_sight = {entry.id for entry in everything} - {entry.id for entry in found}
    return render_template(
        "instructor/problems.html",
        groups=[(topic, list(entries)) for topic, entries in groupby(found, lambda e: e.topic)],
        found=len(found),
        total=len(everything),
        topics=_choices(known),
        tags=_choices({tag.casefold() for entry in everything for tag in entry.tags}),
        picked=picked,
        picked_elsewhere=[problem for problem in picked if problem in out_of_sight],
    )


def _choices(names: set[str]) -> list[tuple[str, str]]:
    return [(name, name) for name in sorted(names, key=lambda name: name.casefold().split("/"))]


@for_instructor
def preview() -> str | Response:
    name = request.args.get("id", "")
    problem, style, seed = open_problem(name), fields.style(), fields.seed()
    if seed is None:
        return redirect(url_for(".preview", id=name, seed=fields.fresh_seed(), style=style))
    variant = problem.draw(seed, style=style)
    return render_template("instructor/preview.html", name=name, problem=problem, variant=variant)
