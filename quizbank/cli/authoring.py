"""`quizbank new`, `quizbank check`, `quizbank add` and `quizbank upgrade`."""

import re
from collections.abc import Iterator, Sequence
from importlib import resources
from pathlib import Path
from typing import TYPE_CHECKING

import click

from quizbank.cli import options
from quizbank.cli.output import command_line, progress, say, say_json, warn
from quizbank.errors import InputError, QuizbankError

if TYPE_CHECKING:
    from quizbank.checks import Report
    from quizbank.model.template import Source, Template


@click.command()
@click.argument("name", metavar="ID")
@click.option("--from", "model", metavar="PROBLEM", help="Start from a copy of a bank's problem.")
@options.bank_option
def new(name: str, model: str | None) -> None:
    """Write a working template, ID.yaml, to start from."""
    path = Path(name if name.lower().endswith((".yaml", ".yml")) else f"{name}.yaml")
    if not re.fullmatch(r"\w[\w.-]{0,79}", path.stem):
        raise InputError(f'"{name}" cannot be an id. Use up to 80 letters, digits and hyphens.')
    files = {path: resources.files(__package__).joinpath("starter.yaml").read_bytes()}
    if model:
        from quizbank.export.templates import files_of

        files = files_of(options.open_bank().source(model), path)
    for target, data in files.items():
        if target.exists() and (target == path or target.read_bytes() != data):
            raise InputError(f"{target} exists already, and is untouched. Choose another id.")
    from quizbank.files import staged

    with staged(path) as staging:
        for target, data in files.items():
            staging.write(target, data)
    say(f"Wrote {path}. Edit it, and then:")
    for step in (["check"], ["show", "--key"], ["add"]):
        say(f"  {command_line(*step, path)}")


@click.command()
@click.argument("paths", metavar="[PATH]...", nargs=-1)
@click.option(
    "--seeds",
    type=click.IntRange(1, 100_000),
    metavar="N",
    default=200,
    show_default=True,
    help="How many seeds to try.",
)
@click.option("--strict", is_flag=True, help="Fail on a warning too.")
@options.json_option
@options.bank_option
def check(paths: Sequence[str], seeds: int, strict: bool, as_json: bool) -> None:
    """Try templates over many seeds, and report every fault.

    PATH is a template, a folder of them, or the id of a problem. With none, check the whole bank.
    """
    from quizbank.checks import check_all
    from quizbank.cli.check_report import print_report, summary

    templates = list(_templates(paths or [entry.id for entry in options.open_bank().entries()]))
    reports = list(progress(check_all(templates, seeds), len(templates), "Checking"))
    failed = any(report.errors or (strict and report.warnings) for report in reports)
    if as_json:
        say_json({"ok": not failed, "templates": [report.to_dict() for report in reports]})
    else:
        for report in reports:
            print_report(report)
        say(summary(reports))
    if failed:
        raise SystemExit(1)


def _templates(names: Sequence[str]) -> Iterator["Path | Source"]:
    from quizbank.problem import is_path
    from quizbank.templates.discovery import templates_in

    seen = set()
    for name in names:
        if not is_path(name) and not Path(name).exists():
            yield options.open_bank().source(name)
            continue
        for path in templates_in(Path(name)):
            if path.resolve() not in seen:
                seen.add(path.resolve())
                yield path


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=Path)
@options.bank_option
def add(paths: Sequence[Path]) -> None:
    """Check templates and store them in the bank: all of them, or none.

    PATH is a template or a folder of them. A changed template becomes a new revision.
    """
    from quizbank.checks import check_all
    from quizbank.problem import prepare
    from quizbank.templates import read_template

    files, bank = _by_id(paths), options.open_bank()
    unchanged: list[Template] = []
    sources: list[Template] = []
    faults: list[QuizbankError] = []
    for path in files.values():
        try:
            template = read_template(path)
        except QuizbankError as error:
            faults.append(error)
        else:
            (unchanged if bank.holds(template.source) else sources).append(template)
    changed = [template.source for template in sources]
    reports = list(progress(check_all(changed), len(changed), "Checking"))
    _refuse_faults(faults, reports)
    solved = [prepare(template) for template in progress(sources, len(sources), "Solving")]
    for stored in bank.add(solved) if solved else ():
        verb = "added" if stored.revision == 1 else "updated"
        note = "; it takes the place of the shipped problem" if stored.hides_shipped else ""
        say(f"{stored.id}: {verb}, revision {stored.revision}{note}")
    for template in unchanged:
        say(f"{template.id}: unchanged")


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=Path)
def upgrade(paths: Sequence[Path]) -> None:
    """Rewrite templates in format 2, keeping their comments and their meaning.

    PATH is a template or a folder of them. One that needs a decision from you is left as it is.
    """
    from quizbank import upgrading
    from quizbank.templates.discovery import templates_in

    files = list(dict.fromkeys(file for path in paths for file in templates_in(path)))
    failed = False
    for file in progress(files, len(files), "Upgrading"):
        try:
            doubts = upgrading.upgrade(file)
        except QuizbankError as error:
            failed = True
            say(f"{file}: left as it was")
            warn(str(error))
            continue
        say(f"{file}: {'in format 2 already' if doubts is None else 'upgraded'}")
        for doubt in doubts or ():
            warn(str(doubt))
    if failed:
        raise SystemExit(1)


def _by_id(paths: Sequence[Path]) -> dict[str, Path]:
    from quizbank.templates.discovery import templates_in

    files: dict[str, Path] = {}
    for file in (file for path in paths for file in templates_in(path)):
        first = files.setdefault(file.stem, file)
        if first.resolve() != file.resolve():
            raise InputError(
                f'{first} and {file} would both have the id "{file.stem}". Rename one.'
            )
    return files


def _refuse_faults(faults: Sequence[QuizbankError], reports: Sequence["Report"]) -> None:
    from quizbank.cli.check_report import print_findings

    for fault in faults:
        warn(str(fault))
    for report in reports:
        print_findings(report)
    if faults or any(report.errors for report in reports):
        raise InputError("nothing was added, and the bank is as it was.")
