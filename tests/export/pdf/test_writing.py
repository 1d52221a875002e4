import io
import shutil

import pytest
from pypdf import PdfReader

from quizbank.errors import ExportError
from quizbank.export.pdf import Paper, versions, write_folder, write_merged
from quizbank.export.pdf.naming import Names
from quizbank.model.variant import Figure
from tests.export.pdf.builders import mixed_paper, pages, paper, png, reader, text, variant


def numbered(count, words="A shaft."):
    return versions(Paper("Test"), [[variant(text=words)] * count])


def contents(folder):
    found = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in found}


def test_versions_take_one_variant_from_each_batch():
    batches = [[variant(text=f"{name}{n}") for n in (1, 2)] for name in "ab"]
    made = [(p.version, [v.text for v in p.variants]) for p in versions(Paper("Test"), batches)]
    assert made == [("1", ["a1", "b1"]), ("2", ["a2", "b2"])]


def test_a_folder_has_papers_solutions_and_a_key(tmp_path):
    made = [paper(student_id="007"), paper(version="B")]
    export = write_folder(made, tmp_path, beside={"key.csv": b"id"})
    assert set(contents(tmp_path)) == {
        *("papers/007.pdf", "papers/B.pdf", "solutions/007.pdf", "solutions/B.pdf"),
        *("papers.pdf", "key.pdf", "key.csv"),
    }
    assert (export.count, export.warnings) == (2, ())
    assert "Version B" in text(tmp_path / "papers/B.pdf")
    assert "27.78" in text(tmp_path / "solutions/B.pdf")


def test_one_file_has_its_key_and_solutions_beside_it(tmp_path):
    export = write_merged(numbered(2), tmp_path / "quiz.2.pdf")
    assert set(contents(tmp_path)) == {"quiz.2.pdf", "quiz.2-key.pdf", "quiz.2-solutions.pdf"}
    assert text(export.solutions).count("27.78") == text(export.key).count("27.78") == 2
    assert "27.78" not in text(export.papers)


def test_each_paper_starts_on_a_fresh_sheet(tmp_path):
    photograph = Figure(png(), "image/png", "A shaft", 40)
    made = [paper(version="A"), mixed_paper(version="B"), paper(variant(figure=photograph))]
    write_folder(made, tmp_path)
    (a,), (b1, b2), (c,) = (pages(tmp_path / f"papers/{name}.pdf") for name in "AB1")
    assert pages(tmp_path / "papers.pdf") == [a, "", b1, b2, c]
    merged = PdfReader(io.BytesIO((tmp_path / "papers.pdf").read_bytes()), strict=True)
    assert len({tuple(page.mediabox) for page in merged.pages}) == 1
    assert len(merged.pages[4].images) == 1
    assert merged.metadata.title == "Torsion test"


def test_papers_are_taken_only_a_few_ahead(tmp_path, monkeypatch):
    monkeypatch.setattr("quizbank.export.pdf.typesetter._WORKERS", 1)
    events = []
    drawn = (events.append(f"draw {each.id}") or each for each in numbered(4))
    write_folder(drawn, tmp_path, progress=lambda each: events.append(f"done {each.id}"))
    assert ", ".join(events) == "draw 1, draw 2, draw 3, done 1, draw 4, done 2, done 3, done 4"


def test_the_same_input_gives_the_same_bytes(tmp_path):
    for name in "ab":
        write_folder([mixed_paper(), paper(version="2")], tmp_path / name)
    assert contents(tmp_path / "a") == contents(tmp_path / "b")
    assert reader(tmp_path / "a/papers/1.pdf").metadata.creation_date is None


@pytest.mark.parametrize(
    ("ids", "names"),
    [
        (["007", "ME-21.4", "a@example.org", "छात्र१"], None),
        (["21/ME/7", "21_ME_7", "21\\me\\7"], ["21_ME_7", "21_ME_7~2", "21_me_7~3"]),
        (["../up", "..", ".", "", "-x", 'a:b*?"\0'], ["_._up", "__", "_", "_~2", "_x", "a_b____"]),
        (["CON", "nul.x", "conrad"], ["_CON", "_nul.x", "conrad"]),
        (["x" * 300, "x" * 301], ["x" * 50, "x" * 50 + "~2"]),
        (["\u00e9", "e\u0301"], ["\u00e9", "\u00e9~2"]),
    ],
)
def test_file_names_are_safe_and_distinct(ids, names):
    assert list(map(Names().take, ids)) == (names or ids)


def interrupted():
    yield paper(variant(text="New."))
    raise KeyboardInterrupt


@pytest.mark.parametrize(("write", "name"), [(write_folder, "out"), (write_merged, "out.pdf")])
@pytest.mark.parametrize(
    ("papers", "error"),
    [
        (interrupted, KeyboardInterrupt),
        (lambda: [paper(), paper(variant(solution="$x^$"), version="2")], ExportError),
        (lambda: [Paper("Empty")], ExportError),
        (list, ExportError),
    ],
)
def test_a_failed_export_leaves_the_earlier_one_as_it_was(tmp_path, write, name, papers, error):
    write(numbered(3), tmp_path / name)
    before = contents(tmp_path)
    with pytest.raises(error):
        write(papers(), tmp_path / name)
    assert contents(tmp_path) == before


def test_two_papers_cannot_share_an_id(tmp_path):
    with pytest.raises(ExportError, match='two papers have the id "1"'):
        write_folder([paper(), paper()], tmp_path / "new" / "quiz")
    assert not list(tmp_path.iterdir())


def test_a_file_in_the_way_is_named(tmp_path):
    (tmp_path / "out").write_text("notes")
    with pytest.raises(ExportError, match="a file stands where a folder is needed"):
        write_folder([paper()], tmp_path / "out")


def test_papers_that_the_new_key_lacks_are_removed(tmp_path):
    write_folder([*numbered(2), paper(student_id="a/b"), paper(student_id="a, b")], tmp_path)
    (warning,) = write_folder(numbered(1, "New."), tmp_path).warnings
    assert set(contents(tmp_path)) == {"papers/1.pdf", "solutions/1.pdf", "papers.pdf", "key.pdf"}
    assert "removed 6 files" in warning


def test_the_instructors_own_files_are_kept_and_named(tmp_path, caplog):
    write_folder(numbered(1), tmp_path)
    shutil.copy(tmp_path / "papers/1.pdf", tmp_path / "papers/kept.pdf")
    (tmp_path / "papers/scan.pdf").write_bytes(b"not a PDF")
    (warning,) = write_folder(numbered(1), tmp_path).warnings
    assert {"papers/kept.pdf", "papers/scan.pdf"} <= set(contents(tmp_path))
    assert "kept.pdf" in warning and "scan.pdf" in warning
    assert not caplog.records
