"""An author's own SVG, PNG and JPEG pictures."""

import struct
import zlib

import pytest

from quizbank.errors import FigureError
from quizbank.figures import picture_figure


def svg(inside="", size='width="80mm" height="40mm"'):
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f"<svg {spaces} {size}>{inside}</svg>".encode()


def png(across, down, rows=None):
    def chunk(name, body):
        return (
            struct.pack(">I", len(body)) + name + body + struct.pack(">I", zlib.crc32(name + body))
        )

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", across, down, 8, 0, 0, 0, 0))
    pixels = zlib.compress(bytes((across + 1) * (rows or down)))
    return b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", pixels) + chunk(b"IEND", b"")


def jpeg(across, down):
    """A baseline JPEG of one flat grey, in which each block is two zero bits."""

    def segment(marker, body):
        return bytes([0xFF, marker]) + struct.pack(">H", len(body) + 2) + body

    one_code = b"\1" + bytes(16)
    return b"".join(
        [
            b"\xff\xd8",
            segment(0xDB, b"\0" + b"\1" * 64),
            segment(0xC0, struct.pack(">BHHB", 8, down, across, 1) + b"\1\x11\0"),
            segment(0xC4, b"\0" + one_code + b"\x10" + one_code),
            segment(0xDA, b"\1\1\0\0\x3f\0"),
            bytes((across // 8 + 1) * (down // 8 + 1) // 4 + 1),
            b"\xff\xd9",
        ]
    )


@pytest.mark.parametrize(
    ("data", "media_type", "width"),
    [
        (svg(), "image/svg+xml", 80),
        (b"\xef\xbb\xbf" + svg(size='viewBox="0 0 192 96"'), "image/svg+xml", 50.8),
        (png(300, 150), "image/png", 50.8),
        (png(3000, 150), "image/png", 160),
        (jpeg(600, 300), "image/jpeg", 101.6),
    ],
    ids=["svg", "view box", "png", "wide png", "jpeg"],
)
def test_a_picture_is_known_by_its_content_and_fitted_to_the_page(data, media_type, width):
    figure = picture_figure(data, "picture.dat", " A shaft. ")
    assert (figure.media_type, figure.width, figure.alt) == (media_type, width, "A shaft.")


def test_an_svg_keeps_its_drawing_and_loses_its_editors_notes():
    inside = (
        '<metadata>private</metadata><path id="a" d="M0 0 9 9" data-note="private"/>'
        '<use xlink:href="#a" fill="url(#b)"/><text>d &lt; 40 mm</text>'
    )
    data = picture_figure(svg(inside), "a.svg", "A line.").data
    assert b"private" not in data
    assert all(kept in data for kept in (b'd="M0 0 9 9"', b'href="#a"', b"d &lt; 40 mm"))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (svg("<script>1</script>"), "a script"),
        (svg('<rect onclick="1"/>'), "event handler"),
        (svg('<a href="javascript:1"/>'), "outside link"),
        (svg('<image xlink:href="https://example.invalid/a.png"/>'), "outside link"),
        (svg('<image href="beside.png"/>'), "outside link"),
        (svg('<use href="other.svg#a"/>'), "outside link"),
        (svg('<rect style="fill: URL(other.svg#a)"/>'), "outside link"),
        (svg('<style>@import "other.css";</style>'), "@import"),
        (svg("<foreignObject/>"), "<foreignObject>"),
        (svg('<set attributeName="href" to="other.svg"/>'), "<set>"),
        (svg('<g id="a"><use href="#a"/></g>'), "inside itself"),
        (b'<!DOCTYPE svg [<!ENTITY a "b">]>' + svg("&a;"), "an entity"),
        (b'<?xml-stylesheet href="a.css"?>' + svg(), "style sheet"),
        (svg("<g>"), "not well-formed"),
        (svg(size=""), "how large"),
        (b"<html/>", "not an SVG"),
        (b"GIF89a", "not an SVG, PNG or JPEG"),
        (b"", "not an SVG, PNG or JPEG"),
        (png(30, 30)[:-20], "damaged"),
        (png(30, 30, rows=2), "damaged"),
        (png(10_000, 10_000, rows=1), "40,000,000 pixels"),
        (jpeg(64, 64)[:-2], "damaged"),
        (svg(" " * 5 * 2**20), "limit of 5 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_picture_is_refused(data, cause):
    with pytest.raises(FigureError) as caught:
        picture_figure(data, "mine.svg", "A picture.")
    assert caught.value.cause.startswith("mine.svg ")
    assert cause in caught.value.cause
    assert caught.value.mend
    assert caught.value.path == ("file",)


@pytest.mark.parametrize(("alt", "width", "key"), [(" ", None, "alt"), ("A.", 400, "width")])
def test_alt_text_is_required_and_the_width_must_fit_a_page(alt, width, key):
    with pytest.raises(FigureError) as caught:
        picture_figure(svg(), "mine.svg", alt, width)
    assert caught.value.path == (key,)
