"""Mock exams and online tests in the browser."""

from quizbank.web.sittings import lobby, managing, screen
from quizbank.web.sittings.frame import exams_running, pages

__all__ = ["exams_running", "lobby", "managing", "pages", "screen"]
