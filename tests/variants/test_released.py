"""Templates as each release shipped them give the numbers, options and keys that it gave."""

import json
from pathlib import Path

import pytest

from tests.variants.release import record

RELEASED = sorted((Path(__file__).parent / "released").glob("*/*.yaml"))


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: f"{path.parent.name} {path.stem}")
def test_a_template_and_a_seed_keep_their_variant(path):
    assert record(path) == json.loads(path.with_suffix(".json").read_text(encoding="utf-8"))
