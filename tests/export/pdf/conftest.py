from functools import partial

import pytest
import typst

from quizbank.export.pdf import Typesetter

_WITHOUT_SYSTEM_FONTS = partial(typst.Fonts, include_system_fonts=False)


@pytest.fixture(autouse=True)
def no_system_fonts(monkeypatch):
    """Results must not depend on the fonts of the machine."""
    monkeypatch.setattr(typst, "Fonts", _WITHOUT_SYSTEM_FONTS)


@pytest.fixture
def typesetter():
    with Typesetter() as typesetter:
        yield typesetter
