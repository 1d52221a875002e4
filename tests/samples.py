"""Small templates for tests to start from."""

import re
from functools import cache
from pathlib import Path
from textwrap import dedent

import quizbank
from quizbank.checks import check
from quizbank.model.template import Source
from quizbank.problem import prepare
from quizbank.templates import parse_template

ROOT = Path(__file__).resolve().parent.parent

SHAFT = """\
title: Stress in a shaft
topic: torsion/stress
tags: [solid]
given:
  T: 200..1500 step 50 N*m
  d: 30..60 step 5 mm
unknown:
  J: mm^4
  tau: MPa
equations:
  Polar moment: J = pi*d^4/32
  Torsion formula: tau = T*(d/2)/J
require:
  - tau <= 150 MPa
text: |
  A shaft of diameter {{ d }} carries {{ T }}.
parts:
  - ask: Find the peak shear stress.
    answer: tau
mistakes:
  - replace: {Torsion formula: tau = T*d/J}
    feedback: That takes the diameter for the radius.
examples:
  - given: {T: 1000 N*m, d: 50 mm}
    expect: {tau: 40.74 MPa}
"""


def changed(text, *swaps):
    """The text with each old piece, which must be there, swapped for the new piece after it."""
    for old, new in zip(swaps[::2], swaps[1::2], strict=True):
        assert old in text, old
        text = text.replace(old, new, 1)
    return text


def source_of(text, name="sample"):
    text = dedent(text)
    heading = "" if "title:" in text else "title: Sample\ntopic: tests\n"
    return Source(name, f"{name}.yaml", heading + text)


@cache
def problem_of(text, name="sample"):
    return prepare(parse_template(source_of(text, name)))


def report_of(text, seeds=40):
    return check(source_of(text), seeds)


def asking(unknown, equations, given="{}", require="[]", more=""):
    """A template with no story, which asks for its first unknown."""
    first = unknown.strip("{ ").partition(":")[0]
    labelled = "".join(f"  Law {at}: '{text}'\n" for at, text in enumerate(equations, 1))
    return (
        f"given: {given}\nunknown: {unknown}\nequations:\n{labelled}require: {require}\n"
        f"text: Solve.\nparts: [{{ask: Find it., answer: {first}}}]\n{more}"
    )


def showing(unknown, equations, given, require="[]", more=""):
    """As `asking`, with every given in the text."""
    names = " ".join(f"{{{{ {name} }}}}" for name in re.findall(r"(\w+):", given))
    return asking(unknown, equations, given, require, more).replace("Solve.", f"Take {names}.")


def in_format_2(text):
    return f"{dedent(text).rstrip()}\nformat: 2\n"


loaded = cache(quizbank.load)
