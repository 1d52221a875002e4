"""What is checked of every request, whoever sends it."""

from http.client import HTTPConnection

import pytest
from flask import request

from quizbank.bank import Bank
from quizbank.errors import BankError, DrawError, InputError
from quizbank.web import access, create_app
from quizbank.web.security import REQUEST_BYTES
from tests.samples import SHAFT, changed, problem_of
from tests.web.clients import client_of


def get(address, path="/sign-in", **headers):
    connection = HTTPConnection(address.removeprefix("http://"))
    connection.request("GET", path, headers={k.replace("_", "-"): v for k, v in headers.items()})
    response = connection.getresponse()
    response.text = response.read().decode()
    connection.close()
    return response


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:8000", 200),
        ("LOCALHOST", 200),
        ("127.0.0.1:9", 200),
        ("[::1]:8000", 200),
        ("other.invalid", 400),
        ("localhost.other.invalid", 400),
        ("127.0.0.1.other.invalid", 400),
        ("other.invalid@localhost", 400),
        ("localhost/x", 400),
        ("[", 400),
        ("", 400),
    ],
)
def test_on_loopback_the_host_must_be_loopback(live_server, host, status):
    response = get(live_server, "/instructor", Host=host)
    assert response.status == status
    assert status == 200 or "Set-Cookie" not in response.headers


def test_in_class_mode_the_host_is_a_given_name_or_an_address(bank, codes):
    client = client_of(create_app(bank, class_mode=True, hosts=["Quiz.example.edu:8443"]))
    hosts = ("quiz.example.edu", "192.0.2.7:8000", "x.quiz.example.edu", "example.edu")
    statuses = [client.get("/sign-in", headers={"Host": host}).status_code for host in hosts]
    assert statuses == [200, 200, 400, 400]


def test_without_sign_in_no_other_machine_is_served_even_through_a_proxy(local, live_server):
    assert local.get("/", environ_base={"REMOTE_ADDR": "192.0.2.7"}).status_code == 403
    relayed = get(live_server, "/", X_Forwarded_For="192.0.2.7")
    assert relayed.status == 403
    assert "class mode" in relayed.text


def test_a_change_needs_this_browsers_token(class_app, nobody, codes):
    form = {"student": "s1", "code": codes["s1"]}
    other = client_of(class_app)
    other.get("/sign-in")
    assert nobody.post("/sign-in", data=form | {"csrf_token": ""}, csrf=False).status_code == 403
    nobody.get("/sign-in")
    for token in ("", "é", other.token()):
        assert nobody.post("/sign-in", data=form | {"csrf_token": token}).status_code == 403
    header = {"X-CSRF-Token": nobody.token()}
    assert nobody.post("/sign-in", data=form, headers=header, csrf=False).status_code == 303


def test_another_site_may_link_but_not_load(local):
    def fetched_as(kind):
        headers = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": kind}
        return local.get("/instructor", headers=headers).status_code

    assert [fetched_as(kind) for kind in ("document", "image", "iframe")] == [200, 403, 403]


def test_a_request_past_the_limit_is_refused(nobody):
    response = nobody.sign_in("s1", "x" * REQUEST_BYTES)
    assert response.status_code == 413
    assert "2 MB" in response.text


@pytest.mark.parametrize("path", ["/sign-in", "/", "/no-such-page"])
def test_every_response_has_the_strict_headers(nobody, path):
    headers = nobody.get(path).headers
    policy = dict(each.split(" ", 1) for each in headers["Content-Security-Policy"].split("; "))
    assert policy["default-src"] == policy["frame-ancestors"] == policy["base-uri"] == "'none'"
    assert policy["script-src"] == policy["style-src"] == policy["form-action"] == "'self'"
    assert headers["X-Content-Type-Options"] == "nosniff"
    assert headers["Cache-Control"] == "no-store"


@pytest.mark.parametrize(
    ("options", "said", "secure"),
    [
        ({}, {}, False),
        ({}, {"X_Forwarded_Proto": "https"}, False),
        ({"proxy": "127.0.0.1"}, {"X_Forwarded_Proto": "https"}, True),
        ({"proxy": "127.0.0.1", "scheme": "https"}, {}, True),
    ],
)
def test_cookies_are_secure_behind_tls(class_app, serve, options, said, secure):
    headers = get(serve(class_app, **options), **said).headers
    flags = set(headers["Set-Cookie"].split("; "))
    assert {"HttpOnly", "SameSite=Lax"} <= flags
    assert ("Secure" in flags) == ("Strict-Transport-Security" in headers) == secure


@pytest.mark.parametrize(("proxy", "seen"), [("127.0.0.1", "192.0.2.7"), ("::1", "127.0.0.1")])
def test_only_the_proxys_own_word_gives_the_address(class_app, serve, proxy, seen):
    class_app.get("/address")(access.public(lambda: request.remote_addr))
    response = get(
        serve(class_app, proxy=proxy), "/address", X_Forwarded_For="192.0.2.1, 192.0.2.7"
    )
    assert response.text == seen


def test_a_view_that_names_no_audience_is_refused_even_locally(app):
    app.get("/forgotten")(lambda: "the key")
    assert client_of(app).get("/forgotten").status_code == 403


@pytest.mark.parametrize(
    ("error", "status", "student_is_told"),
    [
        (InputError("the <b>cause"), 400, True),
        (DrawError("a.yaml", 3, "the <b>cause"), 422, False),
        (BankError("the <b>cause"), 503, False),
    ],
)
def test_an_error_tells_a_student_nothing_of_templates_or_the_bank(
    class_app, request, error, status, student_is_told
):
    @class_app.get("/failing")
    @access.for_students
    def failing():
        raise error

    student, instructor = map(request.getfixturevalue, ("student", "instructor"))
    page = student.get("/failing")
    data = student.get("/failing", headers={"Accept": "application/json"})
    assert page.status_code == data.status_code == status
    assert ("&lt;b&gt;cause" in page.text) == ("cause" in data.json["error"]) == student_is_told
    assert "&lt;b&gt;cause" in instructor.get("/failing").text


def test_an_opened_problem_is_kept_until_it_has_a_new_revision(app, bank):
    bank.add([problem_of(SHAFT)])
    with app.app_context():
        assert access.open_problem("sample") is access.open_problem("sample")
        with Bank() as elsewhere:
            elsewhere.add([problem_of(changed(SHAFT, "Stress in", "Shear in"))])
        assert access.open_problem("sample").title == "Shear in a shaft"


def test_a_read_only_bank_can_be_browsed(own_bank):
    Bank().close()
    with Bank(f"sqlite:///file:{own_bank}?mode=ro&uri=true") as bank:
        assert client_of(create_app(bank)).get("/instructor").status_code == 200
