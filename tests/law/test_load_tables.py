"""Every cell of the tables of loads, in the order in which the law prints them.

A test named `pinned` had no text at hand: it holds the present numbers, and does not confirm them.
"""

import pytest

from reportgen.formula import const
from reportgen.law import ceiling, cladding, dead_load, live_load, seismic, wind
from tests.support.law import points, rows, stated

DEAD = {
    "roof": {
        "roof_tile": 640, "roof_tile_on_clay": 980, "roof_corrugated_metal": 50,
        "roof_sheet_metal": 200, "roof_glass": 290, "roof_thick_slate": 440,
        "purlins_2m": 50, "purlins_4m": 100,
    },
    "ceiling": {
        "ceiling_battened": 100, "ceiling_board": 150, "ceiling_wood_wool": 200,
        "ceiling_coffered": 290, "ceiling_plaster": 390, "ceiling_mortar": 590,
    },
    "floor": {
        "timber_floor_boards": 150, "timber_floor_tatami": 340, "floor_beams_4m": 100,
        "floor_beams_6m": 170, "floor_beams_8m": 250, "concrete_floor_boards": 200,
        "concrete_floor_blocks": 150, "concrete_floor_mortar": 200, "concrete_floor_asphalt": 150,
    },
    "wall": {
        "timber_wall_frame": 150, "timber_wall_boards": 100, "timber_wall_plaster": 340,
        "timber_wall_mortar": 640, "timber_wall_clay": 830, "concrete_wall_plaster": 170,
        "concrete_wall_mortar": 200, "concrete_wall_tile": 200,
    },
}  # fmt: skip


def test_dead_loads():
    found = {}
    for key, row in dead_load.TABLE.items():
        found.setdefault(row.surface, {})[key] = row.load.number
        is_finish = key.startswith("concrete_") and key != "concrete_floor_boards"
        assert row.load.unit.text == ("N/m2/cm" if is_finish else "N/m2")
    assert found == DEAD


def test_a_dead_load_by_span_names_its_span():
    spans = {key: key[-2] for key in dead_load.TABLE if key.startswith(("purlins", "floor_beams"))}
    assert all(dead_load.TABLE[key].name.endswith(f" {span} m 以下") for key, span in spans.items())


def test_live_loads():
    expected = {
        "dwelling": (1800, 1300, 600),
        "office": (2900, 1800, 800),
        "classroom": (2300, 2100, 1100),
        "shop": (2900, 2400, 1300),
        "assembly_fixed": (2900, 2600, 1600),
        "assembly": (3500, 3200, 2100),
        "garage": (5400, 3900, 2000),
    }
    like = {"corridor": "assembly", "balcony": "dwelling", "balcony_school_shop": "shop"}
    expected |= {room: expected[other] for room, other in like.items()}
    assert rows(live_load.TABLE) == {
        room: ", ".join(f"{load} N/m2" for load in loads) for room, loads in expected.items()
    }
    assert stated(live_load.WAREHOUSE_MINIMUM) == "3900 N/m2"


def test_the_reduction_of_live_loads():
    found = {floors: factor.number for floors, factor in live_load.REDUCTION_FACTORS.items()}
    assert found == {1: 1, 2: 0.95, 3: 0.9, 4: 0.85, 5: 0.8, 6: 0.75, 7: 0.7, 8: 0.65, 9: 0.6}
    assert live_load.NEVER_REDUCED == ("assembly_fixed", "assembly")


def test_a_specified_ceiling_and_the_pinned_limit_of_its_specification():
    assert stated(ceiling.HIGHEST, ceiling.LARGEST, ceiling.HEAVIEST) == "6 m, 200 m2, 2 kgf/m2"
    assert stated(ceiling.HEAVIEST_BY_SPECIFICATION) == "20 kgf/m2"


def test_ground_periods():
    assert [seismic.GROUND_PERIODS.cell(soil, "T_c").number for soil in "123"] == [0.4, 0.6, 0.8]


def test_pitched_and_arc_roofs():
    assert points(wind.WINDWARD_ROOF_POSITIVE) == [(10, 0), (30, 0.2), (45, 0.4), (90, 0.8)]
    assert points(wind.WINDWARD_ROOF_NEGATIVE) == [(10, -1), (30, -0.3), (45, 0)]
    assert [points(curve) for curve in (*wind.ARC_POSITIVE, *wind.ARC_NEGATIVE)] == [
        [(0.05, 0.1), (0.2, 0.2), (0.3, 0.3), (0.5, 0.6)],
        [(0.05, 0), (0.2, 0), (0.3, 0.2), (0.5, 0.6)],
        [(0.2, 0), (0.3, 0)],
        [(0.2, -1), (0.3, -0.4)],
    ]


@pytest.mark.parametrize(
    ("shape", "at_30"), [("gable", [0.9, -0.5, 0, -1.5]), ("butterfly", [0.4, -1.2, 0.8, -0.3])]
)
def test_canopies(shape, at_30):
    curves = [*wind.CANOPY[shape, "windward"], *wind.CANOPY[shape, "leeward"]]
    expected = zip([0.6, -1.0, 0.2, -0.8], at_30, strict=True)
    assert [points(curve) for curve in curves] == [[(10, a), (30, b)] for a, b in expected]


@pytest.mark.parametrize(
    ("members", "sparse", "dense"),
    [
        ("pipe", [1.4, 2.2, 1.8, 1.7], [1.4, 1.5, 1.4, 1.3]),
        ("angle", [2.0, 3.6, 3.2, 2.8], [1.6, 2.0, 1.8, 1.7]),
    ],
)
def test_lattices(members, sparse, dense):
    expected = [[(0.1, a), (0.6, b)] for a, b in zip(sparse, dense, strict=True)]
    assert [points(wind.LATTICE[members, form]) for form in "abcd"] == expected


def test_peak_coefficients():
    assert [points(curve) for curve in cladding.POSITIVE_GUST.values()] == [
        [(5, 2.2), (40, 1.9)],
        [(5, 2.6), (40, 2.1)],
        [(5, 3.1), (40, 2.3)],
    ]
    assert points(cladding.PITCHED_NEGATIVE["corner"]) == [(10, -4.3), (20, -3.2), (30, -3.2)]
    assert points(cladding.PITCHED_NEGATIVE["ridge_end"]) == [(10, -3.2), (20, -5.4), (30, -3.2)]
    assert [points(curve) for curve in cladding.WALL_NEGATIVE.values()] == [
        [(45, -1.8), (60, -2.4)],
        [(45, -2.2), (60, -3.0)],
    ]


def test_pinned_kinds_of_glass():
    found = {key: cladding.glass_factor(key, const(6, "mm")).number for key in cladding.GLASS_TYPES}
    assert found == {
        "sheet": 1.0, "polished": 0.8, "float": 1.0, "heat_strengthened": 2.0, "tempered": 3.5,
        "wired_polished": 0.8, "wired_figured": 0.6, "figured": 0.6, "enamelled": 2.0,
    }  # fmt: skip
