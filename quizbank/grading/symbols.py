"""Telling a problem's symbols apart in a run of letters, as in 32TL/(πGd⁴)."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from quizbank.grading import functions
from quizbank.grading.grammar import EULER, Word
from quizbank.grading.reasons import Reason, Unreadable, quoted, two_ways
from quizbank.grading.tidying import tidy
from quizbank.notation.expressions import PI, Expr, Name
from quizbank.notation.names import GREEK, name_latex

RUN = re.compile(r"[^\W\d_][\w']*")
_GREEK_WORD = re.compile("|".join(sorted(GREEK, key=len, reverse=True)))
_STRANGER = re.compile(rf"(?:{_GREEK_WORD.pattern}|.)(?:_\w+|\d+)?'*")
_WORD_OF = {letter: word for word, letter in GREEK.items()}


class _Spelling(NamedTuple):
    meaning: Expr | str
    loose: bool  # as T1 is for T_1: it gives way to a product of exact spellings


class _Split(NamedTuple):
    """A way to read a run from some place on. The least is the likeliest."""

    strangers: int
    loose: int
    pieces: tuple[tuple[str, Expr | str | None], ...]

    @property
    def rank(self) -> tuple[int, int, int]:
        return self.strangers, self.loose, len(self.pieces)


class Symbols:
    def __init__(self, names: Sequence[str], display: Mapping[str, str]) -> None:
        self.shown = [_shown(name, display) for name in names]
        self.spellings = _spellings(tuple(zip(names, self.shown, strict=True)))
        self._by_first_letter: dict[str, list[str]] = {}
        for piece in self.spellings:
            self._by_first_letter.setdefault(piece[0], []).append(piece)

    def words(self, text: str, start: int) -> dict[int, Word]:
        """The words of the run that begins at `start`, by their places."""
        match = RUN.match(text, start)
        if match is None:
            return {}
        best, *others = self._splits(match[0], text[match.end() :].lstrip()[:1])
        if best.strangers:
            raise self._unknown(match[0], best, start)
        if others:
            raise two_ways(match[0], _spelt(best), _spelt(others[0]), start)
        found, at = {}, start
        for piece, meaning in best.pieces:
            assert meaning is not None
            if piece in functions.INVERSES.values() and "a" in self.spellings:
                raise two_ways(piece, f"a*{piece[1:]}", f"arc{piece[1:]}", at)
            found[at] = Word(meaning, at + len(piece))
            at += len(piece)
        return found

    def can_spell(self, run: str) -> bool:
        return not self._splits(run, "")[0].strangers

    def _splits(self, run: str, following: str) -> list[_Split]:
        """The likeliest way to read a run, and a second if one is just as likely."""
        best = {len(run): [_Split(0, 0, ())]}
        for at in reversed(range(len(run))):
            splits = []
            for piece, meaning, loose in self._pieces(run, at, following):
                end = at + len(piece)
                # A function's argument may be a number, as in sqrt2.
                stops = isinstance(meaning, str) and run[end : end + 1].isdigit()
                for rest in best[len(run) if stops else end]:
                    counts = rest.strangers + (meaning is None), rest.loose + loose
                    splits.append(_Split(*counts, ((piece, meaning), *rest.pieces)))
            least = min(split.rank for split in splits)
            best[at] = [split for split in splits if split.rank == least][:2]
        return best[0]

    def _pieces(
        self, run: str, at: int, following: str
    ) -> Iterator[tuple[str, Expr | str | None, bool]]:
        for piece in self._by_first_letter.get(run[at], ()):
            if run.startswith(piece, at):
                meaning, loose = self.spellings[piece]
                after = run[at + len(piece) : at + len(piece) + 1] or following
                if meaning is not EULER or after == "^":
                    yield piece, meaning, loose or (isinstance(meaning, str) and after != "(")
        if stranger := _STRANGER.match(run, at):
            yield stranger[0], None, False

    def _unknown(self, run: str, split: _Split, start: int) -> Unreadable:
        strangers = [piece for piece, meaning in split.pieces if meaning is None]
        name = run if len(strangers) > 1 and run.islower() and len(run) > 2 else strangers[0]
        feedback = f"{quoted(name)} is not a symbol of this problem."
        same = [shown for shown in self.shown if _plain(shown).lower() == _plain(name).lower()]
        if same:
            feedback += f" Capitals matter: did you mean {quoted(same[0])}?"
        elif (raised := re.fullmatch(r"(\D+)(\d)", name)) and raised[1] in self.spellings:
            feedback += f" For a power, write {quoted(f'{raised[1]}^{raised[2]}')}."
        elif self.shown:
            feedback += f" Use only {', '.join(map(quoted, self.shown))}."
        return Unreadable(Reason.UNKNOWN_SYMBOL, feedback, start + run.index(name))


@lru_cache(maxsize=256)
def symbols_of(names: tuple[str, ...], display: tuple[tuple[str, str], ...]) -> Symbols:
    return Symbols(names, dict(display))


def _spelt(split: _Split) -> str:
    return "*".join(piece for piece, _ in split.pieces)


def _shown(name: str, display: Mapping[str, str]) -> str:
    """A symbol as the student sees it set, in a form that can be typed."""
    with suppress(Unreadable):
        shown = tidy(name_latex(name, display)).replace(" ", "")
        shown = shown[1:-1] if shown.startswith("(") else shown
        if RUN.fullmatch(shown):
            return shown
    return name


def _plain(spelling: str) -> str:
    return "".join(_WORD_OF.get(char, char) for char in spelling if char != "_")


def _in_both_alphabets(spelling: str) -> set[str]:
    in_words = "".join(_WORD_OF.get(char, char) for char in spelling)
    in_letters = re.sub(r"[A-Za-z]+", lambda word: GREEK.get(word[0], word[0]), spelling)
    return {spelling, in_words, in_letters}


@lru_cache(maxsize=256)
def _spellings(symbols: tuple[tuple[str, str], ...]) -> dict[str, _Spelling]:
    """Later entries win: a symbol beats a function, and an exact spelling a loose one."""
    table = {word: _Spelling(PI, True) for word in ("Pi", "PI", "Π")}
    table["e"] = _Spelling(EULER, False)
    for word, function in functions.SPELLINGS.items():
        table |= dict.fromkeys((word.title(), word.upper()), _Spelling(function, True))
        table[word] = _Spelling(function, False)
    loose: dict[str, set[str]] = {}
    for name, shown in symbols:
        for spelling in _in_both_alphabets(name) | _in_both_alphabets(shown):
            for near in (spelling, re.sub(r"_o$", "_0", spelling), re.sub(r"_0$", "_o", spelling)):
                for form in (near, near.replace("_", "")):
                    loose.setdefault(form, set()).add(name)
    table |= {
        form: _Spelling(Name(*names), True)
        for form, names in sorted(loose.items())
        if len(names) == 1
    }
    for side in (0, 1):
        for pair in symbols:
            table |= dict.fromkeys(
                sorted(_in_both_alphabets(pair[side])), _Spelling(Name(pair[0]), False)
            )
    return table | dict.fromkeys(("pi", "π"), _Spelling(PI, False))
