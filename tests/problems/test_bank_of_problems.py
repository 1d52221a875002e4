"""Every shipped problem, against reference values that were computed apart from quizbank."""

import json
import math
import re
from pathlib import Path

import mpmath
import pint
import pytest

import quizbank
from quizbank import shipped
from quizbank.markup import to_terminal
from quizbank.model.variant import ChoiceKey, FormulaKey, NumericKey, PartType
from quizbank.notation.printing import to_plain
from tests.calculator import workings
from tests.figures.geometry import Drawing
from tests.samples import loaded

pytestmark = pytest.mark.sweep
REFERENCE = json.loads((Path(__file__).parent / "reference.json").read_text())
UNITS = pint.UnitRegistry()
# Python's own arithmetic, in which to put a variant's values back into its equations.
PYTHON = vars(math) | {"ln": math.log, "abs": abs, "min": min, "max": max}

every_problem = pytest.mark.parametrize("name", sorted(shipped.templates()))


def test_the_bank_holds_the_syllabus():
    found = {
        name: path.parent.relative_to(shipped.PROBLEMS).as_posix()
        for name, path in shipped.templates().items()
    }
    assert found == {name: entry["topic"] for name, entry in REFERENCE.items()}


def of_kind(kind):
    return pytest.mark.parametrize("name", [n for n in REFERENCE if REFERENCE[n]["kind"] == kind])


@of_kind("numeric")
def test_reference_values(name):
    entry = REFERENCE[name]
    for seed in range(4):
        values = loaded(name).draw(seed, entry.get("given")).to_dict()["values"]
        for unknown, (value, unit) in entry["find"].items():
            found = UNITS.Quantity(values[unknown]["value"], values[unknown]["unit"]).to(unit)
            assert found.magnitude == pytest.approx(value, rel=1e-6), unknown


@of_kind("symbolic")
def test_reference_formulas(name):
    """Both the solved values and the keys that a student is marked against."""
    entry, problem = REFERENCE[name], loaded(name)
    pins = entry.get("given")
    wanted = {unknown: in_python(text) for unknown, text in entry["find"].items()}
    for point in problem.batch(0, 0, given=pins)._generator.sampler.draw(0).context.solved.points:
        values = {symbol: float(value) for symbol, value in point.items()}
        symbols = {symbol: values[symbol] for symbol in problem.template.symbols}
        for unknown, formula in wanted.items():
            assert values[unknown] == pytest.approx(formula(symbols), rel=1e-9), unknown
    symbols = {symbol: 1.7 + math.sqrt(at) for at, symbol in enumerate(problem.template.symbols)}
    keys = {
        getattr(asked.kind, "answer", None): part.key
        for asked, part in zip(
            problem.template.parts, problem.draw(0, pins, style="typed").parts, strict=True
        )
    }
    assert keys.keys() & wanted.keys()
    for unknown in keys.keys() & wanted.keys():
        found = in_python(typed(keys[unknown]))(symbols)
        assert found == pytest.approx(wanted[unknown](symbols), rel=1e-9), unknown


def in_python(text):
    """An expression as a function of SI values, by way of Python's evaluator."""
    text = re.sub(
        r"(?<![\w.^])(\d[\d.e]*) ([A-Za-z%][\w/^]*(?:\*(?:m|in)\b)?)",
        lambda m: f"({UNITS.Quantity(float(m[1]), m[2]).to_base_units().magnitude})",
        text,
    )
    text = re.sub(r"integral\((.*?), (\w+), ", r"integral(lambda \2: \1, ", text)
    code = compile(text.replace("^", "**"), "equation", "eval")
    return lambda values: eval(code, PYTHON | {"integral": integral} | values)


def integral(function, low, high):
    return mpmath.fp.quad(function, [low, high])


@every_problem
def test_200_seeds_satisfy_every_equation(name):
    problem = loaded(name)
    laws = [
        (law.label, in_python(to_plain(law.left)), in_python(to_plain(law.right)))
        for law in problem.template.equations
    ]
    sampler = problem.batch(0, 0)._generator.sampler
    for seed in range(200 if laws else 1):
        for point in sampler.draw(seed).context.solved.points:
            values = {symbol: float(value) for symbol, value in point.items()}
            for label, left, right in laws:
                slack = 0 if left(values) and right(values) else 1e-8
                assert math.isclose(left(values), right(values), rel_tol=1e-8, abs_tol=slack), (
                    seed,
                    label,
                )


@every_problem
def test_its_own_key_earns_full_marks_and_its_mistakes_none(name):
    for seed, style in ((1, None), (2, "mcq"), (3, "typed")):
        variant = loaded(name).draw(seed, style=style)
        answers = [typed(part.key) for part in variant.parts]
        for part, result in zip(variant.parts, quizbank.grade(variant, answers).parts, strict=True):
            assert part.type is PartType.WRITTEN or result.score == part.marks, (seed, result)
        for at, part in enumerate(variant.parts):
            for mistake in () if part.options else part.mistakes:
                wrong = [*answers[:at], typed(mistake.key), *answers[at + 1 :]]
                result = quizbank.grade(variant, wrong).parts[at]
                assert (result.score, bool(result.mistake)) == (0, True), (seed, mistake.name)


def typed(key):
    if isinstance(key, NumericKey):
        return f"{key.value:.9g} {key.unit.pretty}"
    if isinstance(key, FormulaKey):
        return to_plain(key.formula)
    return ",".join(key.letters) if isinstance(key, ChoiceKey) else ""


@every_problem
def test_a_calculator_gets_the_printed_results(name):
    for seed in range(8):
        for latex, found, printed, slack in workings(loaded(name).draw(seed).solution):
            assert abs(found - printed) <= slack * 1.001, (seed, latex)


def test_the_calculator_reads_the_steps():
    assert len(list(workings(loaded("hollow-shaft-from-power-and-twist").draw(1).solution))) >= 5


UGLY = re.compile(
    r"\de[-+]\d|0{8}\d|N\*m|\+ [-−]|(?<![\d.])1 (turns|times|coils)|\ba [aeio]\w{3}|\{\{|\\\w"
)


@every_problem
def test_it_reads_as_a_setter_would_write_it(name):
    for seed in range(6):
        variant = loaded(name).draw(seed, style="mcq" if seed % 2 else None)
        texts = [variant.text, variant.solution]
        for part in variant.parts:
            texts += [part.ask, *part.hints, *(mistake.feedback for mistake in part.mistakes)]
            texts += [text for option in part.options for text in (option.text, option.feedback)]
        for text in texts:
            assert not UGLY.search(to_terminal(text).replace("\u00a0", " ")), text
            assert "_" not in re.sub(r"(\$\$?)[^$]+\1", "", text), text


@every_problem
def test_it_has_what_a_student_needs(name):
    template = loaded(name).template
    assert all(part.hints for part in template.parts)
    if template.asked:
        assert len(template.mistakes) >= 2
        assert template.examples
    else:
        assert template.solution or all(part.kind.model for part in template.parts)
    for part in template.parts:
        assert all(choice.feedback for choice in getattr(part.kind, "choices", ()))


@every_problem
def test_it_has_enough_variants(name):
    entry = REFERENCE[name]
    if entry["kind"] == "numeric" or "given" in entry:
        is_ratio = not any(re.search("[A-Za-z]{1}", v) for v in entry.get("given", {}).values())
        wanted = 4 if is_ratio else 200
        sampler = loaded(name).batch(0, 0)._generator.sampler
        seen = set()
        for seed in range(wanted * 25):
            seen.add(sampler.draw(seed).places)
            if len(seen) == wanted:
                break
        assert len(seen) == wanted


@every_problem
def test_its_figures_have_no_label_clipped_or_overlapped(name):
    for seed in range(3):
        variant = loaded(name).draw(seed)
        for figure in filter(None, (variant.figure, variant.solution_figure)):
            assert Drawing(figure).faults() == [], seed


def test_at_least_six_problems_are_msq():
    texts = (path.read_text(encoding="utf-8") for path in shipped.templates().values())
    assert sum("select: many" in text for text in texts) >= 6
