"""The web application: practice, exams on screen, and the instructor's pages."""

from quizbank.web.app import create_app

__all__ = ["create_app"]
