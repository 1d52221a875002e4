"""The sentences that quizbank adds to a paper, a key or a solution. All are Markdown."""

from collections.abc import Iterator

from quizbank.export.pdf.paper import Paper
from quizbank.markup import escape
from quizbank.model.exam import BY_HAND, Mark
from quizbank.model.variant import (
    ChoiceKey,
    FormulaKey,
    Marking,
    NumericKey,
    Part,
    PartType,
    WrittenKey,
)
from quizbank.notation.names import name_latex
from quizbank.notation.numbers import counted, format_marks
from quizbank.notation.printing import to_latex

_NO_OPTION = "No option is right."
_RULES = {
    (Marking.PLAIN, PartType.MSQ): (
        "Where more than one option may be right, each right choice earns a share of the marks "
        "and each wrong choice lowers them, though never below zero."
    ),
    (Marking.GATE, PartType.MCQ): (
        "Where exactly one option is right, a wrong choice costs one third of the marks for "
        "that part. No other answer, and no blank, costs anything."
    ),
    (Marking.GATE, PartType.MSQ): (
        "Where more than one option may be right, only all the right options and no others earn "
        "the marks."
    ),
}


def instructions(paper: Paper) -> Iterator[str]:
    """The instructor's own lines, then how to answer and how the paper is marked."""
    yield from (escape(line) for line in paper.instructions.splitlines() if line.strip())
    types = {part.type for variant in paper.variants for part in variant.parts}
    size = counted(len(paper.variants), "question")
    yield f"This paper has {size}. Marks are shown in brackets in the right margin."
    keys = (part.key for variant in paper.variants for part in variant.parts)
    if numeric := [key for key in keys if isinstance(key, NumericKey)]:
        tolerances = (key.tolerance for key in numeric if not key.whole)
        finest = max(tolerances, key=lambda tolerance: tolerance.digits, default=None)
        accuracy = f", to {finest.accuracy}" if finest else ""
        yield f"Write each numerical answer in its box, in the unit shown{accuracy}."
    if types & {PartType.MCQ, PartType.MSQ}:
        yield "Circle the letter of each option that you choose."
    rules = [_RULES.get((paper.marking, kind), "") for kind in PartType if kind in types]
    if paper.marking != Marking.GATE or PartType.MCQ not in types:
        rules.insert(0, "There is no negative marking.")
    yield " ".join(filter(None, rules))


def direction(part: Part) -> str:
    """How to answer, where the request and the box do not show it."""
    if part.type is PartType.MSQ:
        return "*One or more options may be right. Choose all that are.*"
    if isinstance(part.key, NumericKey):
        whole = ["*Give a whole number.*"] * part.key.whole
        return " ".join(whole + ["*Give the unit with your answer.*"] * part.key.unit_required)
    if isinstance(part.key, FormulaKey) and part.key.symbols:
        symbols = (f"${name_latex(name, part.key.display)}$" for name in part.key.symbols)
        return f"*Symbols that you may use:* {', '.join(symbols)}"
    return ""


def marked_answer(mark: Mark) -> str:
    """What the student gave, what it earned, and why."""
    result, typed = mark.result, " ".join(mark.response.text.split())
    lead = f"**Your answer:** {escape(typed)}" if typed else "**No answer.**"
    if result.reason == BY_HAND:
        lead = "**Marked against the rubric.**"
    elif result.read_as and not result.read_as.endswith(("word", "words")):
        lead += f" (read as {escape(result.read_as)})" * (result.read_as.split() != typed.split())
    score = f"**{format_marks(result.score)} out of {counted(result.max_score, 'mark')}.**"
    return f"{lead}\n\n{score} {result.feedback * bool(typed or result.score)}"


def short_key(part: Part) -> str:
    """A key as it stands in a table: "B", "A; C" or "44.07 to 44.97 mm"."""
    match part.key:
        case NumericKey() as key:
            return _range(key) + " (unit required)" * key.unit_required
        case ChoiceKey(letters):
            return "; ".join(letters) or _NO_OPTION
        case FormulaKey() as key:
            return _formula(key)
    return "See the rubric in the solutions."


def full_answer(part: Part) -> str:
    """A key with its range, the reasons for each option, or its rubric and model answer."""
    match part.key:
        case NumericKey() as key:
            accepted = f"accepted: {_range(key)}" + "; the unit is required" * key.unit_required
            return f"**Answer:** {escape(key.quantity.text)} ({accepted})"
        case FormulaKey() as key:
            return f"**Answer:** {_formula(key)}"
        case ChoiceKey(letters):
            reasons = (
                f"({option.letter}) {'Right' if option.letter in letters else 'Wrong'}. "
                + option.feedback.strip()
                for option in part.options
                if option.feedback.strip()
            )
            chosen = ", ".join(f"({letter})" for letter in letters) or _NO_OPTION
            return "\n\n".join([f"**Answer:** {chosen}", *reasons])
        case WrittenKey(rubric, model):
            lines = (
                f"- **{counted(line.marks, 'mark')}:** " + line.text.strip().replace("\n", "\n  ")
                for line in rubric
            )
            blocks = ["**Rubric**", "\n".join(lines)] if rubric else []
            return "\n\n".join(blocks + ["**Model answer**", model] * bool(model.strip()))


def _range(key: NumericKey) -> str:
    return escape(f"{key.range_text}{'' if key.unit.is_tight else ' '}{key.unit.pretty}")


def _formula(key: FormulaKey) -> str:
    return f"${to_latex(key.formula, key.display, tall=True)}$"
