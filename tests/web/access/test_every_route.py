"""Every route of the application, walked by each kind of person while a test is being sat."""

import re
from io import BytesIO

import pytest
import sqlalchemy as sa

from quizbank.bank.tables import METADATA
from tests.samples import SHAFT, changed, problem_of
from tests.web.papers import issue

PUBLIC = {"signing.student", "signing.instructor", "signing.sign_out"}
BLUEPRINTS = {"sittings.add_blueprint", "sittings.remove_blueprint"}
OWN_WORK = "<b>7654321"
OPEN = changed(SHAFT, "Torsion formula", "Open law", "Torsion formula", "Open law")
MOCK = "title: Mock\nsections: [{questions: [{problem: sample}]}]"


def is_the_instructors(rule):
    return rule.rule.startswith("/instructor") or rule.endpoint in BLUEPRINTS


def routes(app, key, number=1):
    """Each method of each rule, at an address that names the first student's work."""
    values = {"key": key, "at": 0, "part": 0, "kind": "moodle", "ending": "csv", "action": "reset"}
    query = {"name": "quiz", "student": "s1", "id": "sample", "pick": "sample", "seed": 1}
    addresses = app.url_map.bind("localhost")
    # Signing out and submitting come last, so that the other routes are still open to be tried.
    for rule in sorted(
        app.url_map.iter_rules(), key=lambda r: ("out" in r.rule, "submit" in r.rule)
    ):
        if not rule.endpoint.endswith("static"):
            own = values | {"number": 1 if "key" in rule.arguments else number}
            filled = {name: own[name] for name in rule.arguments}
            for method in sorted(rule.methods - {"HEAD"}):
                yield rule, method, addresses.build(rule.endpoint, query | filled, method)


def send(client, rule, method, address, **more):
    if rule.endpoint == "sittings.save":
        answer = {"responses": ["1"], "review": False, "seconds": 1, "stamp": 2**52}
        return client.open(address, method=method, json=answer, **more)
    form = {"problem": "sample", "blueprint": "on-the-paper", "question": 1, "text": "1"}
    form |= {"part-0": "1", "do": "solution", "student": "s1"}
    return client.open(address, method=method, data=form if method == "POST" else None, **more)


def contents(bank):
    tables = (t for t in METADATA.sorted_tables if t.name not in ("sessions", "sign_in_counts"))
    with bank.database.reading() as connection:
        return {t.name: sorted(map(repr, connection.execute(sa.select(t)))) for t in tables}


def last_step(response):
    assert response.status_code == 303, response.text
    return re.split("[?#]", response.location)[0].rpartition("/")[2]


class Scene:
    """s1 has practised a problem, sat a mock exam of it, and is now at an online test of it."""

    def __init__(self, bank, student, instructor, folder):
        bank.add([problem_of(SHAFT), problem_of(OPEN, "open")])
        upload = {"blueprint": (BytesIO(MOCK.encode()), "on-the-paper.yaml")}
        last_step(instructor.post("/exams/blueprints", data=upload))
        self.rounds = [self.practise(student, problem) for problem in ("sample", "open")]
        self.mock = last_step(student.post("/exams/mocks", data={"blueprint": "on-the-paper"}))
        student.post(f"/exams/sit/{self.mock}/submit")
        assert "Torsion formula" in student.get(f"/exams/sit/{self.mock}").text

        copies = issue(bank, folder)
        instructor.post("/instructor/test?name=quiz", data={"do": "open", "minutes": 30})
        self.test = last_step(student.post("/exams/test?name=quiz"))
        student.post(f"/exams/sit/{self.test}", data={"question": 1, "part-0": OWN_WORK})
        assert "&lt;b&gt;7654321" in student.get(f"/exams/sit/{self.test}").text

        variant = copies.variant("s1", 1)
        self.key = variant.parts[0].key
        self.secrets = [self.key.quantity.text, self.key.range_text, str(variant.seed)]
        self.secrets += [str(copies.exam.seed), "Torsion formula", "diameter for the radius"]

    def practise(self, student, problem):
        number = last_step(student.post("/practice/begin", data={"problem": problem}))
        student.post(f"/practice/{number}", data={"part-0": OWN_WORK, "do": "check"})
        assert "&lt;b&gt;7654321" in student.get(f"/practice/{number}").text
        return int(number)

    def leaks(self, response):
        sent = response.text + str(response.headers)
        return [secret for secret in self.secrets if secret in sent]


@pytest.fixture
def scene(bank, student, instructor, tmp_path):
    return Scene(bank, student, instructor, tmp_path)


def test_nobody_gets_further_than_signing_in(bank, class_app, scene, nobody):
    before = contents(bank)
    for rule, method, address in routes(class_app, scene.test):
        response = send(nobody, rule, method, address)
        if rule.endpoint not in PUBLIC:
            assert response.status_code == (302 if method == "GET" else 401), address
            assert method != "GET" or response.location.startswith("/sign-in")
        assert not scene.leaks(response), address
    assert contents(bank) == before


def test_no_route_gives_a_student_a_key_before_its_release(class_app, scene, student, instructor):
    def walk():
        for key in (scene.mock, scene.test):
            for rule, method, address in routes(class_app, key, scene.rounds[0]):
                if rule.endpoint != "signing.sign_out":
                    response = send(student, rule, method, address)
                    assert response.status_code < 500, address
                    assert response.status_code == 403 or not is_the_instructors(rule), address
                    assert not scene.leaks(response), address
                    assert OWN_WORK not in response.text or response.is_json, address

    walk()
    instructor.post("/instructor/test?name=quiz", data={"do": "close"})
    walk()
    instructor.post("/instructor/test?name=quiz", data={"do": "release", "sure": "yes"})
    assert scene.key.range_text in scene.leaks(student.get("/exams/test?name=quiz"))


def test_no_route_shows_or_changes_another_students_work(bank, class_app, scene, other_student):
    before = contents(bank)
    for key, number in zip((scene.mock, scene.test), scene.rounds, strict=True):
        for rule, method, address in routes(class_app, key, number):
            if rule.endpoint in ("signing.sign_out", "practice.go_on"):
                continue  # the one would end the walk, and the other give s2 a round of that number
            response = send(other_student, rule, method, address)
            if is_the_instructors(rule):
                assert response.status_code == 403, address
            elif rule.arguments:
                assert response.status_code == 404, address
            assert not re.search("7654321|Student One", response.text), address
            assert not scene.leaks(response), address
    after = contents(bank)
    assert all(set(before[table]) <= set(after[table]) for table in before)


def test_the_instructor_is_let_in_everywhere(class_app, scene, instructor):
    seen = ""
    for rule, method, address in routes(class_app, scene.test):
        if rule.endpoint not in PUBLIC:
            response = send(instructor, rule, method, address)
            assert response.status_code not in (401, 403), address
            assert response.status_code < 500, address
            assert not (response.location or "").startswith("/sign-in"), address
            seen += response.text
    assert scene.key.range_text in seen


def test_no_route_makes_a_change_without_the_csrf_token(
    bank, class_app, scene, student, instructor
):
    before = contents(bank)
    for rule, method, address in routes(class_app, scene.test, scene.rounds[1]):
        if method != "GET":
            client = instructor if is_the_instructors(rule) else student
            response = send(client, rule, method, address, csrf=False)
            assert response.status_code == 403, address
            assert "out of date" in response.text, address
    assert contents(bank) == before
