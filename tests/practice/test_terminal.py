import os
import signal
import subprocess
import sys
import time
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

import pytest

from quizbank.practice import Practice
from tests.practice.builders import edge, letter


@pytest.fixture
def practice(bank):
    return Practice(bank)


@pytest.fixture
def typing(quizbank_cli, bank, tmp_path, monkeypatch):
    monkeypatch.setattr("platformdirs.user_cache_path", lambda *_, **__: tmp_path / "cache")

    def run(arguments, *lines):
        typed = "".join(f"{line}\n" for line in lines)
        return quizbank_cli(f"practice {arguments}", input=typed).output

    return run


def in_order(output, *pieces):
    for piece in pieces:
        assert piece in output
        output = output.partition(piece)[2]


def test_a_round_with_a_hint_a_mistake_and_an_error_carried(typing, practice):
    a = edge(practice.round(practice.begin("square")).variant)
    lines = ["blorp", ":h", 2 * a, 2 * a, "", 2 * a * a, a**2, a**3, "a", ":quit"]
    in_order(
        typing("--topic drill", *lines),
        *(f"edges of {a} m", "answer in m²", "costs no try", "First hint.", "That doubles it."),
        *("2 tries left", "tried that answer already", "Right method", "Correct", "Out of date"),
        *("Correct", "A = a²", "Solved with help", "A cube has edges", "Your answers are saved"),
    )
    assert edge(practice.round(2).variant) != a


def test_the_end_of_input_loses_nothing(typing, practice):
    assert "secret" not in typing("--problem square", "-1", ":hint")
    in_order(typing(""), "The square", "First hint.", "read as −1 m²", "2 tries left")


def test_a_choice_and_the_progress(typing, practice):
    variant = practice.round(practice.begin("choice")).variant
    output = typing("", "z", letter(variant, "oak").lower(), letter(variant, "iron"), ":progress")
    in_order(output, "costs no try", "One try left", "Only a first choice", "--problem choice")


def test_writing_is_kept_line_by_line_and_marked_last(typing, practice):
    typing("--problem essay", "First line.", "", "hint")
    assert practice.round(1).work[0].draft == "First line.\n\nhint"
    output = typing("", "More.", ".", "8", "y", "", "perhaps", "n", "q")
    in_order(output, "First line.", "Correct", "is eight", "Type yes or no", "1 of 2 marks")
    assert practice.round(1).outcome == "helped"


def test_writing_past_the_limit_is_refused_and_can_be_cleared(typing, practice):
    output = typing("--problem essay", "x" * 20_001, ".", "8", ":clear", "Short.", ".", "y", "y")
    in_order(output, "limit of 20,000", "Solved unaided")
    assert practice.round(1).work[0].draft == "Short."


def test_skipping_shows_no_solution_and_giving_up_does(typing):
    assert "secret" not in typing("--topic drill/square", ":skip", ":s", ":nonsense")
    assert "secret" in typing("--topic drill/square", "solution")


def test_the_figures_are_saved_with_the_options_but_not_the_solution(typing):
    output = typing("--problem shear-arrows-on-twisted-element", ":figure")
    address = output.partition("Saved as ")[2].split()[0]
    page = Path(url2pathname(urlsplit(address).path))
    assert page.read_text().count("<img") == 5
    assert page.with_name("figure-5.svg").read_text().startswith("<svg")


def test_an_unknown_topic_is_named(quizbank_cli):
    assert '"springs"' in quizbank_cli("practice --topic sprngs", exit_code=1).output


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such signal to send")
def test_ctrl_c_ends_it_cleanly(practice):
    command = [sys.executable, "-u", "-m", "quizbank", "practice", "--problem", "triple"]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)

    def heed_ctrl_c():  # a job in the background is started deaf to it
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with subprocess.Popen(command, preexec_fn=heed_ctrl_c, **pipes) as process:
        process.stdin.write(b"\xff\n1000\n")
        process.stdin.flush()
        assert any(b"2 tries left" in line for line in process.stdout)
        assert process.stdout.read(2) == b"> "
        time.sleep(0.2)
        process.send_signal(signal.SIGINT)
        try:
            process.wait(10)
        except subprocess.TimeoutExpired:  # Python misses one that comes just as it starts to read
            process.send_signal(signal.SIGINT)
        assert (process.wait(30), process.stderr.read()) == (0, b"")
    assert practice.round(1).parts[0].tries_left == 2
