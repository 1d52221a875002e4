from html.parser import HTMLParser

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizbank.markup import escape, to_html, to_terminal


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(html)
        self.close()

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize("maths", ["mathml", "tex"])
@pytest.mark.parametrize(
    "markdown",
    [
        "<script>x</script>",
        "a **<script>x</script>** b",
        "`<script>x</script>`",
        "```html\n<script>x</script>\n```",
        "`$<script>$`",
        "| a |\n|---|\n| <script>x</script> |",
        r"$\text{<script>x</script>}$",
        "&lt;script&gt;",
        "[<script>](a)",
        "![<script>](a.png)",
    ],
)
def test_raw_html_stays_text(markdown, maths):
    page = Page(to_html(markdown, maths=maths))
    assert "<script>" in page.text
    assert not {"script", "a", "img"} & set(page.tags)


@pytest.mark.parametrize(
    ("markdown", "html"),
    [
        ("*a* and **b**", "<p><em>a</em> and <strong>b</strong></p>"),
        ("the *n*th", "<p>the <em>n</em>th</p>"),
        ("- a\n- b", "<ul><li>a</li><li>b</li></ul>"),
        ("3. a\n4. b", '<ol start="3"><li>a</li><li>b</li></ol>'),
        ("[notes](https://example.org/a_b)", "<p>notes (https://example.org/a_b)</p>"),
        (r"costs \$5", "<p>costs $5</p>"),
        ("`$x$`", "<p><code>$x$</code></p>"),
        ("a bar 30 mm long", "<p>a bar 30\u00a0mm long</p>"),
        ("2*3*4", "<p>2*3*4</p>"),
        ("in N*m or kN*m", "<p>in N*m or kN*m</p>"),
    ],
)
def test_markdown(markdown, html):
    assert to_html(markdown) == html


def test_inline_drops_the_paragraph_only_where_there_is_one():
    assert to_html("a", inline=True) == "a"
    assert to_html("a\n\nb", inline=True) == "<p>a</p>\n<p>b</p>"


def test_a_formula_becomes_mathml():
    assert Page(to_html(r"$\frac{a}{2}$")).tags == ["p", "math", "mfrac", "mi", "mn"]


def test_tex_keeps_formulas_for_mathjax():
    html = to_html("$a<b$ and $$c$$", maths="tex")
    assert html == r"<p>\(a&lt;b\) and \[c\]</p>"


def test_mathjax_finds_no_delimiter_in_plain_text():
    html = to_html(escape(r"\(x\) and $$y$$"), maths="tex")
    assert r"\(" not in html and "$$" not in html
    assert Page(html).text == r"\(x\) and $$y$$"


def test_markdown_signs_in_a_formula_are_not_markdown():
    page = Page(to_html("| $|a_1|$ | $b_2 * c * d$ |\n|-|-|"))
    assert page.tags.count("th") == 2
    assert "em" not in page.tags


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.text(alphabet=list("ab1 \n\\`*_[]()<>&$|~#-+=:.!;/\"'%{}é"), max_size=25))
def test_escaped_text_prints_as_typed(text):
    assert Page(to_html(escape(text)).replace("<br>", "\n")).text.split() == text.split()
    assert to_terminal(escape(text)).split() == text.split()
