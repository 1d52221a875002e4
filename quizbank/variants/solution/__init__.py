"""Worked solutions, written from the plan."""

from quizbank.variants.solution.explainer import Explainer

__all__ = ["Explainer"]
