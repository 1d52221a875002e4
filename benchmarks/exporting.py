"""Large Moodle exports on one core, and how exports and banks grow."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import sympy
from sympy.core.cache import clear_cache

from benchmarks.measuring import Cost, Figure, best, quizbank, scratch, timed
from quizbank import shipped

_PROBLEM = "hollow-shaft-from-power-and-twist"
_EXPORTS = (
    ("a cross-section", _PROBLEM, 5000),
    ("a shaft figure", "max-bore-of-tube-with-five-torques", 2000),
)


def figures() -> Iterator[Figure]:
    baseline = best(5, _solved_by_sympy)
    for what, problem, count in _EXPORTS:
        with scratch(), _one_core():
            quizbank(f"show {problem}")
            small = quizbank(f"export moodle {problem} --variants {count // 10}")
            large = quizbank(f"export moodle {problem} --variants {count}")
        detail = (
            f"{count:,} in {large.seconds:.1f} s on one core, {1e3 * large.seconds / count:.2f} ms "
            f"each; sympy.solve takes {1e3 * baseline:.0f} ms."
        )
        growth = large.seconds / small.seconds
        yield Figure(f"Ten times the variants to Moodle, with {what}", growth, 11, detail)
        yield Figure("Memory of that export", large.megabytes, 300, "", unit=" MB")
    few, many = map(_added, (12, 120))
    detail = f"Checked, added and exported: 12 in {few:.1f} s, 120 in {many:.1f} s."
    yield Figure("Ten times the templates", many / few, 11, detail)


@contextmanager
def _one_core() -> Iterator[None]:
    """Commands started here inherit the limit. It needs Linux."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


def _solved_by_sympy() -> Cost:
    power, speed, length, modulus, k, twist, d = sympy.symbols("P omega L G k phi d")
    polar_moment = sympy.pi * d**4 * (1 - k**4) / 32
    equation = sympy.Eq(twist, power / speed * length / (modulus * polar_moment))
    clear_cache()
    return timed(lambda: sympy.solve(equation, d))


def _added(count: int) -> float:
    text = shipped.templates()[_PROBLEM].read_text(encoding="utf-8")
    with scratch():
        quizbank("list")
        for number in range(count):
            own = text.replace("topic: torsion/design", "topic: own")
            Path(f"own-{number}.yaml").write_text(own, encoding="utf-8")
        return quizbank("add .").seconds + quizbank("export moodle --topic own").seconds
