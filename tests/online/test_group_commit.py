from concurrent.futures import ThreadPoolExecutor

import pytest
import sqlalchemy as sa

from quizbank.bank import Bank
from quizbank.bank.group_commit import GroupCommit
from quizbank.bank.tables.sittings import BLUEPRINTS
from quizbank.errors import BankError, InputError


@pytest.mark.parametrize("failing", [False, True])
def test_a_write_is_acknowledged_if_and_only_if_it_is_stored(failing):
    def is_acknowledged(number):
        def work(connection):
            if number % 5 == 0:
                raise InputError("refused")
            connection.execute(sa.insert(BLUEPRINTS), {"name": str(number), "text": ""})
            if failing and number % 17 == 0:
                connection.exec_driver_sql("SELECT * FROM nowhere")
            return number

        try:
            return batcher.write(work) == number
        except (InputError, BankError):
            return False

    with Bank() as bank, ThreadPoolExecutor(8) as pool:
        batcher = GroupCommit(bank.database)
        told = {n for n, good in enumerate(pool.map(is_acknowledged, range(100))) if good}
        with bank.database.reading() as connection:
            assert set(map(int, connection.scalars(sa.select(BLUEPRINTS.c.name)))) == told
    if failing:
        assert told.isdisjoint(range(0, 100, 17))
    else:
        assert told == {number for number in range(100) if number % 5}
