"""The report of `quizbank check`, laid out for a terminal."""

from collections.abc import Iterator, Sequence

import click

from quizbank.checks import Report
from quizbank.checks.report import Figures
from quizbank.cli.output import say, warn
from quizbank.notation.numbers import counted


def print_findings(report: Report) -> None:
    for error in report.errors:
        warn(error.message)
    for warning in report.warnings:
        place = f"{report.file}:{warning.line}: "
        warn(f"{place}warning: {warning.message.removeprefix(place)}")


def print_report(report: Report) -> None:
    state = click.style("ok", fg="green")
    if report.errors:
        state = click.style("faulty", fg="red")
    elif report.warnings:
        state = click.style(counted(len(report.warnings), "warning"), fg="yellow")
    say(f"{report.file}: {state}")
    if report.figures and not report.errors:
        for line in _figure_lines(report.figures, report.examples):
            say(f"  {line}")
    print_findings(report)


def _percent(share: float) -> str:
    return f"{share:.0%}" if share >= 0.005 or not share else "under 1%"


def _figure_lines(figures: Figures, examples: int) -> Iterator[str]:
    distinct = f"{figures.distinct:,} distinct variant{'s' * (figures.distinct != 1)}"
    yield (
        f"{'about ' * figures.estimated}{distinct}; {_percent(figures.accepted)} of draws accepted "
        f"over {counted(figures.seeds, 'seed')}; {counted(examples, 'example')} met"
    )
    for rejection in figures.rejections:
        yield f"{_percent(rejection.share)} drawn again: {rejection.what} (line {rejection.line})"
    for key in figures.keys:
        yield f"{key.name}: {key.least.text} to {key.greatest.text}, median {key.median.text}"
    for criterion in figures.governing:
        yield f"{criterion.what} governs in {_percent(criterion.share)} (line {criterion.line})"
    for root in figures.dropped:
        yield f"in {_percent(root.share)} of draws, {root.what} (line {root.line})"


def summary(reports: Sequence[Report]) -> str:
    faulty = sum(bool(report.errors) for report in reports)
    warnings = sum(len(report.warnings) for report in reports)
    found = [f"{faulty} faulty"] * bool(faulty) + [counted(warnings, "warning")] * bool(warnings)
    return f"Checked {counted(len(reports), 'template')}: {', '.join(found) or 'all sound'}."
