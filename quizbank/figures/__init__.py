"""Figures drawn as SVG from a variant's values, and authors' own pictures."""

from quizbank.figures.cache import drawn
from quizbank.figures.pictures import picture_figure
from quizbank.figures.rendering import collisions, draw, names_shown
from quizbank.figures.scene import Scene

__all__ = ["Scene", "collisions", "draw", "drawn", "names_shown", "picture_figure"]
