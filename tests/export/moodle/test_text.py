import base64
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizbank.errors import ExportError, MarkupError
from quizbank.export.moodle.text import prose
from quizbank.markup import escape, to_html
from quizbank.model.variant import Figure
from tests.export.moodle.builders import SVG, choice, number, variant
from tests.export.moodle.moodle import seen

AWKWARD = [
    "a } b { c",
    "x ~ y # z",
    "=5",
    "%50%",
    "&amp; &lt; &nbsp; &",
    "<b>x</b> <script>",
    "ends in \\",
    r"\} \# \~ \\",
    "]]>",
    "{#1}",
    "{1:NUMERICAL:=3} {:SA:=a}",
    "Größe τ 中",
]
EMOTICONS = ":-) :) :-D ;-) :-/ V-. :-P :-p B-) ^-) 8-) :o) :-( :( 8-. :-I :-X 8-o P-| 8-[ (grr) "
EMOTICONS += "xx-P |-. }-] (h) (heart) (y) (n) (martin)"
COMMANDS = [*EMOTICONS.split(), "( )", "{#1}", "{1:", "_____", "@@PLUGINFILE@@", "$$", r"\(", r"\["]
COMMANDS += ["https://", "www.", "WWW."]


@pytest.mark.parametrize("text", AWKWARD)
def test_an_option_and_its_feedback_arrive_as_typed(box, text):
    made = box(choice("A", [escape(text), "Other", escape(text) + "!"]))
    assert seen(made.answers[0].text).removeprefix("A. ") == text
    assert [each.share for each in made.answers] == [1, 0, 0]
    assert seen(made.answers[0].feedback) == f"On {text}"


@pytest.mark.parametrize("text", AWKWARD)
def test_a_stem_and_a_mistakes_feedback_arrive_as_typed(export, text):
    part = number(mistakes=[("1", "2", escape(text)), ("3", "4", "Other")])
    (question,) = export(variant(part, part, text=escape(text)))
    assert len(question.boxes) == 2 and text in seen(question.stem)
    assert [seen(each.feedback) for each in question.boxes[0].answers] == ["", text, "Other"]


@pytest.mark.parametrize("text", COMMANDS)
def test_no_filter_finds_a_command_in_text(export, text):
    figure = Figure(SVG.data, SVG.media_type, f"so {text} it", 50)
    (question,) = export(variant(choice(), text=f"so {escape(text)} it", figure=figure))
    assert f"so {text} it" in seen(question.stem)
    assert text not in question.stem.replace('src="@@PLUGINFILE@@', "")


def test_latex_is_marked_for_mathjax_and_survives_a_gap(box):
    made = box(choice("A", [r"$\frac{T}{J}$", r"$\{a\} \# b~c < d$"]))
    assert seen(made.answers[0].text).endswith(r"\(\frac{T}{J}\)")
    assert seen(made.answers[1].text).endswith(r"\(\{a\} \# b~c < d\)")


def test_feedback_in_a_pop_up_has_no_latex(export):
    part = number(mistakes=[("1", "2", r"Use $\tau$.")])
    assert export(variant(part, part))[0].boxes[0].answers[1].feedback == "Use τ."


def test_html_is_in_cdata_and_declared_as_html(export, out):
    (question,) = export(variant(solution="**So** *it is.*"))
    assert "<![CDATA[<p><strong>So</strong> <em>it is.</em></p>]]>" in out.read_text("utf-8")
    assert {each.get("format") for each in question.element.iterfind(".//*[@format]")} == {"html"}


def test_control_characters_cannot_spoil_the_file(export):
    bad = "a\0\x0c\x1b\ud800\uffffb"
    figure = Figure(SVG.data, SVG.media_type, bad, 50)
    fields = dict.fromkeys(("problem", "title", "topic", "text", "solution"), bad)
    (question,) = export(variant(choice("A", [bad, "c"]), **fields, tags=(bad,), figure=figure))
    assert question.boxes[0].answers[0].text == "ab"


def test_figures_are_files_beside_the_text_that_shows_them(export):
    picture = Figure(b"\x89PNG", "image/png", "Worked", 25.4)
    (question,) = export(variant(figure=SVG, solution_figure=picture))
    files = [question.element.find(f"{tag}/file") for tag in ("questiontext", "generalfeedback")]
    assert [base64.b64decode(file.text) for file in files] == [SVG.data, picture.data]
    assert '<img src="@@PLUGINFILE@@/figure.svg" alt="A shaft" width="192"' in question.stem
    assert "<svg" not in question.stem


def test_bad_latex_is_reported_as_it_was_typed(export):
    with pytest.raises(ExportError, match=r"shaft, seed 7: .*\\nosuch = 12\$"):
        export(variant(text=r"Take $\nosuch = 12$."))


WORDS = ["8", "12", "3.5", "908172635", " ", "\n", "\n\n", "mm", "&#", r"\frac", "]: ", "\x01"]
WORDS += [*".()-{}=$*_`;|[]>", "\n|-|-|\n"]


@settings(derandomize=True, deadline=None, max_examples=500)
@given(st.lists(st.sampled_from(WORDS), max_size=12).map("".join))
def test_setting_the_wording_once_changes_no_number(markdown):
    try:
        direct = to_html(markdown, maths="tex")
    except MarkupError:
        with pytest.raises(MarkupError):
            prose(markdown)
    else:
        assert re.sub(r"&#(\d+);", lambda found: chr(int(found[1])), prose(markdown)) == direct
