"""Redacting a student's id, name and email in free text, such as a regrade's reason."""

import re
from collections.abc import Collection, Iterable

from quizbank.model.exam import Student

_BETWEEN_WORDS = r"[\s_.,-]"
_LIKE_A_COUNT = re.compile(r"0|[1-9]\d{0,2}")


class Redactor:
    """`details` are all that the student has gone by, and `others` the students who stay."""

    def __init__(self, details: Collection[Student], others: Iterable[Student]) -> None:
        names = {other.name for other in others} - {each.name for each in details}
        shared = {word.casefold() for name in names for word in _words(name)}
        whole = {re.escape(each.email) for each in details}
        whole |= {re.escape(each.id) for each in details if not _LIKE_A_COUNT.fullmatch(each.id)}
        alone = set()
        for words in (_words(each.name) for each in details):
            for order in (words, words[::-1], words[-1:] + words[:-1]):
                whole.add(f"{_BETWEEN_WORDS}*".join(map(re.escape, order)))
            # One word of a name counts only with its capital: Mark is a name, and mark is not.
            own = (word for word in words if len(word) > 2 and word.casefold() not in shared)
            alone |= {re.escape(spelt) for word in own for spelt in (word.title(), word.upper())}
        longest_first = sorted(whole - {""}, key=len, reverse=True)
        either = "|".join([*(f"(?i:{each})" for each in longest_first), *sorted(alone)]) or "(?!)"
        self._pattern = re.compile(rf"(?<![^\W_])(?<!\d\.)(?:{either})(?![^\W_])")

    def finds(self, text: str) -> bool:
        return self._pattern.search(text) is not None

    def redacted(self, text: str) -> str:
        return self._pattern.sub("[erased]", text)


def _words(name: str) -> list[str]:
    return [word for word in re.split(_BETWEEN_WORDS, name) if word]
