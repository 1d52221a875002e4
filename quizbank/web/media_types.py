"""The type of each file that is served.

Python takes its guesses from the Windows registry, where any installer may have called a script
plain text. A browser then refuses to run it.
"""

from pathlib import PurePosixPath

from flask import request
from werkzeug import Response

_TYPES = {
    ".css": "text/css",
    ".csv": "text/csv",
    ".js": "text/javascript",
    ".pdf": "application/pdf",
    ".svg": "image/svg+xml",
    ".txt": "text/plain",
    ".woff2": "font/woff2",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".xml": "application/xml",
    ".zip": "application/zip",
}


def media_type(name: str) -> str:
    return _TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")


def correct_static(response: Response) -> Response:
    """Runs after every view."""
    is_static = (request.endpoint or "").rpartition(".")[2] == "static"
    if is_static and request.view_args and response.status_code < 300:
        response.mimetype = media_type(request.view_args["filename"])
    return response
