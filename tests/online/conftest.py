from tests.online.builders import clock, hall  # noqa: F401
