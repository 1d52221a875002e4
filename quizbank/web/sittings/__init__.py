"""Mock exams and online tests in the browser."""

from quizbank.web.sittings import late, lobby, managing, screen
from quizbank.web.sittings.frame import exams_running, pages

__all__ = ["exams_running", "late", "lobby", "managing", "pages", "screen"]
