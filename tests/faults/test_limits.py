"""Each limit is met at once and by name, under a cap on memory and on processor time."""

import json
from pathlib import Path

import pytest

from tests.faults.children import capped, needs_linux, run
from tests.papers.classroom import ESSAY, set_up
from tests.samples import SHAFT, asking, changed, source_of

pytestmark = needs_linux
ALIASES = "".join(f"x{n}: &x{n} [{', '.join([f'*x{n - 1}'] * 9)}]\n" for n in range(1, 30))
LOOPS = "{% for a in range(99999) %}{% for b in range(99999) %}x{% endfor %}{% endfor %}"
NAMES = [f"x{n}" for n in range(61)]
TEMPLATES = {
    "size": (SHAFT + "#" * 256 * 1024, "256 KB"),
    "unknowns": (
        asking(f"{{{': 1, '.join(NAMES)}: 1}}", [f"{x} = 1" for x in NAMES]),
        "limit of 60",
    ),
    "aliases": (f"{SHAFT}x0: &x0 a\n{ALIASES}", "past the limit"),
    "an alias of itself": (changed(SHAFT, "[solid]", "&a [*a]"), "past the limit"),
    "nested YAML": (changed(SHAFT, "[solid]", "[" * 50_000 + "]" * 50_000), "limit of 30"),
    "nested brackets": (changed(SHAFT, "/32", f"/{'(' * 99}32{')' * 99}"), "limit of 30"),
    "a long sum": (changed(SHAFT, "/32", "/32" + " + d^4" * 20_000), "limit of 400"),
    "Jinja loops": (changed(SHAFT, "{{ d }}", LOOPS), "no loops"),
    "Jinja repetition": (changed(SHAFT, "{{ d }}", "{{ 'x' * 99999999999 }}"), "not a number"),
    "Jinja powers": (changed(SHAFT, "{{ d }}", "{{ 9 ** 9 ** 9 ** 9 }}"), "do not allow"),
    "Jinja macros": (
        changed(SHAFT, "{{ d }}", "{% macro m() %}{{ m() }}{% endmacro %}"),
        "do not allow",
    ),
    "powers": (changed(SHAFT, "/32", "/9^9^9^9"), "limit of 1000"),
    "a grid": (changed(SHAFT, "200..1500 step 50", "1..1e90"), "10^12"),
    "a figure": (SHAFT + "figure: {file: big.png, alt: Big.}", "5 MB"),
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(("text", "said"), TEMPLATES.values(), ids=list(TEMPLATES))
def test_a_template_past_a_limit(text, said):
    Path("big.png").write_bytes(bytes(5 * 2**20 + 1) if "big.png" in text else b"")
    Path("a.yaml").write_text(source_of(text).text)
    code, output = run("check a.yaml", [capped])
    assert (code, said in output) == (1, True), output[-2000:]


def test_solving_past_its_limit():
    """SymPy needs far longer than the limit for this, shortened here so as not to wait for it."""
    laws = [
        " + ".join(f"{n + m + 1}*{x}^{(n + m) % 4 + 1}" for m, x in enumerate("wxyz")) + " = a"
        for n in range(4)
    ]
    Path("a.yaml").write_text(source_of(asking("{w: 1, x: 1, y: 1, z: 1}", laws, "{a: 7}")).text)
    code, output = run("check a.yaml", (capped, 0.3))
    assert (code, "solving is past the limit of 0.3 s" in output) == (1, True), output


@pytest.mark.parametrize(
    ("text", "answer", "said"),
    [
        (SHAFT, "1" * 501, "500"),
        (SHAFT, f"{'(' * 31}1{')' * 31}", "30"),
        (SHAFT, "9**9**9**9 MPa", "1e300"),
        (ESSAY, "a" * 20_001, "20,000"),
    ],
    ids=["long", "nested", "tower", "written"],
)
def test_an_answer_past_a_limit(text, answer, said):
    Path("a.yaml").write_text(text)
    code, output = run(f"grade a.yaml --seed 1 --json --answer '{answer}'", [capped])
    (part,) = json.loads(output)["parts"]
    assert (code, part["verdict"], part["reason"]) == (0, "invalid", "over_limit")
    assert said in part["feedback"]


def test_a_roster_past_its_limit():
    set_up()
    Path("roster.csv").write_text("id\n" + "\n".join(map(str, range(100_001))))
    code, output = run("paper issue test.yaml --name a --roster roster.csv", [capped])
    assert (code, "100,000" in output) == (1, True), output
