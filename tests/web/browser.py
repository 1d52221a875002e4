"""Chromium under Playwright, and an axe-core scan. Import `chromium`, `new_page` and `page`."""

import shutil

import pytest

PHONE = {"width": 375, "height": 740}
DESKTOP = {"width": 1200, "height": 850}
_QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
_NAMES = ("chromium", "chromium-browser", "google-chrome")


@pytest.fixture(scope="module")
def chromium():
    """One a module, since Playwright's event loop must end before another can start."""
    path = next(filter(None, map(shutil.which, _NAMES)), None)
    if path is None:
        pytest.skip("the browser tests need chromium on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=_QUIET)
        yield browser
        browser.close()


@pytest.fixture
def new_page(chromium):
    """Opens a page with its own cookies. A script's error or a breach of policy fails the test."""
    contexts, faults = [], []

    def note(message):
        if "Content Security Policy" in message.text:
            faults.append(message.text)

    def opened(viewport=DESKTOP, **options):
        contexts.append(chromium.new_context(viewport=viewport, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", note)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def page(new_page):
    return new_page()


def axe_faults(page, impacts=("serious", "critical")):
    """What axe-core finds on the page as it stands, a line for each element at fault."""
    from axe_playwright_python.sync_playwright import Axe

    page.evaluate("document.fonts.ready")
    options = {"resultTypes": ["violations"], "preload": 0}
    return [
        f"{fault['id']}: {fault['help']}: {node['html'][:200]}"
        for fault in Axe().run(page, options=options).response["violations"]
        for node in fault["nodes"]
        if fault["impact"] in impacts
    ]


def scrolls_sideways(page):
    return page.evaluate("document.documentElement.scrollWidth > innerWidth")
