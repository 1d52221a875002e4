from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
import sqlalchemy as sa

from quizbank.bank import sessions
from quizbank.bank.accounts import Accounts
from quizbank.bank.sessions import ATTEMPTS, Sessions, TooManyAttemptsError
from quizbank.bank.tables import METADATA
from quizbank.web import create_app
from quizbank.web.sign_in import login_token
from tests.web.clients import PASSWORD, client_of


def is_in(client):
    return client.get("/").status_code == 200


def at(address):
    return {"environ_base": {"REMOTE_ADDR": address}}


def near_miss(code):
    return code[:-1] + ("A" if code[-1] != "A" else "B")


def use_up_the_instructors_attempts(client, **more):
    statuses = [client.sign_in_as_instructor("no", **more).status_code for _ in range(ATTEMPTS + 1)]
    assert statuses == [403] * ATTEMPTS + [429]


@pytest.fixture
def wait(monkeypatch):
    def move_on(**time):
        later = sessions.now() + timedelta(**time)
        monkeypatch.setattr(sessions, "now", lambda: later)

    return move_on


def test_a_code_is_read_however_it_is_typed(class_app, codes):
    code = codes["s1"]
    misread = code.replace("0", "O").replace("1", "l")
    for typed in (code.lower(), code.replace("-", ""), f" {code.replace('-', ' ')} ", misread):
        client = client_of(class_app)
        client.sign_in(" S1 ", typed)
        assert is_in(client)


def test_nothing_but_a_students_own_code_lets_them_in(nobody, codes):
    code = codes["s1"]
    wrong = [("s1", codes["s2"]), ("s1", near_miss(code)), ("s1", code[:4]), ("s1", "")]
    wrong += [("s3", code), ("", code), ("", ""), ("", PASSWORD), ("s1\0", "\0é")]
    for student, typed in wrong:
        response = nobody.sign_in(student, typed)
        assert response.status_code == 403
        assert "do not go together" in response.text
    for typed in ("", code, PASSWORD.upper(), "\0é"):
        assert nobody.sign_in_as_instructor(typed).status_code == 403
    assert not is_in(nobody)


def test_the_bank_holds_no_code_password_or_token(bank, codes, student, nobody):
    nobody.sign_in(codes["s2"], "s2")  # in each other's boxes
    with student.session_transaction() as session:
        token = session["token"]
    with bank.database.reading() as connection:
        held = str([connection.execute(sa.select(t)).all() for t in METADATA.sorted_tables])
    for secret in (PASSWORD, token, *codes.values(), *(c.replace("-", "") for c in codes.values())):
        assert secret.lower() not in held.lower()


def test_guesses_at_a_code_run_out_from_any_address_and_after_a_restart(bank, nobody, codes, wait):
    for attempt in range(ATTEMPTS):
        guess = nobody.sign_in("s1", near_miss(codes["s1"]), **at(f"192.0.2.{attempt}"))
        assert guess.status_code == 403
    client = client_of(create_app(bank, class_mode=True))
    refused = client.sign_in("s1", codes["s1"])
    assert refused.status_code == 429
    assert "Try again in 15 minutes" in refused.text
    assert 0 < int(refused.headers["Retry-After"]) <= 900
    wait(minutes=15)
    assert client.sign_in("s1", codes["s1"]).status_code == 303


def test_attempts_made_at_once_are_all_counted(bank, codes):
    def is_judged(_):
        try:
            return Sessions(bank).sign_in_student("s1", near_miss(codes["s1"]), "here") is None
        except TooManyAttemptsError:
            return False

    with ThreadPoolExecutor(8) as threads:
        assert sum(threads.map(is_judged, range(3 * ATTEMPTS))) == ATTEMPTS


def test_a_student_cannot_lock_out_a_classmate_at_the_same_address(class_app, nobody, codes):
    for victim in ("s1", "no such student"):
        statuses = [nobody.sign_in(victim, "UUUU").status_code for _ in range(ATTEMPTS + 1)]
        assert statuses == [403] * ATTEMPTS + [429]
    assert client_of(class_app).sign_in("s1", codes["s1"]).status_code == 303
    assert client_of(class_app).sign_in_as_instructor().status_code == 303


def test_a_student_cannot_lock_out_the_instructor(bank, class_app, nobody, instructor):
    use_up_the_instructors_attempts(nobody)
    assert nobody.sign_in_as_instructor().status_code == 429
    assert nobody.sign_in_as_instructor(query_string={"door": "a guess"}).status_code == 429

    assert is_in(instructor)
    instructor.post("/sign-out")
    assert instructor.sign_in_as_instructor().status_code == 303
    for way in ({"query_string": {"door": login_token(bank)}}, at("192.0.2.1")):
        assert client_of(class_app).sign_in_as_instructor(**way).status_code == 303


def test_the_instructors_link_still_needs_the_password_and_has_a_limit(bank, nobody):
    use_up_the_instructors_attempts(nobody, query_string={"door": login_token(bank)})


def test_many_addresses_do_not_buy_endless_guesses(bank, nobody, monkeypatch):
    monkeypatch.setattr(sessions, "STRANGERS_ATTEMPTS", 2)
    guesses = [nobody.sign_in_as_instructor("no", **at(f"192.0.2.{n}")) for n in range(3)]
    assert [guess.status_code for guess in guesses] == [403, 403, 429]
    assert nobody.sign_in_as_instructor(query_string={"door": login_token(bank)}).status_code == 303


def test_one_ipv6_network_is_one_source(nobody):
    guesses = [nobody.sign_in("s1", "UUUU", **at(f"2001:db8::{n}")) for n in range(ATTEMPTS + 1)]
    assert guesses[-1].status_code == 429


def test_a_new_code_ends_that_students_sessions_and_no_others(bank, codes, student, other_student):
    with Accounts(bank).resetting(["s1"]) as (issued,):
        pass
    assert not is_in(student)
    assert is_in(other_student)
    assert student.sign_in("s1", codes["s1"]).status_code == 403
    assert student.sign_in("s1", issued.code).status_code == 303


def test_a_new_password_ends_the_instructors_sessions(bank, instructor, student):
    Accounts(bank).set_password("caf\u00e9 and three more")
    assert not is_in(instructor)
    assert is_in(student)
    assert instructor.sign_in_as_instructor().status_code == 403
    assert instructor.sign_in_as_instructor("cafe\u0301 and three more").status_code == 303


def test_a_removed_student_is_shut_out(bank, codes, student):
    Accounts(bank).remove(["s1"])
    assert not is_in(student)
    assert student.sign_in("s1", codes["s1"]).status_code == 403


def test_a_cookie_kept_from_before_signing_out_is_worthless(class_app, student):
    name = class_app.config["SESSION_COOKIE_NAME"]
    kept = student.get_cookie(name).value
    student.post("/sign-out")
    student.set_cookie(name, kept)
    assert not is_in(student)


def test_signing_in_changes_the_csrf_token(nobody, codes):
    before = nobody.token()
    nobody.sign_in("s1", codes["s1"])
    nobody.get("/")
    assert nobody.token() != before


def test_a_session_runs_out_only_when_it_is_left_unused(student, other_student, instructor, wait):
    wait(hours=13)
    assert not is_in(instructor)
    for _ in range(3):
        wait(days=6)
        assert is_in(student)
    assert not is_in(other_student)


def test_signing_in_leads_on_to_the_page_that_was_wanted(nobody):
    form = nobody.get("/instructor?search=a+b").location
    assert nobody.post(form, data={"password": PASSWORD}).location == "/instructor?search=a+b"


def test_signing_in_never_leads_to_another_site(nobody, codes):
    away = ["//x.invalid", "https://x.invalid", "/\\x.invalid", "/\t/x.invalid", "javascript:1"]
    for wanted in [*away, "///x.invalid", " //x.invalid", "/a\r\nX: y", "/a\n"]:
        assert nobody.sign_in("s1", codes["s1"], query_string={"next": wanted}).location == "/"


def test_markup_in_a_typed_id_stays_text(nobody):
    page = nobody.sign_in('"><b>s1', "wrong").text
    assert 'value="&#34;&gt;&lt;b&gt;s1"' in page


def test_there_is_no_signing_in_on_loopback(local):
    assert local.get("/sign-in").location == "/"
    assert local.get("/instructor").status_code == 200
