"""The grammar of a template's equations and conditions."""

import re
from collections.abc import Collection, Mapping, Sequence
from functools import reduce
from typing import NamedTuple, NoReturn

from quizbank import limits
from quizbank.errors import NotationError, did_you_mean
from quizbank.notation.expressions import (
    COMPARISONS,
    FUNCTIONS,
    PI,
    RESERVED_FUNCTIONS,
    Call,
    Expr,
    Measure,
    Name,
    Number,
    call,
    number,
    walk,
)
from quizbank.notation.names import GREEK, NAME
from quizbank.notation.quantities import DECIMAL, parse_number
from quizbank.notation.units import UNIT_NAME, UNIT_POWER, known_symbol, parse_unit

RESERVED = frozenset({"pi", "and", "or", "not", *RESERVED_FUNCTIONS})

_TOKEN = re.compile(rf"{DECIMAL}|{NAME}|\*\*|[<>=!]=|\S")
_UNIT_TERM = re.compile(rf"([*/]?)({UNIT_NAME})(?:{UNIT_POWER})?(?![\w(])")
_SPELLINGS = {"**": "^", "−": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">=", "≠": "!="}
_SPELLINGS |= {letter: word for word, letter in GREEK.items()}
_FORMS = {
    "integral": ("f, x, a, b",),
    "atan2": ("y, x",),
    "mod": ("x, m",),
    "binomial": ("n, k",),
    **dict.fromkeys(("floor", "ceil", "round"), ("x", "x, multiple")),
}


_WORD = re.compile(rf"""["“]([^"”]*)["”]|['‘]([^'’]*)['’]|({NAME})""")

Words = Mapping[str, tuple[str, Sequence[str]]]
"""For each name that stands for a word: its pick, and the word in each row."""


class _Token(NamedTuple):
    text: str
    start: int
    end: int


def parse_expression(text: str, declared: Collection[str]) -> Expr:
    parser = _Parser(text, declared)
    return parser.finish(parser.quantity())


def parse_equation(text: str, declared: Collection[str]) -> tuple[Expr, Expr]:
    parser = _Parser(text, declared)
    left = parser.quantity()
    if not parser.token.text:
        parser.fail("an equation needs two sides", "Write it as left = right.")
    parser.expect("=", "==")
    right = parser.quantity()
    if parser.token.text == "=":
        parser.fail("an equation has one equals sign", "Write each equality with its own label.")
    return left, parser.finish(right)


def parse_condition(text: str, declared: Collection[str], words: Words | None = None) -> Expr:
    """A test of a word, `material == "steel"`, becomes one of the place of its pick's row."""
    parser = _Parser(text, declared)
    parser.words = words or {}
    return parser.condition(parser.finish(parser.disjunction()))


def _is_condition(expr: Expr) -> bool:
    return isinstance(expr, Call) and expr.op in (*COMPARISONS, "and", "or", "not")


class _Parser:
    def __init__(self, text: str, declared: Collection[str]) -> None:
        self.text = text
        self.declared = set(declared)
        self.words: Words = {}
        self.depth = 0
        self.count = 0
        self.token = _Token("", 0, 0)
        self.skip_to(0)

    def skip_to(self, position: int) -> None:
        match = _TOKEN.search(self.text, position)
        if match:
            self.token = _Token(_SPELLINGS.get(match[0], match[0]), *match.span())
        else:
            self.token = _Token("", len(self.text), len(self.text))
        self.count += 1
        if self.count > limits.EXPRESSION_TOKENS:
            limit = f"the limit of {limits.EXPRESSION_TOKENS} names, numbers and signs"
            self.fail(f"the expression is past {limit}", "Split it with another unknown.")

    def take(self, *texts: str) -> str:
        """Pass over the next token and return it, if it is one of `texts`."""
        text = self.token.text
        if text not in texts:
            return ""
        self.skip_to(self.token.end)
        return text

    def fail(self, cause: str, mend: str = "") -> NoReturn:
        raise NotationError(cause, mend, self.token.start)

    def unexpected(self, wanted: str) -> NoReturn:
        text = self.token.text
        if not text:
            self.fail(f"the expression ends where {wanted} should follow", "Complete it.")
        self.fail(f'"{text}" stands where {wanted} should', "Check the signs and brackets.")

    def expect(self, *texts: str) -> None:
        if not self.take(*texts):
            self.unexpected(f'"{texts[0]}"')

    def finish(self, expr: Expr) -> Expr:
        if self.token.text:
            self.unexpected("the end")
        return expr

    def condition(self, expr: Expr) -> Expr:
        if not _is_condition(expr):
            self.fail("a condition needs a comparison", "Write one such as d >= 15 mm.")
        return expr

    def numeric(self, expr: Expr) -> Expr:
        if any(map(_is_condition, walk(expr))):
            self.fail("a comparison stands where a number should", "Put conditions in require.")
        return expr

    def quantity(self) -> Expr:
        return self.numeric(self.sum())

    def disjunction(self) -> Expr:
        expr = self.conjunction()
        while self.take("or"):
            expr = call("or", self.condition(expr), self.condition(self.conjunction()))
        return expr

    def conjunction(self) -> Expr:
        expr = self.comparison()
        while self.take("and"):
            expr = call("and", self.condition(expr), self.condition(self.comparison()))
        return expr

    def comparison(self) -> Expr:
        if self.take("not"):
            return call("not", self.condition(self.comparison()))
        if self.token.text in self.words:
            return self.word_test()
        left = self.sum()
        chain: Expr | None = None
        while sign := self.take(*COMPARISONS, "="):
            right = self.quantity()
            link = call("==" if sign == "=" else sign, self.numeric(left), right)
            chain, left = call("and", chain, link) if chain else link, right
        return chain or left

    def word_test(self) -> Expr:
        name = self.take(self.token.text)
        pick, words = self.words[name]
        sign = self.take("==", "=", "!=")
        written = _WORD.match(self.text, self.token.start)
        if not sign or not written:
            self.fail(f'"{name}" is a word', f'Test it with == or !=: {name} == "{words[0]}".')
        word = written[written.lastindex or 0]
        if word not in words:
            listed = f"It is one of {', '.join(dict.fromkeys(words))}."
            self.fail(f'"{name}" is never "{word}"', listed)
        self.skip_to(written.end())
        rows = [call("==", Name(pick), number(at)) for at, each in enumerate(words) if each == word]
        test = reduce(lambda left, right: call("or", left, right), rows)
        return call("not", test) if sign == "!=" else test

    def sum(self) -> Expr:
        expr = self.product()
        while sign := self.take("+", "-"):
            expr = call(sign, expr, self.product())
        return expr

    def product(self) -> Expr:
        expr = self.signed()
        while sign := self.take("*", "/"):
            expr = call(sign, expr, self.signed())
        following = self.token.text
        if following not in ("and", "or") and re.match(r"[A-Za-z\d(]", following):
            self.fail(f'a sign is missing before "{following}"', "Write each product with its *.")
        return expr

    def signed(self) -> Expr:
        self.depth += 1
        if self.depth > limits.NESTING:
            self.fail(f"the expression is nested past the limit of {limits.NESTING}")
        if sign := self.take("-", "+"):
            expr = _negated(self.signed()) if sign == "-" else self.signed()
        else:
            expr = self.atom()
            if self.take("^"):
                expr = call("^", expr, self.signed())
        self.depth -= 1
        return expr

    def atom(self) -> Expr:
        text = self.token.text
        if self.take("("):
            inner = self.disjunction()
            self.expect(")")
            return inner
        if re.fullmatch(DECIMAL, text):
            return self.literal()
        if self.take("pi"):
            return PI
        if text in FUNCTIONS and (text in RESERVED or self.is_called()):
            return self.function()
        if text in self.declared:
            self.take(text)
            return Name(text)
        if re.fullmatch(NAME, text):
            self.fail(f'"{text}" is not declared', self.name_hint(text))
        if text and text in "\"'“‘":
            self.fail("a word in quotes has no name before it", 'Write material == "steel".')
        self.unexpected("a number, a name or a bracket")

    def is_called(self) -> bool:
        return self.text[self.token.end :].lstrip().startswith("(")

    def name_hint(self, name: str) -> str:
        if name == "log":
            return "Write ln or log10."
        if self.is_called():
            # A name that is merely near, as tanh is to tanc or cos to cot, is another function.
            same = re.sub("^arc?(?=sin|cos|tan)", "a", name.lower())
            listed = f"The functions are {', '.join(FUNCTIONS)}."
            return f'Did you mean "{same}"?' if same in FUNCTIONS else listed
        otherwise = "Write exp(x) for eˣ." if name == "e" else "Add it to given or unknown."
        return did_you_mean(name, self.declared, otherwise)

    def literal(self) -> Expr:
        value = parse_number(self.token.text)
        self.skip_to(self.token.end)
        start = end = self.token.start
        # A compound unit runs on, with no spaces, through names that are not declared.
        while (term := _UNIT_TERM.match(self.text, end)) and known_symbol(term[2]):
            if bool(term[1]) != (end > start) or (term[1] and term[2] in self.declared):
                break
            end = term.end()
        if end == start:
            return Number(value)
        unit = parse_unit(self.text[start:end])
        self.skip_to(end)
        if self.token.text == "^":
            self.fail("this power could belong to the unit or the number", "Add brackets.")
        return Measure(value, unit)

    def function(self) -> Expr:
        name = self.take(self.token.text)
        self.expect("(")
        outer = self.declared
        if name == "integral":
            self.declared = outer | {self.integration_variable()}
        args = [self.quantity()]
        while self.take(","):
            if len(args) == 2:
                self.declared = outer
            args.append(self.quantity())
        forms = _FORMS.get(name, ("x",))
        if name in ("min", "max") and len(args) < 2:
            self.fail(f"{name} needs two or more values", f"Write {name}(a, b).")
        if name not in ("min", "max") and all(len(args) != f.count(",") + 1 for f in forms):
            form = " or ".join(f"{name}({form})" for form in forms)
            self.fail(f"{name} has the wrong number of arguments", f"Write {form}.")
        self.expect(")")
        return Call(name, tuple(args))

    def integration_variable(self) -> str:
        """Look ahead for the name after the integrand."""
        depth = 0
        for position in range(self.token.start, len(self.text)):
            depth += {"(": 1, ")": -1}.get(self.text[position], 0)
            if self.text[position] == "," and depth == 0:
                match = re.match(rf"\s*({NAME})\s*,", self.text[position + 1 :])
                if match and match[1] in self.declared | RESERVED:
                    mend = "Choose a name that the template does not declare."
                    self.fail(f'the integral runs over "{match[1]}", which is taken', mend)
                if match:
                    return match[1]
                break
        self.fail("the integral names no variable", "Write integral(f, x, a, b).")


def _negated(expr: Expr) -> Expr:
    # The sign belongs to the number: -5 degC is 268.15 K, not the negative of 278.15 K.
    return Measure(-expr.value, expr.unit) if isinstance(expr, Measure) else call("neg", expr)
