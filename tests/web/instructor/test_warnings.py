"""A doubt about a key is put before the instructor, and never before a student."""

import pytest

from tests.online.builders import issue
from tests.samples import SHAFT, problem_of
from tests.web.instructor.pages import find

SLOPE = """\
title: Slope
topic: tests
given: {W: 100..200 step 10 N}
unknown: {R: N}
equations:
  Normal <b>force: R = W*cos(30)
text: A block of {{ W }} rests on a 30° slope.
parts: [{ask: Find the normal force., answer: R}]
"""


@pytest.fixture(autouse=True)
def problems(bank):
    bank.add([problem_of(SLOPE, "slope"), problem_of(SHAFT)])


def warnings(page):
    assert page.status_code == 200
    return [each.text_content() for each in find(page, "//*[@id='key-warnings']/pre")]


@pytest.mark.parametrize(
    "address", ["problem?seed=1&id=", "set/pdf?seed=1&pick=", "set/moodle?seed=1&pick="]
)
def test_where_a_problem_is_previewed_or_exported(local, address):
    (warning,) = warnings(local.get(f"/instructor/{address}slope"))
    assert warning.startswith("slope.yaml:6: warning:") and "Normal <b>force" in warning
    assert warnings(local.get(f"/instructor/{address}sample")) == []


def test_an_earlier_revision_is_previewed_with_its_own_warning(bank, local):
    bank.add([problem_of(SLOPE.replace("(30)", "(30 deg)"), "slope")])
    for name, count in [("slope", 0), ("slope@1", 1)]:
        page = local.get(f"/instructor/problem?id={name}", follow_redirects=True)
        assert len(warnings(page)) == count


def test_on_a_papers_page_but_on_none_of_a_students(bank, instructor, student):
    begun = student.post("/practice/begin", data={"problem": "slope"}).location
    pages = [
        student.get(begun),
        student.post(begun, data={"do": "solution"}, follow_redirects=True),
    ]
    issue(bank, text="title: Quiz\nsections: [{questions: [sample, slope]}]")
    manage, test = "/instructor/test?name=quiz", "/exams/test?name=quiz"
    (warning,) = warnings(instructor.get(manage))
    assert warning.startswith("Question 2, slope.yaml:6:")
    instructor.post(manage, data={"do": "open", "minutes": 5})
    pages.append(student.get(student.post(test).location + "?q=2"))
    instructor.post(manage, data={"do": "close"})
    instructor.post(manage, data={"do": "release", "sure": "on"})
    for page in [*pages, student.get(test)]:
        assert "rests on" in page.text and "slope.yaml" not in page.text
