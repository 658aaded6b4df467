import os

import pytest

from reportgen.book import forking
from reportgen.book.forking import meanwhile

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")


def process_id():
    return str(os.getpid()).encode()


@pytest.mark.parametrize(("processors", "is_here"), [(1, True), (2, False)])
def test_work_goes_to_another_process_only_where_there_is_a_processor(
    monkeypatch, processors, is_here
):
    monkeypatch.setattr(forking, "usable_processors", lambda: processors)
    with meanwhile(process_id) as result:
        assert (result() == process_id()) is is_here


def test_work_that_dies_in_the_other_process_is_done_here(monkeypatch):
    monkeypatch.setattr(forking, "usable_processors", lambda: 2)
    here = process_id()
    with meanwhile(lambda: b"whole" if process_id() == here else os._exit(1)) as result:
        assert result() == b"whole"


def test_an_error_is_raised_here(monkeypatch):
    monkeypatch.setattr(forking, "usable_processors", lambda: 2)
    with meanwhile(lambda: 1 / 0) as result, pytest.raises(ZeroDivisionError):
        result()
