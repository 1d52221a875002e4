# ruff: noqa: F811
"""The instructor's and the sign-in pages, in Chromium."""

import csv

import pytest
from pypdf import PdfReader

from tests.samples import SHAFT, changed, problem_of
from tests.web.browser import (  # noqa: F401
    DESKTOP,
    PHONE,
    axe_faults,
    chromium,
    new_page,
    page,
    scrolls_sideways,
)
from tests.web.clients import PASSWORD
from tests.web.papers import issue_and_mark


def press(page, name, role="button"):
    with page.expect_navigation():
        page.get_by_role(role, name=name, exact=True).click()


def downloaded(page, name, folder):
    with page.expect_download() as download:
        page.get_by_role("link", name=name, exact=True).click()
    download.value.save_as(file := folder / download.value.suggested_filename)
    return file


def search(page, words):
    page.get_by_label("Search").fill(words)
    with page.expect_navigation():
        page.keyboard.press("Enter")


@pytest.mark.parametrize("scripts", [True, False])
def test_an_instructor_finds_problems_and_downloads_a_set(
    bank, live_server, new_page, tmp_path, scripts
):
    for noun in ("spindle", "mandrel"):
        text = changed(SHAFT, "in a shaft", f"in a {noun}", "A shaft", f"A {noun}")
        bank.add([problem_of(text, f"own-{noun}")])
    page = new_page(java_script_enabled=scripts)
    page.goto(live_server)
    press(page, "Instructor", "link")
    for noun in ("spindle", "mandrel"):
        search(page, f"own-{noun}")
        page.get_by_role("checkbox", name=f"Stress in a {noun}").check()
    if scripts:
        press(page, "Preview Stress in a mandrel", "link")
        page.go_back()
        page.get_by_text("2 ticked").wait_for()
    press(page, "Make a problem set")
    page.get_by_label("Title").fill("Week 3")
    press(page, "Make the PDF")
    paper = PdfReader(downloaded(page, "Download week-3.pdf", tmp_path)).pages[0].extract_text()
    assert paper.index("Week 3") < paper.index("A spindle") < paper.index("A mandrel")

    press(page, "Change the set", "link")
    press(page, "Make the Moodle file")
    moodle = downloaded(page, "Download week-3.xml", tmp_path).read_text()
    assert moodle.count('type="numerical"') == 40


def test_a_code_from_an_uploaded_roster_signs_a_student_in(live_class_server, page, tmp_path):
    (roster := tmp_path / "roster.csv").write_text("ID,Name\nME-003,Student Three\n")
    page.goto(f"{live_class_server}/instructor/class")
    page.get_by_label("Password").fill(PASSWORD)
    press(page, "Sign in")
    page.get_by_label("Roster").set_input_files(roster)
    press(page, "Upload and make codes")
    (row,) = csv.DictReader(downloaded(page, "Download as CSV", tmp_path).read_text().splitlines())
    press(page, "Sign out")
    page.get_by_label("Student ID").fill("me-003")
    page.get_by_label("Access code").fill(row["code"])
    press(page, "Sign in")
    assert page.url == f"{live_class_server}/"
    assert page.goto(f"{live_class_server}/instructor/class").status == 403


def tour(page, address):
    """Stops at each page, and gives its name."""
    page.goto(address)
    yield "sign-in"
    page.get_by_label("Student ID").fill("s1")
    page.get_by_label("Access code").fill("wrong")
    press(page, "Sign in")
    yield "refused"
    press(page, "I am the instructor", "link")
    yield "password"
    page.get_by_label("Password").fill(PASSWORD)
    press(page, "Sign in")
    for name, path in {
        "problems": "?search=hollow+power&pick=sample",
        "preview": "/problem?id=hollow-shaft-from-power-and-twist&seed=7",
        "options": "/problem?id=sample&seed=7&style=mcq",
        "set": "/set?pick=sample&pick=hollow-shaft-from-power-and-twist",
        "pdf": "/set/pdf?pick=sample&seed=1",
        "moodle": "/set/moodle?pick=sample&seed=1",
        "papers": "/papers",
        "report": "/papers/report?name=quiz",
        "missing": "/missing",
        "class": "/class",
    }.items():
        assert page.goto(f"{address}/instructor{path}").ok == (name != "missing")
        yield name
    page.get_by_role("button", name="Tick all").click()
    press(page, "New codes")
    yield "confirm"
    press(page, "Make new codes")
    yield "codes"


@pytest.mark.parametrize(("viewport", "scheme"), [(PHONE, "dark"), (DESKTOP, "light")])
@pytest.mark.sweep
def test_every_page_is_accessible_fits_and_keeps_to_its_policy(
    bank, live_class_server, new_page, tmp_path, viewport, scheme
):
    issue_and_mark(bank, tmp_path)
    page = new_page(viewport, color_scheme=scheme)
    for name in tour(page, live_class_server):
        assert axe_faults(page) == [], name
        assert not scrolls_sideways(page), name
