"""The examples of docs/figures.md."""

import json
import re

import pytest
import typst

from quizbank.errors import FigureError
from quizbank.figures import collisions, draw
from quizbank.figures.drawing.labels import maths, upright
from quizbank.figures.rendering import KINDS
from tests.figures.geometry import Drawing
from tests.figures.scenes import EXAMPLES, MANUAL, scene


@pytest.mark.parametrize("solved", [False, True])
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["kind"])
def test_an_example_is_drawn_clear_small_and_with_alt_text(example, solved):
    figure = draw(example, scene(solved=solved))
    assert Drawing(figure).faults() == []
    assert collisions(example, scene(solved=solved)) == []
    assert len(figure.data) < 12_000
    assert 10 < figure.width <= 160
    assert figure.alt.endswith(".")
    assert b'fill="#fff"/>' in figure.data[:200]


@pytest.mark.parametrize("kind", [*KINDS, "group"])
def test_each_kind_has_an_example_and_each_of_its_keys_is_explained(kind):
    assert kind in [example["kind"] for example in EXAMPLES]
    with pytest.raises(FigureError) as caught:
        draw({"kind": kind, "zzzz": "1"}, scene())
    keys = re.findall(r"\w+", caught.value.mend.removeprefix("The keys are"))
    shared, _, rest = MANUAL.partition("\n## shaft\n")
    section = f"\n## shaft\n{rest}".partition(f"\n## {kind}\n")[2].partition("\n## ")[0]
    assert len(keys) > 1
    assert [key for key in keys if not re.search(rf"`{key}[`:]", shared + section)] == []


def test_typst_sets_every_example(tmp_path):
    for index, example in enumerate(EXAMPLES):
        (tmp_path / f"{index}.svg").write_bytes(draw(example, scene(solved=True)).data)
    source = tmp_path / "all.typ"
    source.write_text("".join(f'#image("{index}.svg")\n' for index in range(len(EXAMPLES))))
    pdf, warnings = typst.compile_with_warnings(str(source), ignore_system_fonts=True)
    assert pdf.startswith(b"%PDF")
    assert warnings == []


def test_labels_take_no_more_room_in_typst_than_they_are_given(tmp_path):
    labels = [upright(text) for text in ("1500 N·m", "phosphor bronze", "WWW MMM", "98.7 lbf·in")]
    labels += [maths(name) for name in ("tau_max", "omega", "GJ", "W", "M_AB", "d_o", "phi_C")]

    def typeset(run):
        style = "italic" if run.italic else "normal"
        return f'text({10 if run.level else 14}pt, style: "{style}", "{run.text}")'

    widths = [f"measure({' + '.join(map(typeset, label.runs))}).width.pt()" for label in labels]
    source = tmp_path / "widths.typ"
    source.write_text(f"#context [#metadata(({', '.join(widths)})) <w>]", encoding="utf-8")
    found = typst.query(str(source), "<w>", field="value", one=True, ignore_system_fonts=True)
    for label, width in zip(labels, json.loads(found), strict=True):
        assert width <= label.width + 1, label.alt_text
