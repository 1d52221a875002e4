"""Variants made by hand, and ways to read a PDF back."""

import io
import struct
import unicodedata
import zlib
from decimal import Decimal
from fractions import Fraction

from pypdf import PdfReader

from quizbank.export.pdf.paper import Paper, Section
from quizbank.model.variant import (
    ChoiceKey,
    Figure,
    FormulaKey,
    Marking,
    NumericKey,
    Option,
    Part,
    PartType,
    RubricLine,
    Variant,
    WrittenKey,
)
from quizbank.notation.parsing import parse_expression
from quizbank.notation.units import parse_unit

SEED = 918273645
STEP = (
    r"**Torsion formula.** $\tau = \dfrac{T r}{J}$ "
    r"$= \dfrac{(954.9\ \mathrm{N{\cdot}m})(30\ \mathrm{mm})}"
    r"{1.021 \times 10^{6}\ \mathrm{mm^{4}}}$ $= \mathbf{28.06}\ \mathrm{MPa}$"
)


def figure(label="shaft", width=60, height=20):
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}">'
        f'<rect x="1" y="1" width="{width - 2}" height="{height - 2}" fill="none" stroke="black" '
        f'stroke-width="0.3"/><text x="3" y="8" font-family="Libertinus Serif" font-size="4">'
        f"{label}</text></svg>"
    )
    return Figure(svg.encode(), "image/svg+xml", "A sketch", width)


def numeric(ask="Find the greatest shear stress.", unit="MPa", marks=2, **key):
    values = map(Decimal, ("28.0612", "27.78", "28.35"))
    key = NumericKey(*values, parse_unit(unit), **key)
    return Part(PartType.NAT, ask, Fraction(marks), key, hints=("Start from the torque.",))


def choice(texts, right="B", ask="Which is right?", figures=None):
    options = tuple(
        Option(letter, text, f"Reason {letter}.", figures[index] if figures else None)
        for index, (letter, text) in enumerate(zip("ABCDEF", texts, strict=False))
    )
    kind = PartType.MCQ if len(right) == 1 else PartType.MSQ
    return Part(kind, ask, Fraction(1), ChoiceKey(tuple(right)), options)


def formula():
    symbols = ("T", "L", "G", "d_o")
    key = FormulaKey(parse_expression("32*T*L/(pi*G*d_o^4)", symbols), symbols)
    return Part(PartType.FORMULA, "Find the angle of twist.", Fraction(3, 2), key)


def written(marks=3):
    rubric = (
        RubricLine("States that plane sections stay plane.", Fraction(1)),
        RubricLine(r"Integrates $\tau \rho \, dA$ over the section.", Fraction(marks - 1)),
    )
    key = WrittenKey(rubric, r"Strain grows with radius, so $$T = \int_A \tau \rho \, dA.$$")
    return Part(PartType.WRITTEN, "Derive the torsion formula.", Fraction(marks), key)


def variant(*parts, text="A hollow shaft carries 954.9 N·m.", solution=STEP, **more):
    parts = parts or (numeric(),)
    return Variant("hollow-shaft", SEED, "Hollow shaft", "torsion", text, parts, solution, **more)


def paper(*variants, title="Torsion test", **more):
    return Paper(title, (Section(variants or (variant(),)),), **more)


def mixed_paper(marking=Marking.PLAIN, **more):
    """Every type of part, in two sections: 4 marks and 9.5 marks."""
    fractions = [r"$\dfrac{16 T}{\pi d^3}$", r"$T d$", r"$\dfrac{T}{d^3}$", "none"]
    statements = [f"The stress is greatest at {at}" for at in ("the axis", "the bore", "no point")]
    shapes = [figure(name, 30, 20) for name in ("linear", "flat", "curved", "stepped")]
    choices = (
        variant(choice(["14.0 MPa", "28.1 MPa", "56.1 MPa", "112 MPa"])),
        variant(choice(fractions, "A"), text=""),
        variant(choice([*statements, "The stress is zero at the axis"], "AD")),
        variant(choice([""] * 4, "C", figures=shapes)),
    )
    worked = (
        variant(
            numeric(),
            numeric("Find it again.", marks=1, unit_required=True),
            figure=figure(),
            solution_figure=figure("diagram"),
            solution=f"{STEP}\n\n{STEP} {STEP} {STEP}",
        ),
        variant(formula(), written(5)),
    )
    sections = (Section(choices, "Section A"), Section(worked, "Section B"))
    return Paper("Torsion test", sections, marking=marking, **more)


def reader(pdf):
    return PdfReader(io.BytesIO(pdf if isinstance(pdf, bytes) else pdf.read_bytes()))


def pages(pdf):
    """The text of each page, with single spaces and plain letters for those of mathematics."""
    texts = (unicodedata.normalize("NFKC", page.extract_text()) for page in reader(pdf).pages)
    return [" ".join(text.split()) for text in texts]


def text(pdf):
    return " ".join(pages(pdf))


def placed(pdf):
    """Each run of text as (text, page, x, y), in points from the lower left corner."""
    runs = []
    for number, page in enumerate(reader(pdf).pages):

        def note(words, cm, tm, *_, number=number):
            if words := " ".join(unicodedata.normalize("NFKC", words).split()):
                x = tm[4] * cm[0] + tm[5] * cm[2] + cm[4]
                runs.append((words, number, x, tm[4] * cm[1] + tm[5] * cm[3] + cm[5]))

        page.extract_text(visitor_text=note)
    return runs


def where(pdf, words):
    """The page, x and y of the one run that holds `words`."""
    (place,) = [run[1:] for run in placed(pdf) if words in run[0]]
    return place


def png():
    def chunk(name, data):
        return (
            struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))
        )

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", 3, 2, 8, 0, 0, 0, 0))
    rows = chunk(b"IDAT", zlib.compress(b"\0\x10\x80\xf0" * 2))
    return b"\x89PNG\r\n\x1a\n" + header + rows + chunk(b"IEND", b"")
