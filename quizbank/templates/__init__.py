"""YAML to Template, with line numbers."""

from quizbank.templates.heading import Heading
from quizbank.templates.reading import parse_template, read_heading, read_template

__all__ = ["Heading", "parse_template", "read_heading", "read_template"]
