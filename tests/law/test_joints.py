"""Bolts, welds and anchors: 令第68条, 第90条 to 第97条, and 平12建告第1451号, 第2464号 and 第2466号.

No text was at hand for the AIJ standards, the JIS or the commentary on joints: a test named `pinned`
holds the present numbers against an accidental change, and does not confirm them.
"""

from math import pi, sqrt

import pytest

from reportgen.law import anchorage, joints
from reportgen.law.combinations import Duration
from reportgen.law.joints import BOLTS
from tests.support.law import given, result, stated

STRESS = "N/mm2"


def test_the_strengths_of_bolts():
    assert {name: (each.strength, each.friction_tension) for name, each in BOLTS.items()} == {
        "4.6": (240, None), "4.8": (240, None), "5.6": (300, None), "5.8": (300, None),
        "6.8": (420, None), "F8T": (400, 250), "F10T": (500, 310), "S10T": (500, 310),
    }  # fmt: skip
    assert all(grade.label.endswith(name) for name, grade in BOLTS.items())
    assert [name for name, grade in BOLTS.items() if grade.approved] == ["S10T"]


def test_pinned_tensile_strengths_of_bolts():
    found = [grade.tensile_strength for grade in BOLTS.values()]
    assert found == [400, 420, 500, 520, 600, 800, 1000, 1000]


@pytest.mark.parametrize(
    ("strength", "allowed"),
    [(235, 117.5), (240, 120), (240.5, 120), (311.7, 120), (311.8, 311.8 / (1.5 * sqrt(3)))],
)
def test_the_shear_of_a_bolt(strength, allowed):
    formula = joints.bolt_shear(given(f"{strength} N/mm2"))
    assert result(formula, STRESS, F=f"{strength} N/mm2") == allowed
    assert (formula.clause.source == joints.NOTICE_1451) == (strength > 240)


def test_a_high_strength_bolt():
    assert result(joints.friction_shear(BOLTS["F10T"]), STRESS, F="500 N/mm2") == 150
    assert result(joints.friction_tension(BOLTS["F10T"]), STRESS, F="500 N/mm2") == 310
    assert result(joints.friction_tension(BOLTS["4.6"]), STRESS, F="240 N/mm2") == 0


def test_tension_lessens_the_friction():
    # f_st = 150 × (1 − 100/500) = 120.
    bolt = {"sigma": "100 N/mm2", "f_s": "150 N/mm2", "T_0": "500 N/mm2"}
    assert result(joints.FRICTION_INTERACTION, tau="120 N/mm2", **bolt) == 1


def test_pinned_slip_of_a_galvanised_bolt():
    assert result(joints.friction_shear(BOLTS["F8T"]), STRESS, F="400 N/mm2") == 120 * 0.4 / 0.45


def test_pinned_interaction_and_bearing():
    bolt = {"sigma": "90 N/mm2", "tau": "50 N/mm2", "f_t": "160 N/mm2"}
    assert result(joints.BOLT_INTERACTION, **bolt) == (90 + 1.6 * 50) / (1.4 * 160)
    assert result(joints.BEARING, STRESS, F="235 N/mm2") == 1.25 * 235


@pytest.mark.parametrize(
    ("size", "high_strength", "clearance"),
    [(19, False, "1 mm"), (20, False, "1.5 mm"), (26, True, "2 mm"), (27, True, "3 mm")],
)
def test_the_largest_holes(size, high_strength, clearance):
    assert stated(joints.hole_clearance(size, high_strength)) == clearance


def test_the_least_pitch():
    assert joints.LEAST_PITCH == 2.5


def test_a_fillet_weld():
    assert result(joints.FILLET_WELD, STRESS, F="235 N/mm2") == 235 / (1.5 * sqrt(3))


def test_pinned_factors_of_a_joint_at_its_strength():
    assert (joints.THROAT, joints.JOINT_FACTOR, joints.BOLT_SHEAR_STRENGTH) == (0.7, 1.2, 0.6)
    assert [joints.idle_leg("angle", n) for n in range(1, 7)] == [1, 0.7, 0.5, 0.33, 0.25, 0.25]
    assert [joints.idle_leg("channel", n) for n in range(1, 7)] == [1, 1, 0.7, 0.5, 0.4, 0.4]


def test_a_fitting_by_duration():
    found = [result(joints.rated("P_a", "", each), "kN", P="10 kN") for each in Duration]
    assert found == [5, 5, 8, 10]
    assert result(joints.rated("P_a", "", Duration.SHORT, wet=True), "kN", P="10 kN") == 7


def test_the_bond_of_a_plain_bar_is_the_orders_material_strength():
    assert result(anchorage.BOND, "N", d="20 mm", l_e="400 mm") == 2.1 * pi * 20 * 400


def test_pinned_concrete_around_an_anchor():
    concrete = {"F_c": "25 N/mm2"}
    assert result(anchorage.CONE_STRENGTH, STRESS, **concrete) == 0.31 * 5
    dowel = {"E_c": "22500 N/mm2", "A": "245 mm2"}
    assert result(anchorage.DOWEL_BEARING, "N", **concrete, **dowel) == 0.5 * 750 * 245
    for cone, factor in (("25000 mm2", 5), ("100000 mm2", 6)):
        found = result(anchorage.HEAD_BEARING, "kN", A_c=cone, A_0="1000 mm2", **concrete)
        assert found == factor * 25
    found = [anchorage.reduction(each).base for each in Duration]
    assert found == pytest.approx([1 / 3, 1 / 3, 2 / 3, 2 / 3])


def test_pinned_exposed_base():
    assert stated(anchorage.MODULAR_RATIO) == "15"
    assert (anchorage.USUAL_EMBEDMENT, anchorage.FRICTION) == (20, 0.4)
    bolts = {"E": "205000 N/mm2", "n_t": 3, "A": "314 mm2", "arm": "350 mm", "l_e": "400 mm"}
    assert result(anchorage.ROTATIONAL_STIFFNESS, "N*mm", **bolts) == 205000 * 942 * 350**2 / 800
