"""An erased student is nowhere in the bank, and everyone else is as they were."""

import json
import re
import sqlite3
import zlib
from contextlib import closing, nullcontext, suppress
from pathlib import Path

import pytest
import sqlalchemy as sa

from quizbank import shipped
from quizbank.bank import Bank, erasing
from quizbank.bank.accounts import Accounts, name_digest
from quizbank.bank.redacting import Redactor
from quizbank.bank.sessions import Sessions
from quizbank.bank.tables import METADATA
from quizbank.model.exam import Student
from quizbank.online import TimedExams
from quizbank.online.background import run_once
from quizbank.online.mock_exams import start_mock
from quizbank.online.online_tests import give_extra_time, open_test, start_test
from quizbank.practice import Practice
from tests.online.builders import BLUEPRINT, Clock, answer, issue, stock
from tests.papers.classroom import part_scores, pdf_text, write_sheet

GONE = Student("QX4417", "Zephyrine Quillfeather", "zq4417@example.edu")
STAYS = Student("QX5528", "Bartholomew Inkwell", "bi5528@example.edu")
TRACES = [
    "QX4417",
    "Zephyrine",
    "Ottoline",
    "Quillfeather",
    "zq4417",
    "gone's words",
    name_digest(GONE.id),
]
# The tables that hold nothing about any student
IMPERSONAL = {
    *("attachments", "blobs", "blueprints", "deleted_papers", "online_tests", "papers", "plans"),
    *("problems", "questions", "releases", "revisions", "settings"),
}


@pytest.fixture(autouse=True)
def nothing_shipped(tmp_path, monkeypatch):
    monkeypatch.setattr(shipped, "PROBLEMS", tmp_path / "none")


@pytest.fixture
def used(quizbank_cli):
    """Two students have done all that a student can."""
    clock = Clock()
    with Bank() as bank:
        stock(bank)
        timed_exams, sessions = TimedExams(bank, clock), Sessions(bank)
        pairs = ((GONE, "gone's words"), (STAYS, "other words"))
        for student, words in pairs:
            sessions.sign_in_student(student.id, Accounts(bank).add(student).code, "here")
            sessions.sign_in_student(student.id, "wrong", "here")
            practice = Practice(bank, student.id)
            practice.act(practice.begin("disc"), lambda each: each.check({0: "1"}))
            mock = start_mock(timed_exams, student.id, "small")
            answer(timed_exams, mock, 4, words)
            timed_exams.submit(student.id, mock.id)
        for name in ("quiz", "online"):
            issue(bank, name, students=[GONE, STAYS])
        open_test(timed_exams, "online", 10)
        for student, words in pairs:
            give_extra_time(timed_exams, "online", student.id, 5)
            sitting = start_test(timed_exams, student.id, "online")
            answer(timed_exams, sitting, 4, words)
            timed_exams.submit(student.id, sitting.id)
        run_once(timed_exams)
    Path("small.yaml").write_text(BLUEPRINT)
    write_sheet("all.csv", [("id", "4"), (GONE.id, 1), (STAYS.id, 2)])
    write_sheet("quillfeather_zephyrine_late.csv", [("id", "4"), (GONE.id, 3)])
    rows = [(each.id, each.name, 1, 4) for each in (GONE, STAYS)]
    misspelt = [(who, f"{name}s", *rest) for who, name, *rest in rows]
    write_sheet("misspelt.csv", [("id", "name", "version", "4"), *misspelt])
    write_sheet("versions.csv", [("id", "name", "version", "4"), *rows])
    for line in (
        "paper issue small.yaml --name versions --versions 1",
        "paper mark versions misspelt.csv --no-feedback",
        "paper mark versions versions.csv --no-feedback",
        "paper mark quiz all.csv --no-feedback",
        "paper mark quiz quillfeather_zephyrine_late.csv --no-feedback",
        f"paper regrade quiz --question 4 --student {GONE.id} --score 5 --apply "
        '--reason "gone\'s words"',
        "paper regrade quiz --question 2 --marks-to-all --apply --reason 'Zephyrine saw it'",
        f"paper regrade quiz --question 4 --student {GONE.id} --score 4 --apply "
        '--reason "gone\'s words"',
        "paper undo quiz",
        f"paper correct quiz --student {GONE.id} --name 'Ottoline Quillfeather'",
        f"paper correct quiz --student {STAYS.id} --copy {GONE.id}",
    ):
        quizbank_cli(line)


def dump():
    """Each table that the database itself has, as text, with compressed values unpacked."""

    def text(value):
        with suppress(TypeError, zlib.error):
            value = zlib.decompress(value)
        return value.decode(errors="replace") if isinstance(value, bytes) else str(value)

    with Bank() as bank, bank.database.reading() as connection:
        tables = sa.MetaData()
        tables.reflect(connection)
        return {
            name: sorted(" ".join(map(text, row)) for row in connection.execute(sa.select(table)))
            for name, table in tables.tables.items()
        }


def traces_in(text):
    return [trace for trace in TRACES if trace.casefold() in text.casefold()]


def everything(tables):
    return "\n".join(row for rows in tables.values() for row in rows)


def results(cli):
    lines = (
        f"paper results {name} --no-feedback --json" for name in ("quiz", "online", "versions")
    )
    return [part_scores(cli(line)) for line in lines]


def test_no_table_holds_anything_of_them(quizbank_cli, used):
    before = dump()
    assert traces_in(everything(before)) == TRACES
    quizbank_cli(f"class erase {GONE.id} --yes")
    after = dump()
    assert traces_in(everything(after)) == []
    # So a new table fails here until the students above use it, or it is known to be impersonal.
    changed = {name for name in METADATA.tables if before[name] != after[name]}
    assert changed == set(METADATA.tables) - IMPERSONAL
    assert all(after[name] for name in changed)


def test_others_keep_their_marks_and_their_papers(quizbank_cli, used):
    quizbank_cli("paper export quiz --out before")
    before = results(quizbank_cli)
    quizbank_cli(f"class erase {GONE.id} --yes")
    assert results(quizbank_cli) == [{STAYS.id: each[STAYS.id]} for each in before]
    quizbank_cli("paper export quiz --out after")
    own = f"papers/{STAYS.id}.pdf"
    assert pdf_text(f"after/{own}") == pdf_text(f"before/{own}")
    assert "[erased]_late.csv" in quizbank_cli("paper history quiz").stdout
    quizbank_cli("paper report quiz")
    for _ in range(5):  # back to the first sheet, through changes that were theirs
        quizbank_cli("paper undo quiz")
    assert part_scores(quizbank_cli("paper results quiz --json")) == {STAYS.id: [0, 0, 0, 0, 2]}
    assert traces_in(everything(dump())) == []


@pytest.mark.parametrize("served", [False, True])
def test_the_files_keep_no_trace(quizbank_cli, own_bank, used, served):
    with closing(sqlite3.connect(own_bank)) as other, other:
        other.execute("PRAGMA secure_delete = OFF")  # as in most builds
        other.execute("INSERT INTO settings VALUES ('x', ?)", [GONE.name * 9000])
        other.execute("DELETE FROM settings WHERE name = 'x'")
    with Bank() as server, server.database.busy() if served else nullcontext():
        Accounts(server).remove([GONE.id])
        quizbank_cli(f"class erase {GONE.id} --yes")
        held = b"".join(file.read_bytes() for file in own_bank.parent.iterdir()).decode("latin-1")
    assert STAYS.name in held and traces_in(held) == []


def test_it_shows_what_goes_and_asks_first(quizbank_cli, used, monkeypatch):
    before = dump()
    asked = quizbank_cli(f"class erase {GONE.id}", input="n\n", exit_code=1).stderr
    for words in (f'"versions", as {GONE.name}', "1 round of", "2 attempts", "cannot be undone"):
        assert words in asked
    for ids, said in ((f"{GONE.id} qx5528", 'Did you mean "QX5528"'), ("''", "holds nothing")):
        assert said in quizbank_cli(f"class erase {ids} --yes", exit_code=1).stderr
    with monkeypatch.context() as failing, Bank() as bank, pytest.raises(ZeroDivisionError):
        failing.setattr(Redactor, "redacted", lambda *_: 1 / 0)
        erasing.erase(bank, [GONE.id])
    assert dump() == before
    quizbank_cli(f"class erase {GONE.id} {STAYS.id}", input="y\n")
    assert not re.search("QX[45]", everything(dump()))


def test_a_roll_number_is_not_taken_for_a_version_or_a_count(quizbank_cli):
    with Bank() as bank:
        stock(bank)
        issue(bank, "For Zephyrine", students=[Student("01", GONE.name)])
    Path("small.yaml").write_text(BLUEPRINT)
    write_sheet("all.csv", [("id", "name", "version", "4"), (1, GONE.name, 1, 3), (2, "", 1, 4)])
    quizbank_cli("paper issue small.yaml --name quiz --versions 1")
    quizbank_cli("paper mark quiz all.csv --no-feedback")
    quizbank_cli("paper regrade quiz --question 4 --student 2 --score 1 --apply")
    history = json.loads(quizbank_cli("paper history quiz --json").stdout)["changes"]
    notes = quizbank_cli("class erase 1 --yes").stderr
    assert '"01" may be the same person' in notes and '"For Zephyrine" still mentions' in notes
    assert part_scores(quizbank_cli("paper results quiz --json")) == {"2": [0, 0, 0, 0, 1]}
    after = json.loads(quizbank_cli("paper history quiz --json").stdout)["changes"]
    assert [each["description"] for each in after] == [each["description"] for each in history]


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ("007_late.csv: 1 new script", "[erased]_late.csv: 1 new script"),
        ("mark of 1007 widened to 0.007", "mark of 1007 widened to 0.007"),
        ("mark-o'hara.xlsx, O'HARA, MARK", "[erased].xlsx, [erased]"),
        ("Mark asked for a mark", "[erased] asked for a mark"),
        ("from M+1@example.edu", "from [erased]"),
        ("Ann O'Hara asked", "Ann O'Hara asked"),
    ],
)
def test_free_text(text, left):
    own = [Student("007", "Mark O'Hara", "m+1@example.edu")]
    assert Redactor(own, [Student("008", "Ann O'Hara")]).redacted(text) == left
