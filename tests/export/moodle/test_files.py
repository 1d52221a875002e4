import weakref

import pytest

from quizbank.errors import ExportError
from quizbank.export.moodle import write_moodle
from tests.export.moodle.builders import variant
from tests.export.moodle.moodle import imported


def many(count):
    return (variant(seed=seed, problem=f"p{seed // 10}") for seed in range(count))


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_large_export_is_split_into_files_that_each_import_alone(out):
    export = write_moodle(many(30), out, most_bytes=5000)
    assert [file.name for file in export.files[:2]] == ["quiz.xml", "quiz.part2.xml"]
    assert all(file.stat().st_size <= 5000 for file in export.files)
    assert [(q.category, q.idnumber) for file in export.files for q in imported(file)] == [
        (f"top/torsion/design/p{seed // 10}", f"p{seed // 10}-s{seed}") for seed in range(30)
    ]
    assert (export.questions, export.categories) == (30, 3)


def test_a_file_may_be_exactly_as_large_as_the_limit(out):
    write_moodle(many(3), out)
    size = out.stat().st_size
    assert len(write_moodle(many(3), out, most_bytes=size).files) == 1
    assert len(write_moodle(many(3), out, most_bytes=size - 1).files) == 2


def test_parts_left_by_an_earlier_export_are_named(out):
    earlier = write_moodle(many(30), out, most_bytes=5000).files
    note = write_moodle(many(1), out).notes[0]
    assert f"Do not import quiz.part2.xml to {earlier[-1].name}" in note


@pytest.mark.parametrize("stop", [KeyboardInterrupt, ExportError])
def test_a_stopped_export_leaves_the_earlier_one_and_nothing_else(out, stop):
    def stopping():
        yield from many(30)
        raise stop

    write_moodle(many(2), out)
    before = contents(out.parent)
    with pytest.raises(stop):
        write_moodle(stopping(), out, most_bytes=5000)
    assert contents(out.parent) == before


@pytest.mark.parametrize(
    ("count", "most", "cause"), [(0, 5000, "no variants"), (1, 500, "past the size limit")]
)
def test_a_refused_export_writes_nothing(out, count, most, cause):
    with pytest.raises(ExportError, match=cause):
        write_moodle(many(count), out, most_bytes=most)
    assert contents(out.parent) == {}


def test_the_same_variants_give_the_same_bytes(out):
    write_moodle(many(5), out)
    before = out.read_bytes()
    write_moodle(many(5), out)
    assert out.read_bytes() == before


def test_variants_are_let_go_as_they_are_written(out):
    made, alive = [], []

    def watched():
        for each in many(50):
            made.append(weakref.ref(each))
            alive.append(sum(ref() is not None for ref in made))
            yield each

    write_moodle(watched(), out)
    assert max(alive) <= 3
