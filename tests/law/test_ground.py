"""The ground: 令第93条 and 平13国交告第1113号第2. The types of ground are in `test_concrete_tables`.

No text was at hand for the shape factors, the plate test or the short-term formulas: a test named
`pinned` holds the present numbers against an accidental change, and does not confirm them.
"""

from reportgen.law import ground
from tests.support.law import result, row, stated

PRESSURE = "kN/m2"


def test_the_orders_table_is_doubled_for_the_short_term():
    assert row(ground.GROUND_TYPES, "rock") == "1000 kN/m2"
    assert stated(ground.SHORT_TERM_FACTOR) == "2"


def test_the_table_of_bearing_factors():
    assert [" ".join(each) for each in zip(*ground.BEARING_FACTORS.rows.values(), strict=True)] == [
        "0 5 10 15 20 25 28 32 36 40",
        "5.1 6.5 8.3 11.0 14.8 20.7 25.8 35.5 50.6 75.3",
        "0 0.1 0.4 1.1 2.9 6.8 11.2 22.0 44.4 93.7",
        "1.0 1.6 2.5 3.9 6.4 10.7 14.7 23.2 37.8 64.2",
    ]


def test_an_inclined_load():
    assert result(ground.INCLINATION_C, theta="9 deg") == 0.81
    assert result(ground.INCLINATION_GAMMA, theta="9 deg", phi="30 deg") == 0.49


def test_bearing_from_the_strength_of_the_soil():
    found = result(
        ground.ULTIMATE_BEARING, PRESSURE,
        i_c=0.81, alpha=1.2, C="10 kN/m2", N_c=20.7,
        i_gamma=0.49, beta=0.3, gamma_1="18 kN/m3", B="2.5 m", N_gamma=6.8,
        gamma_2="16 kN/m3", D_f="1.5 m", N_q=10.7,
    )  # fmt: skip
    assert found == 0.81 * 12 * 20.7 + 0.49 * 0.3 * 45 * 6.8 + 0.81 * 24 * 10.7
    assert result(ground.BY_STRENGTH_LONG, PRESSURE, q_u="450 kN/m2") == 150


def test_bearing_from_a_sounding():
    assert result(ground.BY_SOUNDING_LONG, PRESSURE, N_sw=50) == 60
    assert ground.MOST_HALF_TURNS == 150


def test_pinned_shape_factors_and_water():
    assert result(ground.SHAPE_ALPHA, B="3 m", L="4 m") == 1.15
    assert result(ground.SHAPE_BETA, B="3 m", L="4 m") == 0.35
    assert stated(ground.STRIP_ALPHA, ground.STRIP_BETA, ground.WATER) == "1, 0.5, 9.8 kN/m3"


def test_pinned_plate_test_and_short_term_formulas():
    plate = {"q_t": "100 kN/m2", "N": 6, "gamma_2": "16 kN/m3", "D_f": "1.5 m"}
    assert result(ground.BY_PLATE_LONG, PRESSURE, **plate) == 100 + 48
    assert result(ground.BY_PLATE_SHORT, PRESSURE, **plate) == 200 + 48
    assert result(ground.BY_STRENGTH_SHORT, PRESSURE, q_u="450 kN/m2") == 300
    assert result(ground.BY_SOUNDING_SHORT, PRESSURE, N_sw=50) == 120
