"""Blocks of text at any angle, each put in the first of its places that is free."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from reportgen.drawing.labels import between, text_width
from reportgen.drawing.shapes import Anchor, Drawing, Label, Point, direction, towards

_CELL = 8.0
_LEADING = 1.08
_BASELINE = 0.36
_LINE_ROOM, _PADDING = 0.9, 0.4


@dataclass(frozen=True, eq=False)
class Room:
    """A rectangle that is turned about its centre."""

    centre: Point
    width: float
    height: float
    angle: float = 0.0

    def reach(self, angle: float) -> float:
        """From the centre to the outline's shadow on a line in that direction."""
        turn = math.radians(angle - self.angle)
        return (self.width * abs(math.cos(turn)) + self.height * abs(math.sin(turn))) / 2

    def intrusion(self, other: "Room") -> float:
        """How far one must move to clear the other; 0 if they are clear."""
        across, up = other.centre[0] - self.centre[0], other.centre[1] - self.centre[1]
        least = math.inf
        for angle in (self.angle, self.angle + 90, other.angle, other.angle + 90):
            turn = math.radians(angle)
            apart = abs(across * math.cos(turn) + up * math.sin(turn))
            least = min(least, self.reach(angle) + other.reach(angle) - apart)
            if least <= 0:
                return 0.0
        return least

    def cells(self) -> Iterator[tuple[int, int]]:
        columns, rows = (
            range(math.floor((middle - half) / _CELL), math.floor((middle + half) / _CELL) + 1)
            for middle, half in zip(self.centre, (self.reach(0), self.reach(90)), strict=True)
        )
        return ((column, row) for column in columns for row in rows)


def block_size(lines: Sequence[str], size: float) -> tuple[float, float]:
    return max(text_width(line, size) for line in lines) + 2 * _PADDING, len(
        lines
    ) * size * _LEADING


@dataclass
class Lettering:
    drawing: Drawing
    size: float
    _taken: defaultdict[tuple[int, int], list[tuple[Room, float]]] = field(
        default_factory=lambda: defaultdict(list)
    )

    def keep_clear(self, room: Room, weight: float = 1.0) -> None:
        """Where nothing is free, text would sooner cover a room of less weight."""
        for cell in room.cells():
            self._taken[cell].append((room, weight))

    def keep_line_clear(self, start: Point, end: Point, weight: float) -> None:
        middle = between(start, end, 0.5)
        room = Room(middle, math.dist(start, end), _LINE_ROOM, direction(start, end))
        self.keep_clear(room, weight)

    def write(
        self,
        lines: Sequence[str],
        centres: Iterable[Point],
        angle: float = 0.0,
        *,
        flush_left: bool = False,
    ) -> None:
        width, height = block_size(lines, self.size)
        best, least = None, math.inf
        for centre in centres:
            room = Room(centre, width, height, angle)
            near = dict(each for cell in room.cells() for each in self._taken.get(cell, ()))
            cost = sum(weight * room.intrusion(other) for other, weight in near.items())
            if cost < least:
                best, least = room, cost
            if not cost:
                break
        assert best
        self.keep_clear(best)
        origin = towards(best.centre, angle, _PADDING - width / 2) if flush_left else best.centre
        anchor: Anchor = "start" if flush_left else "middle"
        for number, line in enumerate(lines):
            rise = ((len(lines) - 1) / 2 - number) * _LEADING - _BASELINE
            at = towards(origin, angle + 90, rise * self.size)
            self.drawing.shapes.append(Label(at, line, self.size, anchor, angle))
