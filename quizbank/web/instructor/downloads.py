"""The pages that download chosen problems as a PDF or a Moodle file."""

from collections.abc import Sequence
from io import BytesIO
from pathlib import PurePath
from zipfile import ZIP_DEFLATED, ZipFile

from flask import abort, current_app, flash, redirect, render_template, request, send_file, url_for
from werkzeug import Response

from quizbank.bank import Entry
from quizbank.errors import InputError, UnknownProblemError
from quizbank.model.variant import Marking
from quizbank.web.access import current_bank, for_instructor, open_problem
from quizbank.web.instructor import fields
from quizbank.web.instructor.problem_sets import Made, ProblemSet
from quizbank.web.media_types import media_type

MOST_VARIANTS = {"pdf": 200, "moodle": 500}
MOST_QUESTIONS = {"pdf": 1000, "moodle": 5000}
_LAST_SET = "quizbank.last_set"
_COUNTED_BY = {"pdf": "versions", "moodle": "variants"}


@for_instructor
def compose() -> str | Response:
    if not fields.picked():
        flash("Tick at least one problem first.", "warning")
        return redirect(url_for(".home"))
    return _form()


@for_instructor
def ready(kind: str) -> str | tuple[str, int]:
    """A page before the download, since a file has no way to show its notes."""
    entries = _entries()
    try:
        made = _cached_build(kind, entries)
    except InputError as error:
        return _form(error), 400
    order = request.query_string.decode(errors="replace")

    def link(file: str | None = None) -> str:
        return (
            f"{url_for('.download', kind=kind, file=file, revisions=_revisions(entries))}&{order}"
        )

    form = f"{url_for('.compose')}?{order}"
    warnings = [warning for entry in entries for warning in open_problem(entry.id).warnings]
    return render_template(
        "instructor/ready.html", made=made, link=link, form=form, warnings=warnings
    )


@for_instructor
def download(kind: str) -> Response:
    entries = _entries()
    if request.args.get("revisions") != _revisions(entries):
        abort(
            409, "A problem has changed, so this file would not match the rest. Make the set again."
        )
    files, wanted = _cached_build(kind, entries).files, request.args.get("file")
    for file in files:
        if file.name == wanted:
            return attachment(file.name, file.data)
    if wanted:
        abort(404, "This set has no such file.")
    package = BytesIO()
    with ZipFile(package, "w", ZIP_DEFLATED) as archive:
        for file in files:
            archive.writestr(file.name, file.data)
    return attachment(f"{PurePath(files[0].name).stem}.zip", package.getvalue())


def attachment(name: str, data: bytes) -> Response:
    response = send_file(BytesIO(data), media_type(name), as_attachment=True, download_name=name)
    del response.headers["Cache-Control"]  # so that it takes the site's own, which keeps nothing
    return response


def _form(fault: InputError | None = None) -> str:
    entries = _entries()
    return render_template(
        "instructor/compose.html",
        entries=entries,
        fault=fault,
        seed=fields.fresh_seed(),
        most={kind: _max_variants(kind, entries) for kind in MOST_VARIANTS},
    )


def _entries() -> list[Entry]:
    """In the order of the form's `place` numbers, if it has one for each."""
    known, picked = {entry.id: entry for entry in current_bank().entries()}, fields.picked()
    for problem in picked:
        if problem not in known:
            raise UnknownProblemError(problem)
    places = request.args.getlist("place", type=int)
    if len(places) == len(picked):
        picked.sort(key=dict(zip(picked, places, strict=True)).__getitem__)
    return [known[problem] for problem in picked]


def _revisions(entries: Sequence[Entry]) -> str:
    return "-".join(str(entry.revision) for entry in entries)


def _max_variants(kind: str, entries: Sequence[Entry]) -> int:
    return min(MOST_VARIANTS[kind], MOST_QUESTIONS[kind] // max(len(entries), 1))


def _cached_build(kind: str, entries: Sequence[Entry]) -> Made:
    """A large set is slow to make, so the last is remembered. Any server can make it again."""
    asked = [pair for pair in request.args.lists() if pair[0] not in ("file", "revisions")]
    order = (kind, entries, asked)
    last: tuple[object, Made] | None = current_app.extensions.get(_LAST_SET)
    if last is None or last[0] != order:
        last = current_app.extensions[_LAST_SET] = order, _build(kind, entries)
    return last[1]


def _build(kind: str, entries: Sequence[Entry]) -> Made:
    if not 0 < len(entries) <= MOST_QUESTIONS[kind]:
        raise InputError(f"pick from 1 to {MOST_QUESTIONS[kind]:,} problems.")
    name, seed = _COUNTED_BY[kind], fields.seed()
    if seed is None:
        raise InputError(
            "give a seed, which is any whole number. It settles the questions' values."
        )
    count = fields.whole_number(name, f"the number of {name}", 1, _max_variants(kind, entries)) or 1
    style, marking = fields.style(), Marking(fields.one_of("marking", ("plain", "gate")))
    title = fields.words("title") or "Problem set"
    problems = [open_problem(entry.id) for entry in entries]
    problem_set = ProblemSet(problems, count, seed, style, marking, title)
    if kind == "moodle":
        return problem_set.as_moodle()
    return problem_set.as_pdf(
        course=fields.words("course"),
        date=fields.words("date"),
        minutes=fields.whole_number("minutes", "the time allowed", 1, 1440),
        size=fields.one_of("size", ("a4", "letter")),
        room=fields.whole_number("room", "the working room", 0, 200) or 0,
    )
