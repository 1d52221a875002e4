"""The practice pages. Every change is a POST that ends in a redirect, so a reload repeats none."""

from quizbank.web.practice import overview, rounds
from quizbank.web.practice.blueprint import pages

__all__ = ["overview", "pages", "rounds"]
