"""A ten-question paper with its key and solutions, against the same in plain Typst markup."""

import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from io import BytesIO
from pathlib import Path

import typst
from pypdf import PdfReader

import quizbank
from benchmarks import plain_typst
from benchmarks.measuring import Figure, scratch
from quizbank.export.pdf import Paper, Typesetter, versions
from quizbank.export.pdf.content import key_table

PROBLEMS = (
    "close-coiled-deflection-stiffness-energy",
    "two-springs-in-parallel",
    "diameter-from-twist-with-length-ratio",
    "max-bore-of-tube-with-five-torques",
    "solid-shaft-energy-from-peak-stress",
    "same-outer-diameter-weight-strength-stiffness",
    "composite-core-and-sleeve-torque-share",
    "stepped-shaft-total-twist-formula",
    "axle-stress-from-offset-weight",
    "tapered-shaft-twist",
)
_ROUNDS = 5
_PAPERS_A_ROUND = 6


def figures() -> Iterator[Figure]:
    count = _ROUNDS * _PAPERS_A_ROUND
    with scratch() as folder:
        batches = [list(quizbank.load(name).batch(2 * count, seed=1)) for name in PROBLEMS]
        drawn = [batch[:count] for batch in batches]
        bare = [[replace(v, figure=None, solution_figure=None) for v in b[count:]] for b in batches]
        for what, variants in (("with figures", drawn), ("without figures", bare)):
            yield _compared(what, list(versions(Paper("Test"), variants)), folder)


def _compared(what: str, papers: list[Paper], folder: Path) -> Figure:
    """The two take turns, a few papers at a time, and neither meets any paper twice."""
    ours, plain = [], []
    compiler = typst.Compiler(root=folder, font_paths=typst.Fonts())
    with Typesetter() as typesetter:
        for start in range(0, len(papers), _PAPERS_A_ROUND):
            batch = papers[start : start + _PAPERS_A_ROUND]
            ours.append(_cpu_seconds([partial(_print, typesetter, paper) for paper in batch]))
            sources = [plain_typst.documents(paper, folder) for paper in batch]
            plain.append(_cpu_seconds([partial(_compile, compiler, each) for each in sources]))
        pages = len(PdfReader(BytesIO(typesetter.paper(papers[0]))).pages)
    detail = (
        f"{1e3 * min(ours):.0f} ms of CPU time; plain Typst takes {1e3 * min(plain):.0f} ms. "
        f"The paper has {pages} pages."
    )
    return Figure(f"Printing a paper {what}", min(ours) / min(plain), 2.5, detail)


def _print(typesetter: Typesetter, paper: Paper) -> None:
    typesetter.paper(paper)
    typesetter.key_run(paper, [key_table(paper)])
    typesetter.solutions(paper)


def _compile(compiler: typst.Compiler, sources: list[bytes]) -> None:
    for source in sources:
        compiler.compile(source, format="pdf")


def _cpu_seconds(calls: Sequence[Callable[[], None]]) -> float:
    """The mean of all but the first, which fills Typst's cache as a class's first paper does."""
    calls[0]()
    start = time.process_time()
    for call in calls[1:]:
        call()
    return (time.process_time() - start) / (len(calls) - 1)
