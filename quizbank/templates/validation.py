"""The checks that need a whole template, but no solving: dimensions and placeholders."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from quizbank.errors import NotationError
from quizbank.model.template import ChoicePart, MatchPart, Template, Text, WrittenPart
from quizbank.templates.dimensions import DimensionCheck, DimensionMismatch
from quizbank.templates.text import check_text, names_used


def validate_template(template: Template) -> None:
    _check_dimensions(template)
    known = placeholder_names(template)
    for text in question_texts(template):
        check_text(template.source, text, known, template.asked)
    for text in answer_texts(template):
        check_text(template.source, text, known)


def placeholder_names(template: Template) -> set[str]:
    words = (word for pick in template.picks.values() for word in pick.rows[0].words)
    return {*template.units, *template.picks, *words}


def shown_unknowns(template: Template) -> list[str]:
    """The unknowns that a student meets: those asked for, and then those that the question uses."""
    used = frozenset().union(*(names_used(text.source) for text in question_texts(template)))
    return list(dict.fromkeys([*template.asked, *(n for n in template.unknowns if n in used)]))


def question_texts(template: Template) -> Iterator[Text]:
    """All that a student may read before answering."""
    yield template.text
    for part in template.parts:
        yield part.ask
        yield from part.hints
        if isinstance(part.kind, ChoicePart):
            yield from (choice.text for choice in part.kind.choices if choice.text)
        if isinstance(part.kind, MatchPart):
            yield from (
                text for pair in part.kind.pairs for text in (pair.left, pair.right) if text
            )


def answer_texts(template: Template) -> Iterator[Text]:
    """All that a student reads only afterwards."""
    texts = [
        template.approach,
        template.solution,
        *(mistake.feedback for mistake in template.mistakes),
    ]
    for part in template.parts:
        if isinstance(part.kind, ChoicePart):
            texts += [choice.feedback for choice in part.kind.choices]
        if isinstance(part.kind, MatchPart):
            texts += [pair.feedback for pair in part.kind.pairs]
        if isinstance(part.kind, WrittenPart):
            texts += [part.kind.model, *(text for text, _ in part.kind.rubric)]
    return filter(None, texts)


def _check_dimensions(template: Template) -> None:
    check = DimensionCheck(template)
    for equation in template.equations:
        with _at(template, equation.line):
            check.equation(equation)
    conditions = [(condition.expr, condition.line) for condition in template.conditions]
    for expr, line in (*conditions, *template.choice_conditions):
        with _at(template, line):
            check.condition(expr)
    # Students do get powers wrong, so a mistake may have wrong dimensions; `check` warns of it.
    for mistake in template.mistakes:
        for equation in mistake.replacements:
            with _at(template, equation.line), suppress(DimensionMismatch):
                check.equation(equation)


@contextmanager
def _at(template: Template, line: int) -> Iterator[None]:
    try:
        yield
    except NotationError as error:
        raise template.fault(line, error.cause, error.mend) from None
