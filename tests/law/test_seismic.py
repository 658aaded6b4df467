"""Earthquake: 令第82条の2, 第82条の6 and 第88条, 昭55建告第1793号, and 平19国交告第594号."""

from math import sqrt

import pytest

from reportgen.law import frame_analysis, frame_increases, projections, seismic, storeys
from tests.support.law import accepts, result, stated


def test_the_limits_of_the_order():
    shears = (
        seismic.LEAST_BASE_SHEAR,
        seismic.LEAST_BASE_SHEAR_ON_SOFT_GROUND,
        seismic.LEAST_ULTIMATE_BASE_SHEAR,
    )
    assert stated(*shears, seismic.TALLEST) == "0.2, 0.3, 1, 60 m"


def test_the_period():
    assert result(seismic.DESIGN_PERIOD, "s", h="20 m", alpha=0.4) == 20 * 0.024


@pytest.mark.parametrize(
    ("period", "middle", "long"),
    [(0.59, False, False), (0.6, True, False), (1.19, True, False), (1.2, False, True)],
)
def test_the_ranges_of_the_vibration_factor(period, middle, long):
    periods = {"T": f"{period} s", "T_c": "0.6 s"}
    assert accepts(seismic.VIBRATION_MIDDLE, **periods) == middle
    assert accepts(seismic.VIBRATION_LONG, **periods) == long


def test_the_vibration_factor():
    assert result(seismic.VIBRATION_MIDDLE, T="0.78 s", T_c="0.6 s") == 1 - 0.2 * 0.09
    assert result(seismic.VIBRATION_LONG, T="1.5 s", T_c="0.6 s") == 1.6 * 0.4
    assert result(seismic.VIBRATION_FROM_STUDY, studied=0.5, standard=0.8) == 0.6


def test_the_shear_of_a_storey():
    assert result(seismic.WEIGHT_WITH_SNOW, "kN", w="500 kN", S="200 kN") == 570
    assert result(seismic.WEIGHT_RATIO, W_i="160 kN", W="1000 kN") == 0.16
    assert result(seismic.SHEAR_DISTRIBUTION, alpha_i=0.16, T="0.3 s") == 1 + 2.34 * 0.6 / 1.9
    factors = {"Z": 0.9, "R_t": 0.8, "A_i": 1.25}
    assert result(seismic.SHEAR_COEFFICIENT, C_0=0.2, **factors) == 0.18
    assert result(seismic.STOREY_SHEAR, "kN", C_i=0.18, W_i="500 kN") == 90
    assert result(seismic.ULTIMATE_SHEAR, "kN", C_0=1.2, W_i="500 kN", **factors) == 540


@pytest.mark.parametrize(("depth", "factor"), [("4 m", 0.09), ("25 m", 0.05)])
def test_below_the_ground(depth, factor):
    assert result(seismic.UNDERGROUND_COEFFICIENT, H=depth, Z=0.9) == factor * 0.9


def test_drift():
    assert (storeys.LARGEST_DRIFT.base, storeys.LARGEST_HARMLESS_DRIFT.base) == (1 / 200, 1 / 120)
    assert result(storeys.DRIFT_ANGLE, delta="16 mm", h="4 m") == 1 / 250
    assert result(storeys.LINE_STIFFNESS, "kN/mm", Q="80 kN", delta="16 mm") == 5
    assert result(storeys.UNIFORM_DRIFT, "mm", Q="80 kN", K="5 kN/mm") == 16


def test_stiffness_and_eccentricity():
    assert stated(storeys.LEAST_STIFFNESS_RATIO, storeys.LARGEST_ECCENTRICITY) == "0.6, 0.15"
    assert result(storeys.DRIFT_RECIPROCAL, h="4 m", delta="16 mm") == 250
    assert result(storeys.MEAN_RECIPROCAL, r_s=[250, 300, 650]) == 400
    assert result(storeys.STIFFNESS_RATIO, r_s=250, mean=400) == 0.625
    assert result(storeys.OFFSET, "m", g="5 m", l="5.6 m") == 0.6
    assert result(storeys.ELASTIC_RADIUS, "m", K_R="3200 kN*m", K="200 kN/m") == 4
    assert result(storeys.ECCENTRICITY_RATIO, e="0.6 m", r_e="4 m") == 0.15


def test_an_opening_in_a_wall():
    assert stated(frame_analysis.LARGEST_OPENING_RATIO) == "0.4"
    opening = {"h_0": "0.9 m", "l_0": "2.4 m", "h": "4 m", "l": "6 m"}
    assert result(frame_analysis.OPENING_RATIO, **opening) == 0.3
    assert result(frame_analysis.OPENING_STIFFNESS, r_0=0.3) == 1 - 0.375
    assert result(frame_analysis.OPENING_STRENGTH, r_0=0.3, **opening) == 1 - 2.4 / 6
    door = opening | {"h_0": "2.4 m", "l_0": "0.9 m"}
    assert result(frame_analysis.OPENING_STRENGTH, r_0=0.3, **door) == 1 - 2.4 / 4


def test_a_frame_beside_walls():
    assert stated(frame_increases.LARGEST_WALL_SHARE) == "0.5"
    assert result(frame_increases.WALL_SHARE, Q_w="600 kN", Q="800 kN") == 0.75
    assert result(frame_increases.COLUMN_SHEAR, "kN", C_i=0.2, N="900 kN") == 45
    assert result(frame_increases.COLUMN_MOMENT, "kN*m", Q="45 kN", h="3 m") == 67.5


def test_a_frame_on_few_columns():
    limits = frame_increases.MANY_STOREYS, frame_increases.TALL, frame_increases.HEAVY_SHARE
    assert stated(*limits) == "4, 20 m, 0.2"
    assert result(frame_increases.END_SHARE, N="900 kN", whole="3600 kN") == 0.25
    ratios = {"long": 0.2, "x": 0.3, "y": 0.4}
    assert result(frame_increases.DIAGONAL_RATIO, **ratios) == 0.2 + 0.7 / sqrt(2)
    assert result(frame_increases.INCREASED_RATIO, **ratios) == 0.2 + 1.25 * 0.4


def test_projecting_parts():
    sizes = projections.LEAST_STOREYS, projections.LOW_BUILDING, projections.SHORT_PROJECTION
    assert stated(*sizes, projections.LEAST_FACTOR) == "4, 20 m, 2 m, 1"
    assert result(projections.HORIZONTAL_COEFFICIENT, factor=1.5, Z=0.8) == 1.2
    assert result(projections.VERTICAL_COEFFICIENT, factor=1.5, Z=0.8) == 1.2
    assert result(projections.FACTOR_BY_HEIGHT, h="5 m", H="20 m", ground=0.4, roof=1.2) == 0.6
    assert result(projections.LONG_TERM_MULTIPLIER, k_V=1) == 2 / 1.5
