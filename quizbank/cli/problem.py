"""`quizbank show` and `quizbank grade`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from quizbank.cli import options
from quizbank.cli.output import say, say_json, warn
from quizbank.errors import InputError

if TYPE_CHECKING:
    from quizbank.model.variant import Figure


def _pins(_: click.Context, __: click.Parameter, settings: Sequence[str]) -> dict[str, str]:
    pins: dict[str, str] = {}
    for setting in settings:
        name, equals, value = (piece.strip() for piece in setting.partition("="))
        if not (name and equals and value):
            raise click.BadParameter(f'"{setting}" is not NAME=VALUE, such as "P=30 kW".')
        if pins.setdefault(name, value) != value:
            raise click.BadParameter(f"{name} is set twice.")
    return pins


_set_option = click.option(
    "--set",
    "pins",
    metavar="NAME=VALUE",
    multiple=True,
    callback=_pins,
    help='Set a given, on or off its grid: "P=30 kW". May be repeated.',
)


@click.command()
@click.argument("problem")
@click.option("--seed", type=int, help="Which variant. By default a fresh one.")
@_set_option
@options.style_option
@click.option("--key", is_flag=True, help="Also show the key and the worked solution.")
@click.option("--hints", is_flag=True, help="Also show the hints.")
@click.option("--figure", type=click.Path(path_type=Path), help="Save the figure in this file.")
@options.json_option
@options.bank_option
def show(
    problem: str,
    seed: int | None,
    pins: dict[str, str],
    style: str | None,
    key: bool,
    hints: bool,
    figure: Path | None,
    as_json: bool,
) -> None:
    """Show one variant of a problem."""
    variant = options.open_problem(problem).draw(seed, pins, style)
    if figure:
        _save((key and variant.solution_figure) or variant.figure, figure)
    if as_json:
        say_json(variant.to_dict(key=key))
        return
    from quizbank.cli.variant_text import variant_lines

    say("\n".join(variant_lines(variant, hints=hints, key=key)))


def _save(figure: "Figure | None", path: Path) -> None:
    from quizbank.files import staged

    if figure is None:
        raise InputError("this problem has no figure to save")
    endings = {"image/png": (".png",), "image/jpeg": (".jpg", ".jpeg")}.get(
        figure.media_type, (".svg",)
    )
    if path.suffix.lower() not in endings:
        raise InputError(f"the figure's file name must end in {endings[0]}")
    with staged(path) as staging:
        staging.write(path, figure.data)
    warn(f"Saved the figure in {path}")


@click.command()
@click.argument("problem")
@click.argument("further", metavar="", nargs=-1)
@click.option("--seed", type=int, required=True, help="The seed of the variant that was answered.")
@_set_option
@options.style_option
@click.option(
    "--answer",
    "answers",
    metavar="TEXT",
    multiple=True,
    required=True,
    help='One for each part, in order; "" for a blank.',
)
@options.marking_option
@click.option("--decimal-comma", is_flag=True, help="Read 8,340 as 8.340, and not as 8340.")
@options.json_option
@options.bank_option
def grade(
    problem: str,
    further: Sequence[str],
    seed: int,
    pins: dict[str, str],
    style: str | None,
    answers: Sequence[str],
    marking: str,
    decimal_comma: bool,
    as_json: bool,
) -> None:
    """Grade the answers to one variant of a problem."""
    from quizbank import grading
    from quizbank.notation.units import known_symbol

    # `--answer 1 2` gives two answers, but `--answer 44.5 mm` is one that lacks its quotes.
    if further and (len(answers) > 1 or any(len(x) > 1 and known_symbol(x) for x in further)):
        raise click.UsageError('Put each answer in quotes after its own --answer: "44.5 mm".')
    variant = options.open_problem(problem).draw(seed, pins, style)
    result = grading.grade(
        variant, [*answers, *further], marking=marking, decimal_comma=decimal_comma
    )
    if as_json:
        say_json(result.to_dict())
        return
    from quizbank.cli.variant_text import result_lines

    say("\n".join(result_lines(result)))
