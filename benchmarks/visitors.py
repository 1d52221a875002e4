"""A server in a process of its own, and students' browsers to visit it, all on loopback."""

import asyncio
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import cycle, islice
from typing import Any, NamedTuple
from urllib.parse import urlencode

_TIMEOUT = 120
_CONNECTIONS = 5
_Connection = tuple[asyncio.StreamReader, asyncio.StreamWriter]


class Served(NamedTuple):
    process: "subprocess.Popen[str]"
    port: int


@contextmanager
def served(bank: str) -> Iterator[Served]:
    command = [sys.executable, "-m", "quizbank", "serve", "--class", "--port", "0", "--bank", bank]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            found = process.stdout and re.search(r":(\d+)/", process.stdout.readline())
            if not found:
                raise RuntimeError("the server did not start")
            yield Served(process, int(found[1]))
        finally:
            process.terminate()


class Visitor:
    """One student, on connections that are kept open and used in turn. Any failure is an error."""

    def __init__(self, port: int) -> None:
        self.port = port
        self.screen = ""
        self._cookies: dict[str, str] = {}
        self._token = ""
        self._idle: list[_Connection] = []

    async def sign_in(self, student: str, code: str) -> None:
        await self.get("/sign-in")
        await self.post("/sign-in", student=student, code=code)
        await self.get("/exams")
        self.hang_up()

    async def start(self, paper: str) -> None:
        self.screen = await self.post(f"/exams/test?{urlencode({'name': paper})}")
        page = await self.get(self.screen)
        # A browser opens its other connections to fetch a page's scripts and styles.
        files = re.findall(r'(?:src|href)="(/[^"]+\.(?:js|css))[^"]*"', page)
        await asyncio.gather(*map(self.get, islice(cycle(files), _CONNECTIONS)))
        if len(self._idle) != _CONNECTIONS:
            raise RuntimeError(f"{len(self._idle)} connections are open")

    async def preview(self, question: int, text: str) -> None:
        path, kind = f"{self.screen}/{question}/0/reading", "application/x-www-form-urlencoded"
        await self._ask("POST", path, urlencode({"text": text}), kind)

    async def save(self, question: int, **message: Any) -> Any:
        path, body = f"{self.screen}/{question}", json.dumps(message)
        return json.loads((await self._ask("POST", path, body, "application/json"))[1])

    async def get(self, path: str) -> str:
        _, page = await self._ask("GET", path)
        if found := re.search(r'name="csrf-token" content="([^"]+)"', page[:2000]):
            self._token = found[1]
        return page

    async def post(self, path: str, **fields: str) -> str:
        """Where the reply leads."""
        kind = "application/x-www-form-urlencoded"
        return (await self._ask("POST", path, urlencode(fields), kind))[0]["location"]

    def hang_up(self) -> None:
        while self._idle:
            self._idle.pop()[1].close()

    async def _ask(
        self, method: str, path: str, body: str = "", kind: str = "text/plain"
    ) -> tuple[dict[str, str], str]:
        lines = [
            f"{method} {path} HTTP/1.1",
            f"Host: 127.0.0.1:{self.port}",
            f"Cookie: {'; '.join(self._cookies.values())}",
            f"X-CSRF-Token: {self._token}",
            f"Content-Type: {kind}",
            f"Content-Length: {len(body)}",
        ]
        async with asyncio.timeout(_TIMEOUT):
            reader, writer = (
                self._idle.pop(0)
                if self._idle
                else await asyncio.open_connection("127.0.0.1", self.port)
            )
            writer.write("\r\n".join([*lines, "", body]).encode("ascii"))
            status, *fields = (await reader.readuntil(b"\r\n\r\n")).decode().strip().split("\r\n")
            headers = {k.lower(): v for k, _, v in (field.partition(": ") for field in fields)}
            text = (await reader.readexactly(int(headers["content-length"]))).decode()
        self._idle.append((reader, writer))
        if cookie := headers.get("set-cookie", "").partition(";")[0]:
            self._cookies[cookie.partition("=")[0]] = cookie
        if int(status.split()[1]) >= 400:
            raise RuntimeError(f"{method} {path}: {status} {text[:200]}")
        return headers, text
