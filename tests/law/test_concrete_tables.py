"""The tables on concrete, ground and cuts, against the law's own cells or a closed form."""

from math import exp, pi, radians, tan

import pytest

from reportgen.formula import const
from reportgen.law import concrete, ground, retaining_walls

NOMINAL_DIAMETERS = (6.35, 9.53, 12.7, 15.9, 19.1, 22.2, 25.4, 28.6, 31.8, 34.9, 38.1, 41.3)


def column(table, name):
    return [table.cell(row, name).number for row in table.rows]


def test_bars_follow_from_their_nominal_diameters():
    areas = [pi * d**2 / 4 for d in NOMINAL_DIAMETERS]
    assert column(concrete.BAR_SIZES, "a") == pytest.approx(areas, rel=5e-4)
    assert column(concrete.BAR_SIZES, "phi") == [round(pi * d, -1) for d in NOMINAL_DIAMETERS]


def test_grades_are_named_for_their_strength():
    assert all(int(grade[2:5]) == strength for grade, strength in concrete.GRADES.items())


def test_least_cover():
    found = {use: cover.to("mm") for use, cover in concrete.LEAST_COVER.items()}
    assert found == pytest.approx({"slab": 20, "frame": 30, "against_soil": 40, "foundation": 60})


@pytest.mark.parametrize(
    ("strength", "n", "weight"),
    [(27, 15, 24), (28, 13, 24), (36, 13, 24), (37, 11, 24.5), (48, 11, 24.5), (49, 9, 25)],
)
def test_what_steps_with_the_strength(strength, n, weight):
    f_c = const(strength, "N/mm2")
    assert concrete.modular_ratio(f_c).number == n
    assert concrete.unit_weight(f_c, reinforced=True).number == pytest.approx(weight)


def test_the_orders_grounds():
    assert column(ground.GROUND_TYPES, "q_a") == [1000, 500, 300, 300, 200, 50, 100, 20, 100, 50]
    assert column(ground.PLATE_FACTORS, "N_p") == [12, 6, 3]


@pytest.mark.parametrize("row", ground.BEARING_FACTORS.rows)
def test_bearing_factors_are_prandtls_and_meyerhofs(row):
    phi = radians(float(row)) or 1e-7
    n_q = exp(pi * tan(phi)) * tan(pi / 4 + phi / 2) ** 2
    expected = [(n_q - 1) / tan(phi), (n_q - 1) * tan(1.4 * phi), n_q]
    found = [ground.BEARING_FACTORS.cell(row, name).number for name in ("N_c", "N_gamma", "N_q")]
    assert found == pytest.approx(expected, abs=0.051)


def test_cut_slopes():
    assert column(retaining_walls.CUT_SLOPES, "theta_1") == [60, 40, 35]
    assert column(retaining_walls.CUT_SLOPES, "theta_2") == [80, 50, 45]
