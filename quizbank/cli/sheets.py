"""A variant, its key and a result, laid out for a terminal."""

from collections.abc import Iterator, Sized
from string import ascii_lowercase

import click

from quizbank.cli.output import wrapped
from quizbank.markup import to_terminal
from quizbank.model.result import Result, Verdict
from quizbank.model.variant import ChoiceKey, FormulaKey, NumericKey, Part, PartType, Variant
from quizbank.notation.names import name_latex
from quizbank.notation.numbers import counted, format_marks

_COLOURS = {Verdict.CORRECT: "green", Verdict.INCORRECT: "red"}


def _label(at: int, parts: Sized) -> str:
    return f"({ascii_lowercase[at]}) " if len(parts) > 1 else ""


def _set(markdown: str, first: str = "") -> str:
    return wrapped(to_terminal(markdown), first)


def question_lines(variant: Variant, *, hints: bool) -> Iterator[str]:
    yield click.style(variant.title, bold=True)
    yield f"{variant.problem}, seed {variant.seed}\n"
    yield _set(variant.text)
    if variant.figure:
        yield "\n" + wrapped(variant.figure.alt, "Figure: ")
    for at, part in enumerate(variant.parts):
        label = _label(at, variant.parts)
        indent = " " * len(label)
        yield "\n" + _set(part.ask, label)
        for option in part.options:
            picture = f"[{option.figure.alt}]" if option.figure else ""
            text = f"{to_terminal(option.text)} {picture}".strip()
            yield wrapped(text, f"{indent}  {option.letter}. ")
        yield wrapped(f"[{_how_to_answer(part)}{counted(part.marks, 'mark')}]", indent)
        if hints:
            yield from (_set(hint, f"{indent}Hint: ") for hint in part.hints)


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


def key_lines(variant: Variant) -> Iterator[str]:
    yield "\n" + click.style("Key", bold=True)
    for at, part in enumerate(variant.parts):
        label, key = _label(at, variant.parts), part.key
        indent = " " * len(label)
        if isinstance(key, NumericKey):
            yield f"{label}{key.quantity.text} (accept {key.range_text})"
        elif isinstance(key, FormulaKey):
            yield _set(f"${key.latex}$", label)
        elif isinstance(key, ChoiceKey):
            yield label + ", ".join(key.letters)
            reasons = (option for option in part.options if option.feedback)
            yield from (_set(option.feedback, f"{indent}  {option.letter}. ") for option in reasons)
        else:
            yield _set(key.model or "Marked by a person.", label)
            for line in key.rubric:
                yield _set(line.text, f"{indent}  [{format_marks(line.marks)}] ")
    if variant.solution:
        yield "\n" + click.style("Solution", bold=True)
        yield _set(variant.solution)


def result_lines(result: Result) -> Iterator[str]:
    for at, part in enumerate(result.parts):
        label = _label(at, result.parts)
        verdict = click.style(part.verdict.value, fg=_COLOURS.get(part.verdict, "yellow"))
        read = f", read as {part.read_as}" if part.read_as else ""
        score = f"{format_marks(part.score)} of {format_marks(part.max_score)}"
        yield f"{label}{verdict}, {score}{read}"
        if part.feedback:
            yield _set(part.feedback, " " * len(label))
    yield f"Score: {format_marks(result.score)} of {format_marks(result.max_score)}"
