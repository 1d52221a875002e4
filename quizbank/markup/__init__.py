"""Markdown with LaTeX between dollar signs, set for a web page, a terminal or a PDF."""

from quizbank.markup.html import to_html
from quizbank.markup.markdown import escape
from quizbank.markup.terminal import to_terminal
from quizbank.markup.tree import to_tree, validate

__all__ = ["escape", "to_html", "to_terminal", "to_tree", "validate"]
