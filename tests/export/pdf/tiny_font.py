"""A TrueType font with one character, drawn as a triangle, so that no test needs a real one."""

from struct import pack


def font_with(character):
    code = ord(character)
    outline = pack(">5h2H3B6hx", 1, 0, 0, 600, 600, 2, 0, 1, 1, 1, 0, 300, 300, 0, 600, -600)
    family = "Probe".encode("utf-16-be")
    names = b"".join(pack(">6H", 3, 1, 0x409, kind, len(family), 0) for kind in (1, 6))
    tables = {
        b"cmap": pack(">4HI2H6I", 0, 1, 3, 10, 12, 12, 0, 28, 0, 1, code, code, 1),
        b"glyf": outline,
        b"head": pack(">4I2H16x4h5h", 1 << 16, 0, 0, 0x5F0F3CF5, 0, 1000, 0, 0, 600, 600, *[0] * 5),
        b"hhea": pack(">I3h24xH", 1 << 16, 800, -200, 0, 2),
        b"hmtx": pack(">4H", 600, 0, 600, 0),
        b"loca": pack(">3H", 0, 0, len(outline) // 2),
        b"maxp": pack(">IH26x", 1 << 16, 2),
        b"name": pack(">3H", 0, 2, 6 + len(names)) + names + family,
        b"post": pack(">I28x", 3 << 16),
    }
    directory, body = pack(">IH6x", 1 << 16, len(tables)), b""
    for tag, data in tables.items():
        directory += pack(">4s3I", tag, 0, 12 + 16 * len(tables) + len(body), len(data))
        body += data + bytes(-len(data) % 4)
    return directory + body
