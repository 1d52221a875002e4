"""Work for worker processes, which must be able to import it."""

import multiprocessing
import os

from quizbank.errors import TemplateError


def with_process(item):
    return item, os.getpid()


def fails_at_7(item):
    if item == 7:
        raise TemplateError("a.yaml", item, "it is seven")
    return item


def dies_at_9(item):
    if item == 9 and multiprocessing.parent_process():
        os._exit(1)
    return item
