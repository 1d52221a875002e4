import selectors
import threading
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection

import pytest
from flask import Flask

from quizbank.web.lanes import Turnstile


def fetch(address, method, path, **headers):
    connection = HTTPConnection(address.removeprefix("http://"), timeout=30)
    try:
        connection.request(method, path, headers=headers)
        return connection.getresponse().read().decode()
    finally:
        connection.close()


@pytest.mark.parametrize(("stuck", "method"), [(5, "GET"), (30, "POST")])
def test_a_page_passes_a_few_stuck_pages_and_a_save_passes_any_number(serve, stuck, method):
    app, entered, free = Flask("stuck"), threading.Semaphore(0), threading.Event()

    @app.get("/stuck")
    def stick():
        entered.release()
        return str(free.wait(30))

    app.route("/quick", methods=[method])(lambda: "done")
    address, kind = serve(app), "application/json" if method == "POST" else "text/plain"
    with ThreadPoolExecutor(stuck) as others:
        replies = [others.submit(fetch, address, "GET", "/stuck") for _ in range(stuck)]
        assert all(entered.acquire(timeout=30) for _ in range(min(stuck, 8)))
        assert fetch(address, method, "/quick", **{"Content-Type": kind}) == "done"
        free.set()
        assert {reply.result() for reply in replies} == {"True"}


def test_a_turnstile_lets_in_so_many_at_once_and_no_more():
    turnstile, pair, inside, counts = Turnstile(2, 1000), threading.Barrier(2), set(), []

    def visit(number):
        with turnstile.turn():
            inside.add(number)
            pair.wait(30)
            counts.append(len(inside))
            inside.remove(number)

    with ThreadPoolExecutor(8) as threads:
        list(threads.map(visit, range(40)))
    assert (len(counts), max(counts)) == (40, 2)


@pytest.fixture(params=["DefaultSelector", "SelectSelector"])  # the second is all that Windows has
def each_selector(request, monkeypatch):
    monkeypatch.setattr(selectors, "DefaultSelector", getattr(selectors, request.param))


@pytest.mark.usefixtures("each_selector")
def test_connections_that_come_and_go_at_once_get_their_own_replies(serve):
    app = Flask("echo")
    app.get("/<word>")(lambda word: word)
    address, words = serve(app), list(map(str, range(600)))
    with ThreadPoolExecutor(30) as threads:
        assert list(threads.map(lambda word: fetch(address, "GET", f"/{word}"), words)) == words


@pytest.mark.usefixtures("each_selector")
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
