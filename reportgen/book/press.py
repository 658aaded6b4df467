"""Lays parts out: from the cache where it has them, and in worker processes where that pays."""

import ctypes
import gc
import multiprocessing
import signal
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from reportgen.book.cache import Cache
from reportgen.book.engine import Flowed, engine
from reportgen.book.head_start import end_head_start, flowed, usable_processors
from reportgen.book.keys import digest, program_key
from reportgen.book.laid import Laid
from reportgen.book.look import house_style
from reportgen.book.part import Part
from reportgen.messages import BuildError

Progress = Callable[[int, int], None]
"""Told how many chapters are laid out, and how many need to be."""

_FEWEST_PARTS_WORTH_WORKERS = 4
_MOST_WORKERS = 4
_OBJECTS_BETWEEN_COLLECTIONS = 100_000  # each layout leaves its boxes behind, in cycles
_SIGNAL_WHEN_PARENT_DIES = 1  # Linux's PR_SET_PDEATHSIG


@dataclass(frozen=True)
class Order:
    key: object
    """All that the part's content depends on, apart from the program."""
    render: Callable[[], Part]

    @classmethod
    def of(cls, part: Part) -> "Order":
        """For a part that is quick to render."""
        return cls(
            (part.name, part.label, part.title, part.warning, part.markdown, part.canvases),
            lambda: part,
        )


class Press:
    def __init__(self, book_title: str, cache: Cache | None) -> None:
        self._title, self._cache = book_title, cache

    def lay_out(self, orders: Sequence[Order], progress: Progress | None = None) -> list[Laid]:
        cache = self._cache
        shared = (program_key(), house_style().key, self._title) if cache else ()
        keys = [digest(shared, each.key) for each in orders]
        laid = {at: found for at, key in enumerate(keys) if cache and (found := cache.get(key))}
        missing = [at for at in range(len(orders)) if at not in laid]

        def set_text(markdown: str) -> Flowed:
            if not cache:
                return flowed(markdown)
            return cache.flowed(digest(shared, "flow", markdown), lambda: flowed(markdown))

        made = _lay_out_all([orders[at] for at in missing], self._title, set_text)
        for done, part in enumerate(made):
            laid[missing[done]] = part
            if cache:
                cache.put(keys[missing[done]], part)
            if progress:
                progress(done + 1, len(missing))
        return [laid[at] for at in range(len(orders))]


_inherited: list[Callable[[], Laid]] = []
"""A worker's jobs. It has them by forking: results hold closures, which cannot be sent."""


def _lay_out_all(
    orders: Sequence[Order], title: str, set_text: Callable[[str], Flowed]
) -> Iterator[Laid]:
    if not orders:
        return
    from reportgen.book.layout import lay_out

    def job(order: Order) -> Callable[[], Laid]:
        return lambda: lay_out(order.render(), title, set_text)

    jobs = [job(order) for order in orders]
    if (
        len(jobs) < _FEWEST_PARTS_WORTH_WORKERS
        or (workers := min(usable_processors(), _MOST_WORKERS)) == 1
    ):
        yield from (each() for each in jobs)
        return
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    end_head_start()
    engine()
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), _start, (jobs,))
    try:
        yield from pool.map(_run, range(len(jobs)))
    except BrokenExecutor:
        raise BuildError(
            "a layout process ended early, perhaps for lack of memory",
            "組版のプロセスが途中で終了しました。メモリが不足している可能性があります",
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(jobs: list[Callable[[], Laid]]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent reports it, once
    ctypes.CDLL(None).prctl(_SIGNAL_WHEN_PARENT_DIES, signal.SIGTERM)
    gc.freeze()  # a collection would copy every page of memory that is shared with the parent
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    _inherited.extend(jobs)


def _run(position: int) -> Laid:
    return _inherited[position]()
