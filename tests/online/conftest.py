from tests.online.builders import clock, timed_exams  # noqa: F401
