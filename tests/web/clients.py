"""A client that behaves as a person's browser does, and a real server on loopback."""

import threading
from contextlib import contextmanager

from flask.testing import FlaskClient

from quizbank.model.exam import Student
from quizbank.web.server import Server

PASSWORD = "four unrelated words here"
STUDENTS = [Student("s1", "Student One"), Student("s2", "Student Two")]


class Client(FlaskClient):
    """It sends the CSRF token with every change, unless given `csrf=False`.

    The token goes in the form, or in the header if the body is no form.
    """

    def open(self, *args, csrf=True, **kwargs):
        if csrf and kwargs.get("method", "GET") not in ("GET", "HEAD"):
            data = kwargs.get("data") or {}
            if "json" not in kwargs and isinstance(data, dict):
                kwargs["data"] = {"csrf_token": self.token()} | data
            else:
                kwargs["headers"] = {"X-CSRF-Token": self.token(), **kwargs.get("headers", {})}
        return super().open(*args, **kwargs)

    def token(self):
        with self.session_transaction() as session:
            return session.setdefault("csrf", "a token for tests")

    def sign_in(self, student, code, **more):
        return self.post("/sign-in", data={"student": student, "code": code}, **more)

    def sign_in_as_instructor(self, password=PASSWORD, **more):
        return self.post("/sign-in/instructor", data={"password": password}, **more)


def client_of(app):
    """A new browser, with no cookies. A fault in a view fails the test."""
    app.testing = True
    return Client(app, app.response_class, use_cookies=True)


@contextmanager
def serving(app, port=0, **options):
    """The app under uvicorn. Gives its address, which ends in no slash."""
    server = Server(app, "127.0.0.1", port, **options)
    thread = threading.Thread(target=server.run, daemon=True)
    thread.start()
    try:
        yield f"http://127.0.0.1:{server.port}"
    finally:
        server.stop()
        thread.join()
