"""A question as it stands on a paper, or with its answers and working in the solutions."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from string import ascii_lowercase

from quizbank.export.pdf import wording
from quizbank.export.pdf.blocks import NOTHING, Block, Region, mm, stack, together
from quizbank.export.pdf.escaping import string
from quizbank.export.pdf.metrics import text_width
from quizbank.export.pdf.options import LETTER_WIDTH, Choice, options
from quizbank.export.pdf.pictures import Picture, shortest
from quizbank.export.pdf.prose import block, prose
from quizbank.markup import to_tree
from quizbank.markup.markdown import Node
from quizbank.model.exam import Mark
from quizbank.model.variant import Figure, NumericKey, Part, PartType, Variant
from quizbank.notation.numbers import format_marks

_NUMBER_WIDTH, _MARKS_WIDTH, _STEP_INDENT = 12, 9, 6
_NUMBER_BOX, _FORMULA_BOX = (38, 8.5), (70, 15)
_UNIT_WIDTH, _BOX_GAP = 13, 2
_NARROWEST_REQUEST = 12  # ems
_WRITTEN_MM_A_MARK = 18
_WRITTEN_MM = (36, 180)
_CLOSING_STEPS = 2

# Adds what follows a request. It is given the part's index, the request, and the part's region.
_Finish = Callable[[int, Callable[[Region], Block], Region], Block]


class Questions:
    """`page` is the region that the layout leaves for the body."""

    def __init__(self, page: Region, picture: Callable[[Figure], Picture]) -> None:
        self._page = page
        self._wide = page.narrowed(_NUMBER_WIDTH)  # stems and steps use the margin of the marks
        self._picture = picture

    def asked(self, number: int, variant: Variant, working_room: int, *, last: bool) -> Block:
        """It reads nothing of a key but the form of the answer, so no layout can print one."""

        def with_room(index: int, request: Callable[[Region], Block], region: Region) -> Block:
            part = variant.parts[index]
            return stack(_with_box(part, request, region), _room(part, working_room, region))

        # Working needs the whole width, so no figure then stands beside the parts.
        roomy = any(_room(part, working_room, self._page) != NOTHING for part in variant.parts)
        body = self._question(number, variant, with_room, roomy=roomy)
        # Held to the last question, so that it never takes a page to itself.
        ending = Block("end-of-paper", 3 * self._page.em) if last else NOTHING
        return together(stack(_indented(body), ending), self._page, "above:1.4em")

    def solved(self, number: int, variant: Variant, marks: Sequence[Mark] = ()) -> Block:
        """With `marks`, the student's answer and mark stand above each key."""

        def with_answer(index: int, request: Callable[[Region], Block], region: Region) -> Block:
            texts = [wording.marked_answer(marks[index])] if marks else []
            texts.append(wording.full_answer(variant.parts[index]))
            answer = stack(*(prose(text, region.narrowed(6)) for text in texts))
            return stack(request(region), answer.inside("answer", extra=region.em))

        body = self._question(number, variant, with_answer, roomy=False)
        return _indented(stack(body, self._working(variant)), "above:2em")

    def _question(self, number: int, variant: Variant, end: _Finish, *, roomy: bool) -> Block:
        """Its figure goes below the stem, or beside it and some parts: whichever is shortest."""
        wide, count = self._wide, len(variant.parts)
        label = f'strong("Q.{number}")'
        has_stem = bool(variant.figure or to_tree(variant.text))
        part = cache(partial(self._part, variant, end, "" if has_stem else label))

        def stem(region: Region, parts: int = 0) -> Block:
            text = prose(variant.text, region, f"label-at({mm(-_NUMBER_WIDTH)},{label})")
            return stack(text, *(part(index, region, 0) for index in range(parts)))

        def whole(top: Block, parts: int = 0) -> Block:
            rest = [part(index, wide, _MARKS_WIDTH) for index in range(parts, count)]
            if top != NOTHING:
                top = together(top, wide, "sticky:true" if rest else "sticky:false")
            return stack(top, *rest)

        if not variant.figure:
            return whole(stem(wide) if has_stem else NOTHING)
        picture = self._picture(variant.figure)
        arrangements = [whole(stack(stem(wide), picture.centred(wide)))]
        for parts in range(1 if roomy else count + 1):
            region = wide.narrowed(_MARKS_WIDTH) if parts else wide
            if not (top := picture.beside(partial(stem, parts=parts), region)):
                break
            arrangements.append(whole(top, parts))
        return shortest(*arrangements)

    def _part(
        self, variant: Variant, end: _Finish, number: str, index: int, region: Region, margin: float
    ) -> Block:
        """With no `margin` for its marks, a figure is on its right, and they stand beyond that."""
        letter, part = lettered(variant)[index]
        indent = LETTER_WIDTH if letter else 0
        edge = (region if margin else self._wide).width - indent
        labels = [f"label-at({mm(-_NUMBER_WIDTH - indent)},{number})"] * bool(number and not index)
        labels += [f'label-at({mm(-indent)},"({letter})")'] * bool(letter)
        labels.append(f'marks-at({mm(edge)},"[{format_marks(part.marks)}]")')
        request = partial(self._request, part, ";".join(labels))
        body = end(index, request, region.narrowed(indent + margin))
        body = body._replace(least_width=body.least_width + indent + margin)
        inset = f"inset:(left:{mm(indent)},right:{mm(margin)})"
        return together(body, region, "above:0.75em", inset)

    def _request(self, part: Part, lead: str, region: Region) -> Block:
        direction = wording.direction(part)
        note = prose(direction, region).inside("note") if direction else NOTHING
        choices = [
            Choice(each.letter, each.text, self._picture(each.figure) if each.figure else None)
            for each in part.options
        ]
        return stack(prose(part.ask, region, lead), note, options(choices, region))

    def _working(self, variant: Variant) -> Block:
        """The closing steps and the figure stay together, so that none stands alone overleaf."""
        nodes, wide = to_tree(variant.solution), self._wide
        if not nodes and not variant.solution_figure:
            return NOTHING
        cut = len(nodes) - _CLOSING_STEPS if len(nodes) > _CLOSING_STEPS + 1 else 0
        picture = self._picture(variant.solution_figure) if variant.solution_figure else None
        closing = stack(_steps(nodes[cut:], wide), picture.centred(wide) if picture else NOTHING)
        endings = [(cut, closing)]
        for start in (cut, 0):
            if picture and (both := picture.beside(partial(_steps, nodes[start:]), wide)):
                endings.append((start, both))
        arrangements = (
            stack(_steps(nodes[:start], wide), together(ending, wide, "above:1em"))
            for start, ending in endings
        )
        return stack(Block("solution-heading"), shortest(*arrangements))


def lettered(variant: Variant) -> list[tuple[str, Part]]:
    letters = ascii_lowercase if len(variant.parts) > 1 else ("",)
    return [(letters[index], part) for index, part in enumerate(variant.parts)]


def _indented(body: Block, *options: str) -> Block:
    return body.inside("block", "width:100%", f"inset:(left:{mm(_NUMBER_WIDTH)})", *options)


def _steps(nodes: Sequence[Node], region: Region) -> Block:
    """A step hangs from its caption."""
    steps = []
    for node in nodes:
        step = block(node, region.narrowed(_STEP_INDENT))
        step = step._replace(least_width=step.least_width + _STEP_INDENT)
        captioned = node[0] == "paragraph" and node[1] and node[1][0][0] == "strong"
        steps.append(step.inside("hanging", mm(_STEP_INDENT)) if captioned else step)
    return stack(*steps)


def _with_box(part: Part, request: Callable[[Region], Block], region: Region) -> Block:
    """The answer box stands on the request's line, or under a request that needs the width."""
    label, unit = "Answer", ""
    if isinstance(part.key, NumericKey):
        if part.key.unit_required:
            label = "Answer and unit"
        else:
            unit = "degrees" if part.key.unit.text == "deg" else part.key.unit.pretty
    elif part.type is not PartType.FORMULA:
        return request(region)
    width, height = _FORMULA_BOX if part.type is PartType.FORMULA else _NUMBER_BOX
    after = 0 if part.type is PartType.FORMULA else max(_UNIT_WIDTH, text_width(unit) * region.em)
    around = 0.9 * text_width(label) * region.em + after + 2 * _BOX_GAP
    sizes = (min(width, max(region.width - around, _NUMBER_BOX[0] / 2)), height, after, _BOX_GAP)
    code = f"answer-box({string(label)},{string(unit)},{','.join(map(mm, sizes))})"
    box = Block(code, height + 0.8 * region.em, width + around)
    whole = request(region)
    column = region.narrowed(box.least_width + _BOX_GAP)
    under = stack(whole, box.inside("under"))
    if column.width < max(_NARROWEST_REQUEST * region.em, whole.least_width):
        return under
    words = request(column)
    line = words.inside("with-box", mm(column.width), box.code)
    line = Block(line.code, max(words.height, box.height), under.least_width)
    return line if line.height <= under.height else under


def _room(part: Part, working_room: int, region: Region) -> Block:
    """Ruled lines for a written answer, or blank space for working."""
    height: float = working_room
    if part.type is PartType.WRITTEN:
        least, most = _WRITTEN_MM
        height = max(min(max(float(part.marks) * _WRITTEN_MM_A_MARK, least), most), height)
    elif not height or (part.options and not part.typed_key):
        return NOTHING  # a choice among statements needs no working
    height = min(height, 0.8 * region.height)
    return Block(f"{'ruled' if part.type is PartType.WRITTEN else 'blank'}({mm(height)})", height)
