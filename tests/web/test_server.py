"""The server under a class's load, and with clients that are slow or send too much."""

import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection

import pytest
from flask import Flask, request

from quizbank.web import asgi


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
        assert all(entered.acquire(timeout=30) for _ in range(min(stuck, 6)))
        assert fetch(address, method, "/quick", **{"Content-Type": kind}) == "done"
        free.set()
        assert {reply.result() for reply in replies} == {"True"}


def test_connections_that_come_and_go_at_once_get_their_own_replies(serve):
    app = Flask("echo")
    app.get("/<word>")(lambda word: word)
    address, words = serve(app), list(map(str, range(600)))
    with ThreadPoolExecutor(30) as threads:
        assert list(threads.map(lambda word: fetch(address, "GET", f"/{word}"), words)) == words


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


@pytest.fixture
def echo():
    app = Flask("echo")
    app.bodies = []

    @app.route("/", methods=["GET", "POST"])
    def heard():
        app.bodies.append(request.get_data())
        return f"{request.remote_addr} {len(app.bodies[-1])}"

    return app


def opened(address, text):
    connection = socket.create_connection(("127.0.0.1", int(address.rpartition(":")[2])), 30)
    connection.sendall(text.encode())
    return connection


SAVE = "POST / HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: {}\r\n\r\n"


def test_slow_senders_hold_no_thread_and_half_a_request_is_never_served(serve, echo):
    address = serve(echo)
    slow = [opened(address, SAVE.format(10) + "12345") for _ in range(30)]
    assert fetch(address, "POST", "/", **{"Content-Type": "application/json"}) == "127.0.0.1 0"
    slow[0].sendall(b"67890")
    assert slow[0].recv(1000).startswith(b"HTTP/1.1 200")
    for connection in slow:
        connection.close()
    fetch(address, "GET", "/")
    assert echo.bodies == [b"", b"1234567890", b""]


def test_a_sender_who_stalls_is_cut_off(serve, echo, monkeypatch):
    monkeypatch.setattr(asgi, "IDLE_SECONDS", 0.05)
    with opened(serve(echo), SAVE.format(10)) as connection:
        assert connection.recv(1000).startswith(b"HTTP/1.1 408")


def test_a_huge_body_is_refused_before_it_is_read(serve, echo):
    with opened(serve(echo), SAVE.format(17 * 2**20)) as connection:
        assert connection.recv(1000).startswith(b"HTTP/1.1 413")
    assert echo.bodies == []


def test_a_body_in_chunks_arrives_whole_up_to_the_limit(serve, echo, monkeypatch):
    monkeypatch.setattr(asgi, "_MOST_BYTES", 6)
    address, statuses = serve(echo), []
    for last in ("3\r\ndef", "4\r\ndefg"):
        head = "POST / HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n"
        with opened(address, f"{head}3\r\nabc\r\n{last}\r\n0\r\n\r\n") as connection:
            statuses.append(connection.recv(1000).split()[1])
    assert (statuses, echo.bodies) == ([b"200", b"413"], [b"abcdef"])


def test_a_header_with_underscores_does_not_pass_for_the_proxys(serve, echo):
    headers = {"X-Forwarded-For": "192.0.2.7", "X_Forwarded_For": "192.0.2.99"}
    assert fetch(serve(echo, proxy="127.0.0.1"), "GET", "/", **headers) == "192.0.2.7 0"


def test_it_listens_again_if_its_socket_is_closed_under_it(serve, echo, monkeypatch):
    """As asyncio does on Windows, when a connection is reset while it is being accepted."""
    made, lost, again, create = [], [], threading.Event(), socket.create_server

    class Listener(socket.socket):
        def fileno(self):
            return lost.pop() if lost else super().fileno()

    def listening(*arguments, **options):
        made.append(Listener(fileno=create(*arguments, **options).detach()))
        if made[1:]:
            again.set()
        return made[-1]

    monkeypatch.setattr(socket, "create_server", listening)
    address = serve(echo)
    assert fetch(address, "GET", "/") == "127.0.0.1 0"
    assert made[0].getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)
    lost.append(-1)
    assert again.wait(30) and fetch(address, "GET", "/") == "127.0.0.1 0"
