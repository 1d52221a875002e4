"""Checking one template, or many at once."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain
from pathlib import Path

from quizbank.checks.marks import mark_warnings
from quizbank.checks.questions import question_warnings
from quizbank.checks.report import Finding, Report
from quizbank.checks.survey import Survey
from quizbank.errors import QuizbankError, TemplateError
from quizbank.model.template import Source
from quizbank.parallel import parallel_map
from quizbank.problem import Problem, planned
from quizbank.templates import parse_template, read_template
from quizbank.variants.examples import run_example
from quizbank.variants.samples import USUAL_SIZE

SEEDS = 200
_TEMPLATES_A_WORKER = 3


def check(template: Path | Source, seeds: int = SEEDS) -> Report:
    """Never raises for a faulty template: the report holds its errors."""
    if isinstance(template, Path):
        report = Report(str(template), template.stem)
    else:
        report = Report(template.file, template.id)
    warnings: list[Finding] = []
    try:
        read = read_template(template) if isinstance(template, Path) else parse_template(template)
        problem = planned(read, max(USUAL_SIZE, min(seeds, SEEDS)))
        for each in problem.plan.warnings:
            warnings.append(Finding.of(each.code, read.fault(each.line, each.cause, each.mend)))
        warnings += _examples(problem, report)
        survey = Survey(problem, seeds)
        report.figures = survey.figures()
        warnings += chain(question_warnings(survey), mark_warnings(survey))
    except QuizbankError as error:
        report.errors.append(Finding.of("faulty", error))
    once: dict[tuple[str, int, str], Finding] = {}
    for warning in warnings:
        # The same slip in a text is found again in each draw, with other numbers in its message.
        cause = "" if warning.code in ("latex", "figure_clash") else warning.cause
        once.setdefault((warning.code, warning.line, cause), warning)
    report.warnings = sorted(once.values(), key=lambda warning: warning.line)
    return report


def check_all(templates: Sequence[Path | Source], seeds: int = SEEDS) -> Iterator[Report]:
    """The reports in order, worked out on every core."""
    return parallel_map(
        partial(check, seeds=seeds), templates, len(templates) // _TEMPLATES_A_WORKER
    )


def _examples(problem: Problem, report: Report) -> Iterator[Finding]:
    template = problem.template
    for example in template.examples:
        try:
            point = run_example(template, problem.plan, example).points[0]
        except TemplateError as error:
            report.errors.append(Finding.of("example", error))
            continue
        report.examples += 1
        loose = {n for n, given in template.givens.items() if given.count > 1} - {*example.given}
        for condition in template.conditions:
            blocks = problem.plan.blocks_for(condition.names)
            settled = loose.isdisjoint(condition.names.union(*(block.inputs for block in blocks)))
            if settled and not condition.holds(point):
                cause = f'the example breaks "{condition.text}", so no draw could be like it'
                mend = "Loosen the condition, or choose another example."
                yield Finding.of("example_rejected", template.fault(example.line, cause, mend))
