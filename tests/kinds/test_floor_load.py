import math

import pytest

from tests.support.projects import calculate, refusal

ACTUAL = {"floor": "5000 N/m2", "frame": "3000 N/m2", "seismic": "2000 N/m2"}


def floor(**fields):
    dead = {} if "layers" in fields else {"dead": "1000 N/m2"}
    return {"kind": "floor_load", "use": "none", **dead, **fields}


def live(result):
    return [result.values[f"P[{each}]"].to("N/m2") for each in ("floor", "frame", "seismic")]


@pytest.mark.parametrize(
    ("use", "expected"),
    [
        ("dwelling", [1800, 1300, 600]),
        ("office", [2900, 1800, 800]),
        ("classroom", [2300, 2100, 1100]),
        ("shop", [2900, 2400, 1300]),
        ("assembly_fixed", [2900, 2600, 1600]),
        ("assembly", [3500, 3200, 2100]),
        ("garage", [5400, 3900, 2000]),
        ("corridor", [3500, 3200, 2100]),
        ("balcony", [1800, 1300, 600]),
        ("balcony_school_shop", [2900, 2400, 1300]),
        ("none", [0, 0, 0]),
    ],
)
def test_live_loads_of_the_orders_table(use, expected):
    result = calculate(floor(use=use))
    assert live(result) == expected
    ((_, row),) = result.schedule_rows
    assert [each.base for each in row[1:]] == [1000, *expected, *(1000 + p for p in expected)]


def test_each_way_of_giving_a_layer():
    layers = [
        {"table": "timber_floor_tatami"},
        {"table": "concrete_floor_asphalt", "thickness": "12 mm"},
        {"name": "スラブ", "thickness": "15 cm", "unit_weight": "24 kN/m3"},
        {"name": "小ばり", "weight": "0.3 kN/m", "spacing": "2500 mm"},
        {"name": "設備", "load": "0.2 kN/m2"},
    ]
    dead = calculate(floor(layers=layers)).values["G"]
    assert dead.to("N/m2") == pytest.approx(340 + 150 * 1.2 + 3600 + 120 + 200)


def test_a_slope_raises_only_the_layers_that_follow_the_roof():
    layers = [{"table": "roof_tile"}, {"table": "ceiling_battened", "horizontal": True}]
    dead = calculate(floor(layers=layers, slope="30 deg")).values["G"]
    assert dead.base == pytest.approx(640 / math.cos(math.radians(30)) + 100)


@pytest.mark.parametrize(("dead", "expected"), [("0.7 kN/m2", 700), ("700.1 N/m2", 750)])
def test_rounding_goes_up(dead, expected):
    assert calculate(floor(dead=dead, round_up_to="50 N/m2")).values["G"].base == expected


def test_reduction_by_floors_carried():
    factors = {1: 1, 2: 0.95, 3: 0.9, 4: 0.85, 5: 0.8, 6: 0.75, 7: 0.7, 8: 0.65, 9: 0.6, 20: 0.6}
    values = calculate(floor(use="office", floors_carried=list(factors))).values
    for count, factor in factors.items():
        assert values[f"P_r[{count}]"].base == pytest.approx(1800 * factor)


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"use": "assembly"}, 3200),
        ({"use": "assembly_fixed"}, 2600),
        ({"use": "warehouse", "live": ACTUAL}, 3900),
        ({"use": "office", "live": ACTUAL}, 3000),
    ],
)
def test_loads_that_are_never_reduced(fields, expected):
    assert calculate(floor(**fields, floors_carried=[9])).values["P_r[9]"].base == expected


def test_warehouse_minimum():
    warehouse = floor(use="warehouse", live=ACTUAL)
    assert live(calculate(warehouse)) == [5000, 3900, 3900]
    light = ACTUAL | {"floor": "3899 N/m2"}
    floor_only = warehouse | {"live": light, "warehouse_minimum": "floor"}
    assert live(calculate(floor_only)) == [3900, 3000, 2000]


def test_an_actual_load_under_the_table_is_queried():
    assert not calculate(floor(use="office", live=ACTUAL)).notices
    (notice,) = calculate(floor(use="garage", live=ACTUAL)).notices
    assert notice.key == "live_load_under_table"


@pytest.mark.parametrize(
    ("item", "words"),
    [
        ({"kind": "floor_load", "dead": "1 kN/m2"}, "X1.use"),
        (floor(use="warehouse"), "X1.live"),
        (floor(live=ACTUAL), "X1.live"),
        (floor(use="office", live=ACTUAL | {"frame": "6 kN/m2"}), "live.frame"),
        (floor(layers=[]), "X1.layers"),
        (floor(layers=[{"table": "concrete_wall_tile"}]), "layers[0].thickness"),
        (floor(layers=[{"table": "roof_tile", "thickness": "2 cm"}]), "layers[0].thickness"),
        (floor(layers=[{"name": "根太", "weight": "20 N/m"}]), "layers[0].spacing"),
        (floor(layers=[{"load": "20 N/m2"}]), "layers[0].name"),
    ],
)
def test_bad_input(item, words):
    assert words in refusal(item)


def test_roofing_of_the_table_without_a_slope_is_queried():
    tiles = floor(layers=[{"table": "roof_tile"}])
    assert [each.key for each in calculate(tiles).notices] == ["roof_slope"]
    assert not calculate(tiles | {"slope": "0 deg"}).notices
    assert not calculate(floor(layers=[{"table": "ceiling_board"}])).notices
