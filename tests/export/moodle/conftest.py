import pytest

from quizbank.export.moodle import write_moodle
from tests.export.moodle.builders import variant
from tests.export.moodle.moodle import imported


@pytest.fixture
def out(tmp_path):
    return tmp_path / "quiz.xml"


@pytest.fixture
def export(out):
    """Write variants, and give the questions as Moodle would read them."""

    def run(*variants, **options):
        write_moodle(variants, out, **options)
        return imported(out)

    return run


@pytest.fixture(params=["alone", "in a cloze"])
def box(request, export):
    """The input that a part gets, both as a question of its own and as a gap."""

    def run(part, marking="plain"):
        parts = [part] if request.param == "alone" else [part, part]
        (question,) = export(variant(*parts), marking=marking)
        assert len(question.boxes) == len(parts)
        return question.boxes[0]

    return run
