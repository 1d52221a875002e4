"""A printed command can be pasted into the user's shell."""

import shlex
import sys

import pytest

from quizbank.cli.output import command_line


@pytest.fixture
def on_windows(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    for name in ("MSYSTEM", "PROMPT"):
        monkeypatch.delenv(name, raising=False)


@pytest.mark.parametrize(
    ("word", "in_cmd", "in_powershell"),
    [
        (r"exports\quiz\responses.xlsx", r"exports\quiz\responses.xlsx", None),
        ("shaft@2", "shaft@2", None),
        ("@home", '"@home"', None),
        ("Quiz 1", '"Quiz 1"', None),
        ("R&D", '"R&D"', None),
        ("Ohm's law", '"Ohm\'s law"', None),
        ("50%", '"50%"', None),
        ("my folder\\", '"my folder\\\\"', None),
        ("Ann's $5", '"Ann\'s $5"', "'Ann''s $5'"),
        ('6" pipe', '"6"" pipe"', "'6\" pipe'"),
    ],
)
def test_windows(on_windows, monkeypatch, word, in_cmd, in_powershell):
    assert command_line("show", word) == f"quizbank show {in_powershell or in_cmd}"
    monkeypatch.setenv("PROMPT", "$P$G")
    assert command_line("show", word) == f"quizbank show {in_cmd}"


def test_git_bash_is_a_posix_shell(on_windows, monkeypatch):
    monkeypatch.setenv("MSYSTEM", "MINGW64")
    assert command_line("add", r"my\shaft.yaml") == r"quizbank add 'my\shaft.yaml'"


def test_a_posix_shell(monkeypatch):
    monkeypatch.setattr(sys, "platform", "darwin")
    words = ["Ann's $5", "a b", "", "*"]
    assert shlex.split(command_line(*words, 7)) == ["quizbank", *words, "7"]
