"""Snow: 令第86条, 平12建告第1455号, and rain on snow by 平19国交告第594号第2第三号ホ."""

from math import cos, radians, sqrt

import pytest

from reportgen.law import rain_on_snow, snow, snow_depth
from tests.support.law import accepts, result, row, rows, stated

# The zone, α, β, γ and R.
ZONES = """
    1 0.0957 2.84 -0.80 40 | 2 0.0194 -0.56 2.18 20 | 3 0.0027 8.51 1.20 20
    4 0.0095 0.37 1.40 40 | 5 -0.0041 -1.92 2.34 20 | 6 -0.0071 -3.42 2.98 40
    7 0.0100 -1.05 1.37 20 | 8 0.0108 0.95 1.08 20 | 9 0.0009 -0.94 1.23 20
    10 0.0019 0.15 0.80 20 | 11 0.0005 -1.05 1.97 20 | 12 -0.0285 1.17 2.19 20
    13 0.0140 0.55 0.33 40 | 14 0.0047 0.58 1.01 40 | 15 0.0308 -1.88 1.58 20
    16 0.0050 1.01 1.67 40 | 17 -0.0130 5.24 -0.77 20 | 18 0.0037 1.04 -0.10 40
    19 0.0020 0.00 0.59 0 | 20 0.0019 0.15 0.17 40 | 21 0.0099 0.00 -0.37 0
    22 0.0028 -4.77 2.52 20 | 23 0.0026 23.0 0.34 40 | 24 0.0005 -0.06 0.28 40
    25 0.0052 2.97 0.29 40 | 26 0.0019 0.00 -0.16 0 | 27 0.0005 6.26 0.12 40
    28 0.0035 -2.33 2.72 40 | 29 0.0100 -1.20 2.28 40 | 30 0.0052 -3.22 2.65 20
    31 0.0076 1.51 0.62 40 | 32 0.0009 0.00 0.21 0 | 33 0.0036 0.69 0.26 40
    34 0.0004 -0.21 0.33 40 | 35 0.0011 -0.42 0.41 20 | 36 0.0004 -0.65 0.28 40
    37 0.0014 -0.69 0.49 20 | 38 0.0006 -0.09 0.21 20 | 39 0.0003 -0.05 0.10 20
    40 -0.0001 -0.32 0.46 20
"""


def test_the_limits_of_the_order():
    assert stated(snow.LEAST_UNIT_WEIGHT, snow.LEAST_DEPTH_AFTER_REMOVAL) == "20 N/m2/cm, 1 m"
    assert stated(snow_depth.HEAVY_SNOW_DEPTH, snow_depth.HEAVY_SNOW_DAYS) == "1 m, 30"


def test_the_shape_factor_holds_from_level_to_sixty_degrees():
    assert result(snow.SHAPE_FACTOR, beta="20 deg") == sqrt(cos(radians(30)))
    slopes = ("-0.1 deg", "0 deg", "60 deg", "60.1 deg")
    assert [accepts(snow.SHAPE_FACTOR, beta=each) for each in slopes] == [False, True, True, False]
    assert stated(snow.STEEPEST_LOADED_SLOPE) == "60 deg"


def test_the_load_on_a_roof():
    assert result(snow.ROOF_LOAD, "N/m2", mu_b=0.9, rho="20 N/m2/cm", d="30 cm") == 540


def test_every_zone_of_the_standard_depth():
    zones = [each.split() for each in ZONES.strip().replace("|", "\n").splitlines()]
    assert [list(cells) for cells in snow_depth.ZONES.rows.values()] == zones
    assert list(snow_depth.ZONES.rows) == [str(number) for number in range(1, 41)]
    assert row(snow_depth.ZONES, "1") == "0.0957, 2.84, -0.8, 40 km"


def test_the_standard_depth():
    zone = {"alpha": 0.0005, "beta": -0.06, "gamma": 0.28}
    assert result(snow_depth.STANDARD_DEPTH, "m", l_s="40 m", r_s=0.2, **zone) == 0.288


def test_the_roofs_on_which_rain_counts():
    assert stated(rain_on_snow.LEAST_DEPTH, rain_on_snow.SHORTEST) == "0.15 m, 10 m"
    assert stated(rain_on_snow.STEEPEST) == "15 deg"


def test_the_table_of_rain():
    table = rain_on_snow.RAIN_DEPTHS
    assert rows(table) == {"10": "0.05 m, 0.01 m", "50": "0.14 m, 0.03 m"}
    assert [cells[0] for cells in table.rows.values()] == ["10 m", "50 m 以上"]
    assert [each.heading for each in table.columns[1:]] == ["屋根勾配 2° 以下", "屋根勾配 15°"]


def test_the_table_of_rain_is_interpolated_and_holds_beyond_two_of_its_edges():
    assert result(rain_on_snow.TABLE_SLOPE, "deg", theta="1 deg") == 2
    assert result(rain_on_snow.TABLE_LENGTH, "m", L="60 m") == 50
    assert result(rain_on_snow.RAIN_DEPTH_SHORT, "m", theta="5 deg") == 0.05 - 0.04 * 3 / 13
    assert result(rain_on_snow.RAIN_DEPTH_LONG, "m", theta="5 deg") == 0.14 - 0.11 * 3 / 13
    assert result(rain_on_snow.RAIN_DEPTH, "m", L="20 m", short="0.04 m", long="0.12 m") == 0.06


def test_the_factor_for_rain_is_at_least_one():
    factor = rain_on_snow.FACTOR
    assert result(factor, d_r="0.06 m", mu_b=0.8, d="0.3 m") == 0.7 + 0.5
    assert result(factor, d_r="0.01 m", mu_b=0.8, d="0.3 m") == 1
    assert not accepts(factor, d_r="0 m", mu_b=-0.8, d="0.3 m")
    assert not accepts(factor, d_r="0 m", mu_b=0.8, d="-0.3 m")


def test_the_equivalent_slope_of_two_pitches_is_the_commentarys():
    l_1, l_2 = 6 / 20, 14 / 20
    found = result(
        rain_on_snow.EQUIVALENT_SLOPE, "deg", x=["6 m", "20 m"], theta=["3 deg", "9 deg"]
    )
    assert found == 1 / (l_1**2 / 3 + (2 * l_1 * l_2 + l_2**2) / 9)


def test_an_even_slope_is_its_own_equivalent_and_every_segment_needs_one():
    ends = ["6 m", "11 m", "20 m"]
    assert result(rain_on_snow.EQUIVALENT_SLOPE, "deg", x=ends, theta=["4 deg"] * 3) == 4
    with pytest.raises(ValueError):
        result(rain_on_snow.EQUIVALENT_SLOPE, "deg", x=ends, theta=["4 deg"] * 2)
