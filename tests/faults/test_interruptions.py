"""A kill, a second writer and a full disk: each operation happens wholly or not at all."""

import json
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from quizbank import shipped
from tests.faults.children import begin, contents, disk_of, killed_at, needs_linux, run
from tests.papers.classroom import ISSUE, LABELS, set_up, write_sheet

pytestmark = needs_linux
MARK = "paper mark test answers.csv --no-feedback"
OPERATIONS = {
    "a new bank": ([], "list"),
    "add": (["list"], "add spring.yaml metals.yaml"),
    "issue": (["list"], ISSUE),
    "mark": ([ISSUE], MARK),
    "regrade": ([ISSUE, MARK], "paper regrade test --template spring.yaml --apply"),
}


@pytest.fixture(autouse=True)
def classroom(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ids = set_up(2)
    write_sheet("answers.csv", [("id", *LABELS), *((who, 1, 2, "A", "B", 3) for who in ids)])


def done(*lines):
    for line in lines:
        code, output = run(line)
        assert code == 0, output


@pytest.mark.parametrize(("earlier", "line"), OPERATIONS.values(), ids=list(OPERATIONS))
@pytest.mark.sweep
def test_a_kill_at_any_write_leaves_all_or_nothing(own_bank, earlier, line):
    done(*earlier)
    before, printed, kills = contents(own_bank), sorted(Path().rglob("*.pdf")), 0
    # In a new bank, the migrations are one transaction and the shipped problems the next.
    step = 1 if earlier else 4
    while (code := run(line, (killed_at, kills * step + 1))[0]) == -signal.SIGKILL:
        kills += 1
        now = contents(own_bank)
        assert now == before or not (earlier or now["settings"])
        assert sorted(Path().rglob("*.pdf")) == printed
    assert (code, kills > 2) == (0, True)
    assert contents(own_bank) != before
    done("paper list")


def test_a_kill_during_a_migration_leaves_the_older_bank_whole(own_bank):
    from alembic import command
    from alembic.config import Config

    config = Config()
    config.set_main_option("script_location", str(shipped.MIGRATIONS))
    config.set_main_option("sqlalchemy.url", f"sqlite:///{own_bank}")
    command.upgrade(config, "0001")
    before = contents(own_bank)
    for turn in (1, 3, 9):
        assert run("list", (killed_at, turn))[0] == -signal.SIGKILL
        assert contents(own_bank) == before
    done("paper list")


def test_writers_at_once_lose_nothing(own_bank):
    finishes = [begin(f"add {name}.yaml") for name in ("spring", "disc", "metals")]
    assert [finish()[0] for finish in finishes] == [0, 0, 0]
    assert [row[0] for row in contents(own_bank)["problems"]] == ["disc", "metals", "spring"]

    finishes = [begin(f"{ISSUE} --out {folder}") for folder in "ab"]
    assert sorted(finish()[0] for finish in finishes) == [0, 1]
    assert len(list(Path().glob("?/papers.pdf"))) == 1

    for who in ("001", "002"):
        write_sheet(f"{who}.csv", [("id", "4"), (who, 5)])
    finishes = [
        begin(f"paper mark test {who}.csv --no-feedback --out {who}") for who in ("001", "002")
    ]
    assert [finish()[0] for finish in finishes] == [0, 0]
    output = run("paper results test --no-feedback --json")[1]
    students = json.JSONDecoder().raw_decode(output)[0]["students"]
    assert [student["score"] for student in students] == [5, 5]


def test_a_full_disk_under_the_bank(own_bank):
    done("list")
    Path("essay.yaml").write_text(Path("essay.yaml").read_text() + "# padding\n" * 20_000)
    before = contents(own_bank)
    code, output = run("add essay.yaml", (disk_of, own_bank.stat().st_size))
    assert (code, "Traceback" in output) == (1, False)
    assert f"cannot write to the bank {own_bank}: the disk is full or failing" in output
    assert contents(own_bank) == before


@pytest.mark.parametrize(
    "line", ["export pdf disc.yaml --out out", "export moodle disc.yaml --out out"]
)
def test_a_full_disk_under_an_export(line):
    done(line)
    before = {path: path.read_bytes() for path in Path("out").rglob("*") if path.is_file()}
    code, output = run(f"{line} --seed 2", (disk_of, 12_000))
    assert (code, "cannot write out" in output) == (1, True), output
    assert {path: path.read_bytes() for path in Path("out").rglob("*") if path.is_file()} == before


def test_a_read_only_bank_is_read_and_left_as_it_was(own_bank):
    done(ISSUE)
    before, read_only = (
        own_bank.read_bytes(),
        f"--bank 'sqlite:///file:{own_bank}?mode=ro&uri=true'",
    )
    code, output = run(f"{MARK} {read_only}")
    assert (code, "it is read-only" in output) == (1, True), output
    done(f"paper export test {read_only}")
    assert own_bank.read_bytes() == before


def test_a_damaged_bank_is_named_and_left_alone(own_bank):
    done(ISSUE)
    damaged = own_bank.read_bytes()[:9000]
    own_bank.write_bytes(damaged)
    code, output = run("paper list")
    assert (code, "the file is damaged" in output) == (1, True), output
    assert own_bank.read_bytes() == damaged


def test_a_terminated_export_clears_its_half_written_files():
    line = "-m quizbank export moodle disc.yaml --variants 100000 --out out.xml"
    with subprocess.Popen([sys.executable, *line.split()], stderr=subprocess.PIPE) as process:
        assert b"repeat" in process.stderr.readline()  # it is well under way
        process.terminate()
    assert process.returncode == 128 + signal.SIGTERM
    assert not [*Path().glob("*.xml"), *Path().glob(".*")]
