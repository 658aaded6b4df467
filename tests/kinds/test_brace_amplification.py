import math
import random

import pytest

from tests.support.projects import calculate, refusal

KIND = {"kind": "brace_amplification"}


def values(**given):
    return {name: value.base for name, value in calculate(KIND | given).values.items()}


@pytest.mark.parametrize(
    ("beta", "factor"), [(0, 1), (0.5, 1.35), ("5/7", 1.5), (0.72, 1.5), (1, 1.5)]
)
def test_the_notices_table(beta, factor):
    assert values(beta=beta, structure="steel")["factor"] == pytest.approx(factor)


@pytest.mark.parametrize(
    ("beta", "drift", "damping", "gamma", "factor"),
    [
        (0.2, "1/25", 0.08, 1.25, 1 + 0.7 * 0.2 * 1.25 / 1.5),  # 0.45 / (0.2 × 1.8)
        (0.6, "1/25", 0.08, 1.25, 1.25),
        (0.9, "1/25", 0.08, 1.25, 1.25),
        (0.6, "1/15", 0.12, 1.0, 1.0),
        (0.3, "1/100", 0.05, 1.5, 1.21),
    ],
)
def test_gamma_from_a_test(beta, drift, damping, gamma, factor):
    found = values(beta=beta, ultimate_drift=drift, damping=damping)
    assert (found["gamma"], found["factor"]) == pytest.approx((gamma, factor))


@pytest.mark.parametrize(
    ("brace", "gamma"),
    [("30x90-1P", 1.4), ("45x90-1P", 1.3), ("45x90-1.5P", 1.3), ("45x90-2P", 1.5), ("90x90-1P", 1)],
)
def test_gamma_from_the_table(brace, gamma):
    assert values(beta=1, brace_type=brace)["factor"] == gamma


@pytest.mark.parametrize(("method", "gamma"), [("weighted", (42 + 50 + 15) / 90), ("largest", 1.5)])
def test_several_braces_and_one_of_unknown_ductility(method, gamma):
    braces = [
        {"shear": "30 kN", "brace_type": "30x90-1P"},
        {"shear": "50 kN", "brace_type": "90x90-1P"},
        {"shear": "10 kN"},
    ]
    found = values(storey_shear="100 kN", braces=braces, gamma_method=method)
    assert (found["beta"], found["factor"]) == pytest.approx((0.9, gamma))


def test_known_ductility_never_raises_the_factor():
    draw = random.Random(5).uniform
    for _ in range(25):
        beta, drift, damping = round(draw(0, 1), 3), round(draw(15, 120)), round(draw(0.02, 0.3), 3)
        found = values(beta=beta, ultimate_drift=f"1/{drift}", damping=damping)
        gamma = min(max(0.45 * math.sqrt(drift) / (1 + 10 * damping), 1), 1.5)
        assert found["gamma"] == pytest.approx(gamma)
        assert 1 <= found["factor"] <= min(1 + 0.7 * beta, gamma) + 1e-12


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({}, "beta"),
        ({"beta": 1.01}, "beta"),
        ({"beta": 0.5, "ultimate_drift": "1/14", "damping": 0.1}, "ultimate_drift"),
        ({"beta": 0.5, "ultimate_drift": "1/30"}, "damping"),
        ({"beta": 0.5, "structure": "steel", "brace_type": "90x90-1P"}, "brace_type"),
        ({"storey_shear": "10 kN", "brace_shear": "11 kN"}, "storey_shear"),
        ({"storey_shear": "10 kN", "braces": []}, "braces"),
    ],
)
def test_bad_input(given, field):
    assert f"X1.{field}:" in refusal(KIND | given)
