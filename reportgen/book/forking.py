"""Work in a second process, which has all that the first has without being sent it."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress


def usable_processors() -> int:
    """Forking is safe only on Linux, and only while no other thread may hold a lock."""
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    return 1 if multiprocessing.current_process().daemon else len(os.sched_getaffinity(0))


@contextmanager
def meanwhile(make: Callable[[], bytes]) -> Iterator[Callable[[], bytes]]:
    """Gives a function that waits for what `make` returns.

    If the other process has failed, this one does the work and meets the error itself.
    """
    if usable_processors() == 1:
        yield make
        return
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)

    def work() -> None:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        receiver.close()
        with suppress(Exception):
            sender.send_bytes(make())

    def wait() -> bytes:
        with suppress(EOFError, OSError):
            return receiver.recv_bytes()
        return make()

    process = context.Process(target=work, daemon=True)
    process.start()
    sender.close()
    try:
        yield wait
    finally:
        receiver.close()
        process.terminate()
        process.join()
