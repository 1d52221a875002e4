"""A small paper whose answers a test can work out for itself, and a class to sit it."""

import csv
import json
import math
import re
from pathlib import Path

from pypdf import PdfReader

from quizbank.bank import Bank
from quizbank.papers.blueprints import read_blueprint
from quizbank.papers.copies import open_paper
from quizbank.papers.issuing import draw_paper, versions
from quizbank.sheets import read_roster

SPRING = """\
title: Spring
topic: tests
given: {F: 100..900 step 10 N, k: 11..47 N/mm}
unknown: {x: mm, U: N*mm}
equations:
  Hooke: F = k*x
  Energy: U = F*x/2
text: A spring of {{ k }} carries {{ F }}.
parts:
  - {ask: Find its stretch., answer: x}
  - {ask: Find its energy., answer: U, marks: 2}
mistakes:
  - {name: No half, replace: {Energy: U = F*x}, feedback: The force grows from zero.}
"""
DISC = """\
title: Disc
topic: tests
given: {r: 20..990 mm}
unknown: {A: mm^2}
equations: {Area: A = pi*r^2}
text: A disc has a radius of {{ r }}.
parts: [{ask: Find its area., answer: A}]
mistakes:
  - {name: Diameter, replace: {Area: A = pi*r^2/4}, feedback: That is for a diameter.}
"""
METALS = """\
title: Metals
topic: tests
text: Some materials.
parts:
  - ask: Which are metals?
    select: many
    choices: [{text: iron, correct: true}, {text: zinc, correct: true}, wood, glass]
"""
ESSAY = """\
title: Essay
topic: tests
text: Think of a shaft.
parts: [{ask: Explain twist., model: It turns., rubric: [{text: Says so., marks: 5}]}]
"""
BLUEPRINT = """\
title: 'Test_1 & 50% #1'
marking: {marking}
sections:
  - title: All
    questions:
      - {{problem: spring.yaml}}
      - {{problem: disc.yaml, style: mcq, marks: 2}}
      - {{problem: metals.yaml}}
      - {{problem: essay.yaml}}
"""
LABELS = ["1a", "1b", "2", "3", "4"]
ISSUE = "paper issue test.yaml --name test --roster roster.csv --seed 1"


def write_sheet(name, rows):
    with open(name, "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)


def read_sheet(name):
    with open(name, newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def set_up(students=3, marking="plain", **templates):
    """Write the templates, blueprint and roster into the working folder. Returns the ids."""
    for name, text in (
        {"spring": SPRING, "disc": DISC, "metals": METALS, "essay": ESSAY} | templates
    ).items():
        Path(f"{name}.yaml").write_text(text)
    Path("test.yaml").write_text(BLUEPRINT.format(marking=marking))
    ids = [f"{number:03}" for number in range(1, students + 1)]
    write_sheet("roster.csv", [("Roll No", "Name"), *((each, f"Student {each}") for each in ids)])
    return ids


def issue_unprinted(name="test", seed=1, in_versions=0):
    """As ISSUE does, in far less time. Returns each copy as its student sees it."""
    students = versions(in_versions) or read_roster("roster.csv")[0]
    with Bank() as bank:
        blueprint = read_blueprint("test.yaml")
        draw_paper(bank, blueprint, name, students, by_roster=not in_versions, seed=seed).store()
    return papers_seen(name)


class Seen:
    """One student's paper, known only by what is printed on it."""

    def __init__(self, variants):
        self.k, self.F = map(float, re.findall(r"\d+", variants[0].text))
        self.area = math.pi * float(re.search(r"\d+", variants[1].text)[0]) ** 2
        self.x = self.F / self.k
        self.areas = {option.letter: float(option.value) for option in variants[1].parts[0].options}
        self.letters = {option.text: option.letter for option in variants[2].parts[0].options}

    def option_near(self, area):
        near = (x for x, value in self.areas.items() if math.isclose(value, area, rel_tol=0.011))
        return next(near, None)

    def ticks(self, *words):
        return ";".join(self.letters[word] for word in words)

    def right(self):
        typed = [f"{self.x:.5g}", f"{self.F * self.x / 2:.5g}"]
        return [*typed, self.option_near(self.area), self.ticks("iron", "zinc"), "5"]


def papers_seen(name="test"):
    with Bank() as bank:
        copies = open_paper(bank, name).copies
        return {copy.id: Seen(copies.variants(copy.id)) for copy in copies.exam.copies}


def marked(cli, answers, flags="", exit_code=0):
    write_sheet("answers.csv", [("id", *LABELS), *((who, *row) for who, row in answers.items())])
    return cli(f"paper mark test answers.csv --no-feedback --json {flags}", exit_code=exit_code)


def part_scores(result):
    students = json.loads(result.stdout)["students"]
    return {each["id"]: [part["score"] for part in each["parts"]] for each in students}


def now(cli):
    return part_scores(cli("paper results test --no-feedback --json"))


def pdf_text(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())
