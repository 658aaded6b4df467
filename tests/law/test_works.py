"""Chimneys, towers, tanks and retaining walls: 令第138条 and 第139条, 平12建告第1449号 and 第1389号,
and 盛土規制法施行令.

A test named `pinned` had no text at hand: it holds the present numbers against an accidental change,
and does not confirm them.
"""

import pytest

from reportgen.law import retaining_walls, rooftop, works
from tests.support.law import accepts, result, rows, stated


def test_the_heights_above_which_a_structure_is_designated():
    limits = {key: each.taller_than for key, each in works.CATEGORIES.items()}
    assert {key: limit and stated(limit) for key, limit in limits.items()} == {
        "chimney": "6 m", "pole": "15 m", "sign": "4 m", "tank": "8 m", "retaining_wall": "2 m",
        "lift": None,
    }  # fmt: skip
    assert stated(works.TALLEST) == "60 m"


def test_the_orders_rules_for_a_chimney():
    assert stated(works.TALLEST_GUYED_CHIMNEY, works.LEAST_CHIMNEY_COVER) == "16 m, 50 mm"


def test_a_closed_box_adds_its_windward_and_leeward_walls():
    assert works.CLOSED_BOX.number == pytest.approx(0.8 + 0.4)


def test_pinned_anchorage_of_a_bar():
    assert result(works.BAR_ANCHORAGE, "mm", d="16 mm") == 640


def test_a_chimney_in_an_earthquake():
    assert result(works.DISTRIBUTION, c=0.3, Z=0.9, h_i="5 m", h="20 m") == 0.27 * 0.75
    assert result(works.CHIMNEY_MOMENT, "kN*m", h="20 m", C_si=0.27, W="100 kN") == 216
    assert result(works.CHIMNEY_SHEAR, "kN", C_si=0.27, W="100 kN") == 27


@pytest.mark.parametrize(
    ("c", "level", "within"),
    [(0.3, 0, True), (0.4, 20, True), (0.29, 5, False), (0.3, -0.1, False), (0.3, 20.1, False)],
)
def test_the_range_of_a_chimneys_coefficient(c, level, within):
    assert accepts(works.DISTRIBUTION, c=c, Z=1, h_i=f"{level} m", h="20 m") == within


@pytest.mark.parametrize(
    ("formula", "least"), [(works.TOWER_COEFFICIENT, 0.5), (rooftop.COEFFICIENT, 1.0)]
)
def test_the_least_seismic_coefficient(formula, least):
    assert result(formula, c=least, Z=0.9) == least * 0.9
    assert not accepts(formula, c=least - 0.01, Z=0.9)
    assert result(works.SEISMIC_FORCE, "kN", k=least, w="80 kN") == least * 80


@pytest.mark.parametrize(
    ("formula", "name", "unit", "most"),
    [
        (rooftop.RESTRAINED_COEFFICIENT, "k", "", 1 / 2),
        (rooftop.SCREENED_PRESSURE, "q", "N/m2", 1 / 4),
    ],
)
def test_the_reductions_on_a_roof(formula, name, unit, most):
    full = {name: f"1.2 {unit}"}
    assert [result(formula, unit, r=r, **full) for r in (0, most)] == [1.2, 1.2 * (1 - most)]
    assert not any(accepts(formula, r=r, **full) for r in (-0.001, most + 0.001))


def test_the_limits_of_a_retaining_wall():
    assert retaining_walls.SAFETY_FACTOR.number == 3 / 2
    holes = retaining_walls.SMALLEST_WEEP_HOLE, retaining_walls.LARGEST_AREA_PER_HOLE
    assert stated(*holes, retaining_walls.TALLEST_STEEP_CUT) == "75 mm, 3 m2, 5 m"


def test_the_tables_of_fills_and_friction():
    fills = retaining_walls.FILLS
    assert rows(fills) == {"gravel": "1.8, 0.35", "sandy": "1.7, 0.4", "silt": "1.6, 0.5"}
    assert fills.columns[1].heading.startswith("1 m³")
    assert result(retaining_walls.FILL_WEIGHT, "kN/m3", rho=1.8) == 1.8 * 9.80665
    assert rows(retaining_walls.FRICTION) == {"gravel": "0.5", "sandy": "0.4", "silt": "0.3"}
    assert " 15 cm " in retaining_walls.FRICTION.rows["silt"][0]


def test_pinned_practice_of_retaining_walls():
    assert stated(retaining_walls.SURCHARGE_IN_TABLE) == "5 kN/m2"
    assert result(retaining_walls.SHALLOWEST_KEY, "m", B="3 m") == 0.3
    assert result(retaining_walls.WALL_FRICTION, "deg", phi="30 deg") == 20
    assert result(retaining_walls.SEISMIC_WALL_FRICTION, "deg", phi="30 deg") == 15
    assert result(retaining_walls.SEISMIC_ANGLE, "deg", k=1) == 45
