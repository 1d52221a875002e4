"""A file that another program has open stops a whole export, which changes nothing."""

import os
from pathlib import Path

import pytest

from quizbank.errors import ExportError
from quizbank.files import staged
from tests.papers.classroom import ISSUE, set_up


@pytest.fixture(autouse=True)
def classroom(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    set_up(2)


def hold_open(monkeypatch, file):
    """Windows neither renames, replaces nor deletes a file that a viewer has open."""

    def refusing(real):
        def call(*paths, **options):
            if any(Path(path).resolve() == Path(file).resolve() for path in paths):
                raise PermissionError(13, "Access is denied", str(paths[0]))
            return real(*paths, **options)

        return call

    for name in ("replace", "rename", "unlink", "remove"):
        monkeypatch.setattr(os, name, refusing(getattr(os, name)))


def files_in(folder):
    return {str(path): path.is_file() and path.read_bytes() for path in Path(folder).rglob("*")}


@pytest.mark.parametrize(
    ("line", "held"),
    [
        ("export pdf disc.yaml --out out/quiz.pdf", "out/quiz-key.pdf"),
        ("export pdf disc.yaml --out out", "out/key.pdf"),
        ("export pdf disc.yaml --out out", "out/solutions/1.pdf"),
        ("export moodle disc.yaml --out out --max-size 20kB", "out/disc.part2.xml"),
    ],
)
def test_an_open_file_is_named_and_no_file_changes(quizbank_cli, monkeypatch, line, held):
    quizbank_cli(line)
    before = files_in("out")
    hold_open(monkeypatch, held)
    error = quizbank_cli(f"{line} --seed 2", exit_code=1).stderr
    assert files_in("out") == before
    assert f"cannot write {Path(held)}: it is open in another program" in error


def test_a_paper_whose_key_cannot_be_written_is_not_issued(quizbank_cli, monkeypatch):
    quizbank_cli("export pdf disc.yaml --out out")
    before = files_in("out")
    with monkeypatch.context() as viewer:
        hold_open(viewer, "out/key.pdf")
        assert "key.pdf" in quizbank_cli(f"{ISSUE} --out out", exit_code=1).stderr
    assert files_in("out") == before
    assert "Issued" in quizbank_cli(f"{ISSUE} --out out").stdout


def write_set(text, names=("a", "b", "new/c")):
    with staged(Path("out")) as staging:
        for name in names:
            staging.write(Path("out", name), text)


@pytest.mark.parametrize("fault", [OSError(5, "Input/output error"), KeyboardInterrupt()])
@pytest.mark.parametrize("turn", range(7))
def test_a_failure_at_any_rename_puts_everything_back(monkeypatch, turn, fault):
    write_set(b"old", "ab")
    before, replace, turns = files_in("out"), os.replace, iter(range(99))

    def failing(source, target):
        if next(turns) == turn:
            raise fault
        replace(source, target)

    monkeypatch.setattr(os, "replace", failing)
    with pytest.raises((ExportError, KeyboardInterrupt)):
        write_set(b"new")
    assert files_in("out") == before


def test_old_and_new_files_never_stand_together(monkeypatch):
    write_set(b"old")
    replace, seen = os.replace, set()

    def watched(source, target):
        replace(source, target)
        seen.add(frozenset(p.read_bytes() for p in Path("out").rglob("[abc]")))

    monkeypatch.setattr(os, "replace", watched)
    write_set(b"new")
    assert seen == {frozenset([b"old"]), frozenset(), frozenset([b"new"])}
    assert not list(Path("out").rglob(".*"))


def test_a_read_only_file_is_not_replaced(monkeypatch):
    write_set(b"old")
    before = files_in("out")
    monkeypatch.setattr(os, "access", lambda path, _: Path(path).name != "b")  # root may write any
    with pytest.raises(ExportError, match=r"out.b: it is read-only"):
        write_set(b"new")
    assert files_in("out") == before
