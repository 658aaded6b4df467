"""A four-legged stand as a space truss with tension-only braces, solved by its stiffness."""

import itertools
from dataclasses import dataclass

import numpy as np

CORNERS = list(itertools.product((0, 1), repeat=2))
FACES = [(a, b) for a, b in itertools.combinations(CORNERS, 2) if a[0] == b[0] or a[1] == b[1]]
_RIGID, _SLACK = 1e4, 1e-7


@dataclass(frozen=True)
class StandTruss:
    """The top is rigid in its plane; with `flat_top` it cannot warp either."""

    width: float
    depth: float
    height: float
    panels: int
    leg: float
    brace: float
    strut: float
    flat_top: bool = False

    def bars(self):
        """The part, its two ends as (level, i, j), and its area."""
        top, rigid = self.panels, _RIGID * self.leg
        for level in range(top):
            for corner in CORNERS:
                yield "leg", (level, *corner), (level + 1, *corner), self.leg
            for a, b in FACES:
                yield "brace", (level, *a), (level + 1, *b), self.brace
                yield "brace", (level, *b), (level + 1, *a), self.brace
                area = self.strut if level + 1 < top else rigid
                yield "strut", (level + 1, *a), (level + 1, *b), area
        yield "top", (top, 0, 0), (top, 1, 1), rigid

    def solve(self, axial, shears, moments):
        """The greatest forces under loads at the top that give these forces at the base."""
        parts, starts, ends, areas = zip(*self.bars(), strict=True)
        parts, shape = np.array(parts), (self.panels + 1, 2, 2, 3)
        level, i, j = np.subtract(ends, starts).T
        along = np.array([i * self.width, j * self.depth, level * self.height / self.panels]).T
        lengths = np.linalg.norm(along, axis=1)
        stretch = np.zeros((len(parts), *shape))
        for row, start, end, unit in zip(
            stretch, starts, ends, along / lengths[:, None], strict=True
        ):
            row[start], row[end] = -unit, unit
        loads, warp = np.zeros(shape), np.zeros(shape)
        above = np.subtract(moments, np.multiply(shears, self.height))
        for i, j in CORNERS:
            lift = above @ [(0.5 - i) / self.width, (0.5 - j) / self.depth] - axial / 4
            loads[-1, i, j] = (shears[0] / 4, shears[1] / 4, lift)
            warp[-1, i, j, 2] = (-1) ** (i + j)
        free, warp = stretch[:, 1:].reshape(len(parts), -1), warp[1:].ravel()
        held = np.outer(warp, warp) * _RIGID * self.leg * self.flat_top
        slack = np.zeros(len(parts), bool)
        for _ in range(200):
            stiffness = np.where(slack, _SLACK, 1) * areas / lengths
            strains = free @ np.linalg.solve(free.T * stiffness @ free + held, loads[1:].ravel())
            matters = abs(strains) * areas / lengths > 1e-6 * np.hypot(*shears)
            wrong = (parts == "brace") & ((strains < 0) != slack) & matters
            if not wrong.any():
                break
            # One at a time, since changing all of them can go round in a circle.
            slack[np.argmax(abs(strains) * wrong)] ^= True
        else:
            raise AssertionError("the slack braces were not found")
        forces = stiffness * strains
        feet = np.tensordot(forces, stretch[:, 0], 1).reshape(4, 3)
        return {
            "leg": abs(forces[parts == "leg"]).max(),
            "brace": forces[parts == "brace"].max(),
            "strut": -forces[parts == "strut"].min(),
            "pressed": feet[:, 2].max(),
            "lifted": -feet[:, 2].min(),
            "shear": np.hypot(*feet[:, :2].T).max(),
        }
