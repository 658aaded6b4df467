from itertools import pairwise

import pytest

from reportgen.formula import Formula, Source, const


def clause(citation, part=""):
    return Source(citation, "", "", "primary").at(part)


def test_clauses_sort_by_rank_and_then_by_their_numbers():
    expected = [
        clause("法", "第20条"),
        clause("令", "第82条第二号"),
        clause("令", "第82条第三号"),
        clause("令", "第138条"),
        clause("規則", "第1条の3"),
        clause("平19国交告第594号", "第2第三号ロ"),
        clause("平19国交告第594号", "第2第三号ハ"),
        clause("RC規準", "8条"),
        clause("RC規準", "15条"),
    ]
    assert all(first.order < second.order for first, second in pairwise(expected))


@pytest.mark.parametrize(
    ("part", "cited"), [("第82条", "令第82条"), ("別表", "令 別表"), ("", "令")]
)
def test_only_a_numbered_part_is_joined_to_its_source(part, cited):
    assert str(clause("令", part)) == cited


def test_a_source_is_a_rule_and_one_part_of_it_can_be_less_well_checked():
    source = clause("令").source
    assert source.is_rule
    assert (source.at().checked, source.at(checked="unchecked").checked) == ("primary", "unchecked")


def test_a_renamed_formula_keeps_its_label_unless_given_another():
    formula = Formula("f_t", "引張", clause("令"), lambda: const(1))
    assert (formula.named("f").label, formula.named("f_b", "曲げ").label) == ("引張", "曲げ")
