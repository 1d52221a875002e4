"""The only ways in which text enters Typst code: as a string literal, or as one escaped symbol."""


def string(text: str) -> str:
    """A string literal. It ends only at a quote with no backslash, and may hold any character."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def symbols(text: str) -> str:
    """Math markup for letters or signs, whatever they would otherwise mean to Typst."""
    # A backslash escapes any one character but a space, before which it is a line break.
    if len(text) == 1 and not text.isspace():
        return "\\" + text
    return f"#glyphs({string(text)});"
