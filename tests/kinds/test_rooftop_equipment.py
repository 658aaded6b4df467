import math
import random

import pytest

from reportgen.formula import Verdict
from tests.support.projects import HEAVY_SNOW, calculate, refusal
from tests.support.results import left_open
from tests.support.works import example, run, velocity_pressure, worst_ratio

BODY = {
    "width": "3 m",
    "depth": "1.5 m",
    "height": "2 m",
    "weight": "4 kN",
    "contents": "60 kN",
    "force_coefficient": 1.2,
}
ANCHORS = {"size": "M20", "concrete": "Fc24", "embedment": "600 mm", "edge_distance": "250 mm"}
BOLTS = {"width": "3 m", "depth": "1.5 m", "anchor_bolts": ANCHORS}
UNBOLTED = {"kind": "rooftop_equipment", "use": "tank", "roof_height": "28 m", "body": BODY}
TANK = UNBOLTED | {"anchorage": BOLTS}
FLUE = {"height": "4 m", "section": "P-406.4x6.4", "material": "STK400", "force_coefficient": 0.9}
CHIMNEY = {"kind": "rooftop_equipment", "use": "chimney", "roof_height": "20 m", "posts": FLUE}


def sourced(value):
    return {"value": value, "source": "設計図"}


def test_four_bolts_hold_what_the_weight_does_not():
    values = calculate(TANK, zone_factor=0.9).values
    force = 0.9 * 64
    assert values["T_b[anchorage,seismic_Y]"].to("kN") == pytest.approx(
        (force * 1 - 64 * 0.75) / (1.5 * 2)
    )
    assert values["T_b[anchorage,seismic_X]"].base == 0
    assert values["Q_b[anchorage,seismic_X]"].to("kN") == pytest.approx(force / 4)


def test_a_storm_finds_the_tank_without_its_water():
    values = run(TANK, **HEAVY_SNOW).values
    storms = {name: N.to("kN") for name, N in values.items() if name.startswith("N[wind_Y")}
    snow = 30 * 150 * 3 * 1.5 / 1000
    lifted = 4 - velocity_pressure(30) * 3 * 1.5 / 1000
    expected = {"N[wind_Y_empty_up]": lifted, "N[wind_Y_snow_empty]": 4 + 0.35 * snow}
    assert storms == pytest.approx(expected)
    push = velocity_pressure(30) * 1.2 * 3 * 2
    assert values["Q_Y[wind_Y_empty_up]"].base == pytest.approx(push)
    assert values["Q_Y[seismic_Y]"].to("kN") == pytest.approx(64 + snow)


def test_a_storm_keeps_other_live_load_and_is_also_checked_without_it():
    values = run(TANK | {"body": BODY | {"live": "3 kN"}}).values
    assert values["N[wind_X_drained]"].to("kN") == pytest.approx(7)
    assert values["N[wind_X_empty_up]"].base == pytest.approx(4000 - velocity_pressure(30) * 4.5)


def test_screens_and_restraints_reduce_the_forces():
    reductions = {"wind_reduction": sourced(0.25), "seismic_reduction": sourced(0.5)}
    whole, reduced = run(TANK).values, calculate(TANK | reductions).values
    for name, factor in (("M_Y[wind_Y_empty]", 0.75), ("P_U[body]", 0.75), ("M_Y[seismic_Y]", 0.5)):
        assert reduced[name].base == pytest.approx(factor * whole[name].base)


def test_a_vertical_force_acts_both_ways():
    values = run(TANK | {"vertical_ratio": 0.5}).values
    assert values["N[seismic_X_down]"].to("kN") == pytest.approx(96)
    assert values["T_b[anchorage,seismic_Y_up]"].to("kN") == pytest.approx((64 - 32 * 0.75) / 3)


def test_the_building_is_handed_the_greatest_forces():
    result = run(TANK)
    assert result.values["N[reaction,long_max]"].to("kN") == pytest.approx(64)
    assert result.values["M[reaction,short_max]"].to("kN*m") == pytest.approx(
        64 / math.cos(math.pi / 8)
    )
    assert left_open(result) == {"body", "building"}
    assert "anchorage" in left_open(run(UNBOLTED))


@pytest.mark.parametrize("count", [4, 7, 12])
def test_bolts_on_a_circle_balance_the_moment(count):
    circle = {"bolt_circle": "1.4 m", "bolt_count": count, "anchor_bolts": ANCHORS}
    pull = run(UNBOLTED | {"anchorage": circle}).values["T_b[anchorage,seismic_X]"].to("kN")
    cosines = [math.cos(2 * math.pi * n / count) for n in range(count)]
    assert sum((pull + 64 / count) * c * 0.7 * c for c in cosines) == pytest.approx(64 * 1)


@pytest.mark.parametrize("seed", range(5))
def test_the_far_row_of_bolts_and_the_weight_always_balance_the_moment(seed):
    draw = random.Random(seed)
    row, factor = draw.randint(2, 5), round(draw.uniform(1, 2), 2)
    bolts = BOLTS | {"bolts_along_width": row, "bolts_along_depth": draw.randint(2, 4)}
    values = run(TANK | {"anchorage": bolts, "seismic_factor": factor}).values
    holding = values["T_b[anchorage,seismic_Y]"].to("kN") * row * 1.5 + 64 * 0.75
    assert holding >= factor * 64 - 1e-9


def test_more_load_never_improves_the_bolts_and_enough_fails_them():
    results = [run(TANK | {"seismic_factor": factor}) for factor in (1, 1.5, 2, 2.5)]
    ratios = [worst_ratio(result) for result in results]
    assert ratios == sorted(set(ratios))
    assert [results[0].verdict, results[-1].verdict] == [Verdict.INCOMPLETE, Verdict.NG]


def test_a_bare_pipe_is_a_chimney_and_needs_no_snow():
    result = calculate(CHIMNEY, snow_depth=None, heavy_snow_area=None)
    expected = velocity_pressure(24) * 0.9 * 0.4064 * 4**2 / 2
    assert result.values["M_X[wind_X]"].base == pytest.approx(expected)
    assert left_open(result) == {"anchorage", "building"}


@pytest.mark.parametrize(("height", "queried"), [("6 m", False), ("6.1 m", True)])
def test_a_tall_chimney_may_also_be_a_designated_structure(height, queried):
    assert bool(run(CHIMNEY | {"posts": FLUE | {"height": height}}).notices) == queried


@pytest.mark.parametrize(
    ("item", "words"),
    [
        (TANK | {"seismic_factor": 0.99}, "seismic_factor"),
        (TANK | {"wind_reduction": sourced(0.26)}, "at most 0.25"),
        (TANK | {"seismic_reduction": sourced(0.51)}, "at most 0.5"),
        (TANK | {"wind_reduction": 0.2}, "needs its source"),
        (
            TANK | {"dynamic_seismic_force": sourced("9 kN"), "seismic_reduction": sourced(0.5)},
            "not allowed",
        ),
        (TANK | {"anchorage": BOLTS | {"bolt_circle": "1 m"}}, "exactly one of width, bolt_circle"),
        (example("rooftop-tank", anchorage=BOLTS), "anchorage"),
        (example("rooftop-tank", stand=None), "body.fixing"),
    ],
)
def test_bad_input_is_refused(item, words):
    assert words in refusal(item)
