import math
import random

import pytest

from reportgen.formula import Verdict
from tests.support.projects import calculate, refusal
from tests.support.results import left_open, notices
from tests.support.works import example, run, velocity_pressure, worst_ratio

PIPE = {
    "kind": "chimney",
    "height": "15 m",
    "section": "P-812.8x9.5",
    "material": "STK400",
    "force_coefficient": 0.9,
}
AREA = math.pi * (0.8128**2 - 0.7938**2) / 4
INERTIA = math.pi * (0.8128**4 - 0.7938**4) / 64
RESONANCE = {"resonant_coefficient": {"value": 8, "source": "指針"}}
CONCRETE = {
    "kind": "chimney",
    "height": "30 m",
    "concrete": "Fc24",
    "rebar": "SD345",
    "diameter": "3 m",
    "top_diameter": "2.2 m",
    "thickness": "200 mm",
    "bars": "D19@150",
    "hoops": "D13@200",
    "force_coefficient": 0.9,
}
SAND = {
    "embedment": "2.6 m",
    "friction_angle": "30 deg",
    "unit_weight": "17 kN/m3",
    "allowable_bearing": "150 kN/m2",
}
TIMBER = {
    "kind": "chimney",
    "use": "pole",
    "height": "10 m",
    "material": "すぎ 無等級",
    "diameter": "340 mm",
    "top_diameter": "220 mm",
    "force_coefficient": 0.9,
    "buried_end": SAND,
    "covered_by": {"higher_modes": "検討書"},
    **RESONANCE,
}


def lamp(height="15 m", weight="2 kN", area="1 m2"):
    return {
        "name": "灯具",
        "elevation": height,
        "weight": weight,
        "area": area,
        "force_coefficient": 1.2,
    }


def without(item, *names):
    return {key: value for key, value in item.items() if key not in names}


def named(result, name):
    return next(check for check in result.checks if check.name == name)


def test_seismic_forces_take_the_whole_weight_at_every_height():
    values = calculate(PIPE | {"weight": "30 kN"}, zone_factor=0.9).values
    assert values["C_si[base]"].number == pytest.approx(0.27)
    assert values["M_K[base]"].to("kN*m") == pytest.approx(0.4 * 15 * 0.27 * 30)
    assert values["h_i[6]"].to("m") == pytest.approx(6)
    assert values["Q_K[6]"].to("kN") == pytest.approx(0.27 * (1 - 6 / 15) * 30)
    assert values["N[base]"].to("kN") == pytest.approx(30)


def test_the_weight_is_summed_from_the_parts():
    result = run(PIPE | {"added_weight": "0.5 kN/m", "attachments": [lamp("7 m")]})
    assert result.values["W"].to("kN") == pytest.approx(77 * AREA * 15 + 0.5 * 15 + 2)


def test_wind_is_a_little_above_the_integral_of_the_height_factor():
    line = velocity_pressure(15) * 0.9 * 0.8128
    exact = line * ((5 / 15) ** 0.4 * 5**2 / 2 + (15**2.4 - 5**2.4) / (2.4 * 15**0.4))
    assert exact < run(PIPE).values["M_W[base]"].base < 1.035 * exact


def test_wind_is_uniform_on_a_shaft_no_taller_than_zb():
    values = run(PIPE | {"height": "5 m", "added_width": "187.2 mm"}).values
    assert values["M_W[base]"].base == pytest.approx(velocity_pressure(5) * 0.9 * 1.0 * 5**2 / 2)


def test_the_frequency_is_that_of_a_uniform_cantilever():
    mass = 77e3 * AREA / 9.80665
    exact = 1.87510**2 / (2 * math.pi * 15**2) * math.sqrt(205e9 * INERTIA / mass)
    assert run(PIPE).values["f_1"].to("Hz") == pytest.approx(exact, rel=0.005)


@pytest.mark.parametrize(("reduced_speed", "needed"), [(4.19, False), (4.21, True)])
def test_resonance_is_examined_from_a_reduced_speed_of_4_2(reduced_speed, needed):
    frequency = 1.7 * (15 / 450) ** 0.2 * 34 / (reduced_speed * 0.8128)
    result = run(PIPE | {"natural_frequency": {"value": f"{frequency:.5f} Hz", "source": "解析"}})
    assert ("across_wind" in left_open(result)) == needed
    assert result.values["U_r"].base == pytest.approx(5 * frequency * 0.8128, rel=1e-5)


@pytest.mark.parametrize(("height", "needed"), [("6.9 m", False), ("7 m", True)])
def test_resonance_is_examined_from_an_aspect_of_7(height, needed):
    slow = {"natural_frequency": {"value": "2 Hz", "source": "解析"}}
    result = run(PIPE | slow | {"section": "P-1000x9", "height": height})
    assert ("across_wind" in left_open(result)) == needed


def test_the_resonant_load_grows_with_height_and_can_fail_the_shaft():
    values = run(PIPE | RESONANCE).values
    top = 0.8 * 1.22 * values["U_r"].base ** 2 * 8 * 0.8128
    assert top * 15**2 / 3 < values["M_r[base]"].base < 1.08 * top * 15**2 / 3
    assert values["M_V[base]"].base > values["M_r[base]"].base
    lively = run(
        PIPE | {"section": "P-1200x4", "resonant_coefficient": {"value": 60, "source": "x"}}
    )
    assert lively.verdict is Verdict.NG
    assert lively.governing.index == "base,resonance"


@pytest.mark.parametrize(("reduced_speed", "is_open"), [(4.1, False), (4.3, True)])
def test_a_second_mode_within_the_wind_is_left_open(reduced_speed, is_open):
    ratio = (4.69409 / 1.87510) ** 2  # of a uniform cantilever
    frequency = 1.7 * (15 / 450) ** 0.2 * 34 / (reduced_speed * 0.8128) / ratio
    given = {"natural_frequency": {"value": f"{frequency:.5f} Hz", "source": "解析"}}
    result = run(PIPE | RESONANCE | given)
    assert result.values["r_f"].number == pytest.approx(ratio, rel=0.015)
    assert ("higher_modes" in left_open(result)) == is_open


def test_corrosion_weakens_the_section_but_does_not_lighten_it():
    new, old = (run(PIPE | {"corrosion": c}).values for c in ("0 mm", "2 mm"))
    assert old["W"].base == new["W"].base
    modulus = math.pi * (0.8088**4 - 0.7938**4) / (32 * 0.8088)
    assert old["sigma_b[base,wind]"].base == pytest.approx(old["M_W[base]"].base / modulus)


def test_a_thin_shell_fails_by_local_buckling_before_it_yields():
    result = run(PIPE | {"section": "P-2000x2", "height": "25 m"})
    assert result.verdict is Verdict.NG
    assert {check.name for check in result.checks if not check.test} <= {"局部座屈", "せん断座屈"}


def test_a_weak_section_just_below_a_joint_is_found():
    segments = [
        {"length": "10 m", "section": "P-800x12"},
        {"length": "5 m", "diameter": "1600 mm", "top_diameter": "500 mm", "thickness": "6 mm"},
    ]
    result = calculate(without(PIPE, "section") | {"segments": segments})
    assert result.governing.index == "7_below,wind"


def test_what_is_not_given_is_left_open():
    result = run(PIPE)
    assert result.verdict is Verdict.INCOMPLETE
    assert left_open(result) == {"across_wind", "openings", "anchorage", "foundation"}
    assert "sections" in left_open(run(without(CONCRETE, "bars")))


def test_the_footing_takes_the_forces_from_above_and_its_own_inertia():
    values = run(example("steel-chimney"), zone_factor=0.8).values
    assert values["k[buried]"].number == pytest.approx(0.08)
    buried = 4.2**2 * (24 * 0.7 + 16 * 0.8) + 2.2**2 * (24 - 16) * 0.8
    pushed = values["Q_K[base]"].to("kN") + 0.08 * buried
    assert values["H_x[footing,seismic_X]"].to("kN") == pytest.approx(pushed)
    assert values["H_x[footing,seismic_XY]"].to("kN") == pytest.approx(pushed)
    assert values["H_x[footing,wind_X]"].base == values["Q_W[base]"].base


def test_a_small_footing_overturns():
    item = example("steel-chimney")
    result = run(item | {"footing": item["footing"] | {"length": "2.3 m", "width": "2.3 m"}})
    assert any("転倒" in check.name and not check.test for check in result.checks)


@pytest.mark.parametrize(("cover", "met"), [("49 mm", False), ("50 mm", True)])
def test_an_rc_chimney_needs_5_cm_of_cover(cover, met):
    assert bool(named(run(CONCRETE | {"cover": cover}), "かぶり厚さ").test) == met


@pytest.mark.parametrize(("length", "met"), [("759 mm", False), ("760 mm", True)])
def test_rc_bars_are_anchored_for_40_diameters(length, met):
    assert bool(named(run(CONCRETE | {"bar_embedment": length}), "軸方向筋の定着").test) == met


def test_an_rc_shaft_depends_on_its_bars():
    assert worst_ratio(calculate(CONCRETE)) < 1 < worst_ratio(run(CONCRETE | {"bars": "D10@300"}))


def test_a_slender_rc_pole_leaves_second_order_bending_open():
    assert "second_order" not in left_open(run(CONCRETE))
    pole = {"use": "pole", "diameter": "400 mm", "top_diameter": "350 mm", "bars": "8-D19"}
    slender = without(CONCRETE, "thickness") | pole | {"height": "20 m"}
    assert "second_order" in left_open(run(slender))


def test_an_embedded_timber_pole_is_a_whole_book():
    result = calculate(TIMBER)
    assert result.verdict is Verdict.OK
    values = result.values
    M, Q = values["M_W[base]"].base, values["Q_W[base]"].base
    resistance = 0.5 * 17e3 * 0.34 * 3 * 2.6**3
    assert values["F[buried,wind]"].number == pytest.approx(resistance / (M + Q * 2.6))
    # The soil pushes 3·Kp·γ·D·z per metre; the moment is searched for down the pole.
    moments = (M + Q * z - 0.5 * 3 * 17e3 * 0.34 * z**3 for z in (n / 1000 for n in range(2600)))
    assert values["M_e[buried,wind]"].base == pytest.approx(max(moments), rel=1e-5)
    assert run(TIMBER | {"buried_end": SAND | {"embedment": "1.2 m"}}).verdict is Verdict.NG


def test_a_steel_pole_is_held_to_a_slenderness_of_200():
    pole = PIPE | {"use": "pole", "section": "P-355.6x9.5"}
    assert not named(run(pole), "有効細長比").test
    assert named(run(pole | {"buckling_factor": 1.12}), "有効細長比").test


def test_a_low_force_coefficient_is_queried():
    assert [each.key for each in run(PIPE | {"force_coefficient": 0.8}).notices] == [
        "low_force_coefficient"
    ]
    assert not run(PIPE).notices


@pytest.mark.parametrize(
    ("item", "words"),
    [
        (PIPE | {"height": "60.01 m"}, "第四"),
        (PIPE | {"seismic_factor": 0.29}, "seismic_factor"),
        (PIPE | {"weight": "20 kN"}, "at least 27.7 kN"),
        (PIPE | {"corrosion": "9.5 mm"}, "corrosion"),
        (PIPE | {"section": "H-200x100x5.5x8"}, "round section"),
        (PIPE | {"top_diameter": "19 mm"}, "top_diameter"),
        (PIPE | {"attachments": [lamp("16 m")]}, "attachments[0].elevation"),
        (PIPE | {"attachments": [lamp(weight="50 kN")], "buckling_factor": 1.2}, "buckling_factor"),
        (PIPE | {"bars": "8-D19"}, "bars"),
        (PIPE | {"concrete": "Fc24"}, "exactly one of material, concrete"),
        (without(PIPE, "section") | {"diameter": "500 mm"}, "thickness"),
        (
            without(PIPE, "section") | {"segments": [{"length": "9 m", "section": "P-600x9"}]},
            "add up",
        ),
        (TIMBER | {"use": "chimney"}, "timber"),
        (CONCRETE | {"corrosion": "1 mm"}, "corrosion"),
        (example("steel-chimney", buried_end=SAND), "with buried_end"),
    ],
)
def test_bad_input_is_refused(item, words):
    assert words in refusal(item)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"pedestal_length": "1.6 m"}, "footing.pedestal_length"),
        ({"pedestal_width": "2 m"}, "edge_distance"),
        ({"embedment": "0.8 m"}, "embedment"),
        ({"concrete": "Fc21"}, "footing.concrete"),
        ({"pedestal_height": "0.5 m"}, "footing.pedestal_height"),
    ],
)
def test_the_base_has_to_fit_its_footing(change, words):
    item = example("steel-chimney")
    assert words in refusal(item | {"footing": item["footing"] | change})


def random_chimney(draw):
    lengths = [draw.randint(2, 9) for _ in range(draw.randint(1, 3))]
    segments = [
        {
            "length": f"{length} m",
            "diameter": f"{draw.randint(800, 1500)} mm",
            "top_diameter": f"{draw.randint(600, 800)} mm",
            "thickness": f"{draw.randint(5, 12)} mm",
        }
        for length in lengths
    ]
    height = sum(lengths)
    lamps = [lamp(f"{draw.uniform(0.5, height):.2f} m") for _ in range(draw.randint(1, 3))]
    shape = {"height": f"{height} m", "segments": segments, "attachments": lamps}
    return without(PIPE, "section") | shape


@pytest.mark.parametrize("seed", range(6))
def test_every_level_is_in_equilibrium(seed):
    item = random_chimney(random.Random(seed))
    values = run(item).values
    levels = [name[4:-1] for name in values if name.startswith("h_i[")]
    strips = [
        (values[f"P_W[{n}]"].base, values[f"h_i[{n}]"].base + values[f"Dh[{n}]"].base / 2)
        for n in levels
    ]
    lamps = [
        (values[f"P_a[attachment_{n}]"].base, float(each["elevation"].split()[0]))
        for n, each in enumerate(item["attachments"], 1)
    ]
    assert "base" in levels
    for level in levels:
        z = values[f"h_i[{level}]"].base
        above = [(force, at - z) for force, at in strips + lamps if at > z + 1e-6]
        assert values[f"Q_W[{level}]"].base == pytest.approx(sum(force for force, _ in above))
        assert values[f"M_W[{level}]"].base == pytest.approx(sum(P * arm for P, arm in above))


@pytest.mark.parametrize("seed", range(2))
def test_more_load_never_improves_the_shaft(seed):
    item = random_chimney(random.Random(seed))
    before = run(item)
    heavier = [each | {"weight": "9 kN"} for each in item["attachments"]]
    for after in (
        run(item, wind_speed="40 m/s"),
        run(item | {"seismic_factor": 0.6}),
        run(item | {"attachments": heavier}),
        run(item | {"corrosion": "1 mm"}),
    ):
        for old, new in zip(before.checks, after.checks, strict=True):
            assert (new.ratio or 0) >= (old.ratio or 0) * (1 - 1e-9)
        assert sum(c.ratio or 0 for c in after.checks) > sum(c.ratio or 0 for c in before.checks)


@pytest.mark.parametrize(
    ("elevation", "weight", "queried"), [(15, 30, False), (15, 30.1, True), (7.5, 30.1, False)]
)
def test_a_weight_on_top_of_a_shaft_is_queried(elevation, weight, queried):
    tank = {"name": "水槽", "elevation": f"{elevation} m", "weight": f"{weight} kN"}
    tank |= {"area": "2 m2", "force_coefficient": 1.2}
    result = calculate(PIPE | {"weight": "60 kN", "attachments": [tank]})
    assert ("top_heavy" in notices(result)) is queried
