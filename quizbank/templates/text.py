"""Text with placeholders: checking it, and filling it in with Jinja.

Only the part of Jinja that cannot loop, call or assign is let through, so the work of filling in
a text is bounded by its length.
"""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any

import jinja2
from jinja2 import nodes
from jinja2.sandbox import SandboxedEnvironment

from quizbank import limits
from quizbank.errors import NotationError, did_you_mean
from quizbank.model.template import Source, Text, fault_at
from quizbank.templates.placeholder_values import (
    FILTERS,
    Letter,
    PlaceholderValue,
    Word,
    as_placeholder_value,
    combine,
)

_ALLOWED = (
    *(nodes.Output, nodes.TemplateData, nodes.If, nodes.CondExpr, nodes.Name, nodes.Const),
    *(nodes.Filter, nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not, nodes.List),
    *(nodes.Add, nodes.Sub, nodes.Mul, nodes.Div, nodes.Neg),
)
# A filled placeholder is held as a numbered slot until it is known whether maths surrounds it.
_SLOT = "\ue000{}\ue001"
_PIECE = re.compile(r"\ue000(\d+)\ue001|\\text\w*\s*\{|\\.|\$\$?|[{}]", re.DOTALL)
_RENDERER = "filling "  # with its space, no declared name can be the same


class _Environment(SandboxedEnvironment):
    intercepted_binops = frozenset("+-*/")

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> PlaceholderValue:
        return combine(operator, left, right)


@jinja2.pass_context
def _to_slot(context: Any, value: object) -> str:
    if isinstance(value, jinja2.Undefined):
        return ""  # an inline `if` with no `else`
    if isinstance(value, str) and not isinstance(value, Word):
        return value
    slots = context[_RENDERER].slots
    slots.append(value if isinstance(value, Word | Letter) else as_placeholder_value(value))
    return _SLOT.format(len(slots) - 1)


@cache
def _environment() -> SandboxedEnvironment:
    # LaTeX has `{#` of its own, so Jinja's comments get signs that no text holds.
    environment = _Environment(
        finalize=_to_slot,
        comment_start_string="\ue002#",
        comment_end_string="#\ue002",
        optimized=False,
    )
    environment.globals.clear()
    environment.filters = dict(FILTERS)
    return environment


def _for_jinja(text: str) -> str:
    """Separate LaTeX's braces from Jinja's, in `\\frac{{{ T }}}{2}`."""
    return re.sub(r"\{(?=\{\{)", "{ ", text)


def _is_plain(text: str) -> bool:
    return "{{" not in text and "{%" not in text


def check_text(
    source: Source, text: Text, known: Collection[str], secret: Collection[str] = ()
) -> None:
    """Raise for a faulty placeholder. Those in `secret` may steer an `if`, but not be printed."""
    if _is_plain(text.source):
        return
    try:
        tree = _environment().parse(_for_jinja(text.source))
    except jinja2.TemplateSyntaxError as error:
        mend = (
            "Write {{ name }}, and close each {% if %} with {% endif %}. "
            "In LaTeX, part two braces with a space: { {."
        )
        raise fault_at(
            source,
            text.line + error.lineno - 1,
            f"cannot read a placeholder: {error.message}",
            mend,
        ) from None
    except (RecursionError, ValueError):
        raise fault_at(
            source, text.line, "a placeholder is too long or too deeply nested"
        ) from None
    pending: list[tuple[nodes.Node, bool, int]] = [(node, True, 0) for node in tree.body]
    while pending:
        node, printed, depth = pending.pop(0)
        if problem := _placeholder_error(node, depth, known, secret if printed else ()):
            raise fault_at(source, text.line + (node.lineno or 1) - 1, *problem)
        test = getattr(node, "test", None)
        pending += [(n, printed and n is not test, depth + 1) for n in node.iter_child_nodes()]


def _placeholder_error(
    node: nodes.Node, depth: int, known: Collection[str], secret: Collection[str]
) -> tuple[str, str] | None:
    if depth > limits.NESTING:
        return f"a placeholder is nested past the limit of {limits.NESTING}", "Simplify it."
    if not isinstance(node, _ALLOWED):
        return (
            f"a placeholder uses Jinja's {type(node).__name__}, which templates do not allow",
            "Use names, + - * /, filters and {% if %}; there are no loops, calls or attributes.",
        )
    if isinstance(node, nodes.Filter) and node.name not in FILTERS:
        listed = f"The filters are {', '.join(FILTERS)}."
        return f'there is no filter "{node.name}"', did_you_mean(node.name, FILTERS, listed)
    if isinstance(node, nodes.Name) and node.name not in known:
        mend = did_you_mean(node.name, known, "Add it to given or unknown.")
        return f'the placeholder "{node.name}" is not declared', mend
    if isinstance(node, nodes.Name) and node.name in secret:
        mend = f"A part asks for it. For its symbol, write ${node.name}$."
        return f'the question would print the answer "{node.name}"', mend
    return None


@lru_cache(maxsize=8192)
def names_used(text: str) -> frozenset[str]:
    """The names in the placeholders of a text that has been checked."""
    if _is_plain(text):
        return frozenset()
    return frozenset(n.name for n in _environment().parse(_for_jinja(text)).find_all(nodes.Name))


@lru_cache(maxsize=8192)
def _compiled(text: str) -> jinja2.Template:
    return _environment().from_string(_for_jinja(text))


@dataclass
class TextRenderer:
    """Fills in one variant's texts, and notes which names they print, and which of them rounded."""

    source: Source
    values: Mapping[str, PlaceholderValue | Word | Letter]
    printed: set[str] = field(default_factory=set)
    rounded: dict[str, int] = field(default_factory=dict)  # with the line of the text
    slots: list[PlaceholderValue | Word | Letter] = field(default_factory=list)

    def markdown(self, text: Text | None) -> str:
        if text is None or _is_plain(text.source):
            return text.source if text else ""
        return _typeset_slots(self._render(text), self.slots).strip()

    def plain(self, text: Text, escape: Any = str) -> str:
        """Fill in text that holds no maths, passing each value through `escape`."""
        filled = text.source if _is_plain(text.source) else self._render(text)
        return re.sub(
            _SLOT.format(r"(\d+)"), lambda m: escape(_outside(self.slots[int(m[1])])), filled
        )

    def _render(self, text: Text) -> str:
        self.slots.clear()
        try:
            filled = _compiled(text.source).render({**self.values, _RENDERER: self})
        except NotationError as error:
            raise fault_at(self.source, text.line, error.cause, error.mend) from None
        except (ArithmeticError, TypeError, SyntaxError, jinja2.TemplateError) as error:
            cause = "it has no value" if isinstance(error, ArithmeticError) else str(error)
            raise fault_at(
                self.source,
                text.line,
                f"cannot fill in a placeholder: {cause}",
                "Check its arithmetic and its filters' arguments.",
            ) from None
        for slot in self.slots:
            if isinstance(slot, PlaceholderValue):
                self.printed |= slot.names
                if slot.coarse or slot.quantity.prints_rounded:
                    self.rounded |= dict.fromkeys(sorted(slot.names), text.line)
        return filled


def _outside(slot: PlaceholderValue | Word | Letter) -> str:
    if isinstance(slot, PlaceholderValue):
        return slot.before + slot.quantity.text + slot.after
    return f"${slot.latex}$" if isinstance(slot, Letter) else str(slot)


def _typeset_slots(text: str, slots: list[PlaceholderValue | Word | Letter]) -> str:
    in_maths = False
    groups: list[bool] = []  # for each open brace, whether it holds words

    def piece(match: re.Match[str]) -> str:
        nonlocal in_maths
        found = match[0]
        if found.startswith("$"):
            in_maths = not in_maths
            groups.clear()
        elif found == "{" or found.startswith(r"\text"):
            groups.append(found != "{" or any(groups[-1:]))
        elif found == "}" and groups:
            groups.pop()
        if match[1] is None:
            return found
        slot = slots[int(match[1])]
        before, after = text[max(0, match.start() - 12) : match.start()], text[match.end() :][:4]
        negative = isinstance(slot, PlaceholderValue) and slot.quantity.value < 0
        bracket = negative and re.search(r"\S\s*([-+−×·]|\\times|\\cdot) *$", before)
        if not in_maths:
            return f"({_outside(slot)})" if bracket else _outside(slot)
        if any(groups[-1:]) or isinstance(slot, Word):
            words = _outside(slot).replace("%", r"\%")
            return words if any(groups[-1:]) else rf"\text{{{words}}}"
        if isinstance(slot, Letter):
            return f"{{{slot.latex}}}"
        quantity = slot.quantity
        raised = after.lstrip().startswith("^") and (
            quantity.unit.terms or not quantity.numeral.is_simple
        )
        latex = f"({quantity.latex})" if bracket or raised else quantity.latex
        return rf"{{{latex}\text{{{slot.after}}}}}" if slot.after else f"{{{latex}}}"

    return _PIECE.sub(piece, text)
