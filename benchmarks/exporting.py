"""A large Moodle export, and how exports and banks grow."""

from collections.abc import Iterator
from pathlib import Path

import sympy
from sympy.core.cache import clear_cache

from benchmarks.measuring import Cost, Figure, best, quizbank, scratch, timed
from quizbank import shipped

_PROBLEM = "hollow-shaft-from-power-and-twist"


def figures() -> Iterator[Figure]:
    with scratch():
        quizbank(f"show {_PROBLEM}")
        small, large = (quizbank(f"export moodle {_PROBLEM} --variants {n}") for n in (500, 5000))
        each, baseline = large.seconds / 5000, best(5, _solved_by_sympy)
        detail = f"{1e3 * each:.2f} ms a variant; sympy.solve takes {1e3 * baseline:.0f} ms."
        yield Figure("Moodle export, faster by", baseline / each, 150, detail, faster=True)
        detail = f"500 in {small.seconds:.1f} s, 5,000 in {large.seconds:.1f} s."
        yield Figure("Ten times the variants", large.seconds / small.seconds, 11, detail)
        yield Figure("Memory of that export", large.megabytes, 300, "", unit=" MB")
    few, many = map(_added, (12, 120))
    detail = f"Checked, added and exported: 12 in {few:.1f} s, 120 in {many:.1f} s."
    yield Figure("Ten times the templates", many / few, 11, detail)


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
