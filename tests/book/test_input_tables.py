from reportgen.book.input_tables import arrange, grouped
from reportgen.fields.specs import Spec
from reportgen.fields.tree import Scalar
from reportgen.messages import Place
from reportgen.project.inputs import Input


def records(fields_by_name):
    """Each value is its record's name and its field's."""
    return [
        Input(
            "A",
            ("members", name, field),
            ("部材", name, f"欄{field}"),
            Spec(),
            name + field,
            Scalar(name + field, Place("a")),
            "",
            True,
            True,
        )
        for name, fields in fields_by_name.items()
        for field in fields
    ]


def test_records_with_few_fields_take_a_row_each():
    _, [grid] = arrange(records({"C1": "ac", "C2": "abc"}))
    assert (list(grid.rows), grid.headings) == (["C1", "C2"], ["欄a", "欄b", "欄c"])


def test_records_with_many_fields_stand_side_by_side_and_lose_nothing():
    inputs = records({f"C{number}": "abcdefghi"[number:] for number in range(7)})
    rows, grids = arrange(inputs)
    assert not rows and [grid.headings for grid in grids] == [
        ["C0", "C1", "C2", "C3"],
        ["C4", "C5", "C6"],
    ]
    cells = [
        (name + label[1:], cell.text)
        for grid in grids
        for label, row in grid.rows.items()
        for name, cell in row.items()
    ]
    assert sorted(cells) == sorted((each.value, each.value) for each in inputs)


def test_rows_with_marks_are_headed_so():
    _, [grid] = arrange(records({"C1": "ab", "C2": "ab"}))
    assert grid.corner == "符号"


def test_a_shared_path_heads_its_rows_and_no_other_row_stands_under_it():
    labels = [
        "柱脚／板厚",
        "柱脚／ボルト／径",
        "柱脚／ボルト／材料",
        "柱脚／幅",
        "高さ",
        "ガラス／ガラスの構成",
    ]
    assert grouped(labels) == [
        ("", [("高さ", 4), ("ガラスの構成", 5)]),
        ("柱脚", [("板厚", 0), ("幅", 3)]),
        ("柱脚／ボルト", [("径", 1), ("材料", 2)]),
    ]
