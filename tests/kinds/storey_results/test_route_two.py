import math

import pytest

from reportgen.law import route_two
from tests.support.projects import calculate
from tests.support.results import failed, left_open
from tests.support.storey_tables import building, items, refused, responses

SMALL = {"floor_area": "400 m2", "column_spacing": "6 m", "eaves_height": "3 m", "c_0": 0.3}
SIDE = {"storey": "1F", "direction": "X"}


@pytest.mark.parametrize(("applied", "holds"), [(1.35, True), (1.34, False)])
def test_the_factor_for_braces_must_have_been_applied(applied, holds):
    """One storey of 1000 kN has Q = 200 kN."""
    result = building("steel", "2", each={"brace_shear": "100 kN", "applied_factor": applied})
    assert result.values["k_b[1F,Y]"].base == pytest.approx(1.35)
    assert failed(result) == (set() if holds else {"筋かいによる割増し係数"})


@pytest.mark.parametrize(("capacity", "holds"), [(250, True), (249, False)])
def test_timber_lines_carry_the_increased_shear(capacity, holds):
    braces = [SIDE | {"shear": "80 kN", "brace_type": name} for name in ("45x90-2P", "90x90-1P")]
    line = SIDE | {"name": "Y1", "position": "0 m", "shear": "200 kN", "drift": "9 mm"}
    rows = responses(1, "timber", uniform_drift=None)
    del rows[0]["brace_shear"]
    lines = [line | {"allowable_shear": f"{capacity} kN"}]
    result = building("timber", "2", responses=rows, braces=braces, lines=lines)
    assert result.values["k_b[1F,X]"].base == pytest.approx((1.5 + 1.0) / 2)
    assert failed(result) == (set() if holds else {"構面のせん断力"})


@pytest.mark.parametrize(
    ("scaled", "factor"), [(495, 1), (496, 1.2), (890, 1.2), (891, 1.3), (1979, 1.3), (1980, 1.2)]
)
def test_route_1_3_goes_by_the_slenderness_of_any_brace_in_the_storey(scaled, factor):
    brace = {"shear": "50 kN", "standard_strength": "400 N/mm2"}
    braces = [
        SIDE | brace | {"slenderness": scaled / 20},
        SIDE | brace | {"direction": "Y", "slenderness": 10},
    ]
    result = building("steel", "1-3", each={"brace_shear": None}, braces=braces, **SMALL)
    assert [result.values[f"k_b[1F,{axis}]"].base for axis in "XY"] == [factor, factor]


def members(column="□-300x300x12", grade="BCR295", girder="H-400x200x8x13", **given):
    return [
        {"mark": "C1", "part": "column", "section": column, "material": grade, **given},
        {"mark": "G1", "part": "girder", "section": girder, "material": "SN400B"},
    ]


@pytest.mark.parametrize(
    ("column", "girder", "holds"),
    [
        ("□-330x330x10", "BH-380x180x6x10", True),
        ("□-331x300x10", "BH-380x180x6x10", False),
        ("□-330x330x10", "BH-381x180x6x10", False),
        ("□-330x330x10", "BH-380x181x6x10", False),
        ("BH-450x190x10x10", "BH-380x180x6x10", True),
        ("BH-451x190x10x10", "BH-380x180x6x10", False),
        ("BH-450x191x10x10", "BH-380x180x6x10", False),
        ("P-500x10", "BH-380x180x6x10", True),
        ("P-501x10", "BH-380x180x6x10", False),
    ],
)
def test_width_thickness_limits_at_f_235(column, girder, holds):
    result = building("steel", "2", members=members(column, "SN400B", girder))
    assert failed(result) == (set() if holds else {"幅厚比"})


def test_width_thickness_limits_follow_the_strength_and_the_route():
    values = building("steel", "1-3", members=members(), **SMALL).values
    assert values["b_t_a[C1,box]"].base == pytest.approx(33 * math.sqrt(235 / 295))
    assert [values[f"b_t_a[G1,{plate}]"].base for plate in ("flange", "web")] == [15.5, 71]
    pipe = building("steel", "2", members=members("P-400x12", "SN490B")).values
    assert pipe["b_t_a[C1,pipe]"].base == pytest.approx(50 * 235 / 325)


def test_a_section_outside_the_table_is_unexamined():
    result = building("steel", "2", members=members(girder="[-200x80x7.5x11"))
    assert "width_thickness" in left_open(result)


@pytest.mark.parametrize(
    ("route", "grade", "diaphragm", "factor"),
    [
        ("1-1", "STKR400", "inner", 1.3),
        ("1-1", "STKR400", "through", 1.4),
        ("1-2", "BCR295", "inner", 1.2),
        ("1-2", "BCR295", "outer", 1.3),
        ("1-3", "BCP235", "inner", 1.1),
        ("1-3", "BCP235", "through", 1.2),
        ("2", "STKR400", "through", 1.4),
        ("2", "STKR400", "inner", 1.3),
        ("2", "BCR295", "through", None),
    ],
)
def test_factors_for_cold_formed_columns(route, grade, diaphragm, factor):
    listed = members(grade=grade, applied_factor=1.3)
    result = building("steel", route, members=listed, diaphragm=diaphragm, **SMALL)
    found = result.values.get("k_c[C1]")
    assert (found and found.base) == factor
    assert failed(result) == ({"採用した係数"} if factor == 1.4 else set())


def joint(axis, axial):
    columns = {"lower_column": "C1", "upper_column": "C1", "upper_axial": "0 kN"}
    girders = {"girder": "G1", "opposite_girder": "G1"}
    return (
        SIDE | columns | girders | {"direction": axis, "name": "X2Y2", "lower_axial": f"{axial} kN"}
    )


@pytest.mark.parametrize(("axial", "holds"), [(500, True), (3000, False)])
def test_columns_against_girders(axial, holds):
    """Tabulated: A = 134.5 cm2 and Zp = 1440 cm3 for STKR 300×12 with corners of 2t; 1310 cm3 for the H."""
    listed = members("□-300x300x12", "STKR490")
    result = building("steel", "2", 2, members=listed, joints=[joint("X", axial), joint("Y", 0)])
    n = axial / (134.5 * 32.5)
    reduction = 1 - 4 * n**2 / 3 if n <= 0.5 else 4 * (1 - n) / 3
    expected = (1 + reduction) * 1440 * 325 / (2 * 1310 * 235)
    assert result.values["r_cb[1F 柱頭 X2Y2,X]"].base == pytest.approx(expected, rel=0.01)
    assert failed(result) == (set() if holds else {"柱はり耐力比"})


def test_joints_are_needed_on_every_floor_and_name_known_marks():
    result = building("steel", "2", 2, members=members(), joints=[joint("X", 0)])
    assert "column_strength" in left_open(result)
    wrong = [joint("X", 0) | {"girder": "C1"}]
    assert "X2.joints[0].girder:" in refused("steel", "2", 2, members=members(), joints=wrong)


@pytest.mark.parametrize(
    ("structure", "route", "concrete", "strength", "needed"),
    [
        ("rc", "1", 18, 250 + 700 + 140, 1000),
        ("src", "1", 18, 250 + 1000 + 140, 1000),
        ("rc", "2-1", 24, 1090 * math.sqrt(24 / 18), 750),
        ("rc", "2-2", 48, 1.8 * 1100 * math.sqrt(2), 1000),
        ("src", "2-2", 18, 2.0 * 1100, 1000),
    ],
)
def test_quantity_of_walls_and_columns(structure, route, concrete, strength, needed):
    each = {"wall_shear": "50 kN", "wall_area": "0.1 m2", "other_wall_area": "0.2 m2"}
    storeys = [{"storey": "1F", "concrete": f"Fc{concrete}", "column_area": "1 m2"}]
    values = building(structure, route, each=each, storeys=storeys).values
    found = [values[f"{name}[1F,X]"].number for name in ("Q_wc", "Q_req")]
    assert found == pytest.approx([strength, needed])


def test_too_few_columns_fail():
    storeys = [{"storey": "1F", "concrete": "Fc18", "column_area": "1.42 m2"}]
    assert failed(building("rc", "1", storeys=storeys)) == {"壁量及び柱量"}


@pytest.mark.parametrize(
    ("structure", "route", "given", "shear"),
    [
        ("rc", "1", {"part": "girder"}, 20 + 150),
        ("rc", "1", {"part": "wall"}, 20 + 200),
        ("src", "1", {"part": "column"}, 20 + 100),
        ("rc", "2-1", {"part": "column"}, 20 + 200),
        ("rc", "2-2", {"part": "column", "opening_height": "1 m"}, 20 + 300),
        ("rc", "2-2", {"part": "column", "opening_height": "2 m", "yield_shear": "180 kN"}, 180),
        ("rc", "2-1", {"part": "girder", "simple_shear": "25 kN", "yield_shear": "150 kN"}, 175),
    ],
)
def test_design_shear(structure, route, given, shear):
    forces = {"long_term_shear": "20 kN", "seismic_shear": "100 kN", "allowable_shear": "180 kN"}
    result = building(structure, route, shears=[{"storey": "1F", "name": "M", **forces, **given}])
    assert result.values["Q_D[1F,M]"].number == pytest.approx(shear)
    assert bool(failed(result)) == (shear > 180)
    assert "design_shear" in left_open(result)  # the other parts are not given


def test_a_box_of_a_plate_grade_is_noticed_as_not_cold_formed():
    result = building("steel", "2", 2, members=members(grade="SN400B"))
    assert [each.key for each in result.notices] == ["built_up_box"]
    assert "column_strength" not in left_open(result)


@pytest.mark.parametrize(("wall", "raised"), [(6, True), (5.9, False)])
def test_the_rules_for_tubes_start_at_6_mm(wall, raised):
    result = building("steel", "1-1", members=members(f"□-150x150x{wall}", "STKR400"), **SMALL)
    assert ("k_c[C1]" in result.values) == raised


def test_the_longer_side_of_a_tube_counts():
    values = building("steel", "2", members=members("□-200x360x12", "STKR400")).values
    assert values["b_t[C1,box]"].base == pytest.approx(30)


def test_the_table_of_widths_is_for_f_from_205_to_375():
    limits = route_two.WEAKEST_CARBON_STEEL, route_two.STRONGEST_CARBON_STEEL
    assert [each.to("N/mm2") for each in limits] == pytest.approx([205, 375])


def test_the_ratio_of_columns_to_girders_is_that_of_the_worst_joint():
    """Both joints have the same marks; n = 0.55 takes the straight line, ν = 4 × 0.45 / 3."""
    heavy = joint("X", 0.55 * 134.5 * 32.5) | {"name": "X3Y2"}
    joints = [joint("X", 0), heavy, joint("Y", 0)]
    result = building("steel", "2", 2, members=members(grade="STKR490"), joints=joints)
    assert result.values["nu_1[1F 柱頭 X3Y2,X]"].base == pytest.approx(0.6, abs=3e-4)
    check = next(each for each in result.checks if each.name == "柱はり耐力比")
    assert check.ratio * result.values[f"r_cb[{check.index}]"].base == pytest.approx(1.5)


def test_an_h_column_counts_by_its_weak_axis_and_a_straight_line():
    """A = 2 × 300 × 20 + 260 × 10 = 14600 mm², and Zpy = 20 × 300² / 2 + 260 × 10² / 4."""
    upper = {"mark": "C2", "part": "column", "section": "BH-300x300x10x20", "material": "SN400B"}
    row = joint("X", 0) | {"upper_column": "C2", "upper_axial": f"{0.2 * 14.6 * 235} kN"}
    values = building("steel", "2", 2, members=[*members(), upper], joints=[row]).values
    assert values["M_pc2[1F 柱頭 X2Y2,X]"].number == pytest.approx(0.8 * 906_500 * 235e-6)


@pytest.mark.parametrize(("route", "share"), [("1", 1), ("2-1", 0.75)])
def test_the_quantity_follows_the_zone_and_the_height(route, share):
    """T = 0.12 s and α = 0.5 give Ai = 1 + (√2 − 0.5) × 0.24 / 1.36; Fc15 has no decrease."""
    storeys = [{"storey": "2F", "concrete": "Fc15", "column_area": "1 m2"}]
    values = calculate(*items("src", route, 2, storeys=storeys), zone_factor=0.8).values
    a_i = 1 + (math.sqrt(2) - 0.5) * 0.24 / 1.36
    assert values["Q_req[2F,X]"].number == pytest.approx(share * 0.8 * 1000 * a_i)
    assert values["Q_wc[2F,X]"].number == pytest.approx(1.0 * 1000)


@pytest.mark.parametrize(("walls", "is_open"), [("0 kN", False), ("50 kN", True)])
def test_a_storey_with_walls_needs_their_design_shear(walls, is_open):
    forces = {"long_term_shear": "20 kN", "seismic_shear": "10 kN", "allowable_shear": "180 kN"}
    shears = [{"storey": "1F", "name": p, "part": p, **forces} for p in ("column", "girder")]
    result = building("rc", "1", each={"wall_shear": walls}, shears=shears)
    assert ("design_shear" in left_open(result)) == is_open


def test_route_1_3_needs_the_slenderness_of_every_brace():
    stocky = SIDE | {"shear": "50 kN", "standard_strength": "235 N/mm2", "slenderness": 20}
    rows = responses(1, "steel")
    del rows[0]["brace_shear"]
    for others, is_open in (([], False), ([SIDE | {"shear": "50 kN"}], True)):
        result = building("steel", "1-3", responses=rows, braces=[stocky, *others], **SMALL)
        assert ("brace_factor" in left_open(result)) == is_open
