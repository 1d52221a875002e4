"""Decoding text files in common encodings, and writing files atomically."""

import codecs
import os
import re
import secrets
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import takewhile
from pathlib import Path

from quizbank.errors import ExportError, InputError

# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


def decode(data: bytes) -> str:
    """The text of a UTF-8, UTF-16 or Windows-1252 file, with plain line ends and no mark."""
    for encoding in _encodings(data):
        with suppress(UnicodeDecodeError):
            text = data.decode(encoding).lstrip("\ufeff").rstrip("\x1a")
            if encoding == "cp1252":
                _refuse_other_code_pages(text)
            if "\0" not in text:
                return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    lines = enumerate(data.decode(_encodings(data)[0], errors="replace").split("\n"), start=1)
    line = next((number for number, text in lines if "\0" in text or "\ufffd" in text), 1)
    raise InputError(f"the file is not text in UTF-8, UTF-16 or Windows-1252 (see line {line})")


def _refuse_other_code_pages(text: str) -> None:
    """Western text has an accent here and there. Whole words of them are another script."""
    runs = re.findall(r"[^\0-\x7f\xa0…–—]+", text)
    garbled = [run for run in runs if len(run) >= 4]
    if 2 * sum(map(len, garbled)) > sum(map(len, runs)):
        line = text.count("\n", 0, text.index(garbled[0])) + 1
        raise InputError(
            f"line {line} is in a code page other than Windows-1252. Save the file as UTF-8"
        )


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    # A stray NUL does not make a file UTF-16, though it would decode as that, into nonsense.
    if data.count(0) * 20 > len(data):
        return ("utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le",)
    # Falling back would garble the sound characters of a UTF-8 file that has one stray byte.
    partly = data.decode("utf-8", errors="replace")
    if len(partly) - len(partly.encode("ascii", errors="ignore")) > 2 * partly.count("\ufffd"):
        return ("utf-8",)
    return ("utf-8", "cp1252")


class Staging:
    """Files being written under temporary names, which take their real names together."""

    def __init__(self) -> None:
        self.pending: dict[Path, Path] = {}
        self.new_folders: list[Path] = []

    def path_for(self, target: Path) -> Path:
        """The temporary file to write in place of `target`."""
        if target.is_dir():
            raise ExportError(f"cannot write {target}: it is a folder")
        self.new_folders += reversed(list(takewhile(lambda up: not up.exists(), target.parents)))
        target.parent.mkdir(parents=True, exist_ok=True)
        return self.pending.setdefault(target, _hidden_beside(target, "part"))

    def write(self, target: Path, data: bytes) -> None:
        self.path_for(target).write_bytes(data)

    def check(self) -> None:
        """Refuse, with nothing changed, if a file that is to be replaced cannot be."""
        for target in filter(os.path.exists, self.pending):
            if not os.access(target, os.W_OK):
                raise ExportError(f"cannot write {target}: it is read-only. No file was changed.")
            with _replacing(target):
                os.replace(target, target)  # Windows refuses this while the file is open

    def commit(self) -> None:
        """Give every file its name, or put back what was there."""
        self.check()
        # A lone file is replaced in one step. Of a set, all the old go before any new one comes,
        # so that even a power cut leaves no old key beside a new paper.
        old = filter(os.path.lexists, self.pending) if len(self.pending) > 1 else ()
        aside = {target: _hidden_beside(target, "old") for target in old}
        with ExitStack() as undo:
            for target, hidden in aside.items():
                undo.callback(_move_back, hidden, target)
                with _replacing(target):
                    os.replace(target, hidden)
            for target, temporary in self.pending.items():
                if len(self.pending) > 1:
                    undo.callback(_move_back, target, temporary)
                with _replacing(target):
                    os.replace(temporary, target)
            undo.pop_all()
        for hidden in aside.values():
            with suppress(OSError):
                hidden.unlink()


@contextmanager
def staged(destination: Path) -> Iterator[Staging]:
    """Write a set of files so that a failure leaves none, and earlier ones as they were."""
    staging = Staging()
    try:
        yield staging
        staging.commit()
    except OSError as error:
        targets = {str(temporary): target for target, temporary in staging.pending.items()}
        blamed = targets.get(str(error.filename), destination)
        in_the_way = isinstance(error, FileExistsError | NotADirectoryError)
        reason = "a file stands where a folder is needed" if in_the_way else error.strerror
        raise ExportError(f"cannot write {blamed}: {reason or error}") from error
    finally:
        for temporary in staging.pending.values():
            with suppress(OSError):
                temporary.unlink()
        for folder in reversed(staging.new_folders):
            with suppress(OSError):  # it stays if anything is in it
                folder.rmdir()


def _hidden_beside(target: Path, ending: str) -> Path:
    return target.with_name(f".quizbank-{secrets.token_hex(6)}.{ending}")


@contextmanager
def _replacing(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        reason = error.strerror or error
        if isinstance(error, PermissionError):
            reason = "it is open in another program, or protected. Close it and try again"
        raise ExportError(f"cannot write {target}: {reason}. No file was changed.") from error


def _move_back(moved: Path, home: Path) -> None:
    try:
        if os.path.lexists(moved):
            os.replace(moved, home)
    except OSError as error:
        raise ExportError(
            f"the files were only partly written, and {moved} could not be moved back to {home}: "
            f"{error.strerror or error}. Write them again before you use any."
        ) from error
