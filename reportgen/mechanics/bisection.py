"""Where a test that fails at one end of a range begins to hold."""

from collections.abc import Callable

_HALVINGS = 48


def bisect(is_beyond: Callable[[float], bool], low: float, high: float) -> float:
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (low, middle) if is_beyond(middle) else (middle, high)
    return (low + high) / 2
