import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

import quizbank
from quizbank import shipped
from quizbank.bank import Bank, revisions
from quizbank.bank.schema import known_versions
from quizbank.bank.tables import METADATA
from quizbank.errors import BankError
from tests.samples import SHAFT, changed, problem_of

HARDER = changed(SHAFT, "A shaft", "A hard shaft")


def sql(path, statement):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(statement).fetchall()


@pytest.fixture
def package(tmp_path, monkeypatch):
    """The shipped problems, as a folder that a test can upgrade."""
    folder = tmp_path / "problems"
    folder.mkdir()
    for name in ("first", "second"):
        (folder / f"{name}.yaml").write_text(SHAFT)
    monkeypatch.setattr(shipped, "PROBLEMS", folder)
    return folder


def listed():
    with Bank() as bank:
        return {entry.id: (entry.revision, entry.shipped) for entry in bank.entries()}


def test_the_migrations_make_the_tables(own_bank):
    Bank().close()
    with sa.create_engine(f"sqlite:///{own_bank}").connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), METADATA) == []
    scripts = ScriptDirectory(str(shipped.MIGRATIONS)).walk_revisions()
    assert known_versions() == [script.revision for script in scripts][::-1]


def test_shipped_problems_are_listed_at_once_and_solved_on_first_use(own_bank, package):
    assert listed() == {"first": (1, True), "second": (1, True)}
    assert sql(own_bank, "SELECT count(*) FROM plans") == [(0,)]
    with Bank() as bank:
        cold, warm = (bank.problem("first").draw(4).to_dict() for _ in range(2))
    assert cold == warm == quizbank.load("first").draw(4).to_dict()
    assert sql(own_bank, "SELECT count(*) FROM plans") == [(1,)]


def test_a_change_is_a_new_revision_and_no_change_is_nothing(own_bank, package):
    with Bank() as bank:
        added = [bank.add([problem_of(text)])[0] for text in (SHAFT, SHAFT, HARDER)]
        assert [(each.revision, each.changed) for each in added] == [
            (1, True),
            (1, False),
            (2, True),
        ]
        assert "hard" in bank.problem("sample").draw(1).text
    kept = sql(own_bank, "SELECT source FROM revisions WHERE problem = 'sample' ORDER BY number")
    assert kept == [(SHAFT,), (HARDER,)]


def test_an_upgrade_refreshes_shipped_problems_and_leaves_the_users_own(package):
    with Bank() as bank:
        bank.add([problem_of(HARDER, "second"), problem_of(HARDER, "third")])
    for name in ("first", "second", "third", "fourth"):
        (package / f"{name}.yaml").write_text(changed(SHAFT, "A shaft", "A newer shaft"))
    assert listed() == {
        "first": (2, True),
        "second": (2, False),
        "third": (1, False),
        "fourth": (1, True),
    }
    with Bank() as bank:
        texts = [
            bank.problem(name).draw(1).text.split()[1] for name in ("first", "second", "third")
        ]
    assert texts == ["newer", "hard", "hard"]


def test_a_problem_no_longer_shipped_leaves_the_list_but_still_opens(package):
    assert "first" in listed()
    (package / "first.yaml").unlink()
    assert "first" not in listed()
    with Bank() as bank:
        assert bank.problem("first").title == "Stress in a shaft"


def test_an_add_that_fails_half_way_stores_nothing(own_bank, package, monkeypatch):
    store_plan = revisions.store_plan

    def failing(connection, key, plan):
        store_plan(connection, key, plan)
        if key > 3:
            raise KeyboardInterrupt

    monkeypatch.setattr(revisions, "store_plan", failing)
    with Bank() as bank:
        before = own_bank.read_bytes()
        with pytest.raises(KeyboardInterrupt):
            bank.add([problem_of(SHAFT, "one"), problem_of(SHAFT, "two")])
    assert own_bank.read_bytes() == before


def test_a_figure_file_is_stored_with_its_template(tmp_path, package):
    folder = tmp_path / "own"
    folder.mkdir()
    (folder / "a.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"/>')
    (folder / "drawn.yaml").write_text(SHAFT + "figure: {file: a.svg, alt: A blank.}")
    problem = quizbank.load(folder / "drawn.yaml")
    shutil.rmtree(folder)
    with Bank() as bank:
        bank.add([problem])
        assert bank.problem("drawn").draw(1).figure == problem.draw(1).figure


def newer(path):
    Bank(path).close()
    sql(path, "UPDATE alembic_version SET version_num = '9999'")


@pytest.mark.parametrize(
    ("make", "said"),
    [
        (newer, "newer release"),
        (lambda path: sql(path, "CREATE TABLE recipes (name)"), "another program's"),
        (lambda path: path.write_text("id,name\n1,first\n" * 20), "not a quizbank bank"),
    ],
)
def test_what_is_not_ours_to_change_is_refused_untouched(own_bank, package, make, said):
    make(own_bank)
    before = own_bank.read_bytes()
    with pytest.raises(BankError, match=said):
        Bank()
    assert own_bank.read_bytes() == before
    assert list(own_bank.parent.iterdir()) == [own_bank]


def test_a_read_only_bank_still_serves(own_bank, package):
    Bank().close()
    with Bank(f"sqlite:///file:{own_bank}?mode=ro&uri=true") as bank:
        assert bank.problem("first").draw(1).parts
        with pytest.raises(BankError, match="read-only"):
            bank.add([problem_of(SHAFT)])


@pytest.mark.parametrize("name", ["new folder/bank #1 50%?.db", "bänk.sqlite"])
def test_any_file_name_will_do(tmp_path, package, name):
    Bank(tmp_path / name).close()
    assert (tmp_path / name).stat().st_size


def test_a_password_is_not_repeated_in_a_message():
    with pytest.raises(BankError) as caught:
        Bank("nosuchbase://teacher:secret@/bank")
    assert "secret" not in str(caught.value)


def test_processes_that_open_a_new_bank_at_once_all_succeed(own_bank):
    command = [sys.executable, "-m", "quizbank", "list", "--json"]
    started = [subprocess.Popen(command, stdout=subprocess.PIPE) for _ in range(3)]
    assert len({process.communicate()[0] for process in started}) == 1
    assert [process.returncode for process in started] == [0, 0, 0]
    assert sql(own_bank, "SELECT count(*), max(number) FROM revisions") == [
        (len(shipped.templates()), 1)
    ]


def test_a_commit_is_flushed_through_the_disks_cache(own_bank, package):
    with Bank() as bank, bank.database.reading() as connection:
        assert connection.exec_driver_sql("PRAGMA fullfsync").scalar() == 1
