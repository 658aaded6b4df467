"""The warehouse example, rebuilt in OpenSeesPy from the numbers that its book prints (kN, m)."""

import math
from itertools import pairwise

import pytest
from pytest import approx

from reportgen.project import loading
from tests.support.buildings import balance, table
from tests.support.projects import ROOT

ops = pytest.importorskip("openseespy.opensees")

E, G = 205e6, 79e6
# A, Ix, Iy, Aw, Awy in cm, and the weight in kN/m.
MARKS = {
    "C1": (99.53, 21228, 3649, 28.08, 46.67, 0.8430),
    "P1": (51.43, 2895, 983.8, 11.48, 25.67, 0.4356),
    "G1": (62.91, 13500, 984.2, 22.96, 25.67, 0.5329),
    "B1": (30.00, None, None, None, None, 0.2541),
    "V1": (7.526, None, None, None, None, 0.06375),
    "H1": (1.567, None, None, None, None, 0.01327),
}
HEIGHTS = (5.5, 6.1, 6.7, 6.1, 5.5)
TOPS = [(i, j, 1) for i in range(5) for j in range(5)]
FEET = [(i, j, 0) for i, j, _ in TOPS if i % 2 == 0 or j in (0, 4)]
ROOF, SNOW, WALL, Q = 0.35, 0.6417, 0.3, 0.7946


def place(node):
    return 6.0 * node[0], 5.0 * node[1], HEIGHTS[node[0]] * node[2]


def tag(node):
    return 100 * node[2] + 10 * node[0] + node[1] + 1


def strip(j):
    return 2.5 if j in (0, 4) else 5.0


def bars():
    for i, j, _ in FEET:
        yield "P1" if i % 2 else "C1", (i, j, 0), (i, j, 1)
    for a, b in pairwise(range(5)):
        for n in range(5):
            yield "G1", (a, n, 1), (b, n, 1)
            yield "B1", (n, a, 1), (n, b, 1)
        for c, d in pairwise(range(5)):
            yield "H1", (a, c, 1), (b, d, 1)
            yield "H1", (a, d, 1), (b, c, 1)
    for i in (0, 2, 4):
        for a, b in ((0, 1), (1, 0), (3, 4), (4, 3)):
            yield "V1", (i, a, 0), (i, b, 1)


def weights():
    """Each bar's kN/m: its own, the roof on G1, and the walls on the columns beside them."""
    for mark, start, end in bars():
        load = MARKS[mark][5]
        if mark == "G1":
            load += ROOF * strip(start[1]) * 10 / math.hypot(10, 1)
        if mark in ("C1", "P1"):
            i, j, _ = start
            bays = [(HEIGHTS[i] + HEIGHTS[n]) / 2 * 6 for n in (i - 1, i + 1) if 0 <= n <= 4]
            load += WALL * (strip(j) * (i in (0, 4)) + sum(bays) / 2 / HEIGHTS[i] * (j in (0, 4)))
        yield mark, start, end, load


def solve(gravity=0, snow=0, quake=(0, 0)):
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for node in TOPS + FEET:
        ops.node(tag(node), *place(node))
    for node in FEET:
        held = node[0] % 2
        ops.fix(tag(node), 1, 1, 1, held, held, 1)
    ops.uniaxialMaterial("Elastic", 1, E)
    ops.uniaxialMaterial("Elastic", 2, E, 0.0, E * 1e-8)
    ops.geomTransf("Linear", 1, 1, 0, 0)
    ops.geomTransf("Linear", 2, 0, 0, 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for number, (mark, start, end, load) in enumerate(weights(), 1):
        area, strong, weak, web, flanges, _ = MARKS[mark]
        length = math.dist(place(start), place(end))
        down = gravity * load
        if mark == "G1":
            down += snow * SNOW * strip(start[1]) * 6 / length
        if mark in ("C1", "G1"):
            ops.element(
                "ElasticTimoshenkoBeam", number, tag(start), tag(end), E, G, area * 1e-4, 5e-9,
                strong * 1e-8, weak * 1e-8, flanges * 1e-4, web * 1e-4, 1 if mark == "C1" else 2,
            )  # fmt: skip
            sine = (place(end)[2] - place(start)[2]) / length
            across = -down * math.sqrt(1 - sine**2)
            ops.eleLoad("-ele", number, "-type", "-beamUniform", 0, across, 0)
            for node in (start, end):
                along = [(b - a) / length for a, b in zip(place(start), place(end), strict=True)]
                ops.load(tag(node), *(-down * sine * length / 2 * each for each in along), 0, 0, 0)
        else:
            material = 2 if mark in ("V1", "H1") else 1
            ops.element("Truss", number, tag(start), tag(end), area * 1e-4, material)
            for node in (start, end):
                ops.load(tag(node), 0, 0, -down * length / 2, 0, 0, 0)
        for node in (each for each in (start, end) if each[2]):
            ops.load(tag(node), *(0.3 * load * length / 2 * each for each in quake), 0, 0, 0, 0)
    ops.system("BandGeneral")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.test("NormUnbalance", 1e-6, 200)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    ops.reactions()
    return {f"X{i + 1}/Y{j + 1}": ops.nodeReaction(tag((i, j, 0)), 3) for i, j, _ in FEET}


def sway(axis):
    return max(abs(ops.nodeDisp(tag((i, j, 1)), axis + 1)) for i, j, _ in FEET)


@pytest.fixture(scope="module")
def book():
    return loading.load(ROOT / "inputs" / "steel-warehouse.yaml").items["A"].result


def printed_reactions(book):
    return {row[0]: row[1:] for row in table(book, "支点の反力")}


def test_permanent_reactions(book):
    printed = {name: float(row[0]) for name, row in printed_reactions(book).items()}
    assert printed == approx(solve(gravity=1), abs=0.15)


def test_reaction_under_snow(book):
    assert float(printed_reactions(book)["X3/Y3"][1]) == approx(
        solve(gravity=1, snow=1)["X3/Y3"], abs=0.15
    )


def test_reaction_beside_a_brace_in_an_earthquake(book):
    assert float(printed_reactions(book)["X3/Y1"][1]) == approx(
        solve(gravity=1, quake=(0, -1))["X3/Y1"], abs=0.2
    )


@pytest.mark.parametrize("axis", [0, 1])
def test_drift(book, axis):
    solve(quake=(1 - axis, axis))
    printed = book.values[f"delta_column[1F,{'XY'[axis]}]"].base
    assert printed == approx(sway(axis), rel=0.01)


def test_totals_of_the_wind(book):
    totals = balance(book)
    walls = Q * (0.8306 + 0.4)
    # The windward slope's −1.0 pulls against the wind, and the leeward one's −0.5 with it.
    assert totals["W＋X1"] == approx([walls * 110 - Q * 0.5 * 1.2 * 20, 0, Q * 0.75 * 480], abs=0.1)
    assert totals["W＋Y2"] == approx([0, walls * 146.4, Q * (0.75 - 0.2) * 480], abs=0.15)


def test_the_ridge_column_of_the_gable_under_the_wind(book):
    """It carries 6 m of wall, and the girders hardly hold its head against turning."""
    moment = Q * (0.8306 + 0.2) * 6 * 6.7**2 / 8
    assert book.values["M_y[C1,1F/X3/Y1,short]"].base / 1000 == approx(moment, rel=0.005)


def test_sliding_of_the_footing_at_the_foot_of_a_brace(book):
    weight = (24 * 0.45 + 16 * 0.65) * 2.4 * 2.2 + 0.8**2 * 0.65 * (24 - 16)
    pressing = solve(gravity=1, quake=(0, 1))["X3/Y1"] + weight
    at_the_foot = 0.1 * (6.7 / 2 * 0.8430 + 0.3 * 6 * 6.4 / 2 + math.hypot(5, 6.7) / 2 * 0.06375)
    pushing = -ops.nodeReaction(tag((2, 0, 0)), 2) + at_the_foot + 0.1 * weight
    worst = max(each.ratio for each in book.checks if each.name == "滑動")
    assert worst == approx(1.2 * pushing / (0.5 * pressing), rel=0.005)
