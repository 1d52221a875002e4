"""Worked solutions, written from the plan."""

from quizbank.variants.solution.writer import Explainer

__all__ = ["Explainer"]
