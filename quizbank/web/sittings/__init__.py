"""Mock exams and online tests in the browser."""

from quizbank.web.sittings import instructor, late, screen, starting
from quizbank.web.sittings.common import exams_running, pages

__all__ = ["exams_running", "instructor", "late", "pages", "screen", "starting"]
