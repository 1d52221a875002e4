import pytest
from lxml import html

from quizbank.bank.sittings import Sittings
from quizbank.practice import Practice
from quizbank.web.rendering import markdown
from tests.practice.builders import edge, give_up, problem, solve

MARKUP = '"><img src=x onerror=alert(1)></textarea><script>alert(1)</script>'


def begin(client, name):
    return client.post("/practice/begin", data={"problem": name}).location


def send(client, address, *answers, do="check", **more):
    data = {f"part-{at}": answer for at, answer in enumerate(answers)} | {"do": do} | more
    response = client.post(address, data=data, follow_redirects=True)
    assert response.status_code == 200
    return response


def words(response):
    return " ".join(html.fromstring(response.text).find(".//main").text_content().split())


def test_the_first_page_has_mastery_by_topic_and_one_button(local, record):
    solve(record, "triple")
    response = local.get("/")
    assert "Drill 25% mastery 1 of 4 known" in words(response)
    assert "Triple 100% mastery 1 of 1 known" in words(response)
    assert len(html.fromstring(response.text).findall(".//main//button")) == 1


def test_practice_keeps_to_a_topic_from_page_to_page(local):
    address = local.post("/practice/next?topic=drill").location
    page = html.fromstring(local.get(address).text)
    skipped = send(local, page.forms[-1].action, do="skip")
    assert skipped.request.full_path == "/practice/2?topic=drill"
    assert "Drill" in words(skipped)


def test_a_page_holds_no_key_hint_or_seed_before_it_is_due(local, record):
    address = begin(local, "square")
    variant = record.round(1).variant
    text = send(local, address, "-1").text
    for secret in ("First hint", "secret", "accepted", str(variant.seed)):
        assert secret not in text
    text = send(local, address, do="hint 0 1").text
    assert "First hint" in text and "Second hint" not in text
    assert "The secret is to square" in send(local, address, do="solution").text


def test_a_round_from_mistake_to_solution(local, record):
    address = begin(local, "square")
    a = edge(record.round(1).variant)
    said = words(send(local, address, 2 * a, 2 * a * a))
    assert "That doubles it." in said and "2 tries left" in said and "Right method" in said
    assert "Work it out again" in words(send(local, address, a**2, 2 * a * a))
    said = words(send(local, address, "", a**3))
    assert "Solved with help" in said and "The same problem with new numbers" in said


def test_sending_anything_twice_does_no_harm(local, record):
    address = begin(local, "square")
    assert begin(local, "square") == address
    for _ in range(2):
        response = send(local, address, "-1")
        send(local, address, "-1", do="hint 0 1")
    assert "tried that answer already" in words(response)
    state = record.round(1).parts[0]
    assert (state.tries_left, len(state.hints)) == (2, 1)
    assert len({send(local, address, do="skip").request.path for _ in range(2)}) == 1


def test_an_old_tab_cannot_change_a_finished_round(local, record):
    solve(record, "triple")
    for do in ("check", "solution", "hint 0 1", "compare", "mark"):
        assert "Solved unaided" in words(send(local, "/practice/1", "999", do=do))


def test_asking_for_a_hint_keeps_what_was_typed_and_judges_none_of_it(local, record):
    response = send(local, begin(local, "square"), "12", "34", do="hint 0 1")
    assert html.fromstring(response.text).get_element_by_id("part-1").value == "34"
    assert not any(work.tries for work in record.round(1).work)


def test_the_reading_says_how_an_answer_reads_and_no_more(local):
    address = begin(local, "square") + "/reading/0"
    reply = local.post(address, data={"text": "2,5 cm^2"}).json
    assert (reply["readable"], reply["read_as"]) == (True, "2.5 cm²")
    reply = local.post(address, data={"text": "5 " + MARKUP}).json
    assert not reply["readable"] and "<img" not in reply["html"]


def test_a_written_part_is_marked_against_the_rubric(local):
    address = begin(local, "essay")
    assert "is eight" not in send(local, address, "My reason.", do="compare").text
    assert "Compare with the model answer" in words(send(local, address, "My reason.", "8"))
    said = words(send(local, address, "My reason.", do="compare"))
    assert "My reason." in said and "is eight" in said and "Says how." in said
    said = words(send(local, address, do="mark", **{"rubric-0": ["1", "x"]}))
    assert "You gave yourself 1 of 2 marks" in said


def test_markup_in_answers_and_titles_stays_text(local, bank):
    bank.add([problem("essay", "The essay", f"'{MARKUP}'")])
    address = begin(local, "essay")
    responses = [send(local, address, MARKUP, MARKUP), local.get("/")]
    responses += [local.get("/practice/topic?name=drill"), send(local, address, do="solution")]
    for response in responses:
        assert MARKUP in words(response)
        assert not html.fromstring(response.text).xpath("//*[@onerror] | //body//script")


def test_the_progress_page_has_the_plot_the_same_as_text_and_the_mistakes(local, record):
    assert "history will start here" in words(local.get("/practice/progress"))
    solve(record, "choice")
    give_up(record, "essay")
    solve(record, "triple", {0: "3 kg"})
    page = html.fromstring(local.get("/practice/progress").text)
    assert page.xpath("(//svg[@role='img'])[1]/rect/@class") == ["known", "helped", "missed"]
    assert page.xpath("//tbody/tr/td/text()") == ["1", "1", "0", "1", "1"]
    assert page.xpath("//li[.//h3='A unit of the wrong kind']//button/@value") == ["triple"]


@pytest.mark.parametrize(
    ("method", "address", "data", "status"),
    [
        ("GET", "/practice/2", None, 404),
        ("GET", f"/practice/{10**30}", None, 404),
        ("GET", "/practice/topic?name=nothing", None, 404),
        ("POST", "/practice/1/reading/2", {}, 404),
        ("POST", "/practice/1", {"do": "dance"}, 400),
        ("POST", "/practice/begin", {}, 400),
        ("POST", "/practice/begin", {"problem": "../a\0"}, 404),
        ("POST", "/practice/next?topic=nothing", {}, 400),
    ],
)
def test_a_request_that_makes_no_sense_is_refused(local, method, address, data, status):
    begin(local, "square")
    assert local.open(address, method=method, data=data).status_code == status


def test_no_one_reaches_another_students_round(bank, student, other_student, nobody):
    address = begin(student, "square")
    assert other_student.get(address).status_code == 404
    assert other_student.post(address, data={"do": "solution"}).status_code == 404
    assert nobody.get(address).status_code == 302
    assert Practice(bank, "s1").round(1).outcome is None


def test_a_round_is_closed_while_its_problem_is_withheld(student, monkeypatch):
    address = begin(student, "square")
    with monkeypatch.context() as patch:
        patch.setattr(Sittings, "withheld", lambda *_: frozenset({"square"}))
        refused = [student.post(address, data={"do": d}) for d in ("check", "solution", "hint 0 1")]
        refused += [student.get(address), student.post(f"{address}/reading/0")]
        refused += [student.post("/practice/begin", data={"problem": "square"})]
        assert {response.status_code for response in refused} == {403}
        assert "closed to practice for now" in words(refused[0])
        assert "square" not in student.get("/practice/topic?name=drill").text
    assert "Give me a hint" in words(student.get(address))


def test_rendered_markdown_has_no_style_attribute_and_keeps_its_text():
    page = html.fromstring(
        markdown('Say style="a" $\\dfrac{1}{\\boxed{x}}$.\n\n| A |\n|--:|\n| 1 |')
    )
    assert not page.xpath("//@style")
    assert len(page.xpath("//@data-style")) == 4
    assert 'Say style="a"' in page.text_content()
