import math

import pytest

from tests.support.projects import calculate
from tests.support.results import failed, left_open
from tests.support.storey_tables import building, checklist, items, names

DIAGONAL = "斜め方向の水平力"
SMALL = {"floor_area": "100 m2"}


def column(storey, x, y, axial, **given):
    place = {"storey": storey, "name": f"C{x}-{y}", "x": f"{x} m", "y": f"{y} m"}
    return place | {"axial": f"{axial} kN", **given}


def frame_columns(**given):
    row = {
        "storey": "1F", "name": "C0-0", "clear_height": "2.4 m", "long_term_shear": "10 kN",
        "long_term_moment": "14 kN*m", "allowable_shear": "40 kN", "allowable_moment": "50 kN*m",
    }  # fmt: skip
    return [row | given | {"direction": axis} for axis in "XY"]


@pytest.mark.parametrize(("walls", "applies"), [(100, False), (100.1, True)])
def test_walls_must_carry_over_half(walls, applies):
    result = building("rc", "1", each={"wall_shear": f"{walls} kN"}, **SMALL)
    assert left_open(result) == ({"frame_columns"} if applies else set())


@pytest.mark.parametrize(
    ("given", "failures"),
    [
        ({}, set()),
        ({"allowable_shear": "39.9 kN"}, {"剛節架構の柱のせん断"}),
        ({"allowable_moment": "49.9 kN*m"}, {"剛節架構の柱の曲げ"}),
    ],
)
def test_a_frame_column_carries_a_quarter_of_ci_n(given, failures):
    """0.25 × 0.2 × 600 = 30 kN, and 30 × 2.4 / 2 = 36 kN·m."""
    rows = frame_columns(axial="600 kN", **given)
    result = building("rc", "1", each={"wall_shear": "150 kN"}, frame_columns=rows, **SMALL)
    assert not result.notices
    found = [result.values[f"{name}[1F,C0-0,X]"].number for name in ("Q_c", "M_c")]
    assert found == pytest.approx([30, 36])
    assert (failed(result), left_open(result)) == (failures, set())


@pytest.mark.parametrize(("wall_end", "keys"), [("XY", set()), ("X", {"frame_columns"})])
def test_every_listed_column_is_checked_or_ends_a_wall(wall_end, keys):
    columns = [column("1F", 0, 0, 600), column("1F", 6, 0, 400, wall_end=wall_end)]
    given = {"columns": columns, "frame_columns": frame_columns(), "each": {"wall_shear": "150 kN"}}
    assert left_open(building("rc", "1", **given, **SMALL)) == keys


def on_six_columns(count, corner):
    """The two in the middle carry what the four corners leave of 1000 kN."""
    axials = {0: corner, 6: 500 - 2 * corner, 12: corner}
    return [column(n, x, y, axials[x]) for n in names(count) for x in axials for y in (0, 8)]


@pytest.mark.parametrize(
    ("count", "height", "corner", "applies"),
    [(4, 12, 200, True), (4, 12, 199, False), (4, 12, 100, False), (3, 20, 240, False), (3, 20.01, 200, True)],
)  # fmt: skip
def test_a_corner_column_with_a_fifth_of_the_load(count, height, corner, applies):
    result = building(
        "steel", "2", count, height=f"{height} m", columns=on_six_columns(count, corner)
    )
    assert checklist(result)[DIAGONAL] == ("INCOMPLETE" if applies else "対象外")
    assert applies or "diagonal_uplift" not in left_open(result)


def test_a_storey_without_columns_leaves_the_test_open():
    assert "diagonal" in left_open(building("steel", "2", 4, columns=on_six_columns(3, 100)))


@pytest.mark.parametrize(
    ("method", "braces", "ratio"),
    [
        ("diagonal", 0, 0.2 + (0.6 + 0.5) / math.sqrt(2)),
        ("diagonal", 700, 0.2 + 1.5 * (0.6 + 0.5) / math.sqrt(2)),
        ("increased", 0, 0.2 + 1.25 * 0.6),
    ],
)
def test_members_under_the_diagonal_load(method, braces, ratio):
    stress = {"name": "C1", "long_term": 0.2, "seismic_x": 0.6, "seismic_y": 0.5}
    result = building(
        "steel", "2", 4, columns=on_six_columns(4, 220), diagonal_method=method,
        stresses=[stress | {"storey": name} for name in names(4)], each={"brace_shear": f"{braces} kN"},
    )  # fmt: skip
    assert result.values["r[1F,C1]"].base == pytest.approx(ratio)
    assert checklist(result)[DIAGONAL] == ("OK" if ratio <= 1 else "NG")
    assert "diagonal_uplift" in left_open(result)


@pytest.mark.parametrize(("c_0", "verdict"), [(0.25, "別途"), (0.24, "INCOMPLETE")])
def test_an_analysis_at_a_quarter_stands_for_the_diagonal_load(c_0, verdict):
    given = {"columns": on_six_columns(4, 220), "diagonal_method": "increased", "c_0": c_0}
    assert checklist(building("steel", "2", 4, **given))[DIAGONAL] == verdict


@pytest.mark.parametrize(("c_0", "verdict"), [(0.375, "別途"), (0.37, "INCOMPLETE")])
def test_timber_on_soft_ground_starts_from_three_tenths(c_0, verdict):
    given = {"columns": on_six_columns(4, 220), "diagonal_method": "increased", "c_0": c_0}
    result = calculate(*items("timber", "2", 4, **given), soft_ground_area=True, soil_class=3)
    assert checklist(result)[DIAGONAL] == verdict


@pytest.mark.parametrize(("corner", "verdict"), [(True, "対象外"), (False, "INCOMPLETE")])
def test_a_lone_inner_column_says_nothing_of_the_corners(corner, verdict):
    columns = [column(name, 6, 4, 150, corner=corner) for name in names(4)]
    storeys = [{"storey": name, "permanent_load": "1000 kN"} for name in names(4)]
    result = building("steel", "2", 4, columns=columns, storeys=storeys)
    assert checklist(result)[DIAGONAL] == verdict


def test_the_larger_of_two_axial_forces_counts():
    columns = [column("1F", 0, 0, 600), column("1F", 6, 0, 400, wall_end="XY")]
    given = {"columns": columns, "frame_columns": frame_columns(axial="100 kN")}
    result = building("rc", "1", each={"wall_shear": "150 kN"}, **given, **SMALL)
    assert result.values["Q_c[1F,C0-0,X]"].number == pytest.approx(0.25 * 0.2 * 600)


def test_wall_ends_alone_do_not_show_that_there_is_no_frame():
    given = {"each": {"wall_shear": "150 kN"}, **SMALL}
    for axial, keys in ((1000, set()), (300, {"frame_columns"})):
        columns = [column("1F", 0, 0, axial, wall_end="XY")]
        assert left_open(building("rc", "1", columns=columns, **given)) == keys


def test_an_upper_column_takes_the_coefficient_of_its_storey():
    """T = 0.12 s and α = 0.5 give Ai = 1 + (√2 − 0.5) × 0.24 / 1.36."""
    rows = frame_columns(storey="2F", axial="600 kN")
    values = building("rc", "1", 2, each={"wall_shear": "150 kN"}, frame_columns=rows).values
    a_i = 1 + (math.sqrt(2) - 0.5) * 0.24 / 1.36
    assert values["Q_c[2F,C0-0,X]"].number == pytest.approx(0.25 * 0.2 * a_i * 600)
