"""A variant, its key and a result, laid out for a terminal."""

from collections.abc import Container, Iterator, Sized
from string import ascii_lowercase

import click

from quizbank.cli.output import wrapped
from quizbank.markup import to_terminal
from quizbank.model.result import Result, Verdict
from quizbank.model.variant import ChoiceKey, FormulaKey, NumericKey, Part, PartType, Variant
from quizbank.notation.names import name_latex
from quizbank.notation.numbers import counted, format_marks

COLOURS = {Verdict.CORRECT: "green", Verdict.INCORRECT: "red"}


def part_label(at: int, parts: Sized) -> str:
    return f"({ascii_lowercase[at]}) " if len(parts) > 1 else ""


def typeset(markdown: str, first: str = "") -> str:
    return wrapped(to_terminal(markdown), first)


def variant_lines(variant: Variant, *, hints: bool, key: bool) -> Iterator[str]:
    yield click.style(variant.title, bold=True)
    revision = f", revision {variant.revision}" if key and variant.revision else ""
    yield f"{variant.problem}, seed {variant.seed}{revision}\n"
    yield from stem_lines(variant)
    for at, part in enumerate(variant.parts):
        label = part_label(at, variant.parts)
        yield from part_lines(part, label)
        if hints:
            yield from (typeset(hint, f"{' ' * len(label)}Hint: ") for hint in part.hints)
    if key:
        yield from key_lines(variant)


def stem_lines(variant: Variant) -> Iterator[str]:
    yield typeset(variant.text)
    if variant.figure:
        yield "\n" + wrapped(variant.figure.alt, "Figure: ")


def part_lines(part: Part, label: str) -> Iterator[str]:
    indent = " " * len(label)
    yield "\n" + typeset(part.ask, label)
    for option in part.options:
        picture = f"[{option.figure.alt}]" if option.figure else ""
        text = f"{to_terminal(option.text)} {picture}".strip()
        yield wrapped(text, f"{indent}  {option.letter}. ")
    yield wrapped(f"[{_how_to_answer(part)}{counted(part.marks, 'mark')}]", indent)


def _how_to_answer(part: Part) -> str:
    key = part.key
    if isinstance(key, NumericKey) and key.unit_required:
        return "give the unit too; "
    if isinstance(key, NumericKey) and key.unit.terms:
        return f"answer in {key.unit.in_prose}; "
    if isinstance(key, FormulaKey):
        names = (to_terminal(f"${name_latex(name, key.display)}$") for name in key.symbols)
        return f"a formula that may use {', '.join(names)}; "
    return "one or more may be correct; " if part.type is PartType.MSQ else ""


def key_lines(variant: Variant, omit: Container[int] = ()) -> Iterator[str]:
    parts = [(at, part) for at, part in enumerate(variant.parts) if at not in omit]
    if parts:
        yield "\n" + click.style("Key", bold=True)
    for at, part in parts:
        label, key = part_label(at, variant.parts), part.key
        indent = " " * len(label)
        if isinstance(key, NumericKey):
            yield f"{label}{key.quantity.text} (accept {key.range_text})"
        elif isinstance(key, FormulaKey):
            yield typeset(f"${key.latex}$", label)
        elif isinstance(key, ChoiceKey):
            yield label + ", ".join(key.letters)
            reasons = (option for option in part.options if option.feedback)
            yield from (
                typeset(option.feedback, f"{indent}  {option.letter}. ") for option in reasons
            )
        else:
            yield typeset(key.model or "Marked by a person.", label)
            for line in key.rubric:
                yield typeset(line.text, f"{indent}  [{format_marks(line.marks)}] ")
    if variant.solution:
        yield "\n" + click.style("Solution", bold=True)
        yield typeset(variant.solution)


def result_lines(result: Result) -> Iterator[str]:
    for at, part in enumerate(result.parts):
        label = part_label(at, result.parts)
        verdict = click.style(part.verdict.value, fg=COLOURS.get(part.verdict, "yellow"))
        read = f", read as {part.read_as}" if part.read_as else ""
        score = f"{format_marks(part.score)} of {format_marks(part.max_score)}"
        yield f"{label}{verdict}, {score}{read}"
        if part.feedback:
            yield typeset(part.feedback, " " * len(label))
    yield f"Score: {format_marks(result.score)} of {format_marks(result.max_score)}"
