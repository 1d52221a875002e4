"""The manual's examples are run, and the manual covers every command."""

import doctest
import re
from pathlib import Path

import click
import pytest

from quizbank.cli import main
from tests.samples import ROOT, report_of

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def read(page):
    return (ROOT / page).read_text(encoding="utf-8")


def words(text):
    return " ".join(text.split())


@pytest.mark.parametrize(
    "page", ["README.md", "docs/tutorial.md", "docs/classes.md", "docs/commands.md"]
)
def test_a_walk_through(quizbank_cli, page):
    """A block is saved under the file name last mentioned, or added to that file if it is there."""
    text, ran = read(page), 0
    for block in BLOCK.finditer(text):
        if block[1] in ("yaml", "csv"):
            name = re.findall(rf"`([\w-]+\.{block[1]})`", text[: block.start()])[-1]
            with Path(name).open("a", encoding="utf-8") as file:
                file.write(block[2])
        for step in block[2].split("$ quizbank ")[1:] if block[1] == "console" else ():
            line, _, expected = step.partition("\n")
            printed = words(quizbank_cli(line).stdout)
            pattern = ".*".join(re.escape(words(piece)) for piece in expected.split("..."))
            assert re.fullmatch(pattern, printed), printed
            ran += 1
    assert ran


def test_the_librarys_example():
    path = str(ROOT / "docs/commands.md")
    outcome = doctest.testfile(
        path, module_relative=False, optionflags=doctest.ELLIPSIS, encoding="utf-8"
    )
    assert (outcome.failed, outcome.attempted > 0) == (0, True)


@pytest.mark.parametrize(
    "text",
    [b[2] for b in BLOCK.finditer(read("docs/templates.md") + read("docs/conventions.md")) if b[1]],
    ids=lambda text: text[17:40],
)
def test_each_template_of_the_reference_is_sound(text):
    report = report_of(text)
    assert (report.errors, report.warnings) == ([], [])


def test_the_reference_lists_every_warning():
    paths = (
        p for folder in ("checks", "conventions") for p in ROOT.glob(f"quizbank/{folder}/*.py")
    )
    source = "".join(path.read_text(encoding="utf-8") for path in paths)
    listed = set(
        re.findall(
            r"^\| `(\w+)` \|", read("docs/templates.md").split("| Warning |")[1], re.MULTILINE
        )
    )
    used = re.findall(
        r'(?:(?:Finding\.of|warning|_at_seed|Caveat)\(\s*|CODE = )"(\w+)"|"(\w+)": _\w+', source
    )
    assert listed == {"".join(each) for each in used} - {"faulty", "example"}


def commands(group=main, path=()):
    for name, command in group.commands.items():
        if isinstance(command, click.Group):
            yield from commands(command, (*path, name))
        else:
            yield " ".join((*path, name)), command


@pytest.mark.parametrize(("name", "command"), list(commands()), ids=[n for n, _ in commands()])
def test_every_command_has_help_and_docs(name, command):
    assert command.help
    assert all(each.help for each in command.params if isinstance(each, click.Option))
    assert any(re.search(rf"(`|quizbank ){name}\b", read(page)) for page in PAGES)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\(([^)#]+)", BLOCK.sub("", read(page))):
        assert "://" in target or (page.parent / target).exists(), target
    assert page.name == "README.md" or f"docs/{page.name}" in read("README.md")
