"""How soon a command answers."""

from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import Cost, Figure, best, python, quizbank, scratch

_PROBLEM = "hollow-shaft-from-power-and-twist"


def figures() -> Iterator[Figure]:
    with scratch():
        baseline = best(5, lambda: python("-c", "import sympy"))
        seconds = best(3, _first_demo)
        detail = f"{seconds:.2f} s; importing SymPy takes {baseline:.2f} s."
        yield Figure("First demo", seconds / baseline, 20, detail)

        baseline = best(9, lambda: python("-c", "import sqlalchemy.orm"))
        for line in ("list", f"show {_PROBLEM} --key", f"grade {_PROBLEM} --seed 1 --answer 44mm"):
            seconds = best(9, lambda line=line: quizbank(line))
            detail = f"{seconds:.2f} s; importing sqlalchemy.orm takes {baseline:.2f} s."
            yield Figure(f"Warm {line.split()[0]}", seconds / baseline, 2, detail)


def _first_demo() -> Cost:
    for path in Path().glob("bank.sqlite*"):
        path.unlink()
    return quizbank("demo")
