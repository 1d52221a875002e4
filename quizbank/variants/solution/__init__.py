"""Worked solutions, written from the plan."""

from quizbank.variants.solution.writer import SolutionWriter

__all__ = ["SolutionWriter"]
