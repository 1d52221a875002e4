from tests.exams.sittings.hall import clock, hall  # noqa: F401
