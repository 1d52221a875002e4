import pytest

from quizbank.markup import to_terminal


@pytest.mark.parametrize(
    ("latex", "line"),
    [
        (r"\tau_{\mathrm{max}} = \dfrac{T r}{J}", "τ_max = T·r/J"),
        (r"1.021 \times 10^{6}\ \mathrm{mm^{4}}", "1.021 × 10⁶ mm⁴"),
        (r"\mathbf{28.06}\ \mathrm{N{\cdot}m}", "28.06 N·m"),
        (r"\dfrac{a+b}{2c}", "(a + b)/(2c)"),
        (r"\frac{a}{\frac{b}{c}}", "a/(b/c)"),
        (r"a \div \frac{b}{c}", "a ÷ (b/c)"),
        (r"\frac{T}{J} r", "(T/J)·r"),
        (r"\frac{T}{d L}", "T/(d·L)"),
        (r"\frac{G d \phi}{2 L}", "G·d·ϕ/(2L)"),
        (r"dT = \tau r\,dA", "dT = τ·r dA"),
        (r"\int T \, d x", "∫ T dx"),
        (r"\frac{d \phi}{d x}", "dϕ/dx"),
        (r"\text{if d is small}", "if d is small"),
        (r"\dfrac{1}{(40\,\mathrm{mm})^{3}}", "1/(40 mm)³"),
        (r"\frac{1}{(a)(b)^2}", "1/((a)(b)²)"),
        (r"\sqrt{(a + b)^3}", "√((a + b)³)"),
        (r"\frac{T}{\cos\left(45^\circ\right)}", "T/cos(45°)"),
        (r"\frac{T}{\sin^2(x)}", "T/sin²(x)"),
        (r"\dfrac{T}{G(a + b)}", "T/(G(a + b))"),
        (r"\frac{T}{2\cos(x)}", "T/(2 cos(x))"),
        (r"\max\left(\left|a\right|, b\right)", "max(|a|, b)"),
        (r"\exp\left(-\frac{t}{\tau}\right)", "exp(−t/τ)"),
        (r"\log_{10}\left(x\right)", "log₁₀(x)"),
        (r"\sin x", "sin x"),
        (r"\sqrt d + 1", "√d + 1"),
        (r"\text{a {b} d c}", "a b d c"),
        (r"\frac{d\phi}{dx}", "dϕ/dx"),
        (r"\left(\frac{a}{b}\right)^{1/3}", "(a/b)^(1/3)"),
        (r"\sqrt{M^2 + T^2}", "√(M² + T²)"),
        (r"\sqrt[3]{x}", "∛x"),
        (r"10^{-3}", "10⁻³"),
        (r"T_1^2", "T₁²"),
        (r"30^\circ", "30°"),
        (r"1{,}000", "1,000"),
        (r"50% + x", "50% + x"),
        (r"\overbrace{a+b}^{n}", "(a + b) [n]"),
        (r"\begin{bmatrix} 1 & -2 \\ 3 & 4 \end{bmatrix}", "[1, −2; 3, 4]"),
        (r"a = 1 \\ b = 2", "a = 1; b = 2"),
    ],
)
def test_a_formula_reads_as_one_line_of_unicode(latex, line):
    assert to_terminal(f"${latex}$") == line


def test_a_displayed_formula_has_its_own_line():
    assert to_terminal("So $$a = b$$ holds.") == "So\n    a = b\nholds."


def test_wrapping_keeps_a_number_with_its_unit():
    assert to_terminal("The torque is 950 N·m here", width=18) == "The torque is\n950 N·m here"


def test_lists_hang_from_their_markers():
    assert to_terminal("1. one two three four\n2. five", 14) == "1. one two\n   three four\n2. five"


def test_a_table_lines_up():
    table = "| Gear | T |\n|---|--:|\n| A | 5 |\n| B | 120 |"
    assert to_terminal(table) == "Gear    T\n────  ───\nA       5\nB     120"


def test_control_characters_never_reach_the_terminal():
    assert to_terminal("a\x1b[2Jb\x07 &#27;c\u202e").isprintable()
