from pathlib import Path

import pytest


@pytest.fixture
def saved(tmp_path, monkeypatch):
    """Save text or bytes in the working folder, so that messages hold a short path."""
    monkeypatch.chdir(tmp_path)

    def save(contents, name="sheet.csv"):
        Path(name).write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return Path(name)

    return save
