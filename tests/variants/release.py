"""Record what a release draws from templates: python -m tests.variants.release FOLDER"""

import json
import sys
from pathlib import Path

import quizbank

DRAWS = [(1, None), (2, "mcq"), (3, "typed"), (4, "mcq"), (2026, "mcq")]


def record(template):
    """For each draw, the givens and picks, and each part's options and key."""
    problem, found = quizbank.load(template), []
    for seed, style in DRAWS:
        variant = problem.draw(seed, style=style)
        parts = [
            {"options": [option.text for option in part.options], "key": part.key.to_dict()}
            for part in variant.parts
        ]
        givens = {name: value.text for name, value in variant.givens.items()}
        found.append({"givens": givens | dict(variant.picks), "parts": parts})
    return found


if __name__ == "__main__":
    for path in Path(sys.argv[1]).glob("*.yaml"):
        draws = ",\n".join(json.dumps(draw, ensure_ascii=False) for draw in record(path))
        with path.with_suffix(".json").open("x", encoding="utf-8") as file:
            file.write(f"[\n{draws}\n]\n")
