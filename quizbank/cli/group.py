"""The `quizbank` command: its subcommands, and how an error reaches the user."""

import atexit
import errno
import gc
import logging
import signal
import sys
import threading
from typing import Any

import click

from quizbank.cli import authoring, demo, export_moodle, export_pdf, listing, problem
from quizbank.cli.backup import backup
from quizbank.cli.classes import classes
from quizbank.cli.export_templates import templates
from quizbank.cli.options import bank_option
from quizbank.cli.output import prepare_streams, warn
from quizbank.cli.paper import paper
from quizbank.cli.practice import practice
from quizbank.cli.retiring import restore, retire
from quizbank.cli.serve import serve
from quizbank.errors import QuizbankError, TemplateError


class _Warnings(logging.Handler):
    """Shows the warnings of each problem that is drawn, once."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if (message := record.getMessage()) not in self._shown:
            self._shown.add(message)
            warn(message)


class _Group(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def main(self, *args: Any, **kwargs: Any) -> Any:
        prepare_streams()
        gc.set_threshold(50_000)  # imports and marking make many objects, and little garbage
        atexit.register(gc.freeze)  # to sweep them up at the end would take a tenth of a second
        if threading.current_thread() is threading.main_thread():
            # By default this signal leaves no time to clear away half-written files.
            signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
        return super().main(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        log, handler = logging.getLogger("quizbank.problem"), _Warnings()
        log.addHandler(handler)
        ctx.call_on_close(lambda: log.removeHandler(handler))
        try:
            return super().invoke(ctx)
        except TemplateError as error:
            click.echo(error, err=True)  # from the margin, where an editor looks for file and line
            ctx.exit(1)
        except QuizbankError as error:
            raise click.ClickException(str(error)) from error
        except OSError as error:
            if error.errno == errno.EPIPE:
                raise
            place = f"{error.filename}: " if error.filename else ""
            raise click.ClickException(f"{place}{error.strerror or error}") from error


@click.group(cls=_Group, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="quizbank")
@bank_option
def main() -> None:
    """Randomized exam problems, with keys, worked solutions and grading derived from the physics.

    Start with `quizbank demo`. PROBLEM is an id from `quizbank list`, or the path of a template.
    """


@click.group()
@bank_option
def export() -> None:
    """Write problems as PDF papers, as Moodle XML, or as their templates."""


export.add_command(export_pdf.pdf)
export.add_command(export_moodle.moodle)
export.add_command(templates)
for command in (
    demo.demo,
    listing.list_problems,
    problem.show,
    problem.grade,
    export,
    authoring.new,
    authoring.check,
    authoring.add,
    retire,
    restore,
    authoring.upgrade,
    paper,
    practice,
    serve,
    classes,
    backup,
):
    main.add_command(command)
