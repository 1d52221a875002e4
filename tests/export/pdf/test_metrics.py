"""Sizes that Python estimates, against those that Typst measures."""

import json
from importlib.resources import files

import pytest
import typst

from quizbank.export.pdf.blocks import Region
from quizbank.export.pdf.math_markup import markup
from quizbank.export.pdf.metrics import formula_size
from quizbank.export.pdf.prose import prose
from quizbank.markup import to_tree
from tests.export.pdf.builders import STEP

SOURCE = b"""#import "elements.typ"
#set text(size: 10pt)
#context {
  let size = measure(eval(sys.inputs.code, scope: dictionary(elements)))
  [#metadata((size.width.pt(), size.height.pt())) <size>]
}"""
MM = 72 / 25.4


def measured(code):
    """The width and height in points."""
    root = files("quizbank.export.pdf") / "typst"
    compiler = typst.Compiler(SOURCE, root, typst.Fonts(), sys_inputs={"code": code})
    return json.loads(compiler.query("<size>", field="value", one=True))


@pytest.mark.parametrize(
    "latex",
    [
        r"\dfrac{(954.9\,\mathrm{N{\cdot}m})(30\,\mathrm{mm})}{1.021\times10^{6}\,\mathrm{mm^4}}",
        r"M W + m W M - W_{mm}",
        r"A \Longrightarrow B \iff C",
        r"\displaystyle \sum_{i=1}^n \iint \sqrt[3]{x} \left(\frac{a}{b}\right)^2",
        r"\begin{bmatrix} 1200 & -35 \\ \dfrac{1}{2} & \text{none} \end{bmatrix}",
        r"\boxed{\tau = 5} \quad \underbrace{a+b}_{\text{a long remark}}",
    ],
)
def test_a_formula_that_is_not_measured_fits_its_line(latex):
    ((_, ((_, tree, _),)),) = to_tree(f"${latex}$")
    ems = measured(f"box(${markup(tree)}$)")[0] / 10
    assert 0.85 * ems < formula_size(tree).width < 1.5 * ems


@pytest.mark.parametrize(
    "markdown",
    [
        "A shaft carries a torque. " * 30,
        "WWW MMMMMMMMMMMM " * 30,
        "\n\n".join([STEP] * 5),
        "\n".join(["- $$\\int_0^L \\frac{T}{GJ} dx$$\n  > and so on"] * 5),
        "|a|b|\n|-|-|\n" + f"|{'some words ' * 9}|{STEP}|\n" * 5,
        "```\n" + "print(1)\n" * 20 + "```",
    ],
    ids=["words", "capitals", "steps", "list", "table", "listing"],
)
def test_a_block_that_is_not_measured_fits_its_page(markdown):
    block = prose(markdown, Region(width=80, em=10 / MM, line=13 / MM))
    height = measured(f"block(width:80mm,{block.code})")[1] / MM
    assert 0.6 * height < block.height < 2 * height
