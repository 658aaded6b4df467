"""The buckling length of a column in a frame that is free to sway."""

import math
from functools import cache

from reportgen.mechanics.bisection import bisect


@cache
def sway_factor(top: float, bottom: float) -> float:
    """lk/h, from G = Σ(I/h) of the columns over Σ(I/l) of the girders at each end."""

    def is_beyond(x: float) -> bool:
        return (top * bottom * x**2 - 36) / (6 * (top + bottom)) >= x / math.tan(x)

    return math.pi / bisect(is_beyond, 1e-6, math.pi - 1e-9)
