import mimetypes
import re
from itertools import count

import pytest
from playwright.sync_api import expect

from quizbank.online.online_tests import give_extra_time, open_test
from tests.online.builders import issue, scores, seen_by, wrong_option
from tests.papers.classroom import papers_seen
from tests.web.browser import PHONE, axe_faults, chromium, new_page, page, scrolls_sideways  # noqa: F401
from tests.web.clients import PASSWORD
from tests.web.sittings.sums import sums

# ruff: noqa: F811

SAVES = re.compile(r"/exams/sit/\w+/\d+$")
expect.set_options(timeout=20_000)


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def at_question(page, number):
    expect(page.locator("#question h2")).to_contain_text(f"Question {number} ")


def all_saved(page):
    expect(page.locator("#saving")).to_have_text("All saved")


def is_sound(page):
    assert axe_faults(page) == []
    assert not scrolls_sideways(page)


def start_mock(page, server):
    page.goto(f"{server}/exams")
    page.locator("li", has_text="A small test").get_by_role("button").click()
    all_saved(page)
    return page.url.rpartition("/")[2]


def wake(page):
    """As when a tab comes back to the front: it asks the server for the time."""
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")


def lose_saves(page):
    page.route(SAVES, lambda route: route.abort() if route.request.post_data else route.continue_())


def test_a_mock_exam_with_a_reload_and_a_time_out(app, clock, live_server, new_page):
    page = new_page(PHONE)
    page.goto(f"{live_server}/exams")
    is_sound(page)
    seen = seen_by(app.extensions["sittings"], "", start_mock(page, live_server))
    page.fill("#part-0", seen.right()[0])
    expect(page.locator("#part-0-reading")).to_contain_text("Read as")
    page.keyboard.type(f"\n{seen.right()[1]}\n")
    at_question(page, 2)
    page.check(f"[name=part-0][value={wrong_option(seen)}]")
    press(page, "Mark for review")
    at_question(page, 3)
    page.check("[name=part-0][value=A]")
    press(page, "Clear")
    all_saved(page)
    counts = ["1", "1", "1", "0", "1"]
    expect(page.locator(".legend .chip")).to_have_text(counts)

    clock.move(minutes=4)
    page.reload()
    at_question(page, 3)
    expect(page.locator("#clock")).to_have_text(re.compile(r"6:00|5:\d\d"))
    expect(page.locator(".legend .chip")).to_have_text(counts)
    press(page, "Question 1: Answered")
    expect(page.locator("#part-1")).to_have_value(seen.right()[1])
    press(page, "Calculator")
    is_sound(page)
    press(page, "Close")

    press(page, "Question 4: Not visited")
    page.fill("textarea", "Typed as time ran out")
    clock.move(minutes=6)
    wake(page)
    expect(page.locator("#score")).to_have_text("2")
    expect(page.locator("#lost")).to_have_text("−1")
    expect(page.locator("main")).to_contain_text("Submitted when time ran out")
    expect(page.locator("#q4")).to_contain_text("Typed as time ran out")
    is_sound(page)


def test_a_failed_save_is_shown_retried_and_kept_past_a_reload(app, live_server, page):
    key = start_mock(page, live_server)
    page.on("dialog", lambda dialog: dialog.accept())
    lose_saves(page)
    page.fill("#part-0", "12.5")
    expect(page.locator("#trouble")).to_contain_text("Not saved yet: question 1")
    press(page, "Finish and submit")
    page.reload()
    expect(page.locator("#part-0")).to_have_value("12.5")
    expect(page.locator("#saving")).to_have_text("Not saved")
    page.unroute(SAVES)
    all_saved(page)
    expect(page.locator("#trouble")).to_be_hidden()
    assert app.extensions["sittings"].sitting_state("", key).answers[0].responses == ("12.5", "")


def test_an_answer_that_never_arrived_is_told_of(clock, live_server, page):
    start_mock(page, live_server)
    lose_saves(page)
    page.fill("#part-0", "12.5")
    expect(page.locator("#saving")).to_have_text("Not saved")
    clock.move(minutes=11)
    page.unroute(SAVES)
    expect(page.locator("[data-unsent]")).to_contain_text("does not count: question 1 (12.5")


def test_an_older_window_follows_the_newer_and_can_still_answer(live_server, new_page):
    first, second = new_page(), new_page()
    start_mock(first, live_server)
    second.goto(first.url)
    for writer, reader, text in [(second, first, "2"), (first, second, "1")]:
        writer.fill("#part-0", text)
        all_saved(writer)
        wake(reader)
        expect(reader.locator("#part-0")).to_have_value(text)
        expect(reader.locator("#trouble")).to_contain_text("another window")


@pytest.mark.parametrize("one_browser", [True, False], ids=["two tabs", "two devices"])
def test_typing_in_a_stale_tab_leaves_the_other_part(app, live_server, new_page, one_browser):
    first = new_page()
    key = start_mock(first, live_server)
    stale = first.context.new_page() if one_browser else new_page()
    stale.goto(first.url)
    all_saved(stale)
    first.fill("#part-0", "12.5")
    press(first, "Mark for review")
    all_saved(first)
    stale.fill("#part-1", "40")
    all_saved(stale)
    held = app.extensions["sittings"].sitting_state("", key).answers[0]
    assert (held.responses, held.review) == (("12.5", "40"), True)
    expect(stale.locator("#part-0")).to_have_value("12.5")
    expect(stale.locator("#trouble")).to_contain_text("another window")


def test_a_tab_sends_what_a_closed_one_could_not(app, live_server, page):
    key = start_mock(page, live_server)
    closed = page.context.new_page()
    closed.goto(page.url)
    all_saved(closed)
    page.context.set_offline(True)
    page.fill("#part-1", "40")
    closed.fill("#part-0", "12.5")
    expect(closed.locator("#saving")).to_have_text("Not saved")
    closed.close()
    page.context.set_offline(False)
    all_saved(page)
    assert app.extensions["sittings"].sitting_state("", key).answers[0].responses == ("12.5", "40")
    assert page.evaluate("localStorage.length") == 0


def test_saving_as_one_types_where_the_system_calls_scripts_text(live_server, page, monkeypatch):
    mimetypes.guess_type("any.js")  # its tables are made on first use
    monkeypatch.setitem(mimetypes.types_map, ".js", "text/plain")
    start_mock(page, live_server)
    page.fill("#part-0", "12.5")
    all_saved(page)
    expect(page.get_by_text("scripts did not start")).to_have_count(0)


@pytest.mark.parametrize("script", ["*.js", "drafts.js", None], ids=["all", "one", "switched off"])
def test_a_warning_when_scripts_do_not_start(app, live_server, new_page, script):
    page = new_page(PHONE, java_script_enabled=bool(script))
    page.route(f"**/{script}", lambda route: route.fulfill(content_type="text/plain", body=""))
    page.goto(f"{live_server}/exams")
    page.locator("li", has_text="A small test").get_by_role("button").click()
    expect(page.get_by_text("scripts did not start")).to_be_visible()
    key = page.url.rpartition("/")[2]
    page.fill("#part-0", "12.5")
    press(page, "Save and next")
    at_question(page, 2)
    assert app.extensions["sittings"].sitting_state("", key).answers[0].responses == ("12.5", "")


@pytest.fixture
def cut_off(bank, class_app, codes, clock, live_class_server, new_page):
    """The page of s1, who lost the connection, answered 1a and 2 rightly, and ran out of time."""
    issue(bank)
    open_test(class_app.extensions["sittings"], "quiz", 10)
    page, right = new_page(PHONE), papers_seen("quiz")["s1"].right()
    page.clock.install()
    page.goto(f"{live_class_server}/exams/test?name=quiz")
    page.fill("[name=student]", "s1")
    page.fill("[name=code]", codes["s1"])
    page.keyboard.press("Enter")
    with page.expect_response(lambda r: r.url.endswith("/2")) as next_question:
        press(page, "Start the test")
    next_question.value.finished()
    all_saved(page)
    page.context.set_offline(True)
    page.fill("#part-0", right[0])
    press(page, "Save and next")
    page.check(f"[name=part-0][value={right[2]}]")
    clock.move(minutes=11)
    page.clock.fast_forward("11:00")
    expect(page.locator("#trouble")).to_contain_text("Time is up, but keep this page open")
    return page


def test_answers_typed_offline_are_kept_and_accepted(bank, cut_off, live_class_server, new_page):
    cut_off.context.set_offline(False)
    expect(cut_off.locator("#late li")).to_contain_text(["Question 1a", "Question 2"])
    is_sound(cut_off)
    teacher = new_page(PHONE)
    teacher.goto(f"{live_class_server}/instructor/test?name=quiz")
    teacher.fill("[name=password]", PASSWORD)
    teacher.keyboard.press("Enter")
    teacher.get_by_role("link", name="2 late answers for you").click()
    expect(teacher.locator("main")).to_contain_text("scores 0 without it, and 3 with it")
    is_sound(teacher)
    press(teacher, "Accept all 2")
    expect(teacher.locator(".tag.success")).to_have_count(2)
    assert scores(bank) == {"s1": 4}


def test_they_outlast_the_tab_and_come_back_with_extra_time(class_app, cut_off, live_class_server):
    page = cut_off.context.new_page()
    cut_off.close()
    page.context.set_offline(False)
    lose_saves(page)
    page.goto(f"{live_class_server}/exams")
    expect(page.locator("[data-unsent]")).to_contain_text("Only this browser has your answer")
    page.goto("about:blank")
    page.unroute(SAVES)
    pages = count(1)
    with page.expect_event("framenavigated", lambda _: next(pages) == 2):  # it sends, then reloads
        page.goto(f"{live_class_server}/exams", wait_until="commit")
    expect(page.locator("main")).to_contain_text("a late answer is waiting")
    assert page.evaluate("localStorage.length") == 0
    give_extra_time(class_app.extensions["sittings"], "quiz", "s1", 5)
    page.reload()
    page.get_by_role("link", name="Continue").click()
    expect(page.locator("#part-0")).to_have_value(papers_seen("quiz")["s1"].right()[0])
    expect(page.get_by_role("button", name="Question 2: Answered")).to_be_visible()


def test_an_online_test_from_opening_to_release(bank, codes, clock, live_class_server, new_page):
    issue(bank)
    teacher, student = new_page(timezone_id="Asia/Kolkata"), new_page(PHONE, color_scheme="dark")
    teacher.on("dialog", lambda dialog: dialog.accept())
    teacher.goto(f"{live_class_server}/instructor/test?name=quiz")
    teacher.fill("[name=password]", PASSWORD)
    teacher.keyboard.press("Enter")
    teacher.get_by_label("Closes at").fill("2030-01-31T14:38")  # 09:08 UTC
    press(teacher, "Open the test")
    expect(teacher.get_by_label("Closes at")).to_have_value("2030-01-31T14:38")

    student.goto(f"{live_class_server}/exams")
    student.fill("[name=student]", "s1")
    student.fill("[name=code]", codes["s1"])
    student.keyboard.press("Enter")
    student.get_by_role("link", name="Open quiz").click()
    expect(student.locator(".figures dd").first).to_have_text("8")
    is_sound(student)
    press(student, "Start the test")
    all_saved(student)
    student.fill("#part-0", papers_seen("quiz")["s1"].right()[0])
    press(student, "Question 4")
    student.fill("textarea", "Each section turns.")
    all_saved(student)

    teacher.select_option("[name=student]", "s1")
    teacher.get_by_label("Extra minutes").fill("20")
    press(teacher, "Set")
    expect(teacher.locator("#students")).to_contain_text("In progress, 28:00 left")
    is_sound(teacher)
    wake(student)
    expect(student.locator("#clock")).to_have_text(re.compile(r"28:00|27:\d\d"))
    is_sound(student)
    press(student, "Finish and submit")
    expect(student.locator("h1")).to_have_text("Submit your answers?")
    is_sound(student)
    press(student, "Submit")
    expect(student.locator("main")).to_contain_text("You answered 2 of 4 questions")

    press(teacher, "Close the test")
    teacher.get_by_role("link", name="1 answer for you to mark").click()
    expect(teacher.locator(".writing")).to_have_text("Each section turns.")
    is_sound(teacher)
    teacher.get_by_label("Mark of s1").fill("4")
    press(teacher, "Store the marks")
    teacher.get_by_role("link", name="quiz", exact=True).click()
    teacher.check("[name=sure]")
    press(teacher, "Release the results")
    teacher.get_by_role("link", name="script of s1").click()
    expect(teacher.locator("#score")).to_have_text("5")
    is_sound(teacher)
    student.reload()
    expect(student.locator("#score")).to_have_text("5")
    is_sound(student)


def test_the_calculator_by_keys_and_by_keyboard(live_server, page):
    start_mock(page, live_server)
    press(page, "Calculator")
    shown = page.locator("#calculator output")

    def keys(*names):
        for name in names:
            page.locator("#calculator").get_by_role("button", name=name, exact=True).click()

    keys("sin", "3", "0", "equals")
    expect(shown).to_have_text("0.5")
    page.keyboard.type("*8\n")
    expect(shown).to_have_text("4")
    keys("MS: store in memory", "AC", "cos", "DEL", "MR: recall memory", "squared", "equals")
    expect(shown).to_have_text("16")
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("-2^2\n")
    expect(shown).to_have_text("-4")
    page.get_by_label("Radians").check()
    keys("AC", "cos", "pi", "equals")
    expect(shown).to_have_text("-1")
    page.keyboard.type("1/0=")
    expect(shown).to_have_text("Cannot divide by zero")
    for key in ("Tab", *["ArrowDown"] * 4, *["ArrowRight"] * 4, "Enter"):
        page.keyboard.press(key)
    expect(shown).to_have_text("0")
    page.keyboard.press("Escape")
    expect(page.locator("#calculator-toggle")).to_be_focused()
    expect(page.locator("#part-0")).to_have_value("")


@pytest.mark.parametrize("degrees", [True, False])
def test_the_calculators_arithmetic(live_server, page, degrees):
    page.goto(f"{live_server}/exams")
    work_out = """async ([texts, degrees]) => {
      const { calculate, written, CalculationError } = await import("/static/exams/arithmetic.js");
      return texts.map((text) => {
        try { return written(calculate(text, { degrees, ans: 7 })); }
        catch (error) { if (error instanceof CalculationError) return error.message; throw error; }
      });
    }"""
    cases = sums(degrees)
    for text, shown in zip(cases, page.evaluate(work_out, [list(cases), degrees]), strict=True):
        if isinstance(cases[text], str):
            assert re.search(cases[text], shown), text
        else:
            assert float(shown) == pytest.approx(cases[text], rel=1e-11, abs=0), text
