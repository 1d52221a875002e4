"""`quizbank serve` and `quizbank class`."""

import csv
import json
import socket
import subprocess
import sys
from http.client import HTTPConnection
from pathlib import Path

import pytest

from quizbank.bank.sessions import Sessions
from quizbank.web import server
from tests.web.clients import PASSWORD, client_of

ROSTER = "Roll No,Name\n007,=First\n008,Second\n"


def codes_in(file):
    with open(file, newline="") as sheet:
        return {row["id"]: row["code"] for row in csv.DictReader(sheet)}


def works(bank, student, code):
    return Sessions(bank).sign_in_student(student, code, "here") is not None


@pytest.fixture
def roster(quizbank_cli):
    Path("roster.csv").write_text(ROSTER)


@pytest.fixture
def started(monkeypatch):
    """What `serve` would have served, with no socket opened."""
    seen = {}

    class Unopened:
        def __init__(self, app, host, port, proxy, scheme):
            self.port = port
            seen.update(client=client_of(app), proxy=proxy, scheme=scheme)

        def run(self):
            pass

    monkeypatch.setattr(server, "Server", Unopened)
    return seen


def test_serve_needs_no_set_up_prints_its_address_and_stops_cleanly():
    command = [sys.executable, "-m", "quizbank", "serve", "--port", "0"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as run:
        try:
            address = run.stdout.readline().split()[-1]
            assert address.startswith("http://127.0.0.1:")
            connection = HTTPConnection(address.split("/")[2])
            connection.request("GET", "/instructor")
            assert connection.getresponse().status == 200
            connection.close()
        finally:
            run.terminate()
        assert "Traceback" not in run.stderr.read()
    assert run.returncode == 0


def test_a_port_in_use_is_named(quizbank_cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"port {port} is in use" in quizbank_cli("serve --port", port, exit_code=1).stderr


CLASS_MODE = ["--host 0.0.0.0", "--host ::", "--host ''", "--host 192.0.2.7", "--class"]
CLASS_MODE += ["--url https://quiz.example.edu", "--proxy 192.0.2.7"]


@pytest.mark.parametrize("options", CLASS_MODE)
def test_class_mode_is_refused_until_it_is_set_up(quizbank_cli, started, options):
    assert "quizbank class password" in quizbank_cli(f"serve {options}", exit_code=1).stderr
    assert not started
    quizbank_cli("class password", input=PASSWORD + "\n")
    assert "Class mode" in quizbank_cli(f"serve {options}").stdout
    assert started["client"].get("/").location == "/sign-in"
    assert started["client"].sign_in_as_instructor().status_code == 303


def test_the_public_address_is_printed_and_answered_to(quizbank_cli, codes, started):
    said = quizbank_cli("serve --url https://quiz.example.edu/")
    assert "Instructor:  https://quiz.example.edu/sign-in/instructor?door=" in said.stdout
    assert (started["proxy"], started["scheme"]) == ("127.0.0.1", "https")
    assert started["client"].get("https://quiz.example.edu/sign-in").status_code == 200
    assert "plain HTTP" not in said.stderr
    assert "plain HTTP" in quizbank_cli("serve --host 0.0.0.0").stderr


@pytest.mark.parametrize(
    "options",
    ["--url quiz.example.edu", "--url https://example.edu/quiz", "--url http://a:b", "--proxy *"],
)
def test_an_unusable_address_is_wrong_usage(quizbank_cli, started, options):
    assert options.split()[0] in quizbank_cli(f"serve {options}", exit_code=2).stderr


@pytest.mark.parametrize("typed", ["", "too short\n"])
def test_a_short_password_is_refused(quizbank_cli, typed):
    assert "10 to" in quizbank_cli("class password", input=typed, exit_code=1).stderr


def test_a_rosters_codes_are_written_once_for_their_owner_alone(quizbank_cli, roster, bank):
    quizbank_cli("class roster roster.csv")
    file = Path("exports/access-codes.csv")
    first = codes_in(file)
    assert list(first) == ["007", "008"]
    assert file.stat().st_mode & 0o077 == 0
    assert ",=First" not in file.read_text()

    assert "2 students had a code" in quizbank_cli("class roster roster.csv").stdout
    Path("roster.csv").write_text("Roll No,Name\n008,Renamed\n009,Late\n")
    assert "1 student not on this roster" in quizbank_cli("class roster roster.csv").stdout
    late = codes_in("exports/access-codes-2.csv")
    assert list(late) == ["009"]
    assert all(works(bank, *each) for each in (first | late).items())
    listed = json.loads(quizbank_cli("class list --json").stdout)
    assert [student["name"] for student in listed] == ["=First", "Renamed", "Late"]


@pytest.mark.parametrize("out", ["roster.csv", "roster.csv/codes.csv"])
def test_codes_that_cannot_be_written_are_not_stored(quizbank_cli, roster, out):
    quizbank_cli("class roster roster.csv --out", out, exit_code=1)
    assert Path("roster.csv").read_text() == ROSTER
    assert quizbank_cli("class list").stdout == ""


def test_one_student_is_added_reset_and_removed(quizbank_cli, bank):
    first = quizbank_cli("class add 21/ME/7 --name Late").stdout.split()[-1]
    assert "already" in quizbank_cli("class add 21/ME/7 --name Other", exit_code=1).stderr
    assert quizbank_cli("class list").stdout == "21/ME/7  Late\n"
    assert works(bank, "21/ME/7", first)
    second = quizbank_cli("class reset 21/ME/7").stdout.split()[-1]
    assert [works(bank, "21/ME/7", code) for code in (first, second)] == [False, True]
    quizbank_cli("class remove 21/ME/7")
    assert not works(bank, "21/ME/7", second)


def test_all_codes_are_reset_but_not_the_password(quizbank_cli, bank, codes, instructor):
    quizbank_cli("class reset --all --out new.csv")
    new = codes_in("new.csv")
    assert all(
        works(bank, each, new[each]) and not works(bank, each, codes[each]) for each in codes
    )
    assert instructor.get("/instructor").status_code == 200


@pytest.mark.parametrize(
    "line", ["reset s1 S2", "remove s1 S2", "reset ''", "remove ''", "add ' '"]
)
def test_an_unknown_or_empty_id_changes_nothing(quizbank_cli, bank, codes, nobody, line):
    quizbank_cli(f"class {line}", exit_code=1)
    assert works(bank, "s1", codes["s1"])
    assert nobody.sign_in_as_instructor().status_code == 303
