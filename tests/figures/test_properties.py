"""What holds for every figure, whatever its values."""

from contextlib import suppress

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from quizbank.errors import FigureError
from quizbank.figures import collisions, draw, names_shown
from tests.figures.geometry import Drawing
from tests.figures.scenes import EXAMPLES, VALUES, scene, spec

seeded = settings(derandomize=True, deadline=None, max_examples=80, database=None)
SIZES = ["0.001", "0.5", "1", "3", "12", "640", "98765.4"]
LOADS = [*SIZES, "0", "-1", "-75", "-123456"]
_SIGNED = ("T", "M", "F", "W", "q", "sigma", "tau")
_FREE = sorted(VALUES.keys() - {"d", "d_i", "d_o", "d_w", "D", "R", "t", "b", "h"})


def value_of(name):
    numbers = LOADS if name.startswith(_SIGNED) else SIZES
    return st.sampled_from([f"{number} {VALUES[name].partition(' ')[2]}" for number in numbers])


def values_of(names):
    return st.lists(st.sampled_from(names), max_size=12, unique=True).flatmap(
        lambda chosen: st.fixed_dictionaries({name: value_of(name) for name in chosen})
    )


def some(**keys):
    return st.fixed_dictionaries({}, optional={k: st.sampled_from(v) for k, v in keys.items()})


words = ["A", "$GJ_1$", "{{ material }}", "a rather long remark on this part of the shaft"]
torques = ["T_A", "T_B", "-T_C", "2*T"]
segments = st.tuples(
    some(length=["L", "L_1", "L_2/4"], material=words, distributed_torque=["q"]),
    st.sampled_from(
        spec(
            "[{}, {diameter: d_1}, {radius: d_2}, {outer: d_o, inner: d_i}, {outer: d_o, wall: t},"
            " {outer: d_o, core: d_i, core_material: steel}, {diameter: d_1, end_diameter: d_2}]"
        )
    ),
).map(lambda pair: pair[0] | pair[1])
stations = some(
    name=words[:2],
    support=["bearing"],
    wheel=["gear", "pulley", "coupling", "disc"],
    torque=torques,
    moment=["M"],
    axial=["F"],
    force=["W"],
    power=["P"],
)


@st.composite
def shafts(pick):
    parts = pick(st.lists(segments, min_size=1, max_size=7))
    ends = pick(st.lists(stations, min_size=len(parts) + 1, max_size=len(parts) + 1))
    whole = some(fixed=["left", "both"], upright=["true"], arrows=["vector"], length=["L"])
    return {"kind": "shaft", "segments": parts, "stations": ends, **pick(whole)}


figures = st.sampled_from(EXAMPLES) | shafts()


@seeded
@given(figures, values_of(_FREE), st.booleans())
def test_no_label_is_clipped_or_lies_on_a_label_or_line(figure, values, solved):
    try:
        drawing = Drawing(draw(figure, scene(solved=solved, **values)))
    except FigureError:
        assume(False)
    assert drawing.faults() == []


@seeded
@given(figures, values_of(sorted(VALUES)), st.booleans())
def test_a_figure_does_not_depend_on_the_value_of_a_letter(figure, values, solved):
    def outcome(context):
        try:
            return draw(figure, context), names_shown(figure, context) & values.keys()
        except FigureError as error:
            return str(error), set()

    before = outcome(scene(letters=values, solved=solved))
    assert outcome(scene(letters=values, solved=solved, **values)) == before
    assert not before[1]


def test_no_example_depends_on_any_value_when_all_are_letters():
    changed = {name: f"-7 {text.partition(' ')[2]}" for name, text in VALUES.items()}
    for example in EXAMPLES:
        assert draw(example, scene(VALUES, **changed)) == draw(example, scene(VALUES))


@seeded
@given(
    st.lists(st.sampled_from(LOADS[2:6] + LOADS[7:10]), min_size=4, max_size=4),
    values_of(["L_1", "L_2", "d_1", "d_2"]),
)
def test_an_exam_shaft_is_never_crowded(loads, sizes):
    names = ("T_A", "T_B", "T_C", "T_D")
    figure = {
        "kind": "shaft",
        "fixed": "left",
        "diagram": "always",
        "segments": [{"length": f"L_{i}", "diameter": f"d_{i}"} for i in (1, 2, 2, 1)],
        "stations": ["O", *({"name": name[-1], "torque": name} for name in names)],
    }
    values = {name: f"{load} kN*m" for name, load in zip(names, loads, strict=True)}
    assert collisions(figure, scene(**values, **sizes)) == []


def _places(data):
    if not isinstance(data, str):
        for key in data if isinstance(data, dict) else range(len(data)):
            yield data, key
            yield from _places(data[key])


def test_a_wrong_entry_anywhere_is_a_figure_error_and_never_a_crash():
    tried = 0
    for example in EXAMPLES:
        for holder, key in list(_places(example)):
            kept = holder[key]
            for holder[key] in ("", "0", "1/0", "$\\frac{", [], [[]], {}, {"value": []}):
                with suppress(FigureError):
                    assert draw(example, scene(solved=True)).alt
                    tried += 1
            holder[key] = kept
    assert tried > 50
