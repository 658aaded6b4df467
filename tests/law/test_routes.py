"""The routes: 法第20条, 令第81条, 平19国交告第593号, and 昭55建告第1791号 and 第1792号.

A test named `pinned` had no text at hand: it holds the present numbers against an accidental change,
and does not confirm them.
"""

from dataclasses import astuple, fields
from math import sqrt

import pytest

from reportgen.law import route_three, route_two, routes
from tests.support.law import accepts, given, result, row, rows, stated

# The rank of the bracing, the ends of βu, and Ds for frames of ranks A to D.
STEEL_DS = """
    A 0 1 0.25 0.30 0.35 0.40
    B 0 0.3 0.25 0.30 0.35 0.40
    B 0.3 0.7 0.30 0.30 0.35 0.45
    B 0.7 1 0.35 0.35 0.40 0.50
    C 0 0.3 0.30 0.30 0.35 0.40
    C 0.3 0.5 0.35 0.35 0.40 0.45
    C 0.5 1 0.40 0.40 0.45 0.50
"""
CONCRETE_DS = """
    A 0 0.3 0.30 0.35 0.40 0.45
    A 0.3 0.7 0.35 0.40 0.45 0.50
    A 0.7 1 0.40 0.45 0.45 0.55
    B 0 0.3 0.35 0.35 0.40 0.45
    B 0.3 0.7 0.40 0.40 0.45 0.50
    B 0.7 1 0.45 0.45 0.50 0.55
    C 0 0.3 0.35 0.35 0.40 0.45
    C 0.3 0.7 0.40 0.45 0.45 0.50
    C 0.7 1 0.50 0.50 0.50 0.55
    D 0 0.3 0.40 0.40 0.45 0.45
    D 0.3 0.7 0.45 0.50 0.50 0.50
    D 0.7 1 0.55 0.55 0.55 0.55
"""


def sizes(limits):
    """Storeys, height, eaves, spacing, floor area, and the area of a single storey."""
    return stated(*filter(None, (getattr(limits, each.name) for each in fields(limits)[1:])))


def test_the_sizes_that_class_a_building():
    heights = routes.TALLEST_LIGHT, routes.TALLEST_CONCRETE, routes.TALLEST_ON_ROUTE_2
    assert stated(routes.MANY_STOREYS, *heights) == "4, 16 m, 20 m, 31 m"
    assert stated(routes.MEDIUM_STOREYS, routes.MEDIUM_AREA) == "2, 200 m2"
    assert stated(routes.MEDIUM_TIMBER_STOREYS, routes.MEDIUM_TIMBER_AREA) == "3, 300 m2"


def test_steel_on_route_one():
    assert {route: sizes(limits) for route, limits in routes.STEEL_SIZES.items()} == {
        "1-1": "3, 13 m, 9 m, 6 m, 500 m2, 500 m2",
        "1-2": "2, 13 m, 9 m, 12 m, 500 m2, 3000 m2",
        "1-3": "3, 16 m, 6 m, 500 m2, 500 m2",
    }
    assert stated(routes.RAISED_BASE_SHEAR, routes.THINNEST_TUBE) == "0.3, 6 mm"
    assert rows(routes.TUBE_FACTORS) == {"STKR": "1.3, 1.4", "BCR": "1.2, 1.3", "BCP": "1.1, 1.2"}
    assert "G 3466" in routes.TUBE_FACTORS.rows["STKR"][0]


def test_pinned_limits_of_mixed_and_timber_frames():
    assert sizes(routes.MIXED_SIZES) == "3, 13 m, 9 m, 6 m, 500 m2, 500 m2"
    assert stated(routes.LARGEST_TIMBER_ON_RC) == "3000 m2"
    assert stated(routes.LARGEST_TIMBER_FRAME_ECCENTRICITY) == "0.3"


@pytest.mark.parametrize(
    ("scaled", "factor"),
    [(495, "1"), (495.5, "1.2"), (890, "1.2"), (890.5, "1.3"), (1979.5, "1.3"), (1980, "1.2")],
)
def test_a_brace_by_its_slenderness(scaled, factor):
    key = routes.slenderness_class(given(scaled / sqrt(235)), given("235 N/mm2"))
    assert row(routes.SLENDERNESS_FACTORS, key) == factor


def test_the_ranges_of_slenderness_as_printed():
    assert [cells[0] for cells in routes.SLENDERNESS_FACTORS.rows.values()][:2] == [
        "890/√F < λ < 1980/√F",
        "495/√F < λ ≦ 890/√F 又は 1980/√F ≦ λ",
    ]


def test_the_aspect_ratio():
    assert stated(route_two.LARGEST_ASPECT_RATIO) == "4"
    assert result(route_two.ASPECT_RATIO, H="18 m", B="6 m") == 3


def test_the_increase_for_braces():
    assert result(route_two.BRACE_SHARE, Q_b="60 kN", Q="100 kN") == 0.6
    assert [result(route_two.BRACE_FACTOR, beta=each) for each in (0.6, 5 / 7)] == [1.42, 1.5]
    assert not accepts(route_two.BRACE_FACTOR, beta=0.715)
    assert stated(route_two.BRACE_FACTOR_CEILING) == "1.5"


def test_the_ductility_of_timber_braces():
    formula = route_two.DUCTILITY_FACTOR
    assert result(formula, delta_u=0.04, h_eq=0.08) == 0.45 / (0.2 * 1.8)
    assert result(formula, delta_u=0.01, h_eq=0.08) == 1.5
    assert result(formula, delta_u=1 / 15, h_eq=0.2) == 1
    assert not accepts(formula, delta_u=0.067, h_eq=0.2)
    assert result(route_two.WEIGHTED_DUCTILITY, gamma=[1.4, 1], Q=["30 kN", "10 kN"]) == 1.3
    assert result(route_two.LARGEST_DUCTILITY, gamma=[1.3, 1.4]) == 1.4


def test_no_kind_of_brace_is_dropped_from_the_weighted_mean():
    with pytest.raises(ValueError):
        result(route_two.WEIGHTED_DUCTILITY, gamma=[1.4], Q=["30 kN", "10 kN"])


def test_the_increase_for_timber_braces():
    formula = route_two.STUDIED_BRACE_FACTOR
    assert result(formula, beta=0.6, gamma=1.4) == 1 + 0.7 * 0.6 * 1.4 / 1.5
    assert result(formula, beta=5 / 7, gamma=1.3) == 1.3
    assert not accepts(formula, beta=0.715, gamma=1.3)
    assert route_two.TIMBER_BRACES.rows == {
        "30x90-1P": ("厚さ 3 cm 以上・幅 9 cm 以上（スパン 1P）", "1.4"),
        "45x90-1P": ("厚さ 4.5 cm 以上・幅 9 cm 以上（スパン 1P）", "1.3"),
        "45x90-1.5P": ("厚さ 4.5 cm 以上・幅 9 cm 以上（スパン 1.5P）", "1.3"),
        "45x90-2P": ("厚さ 4.5 cm 以上・幅 9 cm 以上（スパン 2P）", "1.5"),
        "90x90-1P": ("9 cm 角以上（スパン 1P）", "1.0"),
    }


def test_the_limits_of_plates():
    strengths = route_two.WEAKEST_CARBON_STEEL, route_two.STRONGEST_CARBON_STEEL
    assert stated(*strengths) == "205 N/mm2, 375 N/mm2"
    plates = {"flange": 9.5, "web": 43, "box": 33, "pipe": 50}
    columns = {("column", plate): limit for plate, limit in plates.items()}
    assert route_two.PLATE_LIMITS == columns | {("girder", "flange"): 9, ("girder", "web"): 60}
    relaxed = columns | {("girder", "flange"): 15.5, ("girder", "web"): 71}
    assert route_two.PLATE_LIMITS_ON_ROUTE_1_3 == relaxed
    found = [route_two.plate_limit(each, 50, given("325 N/mm2")).base for each in ("box", "pipe")]
    assert found == pytest.approx([50 * sqrt(235 / 325), 50 * 235 / 325])


def test_columns_are_stronger_than_girders():
    assert route_two.COLUMN_STRENGTH_RATIO == 1.5


def test_pinned_loss_of_strength_under_axial_force():
    assert result(route_two.AXIAL_RATIO, N="-590 kN", A="100 cm2", F="295 N/mm2") == 0.2
    assert stated(route_two.LOW_AXIAL_RATIO) == "0.5"
    assert result(route_two.LIGHTLY_LOADED, n=0.3) == 0.88
    assert [result(route_two.HEAVILY_LOADED, n=each) for each in (0.7, 1.1)] == [0.4, 0]


@pytest.mark.parametrize(("strength", "squared"), [(15, 1), (27, 1.5), (42, 2)])
def test_the_factor_for_stronger_concrete(strength, squared):
    assert result(route_two.CONCRETE_FACTOR, F_c=f"{strength} N/mm2") == sqrt(squared)


def test_the_quantity_of_walls():
    assert {key: astuple(rule)[1:] for key, rule in route_two.WALL_RULES.items()} == {
        ("1", "rc"): ("2.5", "0.7", "0.7", None),
        ("1", "src"): ("2.5", "1.0", "0.7", None),
        ("2-1", "rc"): ("2.5", "0.7", "0.7", 0.75),
        ("2-1", "src"): ("2.5", "1.0", "0.7", 0.75),
        ("2-2", "rc"): ("1.8", "1.8", None, None),
        ("2-2", "src"): ("2.0", "2.0", None, None),
    }


def test_the_factors_on_the_design_shear():
    assert route_two.SHEAR_FACTOR == 2
    assert route_two.SHEAR_FACTOR_OF_FRAMES_ON_ROUTE_1 == 1.5
    assert route_two.SHEAR_FACTOR_OF_SRC_ON_ROUTE_1 == 1


def test_the_clauses_of_each_concrete_route():
    assert {route: clause.part for route, clause in route_two.DESIGN_SHEARS.items()} == {
        "1": "第二号イ(2)", "2-1": "第3第一号ロ", "2-2": "第3第二号ロ",
    }  # fmt: skip
    assert [route_two.ASPECTS[each].part for each in ("2-1", "2-2")] == [
        "第3第一号ハ",
        "第3第二号ロ",
    ]


def test_the_shape_factor():
    assert result(route_three.SOFT_STOREY, R_s=0.45) == 1.25
    assert not accepts(route_three.SOFT_STOREY, R_s=0.6)
    found = [result(route_three.ECCENTRIC_STOREY, R_e=each) for each in (0.15, 0.18, 0.3)]
    assert found == [1, 1.1, 1.5]
    assert result(route_three.SHAPE_FACTOR, F_s=1.25, F_e=1.2) == 1.5


def test_the_required_strength():
    assert result(route_three.BRACING_SHARE, Q_ub="300 kN", Q_u="1200 kN") == 0.25
    assert result(route_three.REQUIRED_STRENGTH, "kN", D_s=0.3, F_es=1.5, Q_ud="2000 kN") == 900


@pytest.mark.parametrize(
    ("structure", "expected", "unbraced"),
    [("steel", STEEL_DS, "0.25, 0.3, 0.35, 0.4"), ("rc", CONCRETE_DS, "0.3, 0.35, 0.4, 0.45")],
    ids=["steel", "rc"],
)
def test_every_structural_factor_at_both_ends_of_its_range(structure, expected, unbraced):
    table = route_three.STRUCTURAL_FACTORS[structure]
    assert row(table, route_three.UNBRACED) == unbraced
    assert route_three.LEAST_STRUCTURAL_FACTORS[structure].number == float(unbraced.split(",")[0])
    for rank, lower, upper, *factors in map(str.split, expected.strip().splitlines()):
        for share in (float(lower) + 0.001, upper):
            _, span, *found = table.rows[route_three.braced_row(table, rank, given(share))]
            assert found == factors
            assert span.startswith(f"{lower} < ")
            assert span.partition(" ≦ ")[2] == ("" if upper == "1" else upper)
    assert route_three.braced_row(table, "E", given(0.5)) is None


def test_pinned_least_factors_of_other_structures():
    least = route_three.LEAST_STRUCTURAL_FACTORS
    assert stated(least["timber"], least["src"]) == "0.25, 0.25"
