"""An author's own picture: checked, measured and made ready to print."""

import struct
import zlib

from quizbank import limits
from quizbank.errors import FigureError
from quizbank.figures.svg_sanitizer import clean_svg
from quizbank.model.variant import Figure

WIDEST_MM = 160.0
_TALLEST_MM = 120.0
_MM_PER_PIXEL = 25.4 / 150
_MOST_PIXELS = 40_000_000
_PNG = b"\x89PNG\r\n\x1a\n"
_PNG_CHANNELS = {0: 1, 2: 3, 3: 1, 4: 2, 6: 4}
_JPEG_FRAMES = (0xC0, 0xC1, 0xC2)


def picture_figure(data: bytes, file_name: str, alt: str, width: float | None = None) -> Figure:
    """A figure from an SVG, PNG or JPEG file. `width` is in millimetres."""
    if len(data) > limits.FIGURE_BYTES:
        limit = f"the limit of {limits.FIGURE_BYTES // 2**20} MB"
        raise FigureError(f"{file_name} is past {limit}", "Save it smaller.", ("file",))
    if not alt.strip():
        mend = "Add alt, with a sentence for a student who cannot see it."
        raise FigureError(f"{file_name} has no alt text", mend, ("alt",))
    if width is not None and not 5 <= width <= WIDEST_MM:
        mend = f"Give a width from 5 mm to {WIDEST_MM:.0f} mm."
        raise FigureError(f"{file_name} cannot be printed {width:g} mm wide", mend, ("width",))
    try:
        data, media_type, (across, down) = _read(data)
    except FigureError as error:
        raise FigureError(f"{file_name} {error.cause}", error.mend, ("file",)) from None
    fitted = min(max(across, 20), WIDEST_MM, _TALLEST_MM * across / down)
    return Figure(data, media_type, alt.strip(), width or max(1.0, round(fitted, 1)))


def _read(data: bytes) -> tuple[bytes, str, tuple[float, float]]:
    if data.startswith((_PNG, b"\xff\xd8\xff")):
        kind = "png" if data.startswith(_PNG) else "jpeg"
        try:
            across, down = _png_size(data) if kind == "png" else _jpeg_size(data)
        except (ValueError, LookupError, struct.error, zlib.error):
            mend = "Save it again from the program that made it."
            raise FigureError(f"is a damaged or unusual {kind.upper()} file", mend) from None
        return data, f"image/{kind}", (across * _MM_PER_PIXEL, down * _MM_PER_PIXEL)
    if not data[:4096].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<"):
        raise FigureError("is not an SVG, PNG or JPEG picture", "Save it as one of these.")
    cleaned, size = clean_svg(data)
    return cleaned, "image/svg+xml", size


def _bounded(across: int, down: int) -> tuple[int, int]:
    if not across or not down:
        raise ValueError
    if across * down > _MOST_PIXELS:
        raise FigureError(f"is past the limit of {_MOST_PIXELS:,} pixels", "Save it smaller.")
    return across, down


def _png_size(data: bytes) -> tuple[int, int]:
    chunks: dict[bytes, list[bytes]] = {}
    position = len(_PNG)
    while b"IEND" not in chunks:
        length, name = struct.unpack_from(">I4s", data, position)
        end = position + 8 + length
        if struct.unpack_from(">I", data, end)[0] != zlib.crc32(data[position + 4 : end]):
            raise ValueError
        chunks.setdefault(name, []).append(data[position + 8 : end])
        position = end + 4
    across, down, depth, colours = struct.unpack_from(">IIBB", chunks[b"IHDR"][0])
    size = _bounded(across, down)
    needed = down * (1 + (across * depth * _PNG_CHANNELS[colours] + 7) // 8)
    stream, packed = zlib.decompressobj(), b"".join(chunks[b"IDAT"])
    while needed > 0:
        rows = stream.decompress(packed, 2**20)
        if not rows:
            raise ValueError
        needed, packed = needed - len(rows), stream.unconsumed_tail
    return size


def _jpeg_size(data: bytes) -> tuple[int, int]:
    position = 2
    while data[position] == 0xFF:
        marker = data[position + 1]
        if marker in _JPEG_FRAMES:
            down, across = struct.unpack_from(">HH", data, position + 5)
            data.index(b"\xff\xd9", data.index(b"\xff\xda", position))
            return _bounded(across, down)
        position += 1 if marker == 0xFF else 2 + struct.unpack_from(">H", data, position + 2)[0]
    raise ValueError
