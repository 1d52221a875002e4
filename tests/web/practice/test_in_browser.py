import pytest

from quizbank.practice import Round
from quizbank.web.rendering import markdown
from tests.practice.builders import edge, give_up, solve
from tests.web.browser import PHONE, axe_faults, chromium, new_page, page, scrolls_sideways

__all__ = ["chromium", "new_page", "page"]


def tab_to(page, selector):
    target = page.locator(selector)
    target.wait_for()
    for _ in range(40):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"the keyboard never reaches {selector}")


def enter(page):
    with page.expect_navigation():
        page.keyboard.press("Enter")


def press(page, words):
    tab_to(page, f":is(a, button):has-text('{words}')")
    enter(page)


def retype(page, selector, text):
    page.wait_for_selector(f"{selector}:focus")
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type(str(text))


def test_a_round_by_keyboard_alone(page, live_server, record):
    page.goto(live_server)
    press(page, "Square")
    press(page, "Practise this topic")
    a = edge(record.round(1).variant)
    tab_to(page, "#part-0")
    retype(page, "#part-0", "5 blorp")
    page.wait_for_selector("#part-0-reading.unreadable:has-text('blorp')")
    enter(page)
    assert "costs no try" in page.inner_text("#part-0-said")
    retype(page, "#part-0", f"{2 * a} m^2")
    page.wait_for_selector(f"#part-0-reading:has-text('Read as {2 * a} m²')")
    enter(page)
    assert page.title().startswith("(a) Not right.")
    press(page, "Give me a hint")
    page.wait_for_selector(".hint:focus:has-text('First hint.')")
    page.keyboard.press("Shift+Tab")
    retype(page, "#part-0", a**2)
    enter(page)
    retype(page, "#part-1", a**3)
    enter(page)
    page.wait_for_selector("#outcome:focus:has-text('Solved with help')")
    page.go_back()
    page.reload()
    assert len(record.round(1).work[0].tries) == 2
    press(page, "The same problem with new numbers")
    assert edge(record.round(2).variant) != a


def test_a_round_needs_no_javascript(new_page, live_server, record):
    page = new_page(PHONE, java_script_enabled=False)
    page.goto(f"{live_server}/practice/{record.begin('choice')}")
    page.click("label:has-text('iron')")
    page.click("button:has-text('Check')")
    assert page.inner_text("#outcome h2") == "Solved unaided"


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.sweep
def test_every_page_fits_a_phone_and_passes_axe(new_page, live_server, record, scheme):
    solve(record, "triple", {0: "3 kg"})
    square, essay = record.begin("square"), record.begin("essay")
    record.act(square, lambda r: (r.check({0: "-1", 1: "blorp"}), r.hint(0, 1)))
    record.act(essay, lambda r: (r.check({0: "Why.", 1: "8"}), Round.hand_in(r)))
    pictured = record.begin("shear-arrows-on-twisted-element")
    solved = give_up(record, "neglected-actions-in-close-coiled-spring").number
    page = new_page(PHONE, color_scheme=scheme)
    places = ["progress", "topic?name=drill", square, essay, pictured, solved]
    for path in ["/", *(f"/practice/{place}" for place in places)]:
        page.goto(live_server + path)
        assert (path, axe_faults(page), scrolls_sideways(page)) == (path, [], False)


def test_maths_is_set_in_the_bundled_font_and_a_long_line_scrolls(new_page, live_server, record):
    page = new_page(PHONE)
    page.goto(f"{live_server}/practice/{give_up(record, 'open-coiled-spring-deflection').number}")
    page.wait_for_selector(".formula.scrolls[tabindex='0']")
    loaded = page.evaluate(
        "[...document.fonts].filter(f => f.status == 'loaded').map(f => f.family)"
    )
    assert "STIX Two Math" in loaded
    assert not scrolls_sideways(page)
    page.evaluate(
        "html => document.querySelector('.solution').innerHTML = html",
        str(markdown(r"$\left(\dfrac{a}{b}\right)$")),
    )
    bracket, fraction = (page.locator(f".solution {tag}").first for tag in ("mo", "mfrac"))
    assert bracket.bounding_box()["height"] >= 0.9 * fraction.bounding_box()["height"] > 25
