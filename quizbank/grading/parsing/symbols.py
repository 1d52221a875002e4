"""Splitting a run of letters into a problem's symbols, as in 32TL/(πGd⁴)."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from quizbank.grading.parsing import functions
from quizbank.grading.parsing.grammar import EULER, Word
from quizbank.grading.parsing.symbol_spellings import (
    RUN,
    in_both_alphabets,
    in_words,
    near_spellings,
    shown_as,
    spellings_of,
)
from quizbank.grading.reasons import Reason, Unreadable, ambiguous_answer, over_limit, quoted
from quizbank.notation.expressions import PI, Expr
from quizbank.notation.names import GREEK

_GREEK_WORD = re.compile("|".join(sorted(GREEK, key=len, reverse=True)))
_UNKNOWN_NAME = re.compile(rf"(?:{_GREEK_WORD.pattern}|.)(?:_\w+|\d+)?'*")
_FUNCTIONS = {
    form: word
    for word in functions.SPELLINGS
    for form in (word, word.title(), word.upper())
    if form == word or not (word in functions.REGIONAL and word in functions.NEED_BRACKETS)
}
_OPERAND = re.compile(r" ?(?:\^ ?(?:\([^()]*\)|-?\d+) ?)?[\w.|√∛∜]")
_NO_FUNCTION = re.compile(rf"(?! ?(?:{'|'.join(functions.USUAL)}))")
_ANGLE = re.compile(rf" ?(?:[α-ω]|{_GREEK_WORD.pattern})")
_NO_ARGUMENTS = 3  # the doubt in a function that has nothing to work on
_LONGEST_RUN = 80
_MOST_PIECES = 8  # of one name
_SIGNS = "If it is a product, put `*` between its factors."


class _Piece(NamedTuple):
    """`meaning` is a value, the name of a function, or None for what the problem does not have."""

    text: str
    meaning: Expr | str | None
    doubt: int = 0


class _Split(NamedTuple):
    """A way to read a run from some place on. The least is the likeliest."""

    unknown_names: int
    doubt: int
    pieces: tuple[_Piece, ...]

    @property
    def rank(self) -> tuple[int, int, int]:
        return self.unknown_names, self.doubt, len(self.pieces)

    @property
    def as_product(self) -> str:
        """With a sign between factors, and none between a function and its argument."""
        text = "*".join(piece.text + "(" * isinstance(piece.meaning, str) for piece in self.pieces)
        return (text.replace("(*", "(") + ")" * text.count("(")).replace("()", "(…)")


class Symbols:
    def __init__(self, names: Sequence[str], display: Mapping[str, str]) -> None:
        self.shown = [shown_as(name, display) for name in names]
        self.spellings = spellings_of(tuple(zip(names, self.shown, strict=True)))
        self._near = near_spellings(tuple(zip(names, self.shown, strict=True)))
        self._shown_as = dict(zip(names, self.shown, strict=True))
        self._by_first_letter: dict[str, list[str]] = {}
        for piece in self.spellings | _FUNCTIONS:
            self._by_first_letter.setdefault(piece[0], []).append(piece)

    def words(self, text: str, start: int) -> dict[int, Word]:
        """The words of the run that begins at `start`, by their places."""
        match = RUN.match(text, start)
        if match is None:
            return {}
        run, following = match[0], text[match.end() :]
        if len(run) > _LONGEST_RUN:
            raise over_limit(f"{_LONGEST_RUN} letters in a row")
        foreign = functions.UNSUPPORTED.search(run)
        if foreign and functions.CALLED.match(following) and run not in self.spellings:
            feedback = f"{quoted(foreign[0])} is not a function that can be read here. {_SIGNS}"
            raise Unreadable(Reason.UNKNOWN_SYMBOL, feedback, start + foreign.start())
        best, *others = self._splits(run, following)
        if text == "e" and best.pieces[0].meaning is EULER:  # more likely a stray letter
            best = _Split(1, 0, (_Piece(run, None),))
        if best.unknown_names:
            raise self._unknown(run, best, text, start)
        if others:
            raise ambiguous_answer(run, best.as_product, others[0].as_product, start)
        self._refuse_lost_subscript(run, best, text, start)
        found, at = {}, 0
        for piece in best.pieces:
            assert piece.meaning is not None
            note = self._choice(run, best, at, piece, text, start) if len(piece.text) > 1 else ""
            found[start + at] = Word(piece.meaning, start + at + len(piece.text), note)
            at += len(piece.text)
        return found

    def can_spell(self, run: str) -> bool:
        return not self._splits(run, "")[0].unknown_names

    def _choice(self, run: str, best: _Split, at: int, piece: _Piece, text: str, start: int) -> str:
        """A note on a name that shorter ones could spell. It is refused if they are as likely."""
        word, after = piece.text, text[start + at + len(piece.text) :]
        rival = self._splits(run, text[start + len(run) :], without=(at, word))[0]
        if rival.unknown_names or any(other.doubt == _NO_ARGUMENTS for other in rival.pieces):
            return ""
        if isinstance(piece.meaning, str):
            plain = (word in functions.USUAL or rival.doubt) and functions.CALLED.match(after)
            if not plain and not (word == "atan" and after.startswith("2(")):
                usual = piece._replace(text=re.sub(r"^a(?!bs)", "arc", piece.meaning))
                pieces = tuple(usual if each is piece else each for each in best.pieces)
                raise ambiguous_answer(
                    run, rival.as_product, best._replace(pieces=pieces).as_product, start
                )
            if any(isinstance(other.meaning, str) for other in rival.pieces):
                return ""
        elif rival.doubt:
            return ""
        elif word in GREEK and "*" not in text:
            raise ambiguous_answer(
                run, rival.as_product, f"{run[:at]} \\{word} {run[at + len(word) :]}", start
            )
        return (
            f"{quoted(word)} was read as one name. For a product, write {quoted(rival.as_product)}."
        )

    def _refuse_lost_subscript(self, run: str, split: _Split, text: str, start: int) -> None:
        """Ta is T times a, and pi is π, only beside a T_a or p_i that has its underscore."""
        ends = [0, *accumulate(len(piece.text) for piece in split.pieces)]
        for first, begin in enumerate(ends):
            for last, end in enumerate(ends[first + 1 : first + _MOST_PIECES], first + 1):
                name, pieces = self._near.get(run[begin:end]), split.pieces[first:last]
                if name is None or (len(pieces) == 1 and pieces[0].meaning != PI):
                    continue
                shown = self._shown_as[name]
                if not any(form in text for form in in_both_alphabets(shown) | {name}):
                    other = _Split(0, 0, pieces).as_product if len(pieces) > 1 else "\\pi"
                    raise ambiguous_answer(run[begin:end], other, shown, start + begin)

    def _splits(
        self, run: str, following: str, without: tuple[int, str] | None = None
    ) -> list[_Split]:
        """The likeliest way to read a run, and a second if one is just as likely."""
        best = {len(run): [_Split(0, 0, ())]}
        for at in reversed(range(len(run))):
            splits = []
            for piece in self._pieces(run, at, following):
                if piece.meaning is not None and (at, piece.text) == without:
                    continue
                end = at + len(piece.text)
                # A number may follow a function, as in sqrt2, and a base may follow log.
                stops = isinstance(piece.meaning, str) and (
                    run[end : end + 1].isdigit() or run.startswith("log_", at)
                )
                for rest in best[len(run) if stops else end]:
                    counts = rest.unknown_names + (piece.meaning is None), rest.doubt + piece.doubt
                    splits.append(_Split(*counts, (piece, *rest.pieces)))
            least = min(split.rank for split in splits)
            best[at] = [split for split in splits if split.rank == least][:2]
        return best[0]

    def _pieces(self, run: str, at: int, following: str) -> Iterator[_Piece]:
        for word in self._by_first_letter.get(run[at], ()):
            if run.startswith(word, at):
                after = run[at + len(word) :] + following
                if piece := self._piece(word, after, alone=word == run):
                    yield piece
        if unknown := _UNKNOWN_NAME.match(run, at):
            yield _Piece(unknown[0], None)

    def _piece(self, word: str, after: str, *, alone: bool) -> _Piece | None:
        called = bool(functions.CALLED.match(after))
        if word not in self.spellings or (called and word in functions.USUAL):
            return _function(word, after, called=called, alone=alone)
        meaning, loose = self.spellings[word]
        # Euler's number is not the e of Te, of a slip for E, or of e-kt with its caret lost.
        alone = alone and "E" not in self.spellings and not re.match(r"\(|-[^\W\d]", after)
        plain = alone or after.lstrip().startswith("^")
        return _Piece(word, meaning, loose) if plain or meaning is not EULER else None

    def _unknown(self, run: str, split: _Split, text: str, start: int) -> Unreadable:
        unknown = [piece.text for piece in split.pieces if piece.meaning is None]
        name = run if len(unknown) > 1 and run.islower() and len(run) > 2 else unknown[0]
        feedback = f"{quoted(name)} is not a symbol of this problem."
        if len(name) > 2 and name not in GREEK and text.startswith("(", start + len(run)):
            feedback = f"{feedback[:-1]}, nor a function that can be read here."
        same = [shown for shown in self.shown if in_words(shown).lower() == in_words(name).lower()]
        prefix = re.search(r"[a-z]+(?= $)", text[:start])
        if prefix and prefix[0] + name in functions.USUAL:
            feedback += f" Write {quoted(prefix[0] + name)} as one word."
        elif same:
            feedback += f" Capitals matter: did you mean {quoted(same[0])}?"
        elif (raised := re.fullmatch(r"(\D+)(\d)", name)) and raised[1] in self.spellings:
            feedback += f" For a power, write {quoted(f'{raised[1]}^{raised[2]}')}."
        elif self.shown:
            feedback += f" Use only {', '.join(map(quoted, self.shown))}."
        if name == "e":
            feedback += " For a power of Euler's number, write `exp(…)`."
        return Unreadable(Reason.UNKNOWN_SYMBOL, feedback, start + run.index(name))


def _function(word: str, after: str, *, called: bool, alone: bool) -> _Piece | None:
    """A word as a function, with more doubt the less it looks like a call."""
    spelling = _FUNCTIONS[word]
    name = functions.SPELLINGS[spelling]
    regional = spelling in functions.REGIONAL
    if called:
        lacks_arguments = functions.arity(name)[0] > 1 and not (alone or re.search("[,;]", after))
    elif spelling in functions.NEED_BRACKETS:
        return None if regional else _Piece(word, name, _NO_ARGUMENTS)
    else:
        lacks_arguments = not _OPERAND.match(after)
    if lacks_arguments:
        return _Piece(word, name, _NO_ARGUMENTS)
    if word != spelling:
        likely = called and spelling in functions.USUAL
    else:
        likely = called or bool((_ANGLE if regional else _NO_FUNCTION).match(after))
    return _Piece(word, name, not likely)


@lru_cache(maxsize=256)
def symbols_of(names: tuple[str, ...], display: tuple[tuple[str, str], ...]) -> Symbols:
    return Symbols(names, dict(display))
