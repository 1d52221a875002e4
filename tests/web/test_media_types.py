"""Files are served as what they are, whatever the system calls them."""

import mimetypes
from pathlib import Path

import pytest

import quizbank.web

FOLDERS = {
    "static": "/static",
    "sittings/static": "/static/exams",
    "instructor/static": "/instructor/static",
}
TYPES = {
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
    ".woff2": "font/woff2",
    ".txt": "text/plain",
}


@pytest.fixture(autouse=True)
def wrong_registry(monkeypatch):
    mimetypes.guess_type("any.js")  # its tables are made on first use
    for ending in [*TYPES, ".xml"]:
        monkeypatch.setitem(mimetypes.types_map, ending, "text/plain")
    assert mimetypes.guess_type("any.js")[0] == "text/plain"


@pytest.mark.parametrize("folder", FOLDERS)
def test_every_static_file(local, folder):
    root = Path(quizbank.web.__file__).parent / folder
    files = list(root.rglob("*.*"))
    assert files
    for file in files:
        with local.get(f"{FOLDERS[folder]}/{file.relative_to(root).as_posix()}") as reply:
            assert (reply.status_code, reply.mimetype) == (200, TYPES[file.suffix]), file.name


def test_a_missing_script_is_still_a_page(local):
    reply = local.get("/static/missing.js")
    assert (reply.status_code, reply.mimetype) == (404, "text/html")
