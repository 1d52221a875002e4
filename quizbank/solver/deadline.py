"""A time limit for SymPy that works in any thread and on any system."""

import ctypes
import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def deadline(seconds: float) -> Iterator[None]:
    """Raise `TimeoutError` if the block runs for longer. Limits may be nested.

    Signals reach only the main thread and not Windows, so a timer raises inside this thread.
    """

    class Expired(BaseException):
        """Not an `Exception`, which SymPy might catch and carry on from."""

    thread = ctypes.c_ulong(threading.get_ident())
    finished = threading.Event()
    lock = threading.Lock()

    def watch() -> None:
        wait = seconds
        while not finished.wait(wait):
            with lock:
                if not finished.is_set():
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(thread, ctypes.py_object(Expired))
            wait = 1.0  # again, in case a destructor swallowed it

    threading.Thread(target=watch, daemon=True).start()
    try:
        try:
            yield
        finally:
            with lock:
                finished.set()
    except Expired:
        finished.set()
        raise TimeoutError from None
