"""A paper of one question, issued to the two students."""

from quizbank.bank.papers import Papers
from quizbank.model.exam import Response, Submission
from quizbank.papers.blueprints import read_blueprint
from quizbank.papers.issuing import draw_paper
from quizbank.papers.marking import mark
from tests.samples import SHAFT, problem_of
from tests.web.clients import STUDENTS


def issue(bank, folder, name="quiz", title="A quiz"):
    """Its problem is SHAFT, under the id "sample"."""
    bank.add([problem_of(SHAFT)])
    file = folder / "blueprint.yaml"
    file.write_text(f"title: '{title}'\nsections: [{{questions: [{{problem: sample}}]}}]")
    drawn = draw_paper(bank, read_blueprint(file), name, STUDENTS, seed=918273645)
    drawn.store()
    return drawn.copies


def issue_and_mark(bank, folder, name="quiz", title="A quiz", wrong="0.001"):
    """The first student is right, and the second is not."""
    (part,) = issue(bank, folder, name, title).variant("s1", 1).parts
    answers = zip(STUDENTS, (part.key.quantity.text, wrong), strict=True)
    submissions = [Submission(who, who.id, {"1": Response(text)}) for who, text in answers]
    with Papers(bank).editing(name) as paper:
        mark(paper, submissions, "a test")
