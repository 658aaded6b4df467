"""Deflection: the two tables and the limit of 平12建告第1459号."""

from reportgen.law import serviceability
from reportgen.law.serviceability import PARTS
from tests.support.law import result


def test_the_least_depth_and_the_creep_of_each_part():
    found = {key: (part.least_depth_ratio.base, part.creep_factor) for key, part in PARTS.items()}
    assert found == {
        "timber_beam": (1 / 12, "2"),
        "deck_slab": (1 / 25, "1.5"),
        "steel_beam": (1 / 15, "1"),
        "rc_slab": (1 / 30, "16"),
        "rc_cantilever_slab": (1 / 10, "16"),
        "rc_beam": (1 / 10, "8"),
        "src_beam": (1 / 12, "4"),
        "aluminium_beam": (1 / 10, "1"),
        "alc_slab": (1 / 25, "1.6"),
    }


def test_how_each_part_is_measured():
    assert all(part.is_slab == key.endswith("slab") for key, part in PARTS.items())
    assert [key for key, part in PARTS.items() if part.between_supports] == [
        "deck_slab",
        "alc_slab",
    ]


def test_the_ratios():
    assert serviceability.LARGEST_RATIO.base == 1 / 250
    assert result(serviceability.DEPTH_RATIO, depth="300 mm", length="6 m") == 1 / 20
    assert result(serviceability.RATIO, k=2, delta="10 mm", length="6 m") == 1 / 300


def test_a_camber_does_not_creep_and_leaves_no_negative_deflection():
    beam = {"k": 2, "delta": "10 mm", "length": "6 m"}
    assert result(serviceability.RATIO_AFTER_CAMBER, camber="5 mm", **beam) == 1 / 400
    assert result(serviceability.RATIO_AFTER_CAMBER, camber="25 mm", **beam) == 0
