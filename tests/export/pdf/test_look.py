import pytest

from quizbank.errors import ExportError, InputError
from quizbank.export.pdf import Look, Typesetter, built_in_layout
from quizbank.export.pdf.glyphs import font_for
from quizbank.model.variant import Figure
from tests.export.pdf.builders import figure, mixed_paper, paper, png, reader, text, variant
from tests.export.pdf.tiny_font import font_with


def printed_with(look, made=None):
    with Typesetter(look) as typesetter:
        return typesetter.paper(made or paper()), typesetter.warnings


def with_layout(tmp_path, source, encoding="utf-8"):
    (tmp_path / "mine.typ").write_bytes(source.encode(encoding))
    return printed_with(Look(layout=tmp_path / "mine.typ"))


@pytest.mark.parametrize(
    "made",
    [
        paper(student_name="王"),
        paper(title="王"),
        paper(variant(text=r"$\text{王}$")),
        paper(variant(figure=figure("王"))),
        paper(variant(figure=figure("&#29579;"))),
    ],
)
def test_a_character_with_no_font_gets_a_warning_that_names_one(made):
    (warning,) = printed_with(Look(), made)[1]
    assert "王 (U+738B)" in warning and "Noto Serif CJK" in warning and "--fonts" in warning


def test_a_class_gets_one_warning_for_each_font(typesetter):
    for number, name in enumerate(["Zoë Ж Ω", "王", "小", "த"]):
        typesetter.paper(paper(student_name=name, student_id=f"s{number}"))
    chinese, tamil = typesetter.warnings
    assert "王 小" in chinese and "paper s1" in chinese
    assert "Noto Sans Tamil" in tamil and "paper s3" in tamil


@pytest.mark.parametrize(
    ("character", "font"),
    [
        ("ক", "Noto Sans Bengali"),
        ("ి", "Noto Sans Telugu"),
        ("한", "Noto Serif CJK"),
        ("ع", "Noto Sans Arabic"),
        ("ᱚ", "Noto Sans Ol Chiki"),
        ("😀", "Noto Emoji"),
    ],
)
def test_the_font_named_is_that_of_the_script(character, font):
    assert font_for(character) == font


def test_devanagari_that_is_not_joined_gets_a_warning(tmp_path):
    (warning,) = printed_with(Look(), paper(student_name="प्रिया"))[1]
    assert "can join" in warning and "Noto Sans Devanagari" in warning
    (tmp_path / "one.ttf").write_bytes(font_with("प"))
    assert not printed_with(Look(font_folders=(tmp_path,)), paper(student_name="प"))[1]


def test_a_font_folder_mends_the_warning(tmp_path):
    (tmp_path / "one.ttf").write_bytes(font_with("王"))
    pdf, warnings = printed_with(Look(font_folders=(tmp_path,)), paper(student_name="王"))
    assert not warnings
    assert "王" in text(pdf) and b"Probe" in pdf


def test_a_logo_is_printed(tmp_path):
    (tmp_path / "logo.svg").write_bytes(figure("CREST").data)
    (tmp_path / "logo.png").write_bytes(png())
    assert "CREST" in text(printed_with(Look(logo=tmp_path / "logo.svg"))[0])
    assert len(reader(printed_with(Look(logo=tmp_path / "logo.png"))[0]).pages[0].images) == 1


def test_a_photograph_serves_as_a_figure(typesetter):
    typesetter.paper(paper())
    pdf = typesetter.paper(paper(variant(figure=Figure(png(), "image/png", "A shaft", 40))))
    assert len(reader(pdf).pages[0].images) == 1


@pytest.mark.parametrize(
    ("field", "name", "cause"),
    [
        ("logo", "none.png", "cannot read the logo .*none.png"),
        ("logo", "noise", "not an SVG, PNG or JPEG"),
        ("layout", "none.typ", "cannot read the layout file .*none.typ"),
        ("layout", "noise", "noise: the file is not text"),
        ("font_folders", "noise", "is not a folder"),
    ],
)
def test_a_file_that_cannot_be_used_is_named(tmp_path, field, name, cause):
    (tmp_path / "noise").write_bytes(b"\0\0\0\x81\xff")
    value = (tmp_path / name,) if field == "font_folders" else tmp_path / name
    with pytest.raises(InputError, match=cause):
        Typesetter(Look(**{field: value}))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_an_edited_copy_of_the_layout_is_used(tmp_path, encoding):
    source = built_in_layout().replace("[Student ID]", "[Roll nº]").replace("\n", "\r\n")
    assert "Name Roll no" in text(with_layout(tmp_path, source, encoding)[0])


def test_a_layout_of_one_line_is_enough(tmp_path):
    pdf, _ = with_layout(tmp_path, "#let layout(sheet, body) = [Own #sheet.title #body]")
    assert text(pdf).startswith("Own Torsion test Q.1")


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("\n\n#let layout(sheet, body) = sheet.colour", r"mine.typ:3: .*colour"),
        ("#let layout(sheet, body) = {", r"mine.typ:1: unclosed"),
        ("#let other = 1", r"mine.typ must have `#let layout"),
        ("#let layout(sheet) = []", r"mine.typ.*unexpected argument"),
        ('#let layout(sheet, body) = image("crest.png")', r"mine.typ:1: .*--logo"),
    ],
)
def test_a_fault_in_a_layout_names_its_line(tmp_path, source, cause):
    with pytest.raises(ExportError, match=cause):
        with_layout(tmp_path, source)


def test_a_layout_that_asks_for_a_missing_font_is_told(tmp_path):
    source = built_in_layout().replace('text(font: "Libertinus Serif"', 'text(font: "Nonesuch"')
    (warning,) = with_layout(tmp_path, source)[1]
    assert "mine.typ" in warning and "nonesuch" in warning


def test_what_was_set_before_changes_no_byte(typesetter):
    typesetter.solutions(paper())
    assert typesetter.paper(mixed_paper()) == printed_with(Look(), mixed_paper())[0]
