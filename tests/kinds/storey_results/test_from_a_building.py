"""The storey checks fed by the frame analysis, against cantilever columns under a rigid roof."""

import math

import pytest

from reportgen.mechanics.sections import parse_section
from tests.support.projects import calculate
from tests.support.storey_tables import checklist

E, G, HEIGHT = 205e9, 79e9, 4.0
COLUMNS = {(0, 0): "P-400x16", (8, 0): "P-300x12", (0, 5): "P-350x12", (8, 5): "P-300x9"}


def cantilever(name):
    section = parse_section(name)
    return 1 / (HEIGHT**3 / (3 * E * section.inertia_x) + HEIGHT / (G * section.shear_area))


@pytest.fixture(scope="module")
def result():
    marks = {f"C{x}{y}": f"X{x}/Y{y}" for x, y in COLUMNS}
    members = {
        f"C{x}{y}": {"section": name, "material": "STK400"} for (x, y), name in COLUMNS.items()
    }
    storey = {
        "name": "1F", "height": f"{HEIGHT} m", "columns": marks, "girders": {"G": "all"},
        "floors": [{"floor_load": "F"}], "point_loads": [{"name": "機器", "at": "X8/Y0", "dead": "100 kN"}],
    }  # fmt: skip
    building = {
        "kind": "building", "structure": "steel", "route": 2, "storeys": [storey],
        "grid": {"x": {"X0": "0 m", "X8": "8 m"}, "y": {"Y0": "0 m", "Y5": "5 m"}},
        "supports": [{"fixity": "fixed"}],
        "steel_members": members | {"G": {"section": "H-400x200x8x13", "material": "SN400B", "ends": "pinned"}},
    }  # fmt: skip
    floor = {"id": "F", "kind": "floor_load", "dead": "5000 N/m2", "use": "none"}
    return calculate(floor, building)


@pytest.fixture
def values(result):
    return {name: value.base for name, value in result.values.items()}


def test_centres_and_eccentricity(values):
    k = {spot: cantilever(name) for spot, name in COLUMNS.items()}
    whole = sum(k.values())
    l_x, l_y = (sum(each * spot[axis] for spot, each in k.items()) / whole for axis in (0, 1))
    torsion = sum(each * ((x - l_x) ** 2 + (y - l_y) ** 2) for (x, y), each in k.items())
    assert [
        values[name] for name in ("l_x[1F]", "l_y[1F]", "K_R[1F]", "K_sum[1F,X]")
    ] == pytest.approx([l_x, l_y, torsion, whole], rel=2e-3)
    # 200 kN of roof and about 35 kN of steel near the middle, and 100 kN at (8, 0).
    g_x, g_y = (235 * 4 + 100 * 8) / 335, 235 * 2.5 / 335
    assert [values["g_x[1F]"], values["g_y[1F]"]] == pytest.approx([g_x, g_y], rel=0.02)
    radius = math.sqrt(torsion / whole)
    assert values["R_e[1F,X]"] == pytest.approx(abs(values["g_y[1F]"] - l_y) / radius, rel=0.01)
    assert values["R_e[1F,Y]"] == pytest.approx(abs(values["g_x[1F]"] - l_x) / radius, rel=0.01)


def test_the_drift_is_that_of_the_soft_side(values):
    shear, arm = values["Q_i[1F]"], values["g_x[1F]"] - values["l_x[1F]"]
    twist = shear * arm / values["K_R[1F]"]
    drift = shear / values["K_sum[1F,Y]"] + twist * (8 - values["l_x[1F]"])
    assert values["theta[1F,Y]"] == pytest.approx(drift / HEIGHT, rel=0.02)


def test_parts_that_the_model_leaves_out_are_in_the_checklist(result):
    assert checklist(result)["・基礎及び地盤"] == "INCOMPLETE"
