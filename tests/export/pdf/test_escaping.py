"""Whatever a user types reaches the page as text, and never as Typst's markup or code."""

import json

import typst
from hypothesis import example, given, settings
from hypothesis import strategies as st

from quizbank.export.pdf import Paper, Section, Typesetter
from quizbank.export.pdf.escaping import string, symbols
from quizbank.markup import escape
from tests.export.pdf.builders import choice, paper, text, variant

SYNTAX = [*"\\\"'#$*_`<>@=+-/[]{}(),;:.~&^%!|u0", "//", "/*", "\\u{41}", "\\n", '#panic("x")', '")']
ANY_TEXT = st.lists(st.sampled_from(SYNTAX) | st.integers(0, 0xD7FF).map(chr)).map("".join)
TYPED = st.lists(st.sampled_from(SYNTAX), min_size=1, max_size=8).map(lambda s: f"a{''.join(s)}z")
SEEDED = settings(derandomize=True, deadline=None, database=None, max_examples=25)


def evaluated(code):
    """The value of some code, by Typst's own parser."""
    source = b"#metadata(eval(sys.inputs.code)) <value>"
    compiler = typst.Compiler(source, font_paths=typst.Fonts(), sys_inputs={"code": code})
    return json.loads(compiler.query("<value>", field="value", one=True))


@SEEDED
@given(st.lists(ANY_TEXT, min_size=5, max_size=10))
@example(["\\", '"', '\\"', "a\\", "\r\n\t\0", "\u2028"])
def test_a_string_literal_holds_exactly_its_text(texts):
    assert evaluated(f"({','.join(map(string, texts))})") == texts


def test_any_character_in_a_formula_is_one_symbol():
    characters = [*map(chr, range(33, 127)), *"u{41}", "π", "′", "𝐅", "√"]
    formula = evaluated(f"${''.join(map(symbols, characters))}$.body.children")
    assert formula == [{"func": "symbol", "text": each} for each in characters]


@SEEDED
@given(TYPED)
def test_text_prints_as_typed_wherever_it_stands(typed):
    plain = escape(typed)
    blocks = (
        f"{plain}\n\n# {plain}\n\n- **{plain}**\n\n> {plain}\n\n~~~~~~~~~~\n{typed}\n~~~~~~~~~~"
    )
    made = variant(choice([plain, "b"], ask=plain), text=blocks, solution=plain)
    with Typesetter() as typesetter:
        pdf = typesetter.solutions(Paper("Test", (Section((made,), typed),)))
    assert text(pdf).replace(" ", "").replace("\u200b", "").count(typed) == 9


def test_words_and_signs_in_a_formula_are_never_read_as_typst(typesetter):
    formula = (
        r'$\text{"); panic("x} \# \$ \& \_ , ; : " / / * \mathrm{pi} \operatorname{frac}(1,2)$'
    )
    printed = text(typesetter.paper(paper(variant(text=formula)))).replace(" ", "")
    assert "”);panic(”x#$&_,;:”//" in printed and "pifrac(1,2)" in printed
