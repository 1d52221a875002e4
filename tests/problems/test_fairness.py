"""No shipped problem pays a short cut, and a size rounded to the safe side earns its marks."""

import math
import re
from collections import Counter
from itertools import accumulate
from types import SimpleNamespace

import pytest

import quizbank
from quizbank import shipped
from quizbank.model.template import AnswerPart, ChoicePart
from quizbank.notation.printing import to_plain
from quizbank.templates import read_template
from quizbank.variants.criteria import governing_criteria, min_max_calls
from tests.samples import loaded

pytestmark = pytest.mark.sweep
TEMPLATES = {name: read_template(path) for name, path in sorted(shipped.templates().items())}
MANY_SEEDS = range(1, 301)
SEEDS = range(1, 41)
LBF_INCH = 0.112984829  # N*m


def draws(name):
    return map(loaded(name).generator().sampler.draw, MANY_SEEDS)


def assert_fair(wins, rivals):
    """A fifth each for two or three, and an eighth for four, less the scatter of the sample."""
    least = 0.17 if len(rivals) <= 3 else 0.11
    shares = {rival: wins[rival] / len(MANY_SEEDS) for rival in rivals}
    assert min(shares.values()) >= least, shares


@pytest.mark.parametrize("name", [n for n, t in TEMPLATES.items() if min_max_calls(t.equations)])
def test_each_criterion_governs_a_fair_share_of_draws(name):
    solutions = [draw.context.solved.points for draw in draws(name)]
    for extreme in min_max_calls(TEMPLATES[name].equations):
        wins = Counter(
            to_plain(each) for at in solutions for each in governing_criteria(extreme, at)
        )
        assert_fair(wins, [to_plain(each) for each in extreme.args])


def conditional_choices(part):
    choices = part.kind.choices if isinstance(part.kind, ChoicePart) else ()
    return [at for at, choice in enumerate(choices) if not isinstance(choice.correct, bool)]


@pytest.mark.parametrize(
    ("name", "at"),
    [
        (name, at)
        for name, template in TEMPLATES.items()
        for at, part in enumerate(template.parts)
        if conditional_choices(part)
    ],
)
def test_each_conditional_choice_is_right_in_a_fair_share_of_draws(name, at):
    offers = (offer for draw in draws(name) for offer in draw.pools[at].offers)
    wins = Counter(offer.option.choice for offer in offers if offer.correct)
    assert_fair(wins, conditional_choices(TEMPLATES[name].parts[at]))


def diameter(torque, stress):
    """In mm, from SI."""
    return 1000 * (16 * abs(torque) / (math.pi * stress)) ** (1 / 3)


def twist_rate(torque, stress, modulus):
    """In degrees a metre, of the bar that is sized for that stress."""
    return math.degrees(2000 * stress / (modulus * diameter(torque, stress)))


def balanced(*torques):
    return [*torques, -sum(torques)]


def largest(*torques):
    return max(map(abs, torques))


# For each problem: the part, and each way to answer it with the share of seeds that it may pay.
# A short cut that pays at all is one criterion, which has to govern sometimes.
ALWAYS, NEVER, A_FIFTH = (1, 1), (0, 0), (0.1, 0.3)
METHODS = {
    ("brittle-bar-diameter-three-allowables", 0): {
        "right": (ALWAYS, lambda g: diameter(g.T, min(g.sigma_t_allow, g.tau_allow))),
        "shear limit alone": (A_FIFTH, lambda g: diameter(g.T, g.tau_allow)),
        "compression limit alone": (NEVER, lambda g: diameter(g.T, g.sigma_c_allow)),
    },
    ("brittle-bar-twist-rate-after-sizing", 0): {
        "right": (ALWAYS, lambda g: twist_rate(g.T, min(g.sigma_t_allow, g.tau_allow), g.G)),
        "shear limit alone": (A_FIFTH, lambda g: twist_rate(g.T, g.tau_allow, g.G)),
        "compression limit alone": (NEVER, lambda g: twist_rate(g.T, g.sigma_c_allow, g.G)),
    },
    ("uniform-shaft-diameter-two-opposed-torques", 0): {
        "right": (ALWAYS, lambda g: diameter(largest(g.T_C, g.T_B + g.T_C), g.tau_allow)),
        "net torque": (A_FIFTH, lambda g: diameter(g.T_B + g.T_C, g.tau_allow)),
        "largest applied torque": (NEVER, lambda g: diameter(largest(g.T_B, g.T_C), g.tau_allow)),
        "sum of the magnitudes": (NEVER, lambda g: diameter(g.T_C - g.T_B, g.tau_allow)),
    },
    ("most-loaded-segment-of-four-torque-shaft", 1): {
        "right": (ALWAYS, lambda g: largest(g.T_P, g.T_P + g.T_Q, g.T_P + g.T_Q + g.T_R)),
        "largest applied torque": (NEVER, lambda g: largest(*balanced(g.T_P, g.T_Q, g.T_R))),
        "sum of those of one sense": (
            NEVER,
            lambda g: sum(torque for torque in balanced(g.T_P, g.T_Q, g.T_R) if torque > 0),
        ),
    },
    ("max-bore-of-tube-with-five-torques", 0): {
        "right": (
            ALWAYS,
            lambda g: largest(*accumulate([g.T_A, g.T_B, g.T_C, g.T_D])) / LBF_INCH,
        ),
        "largest applied torque": (
            NEVER,
            lambda g: largest(*balanced(g.T_A, g.T_B, g.T_C, g.T_D)) / LBF_INCH,
        ),
    },
}


@pytest.mark.parametrize(("name", "at"), METHODS)
def test_a_short_cut_seldom_or_never_earns_the_marks(name, at):
    variants = [loaded(name).draw(seed) for seed in SEEDS]
    for method, ((least, most), work) in METHODS[name, at].items():
        paid = 0
        for variant in variants:
            givens = SimpleNamespace(**{n: float(q.si) for n, q in variant.givens.items()})
            paid += earns(variant, at, work(givens))
        assert least <= paid / len(SEEDS) <= most, method


def earns(variant, at, number):
    answers = [f"{number:.6g}" if place == at else "" for place in range(len(variant.parts))]
    return quizbank.grade(variant, answers).parts[at].score == variant.parts[at].marks


LEAST = re.compile(r"\bleast\s+(outside\s+|outer\s+)?(diameter|radius|length)")
GREATEST = re.compile(r"\b(greatest|largest)\b.*\b(may|can|meets)\b|Find the allowable", re.DOTALL)


def safe_side(part):
    """From the words of the question. A formula or a ratio is not rounded."""
    ask = part.ask.source.rpartition(". ")[2]
    if not ask.lower().startswith(("find", "for the same")) or "ratio" in ask:
        return None
    return "up" if LEAST.search(ask) else "down" if GREATEST.search(ask) else None


ANSWERED = [
    (name, at, part)
    for name, template in TEMPLATES.items()
    for at, part in enumerate(template.parts)
    if isinstance(part.kind, AnswerPart)
]


def test_least_and_greatest_sizes_and_no_others_are_marked_safe():
    marked = {(name, at): part.kind.tolerance.safe for name, at, part in ANSWERED}
    assert marked == {(name, at): safe_side(part) for name, at, part in ANSWERED}


@pytest.mark.parametrize(("answer", "right"), [(29.74, True), (30, True), (29, False), (31, False)])
def test_a_diameter_may_be_rounded_up_to_a_whole_millimetre_but_not_down(answer, right):
    assert diameter(310, 60e6) == pytest.approx(29.74, abs=0.005)
    given = {"T": "310 N*m", "tau_allow": "60 MPa", "theta_allow": "4 deg/m"}
    variant = loaded("min-diameter-stress-and-twist-rate").draw(1, given)
    assert earns(variant, 0, answer) == right
