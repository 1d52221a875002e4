from http.client import HTTPConnection
from types import SimpleNamespace

from flask import Flask

from quizbank.web.crowds import SavesFirst


def test_saves_go_first_but_starve_no_page():
    queue = SavesFirst()
    for name, kind in [("a", ""), ("b", ""), *((str(n), "application/json") for n in range(10))]:
        request = SimpleNamespace(headers={"CONTENT_TYPE": kind})
        queue.append(SimpleNamespace(name=name, requests=[request]))
    assert "".join(queue.popleft().name for _ in range(len(queue))) == "01234567a89b"


def test_resting_reopened_and_backed_up_connections_are_all_served(serve):
    app = Flask("sizes")
    app.get("/<int:size>")(lambda size: ("x" * (size // 10) for _ in range(10)))
    address = serve(app).removeprefix("http://")
    connections = [HTTPConnection(address, timeout=30) for _ in range(3)]
    for size in (10, 2_000_000, 40_000_000, 10):
        for connection in connections:
            connection.request("GET", f"/{size}")
        assert {len(each.getresponse().read()) for each in connections} == {size}
        connections[0].close()
    for connection in connections:
        connection.close()
