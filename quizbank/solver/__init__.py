"""Template to Plan. This is the only package that imports SymPy."""

from quizbank.solver.planning import solve

__all__ = ["solve"]
