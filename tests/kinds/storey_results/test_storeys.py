import math
import random

import numpy as np
import pytest

from tests.support.results import failed, left_open
from tests.support.storey_tables import building, refused, responses

FROM_LINES = {"drift": None, "uniform_drift": None, "eccentricity_ratio": None}


@pytest.mark.parametrize(
    ("drift", "reason", "holds"),
    [
        (15, None, True),
        (15.01, None, False),
        (25, "追従する外壁", True),
        (25.01, "追従する外壁", False),
    ],
)
def test_drift_limits(drift, reason, holds):
    result = building("timber", "2", each={"drift": f"{drift} mm"}, relaxed_drift=reason)
    assert result.values["theta[1F,X]"].base == pytest.approx(drift / 3000)
    assert failed(result) == (set() if holds else {"層間変形角"})


def test_route_1_3_has_no_relaxed_drift_and_route_1_1_no_limit():
    small = {"floor_area": "400 m2", "column_spacing": "6 m", "eaves_height": "3 m", "c_0": 0.3}
    given = small | {"each": {"drift": "16 mm"}, "relaxed_drift": "追従する外壁"}
    assert failed(building("steel", "1-3", **given)) == {"層間変形角"}
    assert failed(building("steel", "1-1", **given)) == set()


@pytest.mark.parametrize(("lower", "holds"), [(7, True), (7.01, False)])
def test_stiffness_ratio(lower, holds):
    """Reciprocals of 1000 and 3000/7 have a mean of 5000/7, so the lower storey's Rs is 0.6."""
    rows = responses(2, "timber", uniform_drift="3 mm")
    rows[2]["uniform_drift"] = f"{lower} mm"
    result = building("timber", "2", 2, responses=rows)
    assert result.values["R_s[1F,X]"].base == pytest.approx(0.6, abs=1e-3)
    assert result.values["R_s[1F,Y]"].base == pytest.approx(1)
    assert failed(result) == (set() if holds else {"剛性率"})


@pytest.mark.parametrize(
    ("given", "failures"),
    [
        ({"each": {"eccentricity_ratio": 0.15}}, set()),
        ({"each": {"eccentricity_ratio": 0.1501}}, {"偏心率"}),
        ({"height": "12 m", "width_y": "3 m"}, set()),
        ({"height": "12.01 m", "width_y": "3 m"}, {"塔状比"}),
    ],
)
def test_eccentricity_and_aspect_limits(given, failures):
    assert failed(building("timber", "2", **given)) == failures


def line(axis, position, **given):
    name = f"{axis}{position}"
    return {"storey": "1F", "direction": axis, "name": name, "position": f"{position} m", **given}


def test_eccentricity_from_lines_and_columns():
    """K is 10 and 30 at y = 0 and 8, and 20 and 20 at x = 0 and 10; so l = (5, 6), KR = 480 + 1000."""
    forces = [("X", 0, 60, 6), ("X", 8, 140, 14 / 3), ("Y", 0, 100, 5), ("Y", 10, 100, 5)]
    lines = [line(axis, at, shear=f"{q} kN", drift=f"{d} mm") for axis, at, q, d in forces]
    loads = [(0, 0, 200), (10, 0, 300), (0, 8, 200), (10, 8, 300)]
    columns = [
        {"storey": "1F", "name": f"C{x}{y}", "x": f"{x} m", "y": f"{y} m", "axial": f"{n} kN"}
        for x, y, n in loads
    ]
    result = building("timber", "2", each=FROM_LINES, lines=lines, columns=columns)
    found = {name: value.number for name, value in result.values.items()}
    assert [found[f"{name}[1F]"] for name in ("g_x", "g_y", "l_x", "l_y", "K_R")] == pytest.approx(
        [6, 4, 5, 6, 1480]
    )
    assert found["R_e[1F,X]"] == pytest.approx(2 / math.sqrt(1480 / 40))
    assert found["R_e[1F,Y]"] == pytest.approx(1 / math.sqrt(1480 / 40))
    assert found["theta[1F,X]"] == pytest.approx(6 / 3000)
    assert failed(result) == {"偏心率"}
    assert not result.notices


@pytest.mark.parametrize("seed", range(6))
def test_eccentricity_agrees_with_the_flexibility_of_a_rigid_floor(seed):
    """A unit force at the centre of mass twists the floor by e/KR, and a unit torque by 1/KR."""
    draw = random.Random(seed)
    springs = [
        (axis, at, draw.randint(5, 90)) for axis in "XY" for at in draw.sample(range(-9, 30), 4)
    ]
    g_x, g_y = draw.randint(0, 20), draw.randint(0, 20)
    matrix = np.zeros((3, 3))
    for axis, at, stiffness in springs:
        row = np.array([1, 0, g_y - at] if axis == "X" else [0, 1, at - g_x])
        matrix += stiffness * np.outer(row, row)
    flexibility = np.linalg.inv(matrix)
    result = building(
        "timber", "2", each=FROM_LINES,
        lines=[line(axis, at, stiffness=f"{k} kN/mm") for axis, at, k in springs],
        storeys=[{"storey": "1F", "centre_x": f"{g_x} m", "centre_y": f"{g_y} m"}],
    )  # fmt: skip
    for index, axis in enumerate("XY"):
        expected = abs(flexibility[2, index]) * math.sqrt(matrix[index, index] / flexibility[2, 2])
        assert result.values[f"R_e[1F,{axis}]"].base == pytest.approx(expected)
    assert "drift" in left_open(result)


def test_a_line_that_drifts_more_than_stated_governs_and_missing_shear_is_noticed():
    lines = [line("X", 0, shear="100 kN", drift="16 mm")]
    result = building("timber", "2", each={"uniform_drift": None}, lines=lines)
    assert failed(result) == {"層間変形角"}
    assert [each.key for each in result.notices] == ["shear_sum_1F_X"]


def test_a_storey_free_to_twist_is_refused():
    lines = [line(axis, 3, stiffness="10 kN/mm") for axis in "XY"]
    centre = [{"storey": "1F", "centre_x": "3 m", "centre_y": "3 m"}]
    assert "twisting" in refused("timber", "2", each=FROM_LINES, lines=lines, storeys=centre)
