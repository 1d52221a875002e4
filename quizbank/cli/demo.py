"""`quizbank demo`."""

from pathlib import Path

import click

from quizbank.cli import options
from quizbank.cli.output import command_line, progress, say, warn

_VERSIONS = 3
_MOODLE_VARIANTS = 10
_SEED = 1
# Each problem with the style that it is asked in.
_QUESTIONS = (
    ("hollow-shaft-stress-from-power", "mcq"),
    ("falling-weight-spring-compression", "mcq"),
    ("hollow-shaft-from-power-and-twist", None),
    ("stepped-shaft-opposed-torques", None),
    ("close-coiled-deflection-stiffness-energy", None),
)


@click.command()
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    metavar="DIR",
    default="exports",
    show_default=True,
    help="The folder to write in.",
)
@options.bank_option
def demo(out: Path) -> None:
    """Write a sample paper in three versions, its key and solutions, and a Moodle file."""
    from quizbank.export.moodle import write_moodle
    from quizbank.export.pdf import Paper, versions, write_merged

    bank = options.open_bank()
    chosen = [
        (bank.problem(name), style)
        for name, style in progress(_QUESTIONS, len(_QUESTIONS), "Solving")
    ]
    heading = Paper("Torsion of shafts and springs", course="Strength of Materials", minutes=45)
    batches = (problem.batch(_VERSIONS, _SEED, style=style) for problem, style in chosen)
    export = write_merged(versions(heading, batches), out / "demo.pdf")
    variants = (v for p, style in chosen for v in p.batch(_MOODLE_VARIANTS, _SEED, style=style))
    moodle = write_moodle(variants, out / "demo-moodle.xml")
    for warning in export.warnings:
        warn(f"Warning: {warning}")
    example = chosen[2][0].draw(7)
    answer = example.unknowns[example.parts[0].answer or ""].text
    say(f"Wrote a paper of {len(chosen)} questions in {export.count} versions.")
    say(f"  To print:   {export.papers}")
    say(f"  Key:        {export.key}")
    say(f"  Solutions:  {export.solutions}")
    say(f"  For Moodle: {moodle.files[0]} ({moodle.questions} questions)")
    say("\nTry next:")
    for step in (
        ("list",),
        ("show", example.problem, "--seed", 7, "--key"),
        ("grade", example.problem, "--seed", 7, "--answer", answer),
        ("export", "pdf", "--topic", "springs", "--variants", 4),
        ("new", "my-first-problem"),
    ):
        say(f"  {command_line(*step)}")
