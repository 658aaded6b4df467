"""Timber members: 令第43条, 第45条 and 第89条.

No text was at hand for buckling, bearing or notches: a test named `pinned` holds the present
formula against an accidental change, and does not confirm it.
"""

from math import sqrt

import pytest

from reportgen.law import timber, timber_notches
from reportgen.law.combinations import Duration
from tests.support.law import given, result, stated


@pytest.mark.parametrize(
    ("duration", "share"),
    [
        (Duration.LONG, 1.1 / 3),
        (Duration.LONG_SNOW, 1.1 / 3 * 1.3),
        (Duration.SHORT_SNOW, 2 / 3 * 0.8),
        (Duration.SHORT, 2 / 3),
    ],
)
def test_allowable_stresses_dry_and_wet(duration, share):
    dry, wet = (timber.allowable("b", duration, each) for each in (False, True))
    assert result(dry, "N/mm2", F="27 N/mm2") == 27 * share
    assert result(wet, "N/mm2", F="27 N/mm2") == 27 * share * 0.7
    assert (dry.name, dry.clause, wet.clause) == ("f_b", timber.ALLOWABLE, timber.WET)


def test_the_orders_limits_on_columns_and_braces():
    assert stated(timber.MOST_SLENDER) == "150"
    sizes = timber.THINNEST_TIE, timber.THINNEST_STRUT, timber.NARROWEST_BRACE
    assert stated(*sizes) == "15 mm, 30 mm, 90 mm"


def test_pinned_bearing_of_a_sill():
    assert result(timber.sill_bearing(Duration.LONG, True), "N/mm2", F_cv="6 N/mm2") == 2.1
    assert result(timber.sill_bearing(Duration.SHORT, False), "N/mm2", F_cv="6 N/mm2") == 4


@pytest.mark.parametrize(
    ("slenderness", "factor", "span"),
    [
        (30, 1, "λ ≦ 30"),
        (30.5, 0.995, "30 < λ ≦ 100"),
        (100, 0.3, "30 < λ ≦ 100"),
        (100.5, 3000 / 100.5**2, "λ > 100"),
    ],
)
def test_pinned_buckling(slenderness, factor, span):
    formula, found = timber.buckling(given(slenderness))
    assert (result(formula, slenderness=slenderness), found) == (factor, span)


@pytest.mark.parametrize(
    ("ratio", "factor"), [(10, 1), (11, 1 - 0.55**4 / 3), (20, 2 / 3), (25, 2 / 3 * 0.64)]
)
def test_pinned_lateral_buckling(ratio, factor):
    formula = timber.lateral_buckling(given(ratio), given(20))
    assert result(formula, C_s=ratio, C_k=20) == factor


def test_pinned_slenderness_of_a_beam():
    found = result(timber.BEAM_SLENDERNESS, l_b="4 m", h="360 mm", b="105 mm")
    assert found == sqrt(1.9 * 4000 * 360) / 105
    found = result(timber.LIMIT_BEAM_SLENDERNESS, E="9000 N/mm2", F_b="27 N/mm2")
    assert found == sqrt(0.6 * 6000 / 9.9)
    assert (timber.DEEPEST_WITHOUT_BRACING, stated(timber.MOST_SLENDER_BEAM)) == (3, "50")


def test_pinned_notch():
    assert timber_notches.DEEPEST == 1 / 3
    found = result(timber_notches.SHEAR_AREA, "cm2", A_w="200 cm2", left="24 cm", depth="30 cm")
    assert found == 200 * 0.64
