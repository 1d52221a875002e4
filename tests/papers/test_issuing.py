import json
from pathlib import Path

import pytest
from lxml import etree

from quizbank import shipped
from quizbank.model.storage import Packer, Unpacker
from tests.papers.classroom import (
    ISSUE,
    SPRING,
    papers_seen,
    pdf_text,
    read_sheet,
    set_up,
    write_sheet,
)
from tests.samples import changed, loaded


def files(folder):
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in Path(folder).rglob("*.*")}


def test_what_is_written(quizbank_cli):
    set_up(2)
    quizbank_cli(ISSUE, "--out", "here")
    written = files("here")
    assert sorted(written) == [
        *("key.csv", "key.pdf", "papers.pdf", "papers/001.pdf", "papers/002.pdf"),
        *("responses.csv", "responses.xlsx", "solutions/001.pdf", "solutions/002.pdf"),
    ]
    assert written["responses.csv"].splitlines()[:2] == [
        b"id,name,1a,1b,2,3,4",
        b"001,Student 001,,,,,",
    ]
    advice = pdf_text("here/key.pdf")
    assert "quizbank paper mark" in advice and "quizbank grade" not in advice
    key, paper = read_sheet("here/key.csv")[:5], papers_seen()["001"]
    assert [(row["type"], row["marks"]) for row in key] == [
        ("NAT", "1"),
        ("NAT", "2"),
        ("MCQ", "2"),
        ("MSQ", "1"),
        ("WRITTEN", "5"),
    ]
    assert (key[2]["key"], sorted(key[3]["key"])) == (paper.right()[2], sorted(paper.right()[3]))
    assert all(
        words in pdf_text("here/papers/001.pdf") for words in ("Test_1 & 50% #1", "Student 001")
    )


def test_no_later_edit_changes_what_a_student_was_given(quizbank_cli):
    set_up(2)
    quizbank_cli(ISSUE, "--out", "first")
    Path("spring.yaml").write_text(changed(SPRING, "F = k*x", "F = 2*k*x", "A spring", "A coil"))
    quizbank_cli("add spring.yaml")
    Path("disc.yaml").unlink()
    quizbank_cli("paper export test --out again")
    assert files("again") == files("first")


@pytest.mark.sweep
@pytest.mark.parametrize("name", sorted(shipped.templates())[::4])
def test_a_variant_is_stored_whole(name):
    packer = Packer()
    for style in (None, "mcq"):
        variant = loaded(name).draw(1, style=style)
        assert Unpacker(packer.blobs.__getitem__).variant(packer.variant(variant)) == variant


def test_a_late_student_changes_no_one_else(quizbank_cli):
    set_up(2)
    quizbank_cli(ISSUE)
    before = files("exports/test/papers")
    write_sheet("exports/test/responses.csv", [("id", "name", "1a"), ("001", "", "12.5")])
    write_sheet("late.csv", [("id", "name"), ("late", "Late"), ("1", "Student 001")])
    result = quizbank_cli("paper add test --roster late.csv")
    after = files("exports/test/papers")
    assert sorted(after) == ["001.pdf", "002.pdf", "late.pdf"]
    assert before.items() <= after.items()
    assert read_sheet("exports/test/responses.csv")[0]["1a"] == "12.5"
    assert "holds answers" in result.stderr
    assert "already" in quizbank_cli("paper add test --roster late.csv").stdout

    Path("roster.csv").write_text(Path("roster.csv").read_text() + "late,Late\n")
    quizbank_cli(ISSUE.replace("name test", "name afresh"))
    assert read_sheet("exports/afresh/key.csv") == read_sheet("exports/test/key.csv")


def test_a_class_repeats_a_variant_only_when_it_must_and_says_so(quizbank_cli):
    set_up(5, spring=changed(SPRING, "100..900 step 10 N", "[100 N, 200 N]", "11..47", "11..12"))
    said = quizbank_cli(ISSUE).stderr
    assert len({(paper.F, paper.k) for paper in list(papers_seen().values())[:4]}) == 4
    assert "question 1 (spring) has only 4 distinct variants" in said


def test_ids_make_safe_and_distinct_files(quizbank_cli):
    set_up()
    write_sheet(
        "roster.csv", [("id", "name"), ("../up", "A"), ("21/ME", "B"), ("21_ME", "C"), ("CON", "D")]
    )
    quizbank_cli(ISSUE)
    names = sorted(path.name for path in Path("exports/test/papers").iterdir())
    assert names == ["21_ME.pdf", "21_ME~2.pdf", "_._up.pdf", "_CON.pdf"]


@pytest.mark.parametrize("name", ["test", "TEST"])
def test_a_name_already_used_is_refused(quizbank_cli, name):
    set_up(1)
    quizbank_cli(ISSUE)
    before = files("exports")
    again = ISSUE.replace("name test", f"name {name}").replace("seed 1", "seed 2")
    assert "already used" in quizbank_cli(again, exit_code=1).stderr
    assert files("exports") == before


def test_a_paper_that_cannot_be_written_is_not_issued(quizbank_cli):
    set_up(1)
    assert "cannot write" in quizbank_cli(ISSUE, "--out", "roster.csv/inside", exit_code=1).stderr
    assert json.loads(quizbank_cli("paper list --json").stdout) == []


def test_another_papers_answers_are_not_written_over(quizbank_cli):
    set_up(1)
    write_sheet("responses.csv", [("id", "name", "1"), ("001", "", "12.5")])
    assert "holds answers" in quizbank_cli(ISSUE, "--out", ".", exit_code=1).stderr


def test_versions_serve_without_a_roster_and_go_to_moodle(quizbank_cli):
    set_up()
    quizbank_cli("paper issue test.yaml --name test --versions 2")
    quizbank_cli("paper add test --versions 3")
    (listed,) = json.loads(quizbank_cli("paper list --json").stdout)
    assert (listed["name"], listed["questions"], listed["copies"], listed["marked"]) == (
        "test",
        4,
        3,
        0,
    )
    quizbank_cli("paper export test --format moodle")
    stems = etree.parse("exports/test/moodle.xml").xpath(
        "//question[@type='cloze']/questiontext/text"
    )
    forces = [f"{paper.F:.0f}" for paper in papers_seen().values()]
    assert [force in stem.text for force, stem in zip(forces, stems, strict=True)] == [True] * 3


@pytest.mark.parametrize("flags", ["", "--roster roster.csv --versions 2"])
def test_a_roster_or_versions_but_not_both(quizbank_cli, flags):
    assert "either" in quizbank_cli(f"paper issue quiz --name x {flags}", exit_code=2).stderr
