"""What the grader must refuse, and must still credit, over every shipped problem."""

from fractions import Fraction
from functools import cache
from itertools import combinations

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import quizbank
from quizbank import shipped
from quizbank.model.variant import FormulaKey, NumericKey
from quizbank.notation.evaluation import compiled_float
from quizbank.notation.expressions import PI, Call, Name, Number, call, number, walk
from quizbank.notation.printing import to_plain
from quizbank.plans.carry_forward import carry_forward
from tests.samples import loaded

pytestmark = pytest.mark.sweep
TEMPLATES = shipped.templates()
every_problem = pytest.mark.parametrize("name", sorted(TEMPLATES))
ABSURD = ("1e-30", "1e-9", "0.001", "1", "9999", "1e9", "1e30")


@cache
def drawn(name, seed=1):
    return loaded(name).draw(seed, style="typed")


def result_of(variant, answers):
    """That of the last part answered; `answers` are by the part's place."""
    listed = [answers.get(at) for at in range(len(variant.parts))]
    return quizbank.grade(variant, listed).parts[max(answers)]


@cache
def formula_parts():
    names = (name for name, path in TEMPLATES.items() if "\nsymbols:" in path.read_text("utf-8"))
    return [
        (variant, at)
        for variant in (drawn(name, seed) for name in sorted(names) for seed in (1, 2))
        for at, part in enumerate(variant.parts)
        if isinstance(part.key, FormulaKey)
    ]


def changes(node, symbol, size):
    """Each way to change one number, factor or term of a formula, by a fraction `size`."""
    yield call("+", node, call("*", number(size), Name(symbol)))
    yield call("*", node, call("+", number(1), call("/", number(1), number(size.denominator))))
    if isinstance(node, Number):
        yield from (Number(node.value + step) for step in (1, -1))
    elif node == PI:
        yield from (number(3), number(Fraction(25, 8)))
    elif isinstance(node, Name):
        yield from (Name(symbol), call("^", node, number(2)))
    elif node.op in ("+", "-", "*", "/"):
        yield from node.args
        yield Call({"+": "-", "-": "+", "*": "/", "/": "*"}[node.op], node.args)
    for at, arg in enumerate(getattr(node, "args", ())):
        for other in changes(arg, symbol, size):
            yield Call(node.op, (*node.args[:at], other, *node.args[at + 1 :]))


def differ(first, second, symbols):
    point = {name: 1.3 + 0.7 * at for at, name in enumerate(symbols)}
    return compiled_float(first)(point) != pytest.approx(compiled_float(second)(point), rel=1e-13)


@settings(derandomize=True, deadline=None, max_examples=300, database=None)
@given(st.data())
def test_no_change_of_one_term_or_coefficient_is_accepted(data):
    variant, at = data.draw(st.sampled_from(formula_parts()))
    key = variant.parts[at].key
    symbol = data.draw(st.sampled_from(key.symbols))
    size = Fraction(1, data.draw(st.sampled_from([1, 7, 301, 10**6 + 3])))
    changed = data.draw(st.sampled_from(list(changes(key.formula, symbol, size))))
    assume(differ(changed, key.formula, key.symbols))
    assert result_of(variant, {at: to_plain(changed)}).score == 0, to_plain(changed)


def test_a_formula_with_its_numbers_rounded_is_accepted():
    for variant, at in formula_parts():
        key = variant.parts[at].key
        typed = to_plain(key.formula)
        for pi in ("3.14", "3.1416", "(22/7)") if PI in walk(key.formula) else ("pi",):
            answer = typed.replace("pi", pi).replace("^(1/3)", "^0.333")
            assert result_of(variant, {at: answer}).reason == "equivalent", answer


def dependent_parts(variant):
    """Each pair of parts of which the later is worked out from the earlier."""
    asking = [(at, part) for at, part in enumerate(variant.parts) if part.answer]
    for (first, earlier), (second, later) in combinations(asking, 2):
        if earlier.answer in variant.working.plan.narrowed(later.answer).targets:
            yield first, second


def where_it_leads(variant, first, second, number):
    """The later part's values, in its own unit, if the earlier part's is this number."""
    earlier, later = variant.parts[first], variant.parts[second]
    answers = {earlier.answer: earlier.key.unit.to_si(number)}
    ways = carry_forward(variant.working.plan, variant.working.points[0], answers)
    return [later.key.unit.from_si(way[later.answer]) for way in ways if later.answer in way]


def are_numbers(variant, *places):
    return all(isinstance(variant.parts[at].key, NumericKey) for at in places)


@every_problem
def test_absurd_earlier_answers_earn_nothing(name):
    variant = drawn(name)
    givens = [
        given.value for given in variant.givens.values() if given.numeral.text in variant.text
    ]
    printed = [f"{abs(value):.6g}" for value in givens]
    for first, second in dependent_parts(variant):
        tries = [(each, [each, "100%", "1", "0", *printed]) for each in ABSURD]
        if are_numbers(variant, first, second):
            # A limit is where two answers far apart both lead.
            for power in (-9, 9):
                extreme = variant.parts[first].key.value.scaleb(power)
                ends = [where_it_leads(variant, first, second, extreme * k) for k in (1, 100)]
                pairs = zip(*ends, strict=False)
                limits = [f"{a:.4g}" for a, b in pairs if abs(a - b) < abs(a) / 1000]
                tries.append((f"{extreme:.4g}", limits))
        for earlier, laters in tries:
            for later in laters:
                result = result_of(variant, {first: earlier, second: later})
                assert result.reason != "carried_forward", (first, earlier, second, later)


def honest_work(variant):
    """Each kind of error, with answers that carry it on rightly to outside a later key's range."""
    for first, second in dependent_parts(variant):
        if are_numbers(variant, first, second):
            part, key = variant.parts[first], variant.parts[second].key
            errors = [("mistake", mistake.key.value) for mistake in part.mistakes]
            errors += [("2", part.key.value * 2), ("2", part.key.value / 2)]
            errors += [("1000", part.key.value * 1000), ("1000", part.key.value / 1000)]
            for kind, value in errors:
                for end in where_it_leads(variant, first, second, value)[:1]:
                    if not key.low <= end <= key.high:
                        yield kind, {first: f"{value:.6g}", second: f"{end:.4g}"}


def test_honest_work_is_still_carried():
    """A slip of 1000 often makes a term vanish, and then any such value would do as well."""
    carried = {"mistake": [], "2": [], "1000": []}
    for variant in map(drawn, TEMPLATES):
        for kind, answers in honest_work(variant):
            carried[kind].append(result_of(variant, answers).score > 0)
    for kind, least in (("mistake", 0.97), ("2", 0.97), ("1000", 0.8)):
        assert sum(carried[kind]) >= least * len(carried[kind]) > 0, kind
