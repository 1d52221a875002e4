import math
import re
from io import BytesIO
from zipfile import ZipFile

import pytest
from lxml import etree
from pypdf import PdfReader

from quizbank.web import create_app
from tests.samples import SHAFT, changed, problem_of
from tests.web.clients import client_of
from tests.web.instructor.pages import MARKUP, find, shows_as_text

AXLE = changed(
    SHAFT, "in a shaft", "in an axle", "A shaft", "An axle", "torsion/stress", "own/axles"
)
ORDER = {"pick": ["sample", "axle"], "seed": 7, "title": "Week 3"}


@pytest.fixture(autouse=True)
def _problems(bank):
    bank.add([problem_of(SHAFT), problem_of(changed(AXLE, "[solid]", "[wheels]"), "axle")])


def links(client, kind, **more):
    page = client.get(f"/instructor/set/{kind}", query_string=ORDER | more)
    assert page.status_code == 200
    return find(page, "//a[starts-with(., 'Download')]/@href")


def text_of(response):
    pages = PdfReader(BytesIO(response.data)).pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def stress_in(text, noun):
    """In MPa, by the torsion formula, from the numbers that the question shows."""
    d, torque = map(int, re.search(rf"{noun} of diameter (\d+)\smm carries (\d+)", text).groups())
    return 16_000 * torque / (math.pi * d**3)


@pytest.mark.parametrize("query", ["search=AXLE+stress+wheels", "topic=own", "tag=wheels"])
def test_the_bank_is_searched_and_picks_out_of_sight_are_kept(local, query):
    page = local.get(f"/instructor?{query}&pick=sample&pick=axle&pick=gone")
    assert find(page, "//input[@type='checkbox']/@value") == ["axle"]
    assert find(page, "//input[@name='pick'][@checked or @type='hidden']/@value") == [
        "sample",
        "axle",
    ]


def test_a_preview_shows_the_key_to_its_own_numbers(local):
    page = local.get("/instructor/problem?id=axle&seed=7")
    (key,) = find(page, "//*[contains(@class, 'key')]//strong/text()")
    text = find(page, "string(//main)")
    assert float(key.split()[0]) == pytest.approx(stress_in(text, "axle"), rel=1e-3)
    assert "Torsion formula" in text
    assert (
        len(find(local.get("/instructor/problem?id=axle&seed=7&style=mcq"), "//fieldset//input"))
        == 4
    )
    assert "seed=" in local.get("/instructor/problem?id=axle").location


@pytest.mark.parametrize(
    ("query", "status"),
    [("id=none", 404), ("id=%00", 404), ("id=axle&seed=1.5", 400), ("id=axle&style=x", 400)],
)
def test_a_faulty_preview_is_refused(local, query, status):
    assert local.get(f"/instructor/problem?{query}").status_code == status


def test_a_problem_is_never_opened_by_a_path(local, tmp_path):
    (file := tmp_path / "own.yaml").write_text(SHAFT)
    for page in ("problem?id", "set?pick", "set/pdf?seed=1&pick"):
        assert local.get(f"/instructor/{page}={file}").status_code == 404


def test_the_key_that_is_downloaded_is_that_of_the_paper(local):
    paper, key, solutions, package = map(local.get, links(local, "pdf", place=[2, 1]))
    assert paper.headers["Content-Disposition"] == "attachment; filename=week-3.pdf"
    assert key.headers["Cache-Control"] == "no-store"
    asked = text_of(paper)
    assert asked.index("An axle") < asked.index("A shaft")
    ranges = re.findall(r"([\d.]+) to ([\d.]+)", text_of(key))
    for noun, (low, high) in zip(("axle", "shaft"), ranges, strict=True):
        assert float(low) < stress_in(asked, noun) < float(high)
    assert "Torsion formula" in text_of(solutions)
    assert "Torsion formula" not in asked
    archive = ZipFile(BytesIO(package.data))
    assert list(map(archive.read, archive.namelist())) == [paper.data, key.data, solutions.data]


def test_another_server_gives_the_same_key_and_another_seed_does_not(local, bank):
    key = links(local, "pdf")[1]
    assert local.get(key).data == client_of(create_app(bank)).get(key).data
    assert local.get(key).data != local.get(key.replace("seed=7", "seed=8")).data


def test_a_key_is_refused_once_a_problem_has_changed(local, bank):
    _, key, *_ = links(local, "pdf")
    bank.add([problem_of(changed(SHAFT, "30..60", "35..60"))])
    assert local.get(key).status_code == 409


def test_a_moodle_file_has_the_variants_asked_for(local):
    (link,) = links(local, "moodle", variants=3, style="mcq")
    kinds = etree.fromstring(local.get(link).data).xpath("question/@type")
    assert kinds == ["category", *["multichoice"] * 3] * 2


def test_variants_that_repeat_are_told_of(local, bank):
    bank.add([problem_of(changed(SHAFT, "200..1500 step 50", "200", "30..60", "30..35"))])
    page = local.get("/instructor/set/moodle", query_string=ORDER | {"variants": 3})
    assert "has only 2 distinct variants" in page.text


@pytest.mark.parametrize(
    ("kind", "fault", "said"),
    [
        ("pdf", {"versions": 201}, "from 1 to 200"),
        ("pdf", {"versions": 0}, "from 1 to 200"),
        ("moodle", {"variants": "many"}, "from 1 to 500"),
        ("pdf", {"seed": ""}, "Give a seed"),
        ("pdf", {"seed": "9" * 5000}, "18 digits"),
        ("pdf", {"size": "a0"}, "a4 or letter"),
        ("pdf", {"course": "x" * 201}, "200 characters"),
        ("pdf", {"pick": []}, "Pick from 1"),
    ],
)
def test_a_faulty_order_returns_to_its_form_as_it_was_filled_in(local, kind, fault, said):
    page = local.get(f"/instructor/set/{kind}", query_string=ORDER | fault)
    assert page.status_code == 400
    assert said in find(page, "string(//*[@role='alert'])")
    assert find(page, "//input[@name='title']/@value") == ["Week 3"]


def test_more_problems_allow_fewer_versions(local, bank):
    many = [entry.id for entry in bank.entries()[:20]]
    page = local.get("/instructor/set/pdf", query_string=ORDER | {"pick": many, "versions": 51})
    assert "from 1 to 50" in page.text


def test_picking_nothing_leads_back_to_the_list(local):
    assert "Tick at least one" in local.get("/instructor/set", follow_redirects=True).text


def test_markup_in_a_title_stays_text(local, bank):
    bank.add([problem_of(changed(SHAFT, "Stress in a shaft", f"'{MARKUP}'"))])
    for page in ("", "/problem?id=sample&seed=1", "/set?pick=sample"):
        assert shows_as_text(local.get(f"/instructor{page}"))
    paper = local.get(links(local, "pdf", title="../<b>#x $y\r\nZ: 1")[0])
    assert "../<b>#x $y" in text_of(paper)
    assert re.fullmatch(r"attachment; filename=[\w.-]+", paper.headers["Content-Disposition"])
