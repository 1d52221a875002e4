"""Papers, keys and worked solutions as PDF. Importing this loads Typst."""

from quizbank.export.pdf.paper import Look, Paper, PaperSize, Section, versions
from quizbank.export.pdf.typesetter import Typesetter, built_in_layout
from quizbank.export.pdf.writing import PdfExport, write_feedback, write_folder, write_merged

__all__ = [
    "Look",
    "Paper",
    "PaperSize",
    "PdfExport",
    "Section",
    "Typesetter",
    "built_in_layout",
    "versions",
    "write_feedback",
    "write_folder",
    "write_merged",
]
