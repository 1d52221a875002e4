"""Figures drawn as SVG from a variant's values, and authors' own pictures."""

from quizbank.figures.kinds import collisions, draw, names_shown
from quizbank.figures.own import own_figure
from quizbank.figures.recall import drawn
from quizbank.figures.scene import Scene

__all__ = ["Scene", "collisions", "draw", "drawn", "names_shown", "own_figure"]
