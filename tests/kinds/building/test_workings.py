"""Which marks are worked in full, and that the others lose no number."""

from pytest import approx

from reportgen.formula import Check, Value
from reportgen.formula.steps import Calculation, Table
from tests.support.buildings import PINNED_GIRDER, STEEL, run, steel, storeys, table

TABLED = "B（RF X1/Y1-Y2）の計算"


def with_second_girder(section, first="H-500x200x10x16"):
    marks = STEEL | {
        "G": PINNED_GIRDER | {"section": first},
        "B": PINNED_GIRDER | {"section": section},
    }
    return run(
        steel(storeys=storeys(girders={"G": "along_x", "B": "along_y"}), steel_members=marks)
    )


def is_worked(result, mark):
    return any(isinstance(e, Check) and e.index.startswith(f"{mark},") for e in result.steps)


def test_a_mark_with_more_to_spare_and_no_new_formula_has_its_numbers_in_a_table():
    result = with_second_girder("H-500x200x10x16")
    assert is_worked(result, "G")
    assert not is_worked(result, "B")
    shown = {
        each.symbol for row in table(result, TABLED) for each in row if isinstance(each, Value)
    }
    assert shown >= {"l_b", "f_b1", "f_b2", "f_b", "sigma_b", "tau"}


def test_a_mark_that_governs_is_worked():
    assert is_worked(with_second_girder("H-300x150x6.5x9"), "B")


def test_a_mark_that_fails_is_worked_even_after_a_worse():
    result = with_second_girder("H-200x100x5.5x8", first="H-150x75x5x7")
    assert is_worked(result, "B")
    assert TABLED not in (each.caption for each in result.steps if isinstance(each, Table))


def test_every_mark_is_in_the_table_of_allowable_stresses():
    rows = table(with_second_girder("H-500x200x10x16"), "鋼材の許容応力度")
    long = {row[0]: row[3].base / 1e6 for row in rows if row[0]}
    assert long == approx({"C": 295 / 1.5, "G、B": 235 / 1.5})


def test_the_limit_slenderness_is_printed_once_for_each_grade():
    steps = with_second_girder("H-400x200x8x13").steps
    limits = [e.value for e in steps if isinstance(e, Calculation) and e.value.symbol == "Lambda"]
    assert [round(each.base, 1) for each in limits] == [107.0, 119.8]  # 1500/√(F/1.5)
