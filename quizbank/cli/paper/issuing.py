"""`quizbank paper issue`, `add`, `export` and `delete`."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from quizbank.cli import options
from quizbank.cli.output import command_line, progress, say, wrapped
from quizbank.cli.paper.common import one_line, out_option, print_notes
from quizbank.cli.pdf_options import with_pdf_options
from quizbank.errors import InputError

if TYPE_CHECKING:
    from quizbank.export.pdf import Look
    from quizbank.model.exam import Student
    from quizbank.papers.copies import Copies

_roster_option = click.option(
    "--roster", type=click.Path(path_type=Path), metavar="FILE", help="The class: CSV, TSV or xlsx."
)
_versions_option = click.option(
    "--versions",
    type=click.IntRange(1, 100_000),
    metavar="N",
    help="Numbered versions, where there is no roster.",
)


def _students(roster: Path | None, versions: int | None) -> list["Student"]:
    if (roster is None) == (versions is None):
        raise click.UsageError("Give either --roster FILE or --versions N.")
    from quizbank import sheets
    from quizbank.papers import issuing

    if roster is None:
        return issuing.versions(versions or 0)
    students, notes = sheets.read_roster(roster)
    print_notes(notes)
    return students


@click.command()
@click.argument("blueprint")
@click.option("--name", required=True, help="What to call the paper from now on.")
@_roster_option
@_versions_option
@click.option(
    "--seed", type=int, help="The same seed gives the same papers. By default a fresh one."
)
@out_option
@with_pdf_options
@options.bank_option
def issue(
    blueprint: str,
    name: str,
    roster: Path | None,
    versions: int | None,
    seed: int | None,
    out: Path | None,
    look: "Look",
) -> None:
    """Give each student the same problems, with their own numbers.

    BLUEPRINT is a file, or a shipped one: quiz, gate-mock or university.
    """
    students = _students(roster, versions)
    from quizbank.notation.numbers import counted
    from quizbank.papers.blueprints import read_blueprint
    from quizbank.papers.folders import default_folder, refuse_for_new_paper
    from quizbank.papers.issuing import draw_paper

    bank = options.open_bank()
    drawn = draw_paper(
        bank,
        read_blueprint(blueprint),
        name,
        students,
        by_roster=roster is not None,
        seed=seed,
        progress=lambda each: progress(each, len(each), "Drawing"),
    )
    folder, exam = out or default_folder(bank, name), drawn.copies.exam
    refuse_for_new_paper(bank, folder)
    copies = counted(len(students), "paper" if roster else "version")
    size = f"{counted(len(exam.questions), 'question')}, {counted(exam.max_score, 'mark')}"
    _print(
        drawn.copies,
        folder,
        look,
        f'Issued "{name}": {copies} of {size}, seed {exam.seed}.',
        drawn.store,
    )
    print_notes(drawn.notes)
    say("Type the answers into a response sheet, and then:")
    say(f"  {command_line('paper', 'mark', name, folder / 'responses.xlsx')}")


@click.command()
@click.argument("name")
@_roster_option
@_versions_option
@out_option
@with_pdf_options
@options.bank_option
def add(
    name: str, roster: Path | None, versions: int | None, out: Path | None, look: "Look"
) -> None:
    """Add late students, or more versions. No one else's paper changes.

    The roster may list the late students alone, or everyone. --versions N is the new total.
    """
    students = _students(roster, versions)
    from quizbank.papers.folders import default_folder, refuse_if_marked
    from quizbank.papers.issuing import draw_late

    bank = options.open_bank()
    drawn = draw_late(bank, name, students)
    if drawn.copies.exam.by_roster != (roster is not None):
        wanted = "--roster" if drawn.copies.exam.by_roster else "--versions"
        raise InputError(f'"{name}" was issued with {wanted}, so add to it with {wanted}.')
    names = {copy.id: copy.name for copy in drawn.copies.exam.copies}
    if other := [s.id for s in students if s.name and s.name != names.get(s.id, s.name)]:
        how = command_line("paper", "correct", name, "--roster", roster)
        print_notes(
            [f"the roster has another name for {one_line(', '.join(other))}. To use it: {how}"]
        )
    if not drawn.added:
        say(f'Each of these has a copy of "{name}" already.')
        return
    added = f'Added to "{name}": {", ".join(student.id for student in drawn.added)}.'
    folder = out or default_folder(bank, name)
    refuse_if_marked(bank, folder, name)
    _print(drawn.copies, folder, look, added, drawn.store)
    print_notes(drawn.notes)


@click.command()
@click.argument("name")
@click.option(
    "--format",
    "form",
    type=click.Choice(["pdf", "moodle"], case_sensitive=False),
    default="pdf",
    show_default=True,
    help="Print it again, or write its variants as Moodle XML.",
)
@out_option
@with_pdf_options
@options.bank_option
def export(name: str, form: str, out: Path | None, look: "Look") -> None:
    """Write an issued paper again, just as each student was given it."""
    from quizbank.papers.copies import open_paper
    from quizbank.papers.folders import default_folder, refuse_if_marked
    from quizbank.papers.printing import export_moodle

    bank = options.open_bank()
    copies, folder = open_paper(bank, name).copies, out or default_folder(bank, name)
    is_xml = folder.suffix.lower() == ".xml"
    if form == "pdf" and not is_xml:
        refuse_if_marked(bank, folder, name)
        _print(copies, folder, look, f'Wrote "{name}" again.')
        return
    written = export_moodle(copies, folder if is_xml else folder / "moodle.xml")
    say(f"Wrote {', '.join(map(str, written.files))}.\n\nIn Moodle:")
    for number, step in enumerate(written.steps, 1):
        say(wrapped(step, f"  {number}. "))
    print_notes(written.notes)


@click.command()
@click.argument("name")
@options.yes_option
@options.bank_option
def delete(name: str, yes: bool) -> None:
    """Delete a paper that has no marks, such as a trial, so that its name is free again."""
    from quizbank.bank.papers import Papers
    from quizbank.notation.numbers import counted
    from quizbank.papers.folders import default_folder

    bank = options.open_bank()
    with Papers(bank).reading(name) as paper:
        paper.refuse_if_sat()
        exam = paper.exam
    size = counted(len(exam.copies), "paper" if exam.by_roster else "version")
    options.confirm(f'Delete "{name}"? Its {size} can then never be marked.', yes=yes)
    folder = default_folder(bank, name)
    with Papers(bank).editing(name) as paper:
        paper.delete()
    say(f'Deleted "{name}".')
    if folder.is_dir():
        print_notes([f"its files in {folder} are left as they were."])


def _print(
    copies: "Copies",
    folder: Path,
    look: "Look",
    heading: str,
    store: Callable[[], None] | None = None,
) -> None:
    from quizbank.papers.printing import print_copies

    printed = print_copies(
        copies,
        folder,
        look,
        progress=lambda papers, total: progress(papers, total, "Printing"),
        when_ready=store,
    )
    print_notes(printed.export.warnings, "Warning")
    print_notes(f"{path} holds answers, so it is left as it was." for path in printed.kept)
    say(heading)
    say(f"  To print:   {printed.export.papers} (and one by one in {folder / 'papers'})")
    say(f"  Key:        {printed.export.key} and key.csv")
    say(f"  Solutions:  {printed.export.solutions}")
    say(f"  Responses:  {folder / 'responses.xlsx'} or responses.csv")
