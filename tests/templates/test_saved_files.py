"""A template as people really save and type it reads like a clean one."""

import codecs

import pytest

import quizbank
from tests.samples import SHAFT, asking, changed, problem_of

TEXT = changed(SHAFT, "A shaft", "A café’s shaft – at 20 °C –")
SAVED = {
    "BOM": codecs.BOM_UTF8 + TEXT.encode(),
    "UTF-16": TEXT.encode("utf-16"),
    "UTF-16 big-endian": codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
    "UTF-16 with no mark": TEXT.encode("utf-16-le"),
    "Windows-1252": TEXT.encode("cp1252"),
    "CRLF": TEXT.replace("\n", "\r\n").encode(),
    "CR": TEXT.replace("\n", "\r").encode(),
    "Notepad": TEXT.replace("\n", "\r\n").encode("utf-16"),
    "document marks": f"---\n{TEXT}...\n".encode(),
    "no-break spaces": TEXT.replace("  ", "\xa0\xa0").replace(": ", ":\xa0").encode(),
    "no last line end": TEXT.rstrip().encode(),
}


@pytest.mark.parametrize("data", SAVED.values(), ids=list(SAVED))
def test_reads_as_the_clean_file(tmp_path, data):
    (tmp_path / "sample.yaml").write_bytes(data)
    variant = quizbank.load(tmp_path / "sample.yaml").draw(3)
    assert variant.to_dict() == problem_of(TEXT).draw(3).to_dict()
    assert "café’s shaft – at 20 °C" in variant.text


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\x81", "not text"),
        (b"#" * 300_000, "256 KB"),
    ],
    ids=["empty", "picture", "huge"],
)
def test_what_is_no_template(tmp_path, data, cause):
    (tmp_path / "x.yaml").write_bytes(data)
    with pytest.raises(quizbank.QuizbankError, match=cause):
        quizbank.load(tmp_path / "x.yaml")


@pytest.mark.parametrize(
    ("word", "page"), [("Кручение", "cp1251"), ("圆轴的扭转", "gbk"), ("비틀림", "cp949")]
)
def test_another_code_page_is_refused_and_not_garbled(tmp_path, word, page):
    (tmp_path / "x.yaml").write_text(changed(SHAFT, "A shaft", word), encoding=page)
    with pytest.raises(quizbank.QuizbankError, match=r"line 16 .* Save the file as UTF-8"):
        quizbank.load(tmp_path / "x.yaml")


def test_words_that_yaml_would_take_for_other_things():
    text = asking("{share: %}", ["share = no/on"], "{no: 1e5, on: 4e5}").replace("it.", "it?")
    variant = problem_of(text).draw(1)
    assert variant.parts[0].ask == "Find it?"
    assert variant.unknowns["share"].text == "25%"


@pytest.mark.parametrize(
    ("placeholder", "printed"),
    [
        ("{{ T|abs }}", "250 N·m"),
        ('{{ d|to("cm") }}', "4 cm"),
        ("{{ d/2 }}", "20 mm"),
        ("5 + {{ T }}", "5 + (−250 N·m)"),
        ("${{ d }}^2$", r"${(40\,\mathrm{mm})}^2$"),
        (r"$\frac{{{ n }}}{2}$", r"$\frac{ {1}}{2}$"),
        ('{{ n|count("turn") }}, {{ (n + 1)|count("turn") }}', "1 turn, 2 turns"),
        ("{{ metal|an|capitalize }} rod", "An aluminium rod"),
        ("{% if T < 0 %}clockwise{% else %}anticlockwise{% endif %}", "clockwise"),
    ],
)
def test_placeholders(placeholder, printed):
    text = asking("{x: 1}", ["x = n"], "{T: -250 N*m, d: 40 mm, n: 1}")
    text = text.replace("Solve.", f"|\n  {placeholder}") + "pick: {metal: [aluminium]}"
    assert problem_of(text).draw(1).text == printed
