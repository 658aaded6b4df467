"""The RC example as its book describes it, solved without the product's code. In kN and m.

A node is (i, j, level). A member is (kind, i, j, level) from that node: C upwards, X or Y along.
"""

import math
from functools import cache
from itertools import product

import numpy as np

E = 33500e3 * (23 / 24) ** 2 * (24 / 60) ** (1 / 3)
G, SPAN, HEIGHTS = E / 2.4, 6, (3.8, 3.5, 3.5)
NODES = list(product(range(4), range(3), range(4)))
WALLS = list(product((0, 3), (0, 1), range(3)))
SIZE = 6 * len(NODES)
AXES = {
    "C": [[0, 0, 1], [0, -1, 0], [1, 0, 0]],
    "X": np.eye(3),
    "Y": [[0, 1, 0], [-1, 0, 0], [0, 0, 1]],
}
STEPS = {"C": (0, 0, 1), "X": (1, 0, 0), "Y": (0, 1, 0)}
ENDS = {
    (kind, *node): (node, far)
    for node, (kind, step) in product(NODES, STEPS.items())
    if (far := tuple(np.add(node, step))) in NODES
}
SLICES = (np.arange(1200) + 0.5) / 200
"""The middles of the 5 mm lengths of a girder."""


def motions(node):
    return 6 * NODES.index(node) + np.arange(6)


def slabs_beside(kind, i, j):
    return 2 if (j == 1 if kind == "X" else i in (1, 2)) else 1


def section(kind, i, j, level):
    """Width, depth and the slab's factor. The joist leaves G1 a clear 2.55 m; G2 takes l/10."""
    if kind == "C" or not level:
        return (0.7, 0.7, 1) if kind == "C" else (0.5, 1.2, 1)
    b, d, flange = (0.45, 0.75, (0.5 - 0.6 * 2.55 / 6) * 2.55) if kind == "X" else (0.4, 0.7, 0.6)
    slab = 0.15 * flange * slabs_beside(kind, i, j)
    added = slab * 0.15**2 / 12 + b * d * slab / (b * d + slab) * ((d - 0.15) / 2) ** 2
    return b, d, 1 + added / (b * d**3 / 12)


def member_stiffness(member):
    (b, d, factor), k = section(*member), np.zeros((12, 12))
    length = HEIGHTS[member[3]] if member[0] == "C" else SPAN
    twisting = d * b**3 * (1 / 3 - 0.21 * b / d * (1 - (b / d) ** 4 / 12)) / 100
    for first, rigidity in ((0, E * b * d), (3, G * twisting)):
        k[first::6, first::6] = rigidity / length * np.array([[1, -1], [-1, 1]])
    planes = (([1, 5, 7, 11], d * b**3 / 12, 1), ([2, 4, 8, 10], factor * b * d**3 / 12, -1))
    for own, inertia, sign in planes:
        # The inverse of a cantilever's flexibility, carried to its root by statics.
        tip = np.array([[length**3 / 3, length**2 / 2], [length**2 / 2, length]]) / (E * inertia)
        tip[0, 0] += 1.2 * length / (G * b * d)
        moved = np.array([[-1, -length, 1, 0], [0, -1, 0, 1]]) * [1, sign, 1, sign]
        k[np.ix_(own, own)] = moved.T @ np.linalg.inv(tip) @ moved
    return k


def turning(member):
    """From the motions of all nodes to those of the member's ends, in its axes."""
    own = np.concatenate([motions(node) for node in ENDS[member]])
    return np.kron(np.eye(4), AXES[member[0]]) @ np.eye(SIZE)[own]


def wall_modes(i, j, level):
    """Its slip and its turning, each with the stiffness against it."""
    h, slip, turn = HEIGHTS[level], np.zeros(SIZE), np.zeros(SIZE)
    for right, top in product((0, 1), repeat=2):
        _, y, z, *_ = motions((i, j + right, level + top))
        slip[[y, z]] = top - 0.5, (right - 0.5) * h / SPAN
        turn[z] = (2 * right - 1) * (2 * top - 1) / SPAN
    opening = 1 - 1.25 * math.sqrt(0.9 * 0.9 / (h * SPAN))
    return (slip, opening * G * 0.2 * SPAN / (1.2 * h)), (turn, E * 0.2 * 5.3**3 / (12 * h))


@cache
def system():
    """The stiffness, and the motions that pinned supports and rigid floors leave."""
    members = {each: (member_stiffness(each), turning(each)) for each in ENDS}
    whole = sum(t.T @ k @ t for k, t in members.values())
    whole += sum(k * np.outer(mode, mode) for wall in WALLS for mode, k in wall_modes(*wall))
    free = [motions(node)[n] for node in NODES for n in ((2, 3, 4) if node[2] else (3, 4))]
    floors = np.zeros((SIZE, 3, 3))
    for i, j, level in (each for each in NODES if each[2]):
        on_plan = motions((i, j, level))[[0, 1, 5]]
        floors[on_plan, level - 1] = [[1, 0, -SPAN * j], [0, 1, SPAN * i], [0, 0, 1]]
    return members, whole, np.hstack([np.eye(SIZE)[:, free], floors.reshape(SIZE, 9)])


class Solution:
    def __init__(self, nodal, clamped):
        members, whole, free = system()
        loads = nodal - sum(members[each][1].T @ ends for each, ends in clamped.items())
        self.moved = free @ np.linalg.solve(free.T @ whole @ free, free.T @ loads)
        self.reactions = whole @ self.moved - loads
        self.ends = {m: k @ (t @ self.moved) + clamped.get(m, 0) for m, (k, t) in members.items()}

    def upward(self, i, j):
        return self.reactions[motions((i, j, 0))[2]]

    def wall_shear(self, wall):
        slip, stiffness = wall_modes(*wall)[0]
        return stiffness * slip @ self.moved


def wall_weight(height):
    return 24 * 0.2 * (5.3 * (height - 0.7) - 0.9 * 0.9)


def on_girder(kind, i, j, level):
    """The load on each slice. A joist along X halves each 6 m square into two-way slabs."""
    floor, sides, s = (0, 6.5, 6.5, 6.7)[level], slabs_beside(kind, i, j), SLICES
    carried = np.minimum(np.minimum(s, 6 - s), 1.5) if kind == "X" else np.minimum(s % 3, 3 - s % 3)
    own = {"X": 7.29, "Y": 6.0}[kind] if level else 14.4
    if sides == 1:
        own += 2.8 if level == 3 else 1.8 * HEIGHTS[level] * (kind == "X")
    loads = (own + floor * sides * carried) / 200
    if kind == "Y" and level:
        loads[599:601] += sides * (floor * 6.75 + 2.5 * 3) / 2
    return loads


@cache
def gravity():
    nodal, clamped, s = np.zeros(SIZE), {each: np.zeros(12) for each in ENDS}, SLICES
    for member, ends in clamped.items():
        if member[0] == "C":
            ends[[0, 6]] = 11.76 * HEIGHTS[member[3]] / 2
        else:
            loads = on_girder(*member)
            moment = loads @ (s * (6 - s) ** 2) / 36
            ends[[2, 8, 4, 10]] = loads.sum() / 2, loads.sum() / 2, -moment, moment
    for (i, j, level), right, top in product(WALLS, (0, 1), (0, 1)):
        nodal[motions((i, j + right, level + top))[2]] -= wall_weight(HEIGHTS[level]) / 4
    return Solution(nodal, clamped)


def storey_shears():
    """From the bottom: under the foundation girders, then in each storey."""
    upright = [4 * wall_weight(h) + (36 * 1.8 + 12 * 11.76) * h for h in HEIGHTS]
    girders = 36 * 2.5 + 54 * 7.29 + 48 * 6.0
    flat = [102 * 14.4, *[216 * 5.5 + girders] * 2, 216 * 6.0 + girders + 60 * 2.8]
    weights = flat + np.convolve(upright, [0.5, 0.5])
    carried, period = np.cumsum(weights[:0:-1])[::-1], 0.02 * 11.4
    share = carried / carried[0]
    shears = 0.2 * carried * (1 + (share**-0.5 - share) * 2 * period / (1 + 3 * period))
    return np.array([shears[0] + 0.1 * weights[0], *shears])


def base_weight(i, j):
    along_x, along_y = 1 + (i in (1, 2)), 1 + (j == 1)
    cladding = 1.8 * 3.8 / 2 * 3 * along_x * (j != 1)
    walls = wall_weight(3.8) / 4 * along_y * (i in (0, 3))
    return 14.4 * 3 * (along_x + along_y) + 11.76 * 3.8 / 2 + cladding + walls


@cache
def quake(axis):
    """A rigid floor's force acts at its centre; that of the base goes straight to each support."""
    nodal, forces = np.zeros(SIZE), -np.diff(storey_shears(), append=0)
    for node in NODES:
        nodal[motions(node)[axis]] = (
            forces[node[2]] / 12 if node[2] else 0.1 * base_weight(*node[:2])
        )
    return Solution(nodal, {})
