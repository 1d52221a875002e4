"""A throwaway PostgreSQL cluster. It has no port, only a socket in a folder of its own."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from itertools import count
from pathlib import Path

_SETTINGS = "-c listen_addresses= -c fsync=off -c full_page_writes=off -c shared_buffers=32MB"


def programs():
    """The folder of the server's programs, which Debian keeps off the PATH; or None."""
    found = [shutil.which("initdb"), *sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))]
    return next((Path(path).resolve().parent for path in found if path), None)


class Cluster:
    def __enter__(self):
        self.folder = Path(tempfile.mkdtemp(prefix="pg"))
        self._numbers = count(1)
        # PostgreSQL will not run as root.
        self._user = {"user": "nobody"} if os.geteuid() == 0 else {}
        try:
            if self._user:
                shutil.chown(self.folder, **self._user)
            self._run("initdb", "-U", "tests", "-A", "trust", "-E", "UTF8", "--no-locale", "-N")
            self._control("start")
        except BaseException:
            shutil.rmtree(self.folder)
            raise
        return self

    def __exit__(self, *_):
        self._run("pg_ctl", "stop", "-m", "immediate")
        shutil.rmtree(self.folder)

    def restart(self):
        self._control("restart")

    def url(self, database):
        return f"postgresql://tests@/{database}?host={self.folder}&port=5432"

    @contextmanager
    def database(self):
        """The URL of a new, empty database."""
        name = f"bank_{next(self._numbers)}"
        self._sql(f"CREATE DATABASE {name}")
        try:
            yield self.url(name)
        finally:
            self._sql(f"DROP DATABASE {name} WITH (FORCE)")

    def _sql(self, statement):
        import psycopg

        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(statement)

    def _control(self, action):
        self._run("pg_ctl", action, "-l", "log", "-o", f"-k {self.folder} -p 5432 {_SETTINGS}")

    def _run(self, program, *arguments):
        command = [programs() / program, "-D", self.folder / "data", *arguments]
        done = subprocess.run(
            command, cwd=self.folder, capture_output=True, text=True, **self._user
        )
        assert done.returncode == 0, done.stdout + done.stderr
