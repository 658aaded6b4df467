"""Starts WeasyPrint in a second process while the first reads and calculates the project.

Starting it takes longer than laying out the few parts that a small change touches. That process
also compiles the templates.
"""

import multiprocessing
import os
import signal
import sys
import tempfile
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from reportgen.book.engine import Flowed

_SAMPLE = "# 見出し\n\n本文<sub>1</sub>"

_started: list[tuple[BaseProcess, Connection]] = []
_compiling: list[Connection] = []


def usable_processors() -> int:
    """Forking is safe only on Linux, and only while no other thread may hold a lock."""
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    return 1 if multiprocessing.current_process().daemon else len(os.sched_getaffinity(0))


@contextmanager
def head_start() -> Iterator[None]:
    if usable_processors() == 1 or "weasyprint" in sys.modules:
        yield
        return
    # WeasyPrint copies the fonts to a temporary folder, which a terminated process would leave.
    with tempfile.TemporaryDirectory(prefix="reportgen-") as scratch:
        context = multiprocessing.get_context("fork")
        near, far = context.Pipe()
        receiver, sender = context.Pipe()
        process = context.Process(
            target=_serve, args=(far, sender, (near, receiver), scratch), daemon=True
        )
        process.start()
        far.close()
        sender.close()
        _compiling.append(receiver)
        _started.append((process, near))
        try:
            yield
        finally:
            end_head_start()


def early_templates() -> dict[str, bytes]:
    """Compiled, if they are ready; they are not waited for, and are given only once."""
    while _compiling:
        with _compiling.pop() as connection, suppress(EOFError, OSError):
            if connection.poll():
                code: dict[str, bytes] = connection.recv()
                return code
    return {}


def end_head_start() -> None:
    while _compiling:
        _compiling.pop().close()
    while _started:
        process, connection = _started.pop()
        connection.close()
        process.terminate()
        process.join()


def flowed(markdown: str) -> "Flowed":
    """If the other process has failed, this one does the work and meets the error itself."""
    from reportgen.book.look import house_style

    if house_style().can_alter_text:  # it was started before the house style was known
        end_head_start()
    for _, connection in _started:
        with suppress(EOFError, OSError):
            connection.send(markdown)
            answer: Flowed = connection.recv()
            return answer
    from reportgen.book.engine import engine

    return engine().flow(markdown)


def _send(connection: Connection, code: dict[str, bytes]) -> None:
    with suppress(OSError):
        connection.send(code)


def _serve(
    connection: Connection, templates: Connection, other_ends: Iterable[Connection], scratch: str
) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for each in other_ends:
        each.close()
    tempfile.tempdir = scratch
    with suppress(Exception):
        from reportgen.book.engine import engine
        from reportgen.book.markup import compiled_templates

        # A full pipe must not hold up the layout.
        sending = (templates, dict(compiled_templates()))
        threading.Thread(target=_send, args=sending, daemon=True).start()
        engine().flow(_SAMPLE)  # the first layout loads the fonts
        while True:
            connection.send(engine().flow(connection.recv()))
