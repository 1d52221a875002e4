import csv

from tests.web.papers import issue_and_mark


def test_the_gradebook_can_be_downloaded_for_canvas(bank, local, tmp_path):
    issue_and_mark(bank, tmp_path, "quiz")
    answer = local.get("/instructor/papers/gradebook.csv?name=quiz&for=canvas")
    rows = [(row["SIS User ID"], row["quiz"]) for row in csv.DictReader(answer.text.splitlines())]
    assert rows == [("", "1"), ("s1", "1"), ("s2", "0")]
    assert "quiz-gradebook-canvas.csv" in answer.headers["Content-Disposition"]
