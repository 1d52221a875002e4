"""Checks that stop a response sheet from erasing or lowering stored marks unnoticed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from quizbank.model.exam import BY_HAND, Mark, Response, Script, Submission
from quizbank.model.result import Verdict
from quizbank.notation.numbers import counted
from quizbank.papers.differences import Difference
from quizbank.papers.scoring import read_score
from quizbank.sheets.errors import quoted, some
from quizbank.sheets.ids import described

_TOO_MANY_STUDENTS = 3


def without_empty_columns(
    submissions: Sequence[Submission], scripts: Mapping[str, Script], source: str
) -> tuple[list[Submission], list[str]]:
    """The submissions without the columns that are empty for everyone, and notes."""
    used = {label for each in submissions for label in each.cleared}
    used |= {x for each in submissions for x, said in each.responses.items() if said.text.strip()}
    skipped: dict[str, None] = {}
    kept = []
    for each in submissions:
        old = scripts[each.student.id].marks if each.student.id in scripts else {}
        skipped |= {
            x: None for x in each.responses if x not in used and x in old and old[x].entered
        }
        responses = {
            label: response
            for label, response in each.responses.items()
            if label in used and not _is_marked_essay(response, old.get(label))
        }
        kept.append(replace(each, responses=responses))
    if not used and not any(each.scores or each.withdrawn for each in submissions):
        return kept, [f"{source} holds no answers. Is it the file that you filled in?"]
    note = f"No one has an answer to {some(list(skipped), 20)} here, so those stored are kept."
    return kept, [note] * bool(skipped)


def _is_marked_essay(response: Response, old: Mark | None) -> bool:
    """Moodle's report, marked again, brings the text of an answer whose mark has been typed in."""
    return bool(response.copy and old and old.result.reason == BY_HAND)


def reported(differences: Sequence[Difference]) -> Iterator[str]:
    """All that a change takes away or reassigns, student by student."""
    for student, before, after in differences:
        if before and after and before.copy != after.copy:
            yield f"{student.id} is now marked by copy {after.copy}, and not by {before.copy}."
        if before and before.student.name not in ("", student.name):
            yield f"{described(before.student)} is now named {quoted(student.name)}."
        if before and after:
            erased = [
                f"{label} ({quoted(mark.response.text)})"
                for label, mark in before.marks.items()
                if mark.response.text.strip() and not after.marks[label].response.text.strip()
            ]
            cause = "is now absent, which" if after.absent else "has a blank, which"
            if erased:
                yield f"{student.id} {cause} erases the answer to {', '.join(erased)}."


def marks_for_answers(
    submissions: Sequence[Submission], scripts: Mapping[str, Script]
) -> list[str]:
    """A warning of columns that hold only numbers such as 0, 0.5 and 1, and hardly a right one."""
    columns: dict[str, list[Mark]] = {}
    for each in submissions:
        for label, response in each.responses.items():
            if response.text and not response.copy:
                columns.setdefault(label, []).append(scripts[each.student.id].marks[label])
    suspect = {
        label: len(marks)
        for label, marks in columns.items()
        if all(map(_looks_like_a_mark, marks))
        and 4 * sum(mark.result.verdict is Verdict.CORRECT for mark in marks) < len(marks)
    }
    warning = (
        f"The cells under {some(list(suspect), 20)} look like marks, but were read as answers. "
        "If they are marks, take this sheet back with `paper undo` if it was stored, and give it "
        "again with --marks."
    )
    return [warning] if sum(suspect.values()) > 1 else []


def _looks_like_a_mark(mark: Mark) -> bool:
    most = mark.result.max_score
    score = read_score(mark.response.text, most)
    if score is None or mark.result.reason == BY_HAND:
        return False
    return score == most or (0 <= score < most and (4 * score).denominator == 1)


def refusal(differences: Sequence[Difference], source: str) -> str:
    """Why a sheet looks like that of another paper, or of shifted rows. Empty if it does not."""
    harmed = [each.student.id for each in differences if _is_mostly_changed_and_lower(each)]
    if len(harmed) < _TOO_MANY_STUDENTS:
        return ""
    return (
        f"{source} would change most of the stored answers of {counted(len(harmed), 'student')} "
        f"for the worse: {some(harmed)}. Is it the sheet of another paper, or are its rows or "
        "columns shifted? --dry-run shows each change, and --replace stores them."
    )


def _is_mostly_changed_and_lower(difference: Difference) -> bool:
    _, before, after = difference
    if not before or not after or after.score >= before.score:
        return False
    stored = {label for label, mark in before.marks.items() if mark.entered}
    changed = stored if before.copy != after.copy else stored.intersection(difference.labels)
    return 2 * len(changed) > len(stored)
