"""What a reading holds and says, beyond its verdict."""

from quizbank.grading.reading import read
from tests.grading.builders import formula


def test_a_formula_keeps_its_numerals_as_typed():
    part = formula("T", "T L").parts[0]
    reading = read(part, "0.50T^2 + 7.5e10L - 22/7", decimal_comma=False)
    assert list(map(str, reading.numerals)) == ["0.50", "2", "7.5E+10", "22", "7"]
