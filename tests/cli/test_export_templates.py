import shutil
from pathlib import Path

import pytest

import quizbank
from quizbank.bank import Bank
from tests.papers.classroom import DISC
from tests.samples import changed, problem_of


def picture(size):
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {size} {size}"/>'.encode()


def add_drawn(name, file, size):
    """Add a template that calls its picture `file`, and lose the originals."""
    folder = Path("own")
    saved = folder / file.replace("\\", "/")
    saved.resolve().parent.mkdir(parents=True)
    saved.write_bytes(picture(size))
    text = f"# τ\n{DISC}figure: {{file: '{file}', alt: A blank.}}\n"
    (folder / f"{name}.yaml").write_text(text, "utf-8")
    with Bank() as bank:
        bank.add([quizbank.load(folder / f"{name}.yaml")])
    shutil.rmtree(folder)
    return text.encode()


def written():
    files = (path for path in Path().rglob("*") if path.is_file())
    return {path.as_posix().removeprefix("out/"): path.read_bytes() for path in files}


@pytest.fixture
def plain():
    with Bank() as bank:
        for text in (changed(DISC, "A disc", "A coin"), DISC):
            bank.add([problem_of(text, "plain")])


def test_own_templates_come_back_whole_and_can_be_added_again(quizbank_cli, plain):
    one, two = add_drawn("one", "art\\a.svg", 1), add_drawn("two", "art/a.svg", 2)
    quizbank_cli("retire two --yes")
    assert "retired in this bank: two" in quizbank_cli("export templates --out out").stderr
    assert written() == {
        "plain.yaml": DISC.encode(),
        "one/one.yaml": one,
        "one/art/a.svg": picture(1),
        "two/two.yaml": two,
        "two/art/a.svg": picture(2),
    }
    assert quizbank_cli("add out").stdout.count("unchanged") == 3


@pytest.mark.parametrize("file", ["../own/a.svg", "{here}/own/a.svg"])
def test_no_picture_is_written_outside_the_folder(quizbank_cli, file):
    add_drawn("one", file.format(here=Path.cwd()), 3)
    quizbank_cli("export templates --out out")
    assert set(written()) == {"one/one.yaml", "one/figure-1.svg"}
    source = quizbank.load("out/one/one.yaml").template.source
    assert list(source.attachments.values()) == [picture(3)]


def test_ids_that_differ_only_in_case_share_no_file(quizbank_cli):
    with Bank() as bank:
        bank.add([problem_of(DISC, "Disc"), problem_of(DISC, "disc")])
    quizbank_cli("export templates --out out")
    assert len({name.casefold() for name in written()}) == 2


def test_a_file_that_differs_is_kept_unless_forced(quizbank_cli, plain):
    for _ in range(2):
        quizbank_cli("export templates plain@1 --out out")
    assert "--force" in quizbank_cli("export templates --out out", exit_code=1).stderr
    assert b"A coin" in written()["plain.yaml"]
    quizbank_cli("export templates --out out --force")
    assert written() == {"plain.yaml": DISC.encode()}


def test_shipped_templates_are_written_only_by_name(quizbank_cli):
    assert "no templates of your own" in quizbank_cli("export templates", exit_code=1).stderr
    quizbank_cli("export templates spring-index-definition --out out")
    assert list(written()) == ["spring-index-definition.yaml"]
