"""The bank's tables. A change here needs a migration; a test holds the two equal."""

from quizbank.bank.tables import accounts, papers, practice, problems, sittings
from quizbank.bank.tables.metadata import METADATA

__all__ = ["METADATA", "accounts", "papers", "practice", "problems", "sittings"]
