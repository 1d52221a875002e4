"""Each slip of an author's gets its file, line, cause and mend."""

import pytest

from tests.samples import SHAFT, changed, report_of

FAULTS = {
    "dimension": (("T*(d/2)/J", "T*d/J^2"), 12, "differ in dimension", "left is a stress"),
    "sum of unlike terms": (("d^4/32", "(d^4 - d)/32"), 11, "differ in dimension", "a length"),
    "declared unit": (("tau: MPa", "tau: kN"), 12, "differ in dimension", "a force"),
    "condition's dimension": (("<= 150 MPa", "<= 150 mm"), 14, "differ in dimension", "a stress"),
    "bare number in a condition": (("<= 150 MPa", "<= 150"), 14, "differ", "Give the number its"),
    "dimension in a sine": (("(d/2)/J", "(d/2)/J*sin(d)"), 12, "argument of sin", "pure number"),
    "too few": (("  Polar moment: J = pi*d^4/32\n", ""), 9, "too few equations", "Add an"),
    "too many": (("require:", "  Again: J = d^4/10\nrequire:"), 13, "too many", "Remove one"),
    "misspelt name": (("tau = T*(d/2)/J", "tua = T*(d/2)/J"), 12, '"tua" is not', '"tau"'),
    "misspelt key": (("equations:", "equatoins:"), 10, '"equatoins"', '"equations"'),
    "misspelt key of a part": (("answer:", "anwser:"), 19, '"anwser"', '"answer"'),
    "misspelt unit": (("tau: MPa", "tau: Mpa"), 9, '"Mpa"', '"MPa"'),
    "joined unit": (("50 N*m", "50 Nm"), 5, '"Nm"', '"N*m"'),
    "misspelt placeholder": (("{{ d }}", "{{ D }}"), 16, '"D" is not declared', '"d"'),
    "misspelt filter": (("{{ d }}", "{{ d|abz }}"), 16, '"abz"', '"abs"'),
    "unclosed placeholder": (("{{ d }}", "{{ d }"), 16, "placeholder", "Write {{ name }}"),
    "answer in the question": (("{{ T }}", "{{ T }} at {{ tau }}"), 16, "print the answer", "$"),
    "misspelt answer": (("answer: tau", "answer: Tau"), 19, '"Tau"', '"tau"'),
    "misspelt label": (("{Torsion formula", "{Torsion law"), 21, "label", '"Torsion formula"'),
    "repeated key": (("  d: 30", "  T: 5 N*m\n  d: 30"), 6, "repeated", "line 5"),
    "name declared twice": (("  J: mm^4", "  J: mm^4\n  d: mm"), 9, "declared twice", "line 6"),
    "missing key": (("topic: torsion/stress\n", ""), 1, '"topic" is missing', 'Add "topic:"'),
    "tab": (("  d: 30", "\td: 30"), 6, "not valid YAML", "not tabs"),
    "unclosed bracket": (("[solid]", "[solid"), 3, "not valid YAML", "Close each"),
    "colon in a sentence": (("Find the peak", "Find this: the peak"), 18, "YAML", "quotes"),
    "missing star": (("pi*d^4", "pi d^4"), 11, "sign is missing", "*"),
    "no equals sign": (("J = pi*d^4/32", "pi*d^4/32"), 11, "two sides", "left = right"),
    "grid backwards": (("30..60", "60..30"), 6, "upward", "smaller end first"),
    "example": (("40.74 MPa", "41.74 MPa"), 25, "equations give 40.74 MPa", "Check"),
    "example's dimension": (("40.74 MPa", "40.74 mm"), 25, "a stress", ""),
    "example short of a given": (("T: 1000 N*m, ", ""), 24, "no value for T", "Add"),
    "condition never met": (
        ("<= 150 MPa", "<= 1 MPa"),
        14,
        '"tau <= 1 MPa" fails in all',
        "Change",
    ),
    "never positive": (("J = pi", "J = -pi"), 11, "J has no positive value", "signed"),
    "tolerance of another kind": (
        ("answer: tau", "answer: tau\n    tolerance: 1 mm"),
        20,
        "a length",
        "unit",
    ),
    "figure's name": (("parts:", "figure: {kind: section, outer: D}\nparts:"), 17, "D", ""),
    "code in an equation": (("pi*d^4/32", "__import__('os')"), 11, '"_"', ""),
    "attribute": (("{{ d }}", "{{ d.__class__ }}"), 16, "Getattr", "no loops, calls"),
    "loop": (("{{ d }}", "{% for x in d %}x{% endfor %}"), 16, "For", "no loops"),
    "python tag": (("[solid]", "!!python/object/apply:os.getcwd []"), 3, "tag", "quotes"),
    "tower of powers": (("d^4/32", "d^4/9^9^9^9"), 11, "", ""),
}


@pytest.mark.parametrize(("swaps", "line", "cause", "mend"), FAULTS.values(), ids=list(FAULTS))
def test_fault(swaps, line, cause, mend):
    text = changed(SHAFT, *swaps)
    (error,) = [e for e in report_of(text).errors if e.code == "faulty"] or report_of(text).errors
    assert error.message.startswith(f"sample.yaml:{line}: "), error.message
    assert cause in error.cause
    assert mend in error.mend


def test_the_sample_is_sound():
    report = report_of(SHAFT)
    assert (report.errors, report.warnings, report.examples) == ([], [], 1)


def test_aliases_that_expand_without_end_are_refused():
    layers = "".join(f"x{n}: &x{n} [{', '.join([f'*x{n - 1}'] * 9)}]\n" for n in range(1, 12))
    (error,) = report_of(f"{SHAFT}x0: &x0 a\n{layers}").errors
    assert "past the limit" in error.cause


def test_too_many_unknowns():
    many = "".join(f"  x{n}: 1\n" for n in range(59))
    (error,) = report_of(changed(SHAFT, "unknown:\n", f"unknown:\n{many}")).errors
    assert "61 unknowns, past the limit of 60" in error.cause
