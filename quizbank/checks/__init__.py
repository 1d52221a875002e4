"""`quizbank check`: testing a template over many seeds."""

from quizbank.checks.checking import SEEDS, check, check_all
from quizbank.checks.report import Report

__all__ = ["SEEDS", "Report", "check", "check_all"]
