"""Finding the characters that no font has, which Typst would print as boxes without a word."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import typst

_NOTO = {
    **dict.fromkeys(("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "BOPOMOFO"), "Noto Serif CJK"),
    **dict.fromkeys(
        ("IDEOGRAPHIC", "FULLWIDTH", "HALFWIDTH", "KATAKANA-HIRAGANA"), "Noto Serif CJK"
    ),
    **dict.fromkeys(("LATIN", "GREEK", "CYRILLIC", "COMBINING", "MODIFIER"), "Noto Serif"),
    "ARABIC-INDIC": "Noto Sans Arabic",
    "CANADIAN": "Noto Sans Canadian Aboriginal",
    "MATHEMATICAL": "Noto Sans Math",
}
_TWO_WORD_SCRIPTS = ("OL", "MEETEI", "TAI", "SYLOTI", "KAYAH")
_DEVANAGARI = "Noto Sans Devanagari"
_SHOWN = 8
_ASCII = re.compile("[\0-\x7f]+")


class Glyphs:
    """Each character is tried once. A PDF/A, unlike a plain PDF, refuses one that has no glyph."""

    def __init__(self, fonts: typst.Fonts, root: Path) -> None:
        self._compiler = typst.Compiler(root / "probe.typ", root, fonts)
        self._tried = set[str]()
        self._missing: dict[str, list[str]] = defaultdict(list)
        self._places: dict[str, str] = {}

    def check(self, text: str, place: str) -> None:
        new = sorted(set(_ASCII.sub("", text)) - self._tried)
        self._tried.update(new)
        lacking = self._lacking(new)
        for character in [*lacking, *self._unjoined([c for c in new if c not in lacking])]:
            font = font_for(character)
            self._missing[font].append(character)
            self._places.setdefault(font, place)

    def warnings(self) -> Iterator[str]:
        for font, characters in self._missing.items():
            shown = " ".join(characters[:_SHOWN]) + " ..." * (len(characters) > _SHOWN)
            shown += f" (U+{ord(characters[0]):04X}{', ...' * (len(characters) > 1)})"
            fault = f"has {shown}, so boxes are printed instead"
            if font == _DEVANAGARI:
                fault = f"can join {shown}, so words are misspelt"
            yield (
                f"no font here {fault}, first in {self._places[font]}. Install {font}, or put it "
                "in a folder and name that with --fonts."
            )

    def _unjoined(self, characters: list[str]) -> list[str]:
        """Typst's own font for mathematics has Devanagari letters, but forms no syllables."""
        letters = [each for each in characters if font_for(each) == _DEVANAGARI]
        pdf = self._compiler.compile(sys_inputs={"text": " ".join(letters)}) if letters else b""
        return letters if isinstance(pdf, bytes) and b"+NewCM" in pdf else []

    def _lacking(self, characters: list[str]) -> list[str]:
        if not characters or self._prints(" ".join(characters)):
            return []
        if len(characters) == 1:
            return characters
        half = len(characters) // 2
        return self._lacking(characters[:half]) + self._lacking(characters[half:])

    def _prints(self, text: str) -> bool:
        try:
            self._compiler.compile(sys_inputs={"text": text}, pdf_standards=["a-2b"], timestamp=0)
        except typst.TypstError as error:
            if "PDF/A" not in error.message:
                raise
            # PDF/A has other rules too, such as on a font's licence, which do not matter here.
            return "could not be displayed" not in error.diagnostic
        return True


def font_for(character: str) -> str:
    """A free font that has this character. Noto's are named after Unicode's scripts."""
    words = unicodedata.name(character, "").split()
    if not words:
        return "the font that it was typed in"
    if words[0] in _NOTO:
        return _NOTO[words[0]]
    if unicodedata.category(character)[0] in "LM" or "DIGIT" in words[1:]:
        return f"Noto Sans {' '.join(words[: 1 + (words[0] in _TWO_WORD_SCRIPTS)]).title()}"
    return "Noto Emoji" if ord(character) >= 0x1F300 else "Noto Sans Symbols"
