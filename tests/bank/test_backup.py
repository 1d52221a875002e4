import threading
from pathlib import Path

from quizbank.bank import Bank
from quizbank.bank.backups import back_up
from quizbank.bank.papers import Papers
from quizbank.model.exam import Response, Submission
from quizbank.papers.copies import open_paper
from quizbank.papers.marking import mark
from tests.papers.classroom import ISSUE, set_up


def test_a_backup_taken_during_writes_opens_whole(quizbank_cli):
    set_up(6)
    quizbank_cli(ISSUE)
    stop, wrote = threading.Event(), threading.Semaphore(0)

    def keep_marking():
        """Each sheet gives everyone the same answer, so half of one would show."""
        with Bank() as bank:
            for turn in range(10_000):
                with Papers(bank).editing("test") as paper:
                    answers = {"1a": Response(str(turn))}
                    mark(paper, [Submission(c, c.id, answers) for c in paper.exam.copies], "sheet")
                wrote.release()
                if stop.wait(0.002):
                    return

    writer = threading.Thread(target=keep_marking)
    writer.start()
    try:
        with Bank() as bank:
            for number in range(4):
                assert wrote.acquire(timeout=120)
                back_up(bank, Path(f"{number}.sqlite"))
    finally:
        stop.set()
        writer.join()
    for number in range(4):
        with Bank(f"{number}.sqlite") as copy:
            sat = open_paper(copy, "test")
            assert len(sat.scripts) == 6
            assert len({script.marks["1a"].response.text for script in sat.scripts}) == 1
            assert len(sat.copies.variants("006")) == 4


def test_a_backup_replaces_a_file_only_when_told_to(quizbank_cli):
    Path("copy.sqlite").write_text("precious")
    assert "--force" in quizbank_cli("backup copy.sqlite", exit_code=1).stderr
    assert Path("copy.sqlite").read_text() == "precious"
    quizbank_cli("backup copy.sqlite --force")
    assert quizbank_cli("list --bank copy.sqlite").stdout == quizbank_cli("list").stdout
    itself = quizbank_cli("backup copy.sqlite --force --bank copy.sqlite", exit_code=1)
    assert "the bank itself" in itself.stderr
