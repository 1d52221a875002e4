"""A student's calculator: it reads a solution, ignores the units, and keys in the numbers."""

import math
import re
from itertools import pairwise

UNIT = re.compile(r"(\\,)?\\mathrm\{(?!e\}|d\})(?:[^{}]|\{[^{}]*\})*\}")
NUMERAL = re.compile(r"-?\d+(?:\.(\d+))?(?: \\times 10\^\{(-?\d+)\})?")
TOKEN = re.compile(r"\d+\.?\d*|\\[A-Za-z]+|\S")
FUNCTIONS = {
    **{f"\\{name}": getattr(math, name) for name in ("sin", "cos", "tan", "exp")},
    r"\ln": math.log,
    r"\log": math.log10,
    r"\min": min,
    r"\max": max,
}


class NotNumbers(Exception):
    pass


class Keys:
    def __init__(self, latex):
        latex = re.sub(r"\\(left|right)(?=[()])|\\mathbf|\\[ ,%]|_\{10\}", "", UNIT.sub("", latex))
        latex = latex.replace(r"\left|", "⟨").replace(r"\right|", "⟩").replace(r"{}^\circ", "°")
        self.tokens = TOKEN.findall(latex.replace(r"\mathrm{e}", f"{math.e}"))
        self.in_trigonometry = False

    def take(self, *wanted):
        return self.tokens.pop(0) if self.tokens and self.tokens[0] in wanted else None

    def sum(self):
        value = -self.product() if self.take("-") else self.product()
        while sign := self.take("+", "-"):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = self.power()
        while self.tokens and self.tokens[0] not in "+-)}⟩,]":
            divide = self.take(r"\times", "/") == "/"
            value = value / self.power() if divide else value * self.power()
        return value

    def power(self):
        value = self.atom()
        if self.take("°") and self.in_trigonometry:
            value = math.radians(value)
        return value ** self.atom() if self.take("^") else value

    def atom(self):
        token = self.tokens.pop(0)
        if token[0].isdigit():
            return float(token)
        if token in "({⟨[":
            value = self.sum()
            self.tokens.pop(0)
            return abs(value) if token == "⟨" else value
        if token in (r"\frac", r"\dfrac"):
            return self.atom() / self.atom()
        if token == r"\sqrt":
            degree = self.atom() if self.tokens[0] == "[" else 2
            return self.atom() ** (1 / degree)
        if token in FUNCTIONS:
            return self.function(token)
        if token != r"\pi":
            raise NotNumbers
        return math.pi

    def function(self, token):
        inverse = self.take("^") and self.atom() == -1
        self.in_trigonometry, arguments = token[1:] in ("sin", "cos", "tan"), []
        while self.take("(", ","):
            arguments.append(self.sum())
        self.take(")")
        self.in_trigonometry = False
        return (getattr(math, f"a{token[1:]}") if inverse else FUNCTIONS[token])(*arguments)


def printed_number(latex):
    """A plain value, and half a unit in its last place; or None."""
    bare = re.sub(r"\\mathbf\{(.*)\}|\{\}\^\\circ", lambda m: m[1] or "", UNIT.sub("", latex))
    if match := NUMERAL.fullmatch(bare.strip()):
        return Keys(bare).sum(), 10.0 ** (int(match[2] or 0) - len(match[1] or "")) / 2
    return None


def workings(solution):
    """Each sum that a solution sets out: its LaTeX, what it comes to, and what is printed."""
    for chain in re.findall(r"\$[^$]+\$(?: \$= [^$]+\$)*", solution):
        links = re.sub(r" \\approx [^$]*", "", chain).strip("$").replace("$ $=", " =").split(" = ")
        for sum_, result in pairwise(links):
            if not printed_number(sum_) and (printed := printed_number(result)):
                try:
                    yield sum_, Keys(sum_).sum(), *printed
                except NotNumbers:
                    continue
