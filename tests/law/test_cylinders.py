"""Slender cylinders. No text was at hand: a test named `pinned` holds the present formula against an
accidental change, and does not confirm it.
"""

import math

import pytest

from reportgen.formula import const, measured
from reportgen.law import cylinders
from tests.support.law import given, result, stated

MODES = [cylinders.COMPRESSION, cylinders.BENDING, cylinders.SHEAR]


def shell(radius):
    return {
        "r": measured(radius, "mm"),
        "t": const(1, "mm"),
        "l": measured(10 * radius, "mm"),
        "F": const(235, "N/mm2"),
        "E": const(205000, "N/mm2"),
    }


def allowable(mode, slenderness):
    per_millimetre = mode.slenderness.evaluate(**shell(1))[1]
    x = measured(slenderness)
    return mode.allowable(x).evaluate(x=x, **shell(slenderness / per_millimetre))[1] / 1e6


@pytest.mark.parametrize("mode", MODES, ids=lambda mode: mode.name)
def test_the_three_ranges_meet(mode):
    for limit in (mode.stocky, mode.thin):
        assert allowable(mode, limit * 0.9999) == pytest.approx(allowable(mode, limit), rel=0.005)
        assert allowable(mode, limit * 1.0001) == pytest.approx(allowable(mode, limit), rel=0.005)


@pytest.mark.parametrize("mode", MODES, ids=lambda mode: mode.name)
def test_a_thinner_shell_is_weaker(mode):
    stresses = [allowable(mode, mode.stocky * 1.1**step) for step in range(1, 40)]
    assert stresses == sorted(stresses, reverse=True)


def test_a_stocky_shell_has_the_allowable_stresses_of_the_order():
    assert allowable(cylinders.BENDING, 0.1) == pytest.approx(235 / 1.5)
    assert allowable(cylinders.SHEAR, 0.1) == pytest.approx(235 / 1.5 / math.sqrt(3))


SHELL = {"r": "800 mm", "t": "2 mm", "l": "6 m", "F": "235 N/mm2", "E": "205000 N/mm2"}
STRAIN, IMPERFECTION = 235 / 205000, 1 - math.exp(-20 / 16)  # r/t is 20²


@pytest.mark.parametrize(
    ("mode", "slenderness", "stocky", "thin", "strength", "elastic"),
    [
        (cylinders.COMPRESSION, 400 * STRAIN**0.72, 0.377, 2.567, 235, 0.6 * (1 - 0.901 * IMPERFECTION)),
        (cylinders.BENDING, 400 * STRAIN**0.78, 0.274, 2.106, 235, 0.6 * (1 - 0.731 * IMPERFECTION)),
        (
            cylinders.SHEAR, 400 * 7.5**0.4 * STRAIN**0.81, 0.204, 1.446, 235 / math.sqrt(3),
            0.8 * 4.83 / 150**2 * math.sqrt(1 + 0.0239 * 150**3),  # l/√(rt) is 150
        ),
    ],
    ids=["compression", "bending", "shear"],
)  # fmt: skip
def test_pinned_buckling_of_a_shell(mode, slenderness, stocky, thin, strength, elastic):
    def allowed(x):
        return result(mode.allowable(given(x)), "N/mm2", x=x, **SHELL)

    assert result(mode.slenderness, **SHELL) == slenderness
    assert allowed(stocky) == strength / 1.5
    assert allowed((stocky + thin) / 2) == (0.267 + 0.2) * strength
    assert allowed(thin) == elastic * 205000 / 400 / 2.25


def test_pinned_wind_on_a_cylinder():
    assert (cylinders.SLENDER_CYLINDER, stated(*cylinders.CYLINDER_FACTORS)) == (8, "0.7, 0.9")
    assert (cylinders.LEAST_ASPECT, cylinders.LEAST_REDUCED_SPEED) == (7, 4.2)
    assert result(cylinders.RESONANT_SPEED, "m/s", f="1.5 Hz", D="0.8 m") == 6
    assert result(cylinders.RESONANT_PRESSURE, "N/m2", U_r="6 m/s", C_r=3) == 0.8 * 1.22 * 36 * 3


def test_a_pole_in_sand_against_three_times_the_passive_pressure():
    # The soil gives 3γDKp·z = 81z kN/m, so its 162 kN is reached at z = 2 m.
    soil = {"gamma": "18 kN/m3", "D": "0.5 m", "K_p": 3}
    assert result(cylinders.PILE_RESISTANCE, "kN*m", L="4 m", **soil) == 81 * 4**3 / 6
    forces = {"M": "100 kN*m", "Q": "162 kN"}
    assert result(cylinders.PILE_MOMENT, "kN*m", **forces, **soil) == 100 + 162 * 2 - 81 * 2**3 / 6
    assert result(cylinders.PILE_SHEAR, "kN", L="4 m", **forces) == 3 * (100 + 162 * 4) / 4 - 162


@pytest.mark.parametrize(
    ("mode", "span"), list(zip(MODES, ("2.19", "1.832", "1.242"), strict=True))
)
def test_the_span_of_the_straight_line_prints_without_binary_noise(mode, span):
    line, _ = mode.allowable(const(1)).evaluate(x=const(1), **shell(400))
    assert span in [str(leaf.exact) for leaf in line.leaves()]
