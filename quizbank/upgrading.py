"""A template's file rewritten in format 2, with the meaning that it had."""

import codecs
import shutil
from dataclasses import replace
from pathlib import Path

from quizbank.conventions import is_documented, unstated
from quizbank.conventions.temperatures import ZERO_CODE
from quizbank.conventions.turns import TURNS_CODE
from quizbank.errors import TemplateError
from quizbank.files import staged
from quizbank.model.template import Template
from quizbank.plans.running import nearly_equal
from quizbank.problem import Problem, prepare
from quizbank.solver import solve
from quizbank.templates import parse_template, read_template
from quizbank.templates.in_equations import KELVIN, RADIANS
from quizbank.templates.rewriting import as_format_2
from quizbank.variants.samples import Samples

_AS_FORMAT_1_READS = {TURNS_CODE: RADIANS, ZERO_CODE: KELVIN}


def upgrade(path: Path) -> list[TemplateError] | None:
    """Returns what the author should check, or None if the file is in format 2 already.

    Raises, with the file untouched, where only its author can say what it means.
    """
    old = read_template(path)
    if old.format > 1:
        return None
    samples = Samples(old, solve(old))
    conventions: dict[str, str] = {}
    doubts = []
    for caveat in unstated(samples):
        if caveat.code not in _AS_FORMAT_1_READS or not caveat.names:
            raise old.fault(caveat.line, caveat.cause, caveat.mend)
        kept = _AS_FORMAT_1_READS[caveat.code]
        conventions |= dict.fromkeys(caveat.names, kept)
        if not is_documented(caveat):
            doubts.append((caveat, kept))
    new = prepare(
        parse_template(replace(old.source, text=as_format_2(old, conventions, bool(doubts))))
    )
    _refuse_other_keys(old, samples, new)
    _write(path.resolve(), new.template.source.text)
    return [
        new.template.fault(
            new.template.line_of(caveat.names[0]),
            f"warning: {caveat.cause}",
            f'The file now says "{kept}" under in_equations, as format 1 read it. If the other '
            "key is the right one, change that.",
        )
        for caveat, kept in doubts
    ]


def _refuse_other_keys(old: Template, samples: Samples, new: Problem) -> None:
    others = Samples(new.template, new.plan).first()
    for before, after in zip(samples.first(), others, strict=False):
        for name in old.asked:
            if not nearly_equal(before.points[0][name], after.points[0][name]):
                raise old.fault(
                    old.line_of(name),
                    f'in format 2, "{name}" would be another root, or the same one a turn away',
                    "Give it a range under require, and upgrade again.",
                )


def _write(path: Path, text: str) -> None:
    """In UTF-8, with the line ends, byte order mark and the permissions that the file had."""
    had = path.read_bytes()
    text = text.replace("\n", "\r\n") if b"\r\n" in had.replace(b"\0", b"") else text
    with staged(path) as staging:
        staging.write(
            path, text.encode("utf-8-sig" if had.startswith(codecs.BOM_UTF8) else "utf-8")
        )
        shutil.copymode(path, staging.path_for(path))
